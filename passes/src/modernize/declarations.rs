//! `var a = 1, b = 2` becomes `var a = 1; var b = 2`. Also removes the declarators that other passes made redundant.

use swc_common::comments::Comments;
use swc_common::{BytePos, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::comments;

pub fn split(module: &mut Module, comments: &dyn Comments) {
    module.visit_mut_with(&mut Splitter(comments));
}

struct Splitter<'a>(&'a dyn Comments);

impl Splitter<'_> {
    fn parts(&self, stmt: Stmt) -> Vec<Stmt> {
        let mut whole = match stmt {
            Stmt::Decl(Decl::Var(whole)) if whole.decls.len() > 1 => whole,
            other => return vec![other],
        };
        let declarators = std::mem::take(&mut whole.decls);
        let next_starts: Vec<_> = declarators.iter().skip(1).map(|next| next.span.lo).collect();
        let part = |(index, declarator): (usize, VarDeclarator)| {
            let Span { lo, hi } = declarator.span;
            let lo = if index == 0 { whole.span.lo } else { lo };
            // A comment at the end of the line hangs on the comma.
            let hi = match next_starts.get(index) {
                Some(&next) => comments::trailing_between(self.0, hi, next).unwrap_or(hi),
                None => whole.span.hi,
            };
            let span = if lo.is_dummy() || hi.is_dummy() { declarator.span } else { Span::new(lo, hi) };
            VarDecl { span, decls: vec![declarator], ..(*whole).clone() }.into()
        };
        declarators.into_iter().enumerate().map(part).collect()
    }
}

impl VisitMut for Splitter<'_> {
    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        stmts.visit_mut_children_with(self);
        *stmts = stmts.drain(..).flat_map(|stmt| self.parts(stmt)).collect();
    }

    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        items.visit_mut_children_with(self);
        let parts = |item| match item {
            ModuleItem::Stmt(stmt) => self.parts(stmt).into_iter().map(ModuleItem::Stmt).collect(),
            other => vec![other],
        };
        *items = items.drain(..).flat_map(parts).collect();
    }
}

/// Removes the declarators of the variables that `is_redundant` picks. Their comments pass to the code that follows.
pub fn remove(stmts: &mut Vec<Stmt>, comments: &dyn Comments, is_redundant: impl Fn(&Ident) -> bool) {
    let goes = |declarator: &VarDeclarator| declarator.name.as_ident().is_some_and(|name| is_redundant(name));
    for index in (0..stmts.len()).rev() {
        let next = stmts.get(index + 1).map_or(BytePos::DUMMY, Spanned::span_lo);
        let Stmt::Decl(Decl::Var(declaration)) = &mut stmts[index] else { continue };
        let whole = declaration.span;
        if !declaration.decls.iter().all(goes) {
            for removed in declaration.decls.extract_if(.., |declarator| goes(declarator)) {
                let with_comma = removed.span.with_hi(removed.span.hi + BytePos(1));
                comments::move_before(comments, with_comma, whole.lo);
            }
        } else if next.is_dummy() && comments::any_around(comments, whole) {
            stmts[index] = EmptyStmt { span: whole }.into();
        } else {
            comments::move_before(comments, whole, next);
            stmts.remove(index);
        }
    }
}
