//! Moves out of a function view the values that its class body computed once, and that all instances shared.

use swc_common::Spanned;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::setup::makes_text;
use crate::ast::*;
use crate::convert::Context;

/// Module-level constants.
#[derive(Default)]
pub struct Hoisted(pub Vec<Stmt>);

impl Hoisted {
    /// Hoists calls wherever they are, and whole arrays and objects unless the framework consumes that key.
    pub fn shared_values(&mut self, cx: &Context, props: &mut [PropOrSpread], is_consumed: impl Fn(&str) -> bool) {
        for prop in props {
            let name = prop_name(prop).unwrap_or_default().to_owned();
            let mut pass = Calls { cx, hoisted: self, key: name.clone() };
            match prop_value_mut(prop) {
                Some(value) if (value.is_array() || value.is_object()) && !is_consumed(&name) => pass.hoist(value),
                Some(value) => value.visit_mut_with(&mut pass),
                None => {}
            }
        }
    }
}

struct Calls<'a> {
    cx: &'a Context<'a>,
    hoisted: &'a mut Hoisted,
    /// The nearest key, which names the constant.
    key: String,
}

impl Calls<'_> {
    fn hoist(&mut self, value: &mut Expr) {
        let local = self.cx.bindings.borrow_mut().fresh(&variable_name(&self.key));
        let span = value.span();
        self.hoisted.0.push(constant(local.clone(), value.take(), span).into());
        *value = local.into();
    }
}

impl VisitMut for Calls<'_> {
    fn visit_mut_function(&mut self, _: &mut Function) {}

    fn visit_mut_arrow_expr(&mut self, _: &mut ArrowExpr) {}

    fn visit_mut_key_value_prop(&mut self, prop: &mut KeyValueProp) {
        let key = key_name(&prop.key).unwrap_or(&self.key).to_owned();
        let outer = std::mem::replace(&mut self.key, key);
        prop.value.visit_mut_with(self);
        self.key = outer;
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Array(_) | Expr::Object(_) => expr.visit_mut_children_with(self),
            _ if has_effects(expr) => self.hoist(expr),
            _ => {}
        }
    }
}

fn has_effects(expr: &Expr) -> bool {
    match expr {
        Expr::Call(call) => {
            let receiver = method_call(call).map(|(receiver, _)| receiver);
            !makes_text(call) || receiver.into_iter().chain(call.args.iter().map(|arg| &*arg.expr)).any(has_effects)
        }
        Expr::Array(list) => list.elems.iter().flatten().any(|element| has_effects(&element.expr)),
        Expr::Bin(binary) => has_effects(&binary.left) || has_effects(&binary.right),
        Expr::Cond(choice) => [&choice.test, &choice.cons, &choice.alt].into_iter().any(|part| has_effects(part)),
        Expr::Tpl(template) => template.exprs.iter().any(|part| has_effects(part)),
        Expr::Unary(unary) => has_effects(&unary.arg),
        Expr::Member(member) => has_effects(&member.obj),
        Expr::Lit(_) | Expr::Ident(_) | Expr::Fn(_) | Expr::Arrow(_) => false,
        _ => true,
    }
}
