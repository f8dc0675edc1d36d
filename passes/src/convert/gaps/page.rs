//! What only works in a script tag that runs while its page is parsed. A module runs afterwards.

use swc_common::Spanned;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::Code;
use crate::convert::Context;

pub fn check(cx: &Context, script: &Script) {
    script.visit_with(&mut Parsing { cx });
}

struct Parsing<'a> {
    cx: &'a Context<'a>,
}

impl Visit for Parsing<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        let path = expr.is_member().then(|| self.cx.global_path(expr)).flatten().unwrap_or_default();
        match path.strip_prefix("window.").unwrap_or(&path) {
            name @ ("document.write" | "document.writeln" | "document.currentScript") => {
                let message = format!("`{name}` needs a script tag of its own, and a module has none");
                self.cx.report(Code::GapSyntax, expr.span(), name, message);
            }
            _ => expr.visit_children_with(self),
        }
    }
}
