//! The configs and methods that are given to a class, or to one instance of it, and that only Ext acts on.

use swc_common::Spanned;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::parts;
use crate::Code;
use crate::ast::*;
use crate::convert::Context;
use crate::ext::DIRECTIVES;

/// Also checks the parts whose class follows from their place, such as the buttons of a `tbar`.
pub fn check(cx: &Context, class: &str, config: &ObjectLit) {
    check_own(cx, class, config);
    parts::check(cx, class, config, false);
}

/// Takes a class body together with what its setup methods assign.
pub fn check_definition(cx: &Context, parent: &str, body: &ObjectLit) {
    let mut config = body.clone();
    for (name, prop) in named_props(&body.props) {
        if let ("constructor" | "initComponent", Some(method)) = (name, prop_function(prop)) {
            let given = method.params.first().and_then(|param| param.pat.as_ident()).map(|name| name.to_id());
            method.visit_children_with(&mut Assigned {
                receiver: Receiver::of(method),
                given,
                props: &mut config.props,
            });
        }
    }
    check(cx, parent, &config);
}

pub fn check_own(cx: &Context, class: &str, config: &ObjectLit) {
    let heritage = cx.heritage(class);
    let Some(export) = cx.library.export_of(&heritage.base) else { return };
    let framework = cx.library.framework;
    let base = framework.primary_name(&heritage.base);
    for (name, prop) in named_props(&config.props) {
        if let ("config" | "privates", Some(Expr::Object(block))) = (name, prop_value(prop)) {
            check(cx, class, block);
        }
        let describes_class = DIRECTIVES.contains(&name) || matches!(name, "constructor" | "type" | "xclass");
        if describes_class || cx.library.heeds(export, name) {
            continue;
        }
        let is_method = prop_function(prop).is_some() && framework.has_method(base, name);
        let hooked = name.strip_prefix("apply").or(name.strip_prefix("update")).map(lower_first);
        if is_method && !hooked.is_some_and(|config| cx.library.has_member(export, &config)) {
            let message = format!("Ext calls the method `{name}` of `{base}`, and the runtime does not");
            cx.report(Code::GapOverride, prop.span(), &format!("{base}#{name}"), message);
        } else if framework.has_config(base, name) && !is_method && !heritage.configs.contains(name) {
            let message = format!("the config `{name}` of `{base}` has no effect");
            cx.report(Code::GapConfig, prop.span(), &format!("{base}.{name}"), message);
        }
    }
}

/// Gathers `this.name = value` and `Ext.apply(this, { name: value })`, and the same for a constructor's config.
struct Assigned<'a> {
    receiver: Receiver,
    given: Option<Id>,
    props: &'a mut Vec<PropOrSpread>,
}

impl Assigned<'_> {
    fn is_target(&self, expr: &Expr) -> bool {
        self.receiver.is(expr) || expr.as_ident().is_some_and(|name| Some(name.to_id()) == self.given)
    }
}

impl Visit for Assigned<'_> {
    fn visit_function(&mut self, _: &Function) {}

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        if let Some(target) = assigned_member(assignment).filter(|target| self.is_target(&target.obj))
            && let Some(name) = member_name(&target.prop)
        {
            self.props.push(property_at(key(name, target.span), (*assignment.right).clone()));
        }
        assignment.visit_children_with(self);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        if matches!(method_call(call), Some((_, "apply" | "applyIf" | "assign")))
            && let [target, sources @ ..] = &call.args[..]
            && self.is_target(&target.expr)
        {
            self.props.extend(
                sources.iter().filter_map(|source| source.expr.as_object()).flat_map(|source| source.props.clone()),
            );
        }
        call.visit_children_with(self);
    }
}
