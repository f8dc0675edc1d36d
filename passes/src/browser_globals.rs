//! The names that JavaScript and browsers define.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

pub fn is_browser_global(name: &str) -> bool {
    static NAMES: LazyLock<FxHashSet<&str>> = LazyLock::new(|| include_str!("../data/globals.txt").lines().collect());
    NAMES.contains(name) || name == "arguments"
}
