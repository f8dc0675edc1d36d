//! A build that dies leaves whole files, and the next one finishes its work.

use std::process::{Command, Stdio};

use crate::support::{E2R, Run, Sandbox, assert_same, class};

const FILES: usize = 150;

fn write_sources(sandbox: &Sandbox, text: &str) {
    (0..FILES).for_each(|number| sandbox.write(&format!("ext/C{number}.js"), class(&format!("App.C{number}"), text)));
}

#[track_caller]
fn assert_repairs(sandbox: &Sandbox) {
    assert_eq!(sandbox.build()["warnings"], 0);
    assert_same(&sandbox.tree("out"), &sandbox.clean_build());
}

#[test]
fn a_build_that_is_killed_while_it_writes() {
    let sandbox = Sandbox::with(&[]);
    for (round, landmark) in ["out/src/C0.js", "out/src/C0.js", "out/src/C99.js"].into_iter().enumerate() {
        let text = format!("round {round}");
        write_sources(&sandbox, &text);
        let mut child = sandbox.command("build").stdout(Stdio::null()).spawn().unwrap();
        while !sandbox.holds(landmark, &text) && child.try_wait().unwrap().is_none() {
            std::thread::yield_now();
        }
        child.kill().unwrap();
        child.wait().unwrap();
        let (left, clean) = (sandbox.tree("out/src"), sandbox.clean_build());
        assert!(left.iter().all(|(path, bytes)| bytes.len() == clean[&format!("src/{path}")].len()));
    }
    // The files of the killed builds match neither the manifest nor these sources.
    write_sources(&sandbox, "the end");
    assert_repairs(&sandbox);
}

#[test]
fn a_disk_that_fills_up() {
    let sandbox = Sandbox::family();
    sandbox.build();
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    sandbox.write("ext/Large.js", class("App.Large", &"x".repeat(10_000)));
    // A limit on file size lets the small module through, and stops the large one and the manifest part-way.
    let mut command = Command::new("sh");
    command.args(["-c", r#"trap '' XFSZ; ulimit -f 4; exec "$0" build"#, E2R]).current_dir(sandbox.path(""));
    Run::of(command.env_remove("E2R_RUNTIME")).exits(1).says("out/src/Large.js").says("cannot write the manifest");
    assert!(sandbox.holds("out/src/Parent.js", "second") && !sandbox.has("out/src/Large.js"));

    sandbox.write("ext/Parent.js", class("App.Parent", "third"));
    assert_repairs(&sandbox);
}
