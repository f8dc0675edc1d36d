//! Recognizes `Ext.define(name, body)`.

use swc_common::SyntaxContext;
use swc_ecma_ast::{CallExpr, Expr, ObjectLit, Stmt};

use crate::ast::{argument_at, as_string, callee_path, entries_of, global_path, value_of};

/// Keys of a class body that describe the class rather than add a member.
pub const DIRECTIVES: &[&str] = &[
    "alias",
    "alternateClassName",
    "cachedConfig",
    "compatibility",
    "config",
    "eventedConfig",
    "extend",
    "inheritableStatics",
    "mixins",
    "override",
    "platformConfig",
    "privates",
    "requires",
    "singleton",
    "statics",
    "uses",
    "xtype",
];

#[derive(Clone, Copy)]
pub struct Definition<'a> {
    /// `None` for an anonymous class, or one whose name is computed.
    pub name: Option<&'a str>,
    /// `None` where the body is computed.
    pub body: Option<&'a ObjectLit>,
    unresolved: SyntaxContext,
}

impl<'a> Definition<'a> {
    pub fn of_call(call: &'a CallExpr, unresolved: SyntaxContext) -> Option<Self> {
        (callee_path(call, unresolved)? == "Ext.define").then(|| Definition {
            name: argument_at(&call.args, 0).and_then(as_string),
            body: argument_at(&call.args, 1).and_then(Expr::as_object),
            unresolved,
        })
    }

    pub fn of_body(body: &'a ObjectLit, unresolved: SyntaxContext) -> Self {
        Definition { name: None, body: Some(body), unresolved }
    }

    pub fn of_statement(statement: &'a Stmt, unresolved: SyntaxContext) -> Option<Self> {
        Self::of_call(statement.as_expr()?.expr.as_call()?, unresolved)
    }

    pub fn value(&self, key: &str) -> Option<&'a Expr> {
        value_of(self.body?, key)
    }

    /// The classes that a key names, as strings or as dotted references.
    pub fn class_names(&self, key: &str) -> Vec<String> {
        let entries = self.value(key).map(entries_of).unwrap_or_default();
        entries.into_iter().filter_map(|entry| class_name_in(entry, self.unresolved)).collect()
    }

    pub fn class_name(&self, key: &str) -> Option<String> {
        class_name_in(self.value(key)?, self.unresolved)
    }
}

pub fn class_name_in(expr: &Expr, unresolved: SyntaxContext) -> Option<String> {
    as_string(expr).map(str::to_owned).or_else(|| global_path(expr, unresolved))
}
