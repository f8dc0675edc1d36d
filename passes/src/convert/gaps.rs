//! Finds what converts to valid code that the runtime will not act on: xtypes, aliases, configs and overridden methods.

use swc_common::Spanned;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::Context;
use crate::Code;
use crate::ast::*;
use crate::ext::{Creation, DIRECTIVES, Definition, alias_in};

pub fn find(cx: &Context, script: &Script) {
    script.visit_with(&mut Gaps { cx });
}

struct Gaps<'a> {
    cx: &'a Context<'a>,
}

impl Gaps<'_> {
    /// Checks the members given to a class, or to one instance of it.
    fn check_members(&self, class: &str, props: &[PropOrSpread]) {
        let cx = self.cx;
        let heritage = cx.heritage(class);
        let Some(export) = cx.library.export_of(&heritage.base) else { return };
        let framework = cx.library.framework;
        let base = framework.class(&heritage.base).map_or(&*heritage.base, |class| class.name);
        for (prop, name) in props.iter().filter_map(|prop| Some((prop, prop_name(prop)?))) {
            if let ("config" | "privates", Some(Expr::Object(block))) = (name, prop_value(prop)) {
                self.check_members(class, &block.props);
            }
            if DIRECTIVES.contains(&name)
                || matches!(name, "constructor" | "type" | "xclass")
                || cx.library.has_member(export, name)
            {
                continue;
            }
            let is_method = prop_function(prop).is_some() && framework.has_method(base, name);
            let hooked = name.strip_prefix("apply").or(name.strip_prefix("update")).map(lower_first);
            if is_method && !hooked.is_some_and(|config| cx.library.has_member(export, &config)) {
                let message = format!("Ext calls `{name}` on a `{base}`, and the runtime does not");
                cx.report(Code::GapOverride, prop.span(), &format!("{base}#{name}"), message);
            } else if framework.has_config(base, name) && !is_method && !heritage.configs.contains(name) {
                let message = format!("the config `{name}` of `{base}` has no effect");
                cx.report(Code::GapConfig, prop.span(), &format!("{base}.{name}"), message);
            }
        }
    }

    fn check_alias(&self, key: &str, value: &Expr, config: &ObjectLit) {
        let cx = self.cx;
        let Some((alias, name)) = alias_in(key, value) else { return };
        if cx.class(&alias).is_some() || cx.library.export_of(&alias).is_some() {
            let own = if matches!(key, "xtype" | "ptype" | "ftype") { Some(config) } else { value.as_object() };
            return own.into_iter().for_each(|own| self.check_members(&alias, &own.props));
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
        let unresolved = self.cx.session.unresolved;
        if let Some((definition, body)) =
            Definition::of_call(call, unresolved).and_then(|each| Some((each, each.body?)))
        {
            if let Some(class) = definition.class_name("extend").or(definition.class_name("override")) {
                self.check_members(&class, &body.props);
            }
            let is_view = definition
                .class_name("extend")
                .is_some_and(|parent| self.cx.library.is_component(&self.cx.heritage(&parent).base));
            return self.visit_config(body, |key| !key.ends_with("type") && (is_view || key != "defaultType"));
        }
        if callee_path(call, unresolved).as_deref() == Some("Ext.override")
            && let Some(class) = argument_at(&call.args, 0).and_then(|class| self.cx.global_path(class))
            && let Some(Expr::Object(members)) = argument_at(&call.args, 1)
        {
            self.check_members(&class, &members.props);
        }
        call.visit_children_with(self);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        if let Some(Creation { class, config: Some(Expr::Object(config)) }) =
            Creation::of(expr, self.cx.session.unresolved)
        {
            self.check_members(&class, &config.props);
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
