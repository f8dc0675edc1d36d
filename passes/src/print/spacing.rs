//! Keeps the author's blank lines, which a tree doesn't hold, and adds some around what was generated.
//!
//! Each is a marker node until the code has been printed.

use swc_common::comments::{Comment, CommentKind, Comments};
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use crate::ast::{as_element, ident, key, statement};
use crate::source::Session;

const MARKER: &str = "$e2rBlankLine";

/// The text of a comment that only makes the formatter break a line. It has no letters, which source maps count.
const BREAK: &str = "\u{e000}";

pub fn line_break() -> Comment {
    Comment { kind: CommentKind::Line, span: DUMMY_SP, text: BREAK.into() }
}

pub fn remove_breaks(code: &str) -> String {
    let marker = format!("//{BREAK}");
    let line = |line: &str| match line.strip_suffix(&marker).map(str::trim_end) {
        Some("") => None,
        code => Some(format!("{}\n", code.unwrap_or(line))),
    };
    code.split_terminator('\n').filter_map(line).collect()
}

/// Gives each object in a list of several a line of its own, as Prettier does and dprint doesn't.
pub fn break_lists(session: &Session, module: &Module) {
    struct Lists<'a>(&'a Session);
    impl Visit for Lists<'_> {
        fn visit_array_lit(&mut self, list: &ArrayLit) {
            let is_large =
                |element: &ExprOrSpread| element.expr.as_object().is_some_and(|object| object.props.len() > 1);
            let first = list.elems.iter().flatten().next().map(Spanned::span_lo).filter(|lo| !lo.is_dummy());
            if let Some(first) = first.filter(|_| list.elems.len() > 1 && list.elems.iter().flatten().any(is_large)) {
                self.0.comments.add_leading(first, line_break());
            }
            list.visit_children_with(self);
        }
    }
    module.visit_with(&mut Lists(session));
}

/// A statement that prints as an empty line.
pub fn blank_line() -> Stmt {
    statement(ident(MARKER).into(), DUMMY_SP)
}

pub fn mark_blank_lines(session: &Session, module: &mut Module) {
    module.visit_mut_with(&mut Spacing { session });
}

pub fn restore_blank_lines(code: &str) -> String {
    let is_marker = |line: &str| line.trim().strip_suffix(';') == Some(MARKER);
    code.split_inclusive('\n').map(|line| if is_marker(line) { "\n" } else { line }).collect()
}

struct Spacing<'a> {
    session: &'a Session,
}

impl Spacing<'_> {
    fn follows_blank_line(&self, span: Span) -> bool {
        if span.is_dummy() {
            return false;
        }
        let first_comment = self.session.comments.get_leading(span.lo).and_then(|all| Some(all.first()?.span.lo));
        let at =
            self.session.source_map.lookup_byte_offset(first_comment.filter(|lo| !lo.is_dummy()).unwrap_or(span.lo));
        let before = at.sf.src.get(..at.pos.0 as usize).unwrap_or_default();
        before[before.trim_end().len()..].matches('\n').count() > 1
    }
}

fn separate<T>(items: &mut Vec<T>, marker: impl Fn() -> T, needs_space: impl Fn(&T, &T) -> bool) {
    for item in std::mem::take(items) {
        if items.last().is_some_and(|previous| needs_space(previous, &item)) {
            items.push(marker());
        }
        items.push(item);
    }
}

impl VisitMut for Spacing<'_> {
    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        items.visit_mut_children_with(self);
        let is_import = |item: &ModuleItem| matches!(item, ModuleItem::ModuleDecl(ModuleDecl::Import(_)));
        let is_large = |item: &ModuleItem| match item {
            ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(ExportDecl { decl, .. }))
            | ModuleItem::Stmt(Stmt::Decl(decl)) => !decl.is_var(),
            other => matches!(other, ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultDecl(_))),
        };
        separate(
            items,
            || blank_line().into(),
            |previous, item| {
                is_import(previous) != is_import(item)
                    || is_large(previous)
                    || is_large(item)
                    || self.follows_blank_line(item.span())
            },
        );
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.visit_mut_children_with(self);
        separate(statements, blank_line, |_, statement| self.follows_blank_line(statement.span()));
    }

    fn visit_mut_class_members(&mut self, members: &mut Vec<ClassMember>) {
        members.visit_mut_children_with(self);
        let marker = || ClassProp { key: key(MARKER, DUMMY_SP), ..Default::default() }.into();
        separate(members, marker, |previous, member| !(previous.is_class_prop() && member.is_class_prop()));
    }

    /// Children go on lines of their own unless one is text, where a line break could change the spacing.
    fn visit_mut_jsx_element(&mut self, element: &mut JSXElement) {
        element.visit_mut_children_with(self);
        if element.children.iter().any(|child| as_element(child).is_some())
            && !element.children.iter().any(|child| matches!(child, JSXElementChild::JSXText(_)))
        {
            let line_break =
                || JSXElementChild::JSXText(JSXText { span: DUMMY_SP, value: "\n".into(), raw: "\n".into() });
            let children = element.children.take().into_iter().flat_map(|child| [line_break(), child]);
            element.children = children.chain([line_break()]).collect();
        }
    }
}
