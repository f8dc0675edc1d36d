//! Constructors for compound expressions. The fixer adds the parentheses that they need.

use swc_common::DUMMY_SP;
use swc_ecma_ast::*;

pub fn binary(left: Expr, op: BinaryOp, right: Expr) -> Expr {
    Expr::Bin(BinExpr { span: DUMMY_SP, op, left: Box::new(left), right: Box::new(right) })
}

/// `test ? yes : no`
pub fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
    Expr::Cond(CondExpr { span: DUMMY_SP, test: Box::new(test), cons: Box::new(yes), alt: Box::new(no) })
}

/// `(params) => result`
pub fn arrow_to(params: Vec<Pat>, result: Expr) -> Expr {
    super::arrow(params, ArrowFunctionBody::Expr(Box::new(result)))
}

/// `object?.name`
pub fn optional_member(object: Expr, name: &str) -> Expr {
    let prop = MemberProp::Ident(IdentName::new(name.into(), DUMMY_SP));
    let base = Box::new(OptChainBase::Member(MemberExpr { span: DUMMY_SP, obj: Box::new(object), prop }));
    Expr::OptChain(OptChainExpr { span: DUMMY_SP, optional: true, base })
}
