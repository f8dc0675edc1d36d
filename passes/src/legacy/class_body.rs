//! Builds the `Ext.define` for the parts of an `Ext.extend`.

use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;

use super::paths::{Globals, path_expr, path_of};
use super::super_calls::to_call_parent;
use crate::ast::{assign, call, member, null, object, placed, prop_name, prop_value, property, statement, string};
use crate::ext::DIRECTIVES;

pub struct Subclass {
    /// The variable or dotted name that holds the class.
    pub name: Option<String>,
    pub parent: Expr,
    pub constructor: Option<Expr>,
    pub members: Option<Expr>,
}

/// Whether all members can stand in the body of an `Ext.define`.
pub fn fits_in_body(members: &Expr) -> bool {
    members.as_object().is_some_and(|members| !members.props.iter().any(is_reserved))
}

/// A plain member under `Ext.extend`, to which `Ext.define` gives a meaning.
fn is_reserved(prop: &PropOrSpread) -> bool {
    prop_value(prop).is_some() && prop_name(prop).is_some_and(|name| DIRECTIVES.contains(&name))
}

impl Subclass {
    /// The call that defines the class, and the statements that add the members which its body can't hold.
    pub fn define(self, globals: &Globals, span: Span) -> (Expr, Vec<Stmt>) {
        let class = || path_expr(self.name.as_deref().unwrap_or_default(), DUMMY_SP);
        let mut additions = Vec::new();
        let mut body = match self.members {
            Some(Expr::Object(members)) => members,
            computed => {
                additions.extend(computed.map(|members| call(path_expr("Ext.override", DUMMY_SP), [class(), members])));
                ObjectLit::default()
            }
        };
        for prop in body.props.extract_if(.., |prop| is_reserved(prop)) {
            let target = member(member(class(), "prototype"), prop_name(&prop).unwrap_or_default());
            additions.extend(prop_value(&prop).map(|value| assign(target, value.clone())));
        }
        if let Some(constructor) = self.constructor {
            body.props.retain(|prop| prop_name(prop) != Some("constructor"));
            body.props.insert(0, property("constructor", constructor));
        }

        let parent_path = path_of(&self.parent);
        for prop in &mut body.props {
            if let Some(method) = prop_name(prop).map(str::to_owned)
                && let Some(function) = function_of(prop)
            {
                to_call_parent(function, &method, self.name.as_deref(), parent_path.as_deref());
            }
        }
        match globals.path_of(&self.parent) {
            Some(path) if path == "Object" => {}
            Some(path) => body.props.insert(0, property("extend", placed(string(&path), self.parent.span()))),
            None => body.props.insert(0, property("extend", self.parent)),
        }

        let name = self.name.as_deref().filter(|name| globals.includes(name)).map_or_else(null, string);
        let body = if body.span.is_dummy() { object(body.props) } else { body.into() };
        let definition = placed(call(path_expr("Ext.define", DUMMY_SP), [name, body]), span);
        (definition, additions.into_iter().map(|addition| statement(addition, DUMMY_SP)).collect())
    }
}

fn function_of(prop: &mut PropOrSpread) -> Option<&mut Function> {
    match &mut **prop.as_mut_prop()? {
        Prop::KeyValue(entry) => Some(&mut entry.value.as_mut_fn_expr()?.function),
        Prop::Method(method) => Some(&mut method.function),
        _ => None,
    }
}
