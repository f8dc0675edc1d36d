//! The application's CSS and Sass.

use crate::support::Sandbox;

fn application(files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::with(files);
    sandbox.write("ext/app.json", r#"{ "css": [{ "path": "css/site.css" }] }"#);
    sandbox.write("ext/app.js", "console.log(1);");
    sandbox
}

#[test]
fn sass_compiles_without_the_statements_that_need_the_theme() {
    let sandbox = application(&[
        ("ext/sass/etc/all.scss", "@import 'tools';"),
        ("ext/sass/etc/_tools.scss", "@mixin wide { width: 100%; }"),
        ("ext/sass/var/all.scss", "$base-color: #123456 !default; $ink: dynamic($base-color);"),
        ("ext/resources/images/a.png", ""),
        (
            "ext/sass/src/Main.scss",
            "@include extjs-panel-ui(\n  $ui: 'x'\n);\n.é {\n  color: $ink; top: $panel-top;\n  @include wide;\n  background: url(images/a.png);\n}",
        ),
    ]);
    sandbox.run("build").exits(0).says("`extjs-panel-ui`").says("`$panel-top`").says("sass/src/Main.scss:5:16");
    let css =
        ".é {\n  color: #123456;\n  width: 100%;\n  background: url(\"../../public/resources/images/a.png\");\n}\n";
    assert_eq!(sandbox.read("out/src/sass/application.css"), css);
    assert!(sandbox.holds("out/src/index.jsx", "./sass/application.css"));
}

#[test]
fn sass_may_use_the_habits_of_senchas_compiler() {
    let sass = "@mixin edge($width, $colour) { border: $width $colour; }
        a { @include edge(1px); b: linear-gradient(top left, red, blue); c: linear-gradient(red, blue); d: $theme-name }";
    let sandbox = application(&[("ext/sass/src/A.scss", sass)]);
    sandbox.write("ext/app.json", r#"{ "theme": "theme-crisp" }"#);
    assert_eq!(sandbox.build()["warnings"], 0);
    let css = "a {\n  border: 1px;\n  b: linear-gradient(to bottom right, red, blue);\n  c: linear-gradient(red, blue);\n  d: \"theme-crisp\";\n}\n";
    assert_eq!(sandbox.read("out/src/sass/application.css"), css);
}

#[test]
fn a_dynamic_variable_is_known_before_its_own_file() {
    let sandbox = application(&[
        ("ext/sass/src/A.scss", ".a { top: $gap; left: $themed; order: brightness(white) }"),
        ("ext/sass/src/B.scss", "$unit: dynamic(2px);\n$gap: dynamic($unit * 2);\n$themed: dynamic($panel-top);"),
    ]);
    let run = sandbox
        .run("build --verbose")
        .exits(0)
        .says("`$themed`, which has no value here")
        .says("`$panel-top` from Sencha's theme");
    assert_eq!(run.stderr.matches("warning[gap-style]").count(), 2, "{}", run.stderr);
    assert_eq!(sandbox.read("out/src/sass/application.css"), ".a {\n  top: 4px;\n  order: 100;\n}\n");
}

#[test]
fn an_included_class_brings_its_sass_once_it_is_used() {
    let sandbox = application(&[
        ("kit/package.json", r#"{ "classpath": "src", "sass": { "var": "sass/var", "src": "sass/src" } }"#),
        ("kit/src/ui/Dial.js", "Ext.define('Kit.ui.Dial', {});"),
        ("kit/sass/var/ui/Dial.scss", "$size: 3px;"),
        ("kit/sass/src/ui/Dial.scss", ".dial { width: $size }"),
    ]);
    sandbox.write("ext/app/Main.js", "Ext.define('App.Main', {});");
    sandbox.write("ext/app.js", "new App.Main();");
    sandbox.configure("include = ['kit']");
    let daemon = sandbox.watch("");
    assert!(!sandbox.has("out/src/sass"));
    sandbox.write("ext/app/Main.js", "Ext.define('App.Main', { extend: 'Kit.ui.Dial' });");
    daemon.until_file_holds("out/src/sass/application.css", "width: 3px");
    daemon.catches_up();
}

#[test]
fn a_sass_file_that_does_not_parse_spares_the_others() {
    let sandbox = application(&[("ext/sass/src/A.scss", ".a { color: red;"), ("ext/sass/src/B.scss", ".b { top: 0 }")]);
    sandbox.run("build").exits(0).says("sass/src/A.scss");
    assert!(sandbox.holds("out/src/sass/application.css", ".b {"));
}

#[test]
fn every_address_in_css_leads_somewhere() {
    let sandbox = application(&[
        (
            "ext/css/site.css",
            "@import 'more.css';\na { b: url(../img/a.gif?2); c: url(gone.png); d: url(#id); e: url(x.cur) }",
        ),
        ("ext/css/more.css", "@import url(site.css);"),
        ("ext/css/x.cur", "cur"),
        ("ext/img/a.gif", "gif"),
    ]);
    sandbox.run("build").exits(0).says("`gone.png` is not among the sources").says("css/site.css:2");
    let css = concat!(
        "@import url(\"../../src/css/more.css\");\n",
        "a { b: url(\"../../public/img/a.gif\"); c: url(data:,) /* TODO(e2r): gone.png is missing. */; d: url(#id); ",
        "e: url(\"data:application/octet-stream;base64,Y3Vy\") }",
    );
    assert_eq!(sandbox.read("out/src/css/site.css"), css);
    assert!(sandbox.has("out/src/css/more.css") && sandbox.has("out/public/img/a.gif"));
}
