//! Faults in the Ext source that will hurt a migration.

mod classes;
mod effects;
mod names;

use crate::convert::Context;
use crate::program::Program;
use crate::source::Session;
use crate::{Code, Diagnostic};

/// A comment `e2r-ignore CODE…` silences its own line and the next; `e2r-ignore-file CODE…`, the whole file.
pub fn check(program: &dyn Program, path: &str, text: &str) -> Vec<Diagnostic> {
    let mut diagnostics = Session::run(|session| {
        let cx = Context::new(session, program, path);
        if let Some(source) = session.load(path, text, cx.library.dialect) {
            classes::check(&cx, &source.script);
            names::check(&cx, &source);
        }
        session.diagnostics()
    });
    diagnostics.retain(|diagnostic| diagnostic.code != Code::GapSyntax && !is_silenced(text, diagnostic));
    diagnostics
}

fn is_silenced(text: &str, diagnostic: &Diagnostic) -> bool {
    let line = text.get(..diagnostic.range.start as usize).map_or(0, |before| before.matches('\n').count());
    text.lines().enumerate().any(|(number, content)| {
        let Some((_, rest)) = content.split_once("e2r-ignore") else { return false };
        let (applies, codes) = match rest.strip_prefix("-file") {
            Some(codes) => (true, codes),
            None => (number == line || number + 1 == line, rest),
        };
        let mut codes =
            codes.split(|c: char| !c.is_alphanumeric() && c != '-').filter(|code| !code.is_empty()).peekable();
        applies && (codes.peek().is_none() || codes.any(|code| code == diagnostic.code.id()))
    })
}
