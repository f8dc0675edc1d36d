//! `count + ' items'` becomes `` `${count} items` ``.
//!
//! `+` asks an object for its `valueOf`, and a template for its `toString`. So in an application that defines a
//! `valueOf`, only operands that are certainly primitive are converted.

use swc_common::util::take::Take;
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use super::{Surroundings, comments};
use crate::ast::TemplateLiteral;

/// The formatter can't wrap a template, so longer sums read better as they are.
const MAX_SOURCE_LENGTH: u32 = 100;

pub fn convert(module: &mut Module, surroundings: &Surroundings) {
    let trusts_objects = !surroundings.custom_value_of && !defines_value_of(module);
    module.visit_mut_with(&mut Converter { surroundings, trusts_objects });
}

/// Whether the code gives some object a `valueOf` or a `Symbol.toPrimitive`.
pub fn defines_value_of(node: &impl VisitWith<ValueOfFinder>) -> bool {
    let mut finder = ValueOfFinder(false);
    node.visit_with(&mut finder);
    finder.0
}

pub struct ValueOfFinder(bool);

impl Visit for ValueOfFinder {
    fn visit_ident_name(&mut self, name: &IdentName) {
        self.0 |= name.sym == "valueOf" || name.sym == "toPrimitive";
    }

    fn visit_str(&mut self, text: &Str) {
        self.0 |= text.value == "valueOf";
    }

    fn visit_callee(&mut self, callee: &Callee) {
        match callee.as_expr().and_then(|expr| expr.as_member()) {
            Some(member) if member.prop.is_ident() => member.obj.visit_with(self),
            _ => callee.visit_children_with(self),
        }
    }
}

struct Converter<'a> {
    surroundings: &'a Surroundings<'a>,
    trusts_objects: bool,
}

impl Converter<'_> {
    fn can_convert(&self, span: Span, operands: &[&mut Expr]) -> bool {
        let is_short = span.hi.0 - span.lo.0 <= MAX_SOURCE_LENGTH;
        is_short
            && operands.iter().any(|operand| text_of(operand).is_some_and(|text| !text.is_empty()))
            && operands.iter().any(|operand| text_of(operand).is_none())
            && (self.trusts_objects || operands.iter().all(|operand| is_primitive(operand)))
            && !comments::any_between(self.surroundings.comments, span.lo, span.hi)
    }
}

impl VisitMut for Converter<'_> {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        if !is_sum(expr) {
            return expr.visit_mut_children_with(self);
        }
        let span = expr.span();
        let mut operands = operands(expr);
        if !self.can_convert(span, &operands) {
            return operands.iter_mut().for_each(|operand| operand.visit_mut_with(self));
        }
        let mut literal = TemplateLiteral::default();
        for operand in operands {
            match text_of(operand) {
                Some(text) => literal.push_text(text),
                None => literal.push_value(operand.unwrap_parens_mut().take()),
            }
        }
        *expr = literal.finish(span);
    }
}

/// The operands of a chain of `+`. Those before the first string may be numbers, so their sum counts as one.
fn operands(mut expr: &mut Expr) -> Vec<&mut Expr> {
    let mut length = 0;
    let mut rest = &*expr;
    for depth in 1.. {
        let Some(sum) = rest.as_bin().filter(|_| is_sum(rest)) else { break };
        if text_of(&sum.left).is_some() || text_of(&sum.right).is_some() {
            length = depth;
        }
        rest = &sum.left;
    }
    let mut operands = Vec::new();
    for _ in 0..length.max(1) {
        let Expr::Bin(sum) = expr else { break };
        operands.push(&mut *sum.right);
        expr = &mut sum.left;
        if operands.len() == length.max(1) {
            operands.push(expr);
            break;
        }
    }
    operands.reverse();
    operands
}

fn is_sum(expr: &Expr) -> bool {
    matches!(expr, Expr::Bin(BinExpr { op: BinaryOp::Add, .. }))
}

fn text_of(expr: &Expr) -> Option<&str> {
    expr.as_lit()?.as_str()?.value.as_str()
}

fn is_primitive(expr: &Expr) -> bool {
    match expr.unwrap_parens() {
        Expr::Lit(literal) => !literal.is_regex(),
        Expr::Tpl(_) | Expr::Unary(_) | Expr::Update(_) => true,
        Expr::Bin(binary) => {
            !binary.op.may_short_circuit() || (is_primitive(&binary.left) && is_primitive(&binary.right))
        }
        Expr::Cond(choice) => is_primitive(&choice.cons) && is_primitive(&choice.alt),
        _ => false,
    }
}
