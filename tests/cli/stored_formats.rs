//! What a released e2r wrote opens in this one. A fixture is never made anew; a new format version gets its own.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::Sandbox;

/// The config of `e2r init`, and an output with one ejected and one edited module. Its runtime is cut to two files.
fn format_1() -> Sandbox {
    let files: BTreeMap<String, String> = serde_json::from_str(include_str!("fixtures/format-1.json")).unwrap();
    let sandbox = Sandbox::empty();
    files.iter().for_each(|(path, text)| sandbox.write(path, text));
    sandbox
}

#[test]
fn format_1_is_brought_up_to_date_and_keeps_peoples_work() {
    let sandbox = format_1();
    let settings = || serde_json::from_str::<Value>(&sandbox.read("out/.e2r/webpack.json")).unwrap();
    let released = settings();
    sandbox.write("ext/kept.js", "alert('later')");
    let built = sandbox.build();
    assert_eq!((&built["removed"], &built["warnings"]), (&json!(["src/runtime/retired.ts"]), &json!(1)));
    assert!(sandbox.holds("out/src/kept.js", "later") && !sandbox.holds("out/src/runtime/index.ts", "cut short"));
    assert!(sandbox.holds("out/src/own.js", "// mine") && sandbox.holds("out/src/edited.js", "// mine"));
    // The user's webpack.config.js, which e2r never replaces, reads these.
    assert!(released.as_object().unwrap().iter().all(|(key, value)| settings().get(key) == Some(value)));

    sandbox.write("ext/own.js", "alert('later')");
    sandbox.run("build").exits(0).says("-alert('own')").says("+alert('later')");
}
