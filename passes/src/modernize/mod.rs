//! Rewrites ES5 as modern JavaScript, wherever the meaning stays the same.
//!
//! The tree must be resolved, and needs hygiene and the fixer afterwards.

mod arrow_bodies;
mod arrows;
mod block_scope;
mod comments;
mod constructors;
mod declarations;
mod template_literals;
#[cfg(test)]
mod tests;
mod this_aliases;
mod usage;
mod usage_walk;

use swc_common::SyntaxContext;
use swc_common::comments::Comments;
use swc_ecma_ast::Module;

use crate::settings::SyntaxOptions;

pub use template_literals::defines_value_of;

/// What the passes need to know besides the tree.
pub struct Surroundings<'a> {
    /// The context of identifiers that the file doesn't declare.
    pub unresolved: SyntaxContext,
    pub comments: &'a dyn Comments,
    /// Whether [`defines_value_of`] holds for some file of the application.
    pub custom_value_of: bool,
}

pub fn modernize(module: &mut Module, options: &SyntaxOptions, surroundings: &Surroundings) {
    // Code in a string can name any variable, `this` or `arguments`.
    let is_analysable = !usage::has_dynamic_scope(module, surroundings.unresolved);
    if is_analysable && options.arrow_functions {
        arrows::convert(module);
        this_aliases::inline(module, surroundings.comments);
    }
    if is_analysable && options.var_to_let {
        declarations::split(module, surroundings.comments);
        block_scope::convert(module, surroundings.comments);
    }
    if options.template_literals {
        template_literals::convert(module, surroundings);
    }
    arrow_bodies::shorten(module, options, surroundings);
}
