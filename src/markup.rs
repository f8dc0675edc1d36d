//! The HTML that e2r adds to a page.

use crate::{paths, url};

pub const CHARSET: &str = r#"<meta charset="utf-8">"#;

/// The tag that loads a script or a stylesheet.
pub fn tag_for(address: &str) -> String {
    let attribute = escape(address);
    if paths::has_extension(url::file_name(address), &["css"]) {
        format!(r#"<link rel="stylesheet" href="{attribute}">"#)
    } else {
        format!(r#"<script src="{attribute}"></script>"#)
    }
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
