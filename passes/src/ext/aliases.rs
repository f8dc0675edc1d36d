//! Recognizes the configs that name a class by its alias.

use swc_ecma_ast::Expr;

use crate::ast::{as_string, value_of};

/// The alias that a config names, as with `xtype: 'grid'` or `proxy: { type: 'rest' }`, and the string that names it.
pub fn alias_in<'a>(key: &str, value: &'a Expr) -> Option<(String, &'a Expr)> {
    let family = match key {
        "xtype" | "defaultType" => "widget",
        "ptype" | "plugins" => "plugin",
        "ftype" => "feature",
        "viewModel" => "viewmodel",
        "selModel" | "selType" => "selection",
        "store" if value.is_object() => key,
        "controller" | "layout" | "proxy" | "reader" | "writer" => key,
        _ => return None,
    };
    let name = type_in(value)?;
    Some((format!("{family}.{}", as_string(name)?), name))
}

/// `'rest'`, whether it stands alone or in `{ type: 'rest' }`.
pub fn type_in(value: &Expr) -> Option<&Expr> {
    value.as_object().map_or(Some(value), |config| value_of(config, "type"))
}
