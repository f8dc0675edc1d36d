//! The entry points, and the table of classes that are only looked up at run time.

use std::collections::BTreeSet;
use std::convert::identity;

use e2r_passes::Output;
use e2r_passes::entry::{ClassTable, class_table, entry_point};
use e2r_passes::library::Library;
use e2r_passes::program::Link;
use rustc_hash::FxHashSet;

use crate::edges::needs;
use crate::graph::follow;
use crate::inputs::{Db, Entries, SourceFile, project};
use crate::links::links;
use crate::reachable::{mentioned, reachable, scripts};
use crate::registry::{library, registry};

fn is_chart(library: Library, key: &str) -> bool {
    let is_drawing = |name: &str| name.starts_with("Ext.chart.") || name.starts_with("Ext.draw.");
    let mut own = library.export_of(key).into_iter().flat_map(|export| library.catalog.lineage(export));
    own.any(|(_, class)| class.names.iter().any(|name| is_drawing(name)))
}

fn framework_table(db: &dyn Db, files: &FxHashSet<SourceFile>) -> ClassTable {
    let library = library(db);
    let mut keys: BTreeSet<&str> =
        files.iter().flat_map(|file| &mentioned(db, *file).framework).map(String::as_str).collect();
    // Words such as `line` and `time` are aliases of chart parts, and must not pull the chart library in by themselves.
    if !keys.iter().any(|key| library.is_component(key) && is_chart(library, key) && *key != "widget.chart") {
        keys.retain(|key| !is_chart(library, key) || *key == "widget.chart" && keys_name_series(db, files));
    }
    let mut table = ClassTable::default();
    if project(db).options(db).bridge {
        let is_bridged = |key: &&&str| {
            library.export_of(key).is_none() && library.framework.is_component(key) && registry(db).class(key).is_none()
        };
        table.bridged = keys.iter().filter(is_bridged).map(|key| key.to_string()).collect();
    }
    if files.iter().any(|file| mentioned(db, *file).computes_names) {
        keys.extend(library.catalog.keys().filter(|key| key.starts_with("widget.") && !is_chart(library, key)));
    }
    // The runtime looks these up by name, for a gap and for an item with no xtype, since both build on containers.
    keys.extend(["Ext.Placeholder", "widget.panel"]);
    let keys = keys.into_iter().filter(|key| registry(db).class(key).is_none());
    table.builtins = keys.filter_map(|key| Some((key.to_owned(), library.export_of(key)?.to_owned()))).collect();
    table
}

/// Whether any file names a kind of series, without which the word `chart` is no chart.
fn keys_name_series(db: &dyn Db, files: &FxHashSet<SourceFile>) -> bool {
    files.iter().any(|file| mentioned(db, *file).framework.iter().any(|key| key.starts_with("series.")))
}

#[salsa::tracked]
pub fn generated_files(db: &dyn Db) -> Vec<Output> {
    let project = project(db);
    let pages: Vec<(&Entries, Vec<SourceFile>)> =
        project.entries(db).iter().map(|entries| (entries, scripts(db, entries))).collect();
    let all_scripts: Vec<SourceFile> = pages.iter().flat_map(|(_, scripts)| scripts).copied().collect();
    let reachable = reachable(db, &all_scripts);

    let imported =
        |from| needs(db, from).iter().map(|(to, _)| *to).filter(|to| links(db).link(from, *to) != Link::Late).collect();
    let mut loaded = FxHashSet::default();
    follow(all_scripts, &mut loaded, identity, imported);
    let mut table = framework_table(db, &reachable);
    for (path, file) in project.files(db) {
        if reachable.contains(file) && !loaded.contains(file) {
            table.sources.push(path.clone());
            follow(vec![*file], &mut loaded, identity, imported);
        }
    }
    let paths = |files: &[SourceFile]| files.iter().map(|file| file.path(db).clone()).collect::<Vec<_>>();
    if let ([(_, scripts)], false) = (&pages[..], table.sources.is_empty()) {
        // Overrides and libraries come before the classes that they affect. The last script starts the application.
        table.sources.splice(0..0, paths(&scripts[..scripts.len().saturating_sub(1)]));
    }
    table.components = project.components(db).clone();

    let options = project.options(db);
    let entry_points =
        pages.iter().map(|(entries, scripts)| entry_point(&entries.name, &entries.styles, &paths(scripts), options));
    entry_points.chain([class_table(&table, options)]).collect()
}
