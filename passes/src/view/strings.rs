//! Finds the names that code may still reach by a string.

use std::collections::BTreeSet;

use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::{attribute_name, attribute_text, key_name};

/// The strings and keys in some code that could name a method or a reference.
#[derive(Default)]
pub struct Strings(BTreeSet<String>);

impl Strings {
    pub fn of(node: &(impl VisitWith<Strings> + ?Sized)) -> Strings {
        let mut strings = Strings::default();
        node.visit_with(&mut strings);
        strings
    }

    /// Whether one is the name, or has it in a path or a binding.
    pub fn mentions(&self, name: &str) -> bool {
        let has_word = |text: &String| {
            text.contains(['{', '.']) && text.split(|c: char| !Ident::is_valid_continue(c)).any(|word| word == name)
        };
        self.0.contains(name) || self.0.iter().any(has_word)
    }
}

impl Visit for Strings {
    fn visit_str(&mut self, text: &Str) {
        self.0.insert(text.value.to_string_lossy().into_owned());
    }

    fn visit_tpl_element(&mut self, text: &TplElement) {
        self.0.insert(text.raw.to_string());
    }

    fn visit_jsx_attr_or_spread(&mut self, attribute: &JSXAttrOrSpread) {
        match attribute_name(attribute) {
            // These hold text, however much it looks like a name.
            Some("name" | "itemId" | "className" | "label" | "text") if attribute_text(attribute).is_some() => {}
            name => {
                self.0.extend(name.filter(|name| *name == "reference").map(str::to_owned));
                attribute.visit_children_with(self);
            }
        }
    }

    fn visit_prop_name(&mut self, key: &PropName) {
        self.0.extend(key_name(key).filter(|key| *key == "reference" || key.starts_with('{')).map(str::to_owned));
    }
}
