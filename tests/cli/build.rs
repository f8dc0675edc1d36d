//! The contract of `e2r build`, and the project that it writes.

use std::process::Stdio;

use serde_json::{Value, json};

use crate::support::{Run, Sandbox, assert_same, class, subclass};

#[test]
fn writes_a_complete_project_that_names_no_folder_of_the_machine() {
    let sandbox = Sandbox::family();
    let built = sandbox.build();
    assert_eq!((&built["event"], &built["converted"], &built["errors"]), (&json!("built"), &json!(2), &json!(0)));
    let tree = sandbox.tree("out");
    for path in ["package.json", "webpack.config.js", "public/index.html", "src/index.jsx", "src/runtime/package.json"]
    {
        assert!(tree.contains_key(path), "{path}");
    }
    assert!(!tree.keys().any(|path| path.ends_with("mapping.json")));
    let elsewhere = Sandbox::family();
    elsewhere.build();
    assert_same(&tree, &elsewhere.tree("out"));
}

#[test]
fn a_repeated_build_touches_nothing() {
    let sandbox = Sandbox::family();
    sandbox.build();
    let times = || {
        let files = walkdir::WalkDir::new(sandbox.path("out")).sort_by_file_name().into_iter().flatten();
        let files = files.filter(|entry| entry.file_type().is_file());
        files.map(|entry| entry.path().metadata().unwrap().modified().unwrap()).collect::<Vec<_>>()
    };
    let before = times();
    assert_eq!(sandbox.build()["written"], json!([]));
    assert_eq!(before, times());
}

#[test]
fn removes_the_output_of_a_deleted_source_and_its_empty_folder() {
    let sandbox = Sandbox::family();
    sandbox.write("ext/deep/er/Gone.js", class("App.Gone", ""));
    sandbox.build();
    sandbox.remove("ext/deep");
    assert_eq!(sandbox.build()["removed"], json!(["src/deep/er/Gone.js"]));
    assert!(!sandbox.has("out/src/deep"));
}

#[test]
fn a_syntax_error_is_framed_and_the_rest_is_written() {
    let sandbox = Sandbox::family();
    sandbox.write("ext/Broken.js", "// fine\nvar broken = ;\n");
    sandbox.run("build").exits(1).says("Broken.js:2:14").says("var broken = ;");
    assert_eq!(sandbox.listing("out/src"), ["Child.js", "Parent.js"]);
    assert!(sandbox.holds("out/.e2r/cache/errors.json", "Broken.js:2:14"));
}

#[test]
fn a_source_that_breaks_between_builds_keeps_its_output_and_its_classes() {
    let sandbox = Sandbox::family();
    sandbox.build();
    let before = sandbox.tree("out");
    sandbox.append("ext/Parent.js", "}");
    sandbox.run("build").exits(1).says("Parent.js:6");
    assert_same(&before, &sandbox.tree("out"));
}

#[test]
fn input_beyond_the_limits_is_refused_file_by_file() {
    let sandbox = Sandbox::family();
    sandbox.write("ext/brackets.js", format!("var a = {}{};", "[".repeat(100_000), "]".repeat(100_000)));
    sandbox.write("ext/chain.js", format!("var b = 1{};", " + b".repeat(100_000)));
    sandbox.write("ext/huge.js", " ".repeat((16 << 20) + 1));
    sandbox.write("ext/Itself.js", subclass("App.Itself", "App.Itself"));
    sandbox.run("build").exits(1).says("brackets.js").says("chain.js").says("the limit is 16 MiB");
    assert!(sandbox.has("out/src/Child.js"));
}

#[test]
fn strict_fails_on_a_gap_and_repeats_are_summarized() {
    let sandbox = Sandbox::family();
    for number in 0..40 {
        sandbox.write(&format!("ext/C{number}.js"), subclass(&format!("App.C{number}"), "Missing.Base"));
    }
    let run = sandbox.run("build").exits(0).says("and 36 more");
    assert!(run.stderr.lines().count() < 20, "{}", run.stderr);
    assert_eq!(sandbox.run("build --strict --verbose").exits(1).stderr.matches("warning[").count(), 40);
}

#[test]
fn a_plain_folder_leaves_out_what_is_not_the_applications() {
    let sandbox = Sandbox::family();
    for path in
        ["extjs/ext-all.js", "extjs/src/Panel.js", "build/app.js", "node_modules/a/a.js", ".git/a.js", "bootstrap.js"]
    {
        sandbox.write(&format!("ext/{path}"), "Ext.Boot = {};");
    }
    sandbox.write("ext/view/build/Log.js", class("App.Log", ""));
    sandbox.write("ext/old/Draft.js", class("App.Draft", ""));
    sandbox.write("ext/lib/chart.min.js", "var Chart = {};");
    sandbox.write("ext/lib/own.js", "function own() {}");
    sandbox.write("ext/Gruntfile.js", "module.exports = {};");
    sandbox.write("ext/all-min.js", class("App.Parent", "bundled"));
    sandbox.write("ext/secret.php", "<?php");
    sandbox.configure("out = 'ext/react'\nexclude = ['old']");
    sandbox.run("build").exits(0).says("all-min.js");
    sandbox.build();
    assert_eq!(sandbox.listing("ext/react/src"), ["Child.js", "Parent.js", "lib/own.js", "view/build/Log.js"]);
    assert_eq!(sandbox.listing("ext/react/public"), ["index.html", "lib/chart.min.js"]);
    assert!(sandbox.holds("ext/react/public/index.html", r#"<script src="lib/chart.min.js">"#));
}

#[test]
fn included_sources_are_mounted_as_packages_if_they_are_used() {
    let sandbox = Sandbox::with(&[
        ("ext/Child.js", &subclass("App.Child", "Kit.Used")),
        ("kit/Used.js", &class("Kit.Used", "")),
        ("kit/Unused.js", &class("Kit.Unused", "")),
    ]);
    sandbox.configure("include = ['kit']");
    sandbox.build();
    assert!(sandbox.holds("out/src/Child.js", "./packages/kit/Used"));
    assert_eq!(sandbox.listing("out/src/packages"), ["kit/Used.js"]);
}

#[test]
fn package_json_is_the_users_but_for_e2rs_dependencies() {
    let sandbox = Sandbox::family();
    sandbox.build();
    let read = |path| serde_json::from_str::<Value>(&sandbox.read(path)).unwrap();
    let mut wanted = read("out/package.json");
    wanted["scripts"]["deploy"] = json!("true");
    wanted["dependencies"]["react"] = json!("19.0.0");

    // An older e2r wrote an older range for one package, and did not need another.
    let (mut package, mut manifest) = (wanted.clone(), read("out/.e2r/manifest.json"));
    package["dependencies"]["react-dom"] = json!("^18");
    manifest["dependencies"]["react-dom"] = json!("^18");
    package["dependencies"].as_object_mut().unwrap().remove("react-redux");
    sandbox.write("out/package.json", package.to_string());
    sandbox.write("out/.e2r/manifest.json", manifest.to_string());
    sandbox.write("out/webpack.config.js", "// mine");

    sandbox.run("build --force").exits(0);
    assert_eq!(read("out/package.json"), wanted);
    assert_eq!(sandbox.read("out/webpack.config.js"), "// mine");
}

#[test]
fn a_runtime_folder_can_replace_the_embedded_one() {
    let sandbox = Sandbox::family();
    sandbox.write("runtime/catalog.json", include_str!("../../runtime/catalog.json"));
    sandbox.write("runtime/package.json", "{}");
    sandbox.write("runtime/src/index.ts", "// replaced");
    Run::of(sandbox.command("build").env("E2R_RUNTIME", "runtime")).exits(0);
    assert_eq!(sandbox.read("out/src/runtime/index.ts"), "// replaced");
}

#[test]
fn colour_follows_the_environment() {
    let sandbox = Sandbox::with(&[("ext/broken.js", "var = 1")]);
    let is_coloured = |variables: &[&str]| {
        let mut command = sandbox.command("build");
        Run::of(command.env_remove("NO_COLOR").envs(variables.iter().map(|name| (name, "1")))).stderr.contains('\x1b')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let sandbox = Sandbox::family();
    for arguments in ["build", "classnames", "report --format html", "completions bash"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = sandbox.command(arguments);
        assert!(command.stdout(writer.try_clone().unwrap()).stderr(Stdio::from(writer)).status().unwrap().success());
    }
    sandbox.run("completions zsh").exits(0).prints("classnames");
}
