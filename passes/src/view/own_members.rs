//! A view's own methods, configs and setup become closures and hooks.
//!
//! ```js
//! config: { stars: 0 }, updateStars: function (stars) { … }
//! // const updateStars = stars => { … }; useConfig(view, 'stars', 0, { update: updateStars })
//! ```

use std::collections::BTreeMap;

use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;

use super::methods::{Method, Scope, Usage, take_methods};
use super::{Hoisted, Locals, entry, hook, setup};
use crate::ast::*;
use crate::convert::Context;
use crate::ext::Definition;
use crate::outline::{ClassOutline, Fact};

pub struct OwnMembers {
    /// The config that `initComponent` assembled.
    pub assembled: Vec<PropOrSpread>,
    methods: Vec<Method>,
    configs: Vec<PropOrSpread>,
    initialize: Option<Method>,
    scope: Scope,
}

impl OwnMembers {
    /// Leaves in `body` only the values that go on the root element.
    pub fn take(
        cx: &Context,
        outline: &ClassOutline,
        body: &mut ObjectLit,
        view: &Ident,
        locals: &mut Locals,
        hoisted: &mut Hoisted,
    ) -> Self {
        let unresolved = cx.session.unresolved;
        let definition = Definition::of_body(body, unresolved);
        let init_component = setup::init_component(&definition);
        let receiver = init_component.map(Receiver::of).unwrap_or_default();
        let assembled = init_component.and_then(|method| setup::assembled_config(method, &definition, unresolved));
        body.props.retain(|prop| prop_name(prop) != Some("initComponent"));

        let parent = cx.heritage(outline.parent.as_deref().unwrap_or_default());
        let is_inherited =
            |name: &str| cx.has_member(&parent, name) || parent.configs.contains(name) || name == "listeners";
        let mut methods = take_methods(&mut body.props, locals);
        let block = body
            .props
            .iter()
            .position(|prop| prop_name(prop) == Some("config"))
            .map(|position| body.props.remove(position));
        let block =
            block.and_then(|mut block| take_value(&mut block).object()).map(|block| block.props).unwrap_or_default();
        let (inherited, mut configs): (Vec<_>, Vec<_>) =
            block.into_iter().partition(|prop| prop_name(prop).is_some_and(is_inherited));
        body.props.splice(0..0, inherited);
        // The framework reads these, and each instance of a class gets its own copy of a config's object.
        hoisted.shared_values(cx, &mut body.props, |name| {
            is_inherited(name) || cx.library.framework.has_config(&parent.base, name)
        });
        hoisted.shared_values(cx, &mut configs, |_| true);

        let position = methods.iter().position(|method| method.name == "initialize");
        let initialize = position.and_then(|position| {
            let parent_call = setup::parent_call_position(&methods[position].function)?;
            let mut method = methods.remove(position);
            method.function.body.as_mut()?.stmts.remove(parent_call);
            Some(method)
        });
        let usage = Usage::of(&methods);
        let is_fixed = |method: &&Method| {
            method.is_fixed(cx, &usage) && !cx.program.holds(&Fact::InstanceMethod(method.name.clone()))
        };
        let closures =
            methods.iter().filter(is_fixed).map(|method| (method.name.clone(), method.local.clone())).collect();
        let scope =
            Scope { handle: view.clone(), view: None, closures, state: BTreeMap::new(), references: BTreeMap::new() };
        let mut assembled = assembled.unwrap_or_default();
        scope.rewrite_config(&mut assembled, receiver);
        OwnMembers { assembled, methods, configs, initialize, scope }
    }

    /// The closures, and then the hooks that hand them to the handle.
    pub fn declarations(mut self) -> (Vec<Stmt>, Vec<Stmt>) {
        let (scope, view) = (&self.scope, &self.scope.handle);
        let closures = scope.declare(&mut self.methods);

        let mut hooks = Vec::new();
        for mut config in self.configs {
            let (name, span) = (prop_name(&config).unwrap_or_default().to_owned(), config.span());
            let steps = ["apply", "update"].into_iter().filter_map(|step| {
                let position =
                    self.methods.iter().position(|method| method.name == format!("{step}{}", upper_first(&name)))?;
                Some(entry(step, &self.methods.remove(position).local))
            });
            let steps: Vec<_> = steps.collect();
            let args =
                [string(&name), take_value(&mut config)].into_iter().chain((!steps.is_empty()).then(|| object(steps)));
            hooks.push(statement(hook("useConfig", view, args), span));
        }
        if !self.methods.is_empty() {
            let members = object(self.methods.iter().map(|method| entry(&method.name, &method.local)).collect());
            hooks.push(statement(hook("useMethods", view, [members]), DUMMY_SP));
        }
        hooks.extend(
            self.initialize
                .map(|method| statement(hook("useInitialize", view, [scope.closure(method.function)]), method.span)),
        );
        (closures, hooks)
    }
}
