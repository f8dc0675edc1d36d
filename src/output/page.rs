//! Finishes a page for `public/`.

use crate::markup::{self, CHARSET};
use crate::sources::Page;

const EMPTY_PAGE: &str = include_str!("../../scaffold/index.html");

pub fn render(page: &Page, title: Option<&str>) -> String {
    let empty = || EMPTY_PAGE.replace("Application", &markup::escape(title.unwrap_or("Application")));
    let html = page.html.clone().unwrap_or_else(empty);
    // Old pages are in quirks mode, in which Blueprint's styles do not hold.
    let mut html = format!("<!doctype html>\n{}", without_prologue(&html));
    if !html.contains(CHARSET) {
        let at = end_of_tag(&html, "<head")
            .or_else(|| end_of_tag(&html, "<html"))
            .or_else(|| end_of_tag(&html, "<!doctype"));
        html.insert_str(at.unwrap_or_default(), &format!("\n  {CHARSET}"));
    }
    let libraries: String = page.libraries.iter().map(|address| format!("  {}\n", markup::tag_for(address))).collect();
    html.insert_str(html.to_ascii_lowercase().find("</head>").unwrap_or(html.len()), &libraries);
    html
}

/// Drops the doctype and an XML declaration.
fn without_prologue(mut html: &str) -> &str {
    loop {
        html = html.trim_start();
        let starts_with = |start: &str| html.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start));
        match html.split_once('>') {
            Some((_, rest)) if starts_with("<!doctype") || starts_with("<?xml") => html = rest,
            _ => return html,
        }
    }
}

fn end_of_tag(html: &str, opening: &str) -> Option<usize> {
    let lowered = html.to_ascii_lowercase();
    let mut ends_of_name = lowered.match_indices(opening).map(|(at, _)| at + opening.len());
    let start = ends_of_name.find(|&end| lowered[end..].starts_with(['>', ' ', '\n']))?;
    Some(start + lowered[start..].find('>')? + 1)
}
