//! Questions about nodes.

use swc_common::SyntaxContext;
use swc_ecma_ast::*;

use super::PLACEHOLDER;

pub fn is_identifier_name(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next().is_some_and(Ident::is_valid_start) && chars.all(Ident::is_valid_continue)
}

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

pub fn key_name(key: &PropName) -> Option<&str> {
    match key {
        PropName::Ident(name) => Some(&name.sym),
        PropName::Str(text) => text.value.as_str(),
        _ => None,
    }
}

pub fn prop_name(prop: &PropOrSpread) -> Option<&str> {
    match &**prop.as_prop()? {
        Prop::Shorthand(name) => Some(&name.sym),
        Prop::KeyValue(KeyValueProp { key, .. })
        | Prop::Getter(GetterProp { key, .. })
        | Prop::Setter(SetterProp { key, .. })
        | Prop::Method(MethodProp { key, .. }) => key_name(key),
        Prop::Assign(_) => None,
    }
}

pub fn prop_value(prop: &PropOrSpread) -> Option<&Expr> {
    Some(&prop.as_prop()?.as_key_value()?.value)
}

pub fn prop_value_mut(prop: &mut PropOrSpread) -> Option<&mut Expr> {
    Some(&mut prop.as_mut_prop()?.as_mut_key_value()?.value)
}

/// The function of `name: function () {}` or `name() {}`.
pub fn prop_function(prop: &PropOrSpread) -> Option<&Function> {
    match &**prop.as_prop()? {
        Prop::KeyValue(entry) => Some(&entry.value.unwrap_parens().as_fn_expr()?.function),
        Prop::Method(method) => Some(&method.function),
        _ => None,
    }
}

pub fn key_values(object: &ObjectLit) -> impl DoubleEndedIterator<Item = (&str, &Expr)> {
    object.props.iter().filter_map(|prop| Some((prop_name(prop)?, prop_value(prop)?)))
}

/// The value under a key. Of duplicate keys, the last counts.
pub fn value_of<'a>(object: &'a ObjectLit, name: &str) -> Option<&'a Expr> {
    key_values(object).rfind(|(key, _)| *key == name).map(|(_, value)| value)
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

/// `a.b.c`, `a.b`, `a`
pub fn prefixes(path: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(path), |path| path.rsplit_once('.').map(|(head, _)| head))
}

pub fn root_of(path: &str) -> &str {
    path.split('.').next().unwrap_or(path)
}

pub fn upper_first(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| first.to_uppercase().chain(chars).collect()).unwrap_or_default()
}

pub fn lower_first(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| first.to_lowercase().chain(chars).collect()).unwrap_or_default()
}

/// Whether a module may declare a variable of this name.
pub fn is_variable_name(name: &str) -> bool {
    let is_reserved = name.is_reserved() || name.is_reserved_in_strict_mode(true) || name.is_reserved_in_strict_bind();
    is_identifier_name(name) && !is_reserved && name != "async"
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

/// The name of a class's one instance: `PVEUtils` gives `pveUtils`.
pub fn instance_name(class: &str) -> String {
    let capitals = class.bytes().take_while(u8::is_ascii_uppercase).count();
    let starts_word = capitals > 1 && class[capitals..].starts_with(char::is_lowercase);
    let (acronym, rest) = class.split_at(capitals - usize::from(starts_word));
    lower_first(&format!("{}{rest}", acronym.to_lowercase()))
}
