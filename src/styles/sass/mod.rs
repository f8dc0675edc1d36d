//! Compiles an application's Sass without Sencha's theme. A statement that needs the theme is left out and reported,
//! and the compilation starts again.

mod entry;
mod files;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use e2r_passes::Code;
use grass_compiler::{ErrorKind, Options};

use crate::contain;
use crate::problem::Problem;
use crate::sources::Survey;
use entry::Entry;
use files::Files;

/// What the compiler calls the text that it is given.
const ENTRY: &str = "stdin";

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
    let files = Files::new(survey.config.encoding);
    let mut problems = Vec::new();
    let load = |root: &PathBuf| {
        let text =
            files.load(root).inspect_err(|error| problems.push(Problem::unreadable(survey.mounted(root), error)));
        Some((root.clone(), text.ok()?))
    };
    let mut entry = Entry::new(theme, roots.iter().filter_map(load).collect());
    let options = Options::default().fs(&files).quiet(true).allows_charset(false);
    let css = loop {
        let outcome = contain::panics(|| grass_compiler::from_string(entry.text(), &options));
        let (cause, omitted) = match outcome.map(|result| result.map_err(|error| error.kind())) {
            Ok(Ok(css)) => break css,
            Ok(Err(ErrorKind::ParseError { message, loc, .. })) => {
                let (file, line, column) = (loc.file.name(), loc.begin.line, loc.begin.column);
                let missing =
                    message.starts_with("Undefined").then(|| name_at(loc.file.source_line(line), column)).flatten();
                let early = entry.declaration_at(line).filter(|_| file == ENTRY);
                let step = early.or_else(|| entry.step_importing(Path::new(file)));
                let is_mended = files.excuse_missing_argument(&message)
                    || missing.as_ref().zip(step).is_some_and(|(name, step)| entry.declare_early(name, step));
                if is_mended {
                    continue;
                }
                // The declaration is reported where it stands in its own file.
                if let Some(early) = early {
                    entry.remove(early);
                    continue;
                }
                let omitted = files.omit(survey, &explain(&message, missing.as_deref(), &entry), file, (line, column));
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

/// The variable, function or mixin at a column.
fn name_at(line: &str, column: usize) -> Option<String> {
    let rest: String = line.chars().skip(column).collect();
    let is_in_name = |letter: &char| letter.is_alphanumeric() || "$-_".contains(*letter);
    Some(rest.trim_start_matches("@include ").chars().take_while(is_in_name).collect::<String>())
        .filter(|name| !name.is_empty())
}

fn explain(cause: &str, missing: Option<&str>, entry: &Entry) -> String {
    match missing {
        Some(name) if entry.declares(name) => {
            format!("this statement needs `{name}`, which has no value here, and is left out")
        }
        Some(name) => format!("this statement needs `{name}` from Sencha's theme, and is left out"),
        None => format!("this statement does not compile, and is left out: {cause}"),
    }
}
