//! Finding the sources of a Sencha Cmd application.

use crate::support::{Sandbox, class};

const APP_JSON: &str = r#"{
    /** Comments are allowed. */
    "name": "Shop",
    "classpath": "${app.dir}/app,${toolkit.name}/src,${framework.dir}/examples/ux",
    "overrides": ["overrides"],
    "requires": ["font-awesome", "kit"],
    "js": [{ "path": "${framework.dir}/build/ext-all.js" }, { "path": "lib/md5.js" }, { "path": "app.js", "bundle": true }],
    "classic": { "js": [{ "path": "setup.js" }] },
    "resources": [{ "path": "resources" }, { "path": "${toolkit.name}/resources" }],
    "builds": { "desktop": { "toolkit": "classic" }, "phone": { "toolkit": "modern" } },
}"#;

fn workspace() -> Sandbox {
    let sandbox = Sandbox::with(&[
        ("workspace.json", r#"{ "packages": { "dir": "${workspace.dir}/shared" } }"#),
        ("shared/kit/package.json", r#"{ "name": "kit", "sencha": { "requires": ["core-kit"] } }"#),
        ("shared/kit/resources/logo.svg", "<svg/>"),
        ("shared/core-kit/package.json", r#"{ "classpath": "${package.dir}/code", "requires": ["kit"] }"#),
        ("shared/unused/package.json", "{}"),
        ("ext/app.json", APP_JSON),
        ("ext/app.js", "Ext.application({ name: 'Shop' });"),
        ("ext/setup.js", "console.log('setup');"),
        ("ext/lib/md5.js", "/*! md5 1.0 */ function md5() {}"),
        ("ext/overrides/Cart.js", "Ext.define('Shop.Fix', { override: 'Shop.Cart', fixed: true });"),
        ("ext/resources/data.json", "[]"),
        ("ext/classic/resources/icon.svg", "<svg/>"),
    ]);
    for (path, name) in [
        ("ext/app/Cart.js", "Shop.Cart"),
        ("ext/classic/src/Desk.js", "Shop.Desk"),
        ("ext/modern/src/Phone.js", "Shop.Phone"),
        ("ext/stray/Stray.js", "Shop.Stray"),
        ("shared/kit/src/Kit.js", "Kit.Kit"),
        ("shared/core-kit/code/Core.js", "Kit.Core"),
        ("shared/unused/src/Unused.js", "Kit.Unused"),
    ] {
        sandbox.write(path, class(name, ""));
    }
    sandbox
}

#[test]
fn follows_the_classpath_the_first_build_and_local_packages() {
    let sandbox = workspace();
    sandbox.build();
    let own = ["app.js", "app/Cart.js", "classic/src/Desk.js", "overrides/Cart.js"];
    let packages = ["packages/core-kit/code/Core.js", "packages/kit/src/Kit.js", "setup.js"];
    assert_eq!(sandbox.listing("out/src"), [&own[..], &packages].concat());
    sandbox.assert_order("out/src/index.jsx", &["./overrides/Cart'", "./setup'", "./app'"]);
    let resources = ["resources/data.json", "resources/icon.svg", "resources/kit/logo.svg"];
    assert_eq!(
        sandbox.listing("out/public"),
        [&["classic/resources/icon.svg", "index.html", "lib/md5.js"], &resources[..]].concat()
    );
    assert!(sandbox.holds("out/public/index.html", "<title>Shop</title>"));
}

#[test]
fn a_toolkit_or_a_profile_chooses_the_build() {
    let sandbox = workspace();
    sandbox.run("classnames --toolkit modern").exits(0).prints("Shop.Phone");
    sandbox.configure("profile = 'phone'");
    assert!(!sandbox.run("classnames").exits(0).prints("Shop.Phone").stdout.contains("Shop.Desk"));
    sandbox.configure("profile = 'watch'");
    sandbox.run("classnames").exits(2).says("[desktop, phone]");
}

#[test]
fn older_versions_keep_the_classpath_elsewhere() {
    let sandbox = workspace();
    sandbox.write("ext/app.json", r#"{ "name": "Shop", "overrides": [] }"#);
    sandbox.write("ext/.sencha/app/sencha.cfg", "# Comment\napp.classpath=${app.dir}/stray,${app.dir}/app.js\n");
    sandbox.build();
    assert_eq!(sandbox.listing("out/src"), ["app.js", "stray/Stray.js"]);
}

#[test]
fn a_broken_app_json_is_located() {
    let sandbox = workspace();
    sandbox.write("ext/app.json", "{\n  \"name\": ]\n}");
    sandbox.run("build").exits(2).says("ext/app.json").says("line 2");
}

#[test]
fn the_page_asks_the_server_for_remote_entries() {
    let js = r#"[{ "path": "api/?a&b", "remote": true }, { "path": "gone.js" }, { "path": "app.js" }]"#;
    let app_json = format!(r#"{{ "js": {js}, "css": [{{ "path": "/skin.css", "remote": true }}] }}"#);
    let sandbox = Sandbox::with(&[("ext/app.json", &app_json), ("ext/app.js", "Ext.application({ name: 'Shop' });")]);
    assert!(!sandbox.run("build").exits(0).says("`gone.js` does not exist").stderr.contains("api/"));
    assert!(sandbox.holds("out/public/index.html", r#"<script src="api/?a&amp;b"></script>"#));
    assert!(sandbox.holds("out/public/index.html", r#"<link rel="stylesheet" href="/skin.css">"#));
}
