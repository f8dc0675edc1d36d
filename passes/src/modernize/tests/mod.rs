mod differential;
mod programs;

use super::{Surroundings, modernize};
use crate::SyntaxOptions;
use crate::testing::{Fixture, assert_same_code};

fn modernized(source: &str, options: SyntaxOptions) -> String {
    Fixture::run(source, |fixture| {
        fixture.resolve();
        fixture.as_module(|module, Fixture { unresolved, comments, .. }| {
            modernize(module, &options, &Surroundings { unresolved: *unresolved, comments, custom_value_of: false });
        });
    })
}

#[track_caller]
fn check(before: &str, after: &str) {
    let in_function = |body| format!("function f(p) {{ {body} }}");
    assert_same_code(&modernized(&in_function(before), SyntaxOptions::default()), &in_function(after));
}

#[track_caller]
fn check_kept(code: &str) {
    check(code, code);
}

#[test]
fn variables_get_block_scope() {
    check("var a = 1, b = 2; b++; use(a, b)", "const a = 1; let b = 2; b++; use(a, b)");
    check(
        "for (var i = 0; i < 2; i++) use(i); for (var i in p) use(i)",
        "for (let i = 0; i < 2; i++) use(i); for (let i in p) use(i)",
    );
    check(
        "var a, k; if (p) { a = 1; use(a) } for (k in p) use(k)",
        "if (p) { const a = 1; use(a) } for (const k in p) use(k)",
    );
    check("var a; if (p) { a = 1 } use(a)", "let a; if (p) { a = 1 } use(a)");
    check("var w = make(function () { w.close() })", "const w = make(() => { w.close() })");
    check("var a = 1; g(); function g() { return a }", "const a = 1; g(); function g() { return a }");
}

#[test]
fn variables_that_rely_on_hoisting_stay() {
    check_kept("use(a); var a = 1");
    check_kept("if (p) { var a = 1 } use(a)");
    check_kept("var p = p + 1");
    check_kept("while (p()) { var a; use(a); a = 1 }");
    check_kept("for (var i = 0; i < 2; i++) later(() => i)");
    check_kept("g(); var a = 1; function g() { return a }");
    check_kept("var w = make(() => w)");
    check_kept("switch (p) { case 1: var a = 1; case 2: use(a) }");
    check_kept("var a = 1; eval(p)");
}

#[test]
fn functions_become_arrows_and_methods() {
    check("var me = this; p.on('a', function () { return me.a })", "p.on('a', () => this.a)");
    check("use(function () { return this.a }.bind(this))", "use(() => this.a)");
    check(
        "var me = this; use({ a: function () { return [me, this] } })",
        "const me = this; use({ a() { return [me, this] } })",
    );
    check_kept("use(function () { return arguments }, function g() { g() })");
    check_kept("use({ constructor: function () { a() }, Point: function () { this.x = 1 } })");
    check_kept("const g = function () { a() }; const h = g; new h()");
}

#[test]
fn an_arrow_returns_nothing_new_where_its_result_is_read() {
    check(
        "setTimeout(function () { a() }); each(p, function () { a() })",
        "setTimeout(() => a()); each(p, () => { a() })",
    );
}

#[test]
fn sums_of_strings_become_templates() {
    check("use(p + 2 + ' a', 'a ' + p + 2, '`${' + p + '\\n')", "use(`${p + 2} a`, `a ${p}${2}`, `\\`\\${${p}\\n`)");
    check("use({ valueOf: p }, '$' + p, '$' + p * 2)", "use({ valueOf: p }, '$' + p, `$${p * 2}`)");
    check_kept("use('' + p, p + 1, 'a' + 'b')");
}

#[test]
fn comments_survive() {
    let source = "function f() {
        // one
        var me = this, // two
            a, // three
            // four
            b = 2; // five
        a = 'x' + /* six */ b;
        return function () {
            // seven
            return me.use(a); // eight
        };
    }";
    let output = modernized(source, SyntaxOptions::default());
    for word in ["one", "two", "three", "four", "five", "six", "seven", "eight"] {
        assert_eq!(output.matches(word).count(), 1, "{word} in\n{output}");
    }
}

#[test]
fn each_switch_turns_its_rewrite_off() {
    let source = "var a = function () { return 'a' + b }; setTimeout(() => { a() })";
    let all = SyntaxOptions::default();
    for (options, remnant) in [
        (SyntaxOptions { var_to_let: false, ..all }, "var a"),
        (SyntaxOptions { arrow_functions: false, ..all }, "function"),
        (SyntaxOptions { arrow_return_shorthand: false, ..all }, "return"),
        (SyntaxOptions { arrow_expression_shorthand: false, ..all }, "a();"),
        (SyntaxOptions { template_literals: false, ..all }, "'a' + b"),
    ] {
        assert!(
            modernized(source, options).contains(remnant) && !modernized(source, all).contains(remnant),
            "{remnant}"
        );
    }
}
