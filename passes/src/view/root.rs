//! The last changes to a view's root element, once all of its code is known.

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{BytePos, DUMMY_SP, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith, VisitWith};

use super::strings::Strings;
use crate::ast::{attribute_name, attribute_text};
use crate::convert::Context;
use crate::outline::Fact;

pub fn take_attribute(element: &mut JSXElement, name: &str) -> Option<Expr> {
    let position = element.opening.attrs.iter().position(|attribute| attribute_name(attribute) == Some(name))?;
    match element.opening.attrs.remove(position) {
        JSXAttrOrSpread::JSXAttr(JSXAttr {
            value: Some(JSXAttrValue::JSXExprContainer(JSXExprContainer { expr: JSXExpr::Expr(value), .. })),
            ..
        }) => Some(*value),
        _ => None,
    }
}

/// An instance's config wins over the class body, and loses to what `initComponent` assigns. That is `assigned` by its
/// place in the source, since a prop may have another name than its config.
pub fn spread_props(root: &mut JSXElement, props: &Ident, assigned: &BTreeSet<BytePos>) {
    let attrs = &mut root.opening.attrs;
    let is_assigned = |attribute: &mut JSXAttrOrSpread| assigned.contains(&attribute.span_lo());
    let after: Vec<_> = attrs.extract_if(.., is_assigned).collect();
    attrs.push(JSXAttrOrSpread::SpreadElement(SpreadElement { dot3_token: DUMMY_SP, expr: props.clone().into() }));
    attrs.extend(after);
}

/// Removes `reference="name"` where a ref now serves every use of it.
pub fn drop_spent_references(
    cx: &Context,
    root: &mut JSXElement,
    code: &[Stmt],
    refs: &BTreeMap<String, Ident>,
    own_paths: &[&str],
) {
    struct Spent<'a>(BTreeSet<&'a str>);
    impl VisitMut for Spent<'_> {
        fn visit_mut_jsx_opening_element(&mut self, element: &mut JSXOpeningElement) {
            let has_ref = element.attrs.iter().any(|attribute| attribute_name(attribute) == Some("ref"));
            element.attrs.retain(|attribute| {
                let value = attribute_text(attribute);
                !(has_ref
                    && attribute_name(attribute) == Some("reference")
                    && value.is_some_and(|name| self.0.contains(name)))
            });
        }
    }
    let mut without = root.clone();
    without.visit_mut_with(&mut Spent(refs.keys().map(String::as_str).collect()));
    let mut strings = Strings::of(code);
    without.visit_with(&mut strings);
    let is_spent = |name: &&str| {
        !strings.mentions(name)
            && !cx.program.holds(&Fact::ComputedLookup)
            && !cx.program.holds_outside(&Fact::LooksUp(name.to_string()), own_paths)
    };
    root.visit_mut_with(&mut Spent(refs.keys().map(String::as_str).filter(is_spent).collect()));
}
