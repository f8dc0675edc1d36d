//! What an element's container means for how the element may convert.

use swc_ecma_ast::{Expr, ObjectLit};

use super::elements::{Elements, Kind};
use crate::ast::{as_string, value_of};

/// Where an element stands.
#[derive(Clone, Default)]
pub struct Place {
    /// No component between it and the view can have a controller or a ViewModel of its own.
    pub is_direct: bool,
    /// The xtype of a child that names none.
    pub default_xtype: Option<String>,
    /// Its container treats it as no more than a box.
    pub allows_bare: bool,
    pub is_root: bool,
    /// Its container may give it `defaults` or a `defaultType` for its own children.
    pub inherits_defaults: bool,
}

impl Elements<'_> {
    /// The place of an element's children.
    pub fn place_within(&self, kind: &Kind, config: &ObjectLit, place: &Place) -> Place {
        let has = |key: &str| value_of(config, key).is_some();
        let is_builtin = kind.class.as_ref().is_some_and(|class| self.cx.class(class).is_none());
        let has_own_scope = ["controller", "defaultListenerScope", "referenceHolder", "viewModel"].into_iter().any(has);
        let defaults = value_of(config, "defaults");
        let known_defaults = defaults.and_then(Expr::as_object);
        let may_default = |keys: &[&str]| match (defaults, known_defaults) {
            (_, Some(all)) => keys.iter().any(|key| value_of(all, key).is_some()),
            (unknown, None) => unknown.is_some() || place.inherits_defaults,
        };
        let sets_scope = may_default(&["scope", "controller", "viewModel"]);
        let is_plain = self.is_exactly(kind, "Ext.container.Container") || self.is_exactly(kind, "Ext.panel.Panel");
        let is_toolbar = self.is_exactly(kind, "Ext.toolbar.Toolbar");
        let own_default = if is_toolbar {
            Some("button")
        } else {
            is_plain.then_some(if self.is_classic() { "panel" } else { "container" })
        };
        let named_default = known_defaults.and_then(|all| value_of(all, "xtype")).or(value_of(config, "defaultType"));
        let is_box_layout =
            value_of(config, "layout").is_none_or(|layout| matches!(as_string(layout), Some("hbox" | "vbox" | "auto")));
        Place {
            is_direct: place.is_direct && !sets_scope && (place.is_root || (is_builtin && !has_own_scope)),
            default_xtype: named_default
                .map_or(own_default.filter(|_| !place.inherits_defaults), as_string)
                .filter(|_| !sets_scope && is_builtin)
                .map(str::to_owned),
            inherits_defaults: !is_builtin || may_default(&["defaults", "defaultType"]),
            allows_bare: !place.inherits_defaults
                && (is_plain || is_toolbar)
                && is_box_layout
                && !["defaults", "disabled", "bind"].into_iter().any(has),
            is_root: false,
        }
    }
}
