//! Hands the errors of a build to the dev server, which shows them in its overlay.

use std::path::Path;
use std::{fs, io};

use super::disk;
use crate::problem::Problem;
use crate::terminal;

/// webpack.config.js reads this file.
const ERRORS: &str = ".e2r/cache/errors.json";

/// The overlay has room for no more.
const SHOWN: usize = 20;

pub fn set_overlay(root: &Path, problems: &[Problem]) -> io::Result<()> {
    let errors: Vec<_> =
        problems.iter().filter(|problem| problem.is_error()).take(SHOWN).map(terminal::frame).collect();
    let json = serde_json::to_vec(&errors)?;
    let is_current = fs::read(root.join(ERRORS)).is_ok_and(|old| old == json);
    if is_current { Ok(()) } else { disk::write(root, ERRORS, &json) }
}
