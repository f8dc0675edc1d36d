//! An index of what all files declare.

use std::collections::BTreeMap;

use e2r_passes::ast::prefixes;
use e2r_passes::library::Library;
use e2r_passes::outline::{ClassOutline, Outline};
use e2r_passes::{Dialect, Toolkit};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::inputs::{Db, SourceFile, project};
use crate::outline;

#[derive(Debug, PartialEq, Eq)]
pub struct Class {
    pub outline: ClassOutline,
    pub file: SourceFile,
}

type FilesByName = FxHashMap<String, Vec<SourceFile>>;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Registry {
    /// By primary name. Of two definitions, the later path wins.
    pub classes: BTreeMap<String, Class>,
    /// The primary name for each name and alias.
    primary: FxHashMap<String, String>,
    /// By primary name: the classes and overrides that build on it. Some have no name.
    pub dependents: FxHashMap<String, Vec<Class>>,
    pub declared: FilesByName,
    pub provided: FilesByName,
    pub assigned: FilesByName,
    /// Files by the names that Ext's conventions shorten their classes to, such as `User` for `App.model.User`.
    pub short_names: FilesByName,
    pub namespaces: FxHashSet<String>,
    pub ext_aliases: FxHashMap<String, String>,
}

impl Registry {
    pub fn class(&self, key: &str) -> Option<&Class> {
        self.classes.get(self.primary.get(key)?)
    }
}

#[salsa::tracked]
pub fn registry(db: &dyn Db) -> Registry {
    let mut registry = Registry::default();
    let files = || project(db).files(db).values().map(|file| (*file, outline(db, *file)));
    for (file, outline) in files() {
        let enter = |index: &mut FilesByName, name: &str| index.entry(name.to_owned()).or_default().push(file);
        outline.globals.iter().for_each(|name| enter(&mut registry.declared, name));
        outline.provides.iter().chain(&outline.late_aliases).for_each(|name| enter(&mut registry.provided, name));
        outline.assigns.iter().chain(&outline.late_aliases).for_each(|name| enter(&mut registry.assigned, name));
        registry.ext_aliases.extend(outline.ext_aliases.clone());
        registry.namespaces.extend(outline.provides.difference(&outline.assigns).cloned());
        for class in outline.classes.iter().filter(|class| !class.name.is_empty()) {
            if class.overrides.is_some() {
                // Its name is only good for `requires`.
                enter(&mut registry.provided, &class.name);
                continue;
            }
            for name in [&class.name].into_iter().chain(&class.alternates) {
                registry
                    .namespaces
                    .extend(prefixes(name).filter(|prefix| prefix != name || !name.contains('.')).map(str::to_owned));
            }
            for key in [&class.name].into_iter().chain(&class.alternates).chain(&class.aliases) {
                registry.primary.insert(key.clone(), class.name.clone());
            }
            let folders = [".model.", ".store.", ".controller.", ".view."];
            let short = folders.iter().filter_map(|folder| Some(class.name.split_once(folder)?.1));
            short
                .chain(class.aliases.iter().filter_map(|alias| alias.rsplit('.').next()))
                .for_each(|name| enter(&mut registry.short_names, name));
            registry.classes.insert(class.name.clone(), Class { outline: class.clone(), file });
        }
    }
    for (file, class) in files().flat_map(|(file, outline)| outline.classes.iter().map(move |class| (file, class))) {
        for base in class.parent.iter().chain(&class.mixins).chain(&class.overrides) {
            if let Some(primary) = registry.primary.get(base).filter(|primary| **primary != class.name) {
                registry.dependents.entry(primary.clone()).or_default().push(Class { outline: class.clone(), file });
            }
        }
    }
    registry
}

/// The configured dialect, or else the one that most files look written for.
#[salsa::tracked(returns(copy))]
fn dialect(db: &dyn Db) -> Dialect {
    if let Some(configured) = *project(db).dialect(db) {
        return configured;
    }
    let outlines: Vec<_> = project(db).files(db).values().map(|file| outline(db, *file)).collect();
    let count = |dialect| outlines.iter().filter(|outline| outline.dialect == Some(dialect)).count();
    let is_legacy = |outline: &&&Outline| outline.dialect.is_some_and(Dialect::is_legacy);
    let newer = outlines.iter().filter(|outline| !is_legacy(outline) && !outline.classes.is_empty()).count();
    if *project(db).predates_ext4(db) || outlines.iter().filter(is_legacy).count() > newer {
        return if count(Dialect::Ext1) > 0 && count(Dialect::Ext1) >= count(Dialect::Ext3) {
            Dialect::Ext1
        } else {
            Dialect::Ext3
        };
    }
    // A few classes of any generation keep their items in `config`.
    if count(Dialect::Touch) > 2 * count(Dialect::Ext6) + 1 { Dialect::Touch } else { Dialect::Ext6 }
}

pub fn library(db: &dyn Db) -> Library<'_> {
    let dialect = dialect(db);
    let toolkit = match dialect {
        Dialect::Touch => Toolkit::Modern,
        Dialect::Ext6 => *project(db).toolkit(db),
        Dialect::Ext1 | Dialect::Ext3 => Toolkit::Classic,
    };
    Library::new(project(db).catalog(db), toolkit, dialect)
}

/// Only the names and aliases, so that a change to a class's members doesn't split every name again.
#[salsa::tracked]
fn named_classes(db: &dyn Db) -> Vec<ClassOutline> {
    let named = |class: &Class| ClassOutline {
        name: class.outline.name.clone(),
        aliases: class.outline.aliases.clone(),
        ..Default::default()
    };
    registry(db).classes.values().map(named).collect()
}

#[salsa::tracked]
pub fn es_names(db: &dyn Db) -> BTreeMap<String, String> {
    let classes: Vec<_> = named_classes(db).iter().collect();
    e2r_passes::es_names(
        &classes,
        library(db).framework.class_names().map(|name| -> &str { name }),
        project(db).words(db),
    )
}
