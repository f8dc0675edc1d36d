//! Questions about expressions.

use swc_common::SyntaxContext;
use swc_ecma_ast::*;

use super::{PLACEHOLDER, key_values};

/// The value of a string literal, or of a template literal with no holes.
pub fn as_string(expr: &Expr) -> Option<&str> {
    match expr.unwrap_parens() {
        Expr::Lit(Lit::Str(text)) => text.value.as_str(),
        Expr::Tpl(template) if template.exprs.is_empty() => template.quasis[0].cooked.as_ref()?.as_str(),
        _ => None,
    }
}

/// The strings of a value that is one string, or an array or object of them. Other entries are skipped.
pub fn as_strings(expr: &Expr) -> Vec<&str> {
    entries_of(expr).into_iter().filter_map(as_string).collect()
}

/// The elements of an array, the values of an object, or else the expression itself.
pub fn entries_of(expr: &Expr) -> Vec<&Expr> {
    match expr.unwrap_parens() {
        Expr::Array(array) => array.elems.iter().flatten().map(|element| &*element.expr).collect(),
        Expr::Object(object) => key_values(object).map(|(_, value)| value).collect(),
        other => vec![other],
    }
}

pub fn is_true(expr: &Expr) -> bool {
    matches!(expr, Expr::Lit(Lit::Bool(Bool { value: true, .. })))
}

pub fn member_name(prop: &MemberProp) -> Option<&str> {
    match prop {
        MemberProp::Ident(name) => Some(&name.sym),
        MemberProp::Computed(computed) => as_string(&computed.expr),
        MemberProp::PrivateName(_) => None,
    }
}

/// The receiver and the name of `receiver.name(…)`.
pub fn method_call(call: &CallExpr) -> Option<(&Expr, &str)> {
    let callee = call.callee.as_expr()?.as_member()?;
    Some((&callee.obj, member_name(&callee.prop)?))
}

/// The target of `object.name = value`.
pub fn assigned_member(assignment: &AssignExpr) -> Option<&MemberExpr> {
    assignment.left.as_simple()?.as_member()
}

/// The argument at `index`, unless a spread makes positions unknown.
pub fn argument_at(args: &[ExprOrSpread], index: usize) -> Option<&Expr> {
    let plain = args.iter().take(index + 1).all(|arg| arg.spread.is_none());
    args.get(index).filter(|_| plain).map(|arg| arg.expr.unwrap_parens())
}

/// The dotted name of `a.b.c`, where no scope in the file declares `a`.
pub fn global_path(expr: &Expr, unresolved: SyntaxContext) -> Option<String> {
    match expr {
        Expr::Ident(name) if name.ctxt == unresolved && !name.sym.starts_with(PLACEHOLDER) => {
            Some(name.sym.to_string())
        }
        Expr::Member(member) => member_path(member, unresolved),
        _ => None,
    }
}

pub fn member_path(member: &MemberExpr, unresolved: SyntaxContext) -> Option<String> {
    let name = member_name(&member.prop).filter(|name| !name.contains('.'))?;
    let mut path = global_path(&member.obj, unresolved)?;
    path.push('.');
    path.push_str(name);
    Some(path)
}

pub fn callee_path(call: &CallExpr, unresolved: SyntaxContext) -> Option<String> {
    global_path(call.callee.as_expr()?, unresolved)
}
