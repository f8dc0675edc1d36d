//! Which views can be functions, and which controllers can move into them, going by their own code alone.

use std::collections::BTreeSet;

use swc_common::SyntaxContext;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::setup;
use crate::ast::*;
use crate::ext::{Definition, calls_parent};
use crate::outline::MERGED_CONFIGS;

/// Why a view has to stay a class, if it does.
pub fn why_class(definition: &Definition, unresolved: SyntaxContext) -> Option<String> {
    let body = definition.body?;
    for prop in &body.props {
        let Some(name) = prop_name(prop).filter(|_| !is_accessor(prop)) else {
            return Some("it has computed members".into());
        };
        let reason = match (name, prop_function(prop)) {
            ("constructor", _) => "it has a constructor".to_owned(),
            ("singleton", _) => "it is a singleton".to_owned(),
            ("mixins" | "statics" | "inheritableStatics" | "privates" | "eventedConfig" | "cachedConfig", _) => {
                format!("it has `{name}`")
            }
            ("config", _) if !prop_value(prop).and_then(Expr::as_object).is_some_and(has_plain_keys) => {
                "its `config` is computed".to_owned()
            }
            ("initComponent", Some(function))
                if setup::assembled_config(function, definition, unresolved).is_some() =>
            {
                continue;
            }
            ("initComponent", _) => "its `initComponent` does more than assemble config".to_owned(),
            ("initialize", Some(function)) if setup::parent_call_position(function).is_some() => continue,
            (_, Some(function)) if calls_parent(function) => format!("it overrides `{name}`"),
            ("handler" | "renderer", Some(_)) => format!("its `{name}` runs in another scope"),
            _ => continue,
        };
        return Some(reason);
    }
    lent_method(body).map(|name| format!("`{name}` is passed on without its scope"))
}

/// Those of the [`MERGED_CONFIGS`] that a view's `initComponent` assembles.
pub fn merged_assignments(definition: &Definition, unresolved: SyntaxContext) -> Vec<String> {
    let assembled =
        setup::init_component(definition).and_then(|method| setup::assembled_config(method, definition, unresolved));
    assembled
        .iter()
        .flatten()
        .filter_map(prop_name)
        .filter(|name| MERGED_CONFIGS.contains(name))
        .map(str::to_owned)
        .collect()
}

/// The configs that a view gives an object, but for those that never arrive as props.
pub fn replaceable_objects(definition: &Definition) -> Vec<String> {
    let is_withheld = |key| matches!(key, "bind" | "defaults" | "layout" | "listeners" | "viewModel");
    let entries = definition.body.into_iter().flat_map(key_values);
    entries.filter(|(key, value)| value.is_object() && !is_withheld(key)).map(|(key, _)| key.to_owned()).collect()
}

/// Whether a controller is only methods and values, none of which builds on a parent's.
pub fn can_fold(body: &ObjectLit) -> bool {
    let is_simple = |prop: &PropOrSpread| {
        let is_class_like =
            |name| matches!(name, "constructor" | "config" | "mixins" | "privates" | "singleton" | "statics" | "type");
        !prop_name(prop).is_some_and(is_class_like) && !prop_function(prop).is_some_and(calls_parent)
    };
    has_plain_keys(body) && body.props.iter().all(is_simple) && lent_method(body).is_none()
}

fn has_plain_keys(object: &ObjectLit) -> bool {
    object
        .props
        .iter()
        .all(|prop| prop_name(prop).is_some() && (prop_value(prop).is_some() || prop_function(prop).is_some()))
}

pub fn controller_name(definition: &Definition) -> Option<String> {
    as_string(definition.value("controller")?).map(str::to_owned)
}

/// A method that uses `this` and is handed out with no scope, so that `this` may be some other object. A closure can't
/// follow that.
fn lent_method(body: &ObjectLit) -> Option<String> {
    let uses_this =
        |prop: &&PropOrSpread| prop_function(prop).is_some_and(|method| own_uses(statements_of(method)).this);
    let mut lent =
        Lent { methods: body.props.iter().filter(uses_this).filter_map(prop_name).collect(), ..Default::default() };
    for method in body.props.iter().filter_map(prop_function) {
        lent.receiver = Receiver::of(method);
        method.visit_children_with(&mut lent);
    }
    lent.found
}

#[derive(Default)]
struct Lent<'a> {
    methods: BTreeSet<&'a str>,
    receiver: Receiver,
    has_scope: bool,
    found: Option<String>,
}

impl Lent<'_> {
    fn scoped(&mut self, has_scope: bool, walk: impl FnOnce(&mut Self)) {
        let outer = self.has_scope;
        self.has_scope |= has_scope;
        walk(self);
        self.has_scope = outer;
    }
}

impl Visit for Lent<'_> {
    fn visit_function(&mut self, function: &Function) {
        let outer = std::mem::take(&mut self.has_scope);
        function.visit_children_with(self);
        self.has_scope = outer;
    }

    fn visit_object_lit(&mut self, object: &ObjectLit) {
        let has_scope = value_of(object, "scope").is_some_and(|scope| self.receiver.is(scope));
        self.scoped(has_scope, |this| object.visit_children_with(this));
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        self.scoped(call.args.iter().any(|arg| self.receiver.is(&arg.expr)), |this| {
            if this.receiver.method(call).is_none() {
                call.callee.visit_with(this);
            }
            call.args.visit_with(this);
        });
    }

    fn visit_expr(&mut self, expr: &Expr) {
        let lent = self.receiver.member(expr).filter(|name| !self.has_scope && self.methods.contains(name));
        self.found = self.found.take().or(lent.map(str::to_owned));
        expr.visit_children_with(self);
    }
}
