//! Where each variable is declared and used.
//!
//! Positions count the steps of the walk, since nodes that conversion built have no spans.

use std::ops::Range;

use rustc_hash::FxHashMap;
use swc_common::SyntaxContext;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

pub type Position = usize;

/// Names an assignment or a loop head by its address, which holds for as long as the node stays in its box.
pub type NodeKey = *const ();

pub fn key_of<T>(node: &T) -> NodeKey {
    std::ptr::from_ref(node).cast()
}

#[derive(Default)]
pub struct Usage {
    pub variables: FxHashMap<Id, Variable>,
    pub blocks: Vec<Block>,
    pub functions: Vec<Closure>,
}

#[derive(Default)]
pub struct Variable {
    /// Its `var`, `let` and `const` declarators.
    pub declarations: Vec<Site>,
    /// The statements `x = …` and loop heads that could declare it instead.
    pub assignments: Vec<(NodeKey, Site)>,
    pub references: Vec<Reference>,
    /// Whether it is also a parameter or a function, or is declared where `let` can't stand.
    pub is_irregular: bool,
}

/// A place that gives a variable its first value.
#[derive(Clone)]
pub struct Site {
    pub range: Range<Position>,
    pub block: usize,
    pub value: Value,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Value {
    None,
    This,
    /// Evaluating it calls none of the functions within it.
    Inert,
    Other,
}

pub struct Reference {
    pub position: Position,
    pub function: usize,
    pub access: Access,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    /// `x.y` or `x()`, which throws while `x` is undefined.
    Dereference,
    Write,
}

pub struct Block {
    pub range: Range<Position>,
    pub function: usize,
    pub is_in_loop: bool,
    /// The cases of a switch share one scope, but control enters each of them directly.
    pub is_case: bool,
}

pub struct Closure {
    pub start: Position,
    pub parent: usize,
    pub is_arrow: bool,
    /// The name of a function declaration, which can be called from above its text.
    pub hoisted_as: Option<Id>,
}

impl Usage {
    pub fn of(module: &Module) -> Self {
        super::usage_walk::record(module)
    }

    /// The functions from `inner` outwards, up to but without `outer`.
    pub fn closures_between(&self, inner: usize, outer: usize) -> impl Iterator<Item = &Closure> {
        std::iter::successors(Some(inner), |&index| Some(self.functions[index].parent))
            .take_while(move |&index| index != outer && index != 0)
            .map(|index| &self.functions[index])
    }
}

/// Whether the module calls `eval` or has a `with` statement.
pub fn has_dynamic_scope(module: &Module, unresolved: SyntaxContext) -> bool {
    struct Finder(SyntaxContext, bool);
    impl Visit for Finder {
        fn visit_ident(&mut self, ident: &Ident) {
            self.1 |= ident.sym == "eval" && ident.ctxt == self.0;
        }
        fn visit_with_stmt(&mut self, _: &WithStmt) {
            self.1 = true;
        }
    }
    let mut finder = Finder(unresolved, false);
    module.visit_with(&mut finder);
    finder.1
}

/// The variable that `x = …` assigns.
pub fn assigned_variable(expr: &Expr) -> Option<(&Ident, &AssignExpr)> {
    let assign = expr.as_assign().filter(|assign| assign.op == AssignOp::Assign)?;
    Some((&assign.left.as_ident()?.id, assign))
}
