use crate::project::Project;

#[test]
fn what_has_no_counterpart_is_located_and_marked() {
    let project = Project::new(
        "//- a.js
Ext.define('App.A', {
    extend: 'Ext.panel.Panel',
    items: [{ xtype: 'nosuchthing' }],
    load: function () {
        Ext.create('App.Missing');
        Ext.noSuchFunction();
        with (this) { go(); }
    }
});
Ext.define('App.B', body);
Ext.define('App.C', { extend: 'Ext.flash.Component' });",
    );
    let gaps: Vec<_> = project.diagnostics().into_iter().filter(|each| each.code.is_gap()).collect();
    let expected = [
        "gap-xtype: 'nosuchthing'",
        "gap-class: 'App.Missing'",
        "gap-member: Ext.noSuchFunction",
        "gap-syntax: with (this) { go(); }",
        "gap-syntax: Ext.define('App.B', body)",
        "gap-class: 'Ext.flash.Component'",
    ];
    assert_eq!(project.describe(&gaps), expected);
    let output: String = project.outputs().into_values().collect();
    assert_eq!(output.matches("TODO(e2r)").count(), expected.len(), "{output}");
}

#[test]
fn a_syntax_error_leaves_the_other_files_converted() {
    let project = Project::new("//- bad.js\nvar a = ;\n//- good.js\nalert(1);");
    assert_eq!(project.describe(&project.diagnostics()), ["syntax: ;"]);
    assert_eq!(project.outputs().into_keys().collect::<Vec<_>>(), ["src/good.js"]);
}

#[test]
fn nesting_is_refused_beyond_the_limit_and_converts_within_it() {
    let run = || {
        let codes = |code: String| {
            Project::new(&format!("//- a.js\n{code}"))
                .diagnostics()
                .iter()
                .map(|each| each.code.id())
                .collect::<Vec<_>>()
        };
        let nested = |depth: usize| format!("alert({}1{});", "[".repeat(depth), "]".repeat(depth));
        let chain = |terms: usize| format!("alert(1{});", " + 1".repeat(terms));
        assert_eq!([codes(nested(100_000)), codes(chain(100_000))], [["limit"], ["limit"]]);
        assert_eq!([codes(nested(60)), codes(chain(2000))], [[""; 0]; 2]);
    };
    std::thread::Builder::new().stack_size(e2r_passes::STACK_SIZE).spawn(run).unwrap().join().unwrap();
}

/// `activeCounter` stands for any config that Ext has and the runtime lacks, and `getMaskTarget` for any such method.
fn gaps_in(code: &str) -> Vec<String> {
    let project = Project::new(&format!("//- a.js\n{code}"));
    project.diagnostics().into_iter().filter(|each| each.code.is_gap()).map(|each| each.subject).collect()
}

#[test]
fn a_config_is_checked_wherever_its_place_tells_the_class() {
    for (config, class) in [
        ("xtype: 'panel', items: [{ @ }]", "Ext.panel.Panel"),
        ("xtype: 'panel', items: { items: [{ @ }] }", "Ext.panel.Panel"),
        ("xtype: 'panel', defaultType: 'textfield', items: [{ @ }]", "Ext.form.field.Text"),
        ("xtype: 'panel', defaults: { @ }, items: [{ xtype: 'button' }, { xtype: 'button' }]", "Ext.button.Button"),
        ("xtype: 'panel', tbar: ['->', { @ }]", "Ext.button.Button"),
        ("xtype: 'panel', bbar: { items: [{ menu: [{ @ }] }] }", "Ext.menu.Item"),
        ("xtype: 'grid', columns: [{ columns: [{ @ }] }]", "Ext.grid.column.Column"),
        ("xtype: 'grid', columns: [{ editor: { @ } }]", "Ext.form.field.Text"),
        ("xtype: 'grid', viewConfig: { @ }", "Ext.view.Table"),
    ] {
        let code = format!("use({{ {} }})", config.replace('@', "activeCounter: 'x'"));
        assert_eq!(gaps_in(&code), [format!("{class}.activeCounter")], "{config}");
    }
    for unknown in ["defaults: shared()", "defaultType: kind"] {
        assert_eq!(
            gaps_in(&format!("use({{ xtype: 'panel', {unknown}, items: [{{ activeCounter: 'x' }}] }})")),
            [""; 0]
        );
    }
}

#[test]
fn a_config_that_setup_code_assigns_is_checked() {
    for member in [
        "initComponent: function () { var me = this; me.activeCounter = 'x'; }",
        "initComponent: function () { Ext.apply(this, { items: [{ activeCounter: 'x' }] }); }",
        "constructor: function (given) { Ext.applyIf(given, { activeCounter: 'x' }); }",
    ] {
        let code = format!("Ext.define('A', {{ extend: 'Ext.Panel', {member} }})");
        assert_eq!(gaps_in(&code), ["Ext.panel.Panel.activeCounter"], "{member}");
    }
}

#[test]
fn a_call_to_a_missing_method_is_a_gap_where_the_class_is_known() {
    let in_method =
        |code: &str| gaps_in(&format!("Ext.define('A', {{ extend: 'Ext.Panel', go: function (other) {{ {code} }} }})"));
    for code in [
        "this.getMaskTarget()",
        "var me = this; use(function () { me.getMaskTarget() })",
        "var made = Ext.widget('panel'); made.getMaskTarget()",
    ] {
        assert_eq!(in_method(code), ["Ext.panel.Panel#getMaskTarget"], "{code}");
    }
    for code in [
        "this.show()",
        "other.getMaskTarget()",
        "use(function () { this.getMaskTarget() })",
        "if (this.getMaskTarget) this.getMaskTarget()",
        "Ext.apply(this, { getMaskTarget: function () {} }); this.getMaskTarget()",
    ] {
        assert_eq!(in_method(code), [""; 0], "{code}");
    }
}

#[test]
fn an_override_that_only_the_application_would_call_is_a_gap() {
    let code = "Ext.ns('App'); App.View = Ext.extend(Ext.grid.GridView, { onLoad: function () {}, refreshRow: function () {} });";
    assert_eq!(gaps_in(code), ["Ext.grid.GridView#refreshRow"]);
}
