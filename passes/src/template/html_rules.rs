//! The part of HTML that React renders as the browser parses it, and without a warning.

/// Elements that end an open `<p>`.
const BLOCKS: [&str; 31] = [
    "address",
    "article",
    "aside",
    "blockquote",
    "center",
    "dd",
    "div",
    "dl",
    "dt",
    "fieldset",
    "figcaption",
    "figure",
    "footer",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "header",
    "hr",
    "li",
    "main",
    "nav",
    "ol",
    "p",
    "pre",
    "section",
    "summary",
    "table",
    "ul",
];

const INLINES: [&str; 31] = [
    "a", "abbr", "b", "big", "br", "button", "cite", "code", "del", "em", "font", "i", "img", "ins", "kbd", "label",
    "legend", "mark", "q", "s", "small", "span", "strike", "strong", "sub", "sup", "time", "tt", "u", "var", "wbr",
];

/// Attributes that React spells as HTML does, and takes as text.
const ATTRIBUTES: [&str; 28] = [
    "align",
    "alt",
    "aria-hidden",
    "aria-label",
    "aria-live",
    "bgcolor",
    "border",
    "clear",
    "color",
    "dir",
    "face",
    "height",
    "href",
    "hspace",
    "id",
    "lang",
    "name",
    "qtip",
    "rel",
    "role",
    "src",
    "style",
    "target",
    "title",
    "type",
    "valign",
    "vspace",
    "width",
];

const RENAMED_ATTRIBUTES: [(&str, &str); 8] = [
    ("cellpadding", "cellPadding"),
    ("cellspacing", "cellSpacing"),
    ("class", "className"),
    ("colspan", "colSpan"),
    ("datetime", "dateTime"),
    ("for", "htmlFor"),
    ("rowspan", "rowSpan"),
    ("tabindex", "tabIndex"),
];

pub fn is_void(tag: &str) -> bool {
    matches!(tag, "br" | "col" | "hr" | "img" | "wbr")
}

/// The only children of an element that can hold no text.
pub fn table_children(tag: &str) -> Option<&'static [&'static str]> {
    match tag {
        "table" => Some(&["caption", "colgroup", "tbody", "tfoot", "thead", "tr"]),
        "tbody" | "tfoot" | "thead" => Some(&["tr"]),
        "tr" => Some(&["td", "th"]),
        "colgroup" => Some(&["col"]),
        _ => None,
    }
}

/// Whether the browser leaves `tag` where it is written, within `open` (outermost first).
pub fn can_nest(tag: &str, open: &[String]) -> bool {
    let parent = open.last().map_or("", String::as_str);
    if let Some(children) = table_children(parent) {
        return children.contains(&tag);
    }
    let is_open = |name: &str| open.iter().any(|each| each == name);
    let nearest = |names: &[&str]| open.iter().rfind(|each| names.contains(&each.as_str())).map(String::as_str);
    let is_heading = |name: &str| matches!(name.as_bytes(), [b'h', b'1'..=b'6']);
    match tag {
        _ if BLOCKS.contains(&tag) && is_open("p") => false,
        "a" | "button" => !is_open(tag),
        "li" => nearest(&["li", "dd", "dt", "ol", "ul"]).is_none_or(|name| matches!(name, "ol" | "ul")),
        "dd" | "dt" => nearest(&["li", "dd", "dt", "dl"]).is_none_or(|name| name == "dl"),
        _ if is_heading(tag) => !is_heading(parent),
        _ => BLOCKS.contains(&tag) || INLINES.contains(&tag),
    }
}

/// React's name for an attribute, which is in lower case.
pub fn property_for(attribute: &str) -> Option<&str> {
    let is_data = attribute
        .strip_prefix("data-")
        .is_some_and(|key| !key.is_empty() && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_'));
    let renamed = RENAMED_ATTRIBUTES.iter().find(|(name, _)| *name == attribute).map(|(_, property)| *property);
    renamed.or((is_data || ATTRIBUTES.contains(&attribute)).then_some(attribute))
}

/// The properties of a React style for the text of a `style` attribute.
pub fn style_properties(text: &str) -> Option<Vec<(String, &str)>> {
    let mut properties = Vec::<(String, &str)>::new();
    for declaration in text.split(';').filter(|declaration| !declaration.trim().is_empty()) {
        let (name, value) = declaration.split_once(':')?;
        let (name, value) = (name.trim().to_ascii_lowercase(), value.trim());
        let count = |character| value.matches(character).count();
        // An unbalanced value was cut at a semicolon of its own.
        let is_whole = count('(') == count(')') && count('"') % 2 == 0 && count('\'') % 2 == 0;
        let is_name = name.starts_with(|c: char| c.is_ascii_lowercase())
            && name.chars().all(|c| c.is_ascii_lowercase() || c == '-');
        let mut words = name.split('-');
        let property: String =
            words.next().map(str::to_owned).into_iter().chain(words.map(crate::ast::upper_first)).collect();
        if !is_whole || !is_name || properties.iter().any(|(known, _)| *known == property) {
            return None;
        }
        properties.push((property, value));
    }
    Some(properties)
}
