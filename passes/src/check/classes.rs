//! Faults in how a class is written.

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::Code;
use crate::ast::*;
use crate::convert::{Context, is_parent_call};
use crate::definition::Definition;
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
                self.check_class(&outline, body);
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

    fn check_class(&self, class: &ClassOutline, body: &ObjectLit) {
        let cx = self.cx;
        let base = &cx.heritage(class.parent.as_deref().unwrap_or("Ext.Base")).base;
        let is_component = cx.library.is_component(base);
        let mut everywhere = Effects::default();
        body.visit_with(&mut everywhere);
        let is_mixin = cx.heritage(&class.name).is_mixed_in;

        for (prop, name) in body.props.iter().filter_map(|prop| Some((prop, prop_name(prop)?))) {
            let span = located([prop.span(), prop_function(prop).map_or(body.span, |method| method.span)]);
            if let Some(method) = prop_function(prop) {
                let mut effects = Effects::default();
                method.visit_with(&mut effects);
                // Another method may make the call for it, as when setup waits for a reply.
                let is_delegated =
                    everywhere.called_on_parent.contains(if name == "constructor" { "construct" } else { name });
                // A bare component has nothing of its own to render or to tear down.
                let is_bare = cx.library.export_of(base) == cx.library.export_of("Ext.Component");
                let needs_parent = LIFECYCLE.contains(&name)
                    || (!is_bare && matches!(name, "beforeDestroy" | "onDestroy" | "onRender"));
                if is_component && needs_parent && effects.parent_call.is_none() && !is_delegated && !is_mixin {
                    cx.report(Code::MissingParentCall, span, name, format!("`{name}` never calls its parent"));
                }
                let is_uncalled = !is_mixin
                    && !everywhere.called.contains(name)
                    && !cx.has_member(&cx.heritage(class.parent.as_deref().unwrap_or(base)), name);
                if name == "initComponent" && !is_component && is_uncalled && cx.library.framework.class(base).is_some()
                {
                    cx.report(
                        Code::MisplacedInitComponent,
                        span,
                        name,
                        format!("`{base}` is no component, so nothing calls `initComponent`"),
                    );
                }
                if let Some(at) = effects.assigned.get("listeners").filter(|_| name == "initComponent" && is_component)
                {
                    self.check_listeners(
                        *at,
                        effects.parent_call.as_ref().is_some_and(|before| !before.contains("listeners")),
                    );
                }
            } else if let Some(value) = prop_value(prop).filter(|_| !class.singleton) {
                let is_mutated = (value.is_array() || value.is_object()) && everywhere.mutated.contains(name);
                let is_copied = everywhere.assigned.contains_key(name) || matches!(name, "config" | "items");
                let is_store = name == "store" && is_component && (value.is_new() || value.is_call());
                if (is_mutated && !is_copied) || is_store {
                    let what = if is_store { "is one store" } else { "is changed in place, and is one object" };
                    cx.report(
                        Code::SharedState,
                        span,
                        name,
                        format!("`{name}` {what} for all instances of `{}`", class.name),
                    );
                }
            }
        }
        if is_component && !class.aliases.is_empty() && !class.singleton {
            for (id, span) in literal_id(body).into_iter().chain(everywhere.ids) {
                cx.report(Code::FixedId, span, &id, format!("every instance of `{}` uses the id `{id}`", class.name));
            }
        }
    }

    fn check_listeners(&self, assignment: Span, follows_parent: bool) {
        let message = match follows_parent {
            true => "`listeners` is set after the parent's `initComponent` has read it",
            _ if self.cx.library.dialect.is_legacy() => "Ext 2 reads `listeners` before `initComponent` sets it",
            _ => return,
        };
        self.cx.report(Code::LateListeners, assignment, "listeners", message.to_owned());
    }
}

fn literal_id(config: &ObjectLit) -> Option<(String, Span)> {
    let prop = config.props.iter().find(|prop| prop_name(prop) == Some("id"))?;
    Some((as_string(prop_value(prop)?).filter(|id| !id.is_empty())?.to_owned(), prop.span()))
}

/// What some methods do to `this`.
#[derive(Default)]
struct Effects {
    receiver: Receiver,
    /// The members that had been assigned when the parent was first called.
    parent_call: Option<BTreeSet<String>>,
    called: BTreeSet<String>,
    called_on_parent: BTreeSet<String>,
    /// Literal ids that are given to the instance or to a child.
    ids: Vec<(String, Span)>,
    assigned: BTreeMap<String, Span>,
    mutated: BTreeSet<String>,
}

impl Visit for Effects {
    fn visit_function(&mut self, function: &Function) {
        self.receiver.aliases.extend(this_aliases(statements_of(function)));
        function.visit_children_with(self);
    }

    fn visit_object_lit(&mut self, config: &ObjectLit) {
        if value_of(config, "xtype").is_some() {
            self.ids.extend(literal_id(config));
        }
        config.props.visit_with(self);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        if member.obj.as_member().is_some_and(|owner| owner.prop.is_ident_with("superclass")) {
            self.called_on_parent
                .extend(member_name(&member.prop).map(|name| name.replace("constructor", "construct")));
        }
        if member_name(&member.prop)
            .is_some_and(|name| is_parent_call(name) || matches!(name, "superclass" | "prototype" | "supr"))
        {
            self.parent_call.get_or_insert_with(|| self.assigned.keys().cloned().collect());
        }
        member.visit_children_with(self);
    }

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        if let Some(target) = assignment.left.as_simple().and_then(SimpleAssignTarget::as_member) {
            let own = member_name(&target.prop).filter(|_| self.receiver.is(&target.obj));
            self.assigned.extend(own.map(|name| (name.to_owned(), assignment.span)));
            self.mutated.extend(self.receiver.member(&target.obj).map(str::to_owned));
        }
        assignment.visit_children_with(self);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        self.called.extend(self.receiver.method(call).map(str::to_owned));
        let is_own_config = argument_at(&call.args, 0)
            .is_some_and(|target| self.receiver.is(target) || target.is_ident_ref_to("config"));
        if is_own_config && matches!(method_call(call), Some((_, "apply" | "applyIf"))) {
            self.ids.extend(argument_at(&call.args, 1).and_then(|config| literal_id(config.as_object()?)));
        }
        match (method_call(call), argument_at(&call.args, 0), argument_at(&call.args, 1)) {
            (Some((list, "push" | "pop" | "shift" | "splice" | "unshift")), ..) => {
                self.mutated.extend(self.receiver.member(list).map(str::to_owned))
            }
            (Some((_, "apply" | "applyIf")), Some(target), Some(Expr::Object(config))) if self.receiver.is(target) => {
                self.assigned
                    .extend(config.props.iter().filter_map(|prop| Some((prop_name(prop)?.to_owned(), prop.span()))));
            }
            (Some((owner, "apply")), Some(target), _) if owner.is_ident_ref_to("Ext") => {
                self.mutated.extend(self.receiver.member(target).map(str::to_owned))
            }
            _ => {}
        }
        call.visit_children_with(self);
    }
}
