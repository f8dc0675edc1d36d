//! No work is lost.

use serde_json::json;

use crate::support::{Sandbox, assert_same, class};

const PARENT: &str = "out/src/Parent.js";

fn built() -> Sandbox {
    let sandbox = Sandbox::family();
    sandbox.build();
    sandbox
}

#[test]
fn refuses_a_foreign_folder_and_one_that_holds_the_sources() {
    let sandbox = Sandbox::family();
    sandbox.write("out/notes.txt", "mine");
    sandbox.run("build --force").exits(2).says("is not empty");
    assert_eq!(sandbox.listing("out"), ["notes.txt"]);
    sandbox.run("build --out .").exits(2).says("contains the sources");
    sandbox.run("build --out ext/../ext").exits(2).says("contains the sources");
    sandbox.run("build --out e2r.toml").exits(2).says("cannot use e2r.toml");
}

#[test]
fn refuses_a_second_writer() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    sandbox.run("build").exits(2).says("already writing");
    drop(daemon);
    sandbox.build();
}

#[test]
fn refuses_a_manifest_that_is_newer_or_damaged() {
    let sandbox = built();
    let before = sandbox.tree("out");
    sandbox.write("out/.e2r/manifest.json", r#"{ "version": 99, "files": 0 }"#);
    sandbox.run("build --force").exits(2).says("newer");
    for damaged in ["<<<<<<< HEAD", r#"{ "version": 1, "files": { "../ext/Child.js": "0" } }"#] {
        sandbox.write("out/.e2r/manifest.json", damaged);
        sandbox.run("build").exits(2).says("damaged");
        sandbox.run("build --force").exits(0);
        assert_same(&before, &sandbox.tree("out"));
    }
    assert!(sandbox.has("ext/Child.js"));
}

#[test]
fn an_edited_file_is_not_overwritten_until_forced() {
    let sandbox = built();
    sandbox.append(PARENT, "// mine\n");
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    for _ in 0..2 {
        sandbox.run("build").exits(0).says(PARENT).says("e2r eject").says("--force");
        assert!(sandbox.holds(PARENT, "// mine"));
    }
    sandbox.run("build --force").exits(0);
    assert_same(&sandbox.tree("out"), &sandbox.clean_build());
}

#[test]
fn edited_and_hand_written_files_are_never_removed_or_replaced() {
    let sandbox = built();
    sandbox.append("out/src/Child.js", "// mine\n");
    sandbox.write("out/src/Own.js", "// own");
    sandbox.remove("ext/Child.js");
    sandbox.write("ext/Own.js", class("App.Own", ""));
    assert_eq!(sandbox.build()["warnings"], 2);
    assert!(sandbox.holds("out/src/Child.js", "// mine"));
    assert_eq!(sandbox.read("out/src/Own.js"), "// own");
}

#[test]
fn line_ends_changed_by_a_checkout_are_no_edit() {
    let sandbox = built();
    sandbox.write(PARENT, sandbox.read(PARENT).replace('\n', "\r\n"));
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    assert_eq!(sandbox.build()["written"], json!(["src/Parent.js"]));
}

#[test]
fn an_ejected_file_stays_and_later_changes_are_shown_until_accepted() {
    let sandbox = built();
    sandbox.run("eject out/src/Parent.js").exits(0);
    sandbox.append(PARENT, "// mine\n");
    assert_eq!(sandbox.build()["warnings"], 0);

    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    let run = sandbox.run("build --force").exits(0).says("ejected file has changed");
    let changed: Vec<_> = run.stderr.lines().filter(|line| line.starts_with("- ") || line.starts_with("+ ")).collect();
    assert_eq!(changed, ["-    return 'first'", "+    return 'second'"]);
    assert!(sandbox.holds(PARENT, "// mine") && sandbox.holds("out/src/Child.js", "./Parent"));
    sandbox.run("report").prints("+    return 'second'").prints("1 of 2");

    sandbox.run("eject ext/Parent.js").exits(0).prints("up to date");
    assert_eq!(sandbox.build()["warnings"], 0);

    sandbox.remove("ext/Parent.js");
    sandbox.run("build --force").says("ejected file is gone");
    assert!(sandbox.holds(PARENT, "// mine"));
}

#[test]
fn a_file_that_was_edited_first_is_compared_with_its_conversion_and_not_with_the_edit() {
    let sandbox = built();
    sandbox.append(PARENT, "// mine\n");
    sandbox.run("eject src/Parent.js").exits(0);
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    assert!(!sandbox.run("build").says("-    return 'first'").stderr.contains("// mine"));
}

#[test]
fn eject_takes_all_of_its_files_or_none() {
    let sandbox = built();
    sandbox.run("eject out/src/Parent.js out/src/Typo.js").exits(2).says("Typo.js");
    assert!(!sandbox.has("out/.e2r/ejected.json"));
}

#[test]
fn the_daemon_spares_edits_and_follows_an_eject() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    sandbox.append(PARENT, "// mine\n");
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    daemon.until(|| daemon.log().contains("edited by hand"));
    sandbox.run("eject out/src/Parent.js").exits(0);
    daemon.until(|| daemon.log().contains("+    return 'second'"));
    assert!(sandbox.holds(PARENT, "// mine"));
}

#[test]
fn a_source_whose_module_has_another_name_is_kept_and_ejected_under_that_name() {
    let sandbox = Sandbox::with(&[("ext/index.js", "alert(1);")]);
    sandbox.build();
    // A fresh checkout has no last good text to fall back on.
    sandbox.remove("out/.e2r/cache");
    sandbox.write("ext/index.js", "alert(;");
    sandbox.run("build").exits(1);
    assert!(sandbox.holds("out/src/app-index.js", "alert(1)"));
    sandbox.run("eject ext/index.js").exits(0).prints("out/src/app-index.js");
}
