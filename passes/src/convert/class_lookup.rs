//! The expression that stands for a class: an import, a lookup at run time, or a gap.

use swc_common::Span;
use swc_ecma_ast::{Expr, Ident};

use super::Context;
use crate::Code;
use crate::ast::*;
use crate::library::Mapping;
use crate::outline::Export;
use crate::program::{Link, Name, Symbol};

impl Context<'_> {
    pub fn link(&self, symbol: &Symbol) -> Link {
        match symbol.export {
            Export::None => Link::Late,
            _ if symbol.path == self.path => Link::Cyclic,
            _ => self.program.link(&symbol.path),
        }
    }

    /// The name under which this module has a class, if it can import it.
    pub fn imported(&self, symbol: &Symbol) -> Option<Ident> {
        let name = self.program.es_name(&symbol.name);
        let local = if symbol.singleton { instance_name(name) } else { name.to_owned() };
        let mut bindings = self.bindings.borrow_mut();
        match self.link(symbol) {
            Link::Late => None,
            _ if symbol.path == self.path => Some(bindings.own(&symbol.name, &local)),
            _ => {
                let export = if symbol.export == Export::Default { "default" } else { &local };
                Some(bindings.import(&symbol.path, export, &local))
            }
        }
    }

    pub fn symbol_expr(&self, symbol: &Symbol) -> Expr {
        // The export for a dynamic class comes last in its module.
        let is_bound = !symbol.is_dynamic || symbol.path != self.path;
        self.imported(symbol)
            .filter(|_| is_bound)
            .map_or_else(|| call(runtime("classNamed"), [string(&symbol.name)]), Expr::Ident)
    }

    /// The class with this name or alias, or a reported gap in its place.
    pub fn class_expr(&self, key: &str, span: Span) -> Expr {
        self.class_expr_of_kind(key, false, span)
    }

    /// `is_view` tells that the class is a component, even if nothing else is known of it.
    pub fn class_expr_of_kind(&self, key: &str, is_view: bool, span: Span) -> Expr {
        if let Some(symbol) = self.class(key) {
            return self.symbol_expr(symbol);
        }
        let is_component = is_view || key.starts_with("widget.") || self.library.is_component(key);
        match (self.library.export_of(key).filter(|_| !self.is_replaced(key)), self.library.mapping(key)) {
            (Some(export), _) => runtime(export).into(),
            (_, Some(mapping)) => self.mapped(mapping),
            _ if self.can_be_bridged(key) && !self.is_replaced(key) => call(runtime("bridged"), [string(key)]),
            _ if self.is_registered_late(key) => call(runtime("requireClass"), [string(key)]),
            _ if matches!(self.program.name(key), Name::Private | Name::Exported(_)) => {
                global_reference(key, self.session.unresolved)
            }
            _ => {
                self.report_missing_class(key, span);
                match (self.library.framework.class(key), key.strip_prefix("widget.")) {
                    (Some(_), _) => {
                        call(runtime("gap"), [string(key), string(if is_component { "component" } else { "class" })])
                    }
                    // Code that e2r can't see may yet define it. If none does, the lookup yields the gap.
                    (None, Some(xtype)) => call(runtime("requireClass"), [string(xtype), string("widget")]),
                    (None, None) if is_view => call(runtime("requireClass"), [string(key), string("widget")]),
                    (None, None) => call(runtime("requireClass"), [string(key)]),
                }
            }
        }
    }

    pub fn report_missing_class(&self, key: &str, span: Span) {
        let cause = match self.library.framework.class(key) {
            Some(_) => "has no counterpart in the runtime",
            // The table knows one version of Ext, and this may be a class of another.
            None if key.starts_with("Ext.") => "is in neither the runtime nor the sources",
            None => "is defined by no source",
        };
        match key.strip_prefix("widget.") {
            Some(xtype) => self.report(Code::GapXtype, span, xtype, format!("the xtype `{xtype}` {cause}")),
            None => self.report(Code::GapClass, span, key, format!("`{key}` {cause}")),
        }
    }

    pub fn mapped(&self, mapping: &Mapping) -> Expr {
        match (&mapping.to, &mapping.plain) {
            (Some(to), _) => members(runtime(root_of(to)), to.split('.').skip(1)),
            (_, plain) => global_reference(plain.as_deref().unwrap_or("undefined"), self.session.unresolved),
        }
    }
}
