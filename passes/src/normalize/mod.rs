//! Rewrites that need no knowledge of other files, and leave later passes fewer forms to handle.

mod aliases;
mod global_this;
mod privates;
mod shorthand_items;
mod sloppy;
mod wrappers;

use std::collections::{BTreeMap, BTreeSet};

use swc_ecma_ast::{Ident, Script};
use swc_ecma_visit::{VisitMut, VisitMutWith};

use crate::source::Session;

/// What a script declares at its top level.
pub struct TopLevel {
    pub globals: Vec<String>,
    /// The variables that only stood for `Ext` or one of its namespaces, and are gone.
    pub ext_aliases: BTreeMap<String, String>,
}

pub fn normalize(session: &Session, script: &mut Script) -> TopLevel {
    let mut globals = MarkGlobals { session, names: BTreeSet::new() };
    script.visit_mut_with(&mut globals);
    global_this::make_explicit(script, session.unresolved);
    sloppy::make_strict(session, script);
    shorthand_items::tolerate_strings(script, session.unresolved);
    let ext_aliases = aliases::inline_ext_aliases(session, script);
    wrappers::unwrap(session, script);
    privates::flatten(script, session.unresolved);
    let globals = globals.names.into_iter().filter(|name| name != "Ext" && !ext_aliases.contains_key(name)).collect();
    TopLevel { globals, ext_aliases }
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
