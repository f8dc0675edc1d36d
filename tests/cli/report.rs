//! `e2r report`, `methodcalls` and `check`.

use serde_json::json;

use crate::support::{Sandbox, subclass};

fn application() -> Sandbox {
    let sandbox = Sandbox::family();
    sandbox.write("ext/A.js", subclass("App.A", "Lost.Rare"));
    sandbox.write("ext/B.js", subclass("App.B", "Lost.Common"));
    sandbox.write("ext/C.js", subclass("App.C", "Lost.Common"));
    sandbox.write("ext/run.js", "var child = new App.Child();\nchild.say(); child.say(); child.hush('</script>');");
    sandbox
}

#[test]
fn ranks_gaps_and_orders_files_without_writing_anything() {
    let sandbox = application();
    let report = sandbox.run("report --format json").exits(0).json();
    assert_eq!((&report["summary"]["files"], &report["summary"]["filesWithoutGaps"]), (&json!(6), &json!(3)));
    assert_eq!(
        (&report["gaps"][0]["subject"], &report["gaps"][0]["files"]),
        (&json!("Lost.Common"), &json!(["B.js", "C.js"]))
    );
    assert_eq!(report["order"], json!([["A.js", "B.js", "C.js", "Parent.js"], ["Child.js"], ["run.js"]]));
    sandbox.run("report").exits(0).prints("3 of 6 (50%)");
    assert!(!sandbox.has("out"));
}

#[test]
fn source_text_cannot_close_the_pages_script() {
    let page = application().run("report --format html").exits(0).stdout;
    assert_eq!(page.matches("</script>").count(), 2);
}

#[test]
fn names_each_value_that_is_inserted_as_html() {
    let sandbox = Sandbox::with(&[("ext/a.js", "alert({ xtype: 'box', tpl: '{first} {second}' });")]);
    sandbox.run("report").prints("a.js:1:28: `{first}` is inserted").prints("a.js:1:28: `{second}` is inserted");
}

#[test]
fn counts_method_calls() {
    let calls = application().run("methodcalls").exits(0).stdout;
    assert_eq!(calls.lines().next().map(str::trim), Some("2 say"));
}

#[test]
fn check_locates_findings_and_the_config_silences_them() {
    let sandbox = Sandbox::with(&[("ext/A.js", &subclass("App.A", "App.Typo"))]);
    let finding = &sandbox.run("check --format json").exits(0).json()["findings"][0];
    assert_eq!(
        (&finding["code"], &finding["file"], &finding["line"]),
        (&json!("unknown-class"), &json!("A.js"), &json!(2))
    );
    sandbox.run("check --strict").exits(1).prints("A.js:2").prints("1 finding");
    sandbox.configure("silence = ['unknown-class']");
    sandbox.run("check --strict").exits(0).prints("0 findings");
    sandbox.write("ext/B.js", "var = 1");
    sandbox.run("check").exits(1).prints("B.js:1");
}
