//! Keeps the daemon from repeating itself.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use crate::problem::Problem;

/// The problems of the last build. A warning is shown when it appears, and an error for as long as it lasts.
#[derive(Default)]
pub struct Shown {
    hasher: RandomState,
    problems: HashSet<u64>,
}

impl Shown {
    /// Returns what to show, and whether anything has appeared or gone.
    pub fn update<'a>(&mut self, problems: &'a [Problem]) -> (Vec<&'a Problem>, bool) {
        let key = |problem: &Problem| self.hasher.hash_one((&problem.path, &problem.message, &problem.detail));
        let keys: Vec<_> = problems.iter().map(key).collect();
        let before = std::mem::replace(&mut self.problems, keys.iter().copied().collect());
        let news = problems.iter().zip(keys).filter(|(problem, key)| problem.is_error() || !before.contains(key));
        (news.map(|(problem, _)| problem).collect(), before != self.problems)
    }
}
