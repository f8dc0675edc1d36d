//! Constructors for the nodes that passes emit. The fixer adds the parentheses that they need.

use swc_common::{DUMMY_SP, Span, SyntaxContext};
use swc_ecma_ast::*;

use super::is_identifier_name;

/// Starts the name of an identifier that stands for an import until the module's names are settled.
pub const PLACEHOLDER: &str = "$e2r$";

/// An export of the runtime. The import is added when the module is assembled.
pub fn runtime(export: &str) -> Ident {
    ident(&format!("{PLACEHOLDER}runtime${export}"))
}

/// An export of React, imported like [`runtime`].
pub fn react(export: &str) -> Ident {
    ident(&format!("{PLACEHOLDER}react${export}"))
}

/// An export of Blueprint's core package, imported like [`runtime`].
pub fn blueprint(export: &str) -> Ident {
    ident(&format!("{PLACEHOLDER}blueprint${export}"))
}

pub fn ident(name: &str) -> Ident {
    Ident::new_no_ctxt(name.into(), DUMMY_SP)
}

pub fn str_lit(value: &str) -> Str {
    Str { span: DUMMY_SP, value: value.into(), raw: None }
}

pub fn string(value: &str) -> Expr {
    Expr::Lit(Lit::Str(str_lit(value)))
}

pub fn number(value: f64) -> Expr {
    Expr::Lit(Lit::Num(Number { span: DUMMY_SP, value, raw: None }))
}

pub fn null() -> Expr {
    Expr::Lit(Lit::Null(Null { span: DUMMY_SP }))
}

pub fn this() -> Expr {
    Expr::This(ThisExpr { span: DUMMY_SP })
}

/// `object.name`, or `object['name']` where the name needs it.
pub fn member(object: impl Into<Expr>, name: &str) -> Expr {
    let prop = if is_identifier_name(name) {
        MemberProp::Ident(IdentName::new(name.into(), DUMMY_SP))
    } else {
        MemberProp::Computed(ComputedPropName { span: DUMMY_SP, expr: Box::new(string(name)) })
    };
    Expr::Member(MemberExpr { span: DUMMY_SP, obj: Box::new(object.into()), prop })
}

/// `object.a.b`
pub fn members<S: AsRef<str>>(object: impl Into<Expr>, names: impl IntoIterator<Item = S>) -> Expr {
    names.into_iter().fold(object.into(), |object, name| member(object, name.as_ref()))
}

pub fn argument(expr: Expr) -> ExprOrSpread {
    ExprOrSpread { spread: None, expr: Box::new(expr) }
}

pub fn call(callee: impl Into<Expr>, args: impl IntoIterator<Item = Expr>) -> Expr {
    call_with(callee, args.into_iter().map(argument).collect())
}

pub fn call_with(callee: impl Into<Expr>, args: Vec<ExprOrSpread>) -> Expr {
    Expr::Call(CallExpr { callee: Callee::Expr(Box::new(callee.into())), args, ..Default::default() })
}

pub fn array(items: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Array(ArrayLit { span: DUMMY_SP, elems: items.into_iter().map(|item| Some(argument(item))).collect() })
}

pub fn object(props: Vec<PropOrSpread>) -> Expr {
    Expr::Object(ObjectLit { span: DUMMY_SP, props })
}

pub fn key(name: &str, span: Span) -> PropName {
    if is_identifier_name(name) {
        PropName::Ident(IdentName::new(name.into(), span))
    } else {
        PropName::Str(Str { span, ..str_lit(name) })
    }
}

pub fn property(name: &str, value: Expr) -> PropOrSpread {
    property_at(key(name, DUMMY_SP), value)
}

pub fn property_at(key: PropName, value: Expr) -> PropOrSpread {
    PropOrSpread::Prop(Box::new(Prop::KeyValue(KeyValueProp { key, value: Box::new(value) })))
}

/// `target = value`. A target that is neither a name nor a member yields the value alone.
pub fn assign(target: Expr, value: Expr) -> Expr {
    match AssignTarget::try_from(Box::new(target)) {
        Ok(left) => Expr::Assign(AssignExpr { span: DUMMY_SP, op: AssignOp::Assign, left, right: Box::new(value) }),
        Err(_) => value,
    }
}

pub fn statement(expr: Expr, span: Span) -> Stmt {
    Stmt::Expr(ExprStmt { span, expr: Box::new(expr) })
}

pub fn constant(name: impl Into<Pat>, value: Expr, span: Span) -> VarDecl {
    let declarator = VarDeclarator { span: DUMMY_SP, name: name.into(), init: Some(Box::new(value)), definite: false };
    VarDecl { span, kind: VarDeclKind::Const, decls: vec![declarator], ..Default::default() }
}

pub fn returning(value: Expr) -> Stmt {
    Stmt::Return(ReturnStmt { span: DUMMY_SP, arg: Some(Box::new(value)) })
}

pub fn arrow(params: Vec<Pat>, body: ArrowFunctionBody) -> Expr {
    Expr::Arrow(ArrowExpr { params, body: Box::new(body), ..Default::default() })
}

/// The reference `a.b.c` to a global.
pub fn global_reference(path: &str, unresolved: SyntaxContext) -> Expr {
    let mut names = path.split('.');
    members(Ident::new(names.next().unwrap_or_default().into(), DUMMY_SP, unresolved), names)
}

pub fn binary(left: Expr, op: BinaryOp, right: Expr) -> Expr {
    Expr::Bin(BinExpr { span: DUMMY_SP, op, left: Box::new(left), right: Box::new(right) })
}

/// `test ? yes : no`
pub fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
    Expr::Cond(CondExpr { span: DUMMY_SP, test: Box::new(test), cons: Box::new(yes), alt: Box::new(no) })
}

/// `(params) => result`
pub fn arrow_to(params: Vec<Pat>, result: Expr) -> Expr {
    arrow(params, ArrowFunctionBody::Expr(Box::new(result)))
}

/// `object?.name`
pub fn optional_member(object: Expr, name: &str) -> Expr {
    let prop = MemberProp::Ident(IdentName::new(name.into(), DUMMY_SP));
    let base = Box::new(OptChainBase::Member(MemberExpr { span: DUMMY_SP, obj: Box::new(object), prop }));
    Expr::OptChain(OptChainExpr { span: DUMMY_SP, optional: true, base })
}

/// Gives a new expression the place of the code that it stands for, which keeps its comments and source mapping.
pub fn placed(mut expr: Expr, span: Span) -> Expr {
    expr.set_span(span);
    expr
}
