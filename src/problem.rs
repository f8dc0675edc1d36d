//! A diagnostic ready to be shown, whether the compiler or the file handling found it.

use std::ops::Range;
use std::sync::Arc;

use e2r_passes::{Code, Diagnostic, Severity};
use serde::{Serialize, Serializer};
use serde_json::json;

use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub code: &'static str,
    pub advice: &'static str,
    pub severity: Severity,
    pub message: String,
    /// The cause that repeats are grouped by.
    pub subject: String,
    /// Empty if the problem concerns no one file.
    pub path: String,
    /// The file's text, and the bytes of it that are meant.
    pub place: Option<(Arc<str>, Range<usize>)>,
    /// Further lines, such as a diff.
    pub detail: Option<String>,
    pub is_gap: bool,
}

/// What can go wrong outside the compiler.
#[derive(Clone, Copy)]
pub enum Kind {
    Setup,
    Unreadable,
    WriteFailed,
    MissingFile,
    ThemeRule,
    UnusedSetting,
    BootScript,
    Bundle,
    Edited,
    EjectedChanged,
    OutputClash,
    Internal,
}

impl Kind {
    fn describe(self) -> (&'static str, Severity, &'static str) {
        use Severity::{Error, Note, Warning};
        let shared = |code: Code| (code.id(), code.severity(), code.advice());
        match self {
            Self::Unreadable => shared(Code::Unreadable),
            Self::Setup => ("bad-setup", Error, "The last good settings and sources apply until this is mended."),
            Self::WriteFailed => ("write-failed", Error, "Free some space or grant access. The next build repairs it."),
            Self::MissingFile => ("missing-file", Warning, "Add the file to the sources, or remove the reference."),
            Self::ThemeRule => shared(Code::GapStyle),
            Self::Bundle => ("bundle", Note, "If the application needs it, name its path in `order`."),
            Self::BootScript => ("boot-script", Note, "If it does anything else, move that to a script of its own."),
            Self::UnusedSetting => ("unused-setting", Note, "Remove the key."),
            Self::Edited => (
                "edited-output",
                Warning,
                "Keep the file with `e2r eject FILE`, or discard the edit: delete the file, or run `e2r build --force`.",
            ),
            Self::EjectedChanged => {
                ("ejected-changed", Warning, "Port the change by hand, then run `e2r eject FILE` again to settle it.")
            }
            Self::OutputClash => ("output-clash", Error, "Rename one of the files."),
            Self::Internal => shared(Code::Internal),
        }
    }
}

impl Problem {
    pub fn new(kind: Kind, path: impl Into<String>, message: impl Into<String>) -> Self {
        let (code, severity, advice) = kind.describe();
        let message = message.into();
        let subject = message.clone();
        let is_gap = matches!(kind, Kind::ThemeRule);
        Self { code, advice, severity, message, subject, path: path.into(), place: None, detail: None, is_gap }
    }

    pub fn unreadable(path: impl Into<String>, error: &anyhow::Error) -> Self {
        Self::new(Kind::Unreadable, path, format!("{error:#}"))
    }

    pub fn internal(path: &str, panic: &str) -> Self {
        Self::new(Kind::Internal, path, format!("e2r failed: {panic}"))
    }

    pub fn from_diagnostic(diagnostic: &Diagnostic, text: Option<Arc<str>>) -> Self {
        let problem = Self {
            code: diagnostic.code.id(),
            advice: diagnostic.code.advice(),
            severity: diagnostic.severity,
            message: diagnostic.message.clone(),
            subject: diagnostic.subject.clone(),
            path: diagnostic.path.clone(),
            place: None,
            detail: None,
            is_gap: diagnostic.is_gap(),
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
        self.severity == Severity::Error
    }

    pub fn is_warning(&self) -> bool {
        self.severity == Severity::Warning
    }

    /// Errors, and warnings about people's own work, are shown for each file and before all others.
    pub fn is_urgent(&self) -> bool {
        self.is_error() || [Kind::Edited, Kind::EjectedChanged].iter().any(|kind| kind.describe().0 == self.code)
    }

    pub fn severity_name(&self) -> &'static str {
        match self.severity {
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
            "code": self.code,
            "severity": self.severity_name(),
            "file": self.path,
            "line": line,
            "column": column,
            "message": self.message,
            "advice": self.advice,
        });
        if let Some(detail) = &self.detail {
            json["detail"] = detail.as_str().into();
        }
        json.serialize(serializer)
    }
}
