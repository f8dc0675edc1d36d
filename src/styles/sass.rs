//! Compiles an application's Sass without Sencha's theme. A statement that needs the theme is left out and reported,
//! and the compilation starts again.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use e2r_passes::Code;
use encoding_rs::Encoding;
use grass_compiler::{ErrorKind, Fs, Options};

use super::scan::statement_at;
use crate::problem::Problem;
use crate::sources::Survey;
use crate::{contain, paths, text};

const PRELUDE: &str = include_str!("prelude.scss");

/// Each omission costs a compilation, so Sass that is all theme is given up on.
const MAX_OMISSIONS: usize = 2000;

#[derive(Default)]
pub struct CompiledSass {
    pub css: String,
    roots: Vec<PathBuf>,
    theme: String,
    /// Each file that was looked for, with its text if it could be read.
    inputs: BTreeMap<PathBuf, Option<Arc<str>>>,
    problems: Vec<Problem>,
}

impl CompiledSass {
    /// Compiles again only if one of the files has changed.
    pub fn update(&mut self, survey: &mut Survey, roots: &[PathBuf], theme: &str) {
        let is_unchanged =
            |(path, text): (&PathBuf, &Option<Arc<str>>)| survey.read(path).ok().as_deref() == text.as_deref();
        if self.roots != roots || self.theme != theme || !self.inputs.iter().all(is_unchanged) {
            *self = compile(survey, roots, theme);
            self.inputs.keys().for_each(|path| survey.footprint.probe(path));
        }
        survey.problems.extend(self.problems.iter().cloned());
    }
}

fn compile(survey: &Survey, roots: &[PathBuf], theme: &str) -> CompiledSass {
    let files = Files { encoding: survey.config.encoding, ..Files::default() };
    let mut problems = Vec::new();
    let (mut imports, mut texts) = (String::new(), String::new());
    for root in roots {
        match files.load(root) {
            Ok(text) => {
                imports.push_str(&format!("@import {};\n", serde_json::Value::from(root.to_string_lossy())));
                texts.push_str(&format!("\n{text}"));
            }
            Err(error) => problems.push(Problem::unreadable(survey.mounted(root), &error)),
        }
    }
    let entry = format!("$theme-name: {};\n{}\n{imports}", serde_json::Value::from(theme), prelude_for(&texts));
    let options = Options::default().fs(&files).quiet(true).allows_charset(false);
    let css = loop {
        let outcome = contain::panics(|| grass_compiler::from_string(entry.clone(), &options));
        let (cause, omitted) = match outcome.map(|result| result.map_err(|error| error.kind())) {
            Ok(Ok(css)) => break css,
            Ok(Err(ErrorKind::ParseError { message, .. })) if files.excuse_missing_argument(&message) => continue,
            Ok(Err(ErrorKind::ParseError { message, loc, .. })) => {
                let omitted = files.omit(survey, &message, loc.file.name(), (loc.begin.line, loc.begin.column));
                (message, omitted)
            }
            Ok(Err(_)) => ("a file could not be read".to_owned(), None),
            Err(panic) => (panic, None),
        };
        match omitted.filter(|_| problems.len() < MAX_OMISSIONS) {
            Some(problem) => problems.push(problem),
            None => {
                problems.push(Problem::new(Code::GapStyle, "", format!("all of the Sass is left out: {cause}")));
                break String::new();
            }
        }
    };
    CompiledSass { css, roots: roots.to_owned(), theme: theme.to_owned(), inputs: files.originals.take(), problems }
}

/// The prelude without the variables that the application sets itself, which it may do with `!default`.
fn prelude_for(sass: &str) -> String {
    let is_set = |line: &str| {
        line.starts_with('$')
            && line.split_inclusive(':').next().is_some_and(|name| sass.contains(&format!("\n{name}")))
    };
    PRELUDE.split_inclusive('\n').filter(|line| !is_set(line)).collect()
}

/// The Sass files as the compiler sees them, with the omitted statements blanked out.
#[derive(Debug, Default)]
struct Files {
    encoding: Option<&'static Encoding>,
    originals: RefCell<BTreeMap<PathBuf, Option<Arc<str>>>>,
    blanked: RefCell<BTreeMap<PathBuf, String>>,
}

impl Files {
    fn load(&self, path: &Path) -> anyhow::Result<String> {
        let path = paths::tidy(path);
        if let Some(text) = self.blanked.borrow().get(&path) {
            return Ok(text.clone());
        }
        let text = text::read(&path, self.encoding);
        self.originals.borrow_mut().insert(path.clone(), text.as_deref().ok().map(Arc::from));
        Ok(self.blanked.borrow_mut().entry(path).or_insert(text?).clone())
    }

    /// Sencha's compiler takes a missing argument for null, so the parameter that `cause` names gets that default.
    fn excuse_missing_argument(&self, cause: &str) -> bool {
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
    fn omit(&self, survey: &Survey, cause: &str, file: &str, (line, column): (usize, usize)) -> Option<Problem> {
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
        let is_in_name = |letter: char| letter.is_alphanumeric() || "$-_".contains(letter);
        let name: String =
            text[offset..].trim_start_matches("@include ").chars().take_while(|&l| is_in_name(l)).collect();
        text.replace_range(range.clone(), &spaces);

        let message = if cause.starts_with("Undefined") && !name.is_empty() {
            format!("this statement needs `{name}` from Sencha's theme, and is left out")
        } else {
            format!("this statement does not compile, and is left out: {cause}")
        };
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
