//! A script's globals become the module's own, imports, or properties of the global object.
//!
//! ```js
//! var LIMIT = 5; count = 0     // export const LIMIT = 5; globalThis.count = 0
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned, SyntaxContext};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::Context;
use crate::ast::*;
use crate::browser_globals::is_browser_global;
use crate::program::Name;

/// Spells out the aliases of the framework that other files declare.
pub fn expand_ext_aliases(cx: &Context, script: &mut Script) {
    let unresolved = cx.session.unresolved;
    let expansion = |variable: Id| match cx.program.name(&variable.0) {
        Name::ExtAlias(path) => Some((variable, global_reference(path, unresolved))),
        _ => None,
    };
    let globals = Identifiers::of(script).0.into_keys().filter(|(_, scope)| *scope == unresolved);
    let variables: FxHashMap<Id, Expr> = globals.filter_map(expansion).collect();
    if !variables.is_empty() {
        script.visit_mut_with(&mut Substitute { this: None, variables: &variables });
    }
}

/// Makes the module's own those top-level names that no other file assigns.
pub fn claim_declared(cx: &Context, script: &mut Script, declared: &[String]) {
    let mut own = FxHashSet::default();
    for name in declared {
        match cx.program.name(name) {
            Name::Private => {}
            Name::Exported(_) => {
                let local = Ident::new(name.as_str().into(), DUMMY_SP, cx.session.top_level);
                cx.bindings.borrow_mut().export(local, name);
            }
            _ => continue,
        }
        own.insert(name.as_str());
    }
    script.visit_mut_with(&mut Claim { own, from: cx.session.unresolved, to: cx.session.top_level });
}

struct Claim<'a> {
    own: FxHashSet<&'a str>,
    from: SyntaxContext,
    to: SyntaxContext,
}

impl VisitMut for Claim<'_> {
    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if name.ctxt == self.from && self.own.contains(&*name.sym) {
            name.ctxt = self.to;
        }
    }
}

/// Rewrites the globals that are left once classes have been resolved.
pub fn share(cx: &Context, script: &mut Script) {
    let mut pass = Share { cx, hoisted: Vec::new() };
    script.visit_mut_with(&mut pass);
    script.body.splice(0..0, pass.hoisted);
}

struct Share<'a> {
    cx: &'a Context<'a>,
    /// Function declarations, which take effect before any other statement.
    hoisted: Vec<Stmt>,
}

impl Share<'_> {
    fn is_global(&self, name: &Ident) -> bool {
        name.ctxt == self.cx.session.unresolved && !name.sym.starts_with(PLACEHOLDER)
    }

    fn on_global_object(&self, name: &Ident) -> Expr {
        placed(member(global_reference("globalThis", self.cx.session.unresolved), &name.sym), name.span)
    }

    fn declares_global(&self, var: &VarDecl) -> bool {
        var.decls.iter().any(|each| Writes::of(&each.name).variables().any(|id| self.is_global(&id.clone().into())))
    }

    /// The assignments that a declaration makes, and the declaration of those names that are the module's own.
    fn split(&self, var: &mut VarDecl) -> Vec<Stmt> {
        let (kind, span) = (var.kind, var.span);
        let statements = var.decls.take().into_iter().enumerate().filter_map(|(index, declarator)| {
            let span = if index == 0 { span } else { declarator.span };
            let mut alone = VarDecl { span, kind, decls: vec![declarator], ..Default::default() };
            if !self.declares_global(&alone) {
                return Some(alone.into());
            }
            let declarator = alone.decls.pop()?;
            let left = AssignTarget::try_from(declarator.name).ok()?;
            Some(statement(AssignExpr { span, op: AssignOp::Assign, left, right: declarator.init? }.into(), span))
        });
        statements.collect()
    }
}

impl VisitMut for Share<'_> {
    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        for mut stmt in statements.take() {
            let span = stmt.span();
            match &mut stmt {
                Stmt::Decl(Decl::Var(var)) if self.declares_global(var) => statements.extend(self.split(var)),
                Stmt::Decl(Decl::Fn(FnDecl { ident, function, .. })) if self.is_global(ident) => {
                    function.visit_mut_with(self);
                    let value =
                        FnExpr { ident: None, function: Box::new(Function { span: DUMMY_SP, ..*function.take() }) };
                    self.hoisted.push(statement(assign(self.on_global_object(ident), value.into()), span));
                }
                Stmt::Decl(Decl::Class(ClassDecl { ident, class, .. })) if self.is_global(ident) => {
                    let value = ClassExpr { ident: None, class: class.take() };
                    statements.push(statement(assign(self.on_global_object(ident), value.into()), span));
                }
                Stmt::For(ForStmt { init, .. }) => {
                    let var = init.as_mut().and_then(VarDeclOrExpr::as_mut_var_decl);
                    if let Some(before) = var.filter(|var| self.declares_global(var)).map(|var| self.split(var)) {
                        statements.extend(before);
                        *init = None;
                    }
                    statements.push(stmt);
                }
                _ => statements.push(stmt),
            }
        }
        statements.visit_mut_children_with(self);
    }

    fn visit_mut_stmt(&mut self, stmt: &mut Stmt) {
        // A declaration that is the whole body of an `if` or a loop.
        let var = match &*stmt {
            Stmt::Decl(Decl::Var(var)) | Stmt::For(ForStmt { init: Some(VarDeclOrExpr::VarDecl(var)), .. }) => {
                Some(var)
            }
            _ => None,
        };
        if var.is_some_and(|var| self.declares_global(var)) {
            *stmt = BlockStmt { stmts: vec![stmt.take()], ..Default::default() }.into();
        }
        stmt.visit_mut_children_with(self);
    }

    fn visit_mut_for_head(&mut self, head: &mut ForHead) {
        if let Some(var) = head.as_mut_var_decl().filter(|var| self.declares_global(var)) {
            *head = ForHead::Pat(Box::new(var.decls[0].name.take()));
        }
        head.visit_mut_children_with(self);
    }

    fn visit_mut_pat(&mut self, pat: &mut Pat) {
        match pat {
            Pat::Ident(name) if self.is_global(name) => *pat = Pat::Expr(Box::new(self.on_global_object(name))),
            _ => pat.visit_mut_children_with(self),
        }
    }

    fn visit_mut_object_pat_prop(&mut self, prop: &mut ObjectPatProp) {
        if let ObjectPatProp::Assign(AssignPatProp { key, value, span }) = prop
            && self.is_global(key)
        {
            let name = Pat::Ident(key.clone());
            let value = match value.take() {
                Some(right) => AssignPat { span: *span, left: Box::new(name), right }.into(),
                None => name,
            };
            *prop = KeyValuePatProp { key: PropName::Ident(key.id.clone().into()), value: Box::new(value) }.into();
        }
        prop.visit_mut_children_with(self);
    }

    fn visit_mut_simple_assign_target(&mut self, target: &mut SimpleAssignTarget) {
        match target {
            SimpleAssignTarget::Ident(name) if self.is_global(name) => {
                *target = SimpleAssignTarget::Member(self.on_global_object(name).expect_member());
            }
            _ => target.visit_mut_children_with(self),
        }
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let Some(name) = expr.as_ident().filter(|name| self.is_global(name)) else {
            return expr.visit_mut_children_with(self);
        };
        match self.cx.program.name(&name.sym) {
            Name::Exported(path) => {
                let local = self.cx.bindings.borrow_mut().import(path, &name.sym, &name.sym);
                *expr = Ident { span: name.span, ..local }.into();
            }
            Name::Shared if !is_browser_global(&name.sym) => *expr = self.on_global_object(name),
            _ => {}
        }
    }
}
