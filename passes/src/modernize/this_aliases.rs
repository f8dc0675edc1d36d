//! `var me = this; me.load(() => me.show())` becomes `this.load(() => this.show())`.
//!
//! An alias stays whole if any of its uses is in a function with a `this` of its own.

use rustc_hash::FxHashSet;
use swc_common::comments::Comments;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::declarations;
use super::usage::{Access, Usage, Value, Variable};
use crate::ast::expand_shorthand;

pub fn inline(module: &mut Module, comments: &dyn Comments) {
    let usage = Usage::of(module);
    let redundant = usage.variables.iter().filter(|(_, variable)| is_redundant(variable, &usage));
    let aliases: FxHashSet<Id> = redundant.map(|(id, _)| id.clone()).collect();
    if !aliases.is_empty() {
        module.visit_mut_with(&mut Inliner { aliases, comments });
    }
}

fn is_redundant(variable: &Variable, usage: &Usage) -> bool {
    let [site] = &variable.declarations[..] else { return false };
    let block = &usage.blocks[site.block];
    // A loop's head can't lose its declaration, and a module has no `this`.
    let is_removable = !variable.is_irregular && !block.is_in_loop && block.function != 0;
    site.value == Value::This
        && is_removable
        && variable.references.iter().all(|reference| {
            reference.access != Access::Write
                && (site.range.end..block.range.end).contains(&reference.position)
                && usage.closures_between(reference.function, block.function).all(|closure| closure.is_arrow)
        })
}

struct Inliner<'a> {
    aliases: FxHashSet<Id>,
    comments: &'a dyn Comments,
}

impl VisitMut for Inliner<'_> {
    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        declarations::remove(stmts, self.comments, |name| self.aliases.contains(&name.to_id()));
        stmts.visit_mut_children_with(self);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Ident(ident) if self.aliases.contains(&ident.to_id()) => *expr = ThisExpr { span: ident.span }.into(),
            _ => expr.visit_mut_children_with(self),
        }
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        if prop.as_shorthand().is_some_and(|name| self.aliases.contains(&name.to_id())) {
            expand_shorthand(prop);
        }
        prop.visit_mut_children_with(self);
    }
}
