//! A module is always strict. This keeps the meaning of what only a sloppy script allows.
//!
//! ```js
//! var package = 010; delete y                   // var package_ = 8; delete window.y
//! function (a) { a = a || {}; f(arguments) }    // a = arguments[0] = a || {}
//! ```

use rustc_hash::FxHashSet;
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use crate::ast::*;
use crate::source::Session;
use crate::{Code, Finding};

const RESERVED: &[&str] =
    &["await", "implements", "interface", "let", "package", "private", "protected", "public", "static", "yield"];

pub fn make_strict(session: &Session, script: &mut Script) {
    let is_strict = is_strict(&script.body);
    script.visit_mut_with(&mut Sloppy { session, is_strict, linked: Vec::new() });
}

pub fn is_strict(body: &[Stmt]) -> bool {
    body.first().is_some_and(is_use_strict)
}

fn is_use_strict(statement: &Stmt) -> bool {
    statement.as_expr().and_then(|statement| as_string(&statement.expr)) == Some("use strict")
}

fn declares_variable(code: &Expr) -> bool {
    code.as_bin().map_or_else(
        || as_string(code).is_some_and(|text| text.starts_with("var ")),
        |sum| declares_variable(&sum.left),
    )
}

fn is_callee(access: &MemberExpr) -> bool {
    access.obj.is_ident_ref_to("arguments") && access.prop.is_ident_with("callee")
}

/// Replaces a function's `arguments.callee` by its name. Says whether there was one.
fn name_callee(function: &mut Function, name: &Ident) -> bool {
    struct Callee<'a>(&'a Ident, bool);
    impl VisitMut for Callee<'_> {
        fn visit_mut_function(&mut self, _: &mut Function) {}

        fn visit_mut_expr(&mut self, expr: &mut Expr) {
            if expr.as_member().is_some_and(is_callee) {
                (*expr, self.1) = (self.0.clone().into(), true);
            }
            expr.visit_mut_children_with(self);
        }
    }
    let mut callee = Callee(name, false);
    function.body.visit_mut_with(&mut callee);
    callee.1
}

struct Sloppy<'a> {
    session: &'a Session,
    is_strict: bool,
    /// The parameters of the current function, if it uses `arguments`, which follows changes to them.
    linked: Vec<Option<Id>>,
}

impl Sloppy<'_> {
    /// `value` becomes `arguments[n] = value` if `name` is the nth parameter.
    fn link(&self, name: &Ident, value: &mut Expr) {
        let Some(index) = self.linked.iter().position(|param| param.as_ref() == Some(&name.to_id())) else { return };
        let prop = MemberProp::Computed(ComputedPropName { span: DUMMY_SP, expr: Box::new(number(index as f64)) });
        let obj = Box::new(global_reference("arguments", self.session.unresolved));
        *value = assign(MemberExpr { span: DUMMY_SP, obj, prop }.into(), value.take());
    }

    /// The parameter that `arguments[n]` stands for.
    fn parameter_behind(&self, target: &AssignTarget) -> Option<Ident> {
        let element = target.as_simple()?.as_member().filter(|element| element.obj.is_ident_ref_to("arguments"))?;
        let Lit::Num(index) = element.prop.as_computed()?.expr.as_lit()? else { return None };
        Some(self.linked.get(index.value as usize)?.clone()?.into())
    }

    fn gap(&self, span: swc_common::Span, subject: &str, message: &str) {
        self.session.report(Finding::new(Code::GapSyntax, span, subject, message));
    }
}

impl VisitMut for Sloppy<'_> {
    fn visit_mut_function(&mut self, function: &mut Function) {
        let statements = statements_of(function);
        let was_strict = self.is_strict;
        self.is_strict |= is_strict(statements);
        let links = !self.is_strict && function.params.iter().all(|param| param.pat.is_ident());
        let mut linked = Vec::new();
        if links && !function.params.is_empty() && own_uses(statements).arguments {
            linked = function.params.iter().map(|param| param.pat.as_ident().map(|name| name.to_id())).collect();
        }
        // Of two parameters with one name, the last counts.
        let mut seen = FxHashSet::default();
        for (index, param) in function.params.iter_mut().enumerate().rev() {
            if let Some(name) = param.pat.as_mut_ident().filter(|name| !seen.insert(name.sym.clone())) {
                name.sym = format!("_{}{index}", name.sym).into();
            }
        }
        let outer = std::mem::replace(&mut self.linked, linked);
        function.visit_mut_children_with(self);
        (self.linked, self.is_strict) = (outer, was_strict);
    }

    fn visit_mut_fn_expr(&mut self, function: &mut FnExpr) {
        let name = function.ident.clone().unwrap_or_else(|| ident("recur").into_private());
        if name_callee(&mut function.function, &name) {
            function.ident = Some(name);
        }
        function.visit_mut_children_with(self);
    }

    fn visit_mut_fn_decl(&mut self, declaration: &mut FnDecl) {
        name_callee(&mut declaration.function, &declaration.ident);
        declaration.visit_mut_children_with(self);
    }

    fn visit_mut_assign_expr(&mut self, assignment: &mut AssignExpr) {
        assignment.visit_mut_children_with(self);
        if let Some(param) = self.parameter_behind(&assignment.left).filter(|_| assignment.op == AssignOp::Assign) {
            *assignment.right = assign(param.into(), *assignment.right.take());
            return;
        }
        let Some(name) = assignment.left.as_ident().map(|name| name.id.clone()) else { return };
        if !self.linked.contains(&Some(name.to_id())) {
            return;
        }
        if let Some(op) = std::mem::replace(&mut assignment.op, AssignOp::Assign).to_update() {
            let right = assignment.right.take();
            *assignment.right = BinExpr { span: DUMMY_SP, op, left: name.clone().into(), right }.into();
        }
        self.link(&name, &mut assignment.right);
    }

    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        declarator.visit_mut_children_with(self);
        if let (Pat::Ident(name), Some(value)) = (&declarator.name, &mut declarator.init) {
            self.link(name, value);
        }
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.retain(|statement| !is_use_strict(statement) && !statement.is_empty());
        statements.visit_mut_children_with(self);
    }

    fn visit_mut_block_stmt(&mut self, block: &mut BlockStmt) {
        block.visit_mut_children_with(self);
        if self.is_strict {
            return;
        }
        // A function declared in a block is visible outside it, as a `var` is.
        let (functions, rest): (Vec<_>, Vec<_>) = block.stmts.drain(..).partition(
            |statement| matches!(statement, Stmt::Decl(Decl::Fn(declaration)) if declaration.ident.ctxt != block.ctxt),
        );
        let variables = functions.into_iter().filter_map(|statement| statement.decl()?.fn_decl()).map(|declaration| {
            let span = declaration.function.span;
            let value = FnExpr { ident: None, function: declaration.function }.into();
            VarDecl { kind: VarDeclKind::Var, ..constant(declaration.ident, value, span) }.into()
        });
        block.stmts = variables.chain(rest).collect();
    }

    fn visit_mut_stmt(&mut self, stmt: &mut Stmt) {
        stmt.visit_mut_children_with(self);
        if let Stmt::With(with) = stmt {
            self.gap(with.span, "with", "a module can't use `with`; the names in its body don't see the object");
            let marker = statement(call(call(runtime("gap"), [string("with")]), [*with.obj.take()]), with.span);
            *stmt = BlockStmt { stmts: vec![marker, *with.body.take()], ..Default::default() }.into();
        }
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let span = expr.span();
        match expr {
            Expr::Unary(UnaryExpr { op: UnaryOp::Delete, arg, .. }) if arg.is_ident() => {
                match global_path(arg, self.session.unresolved) {
                    Some(name) => **arg = member(global_reference("window", self.session.unresolved), &name),
                    // Deleting a variable does nothing.
                    None => *expr = Lit::Bool(Bool { span, value: false }).into(),
                }
            }
            Expr::Member(access) if is_callee(access) => {
                self.gap(span, "arguments.callee", "a module can't use `arguments.callee`; name the function");
                *expr = call(runtime("gap"), [string("arguments.callee")]);
            }
            Expr::Call(invocation) if callee_path(invocation, self.session.unresolved).as_deref() == Some("eval") => {
                self.gap(span, "eval", "code run by `eval` is not converted, and finds no `Ext`");
                if invocation.args.first().is_some_and(|code| declares_variable(&code.expr)) {
                    // In a module the variable would end with the call. Run as a script, it becomes a global.
                    let indirect = global_reference("globalThis.eval", self.session.unresolved);
                    invocation.callee = Callee::Expr(Box::new(indirect));
                }
            }
            _ => {}
        }
        expr.visit_mut_children_with(self);
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        if prop.as_shorthand().is_some_and(|name| RESERVED.contains(&&*name.sym)) {
            expand_shorthand(prop);
        }
        prop.visit_mut_children_with(self);
    }

    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if RESERVED.contains(&&*name.sym) {
            name.sym = format!("{}_", name.sym).into();
        }
    }

    fn visit_mut_number(&mut self, literal: &mut Number) {
        if literal.raw.as_ref().is_some_and(|raw| matches!(raw.as_bytes(), [b'0', b'0'..=b'9', ..])) {
            literal.raw = None;
        }
    }

    fn visit_mut_str(&mut self, literal: &mut Str) {
        let has_octal = |raw: &str| raw.as_bytes().windows(2).any(|pair| pair[0] == b'\\' && pair[1].is_ascii_digit());
        if literal.raw.as_deref().is_some_and(has_octal) {
            literal.raw = None;
        }
    }
}
