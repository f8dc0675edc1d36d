//! Recognizes code that creates an instance of a class that it names.

use swc_common::SyntaxContext;
use swc_ecma_ast::{CallExpr, Expr, Id, VarDeclarator};

use crate::ast::{Writes, argument_at, as_string, callee_path, global_path};

pub struct Creation<'a> {
    /// A class name or an alias.
    pub class: String,
    pub config: Option<&'a Expr>,
}

impl<'a> Creation<'a> {
    /// `new A(config)`, or a call that [`Creation::of_call`] knows.
    pub fn of(expr: &'a Expr, unresolved: SyntaxContext) -> Option<Self> {
        match expr {
            Expr::New(new) => Some(Creation {
                class: global_path(&new.callee, unresolved)?,
                config: new.args.as_deref().and_then(|args| argument_at(args, 0)),
            }),
            _ => Self::of_call(expr.as_call()?, unresolved),
        }
    }

    /// The variable and the class of `var a = new A()`, unless other code could put something else there.
    pub fn held_by(declarator: &'a VarDeclarator, writes: &Writes, unresolved: SyntaxContext) -> Option<(Id, String)> {
        let variable =
            Some(declarator.name.as_ident()?.to_id()).filter(|id| writes.count(id) == 1 && id.1 != unresolved)?;
        Some((variable, Self::of(declarator.init.as_ref()?, unresolved)?.class))
    }

    /// `Ext.create('A', config)`, `Ext.widget('a', config)` and their synonyms.
    pub fn of_call(call: &'a CallExpr, unresolved: SyntaxContext) -> Option<Self> {
        let name = as_string(argument_at(&call.args, 0)?)?;
        let class = match &*callee_path(call, unresolved)? {
            "Ext.create" | "Ext.createByAlias" => name.to_owned(),
            "Ext.widget" | "Ext.createWidget" => format!("widget.{name}"),
            _ => return None,
        };
        Some(Creation { class, config: argument_at(&call.args, 1) })
    }
}
