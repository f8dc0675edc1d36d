//! Dotted names in a script that is not resolved yet.

use rustc_hash::FxHashSet;
use swc_atoms::Atom;
use swc_common::{Span, SyntaxContext};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::{global_reference, placed, root_of};

/// `a.b.c`, whatever `a` is.
pub fn path_of(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Ident(name) => Some(name.sym.to_string()),
        Expr::Member(member) => member_path(member),
        _ => None,
    }
}

fn member_path(member: &MemberExpr) -> Option<String> {
    let name = &member.prop.as_ident()?.sym;
    Some(format!("{}.{name}", path_of(&member.obj)?))
}

pub fn target_path(target: &AssignTarget) -> Option<String> {
    match target.as_simple()? {
        SimpleAssignTarget::Ident(name) => Some(name.sym.to_string()),
        SimpleAssignTarget::Member(member) => member_path(member),
        _ => None,
    }
}

/// The dotted name that `expr` calls, with or without `new`, and the arguments. A spread hides them.
pub fn invocation(expr: &Expr) -> Option<(String, &[ExprOrSpread])> {
    let (callee, arguments) = match expr {
        Expr::Call(call) => (&**call.callee.as_expr()?, &call.args[..]),
        Expr::New(new) => (&*new.callee, new.args.as_deref().unwrap_or_default()),
        _ => return None,
    };
    Some((path_of(callee)?, arguments)).filter(|_| arguments.iter().all(|argument| argument.spread.is_none()))
}

/// Takes the arguments out of a call or a `new`.
pub fn take_arguments(expr: &mut Expr) -> Vec<Expr> {
    let arguments = match expr {
        Expr::Call(CallExpr { args, .. }) | Expr::New(NewExpr { args: Some(args), .. }) => std::mem::take(args),
        _ => Vec::new(),
    };
    arguments.into_iter().map(|argument| *argument.expr).collect()
}

pub fn path_expr(path: &str, span: Span) -> Expr {
    placed(global_reference(path, SyntaxContext::empty()), span)
}

/// Whether `test` holds for a dotted name in the tree, or for the start of one.
pub fn mentions<F: FnMut(&str) -> bool>(node: &impl VisitWith<Mentions<F>>, test: F) -> bool {
    let mut search = Mentions { test, enters_functions: true, found: false };
    node.visit_with(&mut search);
    search.found
}

/// Like [`mentions`], for the code outside functions.
pub fn mentions_at_once<F: FnMut(&str) -> bool>(node: &impl VisitWith<Mentions<F>>, test: F) -> bool {
    let mut search = Mentions { test, enters_functions: false, found: false };
    node.visit_with(&mut search);
    search.found
}

pub struct Mentions<F> {
    test: F,
    enters_functions: bool,
    found: bool,
}

impl<F: FnMut(&str) -> bool> Visit for Mentions<F> {
    fn visit_ident(&mut self, name: &Ident) {
        self.found |= (self.test)(&name.sym);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        self.found |= member_path(member).is_some_and(|path| (self.test)(&path));
        member.visit_children_with(self);
    }

    fn visit_function_body(&mut self, body: &FunctionBody) {
        if self.enters_functions {
            body.visit_children_with(self);
        }
    }
}

/// Tells global names from local ones. A name that any function of the file declares counts as local.
#[derive(Default)]
pub struct Globals {
    locals: FxHashSet<Atom>,
    depth: usize,
}

impl Globals {
    pub fn of(script: &Script) -> Self {
        let mut globals = Self::default();
        script.visit_with(&mut globals);
        // A closure's parameter of this name is the framework.
        globals.locals.remove(&Atom::from("Ext"));
        globals
    }

    pub fn includes(&self, path: &str) -> bool {
        !self.locals.contains(&Atom::from(root_of(path)))
    }

    pub fn path_of(&self, expr: &Expr) -> Option<String> {
        path_of(expr).filter(|path| self.includes(path))
    }

    fn declare(&mut self, name: &Ident) {
        if self.depth > 0 {
            self.locals.insert(name.sym.clone());
        }
    }
}

impl Visit for Globals {
    fn visit_function(&mut self, function: &Function) {
        self.depth += 1;
        function.visit_children_with(self);
        self.depth -= 1;
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.depth += 1;
        arrow.visit_children_with(self);
        self.depth -= 1;
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        self.declare(&declaration.ident);
        declaration.function.visit_with(self);
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.declare(name);
    }

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        if !target.is_ident() {
            target.visit_children_with(self);
        }
    }
}
