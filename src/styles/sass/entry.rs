//! The stylesheet that the compiler starts from: the prelude, and an import of each of the application's files.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde_json::Value;

const PRELUDE: &str = include_str!("prelude.scss");

pub struct Entry {
    prelude: String,
    /// Each is one line.
    steps: Vec<Step>,
    /// The text of all the files.
    sass: String,
    declared_early: BTreeSet<String>,
}

enum Step {
    Import(PathBuf),
    Declare(String),
}

impl Entry {
    pub fn new(theme: &str, files: Vec<(PathBuf, String)>) -> Self {
        let steps = files.iter().map(|(path, _)| Step::Import(path.clone())).collect();
        let sass = files.iter().map(|(_, text)| format!("\n{text}")).collect();
        let mut entry = Self { prelude: String::new(), steps, sass, declared_early: BTreeSet::new() };
        // The application may set one of the prelude's variables itself, and with `!default`.
        let is_set =
            |line: &str| line.starts_with('$') && line.split_once(':').is_some_and(|(name, _)| entry.declares(name));
        let prelude: String = PRELUDE.split_inclusive('\n').filter(|line| !is_set(line)).collect();
        entry.prelude = format!("$theme-name: {};\n{prelude}", Value::from(theme));
        entry
    }

    pub fn text(&self) -> String {
        let line = |step: &Step| match step {
            Step::Import(path) => format!("@import {};\n", Value::from(path.to_string_lossy())),
            Step::Declare(statement) => format!("{statement}\n"),
        };
        self.prelude.clone() + self.steps.iter().map(line).collect::<String>().as_str()
    }

    /// Whether the application sets this variable at the top level of a file.
    pub fn declares(&self, variable: &str) -> bool {
        self.sass.contains(&format!("\n{variable}:"))
    }

    pub fn step_importing(&self, file: &Path) -> Option<usize> {
        self.steps.iter().position(|step| matches!(step, Step::Import(path) if path == file))
    }

    /// The early declaration on this line of the entry, counted from 0.
    pub fn declaration_at(&self, line: usize) -> Option<usize> {
        let index = line.checked_sub(self.prelude.lines().count())?;
        matches!(self.steps.get(index)?, Step::Declare(_)).then_some(index)
    }

    /// Sencha's compiler sets `dynamic()` variables before all else, so one is repeated before the step that needs it.
    pub fn declare_early(&mut self, variable: &str, step: usize) -> bool {
        let is_dynamic = |line: &&str| {
            let value = line.strip_prefix(variable).and_then(|rest| rest.strip_prefix(':'));
            value.is_some_and(|value| value.trim_start().starts_with("dynamic(") && value.contains(';'))
        };
        let statement = self.sass.lines().rfind(is_dynamic).filter(|_| self.declared_early.insert(variable.to_owned()));
        statement.map(|statement| self.steps.insert(step, Step::Declare(statement.to_owned()))).is_some()
    }

    pub fn remove(&mut self, step: usize) {
        self.steps.remove(step);
    }
}
