//! Where a script's `this` is the window, a module's is undefined.
//!
//! ```js
//! this.a = 1; (function () { this.b = 2 })()   // window.a = 1; (function () { window.b = 2 })()
//! function setUp() { this.c = 3 } setUp()      // setUp.call(window)
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use swc_common::SyntaxContext;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use super::sloppy::is_strict;
use crate::ast::*;

/// Has to run while the script still has its `'use strict'` directives.
pub fn make_explicit(script: &mut Script, unresolved: SyntaxContext) {
    let window = global_reference("window", unresolved);
    script.visit_mut_with(&mut Substitute { this: Some(&window), variables: &FxHashMap::default() });
    if !is_strict(&script.body) {
        let mut named = Named::default();
        script.visit_with(&mut named);
        script.visit_mut_with(&mut Calls { window, named: named.0 });
    }
}

fn takes_window(function: &Function) -> bool {
    let statements = statements_of(function);
    !is_strict(statements) && own_uses(statements).this
}

/// The variables that hold a sloppy function which uses `this`.
#[derive(Default)]
struct Named(FxHashSet<Id>);

impl Visit for Named {
    fn visit_function(&mut self, function: &Function) {
        if !is_strict(statements_of(function)) {
            function.visit_children_with(self);
        }
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        self.0.extend(takes_window(&declaration.function).then(|| declaration.ident.to_id()));
        declaration.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        if let (Pat::Ident(name), Some(Expr::Fn(value))) = (&declarator.name, declarator.init.as_deref()) {
            self.0.extend(takes_window(&value.function).then(|| name.to_id()));
        }
        declarator.visit_children_with(self);
    }
}

struct Calls {
    window: Expr,
    named: FxHashSet<Id>,
}

impl VisitMut for Calls {
    fn visit_mut_function(&mut self, function: &mut Function) {
        if !is_strict(statements_of(function)) {
            function.visit_mut_children_with(self);
        }
    }

    fn visit_mut_call_expr(&mut self, invocation: &mut CallExpr) {
        invocation.visit_mut_children_with(self);
        let is_for_each = matches!(method_call(invocation), Some((_, "forEach"))) && invocation.args.len() == 1;
        let Callee::Expr(callee) = &mut invocation.callee else { return };
        match if is_for_each { &mut *invocation.args[0].expr } else { &mut **callee } {
            Expr::Fn(FnExpr { function, .. }) if takes_window(function) => {
                function
                    .body
                    .visit_mut_with(&mut Substitute { this: Some(&self.window), variables: &FxHashMap::default() });
            }
            Expr::Ident(name) if self.named.contains(&name.to_id()) => {
                if !is_for_each {
                    **callee = member(*callee.take(), "call");
                }
                invocation.args.insert(usize::from(is_for_each), argument(self.window.clone()));
            }
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{Fixture, assert_same_code};

    #[track_caller]
    fn check(before: &str, after: &str) {
        let output = Fixture::run(before, |fixture| {
            fixture.resolve();
            super::make_explicit(&mut fixture.script, fixture.unresolved);
        });
        assert_same_code(&output, after);
    }

    #[test]
    fn a_call_with_no_receiver_gets_the_window() {
        check(
            "(function () { this.a = function () { return this } })()",
            "(function () { window.a = function () { return this } })()",
        );
        check("list.forEach(function () { use(this.a) })", "list.forEach(function () { use(window.a) })");
        check(
            "function f(n) { this.a = n } f(1); list.forEach(f); new f(2)",
            "function f(n) { this.a = n } f.call(window, 1); list.forEach(f, window); new f(2)",
        );
    }

    #[test]
    fn strict_code_and_calls_with_a_receiver_stay() {
        for code in [
            "'use strict'; (function () { use(this) })()",
            "(function () { 'use strict'; function f() { use(this) } f(); (function () { use(this) })() })()",
            "(function () { use(this) }).call(a); list.forEach(function () { use(this) }, a)",
        ] {
            check(code, code);
        }
    }
}
