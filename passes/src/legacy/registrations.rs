//! `Ext.reg('a', A)` becomes an `xtype` in the definition of `A`, and `Ext.preg` an `alias`. So do the entries that
//! code adds to Ext's tables of column types and layouts.

use swc_common::comments::Comments;
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;

use super::paths::{invocation, path_expr, path_of};
use super::statements::{binding, bound_value_mut};
use crate::ast::{
    array, as_string, binary, call, entries_of, member_name, placed, prop_name, property, string, value_of_mut,
};

/// The family of the alias that `expr` registers, its name and its class.
fn registration(expr: &Expr) -> Option<(&'static str, Expr, &Expr)> {
    if let Expr::Assign(AssignExpr { op: AssignOp::Assign, left, right, .. }) = expr {
        let entry = left.as_simple()?.as_member()?;
        let family = match path_of(&entry.obj)?.as_str() {
            "Ext.grid.Column.types" => "widget",
            "Ext.Container.LAYOUTS" => "layout",
            _ => return None,
        };
        return Some((family, string(member_name(&entry.prop)?), right));
    }
    let (callee, [name, class]) = invocation(expr)? else { return None };
    let family = match callee.as_str() {
        "Ext.reg" | "Ext.ComponentMgr.registerType" => "widget",
        "Ext.preg" | "Ext.ComponentMgr.registerPlugin" => "plugin",
        _ => return None,
    };
    Some((family, (*name.expr).clone(), &class.expr))
}

/// Moves the registration that `stmt` makes into the class's definition, if that is among the `earlier` statements.
pub fn merge(stmt: &Stmt, earlier: &mut [Stmt], comments: &dyn Comments) -> bool {
    let mut attempt = || {
        let (family, name, class) = registration(&stmt.as_expr()?.expr)?;
        let (name, class) = (as_string(&name)?, path_of(class)?);
        let home = earlier
            .iter_mut()
            .rfind(|stmt| defined_name(stmt).or(binding(stmt).map(|it| it.0)).as_ref() == Some(&class))?;
        defined_name(home)?;
        let start = home.span_lo();
        let definition = if binding(home).is_some() { bound_value_mut(home)? } else { &mut *home.as_mut_expr()?.expr };
        let body = definition.as_mut_call()?.args.get_mut(1)?.expr.as_mut_object()?;
        match family {
            "widget" => add_entry(body, "xtype", name),
            _ => add_entry(body, "alias", &format!("{family}.{name}")),
        }
        comments.move_leading(stmt.span_lo(), start);
        Some(())
    };
    attempt().is_some()
}

fn defined_name(stmt: &Stmt) -> Option<String> {
    let (variable, value) = match binding(stmt) {
        Some((variable, value)) => (Some(variable), value),
        None => (None, &*stmt.as_expr()?.expr),
    };
    let (_, arguments) = invocation(value).filter(|(callee, _)| callee == "Ext.define")?;
    variable.or_else(|| as_string(&arguments.first()?.expr).map(str::to_owned))
}

/// The name registered last is the one that `getXType` returns, so it goes first.
fn add_entry(body: &mut ObjectLit, key: &str, name: &str) {
    match value_of_mut(body, key) {
        Some(known) => {
            *known = array(std::iter::once(string(name)).chain(entries_of(&known.take()).into_iter().cloned()))
        }
        None => {
            let after_parent = usize::from(body.props.first().and_then(prop_name) == Some("extend"));
            body.props.insert(after_parent, property(key, string(name)));
        }
    }
}

/// Any other registration becomes `Ext.ClassManager.setAlias(A, 'widget.a')`.
pub fn lower_in_place(expr: &mut Expr) {
    let Some((family, name, class)) = registration(expr) else { return };
    let alias = match as_string(&name) {
        Some(name) => string(&format!("{family}.{name}")),
        None => binary(string(&format!("{family}.")), BinaryOp::Add, name),
    };
    let span = expr.span();
    *expr = placed(call(path_expr("Ext.ClassManager.setAlias", DUMMY_SP), [class.clone(), alias]), span);
}
