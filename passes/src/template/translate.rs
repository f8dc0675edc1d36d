//! The expressions for fields, choices and loops, which all forms of output share.

use swc_ecma_ast::*;

use super::code;
use super::conditions::{self, Use};
use super::frame::{Frame, formats};
use super::parse::{Choice, Field, Loop, Part};
use crate::ast::{
    argument, arrow_to, binary, call, call_with, conditional, ident, is_identifier_name, member, member_name, members,
    method_call, number, optional_member, runtime, string, this,
};

/// Formats whose result has no markup, unless their arguments have.
const TEXT_FORMATS: [&str; 6] = ["date", "fileSize", "number", "percent", "round", "usMoney"];

pub struct Translator<'a> {
    is_global: &'a dyn Fn(&str) -> bool,
    /// The fields and expressions that were inserted as HTML.
    pub raw: Vec<String>,
}

/// What a field or an expression inserts.
pub struct Insertion {
    pub html: Expr,
    /// The text that `html` shows, where it certainly has no markup.
    pub text: Option<Expr>,
}

impl<'a> Translator<'a> {
    pub fn new(is_global: &'a dyn Fn(&str) -> bool) -> Self {
        Translator { is_global, raw: Vec::new() }
    }

    pub fn insertion(&mut self, part: &Part, frame: &Frame) -> Option<Insertion> {
        let (html, label) = match part {
            Part::Field(field) => (field_value(field, frame)?, format!("{{{}}}", field.name)),
            Part::Expression(text) => (frame.bind(code::expression(text)?)?, format!("{{[{text}]}}")),
            _ => return None,
        };
        let is_counter = html == frame.xindex || html == frame.xcount;
        let text = if is_counter || is_text(&html) { Some(html.clone()) } else { encoded(&html) };
        if text.is_none() && !self.raw.contains(&label) {
            self.raw.push(label);
        }
        Some(Insertion { html, text })
    }

    /// The test of each arm. That of an `else` is `None`.
    pub fn tests(&self, choice: &Choice, frame: &Frame) -> Option<Vec<Option<Expr>>> {
        let test = |text: &String| match &choice.subject {
            None => conditions::compile(text, Use::Test, frame, self.is_global),
            Some(subject) => {
                let is_number = text.trim().chars().all(|c| c.is_ascii_digit());
                let label = text.trim().parse().ok().filter(|_| is_number).map_or_else(|| string(text), number);
                Some(binary(conditions::compile(subject, Use::Value, frame, self.is_global)?, BinaryOp::EqEqEq, label))
            }
        };
        let any = |tests: Vec<Expr>| tests.into_iter().reduce(|left, right| binary(left, BinaryOp::LogicalOr, right));
        choice.arms.iter().map(|arm| arm.tests.iter().map(test).collect::<Option<_>>().map(any)).collect()
    }

    /// `a ? first : b ? second : otherwise`
    pub fn choose(&self, choice: &Choice, frame: &Frame, results: Vec<Expr>, otherwise: Expr) -> Option<Expr> {
        let arms = self.tests(choice, frame)?.into_iter().zip(results);
        Some(arms.rfold(otherwise, |rest, (test, result)| match test {
            Some(test) => conditional(test, result, rest),
            None => result,
        }))
    }

    /// The array that a loop visits.
    pub fn list(&self, each: &Loop, frame: &Frame) -> Option<Expr> {
        let source = conditions::compile(&each.source, Use::Value, frame, self.is_global)?;
        Some(call(runtime(if each.over_properties { "entriesOf" } else { "itemsOf" }), [source]))
    }

    /// `list.map(item => result)`
    pub fn map(&self, each: &Loop, outer: &Frame, inner: &Frame, result: Expr) -> Option<Expr> {
        Some(call(member(self.list(each, outer)?, "map"), [arrow_to(inner.parameters_for(&result), result)]))
    }
}

fn field_value(field: &Field, frame: &Frame) -> Option<Expr> {
    let mut value = reference(&field.name, frame)?;
    if !field.math.is_empty() {
        value = apply_math(value, &field.math)?;
    }
    formatted(value, field, frame)
}

/// The value, passed through the field's format if it has one.
pub fn formatted(value: Expr, field: &Field, frame: &Frame) -> Option<Expr> {
    let Some(format) = &field.format else { return Some(value) };
    let (owner, path) = format.strip_prefix("this.").map_or((formats(), &format[..]), |path| (this(), path));
    let mut arguments = frame.bind(code::arguments(&field.arguments)?)?;
    arguments.insert(0, argument(value));
    path.split('.').all(is_identifier_name).then(|| call_with(members(owner, path.split('.')), arguments))
}

fn reference(name: &str, frame: &Frame) -> Option<Expr> {
    let (root, path) = match name {
        "." => return Some(call(runtime("scalarOf"), [frame.values.clone().into()])),
        "#" => return Some(frame.xindex.clone()),
        "$" => return Some(frame.xkey.clone()),
        _ if let Some(path) = name.strip_prefix("parent.") => (&frame.parent, path),
        _ if name.contains('.') && !name.contains('-') && name.parse::<f64>().is_err() => (&frame.values, name),
        _ => return Some(member(frame.values.clone(), name)),
    };
    let mut keys = path.split('.');
    let first = member(root.clone(), keys.next()?);
    path.split('.').all(is_identifier_name).then(|| keys.fold(first, optional_member))
}

fn apply_math(value: Expr, math: &str) -> Option<Expr> {
    let mut sum = code::expression(&format!("value {math}"))?;
    let mut leftmost = &mut sum;
    while let Expr::Bin(operation) = leftmost {
        leftmost = &mut operation.left;
    }
    leftmost.as_ident()?;
    *leftmost = value;
    Some(sum)
}

/// The name and the arguments of a call to `Ext.util.Format`, `Ext.String` or `Ext`.
fn library_call(expr: &Expr) -> Option<(&str, &[ExprOrSpread])> {
    let call = expr.as_call()?;
    let (owner, name) = method_call(call)?;
    let is_library = [formats(), member(ident("Ext"), "String"), ident("Ext").into()].contains(owner);
    is_library.then_some((name, &call.args))
}

/// For `htmlEncode(value)`, the value as a string.
fn encoded(html: &Expr) -> Option<Expr> {
    let ("htmlEncode", [value]) = library_call(html)? else { return None };
    Some(call(ident("String"), [or_empty((*value.expr).clone())]))
}

/// Whether `expr` yields a number, or a string with no markup.
fn is_text(expr: &Expr) -> bool {
    match expr.unwrap_parens() {
        Expr::Lit(Lit::Num(_)) => true,
        Expr::Lit(Lit::Str(text)) => text.value.as_str().is_some_and(|text| !text.contains(['<', '&'])),
        Expr::Cond(choice) => is_text(&choice.cons) && is_text(&choice.alt),
        Expr::Bin(BinExpr { op: BinaryOp::Add, left, right, .. }) => is_text(left) && is_text(right),
        Expr::Bin(binary) => matches!(binary.op, BinaryOp::Sub | BinaryOp::Mul | BinaryOp::Div | BinaryOp::Mod),
        other => library_call(other).is_some_and(|(name, arguments)| {
            // `number` and `round` pass through what they can't format.
            TEXT_FORMATS.contains(&name)
                && (arguments.len() > 1 || !matches!(name, "number" | "round"))
                && arguments.iter().skip(1).all(|argument| is_text(&argument.expr))
        }),
    }
}

/// `value ?? ''`, unless the value is never missing.
pub fn or_empty(value: Expr) -> Expr {
    fn is_present(expr: &Expr) -> bool {
        match expr.unwrap_parens() {
            Expr::Lit(literal) => !literal.is_null(),
            Expr::Tpl(_) => true,
            Expr::Bin(binary) => !binary.op.may_short_circuit(),
            Expr::Cond(choice) => is_present(&choice.cons) && is_present(&choice.alt),
            Expr::Call(call) => call.callee.as_expr().is_some_and(|callee| match &**callee {
                Expr::Ident(name) => name.sym == "String" || *name == runtime("scalarOf"),
                Expr::Member(method) => member_name(&method.prop) == Some("join"),
                _ => false,
            }),
            _ => false,
        }
    }
    if is_present(&value) { value } else { binary(value, BinaryOp::NullishCoalescing, string("")) }
}
