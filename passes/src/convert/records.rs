//! Reads and writes of a record's fields, where the receiver is known to be a record of a known model.
//!
//! ```js
//! this.set('total', this.get('price') * 2)   // modifyRecord(this, 'total', this.price * 2)
//! ```

use rustc_hash::FxHashMap;
use swc_common::Spanned;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::Context;
use crate::ast::*;
use crate::ext::{Creation, Definition};

/// Properties that a record gets while it lives, which its class's prototype doesn't show.
const RECORD_STATE: &[&str] =
    &["data", "id", "index", "internalId", "joined", "json", "modified", "raw", "session", "store", "stores"];

pub fn rewrite(cx: &Context, script: &mut Script) {
    let writes = Writes::of(&*script);
    script.visit_mut_with(&mut Records { cx, writes, variables: FxHashMap::default(), method: None });
}

struct Records<'a> {
    cx: &'a Context<'a>,
    writes: Writes,
    /// Variables that hold a record for good, with its model.
    variables: FxHashMap<Id, String>,
    /// The model whose method is being walked.
    method: Option<(String, Receiver)>,
}

impl Records<'_> {
    /// The primary name of a model that leaves `get` and `set` alone.
    fn model(&self, name: &str) -> Option<String> {
        let class = &self.cx.class(name)?.name;
        let heritage = self.cx.program.heritage(class);
        let is_model = self.cx.library.is_a(self.cx.library.export_of(&heritage.base)?, "Ext.data.Model");
        (is_model && !heritage.members.contains("get") && !heritage.members.contains("set")).then(|| class.clone())
    }

    fn model_of(&self, receiver: &Expr) -> Option<&String> {
        let own = self.method.as_ref().filter(|(_, own)| own.is(receiver)).map(|(model, _)| model);
        own.or_else(|| self.variables.get(&receiver.as_ident()?.to_id()))
    }

    fn hides_member(&self, model: &str, field: &str) -> bool {
        let (cx, heritage) = (self.cx, self.cx.program.heritage(model));
        // Any model may become a tree's node, and an association's getter is a plural.
        let is_inherited = cx.has_member(heritage, field) || cx.has_member(&cx.heritage("Ext.data.TreeModel"), field);
        is_inherited
            || RECORD_STATE.contains(&field)
            || field.ends_with('s')
            || cx.program.plain_properties(model).contains(field)
    }

    fn convert(&self, invocation: &mut CallExpr) -> Option<Expr> {
        let (receiver, method) = method_call(invocation)?;
        let model = self.model_of(receiver)?;
        match (method, &invocation.args[..]) {
            ("get", [field]) => {
                let field =
                    as_string(&field.expr).filter(|field| self.cx.program.heritage(model).fields.contains(*field))?;
                (!self.hides_member(model, field)).then(|| member(receiver.clone(), field))
            }
            ("set", [_, ..]) => {
                let record = argument(receiver.clone());
                Some(call_with(runtime("modifyRecord"), [record].into_iter().chain(invocation.args.take()).collect()))
            }
            _ => None,
        }
    }
}

impl VisitMut for Records<'_> {
    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        let held = Creation::held_by(declarator, &self.writes, self.cx.session.unresolved);
        self.variables.extend(held.and_then(|(variable, class)| Some((variable, self.model(&class)?))));
        declarator.visit_mut_children_with(self);
    }

    fn visit_mut_call_expr(&mut self, invocation: &mut CallExpr) {
        let definition = Definition::of_call(invocation, self.cx.session.unresolved).filter(|each| each.body.is_some());
        let Some(model) = definition.and_then(|each| self.model(each.name?)) else {
            return invocation.visit_mut_children_with(self);
        };
        for prop in invocation.args[1].expr.as_mut_object().into_iter().flat_map(|body| &mut body.props) {
            let Some(Expr::Fn(FnExpr { function, .. })) = prop_value_mut(prop) else { continue };
            let outer = self.method.replace((model.clone(), Receiver::of(function)));
            function.visit_mut_children_with(self);
            self.method = outer;
        }
    }

    fn visit_mut_function(&mut self, function: &mut Function) {
        self.method.iter_mut().for_each(|(_, receiver)| receiver.depth += 1);
        function.visit_mut_children_with(self);
        self.method.iter_mut().for_each(|(_, receiver)| receiver.depth -= 1);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        let span = expr.span();
        if let Some(converted) = expr.as_mut_call().and_then(|invocation| self.convert(invocation)) {
            *expr = placed(converted, span);
        }
    }
}
