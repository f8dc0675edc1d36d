//! The daemon is never stale. Each test is named for what its user does.

use serde_json::json;

use crate::support::{Daemon, Sandbox, assert_same, class, subclass};

/// Saves as careful editors do, so that the daemon never sees an empty file.
fn save(sandbox: &Sandbox, path: &str, text: &str) {
    sandbox.write(&format!("{path}.tmp.1234"), text);
    sandbox.rename(&format!("{path}.tmp.1234"), path);
}

#[test]
fn save_by_rename_again_and_again() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    for text in ["second", "third"] {
        save(&sandbox, "ext/Parent.js", &class("App.Parent", text));
        let built = daemon.next_event();
        assert_eq!((&built["converted"], &built["written"]), (&json!(1), &json!(["src/Parent.js"])));
        assert!(sandbox.holds("out/src/Parent.js", text));
    }
    save(&sandbox, "ext/Parent.js", &class("App.Parent", "third"));
    let built = daemon.next_event();
    assert_eq!((&built["converted"], &built["written"]), (&json!(0), &json!([])));
}

#[test]
fn save_with_swap_and_backup_files() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    for litter in [".Parent.js.swp", ".#Parent.js", "#Parent.js#", "Parent.js.bak", "Parent.js___jb_tmp___", "4913"] {
        sandbox.write(&format!("ext/{litter}"), "not JavaScript");
    }
    sandbox.rename("ext/Parent.js", "ext/Parent.js~");
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    daemon.catches_up();
    assert_eq!(sandbox.listing("out/src"), ["Child.js", "Parent.js"]);
}

#[test]
fn rename_a_file_by_case_only() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    sandbox.rename("ext/Parent.js", "ext/parent.js");
    daemon.catches_up();
    assert_eq!(sandbox.listing("out/src"), ["Child.js", "parent.js"]);
}

#[test]
fn move_folders_in_around_and_out() {
    for arguments in ["", "--poll 20"] {
        let sandbox = Sandbox::family();
        sandbox.write("away/deep/A.js", class("App.A", "outside"));
        let daemon = sandbox.watch(arguments);
        sandbox.rename("away", "ext/in");
        daemon.until_file_holds("out/src/in/deep/A.js", "outside");
        sandbox.rename("ext/in", "ext/moved");
        daemon.until_file_holds("out/src/moved/deep/A.js", "outside");
        sandbox.write("ext/moved/deep/A.js", class("App.A", "changed"));
        daemon.until_file_holds("out/src/moved/deep/A.js", "changed");
        sandbox.rename("ext/moved", "away");
        daemon.catches_up();
    }
}

#[test]
fn delete_the_root_and_make_it_again() {
    for arguments in ["", "--poll 20"] {
        let sandbox = Sandbox::family();
        let daemon = sandbox.watch(arguments);
        sandbox.remove("ext");
        daemon.until(|| daemon.log().contains("ext does not exist"));
        for text in ["back", "and followed"] {
            sandbox.write("ext/Parent.js", class("App.Parent", text));
            daemon.until_file_holds("out/src/Parent.js", text);
        }
        daemon.catches_up();
    }
}

#[test]
fn replace_the_root_at_a_stroke() {
    let sandbox = Sandbox::family();
    sandbox.write("next/Parent.js", class("App.Parent", "next"));
    let daemon = sandbox.watch("");
    sandbox.rename("ext", "previous");
    sandbox.rename("next", "ext");
    daemon.catches_up();
    sandbox.write("ext/Parent.js", class("App.Parent", "followed"));
    daemon.until_file_holds("out/src/Parent.js", "followed");
}

#[test]
fn delete_the_output() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    sandbox.remove("out");
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    daemon.catches_up();
}

#[test]
fn check_out_a_branch_that_has_its_own_output() {
    let branch = Sandbox::family();
    branch.write("ext/Parent.js", class("App.Parent", "committed"));
    branch.build();
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    for path in ["out/src/Parent.js", "out/.e2r/manifest.json"] {
        sandbox.write(path, branch.read(path));
    }
    sandbox.write("ext/Parent.js", class("App.Parent", "not yet built"));
    daemon.catches_up();
}

#[test]
fn break_a_source_and_mend_it() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    let before = sandbox.tree("out");
    save(&sandbox, "ext/Parent.js", "Ext.define('App.Parent', { oops oops });");
    daemon.event_where(|built| built["errors"] != 0);
    assert!(daemon.log().contains("{ oops oops }"));
    assert_same(&before, &sandbox.tree("out"));

    save(&sandbox, "ext/Second.js", &subclass("App.Second", "App.Parent"));
    daemon.until_file_holds("out/src/Second.js", "./Parent");
    save(&sandbox, "ext/Parent.js", &class("App.Parent", "mended"));
    daemon.event_where(|built| built["errors"] == 0);
    daemon.catches_up();
}

#[test]
fn break_the_config_and_mend_it() {
    let sandbox = Sandbox::with(&[("ext/A.js", &class("App.faceid", "first"))]);
    sandbox.configure("words = ['FaceID']");
    let daemon = sandbox.watch("");
    save(&sandbox, "e2r.toml", "words = [");
    daemon.event_where(|built| built["errors"] == 1);
    sandbox.write("ext/A.js", class("App.faceid", "second"));
    daemon.until_file_holds("out/src/A.js", "second");
    assert!(sandbox.holds("out/src/A.js", "FaceID"));

    save(&sandbox, "e2r.toml", "source = 'ext'\nwords = ['FACEid']\nout = 'moved'");
    daemon.until_file_holds("moved/src/A.js", "FACEid");
}

#[test]
fn edit_app_json_and_what_it_names() {
    let sandbox = Sandbox::with(&[("ext/app.json", "{}"), ("ext/app/A.js", &class("App.A", ""))]);
    let daemon = sandbox.watch("");
    save(&sandbox, "ext/app.json", "{ broken");
    daemon.event_where(|built| built["errors"] == 1);
    save(&sandbox, "ext/app.json", r#"{ "classpath": ["app", "not/yet"] }"#);
    daemon.event_where(|built| built["errors"] == 0);
    sandbox.write("ext/not/yet/B.js", class("App.B", "new"));
    daemon.until_file_holds("out/src/not/yet/B.js", "new");
    for number in ["1", "2"] {
        sandbox.write("ext/resources/data.json", number);
        daemon.until_file_holds("out/public/resources/data.json", number);
        sandbox.write("ext/sass/src/A.scss", format!("a {{ order: {number} }}"));
        daemon.until_file_holds("out/src/sass/application.css", number);
    }
    daemon.catches_up();
}

#[test]
fn save_in_a_project_so_large_that_the_saved_module_is_written_first() {
    let sandbox = Sandbox::family();
    (0..1000).for_each(|number| sandbox.write(&format!("ext/many/{number}.js"), ""));
    let daemon = sandbox.watch("");
    save(&sandbox, "ext/Parent.js", &class("App.Parent", "second"));
    let built = daemon.next_event();
    assert_eq!((&built["converted"], &built["written"]), (&json!(1), &json!(["src/Parent.js"])));
    daemon.catches_up();
}

#[test]
fn switch_branches_and_save_while_that_builds() {
    let sandbox = Sandbox::family();
    let daemon = Daemon::start(&sandbox, sandbox.command("watch --json"));
    for number in 0..2000 {
        sandbox.write(&format!("ext/d{}/C{number}.js", number % 40), subclass(&format!("App.C{number}"), "App.Parent"));
    }
    (0..30).for_each(|folder| sandbox.remove(&format!("ext/d{folder}")));
    sandbox.write("ext/Parent.js", class("App.Parent", "last"));
    daemon.catches_up();
}
