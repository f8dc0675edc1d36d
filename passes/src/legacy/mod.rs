//! Lowers the forms of Ext 1 to 3 to those of `Ext.define`, so that one compiler serves all generations.
//!
//! It runs before the resolver, so that declarations can move.

mod class_body;
mod classes;
mod detect;
mod ext1;
mod extensions;
mod paths;
mod registrations;
mod statements;
mod super_calls;
#[cfg(test)]
mod tests;

use swc_common::comments::Comments;
use swc_ecma_ast::Script;

use crate::{Dialect, Finding};

pub use detect::detect;

/// Returns the uses of Ext 1 that have no mechanical conversion. Later dialects have `Ext.extend` too.
pub fn lower(script: &mut Script, dialect: Dialect, comments: &dyn Comments) -> Vec<Finding> {
    let uses_extend = paths::mentions(script, |path| path == "Ext.extend");
    if !uses_extend && !dialect.is_legacy() {
        return Vec::new();
    }
    let globals = paths::Globals::of(script);
    let findings = if dialect == Dialect::Ext1 { ext1::upgrade(script, &globals) } else { Vec::new() };
    classes::lower(script, &globals, comments);
    super_calls::rename_constructors(script);
    if dialect.is_legacy() {
        extensions::lower(script, &globals);
    }
    findings
}
