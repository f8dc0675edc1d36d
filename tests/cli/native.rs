//! The `native` target. tests/native bundles and runs its output.

use crate::support::Sandbox;

const MAIN: &str = "Ext.define('App.Main', {
    extend: 'Ext.Container',
    items: [
        { xtype: 'button', text: 'Plain' },
        { xtype: 'component', cls: 'wide', style: 'color: red; float: left', html: '<b>Hi</b><canvas></canvas>' },
        { xtype: 'video' }
    ],
    measure: function (location) { return location + document.title + this.element.getWidth(); }
});";

fn application() -> Sandbox {
    Sandbox::with(&[("ext/app.json", r#"{ "toolkit": "modern" }"#), ("ext/app.js", MAIN)])
}

#[test]
fn the_project_has_no_part_of_the_web_one() {
    let sandbox = application();
    sandbox.run("build --target native").exits(0);
    assert!(sandbox.has("out/metro.config.js") && sandbox.holds("out/package.json", "\"react-native\""));
    for path in sandbox.listing("out") {
        assert!(!path.ends_with(".css") && !path.ends_with(".html") && !path.contains("webpack"), "{path}");
        let is_code = path.starts_with("src/") || path == "package.json";
        for package in ["@blueprintjs", "react-dom", ".css'"] {
            assert!(!(is_code && sandbox.holds(&format!("out/{path}"), package)), "{path} names {package}");
        }
    }
}

#[test]
fn what_needs_a_browser_is_a_gap_for_this_target_alone() {
    let sandbox = application();
    let native = sandbox.run("report --target native --format json").exits(0).json().to_string();
    let web = sandbox.run("report --format json").exits(0).json().to_string();
    for subject in ["cls", "float", "canvas", "document", "element"] {
        let entry = format!("\"subject\":\"{subject}\"");
        assert!(native.contains(&entry) && !web.contains(&entry), "{subject} in {native}");
    }
    assert!(native.contains("gap-xtype") && !web.contains("gap-xtype"));
    assert!(!native.contains("\"subject\":\"color\"") && !native.contains("\"subject\":\"location\""));
}

#[test]
fn an_output_keeps_its_target() {
    let sandbox = application();
    sandbox.build();
    let before = sandbox.tree("out/src");
    sandbox.run("build --target native").exits(1).says("built for the other `target`");
    assert!(before == sandbox.tree("out/src"));
}

#[test]
fn settings_that_need_a_browser_are_refused() {
    let sandbox = application();
    sandbox.run("watch --serve --target native").exits(2).says("run `npm start` in the output");
    sandbox.configure("target = 'native'\nsdk = 'ext'");
    sandbox.run("build").exits(2).says("remove it for the `native` target");
}
