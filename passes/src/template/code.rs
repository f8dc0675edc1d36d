//! Parses the JavaScript within a template. The trees have no spans, and are not resolved yet.

use swc_atoms::Atom;
use swc_common::{BytePos, DUMMY_SP, Span};
use swc_ecma_ast::*;
use swc_ecma_parser::{Parser, StringInput, Syntax};
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

/// Bounds how deep the parser can recurse.
const MAX_LENGTH: usize = 4000;

fn script(text: &str) -> Option<Stmt> {
    let end = BytePos(u32::try_from(text.len()).ok().filter(|_| text.len() <= MAX_LENGTH)? + 1);
    let mut parser = Parser::new(Syntax::default(), StringInput::new(text, BytePos(1), end), None);
    let script = parser.parse_script().ok().filter(|_| parser.take_errors().is_empty())?;
    let [mut only] = <[Stmt; 1]>::try_from(script.body).ok()?;
    only.visit_mut_with(&mut SpanEraser);
    Some(only)
}

pub fn expression(text: &str) -> Option<Expr> {
    Some(*script(&format!("({text}\n)"))?.expr()?.expr.paren()?.expr)
}

pub fn arguments(text: &str) -> Option<Vec<ExprOrSpread>> {
    expression(&format!("[{text}\n]"))?.array()?.elems.into_iter().collect()
}

/// Statements that may `continue` or `break` only if they are `in_loop`.
pub fn statements(text: &str, in_loop: bool) -> Option<Vec<Stmt>> {
    let stmt = script(&format!("{} {{ {text}\n}}", if in_loop { "for (;;)" } else { "" }))?;
    Some(if in_loop { *stmt.for_stmt()?.body } else { stmt }.block()?.stmts)
}

struct SpanEraser;

impl VisitMut for SpanEraser {
    fn visit_mut_span(&mut self, span: &mut Span) {
        *span = DUMMY_SP;
    }
}

/// The words of a piece of code, or of a whole template.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !Ident::is_valid_continue(c)).filter(|word| !word.is_empty())
}

/// What a tree mentions and does.
#[derive(Default)]
pub struct Summary {
    pub identifiers: Vec<Id>,
    /// The names that it declares or assigns.
    pub written: Vec<Atom>,
    pub has_this: bool,
    pub has_function: bool,
    /// Whether it calls something or changes an object.
    pub has_effects: bool,
}

impl Summary {
    pub fn of(node: &impl VisitWith<Summary>) -> Self {
        let mut summary = Self::default();
        node.visit_with(&mut summary);
        summary
    }
}

impl Visit for Summary {
    fn visit_ident(&mut self, ident: &Ident) {
        self.identifiers.push(ident.to_id());
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.written.push(name.sym.clone());
        self.identifiers.push(name.to_id());
    }

    fn visit_function(&mut self, function: &Function) {
        self.has_function = true;
        function.visit_children_with(self);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::This(_) => self.has_this = true,
            Expr::Arrow(_) | Expr::Class(_) => self.has_function = true,
            Expr::Assign(assign) => self.has_effects |= assign.left.as_ident().is_none(),
            Expr::Update(update) => match update.arg.as_ident() {
                Some(name) => self.written.push(name.sym.clone()),
                None => self.has_effects = true,
            },
            Expr::Unary(unary) => self.has_effects |= unary.op == UnaryOp::Delete,
            Expr::Call(_) | Expr::New(_) | Expr::OptChain(_) | Expr::TaggedTpl(_) => self.has_effects = true,
            _ => {}
        }
        expr.visit_children_with(self);
    }
}
