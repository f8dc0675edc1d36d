//! Pages with script tags as the source.

use crate::support::Sandbox;

const PAGE: &str = r#"<html><head>
<link rel="stylesheet" href="lib/ext/resources/css/ext-all.css">
<script src="lib/ext/adapter/ext/ext-base.js"></script>
<SCRIPT SRC='lib/ext/ext-all.js'></SCRIPT>
<script src="lib/jquery.js"></script>
<!-- <script src="js/off.js"></script> -->
<script src="js/z%20first.js?v=2"></script>
<script>if (1 < 2) console.log('</div>');</script>
<script src="/site/js/a.js"></script>
<script src="api.php"></script>
<style>p { color: red }</style>
</head><body>
<p id="here">Hi</p><script type="text/template"><b>{x}</b></script>
</body></html>
"#;

const CONVERTED_PAGE: &str = r#"<!doctype html>
<html><head>
  <meta charset="utf-8">
<script src="lib/jquery.js"></script>
<!-- <script src="js/off.js"></script> -->
<script src="api.php"></script>
</head><body>
<p id="here">Hi</p><script type="text/template"><b>{x}</b></script>
</body></html>
"#;

fn site() -> Sandbox {
    Sandbox::with(&[
        ("ext/index.html", PAGE),
        ("ext/lib/jquery.js", "var $ = {};"),
        ("ext/js/z first.js", "console.log('z');"),
        ("ext/js/a.js", "console.log('a');"),
        ("ext/js/off.js", "console.log('off');"),
    ])
}

#[test]
fn scripts_load_in_the_pages_order_and_its_markup_stays() {
    let sandbox = site();
    sandbox.run("build").exits(0).says("`api.php` is not among the sources");
    assert_eq!(sandbox.listing("out/src"), ["index.inline-1.css", "index.inline-1.js", "js/a.js", "js/z first.js"]);
    sandbox.assert_order("out/src/index.jsx", &["js/z first'", "index.inline-1'", "js/a'"]);
    assert!(sandbox.holds("out/src/index.inline-1.js", "'</div>'"));
    assert_eq!(sandbox.read("out/public/index.html"), CONVERTED_PAGE);
    assert!(sandbox.holds("out/src/runtime/project.ts", "= 'ext3'"));
}

#[test]
fn each_page_gets_an_entry_module() {
    let sandbox = site();
    sandbox.write("ext/admin.html", r#"<script src="ext-all.js"></script><script src="../common/admin.js"></script>"#);
    sandbox.write("common/admin.js", "console.log('admin');");
    sandbox.build();
    assert!(sandbox.holds("out/src/admin.page.jsx", "./external/common/admin"));
    assert!(!sandbox.holds("out/src/index.jsx", "admin"));
    assert!(sandbox.holds("out/.e2r/webpack.json", "admin.html") && sandbox.has("out/public/admin.html"));

    sandbox.run("build ext/admin.html --out one").exits(0);
    assert_eq!(sandbox.listing("one/src"), ["external/common/admin.js"]);
}

#[test]
fn a_page_that_uses_the_loader_brings_the_classes_below_it() {
    let sandbox = Sandbox::with(&[
        ("ext/index.html", r#"<script src="extjs/ext.js"></script><script src="app.js"></script>"#),
        ("ext/app.js", "Ext.require('App.Lazy');"),
        ("ext/app/Lazy.js", "Ext.define('App.Lazy', {});"),
    ]);
    sandbox.build();
    assert_eq!(sandbox.listing("out/src"), ["app.js", "app/Lazy.js"]);
}

#[test]
fn order_puts_scripts_first() {
    let sandbox = site();
    sandbox.remove("ext/index.html");
    sandbox.configure("order = ['js/z*.js', 'js/off.js', 'js/typo.js']");
    sandbox.run("build").exits(0).says("`js/typo.js`, which matches no script");
    sandbox.assert_order("out/src/index.jsx", &["js/z first'", "js/off'", "js/a'"]);
}

#[test]
fn a_script_that_writes_into_its_page_stays_there_or_is_a_gap() {
    let kept = r#"<script src="locale.js"></script><script>document.write('<b>Hi</b>')</script>"#;
    let sandbox = Sandbox::with(&[
        ("ext/index.html", &format!(r#"{kept}<script src="app.js"></script>"#)),
        ("ext/locale.js", "document.write('<script src=en.js></script>');"),
        ("ext/app.js", "document.write(Ext.id()); popup.document.write('fine');"),
    ]);
    let run = sandbox.run("build --verbose").exits(0).says("note[page-script]").says("app.js:1:1");
    assert_eq!(run.stderr.matches("warning[gap-syntax]").count(), 1, "{}", run.stderr);
    assert!(sandbox.holds("out/public/index.html", kept) && sandbox.has("out/public/locale.js"));
    assert_eq!(sandbox.listing("out/src"), ["app.js"]);
}
