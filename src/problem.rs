//! A diagnostic ready to be shown, whether the compiler or the file handling found it.

use std::ops::Range;
use std::sync::Arc;

use e2r_passes::{Code, Diagnostic, Severity};
use serde::{Serialize, Serializer};
use serde_json::json;

use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub code: Code,
    pub message: String,
    /// The cause that repeats are grouped by.
    pub subject: String,
    /// Empty if the problem concerns no one file.
    pub path: String,
    /// The file's text, and the bytes of it that are meant.
    pub place: Option<(Arc<str>, Range<usize>)>,
    /// Further lines, such as a diff.
    pub detail: Option<String>,
}

impl Problem {
    pub fn new(code: Code, path: impl Into<String>, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { code, subject: message.clone(), message, path: path.into(), place: None, detail: None }
    }

    pub fn unreadable(path: impl Into<String>, error: &anyhow::Error) -> Self {
        Self::new(Code::Unreadable, path, format!("{error:#}"))
    }

    pub fn internal(path: &str, panic: &str) -> Self {
        Self::new(Code::Internal, path, format!("e2r failed: {panic}"))
    }

    pub fn from_diagnostic(diagnostic: &Diagnostic, text: Option<Arc<str>>) -> Self {
        let problem = Self {
            subject: diagnostic.subject.clone(),
            ..Self::new(diagnostic.code, &diagnostic.path, &diagnostic.message)
        };
        let Range { start, end } = diagnostic.range;
        match text {
            Some(text) => problem.at(text, start as usize..end as usize),
            None => problem,
        }
    }

    pub fn at(self, text: Arc<str>, range: Range<usize>) -> Self {
        let start = text.floor_char_boundary(range.start);
        let end = text.floor_char_boundary(range.end).max(start);
        Self { place: Some((text, start..end)), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.code.severity() == Severity::Error
    }

    pub fn is_warning(&self) -> bool {
        self.code.severity() == Severity::Warning
    }

    /// Errors, and warnings about people's own work, are shown for each file and before all others.
    pub fn is_urgent(&self) -> bool {
        self.is_error() || matches!(self.code, Code::EditedOutput | Code::EjectedChanged)
    }

    pub fn severity_name(&self) -> &'static str {
        match self.code.severity() {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        }
    }

    /// The line and column, both counted from 1.
    pub fn position(&self) -> Option<(usize, usize)> {
        self.place.as_ref().map(|(text, range)| text::position(text, range.start))
    }

    /// `path:line:column`, as editors understand it.
    pub fn location(&self) -> String {
        match self.position() {
            Some((line, column)) => format!("{}:{line}:{column}", self.path),
            None => self.path.clone(),
        }
    }
}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (line, column) = self.position().unzip();
        let mut json = json!({
            "code": self.code.id(),
            "severity": self.severity_name(),
            "file": self.path,
            "line": line,
            "column": column,
            "message": self.message,
            "advice": self.code.advice(),
        });
        if let Some(detail) = &self.detail {
            json["detail"] = detail.as_str().into();
        }
        json.serialize(serializer)
    }
}
