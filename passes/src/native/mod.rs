//! Finds what a browser would act on and React Native can't: DOM access, CSS classes, and markup with no counterpart.

mod markup;

use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::Code;
use crate::ast::*;
use crate::convert::Context;

const DOM_GLOBALS: &[&str] = &[
    "document",
    "location",
    "history",
    "getComputedStyle",
    "matchMedia",
    "innerWidth",
    "innerHeight",
    "addEventListener",
    "DOMParser",
    "HTMLElement",
];
/// The members through which Ext's components and events hand out elements.
const ELEMENT_PROPERTIES: &[&str] =
    &["el", "dom", "element", "bodyElement", "innerElement", "innerHtmlElement", "renderElement", "inputEl"];
const ELEMENT_METHODS: &[&str] = &["getEl", "getTargetEl", "getTarget", "getScrollable"];
const CLASS_METHODS: &[&str] = &["addCls", "toggleCls", "replaceCls", "setCls", "setUserCls", "setIconCls"];

pub fn find_gaps(cx: &Context, script: &Script) {
    script.visit_with(&mut Gaps { cx });
}

struct Gaps<'a> {
    cx: &'a Context<'a>,
}

impl Gaps<'_> {
    fn dom(&self, name: &str, span: Span) {
        self.cx.report(Code::GapDom, span, name, format!("`{name}` needs the DOM, which React Native lacks"));
    }

    fn class(&self, name: &str, span: Span) {
        self.cx.report(Code::GapCss, span, name, format!("`{name}` names CSS classes, which React Native lacks"));
    }

    fn styles(&self, properties: impl IntoIterator<Item = String>, span: Span) {
        for name in properties.into_iter().filter(|name| !markup::is_supported_style(name)) {
            self.cx.report(Code::GapCss, span, &name, format!("the style `{name}` has no effect in React Native"));
        }
    }

    fn markup(&self, text: &str, span: Span) {
        let found = markup::scan(text);
        for tag in found.unknown_tags {
            let message = format!("React Native has no counterpart of `<{tag}>`, so only its text is shown");
            self.cx.report(Code::GapMarkup, span, &tag, message);
        }
        for name in found.inert_attributes {
            if name == "class" { self.class(&name, span) } else { self.dom(&name, span) }
        }
        self.styles(found.styles, span);
    }
}

impl Visit for Gaps<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        let path = self.cx.global_path(expr);
        match path.as_deref().map(|path| path.strip_prefix("window.").unwrap_or(path)) {
            Some(name) if DOM_GLOBALS.contains(&name) => self.dom(name, expr.span()),
            _ => expr.visit_children_with(self),
        }
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        // `Ext.dom.Element` is a class name, which the catalog judges.
        let is_class_name = member.obj.is_ident_ref_to("Ext");
        match member_name(&member.prop) {
            Some(name) if !is_class_name && ELEMENT_PROPERTIES.contains(&name) => self.dom(name, member.prop.span()),
            Some(name) if ELEMENT_METHODS.contains(&name) => self.dom(name, member.prop.span()),
            Some(name) if CLASS_METHODS.contains(&name) => self.class(name, member.prop.span()),
            _ => {}
        }
        member.visit_children_with(self);
    }

    fn visit_key_value_prop(&mut self, prop: &KeyValueProp) {
        let text = as_string(&prop.value);
        match (key_name(&prop.key).unwrap_or_default(), &*prop.value) {
            (_, Expr::Lit(Lit::Null(_))) => {}
            (key, _) if (key == "cls" || key.ends_with("Cls")) && text != Some("") => self.class(key, prop.span()),
            (key @ ("element" | "contentEl" | "renderTo" | "autoEl"), _) => self.dom(key, prop.span()),
            ("style" | "bodyStyle", Expr::Object(style)) => {
                self.styles(style.props.iter().filter_map(prop_name).map(str::to_owned), prop.span())
            }
            ("style" | "bodyStyle", _) => self.styles(markup::style_names(text.unwrap_or_default()), prop.span()),
            _ => {}
        }
        prop.visit_children_with(self);
    }

    fn visit_str(&mut self, text: &Str) {
        self.markup(&text.value.to_string_lossy(), text.span);
    }

    fn visit_tpl_element(&mut self, text: &TplElement) {
        self.markup(&text.raw, text.span);
    }
}
