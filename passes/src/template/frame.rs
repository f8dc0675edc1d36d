//! The variables that template code sees, at the top of a template or within one loop.

use swc_common::{DUMMY_SP, Mark, SyntaxContext};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith, VisitWith};

use super::code::Summary;
use super::parse::Loop;
use crate::ast::{binary, expand_shorthand, ident, member, members, number};

/// The names that Ext gives to template code.
pub const VARIABLES: [&str; 6] = ["values", "parent", "xindex", "xcount", "xkey", "fm"];

pub struct Frame {
    pub values: Ident,
    pub parent: Ident,
    pub xindex: Expr,
    pub xcount: Expr,
    pub xkey: Expr,
    /// The parameters of the template's function, or of the loop's callback. Those of a loop are item, index and list.
    pub parameters: Vec<Pat>,
}

/// A variable that no other code can name.
pub fn fresh(name: &str) -> Ident {
    Ident::new(name.into(), DUMMY_SP, SyntaxContext::empty().apply_mark(Mark::new()))
}

impl Frame {
    pub fn root() -> Self {
        let names @ [values, parent, xindex, xcount] = &["values", "parent", "xindex", "xcount"].map(fresh);
        Frame {
            values: values.clone(),
            parent: parent.clone(),
            xindex: xindex.clone().into(),
            xcount: xcount.clone().into(),
            xkey: ident("undefined").into(),
            parameters: names.iter().cloned().map(Pat::from).collect(),
        }
    }

    /// The frame within `each`, and its index from 0.
    pub fn nested(&self, each: &Loop) -> (Self, Ident) {
        let values = fresh(if each.over_properties { "value" } else { item_name(&each.source) });
        let [index, list, key] = ["index", "list", "key"].map(fresh);
        let (item, xcount, xkey) = if each.over_properties {
            let elems = vec![Some(key.clone().into()), Some(values.clone().into())];
            let entry = ArrayPat { span: DUMMY_SP, elems, optional: false, type_ann: None };
            (entry.into(), self.xcount.clone(), key.into())
        } else {
            (values.clone().into(), member(list.clone(), "length"), self.xkey.clone())
        };
        let xindex = binary(index.clone().into(), BinaryOp::Add, number(1.0));
        let parameters = vec![item, index.clone().into(), list.into()];
        (Frame { values, parent: self.values.clone(), xindex, xcount, xkey, parameters }, index)
    }

    /// The parameters up to the last one that `body` uses.
    pub fn parameters_for(&self, body: &impl VisitWith<Summary>) -> Vec<Pat> {
        let used = Summary::of(body).identifiers;
        let is_used = |parameter: &Pat| Summary::of(parameter).identifiers.iter().any(|id| used.contains(id));
        self.parameters[..self.parameters.iter().rposition(is_used).map_or(0, |last| last + 1)].to_vec()
    }

    /// Puts this frame's variables into parsed code. Fails if the code declares or assigns one of their names.
    pub fn bind<T>(&self, mut code: T) -> Option<T>
    where
        T: VisitWith<Summary> + for<'a> VisitMutWith<Binder<'a>>,
    {
        let is_intact = !Summary::of(&code).written.iter().any(|name| VARIABLES.contains(&name.as_str()));
        code.visit_mut_with(&mut Binder(self));
        is_intact.then_some(code)
    }
}

pub fn formats() -> Expr {
    members(ident("Ext"), ["util", "Format"])
}

/// `line` for the items of `order.lines`.
fn item_name(source: &str) -> &str {
    let list = source.rsplit('.').next().unwrap_or_default();
    let is_regular = !["ss", "us", "is", "ies", "ses", "xes", "hes"].iter().any(|ending| list.ends_with(ending));
    let is_name = |name: &&str| {
        name.len() > 2
            && name.starts_with(|c: char| c.is_ascii_lowercase())
            && Ident::verify_symbol(name).is_ok()
            && !["argument", "parent", "value", "eval"].contains(name)
    };
    list.strip_suffix('s').filter(|_| is_regular).filter(is_name).unwrap_or("item")
}

pub struct Binder<'a>(&'a Frame);

impl VisitMut for Binder<'_> {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let Some(name) = expr.as_ident().filter(|name| name.ctxt == SyntaxContext::empty()) else {
            return expr.visit_mut_children_with(self);
        };
        *expr = match name.sym.as_str() {
            "values" => self.0.values.clone().into(),
            "parent" => self.0.parent.clone().into(),
            "xindex" => self.0.xindex.clone(),
            "xcount" => self.0.xcount.clone(),
            "xkey" => self.0.xkey.clone(),
            "fm" => formats(),
            _ => return,
        };
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        expand_shorthand(prop);
        prop.visit_mut_children_with(self);
    }
}
