//! What the passes of one conversion share: the program, and the module's imports, exports and findings so far.

use std::borrow::Cow;
use std::cell::RefCell;

use swc_common::Span;
use swc_ecma_ast::Expr;

use super::imports::Bindings;
use super::{ViewForm, gaps, globals, records, templates};
use crate::ast::*;
use crate::library::Library;
use crate::program::{Form, Heritage, Name, Program, Symbol};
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
        globals::expand_ext_aliases(self, &mut source.script);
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

    /// Whether the application, the runtime or the framework has a class of this name or alias.
    pub fn is_class(&self, key: &str) -> bool {
        self.class(key).is_some()
            || self.library.export_of(key).is_some()
            || self.library.framework.class(key).is_some()
    }

    /// Whether a hand-written component stands for this alias.
    pub fn is_replaced(&self, key: &str) -> bool {
        key.strip_prefix("widget.")
            .is_some_and(|xtype| self.program.options().replaced_xtypes.iter().any(|each| each == xtype))
    }

    /// Whether real Ext JS hosts this class, should the runtime lack it.
    pub fn can_be_bridged(&self, key: &str) -> bool {
        self.program.options().bridge && self.library.framework.is_component(key)
    }

    /// Whether a class name or an alias gets its class only when some code runs.
    pub fn is_registered_late(&self, key: &str) -> bool {
        self.is_replaced(key) || matches!(self.program.name(key), Name::Shared) || self.can_be_bridged(key)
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
}
