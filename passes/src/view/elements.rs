//! A component's config becomes a JSX element.
//!
//! ```js
//! { xtype: 'button', cls: 'wide', handler: 'onSave', reference: 'save' }
//! // <Button className="wide" onClick={onSave} ref={save} />
//! ```

use std::collections::BTreeMap;

use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;

use super::bindings::Bindings;
use super::controller::Controller;
use super::place::Place;
use super::{Locals, bare};
use crate::Toolkit;
use crate::ast::*;
use crate::convert::Context;
use crate::ext::keyed_items;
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
                // These merge with the items of the element's class, key by key.
                "items" if keyed_items(&value, self.cx.library.toolkit).is_some() => {}
                "items" if self.is_a(kind, "Ext.container.Container") && (value.is_array() || value.is_object()) => {
                    children = self.children(value, &inner);
                    continue;
                }
                "html" => match self.markup(&value) {
                    Some(markup) if self.is_exactly(kind, "Ext.Component") => {
                        children = markup;
                        continue;
                    }
                    Some(markup) => value = element_or_fragment(markup),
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

    pub fn is_classic(&self) -> bool {
        self.cx.library.toolkit == Toolkit::Classic
    }

    /// Whether the element's class has a member. A function view's members are hidden from whoever renders it.
    pub fn has(&self, kind: &Kind, member: &str) -> bool {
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

    fn children(&mut self, items: Expr, place: &Place) -> Vec<JSXElementChild> {
        let items = match items {
            Expr::Array(list) => list.elems.into_iter().flatten().collect(),
            single => vec![argument(single)],
        };
        items.into_iter().map(|item| self.child(*item.expr, place)).collect()
    }

    fn child(&mut self, item: Expr, place: &Place) -> JSXElementChild {
        let is_plain = |prop: &PropOrSpread| prop_name(prop).is_some() && !is_accessor(prop);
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

    /// A `ref` for a reference that the folded controller looks up.
    fn reference(&mut self, name: &Expr) -> Option<JSXAttrOrSpread> {
        let name = as_string(name)
            .filter(|name| self.controller.is_some_and(|controller| controller.usage.lookups.contains(*name)))?;
        let local = self.references.entry(name.to_owned()).or_insert_with(|| self.locals.declare(name, "Ref"));
        Some(jsx_attribute("ref", local.clone().into(), DUMMY_SP))
    }
}
