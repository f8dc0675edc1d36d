//! What the passes of one conversion share: the program, and the module's imports, exports and findings so far.

use std::borrow::Cow;
use std::cell::RefCell;

use swc_common::Span;
use swc_ecma_ast::{Expr, Ident};

use super::imports::Bindings;
use super::{ViewForm, gaps, records, templates};
use crate::ast::*;
use crate::library::{Library, Mapping};
use crate::outline::Export;
use crate::program::{Form, Heritage, Link, Name, Program, Symbol};
use crate::source::{Session, Source};
use crate::{Code, Finding};

pub struct Context<'a> {
    pub session: &'a Session,
    pub program: &'a dyn Program,
    pub library: Library<'a>,
    pub path: &'a str,
    pub bindings: RefCell<Bindings>,
    pub views: RefCell<Vec<ViewForm>>,
    pub unconverted_xtypes: RefCell<Vec<(String, Vec<String>)>>,
}

impl<'a> Context<'a> {
    pub fn new(session: &'a Session, program: &'a dyn Program, path: &'a str) -> Self {
        let (bindings, views, unconverted_xtypes) = Default::default();
        Context { session, program, library: program.library(), path, bindings, views, unconverted_xtypes }
    }

    /// Parses a file, and runs the passes that need its code in Ext's own terms.
    pub fn load(&self, path: &str, text: &str) -> Option<Source> {
        let mut source = self.session.load(path, text, self.library.dialect)?;
        gaps::find(self, &source.script);
        if self.is_native() {
            crate::native::find_gaps(self, &source.script);
        }
        templates::compile(self, &mut source.script);
        records::rewrite(self, &mut source.script);
        Some(source)
    }

    pub fn is_native(&self) -> bool {
        self.program.options().platform == crate::Platform::Native
    }

    pub fn report(&self, code: Code, span: Span, subject: &str, message: String) {
        self.session.report(Finding::new(code, span, subject, message));
    }

    pub fn global_path(&self, expr: &Expr) -> Option<String> {
        global_path(expr, self.session.unresolved)
    }

    /// The class of the application with this name or alias.
    pub fn class(&self, key: &str) -> Option<&'a Symbol> {
        self.program.class(key).filter(|_| !self.is_replaced(key))
    }

    /// Whether a hand-written component stands for this alias.
    pub fn is_replaced(&self, key: &str) -> bool {
        key.strip_prefix("widget.")
            .is_some_and(|xtype| self.program.options().replaced_xtypes.iter().any(|each| each == xtype))
    }

    /// Whether a class name or an alias gets its class only when some code runs.
    pub fn is_registered_late(&self, key: &str) -> bool {
        let is_bridged = || self.program.options().bridge && self.library.framework.is_component(key);
        self.is_replaced(key) || matches!(self.program.name(key), Name::Shared) || is_bridged()
    }

    pub fn is_function_view(&self, symbol: &Symbol) -> bool {
        matches!(self.program.form(&symbol.name), Form::Function { .. })
    }

    /// What a class has from the application's classes; for any other class, just its name as the base.
    pub fn heritage(&self, class: &str) -> Cow<'a, Heritage> {
        match self.class(class) {
            Some(symbol) => Cow::Borrowed(self.program.heritage(&symbol.name)),
            None => Cow::Owned(Heritage { base: class.to_owned(), ..Default::default() }),
        }
    }

    /// Whether instances of a class will have this member.
    pub fn has_member(&self, heritage: &Heritage, name: &str) -> bool {
        let accessed = name.strip_prefix("get").or(name.strip_prefix("set"));
        let mut foreign = heritage.foreign_mixins.iter().chain([&heritage.base]);
        heritage.members.contains(name)
            || accessed.is_some_and(|accessed| heritage.configs.iter().any(|config| upper_first(config) == accessed))
            || foreign.any(|class| self.runtime_has(class, name))
    }

    fn runtime_has(&self, class: &str, name: &str) -> bool {
        let in_singleton = || self.library.mapping(class)?.members.as_ref().map(|members| members.contains(name));
        self.library.export_of(class).map(|export| self.library.has_member(export, name)).or_else(in_singleton)
            == Some(true)
    }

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
        if let Some(symbol) = self.class(key) {
            return self.symbol_expr(symbol);
        }
        let is_component = key.starts_with("widget.") || self.library.is_component(key);
        match (self.library.export_of(key).filter(|_| !self.is_replaced(key)), self.library.mapping(key)) {
            (Some(export), _) => runtime(export).into(),
            (_, Some(mapping)) => self.mapped(mapping),
            _ if self.program.options().bridge
                && self.library.framework.is_component(key)
                && !self.is_replaced(key) =>
            {
                call(runtime("bridged"), [string(key)])
            }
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
                    (None, None) => call(runtime("requireClass"), [string(key)]),
                }
            }
        }
    }

    pub fn report_missing_class(&self, key: &str, span: Span) {
        let cause = match self.library.framework.class(key) {
            Some(_) => "has no counterpart in the runtime",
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
