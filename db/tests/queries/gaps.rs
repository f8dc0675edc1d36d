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
    let gaps: Vec<_> = project.diagnostics().into_iter().filter(|each| each.is_gap()).collect();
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
