//! Compiles an `Ext.Template`, which has fields and formats but no tags or code.

use swc_ecma_ast::*;

use super::frame::Frame;
use super::parse::{Field, is_word, leading_field};
use super::string_form::{Piece, concatenate};
use super::translate::formatted;
use crate::ast::{call, ident, member, runtime};

/// Formats that certainly exist. Text such as `{margin:auto}` is no field, since no such format exists.
const FORMATS: [&str; 9] =
    ["date", "ellipsis", "fileSize", "htmlEncode", "number", "lowercase", "trim", "uppercase", "usMoney"];

pub fn compile(text: &str, frame: &Frame) -> Option<Expr> {
    let mut pieces = Vec::new();
    let (mut start, mut position) = (0, 0);
    while let Some(offset) = text[position..].find('{') {
        let brace = position + offset;
        position = brace + 1;
        let name_end = text[position..].trim_start_matches(|c| is_word(c) || c == '-');
        if name_end.len() == text.len() - position || !name_end.starts_with([':', '}']) {
            continue;
        }
        let (field, rest) = leading_field(&text[brace..]).filter(|(field, _)| is_certain(field))?;
        let value = member(frame.values.clone(), &field.name);
        let value = if field.format.is_some() {
            call(ident("String"), [formatted(value, &field, frame)?])
        } else {
            call(runtime("orBlank"), [value])
        };
        pieces.extend([Piece::Text(text[start..brace].to_owned()), Piece::Present(value)]);
        position = text.len() - rest.len();
        start = position;
    }
    pieces.push(Piece::Text(text[start..].to_owned()));
    pieces.retain(|piece| !matches!(piece, Piece::Text(text) if text.is_empty()));
    Some(concatenate(pieces))
}

fn is_certain(field: &Field) -> bool {
    field.math.is_empty() && field.format.as_deref().is_none_or(|format| FORMATS.contains(&format))
}
