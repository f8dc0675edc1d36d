//! How the output reads.

use e2r_passes::{FormatOptions, Settings, Toolkit};

use crate::project::Project;

fn listing(project: &Project) -> String {
    project.outputs().into_iter().map(|(path, text)| format!("//- {path}\n{text}")).collect()
}

#[test]
fn classes() {
    insta::assert_snapshot!(listing(&Project::new(include_str!("fixtures/classes.js"))));
}

#[test]
fn scripts() {
    insta::assert_snapshot!(listing(&Project::new(include_str!("fixtures/scripts.js"))));
}

#[test]
fn function_view() {
    insta::assert_snapshot!(listing(&Project::new(include_str!("fixtures/function-view.js"))));
}

#[test]
fn bare_elements() {
    let settings = Settings { toolkit: Toolkit::Modern, ..Default::default() };
    insta::assert_snapshot!(listing(&Project::with(include_str!("fixtures/bare-elements.js"), &settings)));
}

#[test]
fn a_selector_anywhere_keeps_the_handles_that_it_could_match() {
    let view =
        "//- View.js\nExt.define('App.View', { extend: 'Ext.Container', items: [{ xtype: 'button', text: 'Go' }] });\n";
    let is_bare = |other: &str| {
        Project::new(&format!("{view}//- other.js\n{other}")).outputs()["src/View.jsx"].contains("@blueprintjs/core")
    };
    assert!(is_bare("view.down('textfield');"));
    for reach in [
        "view.down('button');",
        "view.query('component');",
        "view.down('[text=Go]');",
        "view.items.first();",
        "view.down(name);",
    ] {
        assert!(!is_bare(reach), "{reach}");
    }
}

#[test]
fn a_view_says_why_it_stays_a_class() {
    let reason = |body: &str, other: &str| {
        let project = Project::new(&format!(
            "//- a.js\nExt.define('App.A', {{ extend: 'Ext.Panel', {body} }});\n//- b.js\n{other}"
        ));
        e2r_db::convert(&project.db, project.db.files()[0]).views[0].class_form_reason.clone()
    };
    assert_eq!(reason("initComponent: function () { this.title = 'A'; this.callParent(); }", ""), None);
    let cases = [
        (
            "initComponent: function () { this.callParent(); this.down('#a'); }",
            "",
            "its `initComponent` does more than assemble config",
        ),
        ("close: function () { this.callParent(); }", "", "it overrides `close`"),
        (
            "a: function () { this.on('x', this.b); }, b: function () { this.hide(); }",
            "",
            "`b` is passed on without its scope",
        ),
        ("", "Ext.define('App.B', { extend: 'App.A' });", "it is subclassed or overridden"),
        ("", "x instanceof App.A;", "other code uses it as a class"),
        ("xtype: 'a'", "Ext.ClassManager.getByAlias('widget.a').getName();", "other code uses it as a class"),
        (
            "xtype: 'a', initComponent: function () { this.layout = 'fit'; this.callParent(); }",
            "use({ xtype: 'a', layout: 'hbox' });",
            "its `initComponent` replaces a config that an instance is given",
        ),
        (
            "xtype: 'a', initComponent: function () { this.layout = 'fit'; this.callParent(); }",
            "use({ xtype: 'a', layout });",
            "its `initComponent` replaces a config that an instance is given",
        ),
        (
            "xtype: 'a', scrollable: { x: false }",
            "use({ xtype: 'a', scrollable: { y: false } });",
            "an instance is given an object that may merge with the view's own",
        ),
    ];
    for (body, other, expected) in cases {
        assert_eq!(reason(body, other).as_deref(), Some(expected));
    }
}

#[test]
fn a_source_never_takes_the_place_of_a_file_that_e2r_writes() {
    let project =
        Project::new("//- index.js\nf();\n//- classes.js\nf();\n//- runtime/a.js\nf();\n//- runtime.js\nf();");
    let expected = ["src/app-classes.js", "src/app-index.js", "src/app-runtime.js", "src/app-runtime/a.js"];
    assert_eq!(project.outputs().into_keys().collect::<Vec<_>>(), expected);
}

#[test]
fn text_stays_text_in_jsx() {
    let view = r#"Ext.define('A.V', { extend: 'Ext.Panel', title: 'a" b={x} &amp; \\ \n', tooltip: '</Panel>{x}' });"#;
    let output = Project::new(&format!("//- v.js\n{view}")).outputs().remove("src/v.jsx").unwrap();
    assert!(output.contains(r#"title={'a" b={x} &amp; \\ \n'} tooltip="</Panel>{x}""#), "{output}");
}

#[test]
fn the_format_follows_the_settings() {
    let format = Some(FormatOptions { semi: true, single_quote: false, print_width: 20 });
    let project = Project::with("//- a.js\nalert('first', 'second');", &Settings { format, ..Default::default() });
    assert_eq!(project.outputs()["src/a.js"], "alert(\n  \"first\",\n  \"second\",\n);\n");
}

#[test]
fn an_alias_of_the_framework_serves_other_files_too() {
    let project = Project::new("//- a.js\nvar E = Ext, fm = Ext.form;\n//- b.js\nalert(E.isEmpty(new fm.Panel()));");
    let outputs = project.outputs();
    assert!(outputs["src/b.js"].ends_with("alert(isEmpty(new FormPanel()))\n"), "{outputs:?}");
    assert_eq!((outputs["src/a.js"].as_str(), project.diagnostics()), ("", vec![]));
}

#[test]
fn classes_that_a_loop_defines_keep_their_own_variables() {
    let code = "for (var i = 0; i < 2; i++) { Ext.define('A' + i, function () { var n = i; return { f: function () { return n; } }; }); }";
    let output = Project::new(&format!("//- a.js\n{code}")).outputs().remove("src/a.js").unwrap();
    assert!(output.contains("let n = i"), "{output}");
}

#[test]
fn what_init_component_assigns_wins_over_props_under_any_name() {
    let view = "Ext.define('A.V', { extend: 'Ext.Panel', title: 'a', initComponent: function () { this.cls = 'b'; this.callParent(); } });";
    let output = Project::new(&format!("//- v.js\n{view}")).outputs().remove("src/v.jsx").unwrap();
    assert!(output.contains(r#"<Panel title="a" {...props} className="b" />"#), "{output}");
}

#[test]
fn a_file_name_stays_text_in_the_address_of_its_map() {
    let project =
        Project::with("//- a #1\u{2028}f().js\nalert(1);", &Settings { source_maps: true, ..Default::default() });
    let output = project.outputs().into_values().next().unwrap();
    assert!(output.ends_with("sourceMappingURL=a%20%231%E2%80%A8f%28%29.js.map\n"), "{output}");
}

#[test]
fn a_method_that_any_file_may_replace_is_called_through_its_object() {
    let methods = "say: function () { return this.word(); }, word: function () { return 'a'; }";
    for (members, object) in [(methods.to_owned(), "view"), (format!("controller: {{ {methods} }}"), "controller")] {
        let output = |other: &str| {
            let view = format!("Ext.define('A.V', {{ extend: 'Ext.Panel', {members} }});");
            Project::new(&format!("//- v.js\n{view}\n//- b.js\n{other}")).outputs().remove("src/v.jsx").unwrap()
        };
        assert!(output("x.word = 5;").contains("=> word()"));
        assert!(output("x.word = Ext.emptyFn;").contains(&format!("=> {object}.current.word()")));
    }
}

#[test]
fn a_global_stays_on_the_window_if_any_code_may_look_for_it_there() {
    let is_shared = |other: &str| {
        Project::new(&format!("//- a.js\nfunction save() {{}}\n//- b.js\n{other}")).outputs()["src/a.js"]
            .contains("globalThis.save")
    };
    for reach in [
        "window[name]()",
        "use('save' in window)",
        "setTimeout('save()', 1)",
        "window.setInterval(name + '()', 1)",
        "new Function('a', 'save(a)')",
        "Function(code)",
    ] {
        assert!(is_shared(reach), "{reach}");
    }
    for other in ["save()", "setTimeout(save, 1)", "setTimeout('other()', 1)", "use('other' in window, list[name])"] {
        assert!(!is_shared(other), "{other}");
    }
}
