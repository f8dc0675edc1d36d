//! Carries the code generator's mappings across formatting.
//!
//! The formatter moves and changes only white space and punctuation, so the nth letter or digit of its output is the nth
//! of its input.

use std::fmt::Display;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use swc_common::source_map::SourceMapGenConfig;
use swc_common::{BytePos, FileName, LineCol};

use super::spacing::restore_blank_lines;
use crate::source::Session;

pub fn build(
    session: &Session,
    mappings: &[(BytePos, LineCol)],
    preamble: &str,
    code: &str,
    formatted: &str,
) -> String {
    let skipped = letters(preamble).len();
    let (before, after) = (letters(&restore_blank_lines(code)), letters(formatted));
    let mut moved: Vec<(BytePos, LineCol)> = Vec::new();
    for (source, at) in mappings.iter().filter(|(source, _)| !source.is_dummy() && !source.is_reserved_for_comments()) {
        // A mapping that isn't at a word marks the end of a node, or punctuation.
        let index = before.binary_search_by_key(&(at.line, at.col), |letter| (letter.line, letter.col));
        let place = index.ok().and_then(|index| after.get(skipped + index));
        moved.extend(
            place.filter(|place| moved.last().is_none_or(|(_, last)| last != *place)).map(|place| (*source, *place)),
        );
    }
    let mut json = Vec::new();
    session
        .source_map
        .build_source_map(&moved, None, Sources)
        .to_writer(&mut json)
        .expect("a buffer accepts every write");
    String::from_utf8_lossy(&json).into_owned()
}

/// The module's file name as a relative address, which can neither end the comment that holds it nor start a query.
pub fn address_of(path: &str) -> impl Display {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');
    utf8_percent_encode(path.rsplit('/').next().unwrap_or_default(), ESCAPED)
}

fn letters(text: &str) -> Vec<LineCol> {
    let mut places = Vec::new();
    for (line, content) in (0..).zip(text.split('\n')) {
        let mut col = 0;
        for character in content.chars() {
            places.extend(character.is_alphanumeric().then_some(LineCol { line, col }));
            col += character.len_utf16() as u32;
        }
    }
    places
}

struct Sources;

impl SourceMapGenConfig for Sources {
    fn file_name_to_source(&self, name: &FileName) -> String {
        format!("extjs:///{name}")
    }

    fn inline_sources_content(&self, _: &FileName) -> bool {
        true
    }
}
