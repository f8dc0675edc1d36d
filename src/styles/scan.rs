//! Just enough of CSS and Sass to find addresses and statements, which strings and comments must not be taken for.

use std::ops::Range;

#[derive(Debug, PartialEq)]
pub enum Piece<'a> {
    /// The address in `url(…)`, without quotes.
    Url(&'a str),
    /// The contents of a string.
    Quoted(&'a str),
    Comment {
        is_closed: bool,
    },
    Other(char),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Css,
    Sass,
}

pub fn pieces(text: &str, syntax: Syntax) -> impl Iterator<Item = (Range<usize>, Piece<'_>)> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let (length, piece) = first_piece(&text[at..], syntax)?;
        at += length;
        Some((at - length..at, piece))
    })
}

/// The innermost Sass statement around `offset`: a declaration, or a rule with its block.
pub fn statement_at(text: &str, offset: usize) -> Range<usize> {
    let mut start = None;
    let mut interpolations = 0;
    let mut blocks = 0;
    for (range, piece) in pieces(text, Syntax::Sass) {
        let has_passed = range.start >= offset;
        match piece {
            Piece::Other('{') if text[..range.start].ends_with('#') => interpolations += 1,
            Piece::Other('}') if interpolations > 0 => interpolations -= 1,
            Piece::Other('{' | '}' | ';') if !has_passed => start = None,
            Piece::Other('{') => blocks += 1,
            Piece::Other('}') if blocks > 1 => blocks -= 1,
            Piece::Other('}') if blocks == 0 && start.is_some() => return start.unwrap_or_default()..range.start,
            Piece::Other('}') if blocks == 1 && text[range.end..].trim_start().starts_with("@else") => blocks = 0,
            Piece::Other('}') => return start.unwrap_or(range.start)..range.end,
            Piece::Other(';') if blocks == 0 => return start.unwrap_or(range.start)..range.end,
            Piece::Comment { .. } => {}
            Piece::Other(space) if space.is_whitespace() => {}
            _ => start = start.or(Some(range.start)),
        }
    }
    start.unwrap_or(text.len())..text.len()
}

fn first_piece(text: &str, syntax: Syntax) -> Option<(usize, Piece<'_>)> {
    let first = text.chars().next()?;
    Some(match first {
        '/' if text.starts_with("/*") => match text[2..].find("*/") {
            Some(end) => (end + 4, Piece::Comment { is_closed: true }),
            None => (text.len(), Piece::Comment { is_closed: false }),
        },
        '/' if syntax == Syntax::Sass && text.starts_with("//") => {
            (text.find('\n').unwrap_or(text.len()), Piece::Comment { is_closed: true })
        }
        '"' | '\'' => {
            let (length, contents) = quoted(text);
            (length, Piece::Quoted(contents))
        }
        '\\' => (1 + text[1..].chars().next().map_or(0, char::len_utf8), Piece::Other(first)),
        _ => url(text).unwrap_or((first.len_utf8(), Piece::Other(first))),
    })
}

/// A string ends at its quote, or else at the end of its line.
fn quoted(text: &str) -> (usize, &str) {
    let mut letters = text.char_indices();
    let quote = letters.next().map(|(_, quote)| quote);
    while let Some((at, letter)) = letters.next() {
        if letter == '\\' {
            letters.next();
        } else if Some(letter) == quote || letter == '\n' {
            return (at + 1, &text[1..at]);
        }
    }
    (text.len(), &text[1..])
}

fn url(text: &str) -> Option<(usize, Piece<'_>)> {
    text.get(..4).filter(|start| start.eq_ignore_ascii_case("url("))?;
    let rest = text[4..].trim_start();
    let (length, address) = if rest.starts_with(['"', '\'']) {
        quoted(rest)
    } else {
        let end = rest.find([')', '(', '\n'])?;
        (end, rest[..end].trim_end())
    };
    let after = rest[length..].trim_start().strip_prefix(')')?;
    Some((text.len() - after.len(), Piece::Url(address)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn statement_with<'a>(text: &'a str, needle: &str) -> &'a str {
        &text[statement_at(text, text.find(needle).unwrap())]
    }

    #[test]
    fn finds_the_innermost_statement() {
        assert_eq!(statement_with("a { b: 1; /* ; */ c: $x; d: 2 }", "$x"), "c: $x;");
        assert_eq!(statement_with("@if $x { a{} } @else { b{} } c{}", "$x"), "@if $x { a{} } @else { b{} }");
        assert_eq!(statement_with("a { b: '};' $x }", "$x"), "b: '};' $x ");
        assert_eq!(statement_with("p{}\n.#{$x} { a { b: 1; } } q{}", "$x"), ".#{$x} { a { b: 1; } }");
        assert_eq!(statement_with("@include ui(\n// ;\n$a: 1); b{}", "@include"), "@include ui(\n// ;\n$a: 1);");
    }

    #[test]
    fn finds_addresses_outside_strings_and_comments() {
        let css = r#"a{b:URL( 'x y.png' );c:"url(no)";/* url(no) */d:url(//h/é.png)}"#;
        let urls: Vec<_> =
            pieces(css, Syntax::Css).map(|(_, piece)| piece).filter(|p| matches!(p, Piece::Url(_))).collect();
        assert_eq!(urls, [Piece::Url("x y.png"), Piece::Url("//h/é.png")]);
    }
}
