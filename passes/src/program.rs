//! The narrow questions that one file's conversion may ask about the rest of the application.

use std::collections::BTreeSet;

use crate::library::Library;
use crate::outline::{Export, Fact};
use crate::{FormatOptions, Platform, SyntaxOptions};

pub trait Program {
    fn library(&self) -> Library<'_>;
    fn options(&self) -> &ConvertOptions;
    fn text(&self, path: &str) -> Option<&str>;

    /// The class with this name, alternate name or alias.
    fn class(&self, key: &str) -> Option<&Symbol>;
    fn es_name(&self, class: &str) -> &str;
    /// What a class of the application has from itself, its ancestors and its mixins.
    fn heritage(&self, class: &str) -> &Heritage;
    /// Those of a class's configs that its family also uses as plain properties.
    fn plain_properties(&self, class: &str) -> &BTreeSet<String>;
    fn form(&self, class: &str) -> &Form;

    fn name(&self, path: &str) -> &Name;
    /// The files that this one has to import, in order, whether or not it names their exports.
    fn dependencies(&self) -> &[String];
    fn link(&self, to: &str) -> Link;

    fn holds(&self, fact: &Fact) -> bool {
        self.holds_outside(fact, &[])
    }

    /// Whether a fact holds for some file other than these.
    fn holds_outside(&self, fact: &Fact, paths: &[&str]) -> bool;
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ConvertOptions {
    pub platform: Platform,
    pub syntax: SyntaxOptions,
    pub format: Option<FormatOptions>,
    pub bridge: bool,
    pub source_maps: bool,
    /// The xtypes that hand-written components stand for.
    pub replaced_xtypes: Vec<String>,
}

/// A class, as an importer sees it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Symbol {
    pub name: String,
    pub path: String,
    pub export: Export,
    pub singleton: bool,
    pub is_dynamic: bool,
}

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Heritage {
    /// The nearest ancestor that the application doesn't define.
    pub base: String,
    /// Mixins that the application doesn't define.
    pub foreign_mixins: Vec<String>,
    pub members: BTreeSet<String>,
    pub configs: BTreeSet<String>,
    pub fields: BTreeSet<String>,
    pub is_mixed_in: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Form {
    /// Not a view.
    Plain,
    /// A view that stays a class, and why.
    Class(String),
    /// A function component, with the controller class that moves into it.
    Function { controller: Option<String> },
}

/// What a global or dotted name is, when it is not a class.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Name {
    /// A top-level variable that only its own file uses.
    Private,
    /// A top-level variable that this file exports.
    Exported(String),
    /// Assigned in ways that only the global object can follow.
    Shared,
    /// An object that holds classes, or that `Ext.ns` creates.
    Namespace,
    /// A top-level variable that stands for this part of the framework, as after `var fm = Ext.form`.
    ExtAlias(String),
    Unknown,
}

/// How one file may reach another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Link {
    /// Imported, and loaded first.
    Direct,
    /// Imported, but in a cycle, so it may not have loaded while this file does.
    Cyclic,
    /// Not imported, since that would load the two in the wrong order.
    Late,
}
