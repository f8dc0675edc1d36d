//! Reads the statements that name a value.

use swc_common::Spanned;
use swc_ecma_ast::*;

use super::paths::{mentions_at_once, target_path};
use crate::ast::statement;

/// The name and the value of `name = value` or `var name = value`.
pub fn binding(stmt: &Stmt) -> Option<(String, &Expr)> {
    match stmt {
        Stmt::Expr(stmt) => {
            let assign = stmt.expr.as_assign().filter(|assign| assign.op == AssignOp::Assign)?;
            Some((target_path(&assign.left)?, &assign.right))
        }
        Stmt::Decl(Decl::Var(declaration)) => {
            let [only] = &declaration.decls[..] else { return None };
            Some((only.name.as_ident()?.sym.to_string(), only.init.as_ref()?))
        }
        _ => None,
    }
}

pub fn bound_value_mut(stmt: &mut Stmt) -> Option<&mut Expr> {
    match stmt {
        Stmt::Expr(stmt) => Some(&mut stmt.expr.as_mut_assign()?.right),
        Stmt::Decl(Decl::Var(declaration)) => declaration.decls.first_mut()?.init.as_deref_mut(),
        _ => None,
    }
}

/// The name of the function that a statement declares or assigns.
pub fn function_name(stmt: &Stmt) -> Option<String> {
    match stmt {
        Stmt::Decl(Decl::Fn(declaration)) => Some(declaration.ident.sym.to_string()),
        _ => binding(stmt).filter(|(_, value)| value.is_fn_expr()).map(|(name, _)| name),
    }
}

/// Gives each class of `a = Ext.extend(…), b = …` a statement of its own, as minified code needs.
pub fn separate(stmt: Stmt) -> Vec<Stmt> {
    let has_class = |stmt: &Stmt| mentions_at_once(stmt, |path| matches!(path, "Ext.extend" | "Ext.reg"));
    match stmt {
        Stmt::Expr(ExprStmt { ref expr, .. })
            if let Expr::Seq(sequence) = &**expr
                && has_class(&stmt) =>
        {
            sequence.exprs.iter().map(|expr| statement((**expr).clone(), expr.span())).collect()
        }
        Stmt::Decl(Decl::Var(ref whole)) if whole.decls.len() > 1 && has_class(&stmt) => {
            let part = |(index, declarator): (usize, &VarDeclarator)| {
                let span = if index == 0 { declarator.span.with_lo(whole.span.lo) } else { declarator.span };
                VarDecl { span, kind: whole.kind, decls: vec![declarator.clone()], ..Default::default() }.into()
            };
            whole.decls.iter().enumerate().map(part).collect()
        }
        other => vec![other],
    }
}
