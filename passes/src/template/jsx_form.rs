//! Compiles markup into JSX.

use swc_common::DUMMY_SP;
use swc_ecma_ast::*;

use super::frame::Frame;
use super::html::{self, Element, Node};
use super::html_rules::{property_for, style_properties};
use super::parse::{Loop, Part, push_text};
use super::string_form::Target;
use super::translate::Translator;
use crate::ast::{
    as_string, binary, call, element_or_fragment, ident, jsx_attribute, jsx_container, jsx_element, null, number,
    object, property, react, runtime, string,
};

/// The JSX that shows exactly what `html` does, if there is one that React accepts without a warning.
pub fn html_to_jsx(html: &str) -> Option<Vec<JSXElementChild>> {
    let mut parts = Vec::new();
    push_text(&mut parts, html);
    Translator::new(&|_| false).children(&html::read(&parts)?, None)
}

impl Translator<'_> {
    /// One element or fragment.
    pub fn jsx(&mut self, parts: &[Part], frame: &Frame) -> Option<Expr> {
        Some(element_or_fragment(self.children(&html::read(parts)?, Some(frame))?))
    }

    /// Static markup needs no frame.
    fn children(&mut self, nodes: &[Node], frame: Option<&Frame>) -> Option<Vec<JSXElementChild>> {
        nodes.iter().map(|node| self.child(node, frame)).collect()
    }

    fn child(&mut self, node: &Node, frame: Option<&Frame>) -> Option<JSXElementChild> {
        Some(match node {
            Node::Text(text) => text_child(text),
            Node::Element(element) => JSXElementChild::JSXElement(Box::new(self.element(element, frame)?)),
            Node::Insertion(part) => {
                let insertion = self.insertion(part, frame?)?;
                let value = vec![jsx_attribute("value", insertion.html, DUMMY_SP)];
                let raw = || JSXElementChild::JSXElement(Box::new(jsx_element(runtime("Html"), value, Vec::new())));
                insertion.text.map_or_else(raw, embed)
            }
            Node::Choice(choice, arms) => {
                let results = arms.iter().map(|arm| self.value(arm, frame)).collect::<Option<_>>()?;
                embed(self.choose(choice, frame?, results, null())?)
            }
            Node::Loop(each, body) => embed(self.repeated(each, body, frame?)?),
        })
    }

    /// The simplest expression that shows `nodes`.
    fn value(&mut self, nodes: &[Node], frame: Option<&Frame>) -> Option<Expr> {
        if let [Node::Text(text)] = nodes {
            return Some(string(text));
        }
        let children = self.children(nodes, frame)?;
        Some(match &children[..] {
            [] => null(),
            [JSXElementChild::JSXExprContainer(JSXExprContainer { expr: JSXExpr::Expr(only), .. })] => (**only).clone(),
            _ => element_or_fragment(children),
        })
    }

    fn repeated(&mut self, each: &Loop, body: &[Node], frame: &Frame) -> Option<Expr> {
        let (inner, index) = frame.nested(each);
        let mut children = self.children(body, Some(&inner))?;
        if !each.between.is_empty() {
            let separator = [Part::Text(each.between.clone())];
            let separator = self
                .value(&html::read(&separator)?, None)
                .filter(|it| as_string(it).is_some() || each.between.starts_with("<br"))?;
            let follows = binary(index.clone().into(), BinaryOp::Gt, number(0.0));
            children.insert(0, embed(binary(follows, BinaryOp::LogicalAnd, separator)));
        }
        let mut item = match &children[..] {
            [JSXElementChild::JSXElement(only)] => (**only).clone(),
            _ => jsx_element(react("Fragment"), Vec::new(), children),
        };
        item.opening.attrs.insert(0, jsx_attribute("key", index.into(), DUMMY_SP));
        self.map(each, frame, &inner, Expr::JSXElement(Box::new(item)))
    }

    fn element(&mut self, element: &Element, frame: Option<&Frame>) -> Option<JSXElement> {
        let mut attributes = Vec::new();
        for (name, parts) in &element.attributes {
            attributes.push(jsx_attribute(property_for(name)?, self.attribute(name, parts, frame)?, DUMMY_SP));
        }
        Some(jsx_element(ident(&element.tag), attributes, self.children(&element.children, frame)?))
    }

    fn attribute(&mut self, name: &str, parts: &[Part], frame: Option<&Frame>) -> Option<Expr> {
        // React refuses script URLs, and has no way to set a style's priority.
        let is_refused = |part: &Part| match (part, name) {
            (Part::Text(text), "href" | "src") => text.to_ascii_lowercase().contains("javascript:"),
            (Part::Text(text), "style") => text.contains('!') || text.contains("/*"),
            _ => false,
        };
        if parts.iter().any(|part| part.contains(&is_refused)) {
            return None;
        }
        let value = match parts {
            [] => string(""),
            [Part::Text(text)] => string(&htmlize::unescape_attribute(text)),
            _ => self.string(parts, frame?, Target::Attribute)?,
        };
        let has_text = parts.iter().any(|part| matches!(part, Part::Text(_)));
        match (name, as_string(&value)) {
            ("style", Some(text)) => {
                Some(object(style_properties(text)?.iter().map(|(key, value)| property(key, string(value))).collect()))
            }
            ("style", None) => Some(call(runtime("inlineStyle"), [value])),
            // React warns of an empty address.
            ("src", Some("")) => None,
            ("src", None) if !has_text => Some(binary(value, BinaryOp::LogicalOr, ident("undefined").into())),
            _ => Some(value),
        }
    }
}

fn embed(value: Expr) -> JSXElementChild {
    JSXElementChild::JSXExprContainer(jsx_container(value))
}

fn text_child(text: &str) -> JSXElementChild {
    // JSX and its formatters treat runs of white space as layout.
    let is_odd_space = |c: char| c.is_control() || (c.is_whitespace() && c != ' ' && c != '\u{a0}');
    if text == " " || text.contains("  ") || text.contains(is_odd_space) || text.contains(['{', '}', '<', '>']) {
        return embed(string(text));
    }
    let raw = text.replace('&', "&amp;").replace('\u{a0}', "&nbsp;");
    JSXElementChild::JSXText(JSXText { span: DUMMY_SP, value: text.into(), raw: raw.into() })
}
