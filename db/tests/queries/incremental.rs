//! What runs again after a change, by salsa's own execution events.

use e2r_passes::Settings;

use crate::project::Project;

const FILES: &str = "
//- Base.js
Ext.define('App.Base', { config: { size: 1 }, area: function () { return 1; } });
//- Square.js
Ext.define('App.Square', { extend: 'App.Base', area: function () { return this.callParent() * 2; } });
//- Setup.js
Ext.define('App.Setup', { extend: 'Ext.Component', xtype: 'faceidsetup' });
//- Main.js
Ext.define('App.Main', { extend: 'Ext.Container', controller: 'main', items: [{ xtype: 'faceidsetup' }] });
//- MainController.js
Ext.define('App.MainController', { extend: 'Ext.app.ViewController', alias: 'controller.main', init: function () { return 1; } });
//- Shop.js
Ext.define('App.Shop', { open: function () { return Ext.create('App.Till'); } });
//- Other.js
Ext.define('App.Other', { make: function () { return new App.Square(); } });
";

/// The files whose `convert` query runs after `change`.
fn converted_after(change: impl FnOnce(&mut Project)) -> Vec<String> {
    let mut project = Project::new(FILES);
    project.outputs();
    project.db.take_executions();
    project.db.take_converted();
    change(&mut project);
    project.outputs();
    let executions = project.db.take_executions().into_iter();
    let files: Vec<_> = executions.filter(|each| each.query == "convert").map(|each| each.key).collect();
    assert_eq!(project.db.take_converted(), files.len());
    files
}

fn edit(project: &mut Project, path: &str, from: &str, to: &str) {
    let file = project.db.files().into_iter().find(|file| file.path(&project.db) == path).unwrap();
    let text = file.text(&project.db).replace(from, to);
    project.db.set_file(path, &text);
}

#[test]
fn a_method_body_edit_converts_one_file() {
    let converted =
        converted_after(|project| edit(project, "Base.js", "return 1", "\n\nreturn Math.max(this.side, 2)"));
    assert_eq!(converted, ["Base.js"]);
}

#[test]
fn an_edit_to_a_folded_controller_converts_only_its_view() {
    assert_eq!(converted_after(|project| edit(project, "MainController.js", "return 1", "return 2")), ["Main.js"]);
}

#[test]
fn a_saved_but_unchanged_file_runs_no_query() {
    let mut project = Project::new(FILES);
    project.outputs();
    project.db.take_executions();
    edit(&mut project, "Base.js", "area", "area");
    project.db.set_settings(&Settings::default());
    project.outputs();
    assert_eq!(project.db.take_executions(), []);
}

#[test]
fn a_new_word_converts_the_files_that_define_or_use_the_renamed_class() {
    let settings = Settings { words: vec!["FaceID".into()], ..Default::default() };
    assert_eq!(converted_after(|project| project.db.set_settings(&settings)), ["Main.js", "Setup.js"]);
}

#[test]
fn a_word_that_renames_nothing_converts_nothing() {
    let settings = Settings { words: vec!["Zebra".into()], ..Default::default() };
    assert_eq!(converted_after(|project| project.db.set_settings(&settings)), [""; 0]);
}

#[test]
fn a_new_class_converts_itself_and_the_files_that_were_missing_it() {
    let converted = converted_after(|project| project.db.set_file("Till.js", "Ext.define('App.Till', {});"));
    assert_eq!(converted, ["Shop.js", "Till.js"]);
}

#[test]
fn a_removed_class_converts_the_files_that_used_it() {
    assert_eq!(converted_after(|project| project.db.remove_file("Square.js")), ["Other.js"]);
}
