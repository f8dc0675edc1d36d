//! Builds and reads JSX.

use swc_common::{DUMMY_SP, Span};
use swc_ecma_ast::*;

pub fn jsx_container(expr: Expr) -> JSXExprContainer {
    JSXExprContainer { span: DUMMY_SP, expr: JSXExpr::Expr(Box::new(expr)) }
}

/// `name={value}`, or `name="value"` for a string that JSX reads back unchanged.
pub fn jsx_attribute(name: &str, value: Expr, span: Span) -> JSXAttrOrSpread {
    let is_plain = |text: &str| {
        !text.contains(['"', '&', '\\']) && !text.contains(|c: char| c.is_control() || (c.is_whitespace() && c != ' '))
    };
    let value = match &value {
        Expr::Lit(Lit::Bool(Bool { value: true, .. })) => None,
        Expr::Lit(Lit::Str(text)) if text.value.as_str().is_some_and(is_plain) => {
            let raw = format!("\"{}\"", text.value.to_string_lossy());
            Some(JSXAttrValue::Str(Str { span: DUMMY_SP, value: text.value.clone(), raw: Some(raw.into()) }))
        }
        _ => Some(JSXAttrValue::JSXExprContainer(jsx_container(value))),
    };
    JSXAttrOrSpread::JSXAttr(JSXAttr { span, name: JSXAttrName::Ident(IdentName::new(name.into(), span)), value })
}

pub fn jsx_element(name: Ident, attrs: Vec<JSXAttrOrSpread>, children: Vec<JSXElementChild>) -> JSXElement {
    let name = JSXElementName::Ident(name);
    JSXElement {
        span: DUMMY_SP,
        closing: (!children.is_empty()).then(|| JSXClosingElement { span: DUMMY_SP, name: name.clone() }),
        opening: JSXOpeningElement { name, span: DUMMY_SP, attrs, self_closing: children.is_empty(), type_args: None },
        children,
    }
}

pub fn element_or_fragment(children: Vec<JSXElementChild>) -> Expr {
    if let [JSXElementChild::JSXElement(only)] = &children[..] {
        return Expr::JSXElement(only.clone());
    }
    let (opening, closing) = (JSXOpeningFragment { span: DUMMY_SP }, JSXClosingFragment { span: DUMMY_SP });
    Expr::JSXFragment(JSXFragment { span: DUMMY_SP, opening, children, closing })
}

pub fn as_element(child: &JSXElementChild) -> Option<&JSXElement> {
    if let JSXElementChild::JSXElement(element) = child { Some(element) } else { None }
}

pub fn attribute_name(attribute: &JSXAttrOrSpread) -> Option<&str> {
    match attribute {
        JSXAttrOrSpread::JSXAttr(JSXAttr { name: JSXAttrName::Ident(name), .. }) => Some(&name.sym),
        _ => None,
    }
}

/// The value of `name="value"`.
pub fn attribute_text(attribute: &JSXAttrOrSpread) -> Option<&str> {
    match attribute {
        JSXAttrOrSpread::JSXAttr(JSXAttr { value: Some(JSXAttrValue::Str(text)), .. }) => text.value.as_str(),
        _ => None,
    }
}
