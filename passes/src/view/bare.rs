//! A component that no code can reach needs no handle, and becomes a plain Blueprint or DOM element.
//!
//! ```js
//! { xtype: 'checkbox', boxLabel: 'Agree', checked: true }   // <Checkbox label="Agree" defaultChecked />
//! ```

use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;

use super::elements::{Elements, Kind};
use super::place::Place;
use crate::ast::*;
use crate::outline::Fact;
use crate::template::html_to_jsx;

struct Counterpart {
    xtype: &'static str,
    /// Blueprint's, if capitalized.
    tag: &'static str,
    /// The configs that it can take, each with its prop. Any other config needs a handle.
    props: &'static [(&'static str, &'static str)],
    is_field: bool,
}

const TEXT: &[(&str, &str)] = &[
    ("name", "name"),
    ("value", "defaultValue"),
    ("emptyText", "placeholder"),
    ("placeHolder", "placeholder"),
    ("placeholder", "placeholder"),
    ("disabled", "disabled"),
    ("readOnly", "readOnly"),
];
const TOGGLE: &[(&str, &str)] = &[
    ("name", "name"),
    ("boxLabel", "label"),
    ("checked", "defaultChecked"),
    ("inputValue", "value"),
    ("disabled", "disabled"),
];

const COUNTERPARTS: &[Counterpart] = &[
    Counterpart {
        xtype: "button",
        tag: "Button",
        props: &[("text", "text"), ("pressed", "active"), ("disabled", "disabled")],
        is_field: false,
    },
    Counterpart { xtype: "segmentedbutton", tag: "ButtonGroup", props: &[("vertical", "vertical")], is_field: false },
    Counterpart { xtype: "component", tag: "div", props: &[], is_field: false },
    Counterpart { xtype: "container", tag: "div", props: &[], is_field: false },
    Counterpart { xtype: "panel", tag: "div", props: &[], is_field: false },
    Counterpart {
        xtype: "image",
        tag: "img",
        props: &[("src", "src"), ("alt", "alt"), ("width", "width"), ("height", "height")],
        is_field: false,
    },
    Counterpart { xtype: "textfield", tag: "InputGroup", props: TEXT, is_field: true },
    Counterpart { xtype: "textareafield", tag: "TextArea", props: TEXT, is_field: true },
    Counterpart { xtype: "checkboxfield", tag: "Checkbox", props: TOGGLE, is_field: true },
    Counterpart { xtype: "radiofield", tag: "Radio", props: TOGGLE, is_field: true },
    Counterpart {
        xtype: "togglefield",
        tag: "Switch",
        props: &[("name", "name"), ("label", "label"), ("value", "defaultChecked")],
        is_field: true,
    },
    Counterpart {
        xtype: "filefield",
        tag: "FileInput",
        props: &[("buttonText", "buttonText"), ("disabled", "disabled")],
        is_field: true,
    },
    Counterpart {
        xtype: "hiddenfield",
        tag: "input",
        props: &[("name", "name"), ("value", "defaultValue")],
        is_field: true,
    },
];

pub fn element(elements: &Elements, kind: &Kind, config: &ObjectLit, place: &Place) -> Option<JSXElement> {
    let counterpart = COUNTERPARTS.iter().find(|each| elements.is_exactly(kind, &format!("widget.{}", each.xtype)))?;
    if can_be_reached(elements, counterpart) {
        return None;
    }
    let (mut attrs, mut children) = (Vec::new(), Vec::new());
    for prop in &config.props {
        let (name, value) = (prop_name(prop)?, prop_value(prop)?);
        let mut add = |name: &str, value: Expr| attrs.push(jsx_attribute(name, value, prop.span()));
        match (name, counterpart.tag) {
            ("xtype", _) | ("allowToggle", "ButtonGroup") => {}
            ("cls", _) => add("className", string(as_string(value)?)),
            ("handler", "Button") => add("onClick", click_handler(elements, value, place)?),
            ("listeners", "Button") if value_of(config, "handler").is_none() => {
                let [only] = &value.as_object()?.props[..] else { return None };
                let event = if elements.is_classic() { "click" } else { "tap" };
                add(
                    "onClick",
                    click_handler(elements, prop_value(only).filter(|_| prop_name(only) == Some(event))?, place)?,
                );
            }
            ("html", "div" | "img") => {
                children.extend(as_string(value).filter(|html| !html.contains("${")).and_then(html_to_jsx)?)
            }
            ("items", "div" | "ButtonGroup") => children.extend(nested(elements, value, counterpart, place)?),
            _ => add(
                counterpart.props.iter().find(|(config, _)| *config == name)?.1,
                is_text_or_scalar(value).then(|| value.clone())?,
            ),
        }
    }
    let mut tag = counterpart.tag;
    match tag {
        // Its buttons would keep a pressed state otherwise.
        "ButtonGroup" => value_of(config, "allowToggle").filter(|value| !is_true(value) && value.is_lit()).map(drop)?,
        "input" => attrs.insert(0, jsx_attribute("type", string("hidden"), DUMMY_SP)),
        "img" if !children.is_empty() => (tag, attrs) = ("div", background(config)?),
        _ => {}
    }
    let tag = if tag.starts_with(char::is_uppercase) { blueprint(tag) } else { ident(tag) };
    Some(JSXElement { span: config.span, ..jsx_element(tag, attrs, children) })
}

fn can_be_reached(elements: &Elements, counterpart: &Counterpart) -> bool {
    let (program, framework) = (elements.cx.program, elements.cx.library.framework);
    let aliases = framework.lineage(&format!("widget.{}", counterpart.xtype)).flat_map(|class| &class.aliases);
    let mut selectors =
        aliases.filter_map(|alias| alias.strip_prefix("widget.")).map(|xtype| Fact::Selects(xtype.to_owned()));
    // An override of a framework class may be meant for this component.
    [Fact::WalksChildren, Fact::PatchesFramework].iter().any(|fact| program.holds(fact))
        || (counterpart.is_field && program.holds(&Fact::ReadsForm))
        || selectors.any(|fact| program.holds(&fact))
}

/// Ext takes a text as HTML and Blueprint doesn't, so it must mean the same as both.
fn is_text_or_scalar(value: &Expr) -> bool {
    as_string(value)
        .map_or(matches!(value, Expr::Lit(Lit::Bool(_) | Lit::Num(_))), |text| !text.contains(['<', '&', '$']))
}

/// A handler that won't miss the button, which Ext passes as its argument and as `this`.
fn click_handler(elements: &Elements, handler: &Expr, place: &Place) -> Option<Expr> {
    let mut handler = handler.clone();
    let is_indifferent = match &handler {
        Expr::Fn(FnExpr { function, .. }) => {
            let uses = own_uses(statements_of(function));
            function.params.is_empty() && !uses.this && !uses.arguments
        }
        Expr::Arrow(arrow) => arrow.params.is_empty(),
        _ => place.is_direct && elements.resolve_handler(&mut handler)?,
    };
    is_indifferent.then_some(handler)
}

/// The children of a bare container, which all have to be bare too.
fn nested(elements: &Elements, items: &Expr, parent: &Counterpart, place: &Place) -> Option<Vec<JSXElementChild>> {
    let child = |item: &Option<ExprOrSpread>| {
        let config = item.as_ref()?.expr.as_object()?;
        let xtype = value_of(config, "xtype").map_or((parent.tag == "ButtonGroup").then_some("button"), as_string)?;
        let kind = Kind { tag: ident("div"), class: Some(format!("widget.{xtype}")) };
        Some(JSXElementChild::JSXElement(Box::new(element(elements, &kind, config, place)?)))
    };
    items.as_array()?.elems.iter().map(child).collect()
}

/// An image with content is a box with the image behind it.
fn background(config: &ObjectLit) -> Option<Vec<JSXAttrOrSpread>> {
    let source = as_string(value_of(config, "src")?).filter(|source| !source.contains(['"', '\\', '\n']))?;
    let size = ["width", "height"].into_iter().filter_map(|key| Some(property(key, value_of(config, key)?.clone())));
    let style =
        object([property("backgroundImage", string(&format!("url(\"{source}\")")))].into_iter().chain(size).collect());
    let class = value_of(config, "cls").map(|class| jsx_attribute("className", class.clone(), DUMMY_SP));
    Some(class.into_iter().chain([jsx_attribute("style", style, DUMMY_SP)]).collect())
}
