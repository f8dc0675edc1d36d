//! `() => { return a }` becomes `() => a`, and `() => { a() }` becomes `() => a()`.
//!
//! The second makes the arrow return something, and Ext acts on a returned `false`. So it is applied only where the
//! caller is known to ignore the result.

use swc_common::Spanned;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::{Surroundings, comments};
use crate::settings::SyntaxOptions;

pub fn shorten(module: &mut Module, options: &SyntaxOptions, surroundings: &Surroundings) {
    module.visit_mut_with(&mut Shortener { options, surroundings });
}

struct Shortener<'a> {
    options: &'a SyntaxOptions,
    surroundings: &'a Surroundings<'a>,
}

impl Shortener<'_> {
    fn shorten(&self, arrow: &mut ArrowExpr, pick: fn(&mut Stmt) -> Option<&mut Box<Expr>>) {
        let ArrowFunctionBody::FunctionBody(FunctionBody { span, stmts }) = &mut *arrow.body else { return };
        let [only] = &mut stmts[..] else { return };
        let whole = if span.is_dummy() { only.span() } else { *span };
        let Some(expr) = pick(only) else { return };
        let notes = self.surroundings.comments;
        let has_comment = if expr.span().is_dummy() || span.is_dummy() {
            comments::any_around(notes, whole)
        } else {
            comments::any_between(notes, whole.lo, expr.span_lo())
                || comments::any_between(notes, expr.span_hi(), whole.hi)
        };
        if !has_comment {
            *arrow.body = ArrowFunctionBody::Expr(expr.take());
        }
    }

    fn shorten_ignored(&self, callback: &mut Expr) {
        if let Expr::Arrow(arrow) = callback
            && self.options.arrow_expression_shorthand
        {
            self.shorten(arrow, |stmt| Some(&mut stmt.as_mut_expr()?.expr).filter(|expr| expr.is_call()));
        }
    }

    fn ignores_result(&self, callee: &Expr) -> bool {
        match callee {
            Expr::Ident(name) => {
                name.ctxt == self.surroundings.unresolved
                    && matches!(&*name.sym, "setTimeout" | "setInterval" | "requestAnimationFrame" | "queueMicrotask")
            }
            Expr::Member(member) => member.prop.is_ident_with("forEach"),
            _ => false,
        }
    }
}

impl VisitMut for Shortener<'_> {
    fn visit_mut_arrow_expr(&mut self, arrow: &mut ArrowExpr) {
        arrow.visit_mut_children_with(self);
        if self.options.arrow_return_shorthand {
            self.shorten(arrow, |stmt| stmt.as_mut_return_stmt()?.arg.as_mut());
        }
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        call.visit_mut_children_with(self);
        if call.callee.as_expr().is_some_and(|callee| self.ignores_result(callee)) {
            call.args.iter_mut().take(2).for_each(|argument| self.shorten_ignored(&mut argument.expr));
        }
    }
}
