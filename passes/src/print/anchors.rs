//! The places above which a comment is always safe: statements, members, properties and elements.

use rustc_hash::FxHashSet;
use swc_common::{BytePos, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::as_element;
use crate::source::Session;

#[derive(Default)]
pub struct Anchors {
    spans: Vec<Span>,
    /// The positions of closing braces, which print the comments before them.
    block_ends: FxHashSet<BytePos>,
    elements: FxHashSet<BytePos>,
    pub attributes: FxHashSet<BytePos>,
}

impl Anchors {
    pub fn of(module: &Module) -> Anchors {
        let mut anchors = Anchors::default();
        module.visit_with(&mut anchors);
        anchors.spans.sort_by_key(|span| (span.lo, std::cmp::Reverse(span.hi)));
        anchors
    }

    fn add(&mut self, span: Span) {
        if !span.is_dummy() && !span.lo.is_dummy() {
            self.spans.push(span);
        }
    }

    fn first_from(&self, position: BytePos) -> Option<&Span> {
        self.spans.get(self.spans.partition_point(|span| span.lo < position))
    }

    pub fn enclosing(&self, position: BytePos) -> Option<&Span> {
        self.spans[..self.spans.partition_point(|span| span.lo <= position)].iter().rfind(|span| position < span.hi)
    }

    /// The first anchor on the line of `position`, before it.
    pub fn starting_line_of(&self, session: &Session, position: BytePos) -> Option<BytePos> {
        let line = session.source_map.lookup_line(position).ok()?;
        self.first_from(line.sf.line_begin_pos(position)).map(|span| span.lo).filter(|lo| *lo < position)
    }

    /// The next anchor, unless that lies outside the code that the position is in.
    pub fn nearest(&self, position: BytePos) -> Option<BytePos> {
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
