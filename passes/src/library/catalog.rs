//! What the runtime offers, as `scripts/catalog.js` reads it off the runtime.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::Toolkit;

#[derive(Debug, Default, PartialEq, Eq, Deserialize)]
pub struct Catalog {
    /// By export name.
    classes: BTreeMap<String, RuntimeClass>,
    /// By the Ext name, such as `Ext.Array`.
    members: BTreeMap<String, Mapping>,
    /// The exports that a class name or an alias can stand for.
    #[serde(skip)]
    exports: FxHashMap<String, Vec<String>>,
}

#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct RuntimeClass {
    pub names: Vec<String>,
    pub aliases: Vec<String>,
    pub parent: Option<String>,
    pub toolkit: Option<String>,
    pub members: BTreeSet<String>,
    /// The members that the runtime does not call where Ext would.
    #[serde(default)]
    pub uncalled: BTreeSet<String>,
    pub statics: BTreeSet<String>,
}

#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct Mapping {
    /// A runtime export, perhaps with a path into it.
    pub to: Option<String>,
    /// A JavaScript global that means the same.
    pub plain: Option<String>,
    /// The only toolkit in which the name means this.
    pub toolkit: Option<String>,
    /// Where known, the members of the object that it maps to.
    pub members: Option<BTreeSet<String>>,
}

impl Catalog {
    pub fn parse(json: &str) -> Result<Catalog, String> {
        let mut catalog: Catalog = serde_json::from_str(json).map_err(|error| error.to_string())?;
        for (export, class) in &catalog.classes {
            for key in class.names.iter().chain(&class.aliases) {
                catalog.exports.entry(key.clone()).or_default().push(export.clone());
            }
        }
        Ok(catalog)
    }

    /// The export for a class name or an alias. A class made for this toolkit wins over one made for both.
    pub fn export_of(&self, key: &str, toolkit: Toolkit) -> Option<&str> {
        let exports = self.exports.get(key)?;
        let made_for = |wanted| exports.iter().find(|export| self.classes[*export].toolkit.as_deref() == wanted);
        made_for(Some(toolkit.name())).or_else(|| made_for(None)).map(String::as_str)
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.exports.keys().map(String::as_str)
    }

    /// A class and its ancestors, each with its export name.
    pub fn lineage<'a>(&'a self, export: &str) -> impl Iterator<Item = (&'a String, &'a RuntimeClass)> + use<'a> {
        std::iter::successors(self.classes.get_key_value(export), |(_, class)| {
            self.classes.get_key_value(class.parent.as_ref()?)
        })
    }

    pub fn mapping(&self, name: &str) -> Option<&Mapping> {
        self.members.get(name)
    }
}
