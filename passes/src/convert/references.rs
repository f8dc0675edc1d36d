//! References to classes and to the framework become imports.
//!
//! ```js
//! Ext.create('App.Card', { items: [{ xtype: 'badge' }] })   // new Card({ items: [{ xtype: Badge }] })
//! Ext.Array.remove(App.Cart.lines, line)                    // Arrays.remove(cart.lines, line)
//! ```

use swc_common::util::take::Take;
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::{Context, paths};
use crate::Code;
use crate::ast::*;
use crate::ext::{Creation, alias_in};
use crate::outline::Fact;
use crate::program::{Link, Name};

pub fn rewrite(cx: &Context, script: &mut Script) {
    script.visit_mut_with(&mut References { cx, functions: 0, in_method: false, is_tested: false });
}

struct References<'a> {
    cx: &'a Context<'a>,
    functions: usize,
    /// Inside a method or a function view, which runs only after the modules have loaded.
    in_method: bool,
    /// The expression being entered is only tested, as in `if (Ext.isIE6)`.
    is_tested: bool,
}

impl References<'_> {
    /// `Ext.create('A', config)` and its kin, where the name is a literal.
    fn instantiation(&self, invocation: &mut CallExpr) -> Option<Expr> {
        let cx = self.cx;
        let key = Creation::of_call(invocation, cx.session.unresolved)?.class;
        // An xtype in the config wins over the one named.
        let may_name_xtype =
            |config: &Expr| config.as_object().is_none_or(|config| value_of(config, "xtype").is_some());
        if key.starts_with("widget.") && invocation.args.get(1).is_some_and(|config| may_name_xtype(&config.expr)) {
            return None;
        }
        let class = cx.class_expr(&key, invocation.args[0].span());
        let args = invocation.args.split_off(1);
        Some(self.construct(&key, class, args, invocation.span))
    }

    fn construct(&self, key: &str, class: Expr, mut args: Vec<ExprOrSpread>, span: Span) -> Expr {
        let is_function_view = self.cx.class(key).is_some_and(|symbol| self.cx.is_function_view(symbol));
        if is_function_view || class.is_call() {
            args.insert(0, argument(class));
            return placed(call_with(runtime("create"), args), span);
        }
        NewExpr { span, callee: Box::new(class), args: Some(args), ..Default::default() }.into()
    }

    /// `new App.load()` works on any function of a script, and not on the method that it may have become.
    fn may_be_method(&self, path: &str) -> bool {
        let is_class = self.cx.class(path).is_some() || self.cx.library.framework.class(path).is_some();
        let is_ours = root_of(path) == "Ext" || *self.cx.program.name(root_of(path)) != Name::Unknown;
        is_ours && !is_class && path.rsplit_once('.').is_some_and(|(_, name)| name.starts_with(char::is_lowercase))
    }

    /// The class for an alias, where a class can stand in for the string without anyone noticing.
    fn aliased_class(&self, key: &str, alias: &str) -> Option<Ident> {
        let cx = self.cx;
        if let Some(xtype) = alias.strip_prefix("widget.") {
            let is_read =
                cx.program.holds(&Fact::ReadsXtype) || cx.program.holds(&Fact::ComparesXtype(xtype.to_owned()));
            if is_read || cx.is_replaced(alias) || *cx.program.name(alias) == Name::Shared {
                return None;
            }
        }
        let Some(symbol) = cx.class(alias) else {
            return cx.library.export_of(alias).filter(|_| key == "xtype").map(runtime);
        };
        let is_loaded = self.in_method || cx.link(symbol) == Link::Direct;
        if is_loaded && !symbol.singleton { cx.imported(symbol) } else { None }
    }

    /// `Ext.require('A')` has become an import.
    fn is_spent_require(&self, statement: &Stmt) -> bool {
        statement.as_expr().and_then(|statement| statement.expr.as_call()).is_some_and(|call| {
            let is_require = matches!(callee_path(call, self.cx.session.unresolved).as_deref(), Some("Ext.require" | "Ext.syncRequire"));
            is_require && matches!(&call.args[..], [names] if entries_of(&names.expr).into_iter().all(|name| as_string(name).is_some()))
        })
    }

    fn visit_tested(&mut self, expr: &mut Expr) {
        self.is_tested = true;
        expr.visit_mut_with(self);
    }

    fn visit_method(&mut self, function: &mut Function) {
        let outer = std::mem::replace(&mut self.in_method, true);
        function.visit_mut_with(self);
        self.in_method = outer;
    }
}

impl VisitMut for References<'_> {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let is_tested = std::mem::take(&mut self.is_tested);
        let span = expr.span();
        if let Some(path) = self.cx.global_path(expr) {
            if let Some(resolved) = paths::read(self.cx, &path, span, is_tested) {
                *expr = placed(resolved, span);
            }
            return;
        }
        match expr {
            Expr::Call(invocation) => {
                *expr = self.instantiation(invocation).unwrap_or_else(|| invocation.take().into())
            }
            Expr::New(new) => {
                let path = self.cx.global_path(&new.callee).unwrap_or_default();
                if let Some(symbol) = self.cx.class(&path).filter(|symbol| self.cx.is_function_view(symbol)) {
                    *expr =
                        self.construct(&path, self.cx.symbol_expr(symbol), new.args.take().unwrap_or_default(), span);
                } else if self.may_be_method(&path) {
                    let args = [argument(*new.callee.take())].into_iter().chain(new.args.take().unwrap_or_default());
                    *expr = call_with(runtime("construct"), args.collect());
                }
            }
            Expr::Unary(UnaryExpr { op: UnaryOp::Bang | UnaryOp::TypeOf, arg, .. }) => return self.visit_tested(arg),
            Expr::Bin(BinExpr { op: BinaryOp::LogicalAnd | BinaryOp::LogicalOr, left, right, .. }) => {
                self.visit_tested(left);
                self.is_tested = is_tested;
                return right.visit_mut_with(self);
            }
            Expr::Cond(CondExpr { test, cons, alt, .. }) => {
                self.visit_tested(test);
                cons.visit_mut_with(self);
                return alt.visit_mut_with(self);
            }
            Expr::Member(access) if self.cx.global_path(&access.obj).as_deref() == Some("Ext") => {
                self.cx.report(Code::GapMember, span, "Ext[…]", "a member of `Ext` is chosen at run time".to_owned());
            }
            _ => {}
        }
        expr.visit_mut_children_with(self);
    }

    fn visit_mut_if_stmt(&mut self, statement: &mut IfStmt) {
        self.is_tested = true;
        statement.visit_mut_children_with(self);
    }

    fn visit_mut_simple_assign_target(&mut self, target: &mut SimpleAssignTarget) {
        let is_done = target.as_mut_member().is_some_and(|member| paths::write(self.cx, member, self.functions == 0));
        if !is_done {
            target.visit_mut_children_with(self);
        }
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        let is_resolved = |name: &Ident| {
            name.ctxt == self.cx.session.unresolved
                && (name.sym == "Ext" || *self.cx.program.name(&name.sym) != Name::Unknown)
        };
        if prop.as_shorthand().is_some_and(is_resolved) {
            expand_shorthand(prop);
        }
        prop.visit_mut_children_with(self);
    }

    fn visit_mut_key_value_prop(&mut self, prop: &mut KeyValueProp) {
        let key = key_name(&prop.key).unwrap_or_default();
        let alias = match key {
            "xtype" | "controller" | "viewModel" => alias_in(key, &prop.value).map(|(alias, _)| alias),
            "xclass" | "mainView" => as_string(&prop.value).map(str::to_owned),
            _ => None,
        };
        // A declaration's own `xtype` is generated, and has no position.
        let class = alias.filter(|_| !prop.key.span().is_dummy()).and_then(|alias| self.aliased_class(key, &alias));
        if let Some(class) = class {
            let slot = match &mut *prop.value {
                Expr::Object(config) => value_of_mut(config, "type"),
                other => Some(other),
            };
            slot.into_iter().for_each(|slot| *slot = class.clone().into());
        }
        prop.visit_mut_children_with(self);
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.retain(|statement| !self.is_spent_require(statement));
        statements.visit_mut_children_with(self);
    }

    fn visit_mut_function(&mut self, function: &mut Function) {
        self.functions += 1;
        function.visit_mut_children_with(self);
        self.functions -= 1;
    }

    fn visit_mut_class_method(&mut self, method: &mut ClassMethod) {
        method.key.visit_mut_with(self);
        let may_run_at_load = method.is_static || key_name(&method.key) == Some("construct");
        if may_run_at_load { method.function.visit_mut_with(self) } else { self.visit_method(&mut method.function) }
    }

    fn visit_mut_fn_decl(&mut self, declaration: &mut FnDecl) {
        let is_view = declaration.ident.sym.starts_with(PLACEHOLDER);
        if is_view { self.visit_method(&mut declaration.function) } else { declaration.function.visit_mut_with(self) }
    }
}
