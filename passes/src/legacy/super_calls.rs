//! `A.superclass.show.call(this, 1)`, within `A`'s own `show`, becomes `this.callParent([1])`.
//!
//! Any other use of `superclass` works at run time as it stands.

use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::paths::path_of;
use crate::ast::{argument, call_with, member, method_call, placed, this};

/// Converts the calls that `method` makes to the method that it overrides.
pub fn to_call_parent(function: &mut Function, method: &str, class: Option<&str>, parent: Option<&str>) {
    let mut overridden = Vec::from_iter(class.map(|class| format!("{class}.superclass.{method}")));
    overridden.extend(parent.map(|parent| format!("{parent}.prototype.{method}")));
    overridden.extend(parent.filter(|_| method == "constructor").map(str::to_owned));
    function.body.visit_mut_with(&mut Converter { overridden });
}

struct Converter {
    overridden: Vec<String>,
}

impl VisitMut for Converter {
    fn visit_mut_function(&mut self, _: &mut Function) {}

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        let Expr::Call(call) = expr else { return };
        let Some((callee, how @ ("call" | "apply"))) = method_call(call) else { return };
        let is_on_this = call.args.first().is_some_and(|receiver| receiver.expr.is_this());
        if !is_on_this || !path_of(callee).is_some_and(|path| self.overridden.contains(&path)) {
            return;
        }
        let is_listed = how == "call" && call.args.len() > 1;
        let mut arguments = call.args.take().split_off(1);
        if is_listed {
            let list = ArrayLit { elems: arguments.into_iter().map(Some).collect(), ..Default::default() };
            arguments = vec![argument(list.into())];
        }
        let span = call.span;
        *expr = placed(call_with(member(this(), "callParent"), arguments), span);
    }
}

/// `A.superclass.constructor.call(…)` becomes `A.superclass.construct.call(…)`, since an ES class can't be called.
pub fn rename_constructors(script: &mut Script) {
    script.visit_mut_with(&mut Renamer);
}

struct Renamer;

impl VisitMut for Renamer {
    fn visit_mut_member_expr(&mut self, member: &mut MemberExpr) {
        member.visit_mut_children_with(self);
        if (member.prop.is_ident_with("call") || member.prop.is_ident_with("apply"))
            && let Expr::Member(MemberExpr { obj, prop: MemberProp::Ident(name), .. }) = &mut *member.obj
            && name.sym == "constructor"
            && obj.as_member().is_some_and(|owner| owner.prop.is_ident_with("superclass"))
        {
            name.sym = "construct".into();
        }
    }
}
