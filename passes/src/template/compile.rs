//! Compiles the text of one template into a resolved function.

use swc_common::{DUMMY_SP, Mark, Span, SyntaxContext};
use swc_ecma_ast::*;
use swc_ecma_transforms_base::resolver;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::code::Summary;
use super::frame::Frame;
use super::parse::{Part, parse};
use super::string_form::Target;
use super::translate::Translator;
use super::{plain_form, statement_form};
use crate::ast::{arrow, returning};

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// An XTemplate that returns JSX if it can, or else a string.
    Jsx,
    String,
    /// An `Ext.Template`.
    Plain,
}

pub struct Compiled {
    pub function: Expr,
    /// The fields and expressions that it inserts as HTML.
    pub raw: Vec<String>,
}

pub fn compile(text: &str, form: Form, is_global: &dyn Fn(&str) -> bool) -> Option<Compiled> {
    let frame = Frame::root();
    let mut translator = Translator::new(is_global);
    let stmts = match form {
        Form::Plain => vec![returning(plain_form::compile(text, &frame)?)],
        _ => body(&parse(text)?, form, &frame, &mut translator)?,
    };
    Some(Compiled { function: function(frame.parameters_for(&stmts), stmts), raw: translator.raw })
}

fn body(parts: &[Part], form: Form, frame: &Frame, translator: &mut Translator) -> Option<Vec<Stmt>> {
    if form == Form::Jsx
        && let Some((prelude, markup)) = statement_form::hoist_code(parts, frame)
        && let Some(jsx) = translator.jsx(&markup, frame)
    {
        return Some([prelude, vec![returning(jsx)]].concat());
    }
    if parts.iter().any(statement_form::is_needed) {
        return translator.function_body(parts, frame);
    }
    Some(vec![returning(translator.string(parts, frame, Target::Html)?)])
}

/// An arrow, unless the code calls the template's members through `this`.
fn function(parameters: Vec<Pat>, stmts: Vec<Stmt>) -> Expr {
    if Summary::of(&stmts).has_this {
        let (params, body) =
            (parameters.into_iter().map(Param::from).collect(), FunctionBody { span: DUMMY_SP, stmts });
        return Function { params, body: Some(body), ..Default::default() }.into();
    }
    match &stmts[..] {
        [Stmt::Return(ReturnStmt { arg: Some(result), .. })] => {
            arrow(parameters, ArrowFunctionBody::Expr(result.clone()))
        }
        _ => arrow(parameters, ArrowFunctionBody::FunctionBody(FunctionBody { span: DUMMY_SP, stmts })),
    }
}

/// Resolves new code in the global scope, where Ext runs template code wherever the template is written. Its globals
/// get `span`, so that diagnostics about them point at the template.
pub fn resolve(code: &mut Expr, unresolved: SyntaxContext, span: Span) {
    code.visit_mut_with(&mut resolver(unresolved.outer(), Mark::new(), false));
    code.visit_mut_with(&mut Locator { unresolved, span });
}

struct Locator {
    unresolved: SyntaxContext,
    span: Span,
}

impl VisitMut for Locator {
    fn visit_mut_ident(&mut self, ident: &mut Ident) {
        if ident.ctxt == self.unresolved {
            ident.span = self.span;
        }
    }

    fn visit_mut_member_expr(&mut self, member: &mut MemberExpr) {
        member.visit_mut_children_with(self);
        member.span = self.span;
    }
}
