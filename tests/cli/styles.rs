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
        ("ext/sass/var/all.scss", "$ink: dynamic(#123456);"),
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
