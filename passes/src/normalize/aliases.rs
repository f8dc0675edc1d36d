//! Spells every way of reaching the framework as `Ext`, and its namespaces in full.
//!
//! ```js
//! var E = window.Ext; E.each(a, f)   // Ext.each(a, f)
//! (function (E) { E.each(a, f) })(Ext)
//! ```

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use swc_common::SyntaxContext;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use crate::ast::{Substitute, Writes, global_path, global_reference, remove_declarations};
use crate::source::Session;

const NAMESPACES: &[&str] = &[
    "Ext.chart",
    "Ext.data",
    "Ext.dd",
    "Ext.form",
    "Ext.form.field",
    "Ext.grid",
    "Ext.layout",
    "Ext.list",
    "Ext.menu",
    "Ext.state",
    "Ext.tree",
    "Ext.util",
    "Ext.ux",
];

/// Returns the aliases that were globals, each with what it stood for, since other files may use them too.
pub fn inline_ext_aliases(session: &Session, script: &mut Script) -> BTreeMap<String, String> {
    let unresolved = session.unresolved;
    let mut finder = Aliases { unresolved, writes: Writes::of(script), found: FxHashMap::default() };
    script.visit_mut_with(&mut finder);
    if !finder.found.is_empty() {
        script.visit_mut_with(&mut Substitute { this: None, variables: &finder.found });
    }
    let globals = finder.found.iter().filter(|((name, scope), _)| *scope == unresolved && name != "Ext");
    globals.filter_map(|((name, _), value)| Some((name.to_string(), global_path(value, unresolved)?))).collect()
}

struct Aliases {
    unresolved: SyntaxContext,
    writes: Writes,
    found: FxHashMap<Id, Expr>,
}

impl Aliases {
    /// `Ext` or one of its namespaces, none of which exists as an object after conversion.
    fn namespace(&self, expr: &Expr) -> Option<String> {
        match expr {
            Expr::Bin(either) if either.op == BinaryOp::LogicalOr => self.namespace(&either.left),
            _ => global_path(expr, self.unresolved).filter(|path| path == "Ext" || NAMESPACES.contains(&&**path)),
        }
    }

    fn adopt(&mut self, name: &Pat, value: &Expr) -> bool {
        let variable = name.as_ident().map(|name| name.to_id()).filter(|id| self.writes.count(id) == 1);
        let Some((variable, path)) = variable.zip(self.namespace(value)) else { return false };
        self.found.insert(variable, global_reference(&path, self.unresolved));
        true
    }
}

impl VisitMut for Aliases {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let is_on_window = expr.as_member().is_some_and(|member| member.prop.is_ident_with("Ext"))
            && global_path(expr, self.unresolved).is_some_and(|path| path == "window.Ext");
        if is_on_window {
            *expr = global_reference("Ext", self.unresolved);
        }
        expr.visit_mut_children_with(self);
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        call.visit_mut_children_with(self);
        let Some(callee) = call.callee.as_mut_expr().and_then(|callee| callee.as_mut_fn_expr()) else { return };
        let params = &mut callee.function.params;
        for index in (0..params.len().min(call.args.len())).rev() {
            if self.adopt(&params[index].pat, &call.args[index].expr) {
                params.remove(index);
                call.args.remove(index);
            }
        }
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.visit_mut_children_with(self);
        for var in statements.iter().filter_map(|statement| statement.as_decl()?.as_var()) {
            for (name, value) in var.decls.iter().filter_map(|each| Some((&each.name, each.init.as_ref()?))) {
                self.adopt(name, value);
            }
        }
        if !self.found.is_empty() {
            remove_declarations(statements, |id| self.found.contains_key(id));
        }
    }
}
