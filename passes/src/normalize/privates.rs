//! `privates` only makes Ext warn when a member is overridden, so its members are like any other.
//!
//! ```js
//! Ext.define('A', { privates: { sync: f } })   // Ext.define('A', { sync: f })
//! ```

use swc_common::SyntaxContext;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use crate::ast::{prop_name, prop_value_mut};
use crate::ext::Definition;

pub fn flatten(script: &mut Script, unresolved: SyntaxContext) {
    script.visit_mut_with(&mut Definitions { unresolved });
}

struct Definitions {
    unresolved: SyntaxContext,
}

impl VisitMut for Definitions {
    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        if Definition::of_call(call, self.unresolved).is_some() {
            call.args.get_mut(1).and_then(|body| body.expr.as_mut_object()).into_iter().for_each(flatten_body);
        }
        call.visit_mut_children_with(self);
    }
}

fn flatten_body(body: &mut ObjectLit) {
    for mut prop in body.props.take() {
        let is_privates = prop_name(&prop) == Some("privates");
        match prop_value_mut(&mut prop).and_then(Expr::as_mut_object).filter(|_| is_privates) {
            Some(privates) => body.props.append(&mut privates.props),
            None => body.props.push(prop),
        }
    }
}
