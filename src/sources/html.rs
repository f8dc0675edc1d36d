//! Locates the tags of a page that load or hold code. Everything else is carried over byte for byte.

use std::ops::Range;

use encoding_rs::Encoding;
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

pub struct Tag {
    /// The whole element, end tag included.
    pub range: Range<usize>,
    pub kind: TagKind,
}

pub enum TagKind {
    Script {
        address: String,
    },
    InlineScript {
        body: Range<usize>,
    },
    Stylesheet {
        address: String,
    },
    InlineStyle {
        body: Range<usize>,
    },
    Charset {
        label: String,
    },
    /// The comment that asks people to leave the microloader's tag alone.
    MicroloaderNote,
}

pub fn tags(html: &str) -> Vec<Tag> {
    let mut emitter = DefaultEmitter::<usize>::new_with_span();
    emitter.naively_switch_states(true);
    let mut tokens = Tokenizer::new_with_emitter(html, emitter).flatten();
    let mut tags = Vec::new();
    while let Some(token) = tokens.next() {
        let tag = match token {
            Token::StartTag(tag) => tag,
            Token::Comment(comment) if String::from_utf8_lossy(&comment.value).contains("intact for Sencha") => {
                tags.push(Tag { range: comment.span.start..comment.span.end, kind: TagKind::MicroloaderNote });
                continue;
            }
            _ => continue,
        };
        let mut range = tag.span.start..tag.span.end;
        let mut body = range.end..range.end;
        if matches!(&tag.name[..], b"script" | b"style") {
            let end_tag = tokens.find_map(|token| match token {
                Token::EndTag(end) => Some((end.span.start, end.span.end)),
                _ => None,
            });
            (body.end, range.end) = end_tag.unwrap_or((html.len(), html.len()));
        }
        tags.extend(classify(&tag, body).map(|kind| Tag { range, kind }));
    }
    tags
}

/// The encoding that a page declares. The declaration is ASCII, so it can be read before the rest.
pub fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    tags(&String::from_utf8_lossy(bytes)).into_iter().find_map(|tag| match tag.kind {
        TagKind::Charset { label } => Encoding::for_label_no_replacement(label.as_bytes()),
        _ => None,
    })
}

fn classify(tag: &StartTag<usize>, body: Range<usize>) -> Option<TagKind> {
    let attribute = |name: &str| {
        let value = tag.attributes.get(name.as_bytes())?;
        Some(String::from_utf8_lossy(&value.value).trim().to_owned())
    };
    let lowered = |name: &str| attribute(name).unwrap_or_default().to_lowercase();
    // Sheets for print or for narrow screens keep their tag, which is what carries the condition.
    let always_applies = ["", "all", "screen"].contains(&lowered("media").as_str());
    match &tag.name[..] {
        b"script" if lowered("type").is_empty() || lowered("type").ends_with("script") => {
            Some(attribute("src").map_or(TagKind::InlineScript { body }, |address| TagKind::Script { address }))
        }
        b"link" if lowered("rel") == "stylesheet" && always_applies => {
            Some(TagKind::Stylesheet { address: attribute("href")? })
        }
        b"style" if always_applies => Some(TagKind::InlineStyle { body }),
        b"meta" if lowered("http-equiv") == "content-type" => {
            Some(TagKind::Charset { label: lowered("content").split_once("charset=")?.1.to_owned() })
        }
        b"meta" => Some(TagKind::Charset { label: attribute("charset")? }),
        _ => None,
    }
}
