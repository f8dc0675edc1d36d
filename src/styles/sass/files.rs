//! The Sass files as the compiler sees them, with the omitted statements blanked out.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use e2r_passes::Code;
use encoding_rs::Encoding;
use grass_compiler::Fs;

use crate::problem::Problem;
use crate::sources::Survey;
use crate::styles::scan::statement_at;
use crate::{paths, text};

#[derive(Debug, Default)]
pub struct Files {
    encoding: Option<&'static Encoding>,
    pub originals: RefCell<BTreeMap<PathBuf, Option<Arc<str>>>>,
    blanked: RefCell<BTreeMap<PathBuf, String>>,
}

impl Files {
    pub fn new(encoding: Option<&'static Encoding>) -> Self {
        Self { encoding, ..Self::default() }
    }

    pub fn load(&self, path: &Path) -> anyhow::Result<String> {
        let path = paths::tidy(path);
        if let Some(text) = self.blanked.borrow().get(&path) {
            return Ok(text.clone());
        }
        let text = text::read(&path, self.encoding);
        self.originals.borrow_mut().insert(path.clone(), text.as_deref().ok().map(Arc::from));
        Ok(self.blanked.borrow_mut().entry(path).or_insert(text?).clone())
    }

    /// Sencha's compiler takes a missing argument for null, so the parameter that `cause` names gets that default.
    pub fn excuse_missing_argument(&self, cause: &str) -> bool {
        let Some(name) = cause.strip_prefix("Missing argument ").map(|rest| rest.trim_end_matches('.')) else {
            return false;
        };
        self.blanked.borrow_mut().values_mut().any(|text| {
            let in_signature = |&end: &usize| {
                let statement = text[..end].rsplit(['{', '}', ';']).next().unwrap_or_default();
                (statement.contains("@mixin") || statement.contains("@function"))
                    && text[end..].trim_start().starts_with([',', ')'])
            };
            let end = text.match_indices(name).map(|(at, _)| at + name.len()).find(in_signature);
            end.map(|end| text.insert_str(end, ": null")).is_some()
        })
    }

    /// Blanks the statement at a line and column. Returns `None` if there is nothing left to blank.
    pub fn omit(&self, survey: &Survey, message: &str, file: &str, (line, column): (usize, usize)) -> Option<Problem> {
        let path = paths::tidy(Path::new(file));
        let original = self.originals.borrow().get(&path)?.clone()?;
        let mut blanked = self.blanked.borrow_mut();
        let text = blanked.get_mut(&path)?;
        let offset = offset_of(text, line, column);
        let mut range = statement_at(text, offset);
        if text[range.clone()].trim().is_empty() {
            // The fault is in no one statement, as with a brace that is never closed.
            range = Some(0..text.len()).filter(|_| !text.trim().is_empty())?;
        }
        let spaces: String = text[range.clone()].bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
        text.replace_range(range.clone(), &spaces);

        // Lines keep their numbers through every change, though offsets do not.
        let (line, column) = text::position(text, range.start);
        let start = offset_of(&original, line - 1, column - 1);
        let end = original[start..].find('\n').map_or(original.len(), |length| start + length).min(start + range.len());
        Some(Problem::new(Code::GapStyle, survey.mounted(&path), message).at(original, start..end))
    }
}

/// The byte at a line and a column that are both counted from 0.
fn offset_of(text: &str, line: usize, column: usize) -> usize {
    let line_start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
    text[line_start..].char_indices().nth(column).map_or(text.len(), |(at, _)| line_start + at)
}

impl Fs for Files {
    fn is_dir(&self, path: &Path) -> bool {
        path.is_dir()
    }

    fn is_file(&self, path: &Path) -> bool {
        self.load(path).is_ok()
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.load(path).map(String::into_bytes).map_err(io::Error::other)
    }
}
