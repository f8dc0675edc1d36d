//! The names that a function view declares.

use rustc_hash::FxHashSet;
use swc_common::{DUMMY_SP, Mark, SyntaxContext};
use swc_ecma_ast::{Ident, ObjectLit};

use crate::ast::*;

pub struct Locals {
    taken: FxHashSet<String>,
    ctxt: SyntaxContext,
}

impl Locals {
    /// Avoids every name that these bodies use.
    pub fn new<'a>(bodies: impl IntoIterator<Item = &'a ObjectLit>) -> Locals {
        let taken = bodies.into_iter().flat_map(|body| Identifiers::of(body).0.into_keys()).map(|id| id.0.to_string());
        Locals { taken: taken.collect(), ctxt: SyntaxContext::empty().apply_mark(Mark::new()) }
    }

    /// `wanted`, or else the same with `suffix`.
    pub fn declare(&mut self, wanted: &str, suffix: &str) -> Ident {
        let name = variable_name(wanted);
        let candidates = [name.clone(), format!("{name}{suffix}")]
            .into_iter()
            .chain((2..).map(|number| format!("{name}{suffix}{number}")));
        // React's tools take a function named like `useThing` for a hook.
        let is_hook = |name: &str| name.strip_prefix("use").is_some_and(|rest| rest.starts_with(char::is_uppercase));
        let mut candidates =
            candidates.map(|each| if is_hook(&each) { format!("do{}", upper_first(&each)) } else { each });
        let name = candidates.find(|each| is_variable_name(each) && !self.taken.contains(each)).unwrap_or_default();
        self.taken.insert(name.clone());
        Ident::new(name.into(), DUMMY_SP, self.ctxt)
    }
}
