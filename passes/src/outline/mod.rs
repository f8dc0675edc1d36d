//! What other files may know about a file. It holds no positions and no bodies, so most edits leave it equal.

mod classes;
mod fact;
mod find_facts;
mod uses;

use std::collections::{BTreeMap, BTreeSet};

pub use classes::{declared_in_comments, describe_class};
pub use fact::{Fact, MERGED_CONFIGS};
pub use find_facts::names_in_markup;
pub use uses::{EdgeKind, Target, Use};

use crate::Dialect;
use crate::source::{Session, Source};

/// Everything that one parse yields. Its parts change at different rates, and the database reads them apart.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Scan {
    pub outline: Outline,
    /// Each use, with the first line that has it.
    pub uses: BTreeMap<Use, u32>,
    pub facts: BTreeSet<Fact>,
    /// Strings that could name a class or an alias.
    pub mentions: BTreeSet<String>,
    /// By class name.
    pub habits: BTreeMap<String, Habits>,
}

/// What a file declares.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Outline {
    pub classes: Vec<ClassOutline>,
    /// Top-level variables and functions.
    pub globals: Vec<String>,
    /// Top-level variables that stand for `Ext` or one of its namespaces, each with that name.
    pub ext_aliases: BTreeMap<String, String>,
    /// Dotted names that get a value while the file loads, or that `Ext.ns` creates.
    pub provides: BTreeSet<String>,
    /// Global and dotted names that are assigned anywhere in the file.
    pub assigns: BTreeSet<String>,
    /// Aliases that the file registers at run time, away from any definition.
    pub late_aliases: BTreeSet<String>,
    /// The generation of the framework that the file looks written for.
    pub dialect: Option<Dialect>,
}

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct ClassOutline {
    pub name: String,
    pub alternates: Vec<String>,
    pub aliases: Vec<String>,
    pub parent: Option<String>,
    pub mixins: Vec<String>,
    /// The class that this patches, if it is an override rather than a class.
    pub overrides: Option<String>,
    pub singleton: bool,
    pub export: Export,
    /// Only a `Classes:` comment declares it.
    pub is_dynamic: bool,
    pub configs: Vec<String>,
    /// Methods and prototype values.
    pub members: Vec<String>,
    /// The fields of a model.
    pub fields: Vec<String>,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Export {
    Default,
    Named,
    /// Defined inside a function, so other modules look it up by name.
    #[default]
    None,
}

/// What a class's method bodies do that bears on how it and its relatives convert.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Habits {
    /// The names in `this.name`.
    pub properties: BTreeSet<String>,
    /// Why the class can't be a function component, if it is a view.
    pub needs_class: Option<String>,
    /// Those of the [`MERGED_CONFIGS`] that its `initComponent` assigns.
    pub assigns: Vec<String>,
    /// The configs that it gives an object, which an instance's would merge with but a prop would replace.
    pub objects: Vec<String>,
    /// Whether it can move into its view, if it is a controller.
    pub can_fold: bool,
    /// Its controller, as its `controller` config names it.
    pub controller: Option<String>,
}

pub fn scan(path: &str, text: &str) -> Scan {
    Session::run(|session| {
        // Dialects differ in how code converts, not in what it declares.
        let Some(mut source) = session.load(path, text, Dialect::Ext6) else { return Scan::default() };
        let mut scan = Scan::default();
        find_facts::collect(session, &mut source.script, &mut scan);
        classes::collect(session, &source.script, &mut scan);
        uses::collect(session, &source.script, &mut scan);
        let Source { top_level, dialect, .. } = source;
        (scan.outline.globals, scan.outline.ext_aliases) = (top_level.globals, top_level.ext_aliases);
        scan.outline.dialect = dialect.or(scan.outline.dialect);
        scan
    })
}
