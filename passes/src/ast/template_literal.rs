//! Builds a template literal from text and values.

use std::fmt::Write;

use swc_common::{DUMMY_SP, Span};
use swc_ecma_ast::*;

#[derive(Default)]
pub struct TemplateLiteral {
    quasis: Vec<TplElement>,
    values: Vec<Expr>,
    text: String,
}

impl TemplateLiteral {
    pub fn push_text(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub fn push_value(&mut self, value: Expr) {
        self.end_text(false);
        self.values.push(value);
    }

    pub fn finish(mut self, span: Span) -> Expr {
        self.end_text(true);
        Expr::Tpl(Tpl { span, exprs: self.values.into_iter().map(Box::new).collect(), quasis: self.quasis })
    }

    fn end_text(&mut self, tail: bool) {
        let text = std::mem::take(&mut self.text);
        self.quasis.push(TplElement { span: DUMMY_SP, tail, raw: escape(&text).into(), cooked: Some(text.into()) });
    }
}

fn escape(text: &str) -> String {
    let mut raw = String::new();
    for (index, character) in text.char_indices() {
        match character {
            '\\' | '`' => raw.extend(['\\', character]),
            '$' if text[index + 1..].starts_with('{') => raw.push_str("\\$"),
            '\n' => raw.push_str("\\n"),
            '\r' => raw.push_str("\\r"),
            '\t' => raw.push_str("\\t"),
            _ if character.is_control() || (character.is_whitespace() && character != ' ') => {
                let _ = write!(raw, "\\u{:04x}", u32::from(character));
            }
            _ => raw.push(character),
        }
    }
    raw
}
