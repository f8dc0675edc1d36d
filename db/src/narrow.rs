//! The program as one file's conversion sees it. Each answer is a query of its own, about one name.

use std::collections::BTreeSet;

use e2r_passes::library::Library;
use e2r_passes::outline::{Fact, names_in_markup};
use e2r_passes::program::{ConvertOptions, Form, Heritage, Link, Name, Program, Symbol};

use crate::inputs::{Db, SourceFile, project};
use crate::links::{imports, links};
use crate::registry::{es_names, library, registry};
use crate::{facts, family, forms};

#[salsa::interned]
pub struct Key<'db> {
    pub text: String,
}

#[salsa::tracked]
fn symbol<'db>(db: &'db dyn Db, key: Key<'db>) -> Option<Symbol> {
    let class = registry(db).class(key.text(db))?;
    let outline = &class.outline;
    Some(Symbol {
        name: outline.name.clone(),
        path: class.file.path(db).clone(),
        export: outline.export,
        singleton: outline.singleton,
        is_dynamic: outline.is_dynamic,
    })
}

#[salsa::tracked]
fn es_name<'db>(db: &'db dyn Db, class: Key<'db>) -> String {
    es_names(db).get(class.text(db)).cloned().unwrap_or_default()
}

#[salsa::tracked(returns(copy))]
fn file_at<'db>(db: &'db dyn Db, path: Key<'db>) -> Option<SourceFile> {
    project(db).files(db).get(path.text(db)).copied()
}

#[salsa::tracked]
fn name<'db>(db: &'db dyn Db, key: Key<'db>) -> Name {
    let (registry, name) = (registry(db), key.text(db));
    let (assigners, is_namespace) = (registry.assigned.get(name), registry.namespaces.contains(name));
    match registry.declared.get(name).map(Vec::as_slice) {
        Some([home]) => {
            let is_used_elsewhere = facts::holds_outside(db, &Fact::UsesGlobal(name.clone()), &[home.path(db)]);
            let is_shared = is_namespace
                || assigners.is_some_and(|files| files.iter().any(|file| file != home))
                || facts::holds(db, &Fact::OnWindow(name.clone()))
                || facts::holds(db, &Fact::ComputedGlobal)
                || project(db).entries(db).iter().any(|page| names_in_markup(&page.markup).any(|word| word == name))
                || (is_used_elsewhere && links(db).late_targets.contains(home));
            match (is_shared, is_used_elsewhere) {
                (true, _) => Name::Shared,
                (_, true) => Name::Exported(home.path(db).clone()),
                _ => Name::Private,
            }
        }
        Some(_) => Name::Shared,
        None if assigners.is_some() => Name::Shared,
        None if is_namespace => Name::Namespace,
        None => registry.ext_aliases.get(name).cloned().map_or(Name::Unknown, Name::ExtAlias),
    }
}

pub struct Narrow<'db> {
    pub db: &'db dyn Db,
    pub file: SourceFile,
}

impl<'db> Narrow<'db> {
    fn key(&self, text: &str) -> Key<'db> {
        Key::new(self.db, text)
    }
}

impl Program for Narrow<'_> {
    fn library(&self) -> Library<'_> {
        library(self.db)
    }

    fn options(&self) -> &ConvertOptions {
        project(self.db).options(self.db)
    }

    fn text(&self, path: &str) -> Option<&str> {
        Some(file_at(self.db, self.key(path))?.text(self.db))
    }

    fn class(&self, key: &str) -> Option<&Symbol> {
        symbol(self.db, self.key(key)).as_ref()
    }

    fn es_name(&self, class: &str) -> &str {
        es_name(self.db, self.key(class))
    }

    fn heritage(&self, class: &str) -> &Heritage {
        family::heritage(self.db, self.key(class))
    }

    fn plain_properties(&self, class: &str) -> &BTreeSet<String> {
        family::plain_properties(self.db, self.key(class))
    }

    fn form(&self, class: &str) -> &Form {
        forms::form(self.db, self.key(class))
    }

    fn name(&self, path: &str) -> &Name {
        name(self.db, self.key(path))
    }

    fn dependencies(&self) -> &[String] {
        &imports(self.db, self.file).paths
    }

    fn link(&self, to: &str) -> Link {
        imports(self.db, self.file).indirect.get(to).copied().unwrap_or(Link::Direct)
    }

    fn holds_outside(&self, fact: &Fact, paths: &[&str]) -> bool {
        facts::holds_outside(self.db, fact, paths)
    }
}
