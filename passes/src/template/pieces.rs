//! Gathers the text and the members of a template from the expressions that make it.

use swc_ecma_ast::*;

use crate::ast::{as_string, method_call, prop_name, value_of};

/// Members that change how a template's text is read.
const PARSER_SETTINGS: [&str; 6] = ["definitions", "disableFormats", "html", "re", "strict", "useFormat"];

/// The arguments that make a template.
#[derive(Default)]
pub struct Pieces<'a> {
    pub text: String,
    pub members: Vec<&'a Expr>,
    /// Whether some piece is only known at run time, or changes how the text is read.
    pub has_unknown: bool,
}

impl<'a> Pieces<'a> {
    pub fn has_member(&self, name: &str) -> bool {
        self.members.iter().filter_map(|members| members.as_object()).any(|members| value_of(members, name).is_some())
    }

    pub fn add(&mut self, piece: &'a Expr, can_be_list: bool) {
        match piece.unwrap_parens() {
            Expr::Array(list) if can_be_list => self.add_all(list.elems.iter().flatten(), false),
            Expr::Object(members) => {
                let is_setting = |prop| prop_name(prop).is_none_or(|name| PARSER_SETTINGS.contains(&name));
                self.has_unknown |= members.props.iter().any(is_setting);
                self.members.push(piece);
            }
            other => self.add_text(other),
        }
    }

    pub fn add_all(&mut self, pieces: impl Iterator<Item = &'a ExprOrSpread>, can_be_list: bool) {
        for piece in pieces {
            self.has_unknown |= piece.spread.is_some();
            self.add(&piece.expr, can_be_list);
        }
    }

    fn add_text(&mut self, piece: &Expr) {
        match piece.unwrap_parens() {
            Expr::Bin(BinExpr { op: BinaryOp::Add, left, right, .. }) => {
                [left, right].iter().for_each(|it| self.add_text(it))
            }
            Expr::Call(call) if let Some(list) = joined_list(call) => list.for_each(|item| self.add_text(item)),
            other => match as_string(other) {
                Some(text) => self.text.push_str(text),
                None => self.has_unknown = true,
            },
        }
    }
}

/// The items of `[a, b].join('')`.
fn joined_list(call: &CallExpr) -> Option<impl Iterator<Item = &Expr>> {
    let (list, "join") = method_call(call)? else { return None };
    let items = list.as_array()?.elems.iter().flatten().map(|item| &*item.expr);
    matches!(&call.args[..], [separator] if as_string(&separator.expr) == Some("")).then_some(items)
}
