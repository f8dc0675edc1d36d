//! Puts every comment, and a `TODO(e2r)` for every gap, on a node that will print it.
//!
//! Comments are keyed by position, so those on code that has moved or gone would be lost. Each is therefore moved to an
//! anchor.

use std::collections::BTreeMap;

use swc_common::comments::{Comment, CommentKind, Comments};
use swc_common::util::take::Take;
use swc_common::{BytePos, DUMMY_SP};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::anchors::Anchors;
use super::spacing::line_break;
use crate::ast::as_element;
use crate::source::Session;

/// Returns the text of the comments that belong above the imports, and of those that follow all code.
pub fn place(session: &Session, module: &mut Module) -> (String, String) {
    let anchors = Anchors::of(module);

    let mut placed: BTreeMap<BytePos, Vec<Comment>> = BTreeMap::new();
    let (mut header, mut footer) = (String::new(), String::new());
    for (position, is_trailing, comment) in take_all(session) {
        // A licence or a linter's directive stays at the top.
        let is_banner = comment.span.lo == BytePos(1)
            && ["@license", "opyright", "eslint-", "License"].iter().any(|word| comment.text.contains(word));
        let same_line = || anchors.starting_line_of(session, position).filter(|_| is_trailing);
        match same_line().or_else(|| anchors.nearest(position)) {
            _ if is_banner => header += &text_of(&comment),
            Some(anchor) => placed.entry(anchor).or_default().push(comment),
            None => footer += &text_of(&comment),
        }
    }
    for finding in session.findings().iter().filter(|finding| finding.code.is_gap()) {
        let text = format!(" TODO(e2r): {}", finding.message.replace(['\n', '\r', '\u{2028}', '\u{2029}'], " "));
        let comment = Comment { kind: CommentKind::Line, span: DUMMY_SP, text: text.into() };
        match anchors.enclosing(finding.span.lo).map(|span| span.lo).or_else(|| anchors.nearest(finding.span.lo)) {
            Some(anchor) if placed.get(&anchor).is_some_and(|all| all.contains(&comment)) => {}
            Some(anchor) => placed.entry(anchor).or_default().push(comment),
            None => footer += &text_of(&comment),
        }
    }
    module.visit_mut_with(&mut IntoJsx { placed: &mut placed });
    for (anchor, comments) in placed {
        // The code generator would go on with the code on a block comment's last line.
        let with_break = |comment: Comment| {
            [(comment.kind == CommentKind::Block).then(line_break), Some(comment)].into_iter().rev().flatten()
        };
        let before = anchors.attributes.contains(&anchor).then(line_break);
        session.comments.add_leading_comments(
            anchor,
            before.into_iter().chain(comments.into_iter().flat_map(with_break)).collect(),
        );
    }
    (header, footer)
}

/// The text of any comments that printing has passed over.
pub fn leftovers(session: &Session) -> String {
    take_all(session).iter().map(|(.., comment)| text_of(comment)).collect()
}

/// Each comment with the position that it hangs on, and whether it follows that position.
fn take_all(session: &Session) -> Vec<(BytePos, bool, Comment)> {
    let (mut leading, mut trailing) = session.comments.borrow_all_mut();
    let both = leading.drain().map(|entry| (false, entry)).chain(trailing.drain().map(|entry| (true, entry)));
    let mut all: Vec<_> =
        both.flat_map(|(trails, (at, list))| list.into_iter().map(move |comment| (at, trails, comment))).collect();
    all.sort_by_key(|(at, _, comment)| (comment.span.lo, *at));
    for (.., comment) in &mut all {
        comment.text = comment.text.replace('\r', "").into();
    }
    all
}

fn text_of(comment: &Comment) -> String {
    match comment.kind {
        CommentKind::Line => format!("//{}\n", comment.text),
        CommentKind::Block => format!("/*{}*/\n", comment.text),
    }
}

/// Among JSX children a comment would be text, so it becomes `{/* … */}`.
struct IntoJsx<'a> {
    placed: &'a mut BTreeMap<BytePos, Vec<Comment>>,
}

impl VisitMut for IntoJsx<'_> {
    fn visit_mut_jsx_element_childs(&mut self, children: &mut Vec<JSXElementChild>) {
        for child in children.take() {
            let comments = as_element(&child).and_then(|element| self.placed.remove(&element.span.lo));
            for comment in comments.unwrap_or_default() {
                let raw = format!("{{/* {} */}}\n", comment.text.trim().replace("*/", "* /"));
                children.push(JSXElementChild::JSXText(JSXText {
                    span: DUMMY_SP,
                    value: raw.as_str().into(),
                    raw: raw.into(),
                }));
            }
            children.push(child);
        }
        children.visit_mut_children_with(self);
    }
}
