//! A controller that only one view uses moves into it.

use std::collections::BTreeMap;

use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::VisitWith;

use super::hoist::Hoisted;
use super::methods::{Method, Scope, Usage, take_methods};
use super::strings::Strings;
use super::{Locals, can_fold, entry, hook};
use crate::ast::*;
use crate::convert::Context;
use crate::ext::Definition;
use crate::outline::Fact;

pub struct Controller {
    pub methods: Vec<Method>,
    pub usage: Usage,
    pub scope: Scope,
    values: Vec<PropOrSpread>,
    state: Vec<Stmt>,
}

/// The body of a view's controller, taken from its own file or from the view's `controller` config.
pub fn take_body(cx: &Context, view: &mut ObjectLit, class: Option<&str>) -> Option<ObjectLit> {
    let position = view.props.iter().rposition(|prop| prop_name(prop) == Some("controller"))?;
    let body = match class {
        Some(class) => {
            let path = &cx.class(class)?.path;
            let source = cx.load(path, cx.program.text(path)?)?;
            Definition::of_statement(source.script.body.first()?, cx.session.unresolved)?.body?.clone()
        }
        None => {
            let is_plain = |inline: &&ObjectLit| {
                value_of(inline, "xclass").is_none_or(|class| as_string(class) == Some("Ext.app.ViewController"))
            };
            prop_value(&view.props[position])?.as_object().filter(is_plain).filter(|inline| can_fold(inline))?.clone()
        }
    };
    view.props.remove(position);
    Some(body)
}

impl Controller {
    pub fn new(cx: &Context, body: ObjectLit, view: &Ident, locals: &mut Locals) -> Controller {
        let mut values = without_duplicates(body.props);
        let methods = take_methods(&mut values, locals);
        let usage = Usage::of(&methods);
        values.retain(|prop| {
            !matches!(prop_name(prop), Some("extend" | "requires" | "uses" | "xclass" | "alternateClassName"))
        });

        let is_private = !usage.escapes && !cx.program.holds(&Fact::ReachesController);
        let (mut state, mut refs) = (Vec::new(), BTreeMap::new());
        values.retain_mut(|prop| {
            let (name, span) = (prop_name(prop).unwrap_or_default().to_owned(), prop.span());
            let is_state = is_private && usage.values.contains(&name) && !is_framework_member(cx, &name);
            let Some(initial) = prop_value_mut(prop).filter(|initial| is_state && initial.is_lit()) else {
                return true;
            };
            let local = locals.declare(&name, "Ref");
            state.push(constant(local.clone(), call(react("useRef"), [initial.take()]), span).into());
            refs.insert(name, local);
            false
        });
        let direct = methods.iter().filter(|method| method.is_fixed(cx, &usage));
        let scope = Scope {
            handle: locals.declare("controller", "Ref"),
            view: Some(view.clone()),
            closures: direct.map(|method| (method.name.clone(), method.local.clone())).collect(),
            state: refs,
            references: BTreeMap::new(),
        };
        Controller { methods, usage, scope, values, state }
    }

    /// Its refs, and then its methods.
    pub fn declarations(&mut self) -> (Vec<Stmt>, Vec<Stmt>) {
        (self.state.take(), self.scope.declare(&mut self.methods))
    }

    /// The `useController` call, with the members that anything but the view's own code can reach. `code` is that code.
    pub fn registration(
        mut self,
        cx: &Context,
        code: &[Stmt],
        own_paths: &[&str],
        hoisted: &mut Hoisted,
    ) -> Option<Stmt> {
        let view = self.scope.view.as_ref()?;
        let is_open = self.usage.escapes || cx.program.holds(&Fact::ReachesController);
        let used = Identifiers::of(code).0;
        let is_used = used.contains_key(&self.scope.handle.to_id());
        let mut strings = Strings::of(code);
        self.values.visit_with(&mut strings);
        let is_reached = |method: &&Method| {
            is_open
                || used.get(&method.local.to_id()).is_none_or(|count| *count < 2)
                || !method.is_fixed(cx, &self.usage)
                || is_framework_member(cx, &method.name)
                || strings.mentions(&method.name)
                || cx.program.holds_outside(&Fact::NamesHandler(method.name.clone()), own_paths)
        };
        let exposed: Vec<_> =
            self.methods.iter().filter(is_reached).map(|method| entry(&method.name, &method.local)).collect();
        // Other controllers listen to this one's events by its alias.
        self.values.retain(|prop| prop_name(prop) != Some("alias") || is_used || is_open);
        if self.values.is_empty() && exposed.is_empty() && !is_used && !is_open && !strings.mentions("reference") {
            return None;
        }
        hoisted.shared_values(cx, &mut self.values, |name| is_framework_member(cx, name) || name == "alias");
        let members = object(self.values.into_iter().chain(exposed).collect());
        let registration = hook("useController", view, [members]);
        Some(if is_used {
            constant(self.scope.handle, registration, DUMMY_SP).into()
        } else {
            statement(registration, DUMMY_SP)
        })
    }
}

fn is_framework_member(cx: &Context, name: &str) -> bool {
    let (class, framework) = ("Ext.app.ViewController", cx.library.framework);
    cx.has_member(&cx.heritage(class), name) || framework.has_method(class, name) || framework.has_config(class, name)
}
