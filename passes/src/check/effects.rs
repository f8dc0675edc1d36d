//! What some methods do to `this`.

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::*;
use crate::ext::is_parent_call;

#[derive(Default)]
pub struct Effects {
    receiver: Receiver,
    /// The members that had been assigned when the parent was first called.
    pub parent_call: Option<BTreeSet<String>>,
    pub called: BTreeSet<String>,
    pub called_on_parent: BTreeSet<String>,
    /// Literal ids that are given to the instance or to a child.
    pub ids: Vec<(String, Span)>,
    pub assigned: BTreeMap<String, Span>,
    pub mutated: BTreeSet<String>,
}

impl Effects {
    pub fn of(node: &impl VisitWith<Effects>) -> Effects {
        let mut effects = Effects::default();
        node.visit_with(&mut effects);
        effects
    }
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
        if let Some(target) = assigned_member(assignment) {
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

pub fn literal_id(config: &ObjectLit) -> Option<(String, Span)> {
    let prop = config.props.iter().find(|prop| prop_name(prop) == Some("id"))?;
    Some((as_string(prop_value(prop)?).filter(|id| !id.is_empty())?.to_owned(), prop.span()))
}
