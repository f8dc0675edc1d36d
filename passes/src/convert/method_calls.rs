//! Counts a script's method calls, for the report.

use std::collections::BTreeMap;

use swc_ecma_ast::{CallExpr, Script};
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::method_call;

pub fn count(script: &Script) -> Vec<(String, u32)> {
    let mut calls = MethodCalls::default();
    script.visit_with(&mut calls);
    calls.0.into_iter().collect()
}

#[derive(Default)]
struct MethodCalls(BTreeMap<String, u32>);

impl Visit for MethodCalls {
    fn visit_call_expr(&mut self, call: &CallExpr) {
        if let Some((_, name)) = method_call(call).filter(|(receiver, _)| !receiver.is_ident_ref_to("Ext")) {
            *self.0.entry(name.to_owned()).or_default() += 1;
        }
        call.visit_children_with(self);
    }
}
