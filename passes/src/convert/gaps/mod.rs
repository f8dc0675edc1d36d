//! Finds what converts to valid code that the runtime will not act on: xtypes, aliases, configs and methods.

mod calls;
mod members;
mod page;
mod parts;

use swc_common::Spanned;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::Context;
use crate::ast::*;
use crate::ext::{Creation, Definition, alias_in};

pub fn find(cx: &Context, script: &Script) {
    script.visit_with(&mut Gaps { cx });
    calls::check(cx, script);
    page::check(cx, script);
}

struct Gaps<'a> {
    cx: &'a Context<'a>,
}

impl Gaps<'_> {
    fn check_alias(&self, key: &str, value: &Expr, config: &ObjectLit) {
        let cx = self.cx;
        let Some((alias, name)) = alias_in(key, value) else { return };
        if cx.class(&alias).is_some() || cx.library.export_of(&alias).is_some() {
            let own = if matches!(key, "xtype" | "ptype" | "ftype") { Some(config) } else { value.as_object() };
            return own.into_iter().for_each(|own| members::check(cx, &alias, own));
        }
        if cx.is_registered_late(&alias) {
            return;
        }
        if let Some(xtype) = alias.strip_prefix("widget.") {
            cx.report_missing_class(&alias, name.span());
            let keys = config.props.iter().filter_map(prop_name).filter(|key| *key != "xtype").map(str::to_owned);
            cx.unconverted_xtypes.borrow_mut().push((xtype.to_owned(), keys.collect()));
        } else if cx.library.framework.class(&alias).is_some() || key == "ptype" {
            // Other keys, such as `layout` or `controller`, are also common in plain data.
            cx.report_missing_class(&alias, name.span());
        }
    }

    fn visit_config(&mut self, config: &ObjectLit, names_alias: impl Fn(&str) -> bool) {
        key_values(config)
            .filter(|(key, _)| names_alias(key))
            .for_each(|(key, value)| self.check_alias(key, value, config));
        config.props.visit_with(self);
    }
}

impl Visit for Gaps<'_> {
    fn visit_call_expr(&mut self, call: &CallExpr) {
        let (cx, unresolved) = (self.cx, self.cx.session.unresolved);
        if let Some(definition) = Definition::of_call(call, unresolved)
            && let Some(body) = definition.body
        {
            let parent = definition.class_name("extend");
            if let Some(class) = parent.clone().or(definition.class_name("override")) {
                members::check_definition(cx, &class, body);
            }
            let is_view = parent.is_some_and(|parent| cx.library.is_component(&cx.heritage(&parent).base));
            return self.visit_config(body, |key| !key.ends_with("type") && (is_view || key != "defaultType"));
        }
        if callee_path(call, unresolved).as_deref() == Some("Ext.override")
            && let Some(class) = argument_at(&call.args, 0).and_then(|class| cx.global_path(class))
            && let Some(Expr::Object(patch)) = argument_at(&call.args, 1)
        {
            members::check(cx, &class, patch);
        }
        call.visit_children_with(self);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        if let Some(Creation { class, config: Some(Expr::Object(config)) }) =
            Creation::of(expr, self.cx.session.unresolved)
        {
            members::check(self.cx, &class, config);
        }
        expr.visit_children_with(self);
    }

    fn visit_key_value_prop(&mut self, prop: &KeyValueProp) {
        // Ext reads no `xtype` in these, though applications write one.
        let ignores_xtype = matches!(key_name(&prop.key), Some("overflowHandler" | "selModel" | "store" | "viewModel"));
        match prop.value.as_object().filter(|_| ignores_xtype) {
            Some(config) => self.visit_config(config, |key| key != "xtype"),
            None => prop.visit_children_with(self),
        }
    }

    fn visit_object_lit(&mut self, config: &ObjectLit) {
        self.visit_config(config, |_| true);
    }
}
