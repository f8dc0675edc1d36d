//! Connects the template compiler to the program.

use std::collections::BTreeSet;

use swc_common::{Span, SyntaxContext};
use swc_ecma_ast::Script;

use super::Context;
use crate::outline::Fact;
use crate::program::{Name, Program};
use crate::source::Session;
use crate::template::{TemplateHost, compile_templates, keys_read_as_text};
use crate::{Code, Finding, modernize};

pub fn compile(cx: &Context, script: &mut Script) {
    compile_templates(script, &mut Host { session: cx.session, program: Some(cx.program) });
}

/// Compiles templates too, so that the outline sees the classes that their code refers to.
pub fn prepare_for_outline(session: &Session, script: &mut Script, facts: &mut BTreeSet<Fact>) {
    facts.extend(keys_read_as_text(script).into_iter().map(Fact::ReadsAsText));
    facts.extend(modernize::defines_value_of(script).then_some(Fact::DefinesValueOf));
    compile_templates(script, &mut Host { session, program: None });
}

struct Host<'a> {
    session: &'a Session,
    program: Option<&'a dyn Program>,
}

impl TemplateHost for Host<'_> {
    fn unresolved(&self) -> SyntaxContext {
        self.session.unresolved
    }

    fn is_global(&self, name: &str) -> bool {
        self.program.is_some_and(|program| *program.name(name) != Name::Unknown)
    }

    fn is_read_as_text(&self, key: &str) -> bool {
        self.program.is_some_and(|program| program.holds(&Fact::ReadsAsText(key.to_owned())))
    }

    fn raw_html(&mut self, span: Span, field: &str) {
        self.session.report(Finding::new(Code::RawHtml, span, "template", format!("`{field}` is inserted as HTML")));
    }
}
