//! Relates the framework's names to the runtime's.

mod catalog;
mod framework;

pub use catalog::{Catalog, Mapping};
pub use framework::Framework;

use crate::{Dialect, Toolkit};

#[derive(Clone, Copy)]
pub struct Library<'a> {
    pub catalog: &'a Catalog,
    pub framework: &'static Framework<'static>,
    pub toolkit: Toolkit,
    pub dialect: Dialect,
}

impl<'a> Library<'a> {
    pub fn new(catalog: &'a Catalog, toolkit: Toolkit, dialect: Dialect) -> Self {
        Library { catalog, framework: Framework::of(toolkit, dialect), toolkit, dialect }
    }

    /// The runtime class for a class name or an alias, under any name that the framework gives the same class.
    pub fn export_of(&self, key: &str) -> Option<&'a str> {
        self.catalog
            .export_of(key, self.toolkit)
            .or_else(|| self.synonyms(key).find_map(|synonym| self.catalog.export_of(synonym, self.toolkit)))
    }

    /// What stands for a function, a singleton or a constant.
    pub fn mapping(&self, name: &str) -> Option<&'a Mapping> {
        let mapping = self
            .catalog
            .mapping(name)
            .or_else(|| self.synonyms(name).find_map(|synonym| self.catalog.mapping(synonym)));
        mapping.filter(|mapping| mapping.toolkit.as_ref().is_none_or(|toolkit| toolkit == self.toolkit.name()))
    }

    fn synonyms(&self, key: &str) -> impl Iterator<Item = &'static str> + use<> {
        let class = self.framework.class(key).into_iter();
        class.flat_map(|class| [class.name].into_iter().chain(class.alternates.iter().chain(&class.aliases).copied()))
    }

    pub fn has_member(&self, export: &str, name: &str) -> bool {
        self.catalog.lineage(export).any(|(_, class)| class.members.contains(name))
    }

    /// Whether giving a class this member has the effect that it has in Ext.
    pub fn heeds(&self, export: &str, name: &str) -> bool {
        self.has_member(export, name) && !self.catalog.lineage(export).any(|(_, class)| class.uncalled.contains(name))
    }

    pub fn has_static(&self, export: &str, name: &str) -> bool {
        self.catalog.lineage(export).any(|(_, class)| class.statics.contains(name))
    }

    /// Whether a runtime class is, or extends, the one that stands for `ancestor`.
    pub fn is_a(&self, export: &str, ancestor: &str) -> bool {
        let wanted = self.export_of(ancestor);
        self.catalog.lineage(export).any(|(name, _)| Some(name.as_str()) == wanted)
    }

    pub fn is_component(&self, key: &str) -> bool {
        self.framework.is_component(key) || self.export_of(key).is_some_and(|export| self.is_a(export, "Ext.Component"))
    }
}
