//! Reads a view's setup methods, where they are simple enough for a function.

use swc_common::{Spanned, SyntaxContext};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::*;
use crate::ext::{Definition, parent_calls};

pub fn init_component<'a>(view: &Definition<'a>) -> Option<&'a Function> {
    view.body?.props.iter().rfind(|prop| prop_name(prop) == Some("initComponent")).and_then(prop_function)
}

/// The config that an `initComponent` puts on its component, if that is all that it does before calling its parent.
pub fn assembled_config(
    function: &Function,
    view: &Definition,
    unresolved: SyntaxContext,
) -> Option<Vec<PropOrSpread>> {
    let receiver = Receiver::of(function);
    let (last, statements) = statements_of(function).split_last()?;
    if !calls_own_parent(last, &receiver) || parent_calls(function) != 1 || !function.params.is_empty() {
        return None;
    }
    let mut config = Vec::new();
    for statement in statements.iter().filter(|statement| !declares_aliases(statement, &receiver)) {
        match &*statement.as_expr()?.expr {
            Expr::Assign(AssignExpr { op: AssignOp::Assign, left, right, span }) => {
                let target = left.as_simple()?.as_member().filter(|target| receiver.is(&target.obj))?;
                config.push(property_at(key(member_name(&target.prop)?, *span), (**right).clone()));
            }
            Expr::Call(call) if call.args.len() == 2 && receiver.is(&call.args[0].expr) => {
                matches!(&*callee_path(call, unresolved)?, "Ext.apply" | "Object.assign").then_some(())?;
                config.extend(call.args[1].expr.as_object()?.props.iter().cloned());
            }
            _ => return None,
        }
    }
    let mut eager = Eager { receiver, view, is_pure: true };
    config.visit_with(&mut eager);
    // These are read or merged before `initComponent`, so assigning them there means something else.
    let is_ordinary = |prop: &PropOrSpread| {
        let is_merged =
            |name| matches!(name, "bind" | "controller" | "id" | "listeners" | "plugins" | "viewModel" | "xtype");
        let is_own_config =
            |name| view.value("config").and_then(Expr::as_object).is_some_and(|own| value_of(own, name).is_some());
        prop_value(prop).is_some() && prop_name(prop).is_some_and(|name| !is_merged(name) && !is_own_config(name))
    };
    (eager.is_pure && config.iter().all(is_ordinary)).then_some(config)
}

/// Where an `initialize` calls its parent, if it does so once and before anything else.
pub fn parent_call_position(function: &Function) -> Option<usize> {
    let (receiver, statements) = (Receiver::of(function), statements_of(function));
    let position = statements.iter().position(|statement| !declares_aliases(statement, &receiver))?;
    (calls_own_parent(&statements[position], &receiver) && parent_calls(function) == 1).then_some(position)
}

fn calls_own_parent(statement: &Stmt, receiver: &Receiver) -> bool {
    statement.as_expr().and_then(|statement| receiver.method(statement.expr.as_call()?)) == Some("callParent")
}

fn declares_aliases(statement: &Stmt, receiver: &Receiver) -> bool {
    let is_alias =
        |each: &VarDeclarator| each.name.as_ident().is_some_and(|name| receiver.aliases.contains(&name.to_id()));
    statement.as_decl().and_then(Decl::as_var).is_some_and(|var| var.decls.iter().all(is_alias))
}

/// A call that makes a text, such as `gettext('Save')`, which does no harm when repeated. Its arguments may.
pub fn makes_text(call: &CallExpr) -> bool {
    match method_call(call) {
        Some((receiver, "join")) if receiver.is_array() => true,
        Some((Expr::Member(library), _)) => library.obj.is_ident_ref_to("Ext") && library.prop.is_ident_with("String"),
        Some((receiver, _)) => as_string(receiver).is_some(),
        None => {
            let name = call.callee.as_expr().and_then(|callee| callee.as_ident());
            let takes_one_text = matches!(&call.args[..], [text] if as_string(&text.expr).is_some());
            takes_one_text && name.is_some_and(|name| !name.sym.starts_with(PLACEHOLDER))
        }
    }
}

/// Checks that a value can be computed while rendering: before the component exists, and any number of times.
struct Eager<'a> {
    receiver: Receiver,
    view: &'a Definition<'a>,
    is_pure: bool,
}

impl Visit for Eager<'_> {
    fn visit_function(&mut self, _: &Function) {}

    fn visit_arrow_expr(&mut self, _: &ArrowExpr) {}

    fn visit_key_value_prop(&mut self, prop: &KeyValueProp) {
        if !(key_name(&prop.key) == Some("scope") && self.receiver.is(&prop.value)) {
            prop.visit_children_with(self);
        }
    }

    fn visit_expr(&mut self, expr: &Expr) {
        let mut methods =
            self.view.body.into_iter().flat_map(|body| &body.props).filter(|prop| prop_function(prop).is_some());
        if self.receiver.member(expr).is_some_and(|name| methods.any(|method| prop_name(method) == Some(name))) {
            return;
        }
        self.is_pure &= match expr {
            Expr::Call(call) => makes_text(call),
            // A compiled template.
            Expr::New(new) => new.callee.span().is_dummy() && new.callee.is_ident(),
            Expr::Assign(_) | Expr::Update(_) | Expr::TaggedTpl(_) => false,
            _ => !self.receiver.is(expr) && !expr.is_ident_ref_to("arguments"),
        };
        expr.visit_children_with(self);
    }
}
