//! Compiles parts into one expression that yields a string.

use swc_common::DUMMY_SP;
use swc_ecma_ast::*;

use super::frame::Frame;
use super::parse::Part;
use super::translate::{Translator, or_empty};
use crate::ast::{TemplateLiteral, array, call, member, runtime, string};

/// The formatter can't wrap a template literal, so a longer template is an array that is joined.
const MAX_LITERAL_LENGTH: usize = 80;
const LENGTH_OF_A_VALUE: usize = 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Html,
    /// The value of an attribute, with its entities decoded.
    Attribute,
}

pub enum Piece {
    Text(String),
    /// A value that is never `null` or `undefined`.
    Present(Expr),
    Optional(Expr),
}

impl Translator<'_> {
    pub fn string(&mut self, parts: &[Part], frame: &Frame, target: Target) -> Option<Expr> {
        Some(concatenate(parts.iter().map(|part| self.piece(part, frame, target)).collect::<Option<_>>()?))
    }

    fn piece(&mut self, part: &Part, frame: &Frame, target: Target) -> Option<Piece> {
        let decode = |text: &str| match target {
            Target::Html => text.to_owned(),
            Target::Attribute => htmlize::unescape_attribute(text).into_owned(),
        };
        Some(match part {
            Part::Text(text) => Piece::Text(decode(text)),
            Part::Choice(choice) => {
                let results = choice.arms.iter().map(|arm| self.string(&arm.body, frame, target));
                let results = results.collect::<Option<_>>()?;
                Piece::Present(self.choose(choice, frame, results, string(""))?)
            }
            Part::Loop(each) => {
                let (inner, _) = frame.nested(each);
                let result = self.string(&each.body, &inner, target)?;
                let results = self.map(each, frame, &inner, result)?;
                Piece::Present(call(member(results, "join"), [string(&decode(&each.between))]))
            }
            _ if target == Target::Html => Piece::Optional(self.insertion(part, frame)?.html),
            _ => {
                // React sets the attribute itself, so no value can break out of it.
                let noted = self.raw.len();
                let insertion = self.insertion(part, frame)?;
                self.raw.truncate(noted);
                let decoded = || Piece::Present(call(runtime("attributeText"), [insertion.html]));
                insertion.text.map_or_else(decoded, Piece::Optional)
            }
        })
    }
}

impl Piece {
    fn into_expr(self) -> Expr {
        match self {
            Piece::Text(text) => string(&text),
            Piece::Present(value) | Piece::Optional(value) => value,
        }
    }
}

pub fn concatenate(mut pieces: Vec<Piece>) -> Expr {
    let length = |piece: &Piece| match piece {
        Piece::Text(text) => text.len(),
        Piece::Present(Expr::Cond(_)) => MAX_LITERAL_LENGTH / 2,
        _ => LENGTH_OF_A_VALUE,
    };
    let is_string = |piece: &Piece| match piece {
        Piece::Optional(Expr::Cond(choice)) => {
            [&choice.cons, &choice.alt].iter().all(|it| matches!(***it, Expr::Lit(Lit::Str(_))))
        }
        Piece::Optional(_) => false,
        _ => true,
    };
    if pieces.len() <= 1 && pieces.iter().all(is_string) {
        return pieces.pop().map_or_else(|| string(""), Piece::into_expr);
    }
    if pieces.iter().map(length).sum::<usize>() > MAX_LITERAL_LENGTH {
        return call(member(array(pieces.into_iter().map(Piece::into_expr)), "join"), [string("")]);
    }
    let mut literal = TemplateLiteral::default();
    for piece in pieces {
        match piece {
            Piece::Text(text) => literal.push_text(&text),
            Piece::Present(value) => literal.push_value(value),
            Piece::Optional(value) => literal.push_value(or_empty(value)),
        }
    }
    literal.finish(DUMMY_SP)
}
