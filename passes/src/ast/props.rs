//! The properties of object literals.

use rustc_hash::FxHashSet;
use swc_common::util::take::Take;
use swc_ecma_ast::*;

use super::null;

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

/// Whether it is a getter or a setter.
pub fn is_accessor(prop: &PropOrSpread) -> bool {
    prop.as_prop().is_some_and(|prop| prop.is_getter() || prop.is_setter())
}

pub fn key_values(object: &ObjectLit) -> impl DoubleEndedIterator<Item = (&str, &Expr)> {
    object.props.iter().filter_map(|prop| Some((prop_name(prop)?, prop_value(prop)?)))
}

/// The value under a key. Of duplicate keys, the last counts.
pub fn value_of<'a>(object: &'a ObjectLit, name: &str) -> Option<&'a Expr> {
    key_values(object).rfind(|(key, _)| *key == name).map(|(_, value)| value)
}

pub fn value_of_mut<'a>(object: &'a mut ObjectLit, name: &str) -> Option<&'a mut Expr> {
    object.props.iter_mut().rfind(|prop| prop_name(prop) == Some(name)).and_then(prop_value_mut)
}

/// Each property whose name is known, with that name.
pub fn named_props(props: &[PropOrSpread]) -> impl Iterator<Item = (&str, &PropOrSpread)> {
    props.iter().filter_map(|prop| Some((prop_name(prop)?, prop)))
}

pub fn take_value(prop: &mut PropOrSpread) -> Expr {
    match prop.as_mut_prop().map(|prop| &mut **prop) {
        Some(Prop::KeyValue(entry)) => *entry.value.take(),
        Some(Prop::Shorthand(name)) => name.clone().into(),
        Some(Prop::Method(method)) => FnExpr { ident: None, function: method.function.take() }.into(),
        _ => null(),
    }
}

/// `{ a }` becomes `{ a: a }`, so that the value can be replaced.
pub fn expand_shorthand(prop: &mut Prop) {
    if let Prop::Shorthand(name) = prop {
        let key = PropName::Ident(name.clone().into());
        *prop = Prop::KeyValue(KeyValueProp { key, value: Box::new(name.clone().into()) });
    }
}

/// Of two properties with one name, the last counts.
pub fn without_duplicates(mut props: Vec<PropOrSpread>) -> Vec<PropOrSpread> {
    let mut seen = FxHashSet::default();
    props.reverse();
    props.retain(|prop| is_accessor(prop) || prop_name(prop).is_none_or(|name| seen.insert(name.to_owned())));
    props.reverse();
    props
}
