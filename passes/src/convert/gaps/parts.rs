//! The configs within a config that name no class, because their place decides it.
//!
//! ```js
//! { xtype: 'grid', tbar: [{ text: 'Add' }], columns: [{ text: 'Name' }] }   // a button, and a column
//! ```

use swc_ecma_ast::{Expr, ObjectLit};

use super::members;
use crate::Toolkit;
use crate::ast::{as_string, entries_of, key_values, value_of};
use crate::convert::Context;
use crate::ext::keyed_items;

/// A container's xtype, with that of a child which names none. The first that the container is, or extends, applies.
const DEFAULT_TYPES: &[(&str, &str)] = &[
    ("menu", "menuitem"),
    ("radiogroup", "radio"),
    ("checkboxgroup", "checkbox"),
    ("buttongroup", "button"),
    ("segmentedbutton", "button"),
    ("titlebar", "button"),
    ("actionsheet", "button"),
    ("toolbar", "button"),
    ("gridcolumn", "gridcolumn"),
    ("headercontainer", "gridcolumn"),
];

/// The key of a part, the alias of an owner that has it, and the part's own alias. A list stands for the part's `items`.
const PARTS: &[(&str, &str, &str)] = &[
    ("bbar", "widget.panel", "widget.toolbar"),
    ("buttons", "widget.panel", "widget.toolbar"),
    ("fbar", "widget.panel", "widget.toolbar"),
    ("lbar", "widget.panel", "widget.toolbar"),
    ("rbar", "widget.panel", "widget.toolbar"),
    ("tbar", "widget.panel", "widget.toolbar"),
    ("header", "widget.panel", "widget.header"),
    ("menu", "widget.button", "widget.menu"),
    ("menu", "widget.menuitem", "widget.menu"),
    ("tabBar", "widget.tabpanel", "widget.tabbar"),
    ("editor", "widget.gridcolumn", "widget.textfield"),
    ("viewConfig", "widget.treepanel", "widget.treeview"),
    ("viewConfig", "widget.grid", "widget.tableview"),
    ("listConfig", "widget.combobox", "widget.boundlist"),
    ("store", "widget.treepanel", "store.tree"),
    ("store", "widget.component", "store.store"),
];

/// `has_defaults` says that the owner's own container may have told it what its children are.
pub fn check(cx: &Context, class: &str, config: &ObjectLit, has_defaults: bool) {
    let heritage = cx.heritage(class);
    let Some(export) = cx.library.export_of(&heritage.base) else { return };
    let is_a = |ancestor: &str| cx.library.is_a(export, ancestor);
    for (key, value) in key_values(config) {
        match key {
            "items" if is_a("widget.container") || is_a("widget.gridcolumn") => {
                let is_inherited = |name: &str| heritage.members.contains(name) || heritage.configs.contains(name);
                let is_known = !has_defaults && !is_inherited("defaults") && !is_inherited("defaultType");
                check_children(cx, value, Some(config), default_type(cx, &heritage.base).filter(|_| is_known));
            }
            "columns" if is_a("widget.grid") || is_a("widget.treepanel") || is_a("widget.gridcolumn") => {
                let header = value.as_object();
                let columns = header.map_or(Some(value), |header| value_of(header, "items"));
                columns.into_iter().for_each(|columns| check_children(cx, columns, header, Some("gridcolumn")));
            }
            "tools" if is_a("widget.panel") => check_children(cx, value, None, Some("tool")),
            _ => match (PARTS.iter().find(|(name, owner, _)| *name == key && is_a(owner)), value) {
                (Some((.., part)), Expr::Object(config)) if !names_class(config) => members::check(cx, part, config),
                (Some((.., part @ ("widget.toolbar" | "widget.menu"))), Expr::Array(_)) => {
                    check_children(cx, value, None, default_type(cx, part))
                }
                _ => {}
            },
        }
    }
}

fn default_type(cx: &Context, container: &str) -> Option<&'static str> {
    let export = cx.library.export_of(container)?;
    let listed = DEFAULT_TYPES.iter().find(|(owner, _)| cx.library.is_a(export, &format!("widget.{owner}")));
    let plain = if cx.library.toolkit == Toolkit::Modern { "container" } else { "panel" };
    Some(listed.map_or(plain, |(_, child)| child))
}

fn names_class(config: &ObjectLit) -> bool {
    ["xtype", "xclass", "type"].iter().any(|key| value_of(config, key).is_some())
}

/// `fallback` is the xtype that applies unless the container's config names one.
fn check_children(cx: &Context, items: &Expr, container: Option<&ObjectLit>, fallback: Option<&str>) {
    let setting = |key| value_of(container?, key);
    let defaults = setting("defaults").and_then(Expr::as_object);
    if setting("defaults").is_some() && defaults.is_none() {
        return;
    }
    let default = |key| value_of(defaults?, key);
    let default_type = default("xtype").or(setting("defaultType")).map_or(fallback, as_string);
    let passes_defaults = default("defaults").or(default("defaultType")).is_some();
    let listed = || if items.is_array() { entries_of(items) } else { vec![items] };
    let children = keyed_items(items, cx.library.toolkit).unwrap_or_else(listed);
    for child in children.into_iter().filter_map(Expr::as_object).filter(|child| value_of(child, "xclass").is_none()) {
        let own_type = value_of(child, "xtype");
        let Some(class) = own_type.map_or(default_type, as_string).map(|xtype| format!("widget.{xtype}")) else {
            continue;
        };
        defaults.into_iter().for_each(|defaults| members::check_own(cx, &class, defaults));
        // The walk itself comes to a child that has an xtype.
        if own_type.is_none() {
            members::check_own(cx, &class, child);
            check(cx, &class, child, passes_defaults);
        }
    }
}
