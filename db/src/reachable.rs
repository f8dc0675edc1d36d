//! Which files and framework classes a page may use, by an import or by a string that names them.

use std::collections::BTreeSet;
use std::convert::identity;

use e2r_passes::outline::Fact;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::edges::needs;
use crate::forms::{absorbed, folds};
use crate::graph::follow;
use crate::inputs::{Db, Entries, SourceFile, project};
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
pub struct Mentioned {
    files: Vec<SourceFile>,
    pub framework: BTreeSet<String>,
    pub computes_names: bool,
}

/// What a file's strings could name.
#[salsa::tracked]
pub fn mentioned(db: &dyn Db, file: SourceFile) -> Mentioned {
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

/// A page's scripts. Where their order is unknown, plain scripts and overrides go first, as they set things up.
pub fn scripts(db: &dyn Db, entries: &Entries) -> Vec<SourceFile> {
    let files = entries.scripts.iter().filter_map(|path| project(db).files(db).get(path).copied());
    let mut scripts: Vec<_> = files.filter(|file| !folds(db).contains_key(file)).collect();
    if !entries.ordered {
        scripts.sort_by_key(|file| outline(db, *file).classes.iter().map(|class| class.overrides.is_none()).max());
    }
    scripts
}

/// Everything that the application may use, by import or by name.
pub fn reachable(db: &dyn Db, scripts: &[SourceFile]) -> FxHashSet<SourceFile> {
    let next =
        |file| needs(db, file).iter().map(|(to, _)| *to).chain(mentioned(db, file).files.iter().copied()).collect();
    let mut seen = FxHashSet::default();
    follow(scripts.to_vec(), &mut seen, identity, next);
    if seen.iter().any(|file| mentioned(db, *file).computes_names) {
        // Loading a singleton runs its constructor, which Ext wouldn't do unasked.
        let classes = registry(db)
            .classes
            .values()
            .filter(|class| !class.outline.singleton && !class.file.path(db).starts_with(INCLUDED));
        follow(classes.map(|class| class.file).collect(), &mut seen, identity, next);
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
