//! Puts every comment, and a `TODO(e2r)` for every gap, on a node that will print it.
//!
//! Comments are keyed by position, so those on code that has moved or gone would be lost. Each is therefore moved to an
//! anchor: a statement, member, property or element, above which a comment is always safe.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use swc_common::comments::{Comment, CommentKind, Comments};
use swc_common::util::take::Take;
use swc_common::{BytePos, DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use super::spacing::line_break;
use crate::ast::as_element;
use crate::source::Session;

/// Returns the text of the comments that belong above the imports, and of those that follow all code.
pub fn place(session: &Session, module: &mut Module) -> (String, String) {
    let mut anchors = Anchors::default();
    module.visit_with(&mut anchors);
    anchors.spans.sort_by_key(|span| (span.lo, std::cmp::Reverse(span.hi)));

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

#[derive(Default)]
struct Anchors {
    spans: Vec<Span>,
    /// The positions of closing braces, which print the comments before them.
    block_ends: FxHashSet<BytePos>,
    elements: FxHashSet<BytePos>,
    attributes: FxHashSet<BytePos>,
}

impl Anchors {
    fn add(&mut self, span: Span) {
        if !span.is_dummy() && !span.lo.is_dummy() {
            self.spans.push(span);
        }
    }

    fn first_from(&self, position: BytePos) -> Option<&Span> {
        self.spans.get(self.spans.partition_point(|span| span.lo < position))
    }

    fn enclosing(&self, position: BytePos) -> Option<&Span> {
        self.spans[..self.spans.partition_point(|span| span.lo <= position)].iter().rfind(|span| position < span.hi)
    }

    /// The first anchor on the line of `position`, before it.
    fn starting_line_of(&self, session: &Session, position: BytePos) -> Option<BytePos> {
        let line = session.source_map.lookup_line(position).ok()?;
        self.first_from(line.sf.line_begin_pos(position)).map(|span| span.lo).filter(|lo| *lo < position)
    }

    /// The next anchor, unless that lies outside the code that the position is in.
    fn nearest(&self, position: BytePos) -> Option<BytePos> {
        if self.block_ends.contains(&position) {
            return Some(position);
        }
        let (next, enclosing) = (self.first_from(position), self.enclosing(position));
        // A comment that opens a config is about the whole element.
        let opens = |element: &&Span| self.first_from(element.lo + BytePos(1)) == next;
        if let Some(element) = enclosing.filter(|span| self.elements.contains(&span.lo)).filter(opens) {
            return Some(element.lo);
        }
        next.filter(|next| enclosing.is_none_or(|enclosing| next.lo < enclosing.hi)).or(enclosing).map(|span| span.lo)
    }
}

impl Visit for Anchors {
    fn visit_module_item(&mut self, item: &ModuleItem) {
        self.add(item.span());
        item.visit_children_with(self);
    }

    fn visit_stmts(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.add(statement.span()));
        statements.visit_children_with(self);
    }

    fn visit_block_stmt(&mut self, block: &BlockStmt) {
        self.block_ends.extend((!block.span.is_dummy()).then(|| block.span.hi - BytePos(1)));
        block.visit_children_with(self);
    }

    fn visit_function_body(&mut self, body: &FunctionBody) {
        self.block_ends.extend((!body.span.is_dummy()).then(|| body.span.hi - BytePos(1)));
        body.visit_children_with(self);
    }

    fn visit_switch_case(&mut self, case: &SwitchCase) {
        self.add(case.span);
        case.visit_children_with(self);
    }

    fn visit_class_member(&mut self, member: &ClassMember) {
        self.add(member.span());
        member.visit_children_with(self);
    }

    fn visit_prop(&mut self, prop: &Prop) {
        match prop {
            Prop::KeyValue(KeyValueProp { key, value }) if !key.span().is_dummy() => {
                self.add(key.span().with_hi(key.span_hi().max(value.span_hi())))
            }
            Prop::Method(MethodProp { key, function }) if !key.span().is_dummy() => {
                self.add(key.span().with_hi(key.span_hi().max(function.span.hi)))
            }
            Prop::Shorthand(name) => self.add(name.span),
            _ => {}
        }
        prop.visit_children_with(self);
    }

    fn visit_array_lit(&mut self, array: &ArrayLit) {
        for element in array.elems.iter().flatten().filter(|element| element.expr.is_object() || element.expr.is_lit())
        {
            self.add(element.span());
        }
        array.visit_children_with(self);
    }

    fn visit_jsx_attr(&mut self, attribute: &JSXAttr) {
        self.add(attribute.span);
        self.attributes.insert(attribute.span.lo);
        attribute.visit_children_with(self);
    }

    fn visit_jsx_element_child(&mut self, child: &JSXElementChild) {
        if let Some(element) = as_element(child) {
            self.add(element.span);
            self.elements.insert(element.span.lo);
        }
        child.visit_children_with(self);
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
