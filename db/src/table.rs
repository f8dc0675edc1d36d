//! The entry points, and the table of classes that are only looked up at run time.

use std::collections::BTreeSet;

use e2r_passes::Output;
use e2r_passes::entry::{ClassTable, class_table, entry_point, project_constants};
use e2r_passes::library::Library;
use e2r_passes::outline::Fact;
use e2r_passes::program::Link;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::edges::needs;
use crate::forms::{absorbed, folds};
use crate::inputs::{Db, Entries, SourceFile, project};
use crate::links::links;
use crate::registry::{library, registry};
use crate::{outline, scan};

/// Sources here come from the config's `include`, and are loaded only when something names them.
const INCLUDED: &str = "packages/";

/// The framework's class names and aliases, by the strings that an application would name them with.
#[salsa::tracked]
fn framework_keys(db: &dyn Db) -> FxHashMap<String, BTreeSet<String>> {
    let library = library(db);
    let mut keys: FxHashMap<String, BTreeSet<String>> = FxHashMap::default();
    for key in library.catalog.keys().chain(library.framework.keys().map(|key| -> &str { key })) {
        let short = key.rsplit('.').next().filter(|_| !key.starts_with("Ext."));
        for name in [key].into_iter().chain(short) {
            keys.entry(name.to_owned()).or_default().insert(key.to_owned());
        }
    }
    keys
}

#[derive(Debug, Default, PartialEq, Eq)]
struct Mentioned {
    files: Vec<SourceFile>,
    framework: BTreeSet<String>,
    computes_names: bool,
}

/// What a file's strings could name.
#[salsa::tracked]
fn mentioned(db: &dyn Db, file: SourceFile) -> Mentioned {
    let (registry, mut mentioned) = (registry(db), Mentioned::default());
    for scan in [file].iter().chain(absorbed(db, file)).map(|source| scan(db, *source)) {
        for text in &scan.mentions {
            mentioned.files.extend(registry.class(text).map(|class| class.file));
            mentioned.files.extend(registry.short_names.get(text).into_iter().flatten());
            mentioned.framework.extend(
                framework_keys(db)
                    .get(text)
                    .or(framework_keys(db).get(&text.to_lowercase()))
                    .into_iter()
                    .flatten()
                    .cloned(),
            );
        }
        mentioned.computes_names |=
            scan.facts.contains(&Fact::ComputedClass) || scan.facts.contains(&Fact::ComputedXtype);
    }
    mentioned
}

/// The files that loading `roots` leads to, added to `seen`.
fn follow(roots: Vec<SourceFile>, seen: &mut FxHashSet<SourceFile>, next: impl Fn(SourceFile) -> Vec<SourceFile>) {
    let mut pending = roots;
    while let Some(file) = pending.pop() {
        if seen.insert(file) {
            pending.extend(next(file));
        }
    }
}

/// A page's scripts. Where their order is unknown, plain scripts and overrides go first, as they set things up.
fn scripts(db: &dyn Db, entries: &Entries) -> Vec<SourceFile> {
    let files = entries.scripts.iter().filter_map(|path| project(db).files(db).get(path).copied());
    let mut scripts: Vec<_> = files.filter(|file| !folds(db).contains_key(file)).collect();
    if !entries.ordered {
        scripts.sort_by_key(|file| outline(db, *file).classes.iter().map(|class| class.overrides.is_none()).max());
    }
    scripts
}

/// Everything that the application may use, by import or by name.
fn reachable(db: &dyn Db, scripts: &[SourceFile]) -> FxHashSet<SourceFile> {
    let next =
        |file| needs(db, file).iter().map(|(to, _)| *to).chain(mentioned(db, file).files.iter().copied()).collect();
    let mut seen = FxHashSet::default();
    follow(scripts.to_vec(), &mut seen, next);
    if seen.iter().any(|file| mentioned(db, *file).computes_names) {
        // Loading a singleton runs its constructor, which Ext wouldn't do unasked.
        let classes = registry(db)
            .classes
            .values()
            .filter(|class| !class.outline.singleton && !class.file.path(db).starts_with(INCLUDED));
        follow(classes.map(|class| class.file).collect(), &mut seen, next);
    }
    seen.retain(|file| !folds(db).contains_key(file));
    seen
}

/// The files that no page can reach, by import or by name.
#[salsa::tracked]
pub fn unused_files(db: &dyn Db) -> Vec<SourceFile> {
    let roots: Vec<_> = project(db).entries(db).iter().flat_map(|entries| scripts(db, entries)).collect();
    let reachable = reachable(db, &roots);
    project(db).files(db).values().copied().filter(|file| !reachable.contains(&crate::host(db, *file))).collect()
}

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
    let (project, library) = (project(db), library(db));
    let pages: Vec<(&Entries, Vec<SourceFile>)> =
        project.entries(db).iter().map(|entries| (entries, scripts(db, entries))).collect();
    let all_scripts: Vec<SourceFile> = pages.iter().flat_map(|(_, scripts)| scripts).copied().collect();
    let reachable = reachable(db, &all_scripts);

    let imported =
        |from| needs(db, from).iter().map(|(to, _)| *to).filter(|to| links(db).link(from, *to) != Link::Late).collect();
    let mut loaded = FxHashSet::default();
    follow(all_scripts, &mut loaded, imported);
    let mut table = framework_table(db, &reachable);
    for (path, file) in project.files(db) {
        if reachable.contains(file) && !loaded.contains(file) {
            table.sources.push(path.clone());
            follow(vec![*file], &mut loaded, imported);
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
    entry_points.chain([class_table(&table, options), project_constants(library.toolkit, library.dialect)]).collect()
}
