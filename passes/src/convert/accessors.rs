//! Calls to a config's getter and setter become property accesses, where the receiver is `this`.
//!
//! ```js
//! this.setTotal(this.getTotal() + 1)   // this.total = this.total + 1
//! ```

use std::collections::BTreeSet;

use swc_common::Spanned;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::Context;
use crate::Toolkit;
use crate::ast::*;
use crate::outline::ClassOutline;

/// Rewrites the methods of a class, and returns its configs that must not have an accessor.
pub fn convert(cx: &Context, outline: &ClassOutline, methods: &mut [ClassMember]) -> Vec<Expr> {
    let Some(symbol) = cx.class(&outline.name).filter(|symbol| symbol.path == cx.path) else { return Vec::new() };
    let heritage = cx.program.heritage(&symbol.name);
    let is_component = cx.library.is_component(&heritage.base);
    // A classic component keeps its configs in the plain properties themselves.
    if heritage.configs.is_empty() || (is_component && cx.library.toolkit == Toolkit::Classic) {
        return Vec::new();
    }
    let plain = cx.program.plain_properties(&symbol.name);
    let base = cx.library.export_of(&heritage.base).unwrap_or_default();
    let is_simple = ["Ext.Base", "Ext.mixin.Observable", "Ext.util.Observable"]
        .iter()
        .any(|name| cx.library.export_of(name) == Some(base));
    let stands_alone = !heritage.is_mixed_in && heritage.foreign_mixins.iter().all(|name| name.ends_with("Observable"));
    if (is_simple || is_component) && stands_alone && !heritage.members.contains("$configPrefixed") {
        let has_accessor =
            |name: &&String| !plain.contains(*name) && !cx.library.has_member(base, name) && is_identifier_name(name);
        let configs = heritage.configs.iter().filter(has_accessor).collect();
        for method in methods.iter_mut().filter_map(ClassMember::as_mut_method) {
            let receiver = Receiver::of(&method.function);
            method.function.visit_mut_children_with(&mut Accessors { configs: &configs, receiver });
        }
    }
    let needs_opt_out = |name: &&String| plain.contains(*name) && !cx.library.has_member(base, name);
    outline.configs.iter().filter(needs_opt_out).map(|name| string(name)).collect()
}

struct Accessors<'a> {
    configs: &'a BTreeSet<&'a String>,
    receiver: Receiver,
}

impl Accessors<'_> {
    /// `this.name`, for a call of `this.<verb>Name` with that many arguments.
    fn property(&self, invocation: &CallExpr, verb: &str, arity: usize) -> Option<Expr> {
        let suffix = self.receiver.method(invocation)?.strip_prefix(verb)?;
        let name = self.configs.iter().find(|name| upper_first(name) == suffix)?;
        let is_plain = invocation.args.len() == arity && invocation.args.iter().all(|arg| arg.spread.is_none());
        method_call(invocation).filter(|_| is_plain).map(|(receiver, _)| member(receiver.clone(), name))
    }
}

impl VisitMut for Accessors<'_> {
    fn visit_mut_function(&mut self, function: &mut Function) {
        self.receiver.depth += 1;
        function.visit_mut_children_with(self);
        self.receiver.depth -= 1;
    }

    fn visit_mut_expr_stmt(&mut self, statement: &mut ExprStmt) {
        (*statement.expr).visit_mut_children_with(self);
        if let Some(invocation) = statement.expr.as_mut_call()
            && let Some(target) = self.property(invocation, "set", 1)
        {
            *statement.expr = assign(target, *invocation.args[0].expr.take());
        }
    }

    /// `this.getHandler()()` must not become a method call.
    fn visit_mut_callee(&mut self, callee: &mut Callee) {
        callee.as_mut_expr().into_iter().for_each(|callee| (**callee).visit_mut_children_with(self));
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        let span = expr.span();
        if let Some(property) = expr.as_call().and_then(|invocation| self.property(invocation, "get", 0)) {
            *expr = placed(property, span);
        }
    }
}
