//! Faults in how a class is written.

use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::effects::{Effects, literal_id};
use crate::Code;
use crate::ast::*;
use crate::convert::Context;
use crate::ext::Definition;
use crate::outline::{ClassOutline, describe_class};

/// Methods in which a component's parent does work that it can't go without.
const LIFECYCLE: &[&str] = &["afterRender", "constructor", "destroy", "doDestroy", "initComponent", "initEvents"];

pub fn check(cx: &Context, script: &Script) {
    script.visit_with(&mut Classes { cx });
}

fn located<const N: usize>(spans: [Span; N]) -> Span {
    spans.into_iter().find(|span| !span.lo.is_dummy()).unwrap_or_default()
}

struct Classes<'a> {
    cx: &'a Context<'a>,
}

impl Visit for Classes<'_> {
    fn visit_call_expr(&mut self, call: &CallExpr) {
        let definition = Definition::of_call(call, self.cx.session.unresolved);
        if let Some((outline, body)) = definition.and_then(|each| Some((describe_class(&each), each.body?))) {
            // A class lowered from `Ext.extend` has no name in the source.
            self.check_duplicates(&outline, located([call.args[0].span(), call.span, body.span]));
            if outline.overrides.is_none() {
                check_class(self.cx, &outline, body);
            }
        }
        call.visit_children_with(self);
    }
}

impl Classes<'_> {
    fn check_duplicates(&self, class: &ClassOutline, span: Span) {
        for key in [&class.name].into_iter().chain(&class.aliases) {
            if let Some(other) =
                self.cx.class(key).filter(|other| other.path != self.cx.path || other.name != class.name)
            {
                self.cx.report(Code::Duplicate, span, key, format!("`{key}` is also defined in {}", other.path));
                return;
            }
        }
    }
}

/// One class being checked.
struct Class<'a> {
    cx: &'a Context<'a>,
    outline: &'a ClassOutline,
    /// The nearest ancestor that the application doesn't define.
    base: &'a str,
    is_component: bool,
    is_mixin: bool,
    /// Of all its methods together.
    effects: Effects,
}

fn check_class(cx: &Context, outline: &ClassOutline, body: &ObjectLit) {
    let inherited = cx.heritage(outline.parent.as_deref().unwrap_or("Ext.Base"));
    let class = Class {
        cx,
        outline,
        base: &inherited.base,
        is_component: cx.library.is_component(&inherited.base),
        is_mixin: cx.heritage(&outline.name).is_mixed_in,
        effects: Effects::of(body),
    };
    for (name, prop) in named_props(&body.props) {
        let span = located([prop.span(), prop_function(prop).map_or(body.span, |method| method.span)]);
        match (prop_function(prop), prop_value(prop)) {
            (Some(method), _) if class.is_component => {
                let effects = Effects::of(method);
                class.check_parent_call(name, &effects, span);
                class.check_listeners(name, &effects);
            }
            (Some(_), _) if name == "initComponent" && !cx.has_member(&inherited, name) => {
                class.check_is_called(name, span)
            }
            (None, Some(value)) if !outline.singleton => class.check_shared(name, value, span),
            _ => {}
        }
    }
    if class.is_component && !outline.aliases.is_empty() && !outline.singleton {
        for (id, span) in literal_id(body).into_iter().chain(class.effects.ids) {
            cx.report(Code::FixedId, span, &id, format!("every instance of `{}` uses the id `{id}`", outline.name));
        }
    }
}

impl Class<'_> {
    fn check_parent_call(&self, name: &str, method: &Effects, span: Span) {
        let library = self.cx.library;
        // Another method may make the call for it, as when setup waits for a reply.
        let is_delegated =
            self.effects.called_on_parent.contains(if name == "constructor" { "construct" } else { name });
        // A bare component has nothing of its own to render or to tear down.
        let is_bare = library.export_of(self.base) == library.export_of("Ext.Component");
        let needs_parent =
            LIFECYCLE.contains(&name) || (!is_bare && matches!(name, "beforeDestroy" | "onDestroy" | "onRender"));
        if needs_parent && method.parent_call.is_none() && !is_delegated && !self.is_mixin {
            self.cx.report(Code::MissingParentCall, span, name, format!("`{name}` never calls its parent"));
        }
    }

    fn check_listeners(&self, name: &str, method: &Effects) {
        let Some(assignment) = method.assigned.get("listeners").filter(|_| name == "initComponent") else { return };
        let message = if method.parent_call.as_ref().is_some_and(|before| !before.contains("listeners")) {
            "`listeners` is set after the parent's `initComponent` has read it"
        } else if self.cx.library.dialect.is_legacy() {
            "Ext 2 reads `listeners` before `initComponent` sets it"
        } else {
            return;
        };
        self.cx.report(Code::LateListeners, *assignment, "listeners", message.to_owned());
    }

    fn check_is_called(&self, name: &str, span: Span) {
        let is_known = self.cx.library.framework.class(self.base).is_some();
        if is_known && !self.is_mixin && !self.effects.called.contains(name) {
            let message = format!("`{}` is no component, so nothing calls `{name}`", self.base);
            self.cx.report(Code::MisplacedInitComponent, span, name, message);
        }
    }

    fn check_shared(&self, name: &str, value: &Expr, span: Span) {
        let is_mutated = (value.is_array() || value.is_object()) && self.effects.mutated.contains(name);
        let is_copied = self.effects.assigned.contains_key(name) || matches!(name, "config" | "items");
        let is_store = name == "store" && self.is_component && (value.is_new() || value.is_call());
        if (is_mutated && !is_copied) || is_store {
            let what = if is_store { "is one store" } else { "is changed in place, and is one object" };
            let message = format!("`{name}` {what} for all instances of `{}`", self.outline.name);
            self.cx.report(Code::SharedState, span, name, message);
        }
    }
}
