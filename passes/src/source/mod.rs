//! From text to a resolved script, in the one shape that the outline and the conversion both read.

mod limits;

use std::cell::RefCell;

use swc_common::comments::SingleThreadedComments;
use swc_common::sync::Lrc;
use swc_common::{FileName, GLOBALS, Globals, Mark, SourceMap, Span, Spanned, SyntaxContext};
use swc_ecma_ast::{EsVersion, Script};
use swc_ecma_parser::error::SyntaxError;
use swc_ecma_parser::{Parser, StringInput, Syntax, lexer::Lexer};
use swc_ecma_transforms_base::{fixer::paren_remover, resolver};
use swc_ecma_visit::VisitMutWith;

pub use limits::{MAX_DEPTH, MAX_FILE_SIZE};

use crate::normalize::{TopLevel, normalize};
use crate::{Code, Diagnostic, Dialect, Finding, legacy};

/// The swc state of one query. Marks and spans mean nothing outside it, so none may be returned.
pub struct Session {
    pub source_map: Lrc<SourceMap>,
    pub comments: SingleThreadedComments,
    /// The context of every global name, the file's own top-level declarations included.
    pub unresolved: SyntaxContext,
    /// The context of top-level declarations that the conversion has found to be the module's own.
    pub top_level: SyntaxContext,
    findings: RefCell<Vec<Finding>>,
}

pub struct Source {
    pub script: Script,
    pub top_level: TopLevel,
    /// Ext 1 or Ext 3, if the script uses the forms of either.
    pub dialect: Option<Dialect>,
}

/// The syntax errors of a text, and the limits that it exceeds.
pub fn syntax_errors(path: &str, text: &str) -> Vec<Diagnostic> {
    Session::run(|session| {
        session.parse(path, text);
        session.diagnostics()
    })
}

impl Session {
    pub fn run<T>(work: impl FnOnce(&Session) -> T) -> T {
        GLOBALS.set(&Globals::new(), || {
            work(&Session {
                source_map: Lrc::default(),
                comments: SingleThreadedComments::default(),
                unresolved: SyntaxContext::empty().apply_mark(Mark::new()),
                top_level: SyntaxContext::empty().apply_mark(Mark::new()),
                findings: RefCell::default(),
            })
        })
    }

    /// `None` if the text has errors, which are then among the findings.
    pub fn load(&self, path: &str, text: &str, dialect: Dialect) -> Option<Source> {
        let mut script = self.parse(path, text)?;
        script.visit_mut_with(&mut paren_remover(Some(&self.comments)));
        let evidence = legacy::detect(&script);
        self.findings.borrow_mut().extend(legacy::lower(&mut script, dialect, &self.comments));
        script.visit_mut_with(&mut resolver(self.unresolved.outer(), self.top_level.outer(), false));
        let top_level = normalize(self, &mut script);
        Some(Source { script, top_level, dialect: evidence })
    }

    fn parse(&self, path: &str, text: &str) -> Option<Script> {
        let file = self.source_map.new_source_file(FileName::Custom(path.to_owned()).into(), text.to_owned());
        if let Some((offset, message)) = limits::exceeded(&file.src) {
            let at = file.start_pos + swc_common::BytePos(offset);
            self.report(Finding::new(Code::Limit, Span::new(at, at), "limit", message));
            return None;
        }
        let syntax = Syntax::Es(Default::default());
        let lexer = Lexer::new(syntax, EsVersion::latest(), StringInput::from(&*file), Some(&self.comments));
        let mut parser = Parser::new_from(lexer);
        let script = parser.parse_script();
        let mut errors = parser.take_errors();
        errors.retain(|error| !is_legal_in_a_script(error.kind()));
        errors.extend(script.as_ref().err().cloned());
        errors.sort_by_key(|error| error.span().lo);
        match errors.first() {
            // Later errors mostly follow from the first.
            Some(error) => self.report(Finding::new(Code::Syntax, error.span(), "syntax", error.kind().msg())),
            None => return script.ok(),
        }
        None
    }

    pub fn report(&self, finding: Finding) {
        self.findings.borrow_mut().push(finding);
    }

    pub fn findings(&self) -> Vec<Finding> {
        self.findings.borrow().clone()
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<_> = self.findings.borrow().iter().filter_map(|each| self.locate(each)).collect();
        diagnostics.sort_by(|a, b| (&a.path, a.range.start, &a.message).cmp(&(&b.path, b.range.start, &b.message)));
        diagnostics.dedup();
        diagnostics
    }

    /// A finding on a generated node is placed at the start of the file.
    fn locate(&self, finding: &Finding) -> Option<Diagnostic> {
        let files = self.source_map.files();
        let span = finding.span;
        let home = files.iter().find(|file| file.start_pos <= span.lo && span.hi <= file.end_pos);
        let range = home.map_or(0..0, |file| (span.lo - file.start_pos).0..(span.hi - file.start_pos).0);
        Some(Diagnostic {
            code: finding.code,
            message: finding.message.clone(),
            subject: finding.subject.clone(),
            path: home.or(files.first())?.name.to_string(),
            range,
        })
    }

    /// The line of a span, counted from 1; 1 for a generated node.
    pub fn line_of(&self, span: Span) -> u32 {
        if span.is_dummy() { 1 } else { self.source_map.lookup_line(span.lo).map_or(1, |at| at.line as u32 + 1) }
    }
}

/// swc objects to some things that browsers accept in a sloppy script.
fn is_legal_in_a_script(error: &SyntaxError) -> bool {
    use SyntaxError::*;
    matches!(error, LegacyOctal | LegacyDecimal | TS1085 | TS1102 | TS2410 | TS2703 | WithInStrict | TS1100)
}
