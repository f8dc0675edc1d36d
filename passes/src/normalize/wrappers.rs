//! Takes class definitions out of the functions around them, which a module's own scope makes needless.
//!
//! ```js
//! Ext.define('A', function (A) { var n = 1; return { … } }, function () { this.x = n })
//! // var n = 1; Ext.define('A', { … }); A.x = n
//! ```

use rustc_hash::FxHashMap;
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned, SyntaxContext};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use crate::ast::*;
use crate::ext::Definition;
use crate::source::Session;

pub fn unwrap(session: &Session, script: &mut Script) {
    script.visit_mut_with(&mut Definitions { unresolved: session.unresolved, is_in_loop: false });
    script.body = script.body.take().into_iter().flat_map(|each| unwrap_closure(each, session.unresolved)).collect();
}

/// `(function () { Ext.define(…) })()` becomes its statements.
fn unwrap_closure(mut statement: Stmt, unresolved: SyntaxContext) -> Vec<Stmt> {
    let body = statement.as_mut_expr().and_then(|statement| closure_body(&mut statement.expr)).filter(|body| {
        let uses = own_uses(body);
        let defines = body.iter().any(|each| Definition::of_statement(each, unresolved).is_some());
        defines && uses.returns == 0 && !uses.this && !uses.arguments
    });
    match body {
        Some(body) => body.take().into_iter().flat_map(|each| unwrap_closure(each, unresolved)).collect(),
        None => vec![statement],
    }
}

/// The statements of a function that is called on the spot, with no arguments.
fn closure_body(expr: &mut Expr) -> Option<&mut Vec<Stmt>> {
    let call = expr.as_mut_call().filter(|call| call.args.is_empty())?;
    parts_of(call.callee.as_mut_expr()?).filter(|(params, _)| params.is_empty()).map(|(_, body)| body)
}

fn parts_of(expr: &mut Expr) -> Option<(Vec<Id>, &mut Vec<Stmt>)> {
    let ids = |params: Vec<&Pat>| params.iter().map(|each| Some(each.as_ident()?.to_id())).collect::<Option<Vec<_>>>();
    match expr {
        Expr::Fn(FnExpr { function, .. }) if !function.is_async && !function.is_generator => {
            Some((ids(function.params.iter().map(|param| &param.pat).collect())?, &mut function.body.as_mut()?.stmts))
        }
        Expr::Arrow(arrow) if !arrow.is_async => {
            if let ArrowFunctionBody::Expr(value) = &mut *arrow.body {
                let body = FunctionBody { span: value.span(), stmts: vec![returning(*value.take())] };
                *arrow.body = ArrowFunctionBody::FunctionBody(body);
            }
            let ArrowFunctionBody::FunctionBody(body) = &mut *arrow.body else { return None };
            Some((ids(arrow.params.iter().collect())?, &mut body.stmts))
        }
        _ => None,
    }
}

struct Definitions {
    unresolved: SyntaxContext,
    is_in_loop: bool,
}

impl Definitions {
    /// The class that the functions of a definition receive.
    fn subject(&self, call: &CallExpr) -> Option<Expr> {
        let definition = Definition::of_call(call, self.unresolved)?;
        let name = definition.class_name("override").or(definition.name.map(str::to_owned))?;
        Some(global_reference(&name, self.unresolved))
    }

    /// Replaces a function body by the object that it returns. Yields the statements to run before and after.
    fn hoist_body(&self, call: &mut CallExpr) -> Option<(Vec<Stmt>, Option<Stmt>)> {
        let given = &mut *call.args.get_mut(1)?.expr;
        let (params, body) = if given.is_call() { (Vec::new(), closure_body(given)?) } else { parts_of(given)? };
        let position = body.iter().position(Stmt::is_return_stmt)?;
        let returns_object = body[position].as_return_stmt()?.arg.as_ref()?.is_object();
        let only_functions_follow = body[position + 1..].iter().all(|each| matches!(each, Stmt::Decl(Decl::Fn(_))));
        if !returns_object || !only_functions_follow || own_uses(body).returns != 1 {
            return None;
        }
        let object = body.remove(position).return_stmt()?.arg?;
        let mut before = body.take();
        if self.is_in_loop {
            // Each class had variables of its own, which a `var` in a loop would share among them.
            let variables = before.iter_mut().filter_map(|statement| statement.as_mut_decl()?.as_mut_var());
            variables.filter(|var| var.kind == VarDeclKind::Var).for_each(|var| var.kind = VarDeclKind::Let);
        }
        call.args[1].expr = object;
        if let (Some(param), Some(subject)) = (params.first(), self.subject(call)) {
            if Writes::of(&before).count(param) + Writes::of(&*call).count(param) > 0 {
                // A singleton's constructor often puts the instance in the parameter.
                let declarator = VarDeclarator {
                    span: DUMMY_SP,
                    name: Ident::from(param.clone()).into(),
                    init: None,
                    definite: false,
                };
                before.insert(
                    0,
                    VarDecl { kind: VarDeclKind::Let, decls: vec![declarator], ..Default::default() }.into(),
                );
                let fill = AssignExpr {
                    op: AssignOp::NullishAssign,
                    ..assign(Ident::from(param.clone()).into(), subject).expect_assign()
                };
                return Some((before, Some(statement(fill.into(), DUMMY_SP))));
            }
            let variables = FxHashMap::from_iter([(param.clone(), subject)]);
            before.visit_mut_with(&mut Substitute { this: None, variables: &variables });
            call.visit_mut_with(&mut Substitute { this: None, variables: &variables });
        }
        Some((before, None))
    }

    /// Removes the created-callback, and yields the statements that do its work.
    fn inline_callback(&self, definition: &mut CallExpr) -> Option<Vec<Stmt>> {
        let subject = self.subject(definition).filter(|_| definition.args.len() == 3)?;
        let mut callback = *definition.args.pop()?.expr;
        let span = callback.span();
        let this = callback.is_fn_expr().then_some(&subject);
        match parts_of(&mut callback).filter(|(_, body)| own_uses(body).returns == 0 && !own_uses(body).arguments) {
            Some((params, body)) => {
                let variables = params.into_iter().take(1).map(|param| (param, subject.clone())).collect();
                body.visit_mut_with(&mut Substitute { this, variables: &variables });
                Some(body.take())
            }
            None => Some(vec![statement(call(member(callback, "call"), [subject.clone(), subject]), span)]),
        }
    }
}

impl VisitMut for Definitions {
    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        let outer = self.is_in_loop;
        self.is_in_loop |=
            matches!(statement, Stmt::For(_) | Stmt::ForIn(_) | Stmt::ForOf(_) | Stmt::While(_) | Stmt::DoWhile(_));
        statement.visit_mut_children_with(self);
        self.is_in_loop = outer;
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.visit_mut_children_with(self);
        if !statements.iter().any(|each| Definition::of_statement(each, self.unresolved).is_some()) {
            return;
        }
        for mut statement in statements.take() {
            let mut after = Vec::new();
            let call = statement.as_mut_expr().and_then(|statement| statement.expr.as_mut_call());
            if let Some(call) = call.filter(|call| Definition::of_call(call, self.unresolved).is_some()) {
                let (before, fill) = self.hoist_body(call).unwrap_or_default();
                statements.extend(before);

                after.extend(fill.into_iter().chain(self.inline_callback(call).unwrap_or_default()));
            }
            statements.push(statement);
            statements.extend(after);
        }
    }
}
