//! What Ext JS itself offers, from the tables that `scripts/framework-table.js` generates.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use crate::{Dialect, Toolkit};

#[derive(Deserialize)]
pub struct Framework<'a> {
    #[serde(borrow)]
    classes: FxHashMap<&'a str, FrameworkClass<'a>>,
    members: FxHashMap<&'a str, FxHashSet<&'a str>>,
    /// The primary name for each name and alias.
    #[serde(skip)]
    primary: FxHashMap<&'a str, &'a str>,
}

#[derive(Deserialize)]
pub struct FrameworkClass<'a> {
    #[serde(skip)]
    pub name: &'a str,
    #[serde(borrow)]
    pub parent: Option<&'a str>,
    pub alternates: Vec<&'a str>,
    pub aliases: Vec<&'a str>,
    pub configs: Vec<&'a str>,
    pub methods: Vec<&'a str>,
}

impl Framework<'static> {
    pub fn of(toolkit: Toolkit, dialect: Dialect) -> &'static Self {
        static TABLES: [OnceLock<Framework>; 3] = [const { OnceLock::new() }; 3];
        let (index, json) = match toolkit {
            _ if dialect.is_legacy() => (0, include_str!("../../data/ext3.json")),
            Toolkit::Classic => (1, include_str!("../../data/classic.json")),
            Toolkit::Modern => (2, include_str!("../../data/modern.json")),
        };
        TABLES[index].get_or_init(|| Framework::parse(json))
    }

    fn parse(json: &'static str) -> Self {
        let mut framework: Framework = serde_json::from_str(json).expect("the embedded table is well formed");
        let mut names: Vec<_> = framework.classes.keys().copied().collect();
        names.sort_unstable();
        for name in names {
            let class = framework.classes.get_mut(name).expect("the name is a key");
            class.name = name;
            framework.primary.insert(name, name);
            for key in class.alternates.iter().chain(&class.aliases) {
                framework.primary.entry(key).or_insert(name);
            }
        }
        framework
    }

    /// The class with this name, alternate name or alias.
    pub fn class(&self, key: &str) -> Option<&FrameworkClass<'static>> {
        self.classes.get(self.primary.get(key)?)
    }

    /// Any other name is returned as it is.
    pub fn primary_name<'a>(&self, key: &'a str) -> &'a str {
        self.primary.get(key).unwrap_or(&key)
    }

    pub fn lineage<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a FrameworkClass<'static>> + use<'a> {
        std::iter::successors(self.class(key), |class| self.class(class.parent?))
    }

    pub fn class_names(&self) -> impl Iterator<Item = &'static str> {
        self.classes.keys().copied()
    }

    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        self.primary.keys().copied()
    }

    pub fn has_member(&self, owner: &str, name: &str) -> bool {
        self.members.get(owner).is_some_and(|members| members.contains(name))
    }

    pub fn has_config(&self, key: &str, name: &str) -> bool {
        self.lineage(key).any(|class| class.configs.contains(&name))
    }

    pub fn has_method(&self, key: &str, name: &str) -> bool {
        self.lineage(key).any(|class| class.methods.contains(&name))
    }

    pub fn any_has_method(&self, name: &str) -> bool {
        self.classes.values().any(|class| class.methods.contains(&name))
    }

    pub fn is_component(&self, key: &str) -> bool {
        self.lineage(key).any(|class| matches!(class.name, "Ext.Component" | "Ext.Widget"))
    }
}
