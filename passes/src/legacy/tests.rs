use super::{detect, lower};
use crate::Dialect;
use crate::testing::{Fixture, assert_same_code};

fn lowered(source: &str, dialect: Dialect) -> (String, Vec<String>) {
    let mut findings = Vec::new();
    let output = Fixture::run(source, |fixture| findings = lower(&mut fixture.script, dialect, &fixture.comments));
    (output, findings.into_iter().map(|finding| finding.subject).collect())
}

#[track_caller]
fn check(before: &str, after: &str) {
    assert_same_code(&lowered(before, Dialect::Ext3).0, after);
}

#[test]
fn a_constructor_function_and_its_registrations_join_the_class() {
    check(
        "A.B = function (c) { A.B.superclass.constructor.call(this, c) }
         A.B.LIMIT = 1
         Ext.extend(A.B, Ext.Panel, { config: {}, show: function () { A.B.superclass.show.apply(this, arguments); A.B.superclass.hide.call(this) } })
         Ext.reg('old', A.B); Ext.reg('b', A.B); Ext.preg('b', A.B)",
        "Ext.define('A.B', {
             extend: 'Ext.Panel', alias: 'plugin.b', xtype: ['b', 'old'],
             constructor: function (c) { this.callParent([c]) },
             show: function () { this.callParent(arguments); A.B.superclass.hide.call(this) }
         })
         A.B.prototype.config = {}
         A.B.LIMIT = 1",
    );
}

#[test]
fn every_way_of_naming_a_class_is_lowered() {
    check("var A = Ext.extend(Object, {})", "Ext.define('A', {})");
    check(
        "A = function () {}, Ext.extend(A, B), f()",
        "Ext.define('A', { extend: 'B', constructor: function () {} }); f()",
    );
    check("A = Ext.extend(B, members())", "Ext.define('A', { extend: 'B' }); Ext.override(A, members())");
    check("use(Ext.extend(B, { a: 1 }))", "use(Ext.define(null, { extend: 'B', a: 1 }))");
    check(
        "function f(B) { function A() { B.call(this) } Ext.extend(A, B, {}) }",
        "function f(B) { var A = Ext.define(null, { extend: B, constructor: function () { this.callParent() } }) }",
    );
}

#[test]
fn other_shapes_are_left_to_the_runtime() {
    check("Ext.extend(A, B, {}); Ext.reg('a', A)", "A = extend(A, B, {}); Ext.ClassManager.setAlias(A, 'widget.a')");
    check("Ext.Container.LAYOUTS['row'] = A", "Ext.ClassManager.setAlias(A, 'layout.row')");
    check("function B() {} A = Ext.extend(B, {})", "function B() {} A = extend(B, {})");
    check("A = Ext.extend(A, {})", "A = Ext.define(null, { extend: 'A' })");
}

#[test]
fn the_comment_on_a_constructor_stays_with_its_class() {
    let (output, _) =
        lowered("/** one */\nA = function () {}\n// two\nExt.extend(A, B)\n// three\nExt.reg('a', A)", Dialect::Ext3);
    let before_class = output.split("Ext.define").next().unwrap();
    assert!(["one", "two", "three"].iter().all(|word| before_class.contains(word)), "{output}");
}

#[test]
fn prototype_extensions_become_calls() {
    check(
        "f.createDelegate(a).defer(1); String.format(a); d.add(Date.DAY, 1); list.remove(a)",
        "extended(Ext.Function.bind(f, a)).defer(1); Ext.String.format(a); extended(d).add(Ext.Date.DAY, 1); extended(list).remove(a)",
    );
    let untouched = "Ext.defer(f, 1); panel.add(a, b); userStore.remove(a); this.remove(a); Date.now()";
    check(untouched, untouched);
    assert_same_code(&lowered("d.format('Y')", Dialect::Ext6).0, "d.format('Y')");
}

#[test]
fn ext_1_is_upgraded_or_reported() {
    let (output, subjects) = lowered(
        "new Ext.MenuButton('a', { text: 'b' }); el.getNextSibling(); Ext.QuickTips.autoDismissDelay = 1
         new Ext.JsonView({ enableColLock: true })",
        Dialect::Ext1,
    );
    assert_same_code(
        &output,
        "new Ext.SplitButton({ renderTo: 'a', text: 'b' }); el.next(null, true); Ext.QuickTips.getQuickTip().dismissDelay = 1
         new Ext.JsonView({ enableColLock: true })",
    );
    assert_eq!(subjects, ["Ext.JsonView", "enableColLock"]);
}

#[test]
fn the_dialect_shows_in_the_names() {
    for (source, dialect) in [
        ("new Ext.BasicDialog(f.createDelegate(a))", Some(Dialect::Ext1)),
        ("Ext.reg('a', A)", Some(Dialect::Ext3)),
        ("Ext.define('A', {}); Ext.extend(A, {})", None),
    ] {
        Fixture::run(source, |fixture| assert_eq!(detect(&fixture.script), dialect));
    }
}
