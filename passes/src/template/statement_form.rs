//! Compiles a template that has `{% %}` blocks or uses `out` into statements that push onto `out`.

use swc_common::DUMMY_SP;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::code::{self, Summary};
use super::frame::Frame;
use super::parse::{Choice, Loop, Part};
use super::translate::Translator;
use crate::ast::{array, binary, call, constant, ident, member, number, returning, statement, string};

/// Stands for the other parts while the code blocks of one list are parsed together.
const HOLE: &str = "$e2r$hole";

pub fn is_needed(part: &Part) -> bool {
    part.contains(&|part| match part {
        Part::Code(_) => true,
        Part::Expression(text) => code::words(text).any(|word| word == "out"),
        _ => false,
    })
}

impl Translator<'_> {
    pub fn function_body(&mut self, parts: &[Part], frame: &Frame) -> Option<Vec<Stmt>> {
        let stmts = self.statements(parts, frame, false)?;
        if Summary::of(&stmts).written.iter().any(|name| name == "out") {
            return None;
        }
        let result = call(member(ident("out"), "join"), [string("")]);
        Some([vec![constant(ident("out"), array([]), DUMMY_SP).into()], stmts, vec![returning(result)]].concat())
    }

    fn statements(&mut self, parts: &[Part], frame: &Frame, in_loop: bool) -> Option<Vec<Stmt>> {
        // One block may open a statement that a later block closes.
        let mut skeleton = String::new();
        let mut fillings = Vec::new();
        for part in parts {
            if let Part::Code(text) = part {
                skeleton.extend([text, "\n"]);
            } else {
                skeleton.extend([HOLE, ";\n"]);
                fillings.push(self.statement(part, frame, in_loop)?);
            }
        }
        let mut stmts = frame.bind(code::statements(&skeleton, in_loop)?)?;
        let mut filler = Filler(fillings.into_iter());
        stmts.visit_mut_with(&mut filler);
        filler.0.next().is_none().then_some(stmts)
    }

    fn statement(&mut self, part: &Part, frame: &Frame, in_loop: bool) -> Option<Stmt> {
        match part {
            Part::Text(text) => Some(push(string(text))),
            Part::Choice(choice) => self.branches(choice, frame, in_loop),
            Part::Loop(each) => self.repetition(each, frame),
            _ => Some(push(self.insertion(part, frame)?.html)),
        }
    }

    fn branches(&mut self, choice: &Choice, frame: &Frame, in_loop: bool) -> Option<Stmt> {
        let mut rest = None;
        for (test, arm) in self.tests(choice, frame)?.into_iter().zip(&choice.arms).rev() {
            // A switch becomes a chain of ifs, which a `break` would not leave.
            let body = block(self.statements(&arm.body, frame, in_loop && choice.subject.is_none())?);
            rest = Some(match test {
                Some(test) => Box::new(IfStmt { span: DUMMY_SP, test: Box::new(test), cons: body, alt: rest }.into()),
                None => body,
            });
        }
        rest.map(|chain| *chain)
    }

    /// `{ const list = itemsOf(…); for (const [index, item] of list.entries()) {…} }`, or less where less is used.
    fn repetition(&mut self, each: &Loop, frame: &Frame) -> Option<Stmt> {
        let (inner, index) = frame.nested(each);
        let mut body = self.statements(&each.body, &inner, true)?;
        if !each.between.is_empty() {
            let test = Box::new(binary(index.into(), BinaryOp::Gt, number(0.0)));
            body.insert(
                0,
                IfStmt { span: DUMMY_SP, test, cons: Box::new(push(string(&each.between))), alt: None }.into(),
            );
        }
        let used = inner.parameters_for(&body).len();
        let [mut item, index, list] = <[Pat; 3]>::try_from(inner.parameters).ok()?;
        let mut source = self.list(each, frame)?;
        let declaration = (used > 2).then(|| constant(list.clone(), source.take(), DUMMY_SP));
        if declaration.is_some() {
            source = list.ident()?.id.into();
        }
        if used > 1 {
            item = ArrayPat { span: DUMMY_SP, elems: vec![Some(index), Some(item)], optional: false, type_ann: None }
                .into();
            source = call(member(source, "entries"), []);
        }
        let decls = vec![VarDeclarator { span: DUMMY_SP, name: item, init: None, definite: false }];
        let left = ForHead::VarDecl(Box::new(VarDecl { kind: VarDeclKind::Const, decls, ..Default::default() }));
        let stmt =
            ForOfStmt { span: DUMMY_SP, is_await: false, left, right: Box::new(source), body: block(body) }.into();
        Some(match declaration {
            Some(declaration) => *block(vec![declaration.into(), stmt]),
            None => stmt,
        })
    }
}

fn push(value: Expr) -> Stmt {
    statement(call(member(ident("out"), "push"), [value]), DUMMY_SP)
}

fn block(stmts: Vec<Stmt>) -> Box<Stmt> {
    Box::new(BlockStmt { stmts, ..Default::default() }.into())
}

struct Filler(std::vec::IntoIter<Stmt>);

impl VisitMut for Filler {
    fn visit_mut_stmt(&mut self, stmt: &mut Stmt) {
        if !stmt.as_expr().is_some_and(|stmt| stmt.expr.is_ident_ref_to(HOLE)) {
            stmt.visit_mut_children_with(self);
        } else if let Some(filling) = self.0.next() {
            *stmt = filling;
        }
    }
}

/// Splits off the top-level code blocks, if running them all first shows the same. JSX has no room for statements.
pub fn hoist_code(parts: &[Part], frame: &Frame) -> Option<(Vec<Stmt>, Vec<Part>)> {
    let (mut prelude, mut rest) = (Vec::new(), Vec::<Part>::new());
    for part in parts {
        let Part::Code(text) = part else {
            rest.push(Some(part).filter(|part| !is_needed(part))?.clone());
            continue;
        };
        let stmts = frame.bind(code::statements(text, false)?)?;
        let summary = Summary::of(&stmts);
        let is_written = |text: &str| code::words(text).any(|word| summary.written.iter().any(|name| name == word));
        let conflicts = |earlier: &Part| match earlier {
            Part::Text(_) => false,
            _ if summary.has_effects => true,
            Part::Expression(text) => is_written(text) || text.contains("++") || text.contains("--"),
            Part::Field(field) => is_written(&field.arguments),
            _ => false,
        };
        if code::words(text).any(|word| word == "out") || rest.iter().any(|earlier| earlier.contains(&conflicts)) {
            return None;
        }
        prelude.extend(stmts);
    }
    Some((prelude, rest))
}
