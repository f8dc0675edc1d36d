//! A component's config becomes a JSX element.
//!
//! ```js
//! { xtype: 'button', cls: 'wide', handler: 'onSave', reference: 'save' }
//! // <Button className="wide" onClick={onSave} ref={save} />
//! ```

use std::collections::BTreeMap;

use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;

use super::bindings::Bindings;
use super::controller::Controller;
use super::{Locals, bare};
use crate::Toolkit;
use crate::ast::*;
use crate::convert::{Context, without_duplicates};
use crate::outline::Fact;
use crate::template::html_to_jsx;

pub struct Elements<'a> {
    pub cx: &'a Context<'a>,
    pub locals: &'a mut Locals,
    pub controller: Option<&'a Controller>,
    pub bindings: &'a mut Bindings,
    /// The references that have become refs.
    pub references: BTreeMap<String, Ident>,
}

/// What an element is, as far as that is known before it runs.
#[derive(Clone)]
pub struct Kind {
    pub tag: Ident,
    /// The class name or alias. `None` where the container decides.
    pub class: Option<String>,
}

/// Where an element stands.
#[derive(Clone, Default)]
pub struct Place {
    /// No component between it and the view can have a controller or a ViewModel of its own.
    pub is_direct: bool,
    /// The xtype of a child that names none.
    pub default_xtype: Option<String>,
    /// Its container treats it as no more than a box.
    pub allows_bare: bool,
    pub is_root: bool,
    /// Its container may give it `defaults` or a `defaultType` for its own children.
    pub inherits_defaults: bool,
}

/// Names that mean something else as a prop, so that such a config has to go in `config`.
fn is_reserved(name: &str) -> bool {
    let is_listener = name.strip_prefix("on").is_some_and(|rest| rest.starts_with(char::is_uppercase));
    is_listener
        || !is_identifier_name(name)
        || matches!(name, "children" | "className" | "config" | "key" | "ref" | "viewRef")
}

impl Elements<'_> {
    pub fn element(&mut self, kind: &Kind, props: Vec<PropOrSpread>, place: &Place, span: Span) -> JSXElement {
        let config = ObjectLit { span, props: without_duplicates(props) };
        let inner = self.place_within(kind, &config, place);
        let resolves_handlers = place.is_direct && value_of(&config, "scope").is_none();
        let (mut attrs, mut children, mut reserved) = (Vec::new(), Vec::new(), Vec::new());
        let mut props = config.props;
        if inner.is_direct {
            self.bindings.inline(&mut props, self.locals);
        }
        for mut prop in props {
            let (name, span) = (prop_name(&prop).unwrap_or_default().to_owned(), prop.span());
            if is_reserved(&name) || (self.is_classic() && matches!(&*name, "label" | "placeholder")) {
                reserved.push(prop);
                continue;
            }
            let mut value = take_value(&mut prop);
            let mut name = &*name;
            match name {
                "items" if self.is_a(kind, "Ext.container.Container") && (value.is_array() || value.is_object()) => {
                    children = self.children(value, &inner);
                    continue;
                }
                "html" => match self.markup(&value) {
                    Some(markup) if self.is_exactly(kind, "Ext.Component") => {
                        children = markup;
                        continue;
                    }
                    Some(markup) => value = fragment(markup),
                    None => {}
                },
                "listeners" if self.listener_attributes(kind, &mut value, place.is_direct, &mut attrs) => continue,
                "reference" if place.is_direct && !place.is_root => attrs.extend(self.reference(&value)),
                "handler" if self.has(kind, "handler") => {
                    name = "onClick";
                    if resolves_handlers && inner.is_direct {
                        self.resolve_handler(&mut value);
                    }
                }
                "tbar" | "bbar" | "buttons" | "tools" if inner.is_direct => self.resolve_handlers_in(&mut value),
                "cls" => name = "className",
                "fieldLabel" if self.is_classic() && self.has(kind, name) => name = "label",
                "emptyText" if self.is_classic() && self.has(kind, name) && self.has(kind, "fieldLabel") => {
                    name = "placeholder"
                }
                _ => {}
            }
            attrs.push(jsx_attribute(name, value, span));
        }
        attrs.extend((!reserved.is_empty()).then(|| jsx_attribute("config", object(reserved), DUMMY_SP)));
        JSXElement { span, ..jsx_element(kind.tag.clone(), attrs, children) }
    }

    fn is_classic(&self) -> bool {
        self.cx.library.toolkit == Toolkit::Classic
    }

    /// Whether the element's class has a member. A function view's members are hidden from whoever renders it.
    fn has(&self, kind: &Kind, member: &str) -> bool {
        let is_class = |class: &&String| !self.cx.class(class).is_some_and(|symbol| self.cx.is_function_view(symbol));
        kind.class.as_ref().filter(is_class).is_some_and(|class| self.cx.has_member(&self.cx.heritage(class), member))
    }

    fn is_a(&self, kind: &Kind, ancestor: &str) -> bool {
        let library = self.cx.library;
        let export = kind.class.as_ref().and_then(|class| library.export_of(&self.cx.heritage(class).base));
        export.is_some_and(|export| library.is_a(export, ancestor))
    }

    pub fn is_exactly(&self, kind: &Kind, class: &str) -> bool {
        let own = kind.class.as_ref().filter(|own| self.cx.class(own).is_none());
        own.and_then(|own| self.cx.library.export_of(own))
            .is_some_and(|export| self.cx.library.export_of(class) == Some(export))
    }

    fn place_within(&self, kind: &Kind, config: &ObjectLit, place: &Place) -> Place {
        let has = |key: &str| value_of(config, key).is_some();
        let is_builtin = kind.class.as_ref().is_some_and(|class| self.cx.class(class).is_none());
        let has_own_scope = ["controller", "defaultListenerScope", "referenceHolder", "viewModel"].into_iter().any(has);
        let defaults = value_of(config, "defaults");
        let known_defaults = defaults.and_then(Expr::as_object);
        let may_default = |keys: &[&str]| match (defaults, known_defaults) {
            (_, Some(all)) => keys.iter().any(|key| value_of(all, key).is_some()),
            (unknown, None) => unknown.is_some() || place.inherits_defaults,
        };
        let sets_scope = may_default(&["scope", "controller", "viewModel"]);
        let is_plain = self.is_exactly(kind, "Ext.container.Container") || self.is_exactly(kind, "Ext.panel.Panel");
        let is_toolbar = self.is_exactly(kind, "Ext.toolbar.Toolbar");
        let own_default = if is_toolbar {
            Some("button")
        } else {
            is_plain.then_some(if self.is_classic() { "panel" } else { "container" })
        };
        let named_default = known_defaults.and_then(|all| value_of(all, "xtype")).or(value_of(config, "defaultType"));
        let is_box_layout =
            value_of(config, "layout").is_none_or(|layout| matches!(as_string(layout), Some("hbox" | "vbox" | "auto")));
        Place {
            is_direct: place.is_direct && !sets_scope && (place.is_root || (is_builtin && !has_own_scope)),
            default_xtype: named_default
                .map_or(own_default.filter(|_| !place.inherits_defaults), as_string)
                .filter(|_| !sets_scope && is_builtin)
                .map(str::to_owned),
            inherits_defaults: !is_builtin || may_default(&["defaults", "defaultType"]),
            allows_bare: !place.inherits_defaults
                && (is_plain || is_toolbar)
                && is_box_layout
                && !["defaults", "disabled", "bind"].into_iter().any(has),
            is_root: false,
        }
    }

    fn children(&mut self, items: Expr, place: &Place) -> Vec<JSXElementChild> {
        let items = match items {
            Expr::Array(list) => list.elems.into_iter().flatten().collect(),
            single => vec![argument(single)],
        };
        items.into_iter().map(|item| self.child(*item.expr, place)).collect()
    }

    fn child(&mut self, item: Expr, place: &Place) -> JSXElementChild {
        let is_plain = |prop: &PropOrSpread| {
            prop_name(prop).is_some() && !prop.as_prop().is_some_and(|prop| prop.is_getter() || prop.is_setter())
        };
        let mut config = match item {
            Expr::Object(config) if config.props.iter().all(is_plain) => config,
            other => return JSXElementChild::JSXExprContainer(jsx_container(other)),
        };
        let kind = self.take_kind(&mut config, place);
        let bare =
            (place.allows_bare && !self.cx.is_native()).then(|| bare::element(self, &kind, &config, place)).flatten();
        JSXElementChild::JSXElement(Box::new(
            bare.unwrap_or_else(|| self.element(&kind, config.props, place, config.span)),
        ))
    }

    /// Removes the `xtype` from a config, if there is a component to name in its place.
    fn take_kind(&self, config: &mut ObjectLit, place: &Place) -> Kind {
        let cx = self.cx;
        let has = |key| config.props.iter().any(|prop| prop_name(prop) == Some(key));
        let xtype =
            if has("xtype") { value_of(config, "xtype").and_then(as_string) } else { place.default_xtype.as_deref() };
        let alias = xtype
            .filter(|_| !has("xclass"))
            .map(|xtype| format!("widget.{xtype}"))
            .filter(|alias| !cx.is_registered_late(alias));
        let tag = alias.as_ref().and_then(|alias| match cx.class(alias) {
            Some(symbol) => cx.imported(symbol).filter(|_| !symbol.singleton),
            None => cx.library.export_of(alias).map(runtime),
        });
        let Some(tag) = tag else { return Kind { tag: runtime("Item"), class: None } };
        config.props.retain(|prop| prop_name(prop) != Some("xtype"));
        Kind { tag, class: alias }
    }

    /// Static HTML as JSX, unless some code may read it back as a string.
    fn markup(&self, html: &Expr) -> Option<Vec<JSXElementChild>> {
        as_string(html)
            .filter(|html| html.contains('<') && !html.contains("${") && !self.cx.program.holds(&Fact::ReadsHtml))
            .and_then(html_to_jsx)
    }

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
    fn resolve_handlers_in(&self, toolbar: &mut Expr) {
        let buttons = toolbar.as_mut_array().into_iter().flat_map(|list| list.elems.iter_mut().flatten());
        for button in buttons.filter_map(|button| button.expr.as_mut_object()) {
            if ["xtype", "xclass", "scope", "controller"].iter().all(|key| value_of(button, key).is_none()) {
                let handler =
                    button.props.iter_mut().find(|prop| prop_name(prop) == Some("handler")).and_then(prop_value_mut);
                handler.and_then(|handler| self.resolve_handler(handler));
            }
        }
    }

    /// `listeners: { change: f }` becomes `onChange={f}`, if no listener has options.
    fn listener_attributes(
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

    /// A `ref` for a reference that the folded controller looks up.
    fn reference(&mut self, name: &Expr) -> Option<JSXAttrOrSpread> {
        let name = as_string(name)
            .filter(|name| self.controller.is_some_and(|controller| controller.usage.lookups.contains(*name)))?;
        let local = self.references.entry(name.to_owned()).or_insert_with(|| self.locals.declare(name, "Ref"));
        Some(jsx_attribute("ref", local.clone().into(), DUMMY_SP))
    }
}

const LISTENER_OPTIONS: &[&str] =
    &["args", "buffer", "delay", "delegate", "element", "fn", "order", "priority", "scope", "single", "target"];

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

pub fn take_value(prop: &mut PropOrSpread) -> Expr {
    match prop.as_mut_prop().map(|prop| &mut **prop) {
        Some(Prop::KeyValue(entry)) => *entry.value.take(),
        Some(Prop::Shorthand(name)) => name.clone().into(),
        Some(Prop::Method(method)) => FnExpr { ident: None, function: method.function.take() }.into(),
        _ => null(),
    }
}

fn fragment(mut children: Vec<JSXElementChild>) -> Expr {
    if let [JSXElementChild::JSXElement(only)] = &mut children[..] {
        return Expr::JSXElement(only.take());
    }
    let (opening, closing) = (JSXOpeningFragment { span: DUMMY_SP }, JSXClosingFragment { span: DUMMY_SP });
    JSXFragment { span: DUMMY_SP, opening, children, closing }.into()
}
