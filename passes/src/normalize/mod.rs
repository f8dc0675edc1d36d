//! Rewrites that need no knowledge of other files, and leave later passes fewer forms to handle.

mod aliases;
mod privates;
mod shorthand_items;
mod sloppy;
mod wrappers;

use std::collections::BTreeSet;

use swc_ecma_ast::{Ident, Script};
use swc_ecma_visit::{VisitMut, VisitMutWith};

use crate::source::Session;

/// Returns the names that the script declares at its top level.
pub fn normalize(session: &Session, script: &mut Script) -> Vec<String> {
    let mut globals = MarkGlobals { session, names: BTreeSet::new() };
    script.visit_mut_with(&mut globals);
    sloppy::make_strict(session, script);
    shorthand_items::tolerate_strings(script, session.unresolved);
    aliases::inline_ext_aliases(session, script);
    wrappers::unwrap(session, script);
    privates::flatten(script, session.unresolved);
    globals.names.into_iter().filter(|name| name != "Ext").collect()
}

/// A script's top-level names are globals like any other, which other files can read and replace.
struct MarkGlobals<'a> {
    session: &'a Session,
    names: BTreeSet<String>,
}

impl VisitMut for MarkGlobals<'_> {
    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if name.ctxt == self.session.top_level {
            name.ctxt = self.session.unresolved;
            self.names.insert(name.sym.to_string());
        }
    }
}
