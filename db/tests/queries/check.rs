use e2r_passes::{Dialect, Settings};

use crate::project::Project;

fn findings(files: &str, settings: &Settings) -> Vec<String> {
    let project = Project::with(files, settings);
    project
        .describe(&project.db.files().into_iter().flat_map(|file| e2r_db::check(&project.db, file)).collect::<Vec<_>>())
}

#[test]
fn finds_each_kind_of_fault() {
    let expected = [
        "duplicate: 'App.Card'",
        "unknown-class: 'App.Nowhere'",
        "fixed-id: id: 'card'",
        "shared-state: seen: []",
        "shared-state: store: Ext.create('Ext.data.Store')",
        "unknown-xtype: 'buton'",
        "unknown-handler: 'onSvae'",
        "missing-parent-call: initComponent: function () {",
        "implicit-global: total",
        "misplaced-init-component: initComponent: function () {}",
        "late-listeners: this.listeners = {}",
    ];
    assert_eq!(findings(include_str!("fixtures/faults.js"), &Settings::default()), expected);
}

#[test]
fn sound_code_has_no_findings() {
    for files in [include_str!("fixtures/classes.js"), include_str!("fixtures/function-view.js")] {
        assert_eq!(findings(files, &Settings::default()), [""; 0]);
    }
}

#[test]
fn an_override_can_be_required_by_its_name() {
    let files = "//- a.js\nExt.define('A.Fix', { override: 'Ext.Panel' });\n//- b.js\nExt.define('A.B', { requires: ['A.Fix', 'A.Fox'] });";
    assert_eq!(findings(files, &Settings::default()), ["unknown-class: 'A.Fox'"]);
}

#[test]
fn ext_2_reads_listeners_before_init_component() {
    let class = "//- a.js\nA = Ext.extend(Ext.Panel, { initComponent: function () { Ext.apply(this, { listeners: {} }); A.superclass.initComponent.call(this); } });";
    assert_eq!(
        findings(class, &Settings { dialect: Some(Dialect::Ext3), ..Default::default() }),
        ["late-listeners: listeners: {}"]
    );
    assert_eq!(findings(class, &Settings { dialect: Some(Dialect::Ext6), ..Default::default() }), [""; 0]);
}

#[test]
fn a_comment_or_the_config_silences_a_finding() {
    let code = |comment: &str| format!("//- a.js\n{comment}\nfunction f() {{ a = 1;\n b = 2; }}");
    let defaults = Settings::default();
    assert_eq!(findings(&code("// e2r-ignore implicit-global"), &defaults), ["implicit-global: b"]);
    assert_eq!(findings(&code("// e2r-ignore fixed-id"), &defaults).len(), 2);
    assert_eq!(findings(&code("/* e2r-ignore-file implicit-global */"), &defaults).len(), 0);
    assert_eq!(findings(&code(""), &Settings { silenced: vec!["implicit-global".into()], ..defaults }).len(), 0);
}

#[test]
fn the_manual_lists_every_code() {
    let manual = include_str!("../../../docs/diagnostics.md");
    let missing: Vec<_> =
        e2r_passes::Code::ALL.iter().filter(|code| !manual.contains(&format!("| `{}` |", code.id()))).collect();
    assert!(missing.is_empty(), "{missing:?}");
}
