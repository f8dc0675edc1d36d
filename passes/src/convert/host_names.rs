//! The names that no source defines, which the page has to supply.

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{Span, SyntaxContext};
use swc_ecma_ast::{Ident, JSXElementName, Module};
use swc_ecma_visit::{Visit, VisitWith};

use super::Context;
use crate::Code;
use crate::ast::PLACEHOLDER;
use crate::browser_globals::is_browser_global;
use crate::program::Name;

pub fn find(cx: &Context, module: &Module) -> BTreeSet<String> {
    let mut free = FreeNames { unresolved: cx.session.unresolved, first_use: BTreeMap::new() };
    module.visit_with(&mut free);
    for (name, span) in free.first_use.iter().filter(|(name, _)| *cx.program.name(name) == Name::Unknown) {
        cx.report(Code::HostGlobal, *span, name, format!("`{name}` has to be supplied by the page"));
    }
    free.first_use.into_keys().collect()
}

struct FreeNames {
    unresolved: SyntaxContext,
    first_use: BTreeMap<String, Span>,
}

impl Visit for FreeNames {
    fn visit_jsx_element_name(&mut self, _: &JSXElementName) {}

    fn visit_ident(&mut self, name: &Ident) {
        if name.ctxt == self.unresolved && !name.sym.starts_with(PLACEHOLDER) && !is_browser_global(&name.sym) {
            self.first_use.entry(name.sym.to_string()).or_insert(name.span);
        }
    }
}
