//! Moves out of a function view the values that its class body computed once, and that all instances shared.

use swc_common::Spanned;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::setup::makes_text;
use crate::ast::*;
use crate::convert::Context;
use crate::outline::Fact;

/// Module-level constants.
#[derive(Default)]
pub struct Hoisted(pub Vec<Stmt>);

impl Hoisted {
    /// Hoists what may vary wherever it is, and whole arrays and objects unless the framework consumes that key.
    pub fn shared_values(&mut self, cx: &Context, props: &mut [PropOrSpread], is_consumed: impl Fn(&str) -> bool) {
        for prop in props {
            let name = prop_name(prop).unwrap_or_default().to_owned();
            let mut pass = Varying { cx, hoisted: self, key: name.clone() };
            match prop_value_mut(prop) {
                Some(value) if (value.is_array() || value.is_object()) && !is_consumed(&name) => pass.hoist(value),
                Some(value) => value.visit_mut_with(&mut pass),
                None => {}
            }
        }
    }
}

struct Varying<'a> {
    cx: &'a Context<'a>,
    hoisted: &'a mut Hoisted,
    /// The nearest key, which names the constant.
    key: String,
}

impl Varying<'_> {
    fn hoist(&mut self, value: &mut Expr) {
        let local = self.cx.bindings.borrow_mut().fresh(&variable_name(&self.key));
        let span = value.span();
        self.hoisted.0.push(constant(local.clone(), value.take(), span).into());
        *value = local.into();
    }
}

impl VisitMut for Varying<'_> {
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
            _ if may_vary(self.cx, expr) => self.hoist(expr),
            _ => {}
        }
    }
}

/// Whether computing it again could have an effect, or another result.
fn may_vary(cx: &Context, expr: &Expr) -> bool {
    let varies = |part: &Expr| may_vary(cx, part);
    if let Some(path) = cx.global_path(expr) {
        return prefixes(&path).any(|name| cx.program.holds(&Fact::ChangesLater(name.to_owned())));
    }
    match expr {
        Expr::Call(call) => {
            let receiver = method_call(call).map(|(receiver, _)| receiver);
            !makes_text(call) || receiver.into_iter().chain(call.args.iter().map(|arg| &*arg.expr)).any(varies)
        }
        Expr::Array(list) => list.elems.iter().flatten().any(|element| varies(&element.expr)),
        Expr::Bin(binary) => varies(&binary.left) || varies(&binary.right),
        Expr::Cond(choice) => [&choice.test, &choice.cons, &choice.alt].into_iter().any(|part| varies(part)),
        Expr::Tpl(template) => template.exprs.iter().any(|part| varies(part)),
        Expr::Unary(unary) => varies(&unary.arg),
        Expr::Member(member) => varies(&member.obj),
        Expr::Lit(_) | Expr::Ident(_) | Expr::Fn(_) | Expr::Arrow(_) => false,
        _ => true,
    }
}
