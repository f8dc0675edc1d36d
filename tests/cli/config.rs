//! e2r.toml, extjs2react's config.json, and `e2r init`.

use crate::support::{Run, Sandbox, class};

#[test]
fn a_faulty_config_is_explained_and_nothing_is_written() {
    let sandbox = Sandbox::family();
    for (settings, message) in [
        ("wrods = []", "unknown key `wrods`; did you mean `words`?"),
        ("toolkit = 'Modern'", "did you mean `modern`?"),
        ("prettier = { semis = true }", "did you mean `semi`?"),
        ("prettier = { print_width = 0 }", "between 20 and 1000"),
        ("words = 'FaceID'", "line 2"),
        ("out = ''", "`out` is empty"),
        ("words = ['Face ID']", "only letters and digits"),
        ("encoding = 'klingon'", "unknown encoding `klingon`"),
        ("exclude = ['a[']", "in `exclude`"),
        ("include = ['nowhere']", "`include` names nowhere"),
        ("proxy = 'localhost'", "must start with http://"),
        ("silence = ['fixedid']", "did you mean `fixed-id`?"),
        ("sdk = 'nowhere'", "`sdk` names nowhere"),
        ("sdk = '.'", "has no build/ext-all.js"),
    ] {
        sandbox.configure(settings);
        sandbox.run("build").exits(2).says(message);
    }
    sandbox.configure("");
    sandbox.run("build nowhere").exits(2).says("nowhere does not exist");
    sandbox.run("build --config nowhere.toml").exits(2).says("nowhere.toml");
    assert!(!sandbox.has("out"));
}

#[test]
fn the_nearest_config_applies_with_paths_from_its_own_folder_and_flags_win() {
    let sandbox = Sandbox::family();
    sandbox.configure("out = 'react'\ntoolkit = 'modern'");
    Run::of(sandbox.command("build").current_dir(sandbox.path("ext"))).exits(0);
    assert!(sandbox.holds("react/src/runtime/project.ts", "= 'modern'"));
    sandbox.run("build --out other --toolkit classic").exits(0);
    assert!(sandbox.holds("other/src/runtime/project.ts", "= 'classic'"));
}

#[test]
fn reads_the_config_of_extjs2react() {
    let sandbox = Sandbox::empty();
    sandbox.write(
        "ext/A.js",
        "Ext.define('App.faceidsetup', { run: function () { var n = Math.random(); return n + n; } });",
    );
    sandbox.write(
        "config.json",
        r#"{ "sourceDir": "ext", "targetDir": "react", "sdkFilePath": "ext-all.js", "frameworkTargetDir": "framework",
             "words": ["FaceID", "Setup"], "varToLet": false, "prettier": { "semi": true, "printWidth": 80 } }"#,
    );
    sandbox.run("build --config config.json").exits(0).says("`sdkFilePath` is not needed");
    assert!(sandbox.holds("react/src/A.js", "var n = Math.random();"));
    let names = sandbox.run("classnames --config config.json").exits(0).stdout;
    assert_eq!(names.split_whitespace().collect::<Vec<_>>(), ["App.faceidsetup", "FaceIDSetup"]);
}

#[test]
fn init_writes_a_config_that_builds_and_never_replaces_one() {
    let sandbox = Sandbox::empty();
    sandbox.write("web/app.json", r#"{ "toolkit": "modern", "classpath": ["app", "test"] }"#);
    sandbox.write("web/app/A.js", class("App.A", ""));
    sandbox.write("web/test/spec.js", "describe('A', function () {});");
    sandbox.run("init web").exits(0).prints("a Sencha Cmd application, with 2 scripts");
    assert!(sandbox.holds("e2r.toml", "toolkit = \"modern\""));
    sandbox.build();
    assert_eq!(sandbox.listing("out/src"), ["app/A.js"]);

    sandbox.append("e2r.toml", "# mine");
    sandbox.run("init web").exits(2).says("already exists");
    assert!(sandbox.holds("e2r.toml", "# mine"));
}
