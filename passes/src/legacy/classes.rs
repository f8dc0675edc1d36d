//! Lowers `Ext.extend`.
//!
//! ```js
//! A = function (config) { A.superclass.constructor.call(this, config) }
//! Ext.extend(A, Ext.Panel, { title: 'A' })
//! // Ext.define('A', { extend: 'Ext.Panel', constructor: function (config) { this.callParent([config]) }, title: 'A' })
//! ```
//!
//! What doesn't fit a known shape goes to the runtime's `extend`.

use rustc_hash::FxHashSet;
use swc_common::comments::Comments;
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::class_body::{Subclass, fits_in_body};
use super::paths::{Globals, invocation, mentions_at_once, path_expr, path_of, take_arguments};
use super::registrations;
use super::statements::{binding, bound_value_mut, function_name, separate};
use crate::ast::{assign, call, constant, ident, runtime, statement};

pub fn lower(script: &mut Script, globals: &Globals, comments: &dyn Comments) {
    script.visit_mut_with(&mut Lowerer { globals, comments, plain_functions: FxHashSet::default() });
}

struct Lowerer<'a> {
    globals: &'a Globals,
    comments: &'a dyn Comments,
    /// The functions seen so far that have not become classes.
    plain_functions: FxHashSet<String>,
}

/// The two meanings of `Ext.extend`'s arguments.
#[derive(PartialEq)]
enum Shape {
    /// `(parent, members)`
    FromParent,
    /// `(constructor, parent, members?)`
    FromConstructor,
}

fn shape_of(expr: &Expr, is_value_used: bool) -> Option<(Shape, &[ExprOrSpread])> {
    let (_, arguments) = invocation(expr).filter(|(callee, _)| callee == "Ext.extend")?;
    match arguments {
        [_, second] if second.expr.is_object() || (is_value_used && second.expr.is_call()) => {
            Some((Shape::FromParent, arguments))
        }
        [_, _] if !is_value_used => Some((Shape::FromConstructor, arguments)),
        [_, _, _] => Some((Shape::FromConstructor, arguments)),
        _ => None,
    }
}

impl Lowerer<'_> {
    /// An ES class would run a plain function as its constructor, in place of its own.
    fn can_extend(&self, parent: &Expr) -> bool {
        path_of(parent).is_none_or(|path| !self.plain_functions.contains(&path))
    }

    /// `A = Ext.extend(Parent, members)`
    fn lower_assigned(&self, stmt: &mut Stmt) -> Option<Vec<Stmt>> {
        let (name, value) = binding(stmt)?;
        let (shape, arguments) = shape_of(value, true)?;
        let is_complete = shape == Shape::FromParent || arguments[0].expr.is_fn_expr();
        let parent = &arguments[arguments.len() - 2].expr;
        // A class that takes its parent's name can't find the parent by it.
        if !is_complete || !self.can_extend(parent) || path_of(parent).as_ref() == Some(&name) {
            return None;
        }
        let mut arguments = take_arguments(bound_value_mut(stmt)?);
        let (members, parent) = (arguments.pop(), arguments.pop()?);
        Some(self.define(Subclass { name: Some(name), parent, constructor: arguments.pop(), members }, stmt.take()))
    }

    /// `Ext.extend(A, Parent, members)`, where one of the `earlier` statements made the function `A`.
    fn lower_with_constructor(&mut self, stmt: &mut Stmt, earlier: &mut Vec<Stmt>) -> Option<Vec<Stmt>> {
        let assigned = binding(stmt).map(|(name, _)| name);
        let span = stmt.span();
        let extension = if assigned.is_some() { bound_value_mut(stmt)? } else { &mut *stmt.as_mut_expr()?.expr };
        let (Shape::FromConstructor, arguments) = shape_of(extension, assigned.is_some())? else { return None };
        let name = path_of(&arguments[0].expr).filter(|name| assigned.is_none_or(|assigned| assigned == *name))?;
        let position = earlier.iter().rposition(|stmt| function_name(stmt).as_ref() == Some(&name))?;

        // Statics that were assigned in between wait for the class.
        let prefix = format!("{name}.");
        let needs_class = |stmt: &Stmt| mentions_at_once(stmt, |path| path == name);
        let is_static = |stmt: &Stmt| binding(stmt).is_some_and(|(target, _)| target.starts_with(&prefix));
        let statics: Vec<_> = earlier[position + 1..].iter().filter(|stmt| needs_class(stmt)).collect();
        let is_read_by_body =
            !statics.is_empty() && arguments[1..].iter().any(|it| mentions_at_once(it, |path| path == name));
        if !statics.into_iter().all(is_static) || is_read_by_body || !self.can_extend(&arguments[1].expr) {
            return None;
        }
        let statics: Vec<_> = earlier.extract_if(position + 1.., |stmt| needs_class(stmt)).collect();

        let mut home = earlier.remove(position);
        let constructor = match &mut home {
            Stmt::Decl(Decl::Fn(declaration)) => (*declaration.function).clone().into(),
            other => bound_value_mut(other)?.take(),
        };
        self.comments.move_leading(span.lo, home.span_lo());
        self.plain_functions.remove(&name);
        let mut arguments = take_arguments(extension).into_iter().skip(1);
        let (parent, members) = (arguments.next()?, arguments.next());
        let mut stmts =
            self.define(Subclass { name: Some(name), parent, constructor: Some(constructor), members }, home);
        stmts.extend(statics);
        Some(stmts)
    }

    /// The statements that define `class` in place of `home`, which gave it its name.
    fn define(&self, class: Subclass, mut home: Stmt) -> Vec<Stmt> {
        let span = home.span();
        let name = class.name.clone().unwrap_or_default();
        let is_global = self.globals.includes(&name);
        let (definition, mut stmts) = class.define(self.globals, if is_global { span } else { DUMMY_SP });
        match bound_value_mut(&mut home) {
            _ if is_global => home = statement(definition, span),
            Some(value) => *value = definition,
            None => home = VarDecl { kind: VarDeclKind::Var, ..constant(ident(&name), definition, span) }.into(),
        }
        stmts.insert(0, home);
        stmts
    }

    /// Lowers an `Ext.extend` that no statement names.
    fn lower_in_place(&self, expr: &mut Expr, is_value_used: bool) {
        let span = expr.span();
        let shape = shape_of(expr, is_value_used);
        let is_plain = shape.as_ref().is_some_and(|(shape, arguments)| {
            *shape == Shape::FromParent && self.can_extend(&arguments[0].expr) && fits_in_body(&arguments[1].expr)
        });
        let constructor =
            shape.filter(|(shape, _)| *shape == Shape::FromConstructor).and_then(|(_, it)| path_of(&it[0].expr));
        let mut arguments = take_arguments(expr);
        if is_plain && let (members, Some(parent)) = (arguments.pop(), arguments.pop()) {
            *expr = Subclass { name: None, parent, constructor: None, members }.define(self.globals, span).0;
            return;
        }
        *expr = call(runtime("extend"), arguments);
        if let Some(name) = constructor {
            *expr = assign(path_expr(&name, Span::default()), expr.take());
        }
        expr.set_span(span);
    }
}

fn is_extension(expr: &Expr) -> bool {
    invocation(expr).is_some_and(|(callee, _)| callee == "Ext.extend")
}

impl VisitMut for Lowerer<'_> {
    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        for mut stmt in stmts.take().into_iter().flat_map(separate) {
            self.plain_functions.extend(function_name(&stmt));
            if let Some(lowered) =
                self.lower_assigned(&mut stmt).or_else(|| self.lower_with_constructor(&mut stmt, stmts))
            {
                stmts.extend(lowered);
            } else if !registrations::merge(&stmt, stmts, self.comments) {
                stmts.push(stmt);
            }
        }
        stmts.visit_mut_children_with(self);
    }

    fn visit_mut_expr_stmt(&mut self, stmt: &mut ExprStmt) {
        if is_extension(&stmt.expr) {
            self.lower_in_place(&mut stmt.expr, false);
        }
        stmt.visit_mut_children_with(self);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        if is_extension(expr) {
            self.lower_in_place(expr, true);
        }
        registrations::lower_in_place(expr);
        expr.visit_mut_children_with(self);
    }
}
