//! `e2r cycles`.

use serde_json::json;

use crate::support::{Sandbox, subclass};

fn creator(name: &str, other: &str) -> String {
    format!("Ext.define('{name}', {{\n  make: function () {{\n    return new {other}();\n  }}\n}});")
}

fn pair(first: &str, second: &str) -> Sandbox {
    Sandbox::with(&[("ext/A.js", first), ("ext/B.js", second)])
}

#[test]
fn the_kind_and_deny_decide_the_exit_status() {
    for (sandbox, kind, codes) in [
        (pair(&creator("App.A", "App.B"), &creator("App.B", "App.A")), "lazy", [0, 0, 1]),
        (pair(&creator("App.A", "App.B"), &subclass("App.B", "App.A")), "load-time", [0, 1, 1]),
        (pair(&subclass("App.A", "App.B"), &subclass("App.B", "App.A")), "fatal", [1, 1, 1]),
    ] {
        for (deny, code) in ["", "--deny load-time", "--deny any"].into_iter().zip(codes) {
            let found = sandbox.run(&format!("cycles --format json {deny}")).exits(code).json();
            assert_eq!(
                (&found["cycles"][0]["kind"], &found["cycles"][0]["files"]),
                (&json!(kind), &json!(["A.js", "B.js"]))
            );
        }
    }
    Sandbox::family().run("cycles --deny any").exits(0).prints("No cycles");
}

#[test]
fn each_format_gives_the_file_line_and_kind_of_an_edge() {
    let sandbox = pair(&creator("App.A", "App.B"), &subclass("App.B", "App.A"));
    sandbox.run("cycles").prints("A.js:3 -> B.js").prints("B.js:2 -> A.js (extend)");
    sandbox.run("cycles --format json").prints(r#"{"from":"B.js","to":"A.js","line":2,"kind":"extend"}"#);
    sandbox.run("cycles --format dot").prints(r#""B.js" -> "A.js" [label="extend, line 2", style=solid];"#);
    sandbox.run("cycles --format mermaid").prints(r#"n0_1 -->|"extend, line 2"| n0_0"#);
    assert!(!sandbox.has("out"));
}

#[test]
#[cfg(unix)]
fn file_names_stay_text_in_graphs() {
    let sandbox = pair(&creator("App.A", "App.B"), &creator("App.B", "App.A"));
    sandbox.rename("ext/A.js", "ext/a\"]<b>.js");
    sandbox.run("cycles --format dot").prints(r#""a\"]<b>.js" -> "B.js""#);
    sandbox.run("cycles --format mermaid").prints(r#"["a#34;#93;#60;b#62;.js"]"#);
}
