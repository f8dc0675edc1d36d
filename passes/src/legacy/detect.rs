//! Tells the generation of a script from the names that it uses.

use swc_ecma_ast::Script;

use super::ext1;
use super::paths::mentions;
use crate::Dialect;

const EXT3_NAMES: [&str; 12] = [
    "Ext.BoxComponent",
    "Ext.data.GroupingStore",
    "Ext.data.Record.create",
    "Ext.extend",
    "Ext.grid.CheckboxSelectionModel",
    "Ext.grid.ColumnModel",
    "Ext.grid.EditorGridPanel",
    "Ext.grid.RowSelectionModel",
    "Ext.preg",
    "Ext.reg",
    "Ext.tree.AsyncTreeNode",
    "String.format",
];

/// The older dialect that the script shows signs of. One that uses `Ext.define` or `Ext.application` shows none.
pub fn detect(script: &Script) -> Option<Dialect> {
    let (mut is_ext1, mut is_ext3) = (false, false);
    let is_newer = mentions(script, |path| {
        is_ext1 |= ext1::OWN_CLASSES.contains(&path);
        is_ext3 |= EXT3_NAMES.contains(&path) || path.ends_with(".createDelegate");
        matches!(path, "Ext.define" | "Ext.application")
    });
    (is_ext1.then_some(Dialect::Ext1).or(is_ext3.then_some(Dialect::Ext3))).filter(|_| !is_newer)
}
