//! Finds how code uses template configs, which decides what they may be compiled into.

use std::collections::BTreeSet;

use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::{lower_first, member_name, method_call, prop_name};

/// The configs that components render, and whose text Ext turns into an XTemplate.
pub const RENDERED_KEYS: [&str; 4] = ["groupHeaderTpl", "itemTpl", "rowBodyTpl", "tpl"];

const TEMPLATE_METHODS: [&str; 9] = [
    "append",
    "apply",
    "applyOut",
    "applyTemplate",
    "compile",
    "insertAfter",
    "insertBefore",
    "insertFirst",
    "overwrite",
];

/// The template configs that the script may treat as a string or an array, as in `'<div>' + this.tpl`.
pub fn keys_read_as_text(script: &Script) -> Vec<String> {
    Reads::of(script).as_text.into_iter().map(str::to_owned).collect()
}

#[derive(Default)]
pub struct Reads {
    pub as_text: BTreeSet<&'static str>,
    /// The configs whose template is asked for its HTML, as in `this.tpl.apply(data)`.
    pub applied: BTreeSet<&'static str>,
    /// Whether the script reads a template's source back, as in `tpl.html`.
    pub has_source_read: bool,
}

impl Reads {
    pub fn of(script: &Script) -> Self {
        let mut reads = Self::default();
        script.visit_with(&mut reads);
        reads
    }

    fn text_use(&mut self, expr: &Expr) {
        self.as_text.extend(key_read_by(expr));
    }
}

/// The config that `x.tpl` or `x.getTpl()` reads.
fn key_read_by(expr: &Expr) -> Option<&'static str> {
    match expr.unwrap_parens() {
        Expr::Member(member) => rendered_key(member_name(&member.prop)?),
        Expr::Call(call) => rendered_key(&lower_first(method_call(call)?.1.strip_prefix("get")?)),
        _ => None,
    }
}

pub fn rendered_key(name: &str) -> Option<&'static str> {
    RENDERED_KEYS.into_iter().find(|key| *key == name)
}

fn is_named_as_template(expr: &Expr) -> bool {
    let name = match expr {
        Expr::Ident(name) => Some(name.sym.as_str()),
        Expr::Member(member) => member_name(&member.prop),
        _ => key_read_by(expr),
    };
    name.map(str::to_lowercase).is_some_and(|name| name.contains("tpl") || name.contains("template"))
}

impl Visit for Reads {
    fn visit_member_expr(&mut self, member: &MemberExpr) {
        let name = member_name(&member.prop).unwrap_or_default();
        self.has_source_read |= name == "html" && is_named_as_template(&member.obj);
        let uses = if TEMPLATE_METHODS.contains(&name) { &mut self.applied } else { &mut self.as_text };
        uses.extend(key_read_by(&member.obj));
        member.visit_children_with(self);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Bin(BinExpr { op: BinaryOp::Add, left, right, .. }) => {
                [left, right].iter().for_each(|it| self.text_use(it))
            }
            Expr::Tpl(literal) => literal.exprs.iter().for_each(|it| self.text_use(it)),
            Expr::Assign(AssignExpr { op: AssignOp::AddAssign, left, right, .. }) => {
                let target = left.as_simple().and_then(SimpleAssignTarget::as_member);
                self.as_text.extend(target.and_then(|target| rendered_key(member_name(&target.prop)?)));
                self.text_use(right);
            }
            _ => {}
        }
        expr.visit_children_with(self);
    }

    /// An argument, or an element of an array.
    fn visit_expr_or_spread(&mut self, item: &ExprOrSpread) {
        self.text_use(&item.expr);
        item.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        declarator.init.iter().for_each(|init| self.text_use(init));
        declarator.visit_children_with(self);
    }

    fn visit_prop_or_spread(&mut self, prop: &PropOrSpread) {
        let hooked = prop_name(prop).and_then(|name| name.strip_prefix("apply").or_else(|| name.strip_prefix("set")));
        self.as_text.extend(hooked.and_then(|name| rendered_key(&lower_first(name))));
        prop.visit_children_with(self);
    }
}
