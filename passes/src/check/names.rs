//! Names that lead nowhere: classes, xtypes, handlers and undeclared variables.

use std::collections::BTreeSet;

use swc_common::Spanned;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::Code;
use crate::ast::*;
use crate::browser_globals::is_browser_global;
use crate::convert::Context;
use crate::ext::Definition;
use crate::outline::Fact;
use crate::program::Name;
use crate::source::Source;

pub fn check(cx: &Context, source: &Source) {
    source.script.visit_with(&mut Names {
        cx,
        functions: 0,
        reported: source.top_level.globals.iter().cloned().collect(),
    });
}

struct Names<'a> {
    cx: &'a Context<'a>,
    functions: usize,
    /// Variables that need no further word.
    reported: BTreeSet<String>,
}

impl Names<'_> {
    fn exists(&self, key: &str) -> bool {
        let cx = self.cx;
        cx.is_class(key)
            || cx.library.mapping(key).is_some()
            || cx.is_replaced(key)
            || cx.program.holds(&Fact::NamesOverride(key.to_owned()))
            || *cx.program.name(key) != Name::Unknown
    }

    fn check_classes(&self, names: Option<&Expr>) {
        for name in names.map(entries_of).unwrap_or_default() {
            if let Some(class) = as_string(name).filter(|class| !class.contains('*') && !self.exists(class)) {
                self.cx.report(Code::UnknownClass, name.span(), class, format!("no source defines `{class}`"));
            }
        }
    }

    fn check_xtype(&self, name: &Expr) {
        if let Some(xtype) =
            as_string(name).filter(|xtype| !xtype.is_empty() && !self.exists(&format!("widget.{xtype}")))
        {
            self.cx.report(Code::UnknownXtype, name.span(), xtype, format!("no source defines the xtype `{xtype}`"));
        }
    }

    /// The scope is chosen at run time, so only a name that no class has is sure to be wrong.
    fn check_handler(&self, name: &Expr) {
        let Some(method) = as_string(name).filter(|method| is_identifier_name(method)) else { return };
        let facts = [Fact::ClassMember(method.to_owned()), Fact::InstanceMethod(method.to_owned())];
        if !facts.iter().any(|fact| self.cx.program.holds(fact)) && !self.cx.library.framework.any_has_method(method) {
            self.cx.report(Code::UnknownHandler, name.span(), method, format!("no class has a method `{method}`"));
        }
    }
}

impl Visit for Names<'_> {
    fn visit_function(&mut self, function: &Function) {
        self.functions += 1;
        function.visit_children_with(self);
        self.functions -= 1;
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        let unresolved = self.cx.session.unresolved;
        if let Some(definition) = Definition::of_call(call, unresolved) {
            ["extend", "mixins", "override", "requires", "uses"]
                .into_iter()
                .for_each(|key| self.check_classes(definition.value(key)));
        }
        let first = argument_at(&call.args, 0).filter(|first| !first.is_object());
        match callee_path(call, unresolved).as_deref() {
            Some("Ext.create" | "Ext.require") => self.check_classes(first),
            Some("Ext.widget") => first.into_iter().for_each(|xtype| self.check_xtype(xtype)),
            _ => {}
        }
        call.visit_children_with(self);
    }

    fn visit_key_value_prop(&mut self, prop: &KeyValueProp) {
        match key_name(&prop.key) {
            Some("xtype" | "defaultType") => self.check_xtype(&prop.value),
            Some("xclass") => self.check_classes(Some(&prop.value)),
            Some("handler" | "toggleHandler") => self.check_handler(&prop.value),
            Some("listeners") => {
                let entries = prop.value.as_object().into_iter().flat_map(key_values);
                let handlers =
                    entries.filter(|(event, _)| !matches!(*event, "scope" | "element" | "delegate" | "order"));
                handlers.for_each(|(_, handler)| self.check_handler(handler));
            }
            _ => {}
        }
        prop.visit_children_with(self);
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        let is_undeclared =
            || !is_browser_global(&name.sym) && !self.cx.program.holds(&Fact::Declares(name.sym.to_string()));
        if self.functions > 0
            && name.ctxt == self.cx.session.unresolved
            && is_undeclared()
            && self.reported.insert(name.sym.to_string())
        {
            self.cx.report(
                Code::ImplicitGlobal,
                name.span,
                &name.sym,
                format!("`{}` is assigned and never declared", name.sym),
            );
        }
    }
}
