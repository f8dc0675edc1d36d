//! Decides what each `Ext.define` becomes: an ES class, a function view, or a call to `override`.

use rustc_hash::FxHashSet;
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::class_body::{build_class, build_override};
use super::parents::{Owner, convert_members};
use super::{Context, ViewForm};
use crate::ast::*;
use crate::ext::Definition;
use crate::outline::{ClassOutline, Export, declared_in_comments, describe_class};
use crate::program::Form;
use crate::{Code, view};

pub fn convert(cx: &Context, script: &mut Script) {
    let statements = parents_first(cx, script.body.take());
    let name_of = |statement| Definition::of_statement(statement, cx.session.unresolved).and_then(|each| each.name);
    let names: Vec<Option<String>> = statements.iter().map(|each| name_of(each).map(str::to_owned)).collect();
    let dynamic = declared_in_comments(cx.session);
    for (index, mut statement) in statements.into_iter().enumerate() {
        let is_last = names[index].is_some() && !names[index + 1..].contains(&names[index]);
        script.body.extend(convert_statement(cx, &mut statement, is_last).unwrap_or_else(|| vec![statement]));
    }
    script.visit_mut_with(&mut Nested { cx });

    for name in dynamic.into_iter().filter(|name| !names.contains(&Some(name.clone()))) {
        if let Some(local) = export(cx, &name) {
            script.body.push(constant(local, call(runtime("lateClass"), [string(&name)]), DUMMY_SP).into());
        }
    }
}

/// Ext lets a class wait for a parent that the same file defines further down.
fn parents_first(cx: &Context, statements: Vec<Stmt>) -> Vec<Stmt> {
    let outline =
        |statement: &Stmt| Definition::of_statement(statement, cx.session.unresolved).map(|each| describe_class(&each));
    let outlines: Vec<ClassOutline> = statements.iter().map(|each| outline(each).unwrap_or_default()).collect();
    let mut missing: FxHashSet<&str> = outlines.iter().map(|class| &*class.name).collect();
    let mut waiting: Vec<(usize, Stmt)> = Vec::new();
    let mut ordered = Vec::new();
    let is_ready = |class: &ClassOutline, missing: &FxHashSet<&str>| {
        let mut needs = class.parent.iter().chain(&class.mixins).chain(&class.overrides);
        needs.all(|name| *name == class.name || !missing.contains(&**name))
    };
    for entry in statements.into_iter().enumerate() {
        waiting.push(entry);
        while let Some(position) = waiting.iter().position(|(index, _)| is_ready(&outlines[*index], &missing)) {
            let (index, statement) = waiting.remove(position);
            missing.remove(&*outlines[index].name);
            ordered.push(statement);
        }
    }
    for (index, statement) in waiting {
        let name = &outlines[index].name;
        cx.report(
            Code::FatalCycle,
            statement.span(),
            name,
            format!("`{name}` is its own ancestor, or extends such a class"),
        );
        ordered.push(statement);
    }
    ordered
}

/// The module's binding for a class that it exports.
fn export(cx: &Context, class: &str) -> Option<Ident> {
    let symbol = cx.class(class).filter(|symbol| symbol.path == cx.path && symbol.name == class)?;
    let local = cx.imported(symbol)?;
    let name = cx.program.es_name(class);
    let name = if symbol.singleton { &instance_name(name) } else { name };
    cx.bindings.borrow_mut().export(local.clone(), if symbol.export == Export::Default { "default" } else { name });
    Some(local)
}

fn convert_statement(cx: &Context, stmt: &mut Stmt, may_export: bool) -> Option<Vec<Stmt>> {
    let span = stmt.span();
    let invocation = stmt.as_mut_expr()?.expr.as_mut_call()?;
    let definition = Definition::of_call(invocation, cx.session.unresolved).filter(|each| each.body.is_some())?;
    if definition.value("override").is_some() || invocation.args.len() > 2 {
        return None;
    }
    let outline = describe_class(&definition);
    if outline.parent.as_ref() == Some(&outline.name) && cx.library.export_of(&outline.name).is_none() {
        cx.report(Code::FatalCycle, span, &outline.name, format!("`{}` extends itself", outline.name));
    }
    let local = may_export.then(|| export(cx, &outline.name)).flatten();
    let form = if local.is_some() { cx.program.form(&outline.name) } else { &Form::Plain };
    let record =
        |class_form_reason| cx.views.borrow_mut().push(ViewForm { class: outline.name.clone(), class_form_reason });
    match (form, &local) {
        (Form::Function { controller }, Some(local)) => {
            record(None);
            let body = invocation.args[1].expr.take().object()?;
            return Some(view::convert(cx, local.clone(), &outline, body, controller.as_deref(), span));
        }
        (Form::Class(reason), _) => record(Some(reason.clone())),
        _ => {}
    }

    let name = local.clone().filter(|_| !outline.singleton).unwrap_or_else(|| fresh_name(cx, &outline));
    let class = Class { span, ..build_class(cx, invocation, &outline, &name) };
    let mut statements = vec![ClassDecl { ident: name.clone(), declare: false, class: Box::new(class) }.into()];
    if outline.singleton {
        let instance = call(runtime("singleton"), [name.into()]);
        statements.push(match local {
            Some(local) => constant(local, instance, DUMMY_SP).into(),
            None => statement(instance, DUMMY_SP),
        });
    }
    Some(statements)
}

fn fresh_name(cx: &Context, outline: &ClassOutline) -> Ident {
    let name = cx.class(&outline.name).map_or("Anonymous", |symbol| cx.program.es_name(&symbol.name));
    cx.bindings.borrow_mut().fresh(name)
}

/// Definitions that are not top-level statements, and overrides.
struct Nested<'a> {
    cx: &'a Context<'a>,
}

impl VisitMut for Nested<'_> {
    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        for mut statement in statements.take() {
            statements.extend(convert_statement(self.cx, &mut statement, false).unwrap_or_else(|| vec![statement]));
        }
        statements.visit_mut_children_with(self);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let span = expr.span();
        if let Some(converted) = expr.as_mut_call().and_then(|invocation| self.convert(invocation)) {
            *expr = placed(converted, span);
        }
        expr.visit_mut_children_with(self);
    }
}

impl Nested<'_> {
    fn convert(&self, invocation: &mut CallExpr) -> Option<Expr> {
        let cx = self.cx;
        let Some(definition) = Definition::of_call(invocation, cx.session.unresolved) else {
            self.convert_patch(invocation);
            return None;
        };
        if definition.body.is_none() {
            let message = "the body of this class is computed, so it can't be converted".to_owned();
            cx.report(Code::GapSyntax, invocation.span, "computed class body", message);
            return Some(call_with(call(runtime("gap"), [string("Ext.define")]), invocation.args.take()));
        }
        let (outline, is_override) = (describe_class(&definition), definition.value("override").is_some());
        let created = invocation.args.get_mut(2).map(|callback| *callback.expr.take());
        let value = if is_override {
            build_override(cx, invocation.args[1].expr.take().object()?, &outline)
        } else {
            let name = fresh_name(cx, &outline);
            let class = Box::new(build_class(cx, invocation, &outline, &name));
            let class = ClassExpr { ident: Some(name), class }.into();
            if outline.singleton { call(runtime("singleton"), [class]) } else { class }
        };
        Some(match created {
            Some(callback) => call(runtime("whenCreated"), [value, callback]),
            None => value,
        })
    }

    /// `Ext.override(A, { … })`, `A.override({ … })` and `Ext.application({ … })` take methods that may call a parent.
    fn convert_patch(&self, invocation: &mut CallExpr) -> Option<()> {
        let cx = self.cx;
        let (receiver, method) = method_call(invocation)?;
        let (index, target) = match (cx.global_path(receiver).as_deref(), method) {
            (Some("Ext"), "override") => (1, argument_at(&invocation.args, 0)?.clone()),
            (Some("Ext"), "application") => (0, Expr::default()),
            (_, "override" | "addMembers") => (0, receiver.clone()),
            _ => return None,
        };
        let owner = Owner::patch(cx, cx.global_path(&target).as_deref(), target);
        convert_members(cx, &owner, &mut invocation.args.get_mut(index)?.expr.as_mut_object()?.props);
        Some(())
    }
}
