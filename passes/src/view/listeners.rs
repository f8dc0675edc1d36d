//! Listeners become props, and the names of a folded controller's methods become its closures.
//!
//! ```js
//! listeners: { itemclick: 'onOpen' }   // onItemClick={onOpen}
//! ```

use swc_common::Spanned;
use swc_common::util::take::Take;
use swc_ecma_ast::*;

use super::elements::{Elements, Kind};
use crate::ast::*;

const LISTENER_OPTIONS: &[&str] =
    &["args", "buffer", "delay", "delegate", "element", "fn", "order", "priority", "scope", "single", "target"];

impl Elements<'_> {
    /// Replaces the name of a folded controller's method by its closure. Says whether the closure ignores its arguments.
    pub fn resolve_handler(&self, handler: &mut Expr) -> Option<bool> {
        let (controller, name) = (self.controller?, as_string(handler)?);
        let method = controller
            .methods
            .iter()
            .find(|method| method.name == name && controller.scope.closures.contains_key(name))?;
        *handler = method.local.clone().into();
        Some(method.ignores_arguments())
    }

    /// Resolves the handlers of plain buttons in a toolbar's config.
    pub fn resolve_handlers_in(&self, toolbar: &mut Expr) {
        let buttons = toolbar.as_mut_array().into_iter().flat_map(|list| list.elems.iter_mut().flatten());
        for button in buttons.filter_map(|button| button.expr.as_mut_object()) {
            if ["xtype", "xclass", "scope", "controller"].iter().all(|key| value_of(button, key).is_none()) {
                value_of_mut(button, "handler").and_then(|handler| self.resolve_handler(handler));
            }
        }
    }

    /// `listeners: { change: f }` becomes `onChange={f}`, if no listener has options.
    pub fn listener_attributes(
        &self,
        kind: &Kind,
        listeners: &mut Expr,
        resolves: bool,
        attrs: &mut Vec<JSXAttrOrSpread>,
    ) -> bool {
        // On a component that has a handler, `onClick` is that handler.
        let is_free =
            |event: &str| !event.eq_ignore_ascii_case("click") || (kind.class.is_some() && !self.has(kind, "handler"));
        let is_simple = |prop: &PropOrSpread| {
            let is_event = |name: &str| {
                name.chars().all(|c| c.is_ascii_alphabetic()) && is_free(name) && !LISTENER_OPTIONS.contains(&name)
            };
            let is_handler = |value: &Expr| as_string(value).is_some() || value.is_arrow() || value.is_ident();
            prop_name(prop).is_some_and(is_event)
                && (prop_function(prop).is_some() || prop_value(prop).is_some_and(is_handler))
        };
        let Some(listeners) = listeners.as_mut_object().filter(|all| all.props.iter().all(is_simple)) else {
            return false;
        };
        for mut prop in without_duplicates(listeners.props.take()) {
            let (name, span) = (listener_name(prop_name(&prop).unwrap_or_default()), prop.span());
            let mut handler = take_value(&mut prop);
            if resolves {
                self.resolve_handler(&mut handler);
            }
            attrs.push(jsx_attribute(&name, handler, span));
        }
        true
    }
}

/// `beforeitemclick` gives `onBeforeItemClick`. Events ignore case, so the split only serves the reader.
fn listener_name(event: &str) -> String {
    const STARTS: &[&str] = &[
        "before",
        "after",
        "item",
        "child",
        "cell",
        "row",
        "selection",
        "special",
        "key",
        "mouse",
        "dbl",
        "box",
        "check",
        "tab",
    ];
    let (mut name, mut rest) = ("on".to_owned(), event);
    while let Some(word) = STARTS.iter().find(|word| rest.starts_with(**word) && rest.len() > word.len() + 1) {
        name += &upper_first(word);
        rest = &rest[word.len()..];
    }
    name + upper_first(rest).as_str()
}
