//! Compiles the attributes of `<tpl>`, which Ext evaluates under `with (values)` and in a `try`.
//!
//! `count > 1` becomes `values.count > 1`, since a missing `count` makes both false. `!count` can't: Ext finds it
//! false too, because the lookup throws. Such conditions go through the runtime's `withValues`.

use swc_atoms::Atom;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::code::{self, Summary};
use super::frame::{Frame, VARIABLES, fresh};
use super::parse::is_word;
use crate::ast::{
    arrow_to, binary, call, conditional, expand_shorthand, ident, member, optional_member, runtime, string,
};

/// Globals that no data is expected to hide.
const STANDARD_GLOBALS: [&str; 19] = [
    "Array",
    "Boolean",
    "Date",
    "Ext",
    "Infinity",
    "JSON",
    "Math",
    "NaN",
    "Number",
    "Object",
    "RegExp",
    "String",
    "encodeURIComponent",
    "isFinite",
    "isNaN",
    "parseFloat",
    "parseInt",
    "undefined",
    "window",
];

/// Whether only the truth of the result matters, or the value itself.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Test,
    Value,
}

pub fn compile(text: &str, usage: Use, frame: &Frame, is_global: &dyn Fn(&str) -> bool) -> Option<Expr> {
    match text {
        "." => return Some(frame.values.clone().into()),
        ".." => return Some(frame.parent.clone().into()),
        "#" => return Some(frame.xindex.clone()),
        "$" => return Some(frame.xkey.clone()),
        _ if text.chars().all(|c| is_word(c) || c == '$') => return Some(member(frame.values.clone(), text)),
        _ => {}
    }
    let mut expr = code::expression(text)?;
    let summary = Summary::of(&expr);
    if summary.has_function || !summary.written.is_empty() {
        return None;
    }
    let names = Names { is_global };
    let is_plain =
        names.is_total(&expr) || names.is_path(&expr) || (usage == Use::Test && names.is_false_when_missing(&expr));
    let scope = if is_plain { frame.values.clone() } else { fresh("scope") };
    let mut qualifier = Qualifier { names, values: &frame.values, scope: &scope, has_fields: false };
    expr.visit_mut_with(&mut qualifier);
    if is_plain {
        expr.visit_mut_with(&mut PathGuard);
    }
    let (has_fields, expr) = (qualifier.has_fields, frame.bind(expr)?);
    Some(match (is_plain, has_fields) {
        (true, _) => expr,
        (false, true) => call(runtime("withValues"), [frame.values.clone().into(), arrow_to(vec![scope.into()], expr)]),
        (false, false) => call(runtime("attempt"), [arrow_to(Vec::new(), expr)]),
    })
}

#[derive(Clone, Copy)]
struct Names<'a> {
    is_global: &'a dyn Fn(&str) -> bool,
}

impl Names<'_> {
    fn is_given(name: &str) -> bool {
        (VARIABLES.contains(&name) && name != "fm") || STANDARD_GLOBALS.contains(&name)
    }

    /// The name, if `expr` is one that only the data can supply.
    fn field<'e>(&self, expr: &'e Expr) -> Option<&'e Atom> {
        let name = &expr.unwrap_parens().as_ident()?.sym;
        (!Self::is_given(name) && !(self.is_global)(name)).then_some(name)
    }

    /// Whether `expr` can't throw.
    fn is_total(&self, expr: &Expr) -> bool {
        match expr.unwrap_parens() {
            Expr::Lit(_) | Expr::This(_) => true,
            Expr::Ident(_) => self.field(expr).is_none(),
            Expr::Member(MemberExpr { obj, prop: MemberProp::Ident(_), .. }) => obj.is_this() || is_data(obj),
            Expr::Unary(unary) => (unary.op == UnaryOp::TypeOf && unary.arg.is_ident()) || self.is_total(&unary.arg),
            Expr::Bin(BinExpr { op: BinaryOp::In | BinaryOp::InstanceOf, .. }) => false,
            Expr::Bin(binary) => self.is_total(&binary.left) && self.is_total(&binary.right),
            _ => false,
        }
    }

    /// Whether reading a missing field as `undefined` makes `expr` false, as throwing does.
    fn is_false_when_missing(&self, expr: &Expr) -> bool {
        let holds = |operand: &Expr| self.is_total(operand) || self.is_false_when_missing(operand);
        match expr.unwrap_parens() {
            Expr::Bin(BinExpr { op: BinaryOp::LogicalAnd, left, right, .. }) => holds(left) && holds(right),
            Expr::Bin(BinExpr { op: BinaryOp::LogicalOr, left, right, .. }) if self.is_total(left) => holds(right),
            _ => self.tested_path(expr).is_some(),
        }
    }

    /// Whether `expr` is a field, or a chain of names that starts in the data.
    fn is_path(&self, expr: &Expr) -> bool {
        match expr.unwrap_parens() {
            Expr::Member(MemberExpr { obj, prop: MemberProp::Ident(_), .. }) => is_data(obj) || self.is_path(obj),
            _ => self.field(expr).is_some(),
        }
    }

    /// The one path that `expr` tests, where the test fails for `undefined`.
    fn tested_path<'e>(&self, expr: &'e Expr) -> Option<&'e Expr> {
        let path = match expr.unwrap_parens() {
            Expr::Bin(BinExpr { op, left, right, .. }) => match op {
                BinaryOp::LogicalOr => self.tested_path(left).filter(|&path| self.tested_path(right) == Some(path))?,
                BinaryOp::Lt | BinaryOp::LtEq | BinaryOp::Gt | BinaryOp::GtEq if self.is_total(right) => left,
                BinaryOp::EqEq | BinaryOp::EqEqEq if right.is_lit() && !right.is_null() => left,
                _ => return None,
            },
            other => other,
        };
        self.is_path(path).then_some(path)
    }
}

fn is_data(expr: &Expr) -> bool {
    expr.is_ident_ref_to("values") || expr.is_ident_ref_to("parent")
}

/// Makes `a.b.c` into `a.b?.c`, which is `undefined` where the other throws.
struct PathGuard;

impl VisitMut for PathGuard {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        if let Expr::Member(MemberExpr { obj, prop: MemberProp::Ident(name), .. }) = expr
            && matches!(**obj, Expr::Member(_) | Expr::OptChain(_))
        {
            *expr = optional_member(*obj.take(), &name.sym);
        }
    }
}

/// Says of each bare name where it is read from.
struct Qualifier<'a> {
    names: Names<'a>,
    values: &'a Ident,
    scope: &'a Ident,
    has_fields: bool,
}

impl VisitMut for Qualifier<'_> {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Unary(UnaryExpr { op: UnaryOp::TypeOf, arg, .. }) if let Some(name) = self.names.field(arg) => {
                **arg = member(self.values.clone(), name);
            }
            // A class's name must stay whole for its import to be found.
            Expr::Member(MemberExpr { obj, prop, .. })
                if obj.as_ident().is_some_and(|root| root.sym.starts_with(char::is_uppercase))
                    && self.names.field(obj).is_none() =>
            {
                prop.visit_mut_with(self);
            }
            Expr::Ident(name) if Names::is_given(&name.sym) => {}
            Expr::Ident(name) if (self.names.is_global)(&name.sym) => {
                let is_hidden =
                    binary(string(&name.sym), BinaryOp::In, call(ident("Object"), [self.values.clone().into()]));
                *expr = conditional(is_hidden, member(self.values.clone(), &name.sym), name.clone().into());
            }
            Expr::Ident(name) => {
                self.has_fields = true;
                *expr = member(self.scope.clone(), &name.sym);
            }
            _ => expr.visit_mut_children_with(self),
        }
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        expand_shorthand(prop);
        prop.visit_mut_children_with(self);
    }
}
