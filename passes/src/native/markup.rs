//! Reads the HTML in a string literal, which may be only a piece of a template or of a concatenation.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use serde::Deserialize;

/// What the native runtime can show. A test in tests/native holds the two together.
#[derive(Deserialize)]
struct Supported {
    tags: BTreeSet<String>,
    styles: BTreeSet<String>,
}

static SUPPORTED: LazyLock<Supported> =
    LazyLock::new(|| serde_json::from_str(include_str!("../../data/native.json")).expect("native.json is valid"));

#[derive(Debug, Default, PartialEq)]
pub struct Markup {
    pub unknown_tags: BTreeSet<String>,
    /// `class`, and event attributes such as `onclick`.
    pub inert_attributes: BTreeSet<String>,
    pub styles: BTreeSet<String>,
}

pub fn scan(text: &str) -> Markup {
    let mut found = Markup::default();
    for tag in text.split('<').skip(1).map(str::to_ascii_lowercase) {
        let (inside, is_closed) = tag.split_once('>').map_or((&*tag, false), |(inside, _)| (inside, true));
        let (name, attributes) = inside.split_at(inside.find([' ', '\n', '/']).unwrap_or(inside.len()));
        let is_name = name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric);
        if !is_name || name == "tpl" || !(is_closed || attributes.contains('=')) {
            continue;
        }
        if !SUPPORTED.tags.contains(name) {
            found.unknown_tags.insert(name.to_owned());
        }
        for (at, _) in attributes.match_indices('=') {
            let (attribute, value) = (attributes[..at].split_whitespace().last(), &attributes[at + 1..]);
            match attribute.unwrap_or_default() {
                "style" => found.styles.extend(style_names(value.split(['"', '\'']).nth(1).unwrap_or(value))),
                name if name == "class" || name.starts_with("on") => drop(found.inert_attributes.insert(name.into())),
                _ => {}
            }
        }
    }
    found
}

/// The properties that a list of CSS declarations sets.
pub fn style_names(declarations: &str) -> impl Iterator<Item = String> {
    let names = declarations.split(';').filter_map(|declaration| Some(declaration.split_once(':')?.0.trim()));
    names.filter(|name| name.chars().all(|letter| letter.is_ascii_alphabetic() || letter == '-')).map(str::to_owned)
}

/// Takes a name in the spelling of CSS or of JavaScript.
pub fn is_supported_style(name: &str) -> bool {
    let plain = name.replace('-', "");
    SUPPORTED.styles.iter().any(|known| known.eq_ignore_ascii_case(&plain))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(names: &[&str]) -> BTreeSet<String> {
        names.iter().map(|name| name.to_string()).collect()
    }

    #[test]
    fn finds_tags_attributes_and_styles_in_an_unfinished_piece() {
        let found =
            scan(r#"<tpl if="a"><VIDEO src="a"></video><b onclick='f()' style="float: left; color:red" class=""#);
        assert_eq!(found.unknown_tags, set(&["video"]));
        assert_eq!(found.inert_attributes, set(&["class", "onclick"]));
        assert_eq!(found.styles, set(&["color", "float"]));
    }

    #[test]
    fn comparisons_and_addresses_are_not_markup() {
        assert_eq!(scan("a <b and c < d, Ann <ann@example.com>, <é"), Markup::default());
    }

    #[test]
    fn styles_are_known_in_both_spellings() {
        assert!(is_supported_style("font-weight") && is_supported_style("fontWeight"));
        assert!(!is_supported_style("float"));
    }
}
