//! The spelling of identifiers and dotted names.

use swc_ecma_ast::{EsReserved, Ident};

pub fn is_identifier_name(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next().is_some_and(Ident::is_valid_start) && chars.all(Ident::is_valid_continue)
}

/// Whether a module may declare a variable of this name.
pub fn is_variable_name(name: &str) -> bool {
    let is_reserved = name.is_reserved() || name.is_reserved_in_strict_mode(true) || name.is_reserved_in_strict_bind();
    is_identifier_name(name) && !is_reserved && name != "async"
}

/// `save-button` gives `saveButton`.
pub fn variable_name(text: &str) -> String {
    let mut words = text.split(|c: char| !Ident::is_valid_continue(c));
    let name: String = words.next().map(str::to_owned).into_iter().chain(words.map(upper_first)).collect();
    if is_identifier_name(&name) { name } else { format!("_{name}") }
}

/// The name of a class's one instance: `PVEUtils` gives `pveUtils`.
pub fn instance_name(class: &str) -> String {
    let capitals = class.bytes().take_while(u8::is_ascii_uppercase).count();
    let starts_word = capitals > 1 && class[capitals..].starts_with(char::is_lowercase);
    let (acronym, rest) = class.split_at(capitals - usize::from(starts_word));
    lower_first(&format!("{}{rest}", acronym.to_lowercase()))
}

pub fn upper_first(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| first.to_uppercase().chain(chars).collect()).unwrap_or_default()
}

pub fn lower_first(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| first.to_lowercase().chain(chars).collect()).unwrap_or_default()
}

/// `a.b.c`, `a.b`, `a`
pub fn prefixes(path: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(path), |path| path.rsplit_once('.').map(|(head, _)| head))
}

pub fn root_of(path: &str) -> &str {
    path.split('.').next().unwrap_or(path)
}
