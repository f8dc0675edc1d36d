//! Whatever happens to the sources, the daemon's output equals a clean build.

use fastrand::Rng;

use crate::support::Sandbox;

const SEEDS: u64 = 3;
const STEPS: usize = 20;
const NAMES: &[&str] = &["App.a.faceid", "App.b.faceid", "App.userlist", "App.Base", "App.a.Base"];
const WORDS: &[&str] = &["'FaceID'", "'Face'", "'UserList'", "'LIST'"];

fn pick<'a>(rng: &mut Rng, options: &[&'a str]) -> &'a str {
    options[rng.usize(..options.len())]
}

fn random_path(rng: &mut Rng) -> String {
    format!("ext/{}{}.js", pick(rng, &["", "one/", "one/two/", "three/"]), pick(rng, &["A", "B", "C"]))
}

/// Names repeat on purpose, so that there are collisions, duplicates, cycles and missing classes.
fn random_source(rng: &mut Rng) -> String {
    let (name, other, number) = (pick(rng, NAMES), pick(rng, NAMES), rng.u8(..3));
    let members = match rng.u8(..6) {
        0 => format!("extend: '{other}'"),
        1 => format!("make: function () {{ return Ext.create('{other}', {{ n: {number} }}); }}"),
        2 => format!("extend: 'Ext.Panel', xtype: 'view{number}', items: [{{ xtype: 'view{}' }}]", rng.u8(..3)),
        3 => format!("extend: 'Ext.Panel', controller: 'own{number}', items: [{{ xtype: 'button', handler: 'onGo' }}]"),
        4 => format!("extend: 'Ext.app.ViewController', alias: 'controller.own{number}', onGo: function () {{}}"),
        _ => format!("singleton: true, count: function () {{ return {number}; }}"),
    };
    format!("Ext.define('{name}', {{ {members} }});\n")
}

fn change_something(rng: &mut Rng, sandbox: &Sandbox) {
    let path = random_path(rng);
    match rng.u8(..8) {
        0 => sandbox.configure(&format!("words = [{}, {}]", pick(rng, WORDS), pick(rng, WORDS))),
        1 if sandbox.has("ext/one") && !sandbox.has("ext/three") => sandbox.rename("ext/one", "ext/three"),
        2 if sandbox.has("ext/three") => sandbox.remove("ext/three"),
        3 if sandbox.has(&path) => sandbox.remove(&path),
        4 | 5 if sandbox.has(&path) => sandbox.rename(&path, &random_path(rng)),
        _ => sandbox.write(&path, random_source(rng)),
    }
}

#[test]
fn random_edits_renames_deletions_and_words() {
    for seed in 0..SEEDS {
        let mut rng = Rng::with_seed(seed);
        let sandbox = Sandbox::with(&[("ext/start.js", "Ext.create('App.Base');")]);
        (0..8).for_each(|_| sandbox.write(&random_path(&mut rng), random_source(&mut rng)));
        let daemon = sandbox.watch("");
        for step in 0..STEPS {
            println!("seed {seed}, step {step}");
            (0..rng.u8(1..4)).for_each(|_| change_something(&mut rng, &sandbox));
            daemon.catches_up();
        }
    }
}
