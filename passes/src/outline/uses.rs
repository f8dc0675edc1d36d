//! What a file needs from other files, and when it needs it.

use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::{Fact, Scan};
use crate::ast::*;
use crate::ext::{Creation, Definition, alias_in, class_name_in};
use crate::source::Session;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Use {
    pub target: Target,
    pub kind: EdgeKind,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    /// A class name, which may hold a `*`, or an alias.
    Class(String),
    /// A dotted reference to a global, which may start with a class name.
    Path(String),
}

/// Ordered from the most pressing need to the least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum EdgeKind {
    Extend,
    Mixin,
    Override,
    /// A reference in code that runs while the file loads.
    Load,
    Requires,
    /// A reference in a singleton's constructor, which may run while the file loads.
    Constructor,
    Uses,
    Alias,
    Reference,
}

impl EdgeKind {
    pub fn name(self) -> &'static str {
        match self {
            EdgeKind::Extend => "extend",
            EdgeKind::Mixin => "mixin",
            EdgeKind::Override => "override",
            EdgeKind::Load => "load",
            EdgeKind::Requires => "requires",
            EdgeKind::Constructor => "constructor",
            EdgeKind::Uses => "uses",
            EdgeKind::Alias => "alias",
            EdgeKind::Reference => "reference",
        }
    }

    /// Whether the file can't load before the other has.
    pub fn is_load_time(self) -> bool {
        self <= EdgeKind::Load
    }
}

pub fn collect(session: &Session, script: &Script, scan: &mut Scan) {
    script.visit_with(&mut Collector { session, scan, timing: EdgeKind::Load });
}

struct Collector<'a> {
    session: &'a Session,
    scan: &'a mut Scan,
    /// The kind of a reference in the code being walked.
    timing: EdgeKind,
}

impl Collector<'_> {
    fn add(&mut self, target: Target, kind: EdgeKind, span: Span) {
        self.scan.uses.entry(Use { target, kind }).or_insert_with(|| self.session.line_of(span));
    }

    fn path(&self, expr: &Expr) -> Option<String> {
        global_path(expr, self.session.unresolved)
    }

    fn with_timing(&mut self, timing: EdgeKind, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.timing, timing);
        walk(self);
        self.timing = outer;
    }

    /// `kind` while the file loads; inside a function, the need arises only when that runs.
    fn add_classes(&mut self, value: Option<&Expr>, kind: EdgeKind) {
        let kind = if self.timing == EdgeKind::Load { kind } else { kind.max(EdgeKind::Requires) };
        for entry in value.map(entries_of).unwrap_or_default() {
            if let Some(name) = class_name_in(entry, self.session.unresolved) {
                self.add(Target::Class(name), kind, entry.span());
            }
        }
    }

    /// `profile` is the folder in which a profile keeps its own views and controllers.
    fn add_directives(&mut self, body: &ObjectLit, namespace: &str, profile: Option<&str>) {
        use EdgeKind::*;
        for (key, kind) in
            [("extend", Extend), ("mixins", Mixin), ("override", Override), ("requires", Requires), ("uses", Uses)]
        {
            self.add_classes(value_of(body, key), kind);
        }
        let config = value_of(body, "config").and_then(Expr::as_object);
        for (key, value) in key_values(body).chain(config.into_iter().flat_map(key_values)) {
            if key == "views" && value.is_object() {
                // A profile gives its views these xtypes when it becomes active.
                let xtypes =
                    value.as_object().into_iter().flat_map(key_values).map(|(xtype, _)| format!("widget.{xtype}"));
                self.scan.outline.late_aliases.extend(xtypes);
            }
            let folder = match key {
                "controllers" | "models" | "profiles" | "stores" | "views" if !value.is_object() => {
                    &key[..key.len() - 1]
                }
                "mainView" | "autoCreateViewport" => "view",
                _ => continue,
            };
            for name in if is_true(value) { vec!["Viewport"] } else { as_strings(value) } {
                let (name, namespace) = name.split_once('@').unwrap_or((name, namespace));
                let candidates =
                    [name.to_owned(), format!("{namespace}.{folder}.{name}"), format!("{namespace}.{name}")];
                for class in candidates
                    .into_iter()
                    .chain(profile.map(|profile| format!("{namespace}.{folder}.{profile}.{name}")))
                {
                    self.add(Target::Class(class), Requires, value.span());
                }
            }
        }
    }

    fn visit_definition(&mut self, definition: &Definition, body: &ObjectLit) {
        let name = definition.name.unwrap_or_default();
        let namespace = [".controller.", ".profile."].iter().find_map(|folder| Some(name.split_once(folder)?.0));
        let setting =
            |key| as_string(definition.value(key).or_else(|| value_of(definition.value("config")?.as_object()?, key))?);
        let folder = |(_, short): (&str, &str)| {
            setting("namespace").map_or_else(|| setting("name").unwrap_or(short).to_lowercase(), str::to_owned)
        };
        let profile = name.split_once(".profile.").map(folder);
        self.add_directives(body, namespace.unwrap_or(root_of(name)), profile.as_deref());
        let is_singleton = definition.value("singleton").is_some_and(is_true);
        for prop in &body.props {
            match (prop_name(prop), prop_function(prop)) {
                (Some("xtype"), _) => {}
                (Some("constructor"), Some(function)) if is_singleton => {
                    self.with_timing(EdgeKind::Constructor, |this| function.visit_children_with(this));
                }
                _ => prop.visit_with(self),
            }
        }
    }

    fn assigned(&mut self, path: &str) {
        let path = path.strip_prefix("window.").unwrap_or(path);
        self.scan.outline.assigns.insert(path.to_owned());
        if self.timing == EdgeKind::Load {
            self.scan.outline.provides.insert(path.to_owned());
        } else {
            self.scan.facts.insert(Fact::ChangesLater(path.to_owned()));
        }
    }

    fn visit_framework_call(&mut self, callee: &str, call: &CallExpr) -> Option<()> {
        let (first, second) = (argument_at(&call.args, 0)?, argument_at(&call.args, 1));
        match callee {
            "Ext.application" => match first.as_object() {
                Some(config) => {
                    let name = value_of(config, "name").and_then(as_string).unwrap_or_default();
                    self.add_directives(config, name, None);
                }
                None => self.add_classes(Some(first), EdgeKind::Requires),
            },
            "Ext.require" | "Ext.syncRequire" | "Ext.Loader.require" => {
                self.add_classes(Some(first), EdgeKind::Requires)
            }

            "Ext.ClassManager.setAlias" => {
                self.scan.outline.late_aliases.extend(second.and_then(as_string).map(str::to_owned))
            }
            "Ext.ns" | "Ext.namespace" => {
                let names = call.args.iter().filter_map(|arg| as_string(&arg.expr));
                self.scan
                    .outline
                    .provides
                    .extend(names.flat_map(prefixes).filter(|name| *name != "Ext").map(str::to_owned));
            }
            "Ext.apply" | "Ext.applyIf" | "Object.assign" => {
                let owner = self.path(first)?;
                for name in second?.as_object()?.props.iter().filter_map(prop_name) {
                    self.assigned(&format!("{owner}.{name}"));
                }
            }
            _ => {
                let class = Creation::of_call(call, self.session.unresolved)?.class;
                self.add(Target::Class(class), self.timing, call.span)
            }
        }
        Some(())
    }
}

impl Visit for Collector<'_> {
    fn visit_function(&mut self, function: &Function) {
        self.with_timing(EdgeKind::Reference, |this| function.visit_children_with(this));
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.with_timing(EdgeKind::Reference, |this| arrow.visit_children_with(this));
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        let definition = Definition::of_call(call, self.session.unresolved);
        if let Some((definition, body)) = definition.and_then(|each| Some((each, each.body?))) {
            call.args[0].visit_with(self);
            call.args[2..].iter().for_each(|arg| arg.visit_with(self));
            return self.visit_definition(&definition, body);
        }
        if let Some(callee) = callee_path(call, self.session.unresolved) {
            self.visit_framework_call(&callee, call);
        }
        // A function that is called on the spot runs when the code around it does.
        let callee =
            method_call(call).filter(|(_, name)| matches!(*name, "call" | "apply")).map(|(function, _)| function);
        match callee.or(call.callee.as_expr().map(|callee| &**callee)) {
            Some(Expr::Fn(callee)) => callee.function.visit_children_with(self),
            Some(Expr::Arrow(callee)) => callee.visit_children_with(self),
            _ => call.callee.visit_with(self),
        }
        call.args.visit_with(self);
    }

    fn visit_key_value_prop(&mut self, prop: &KeyValueProp) {
        let key = key_name(&prop.key).unwrap_or_default();
        if let Some((alias, name)) = alias_in(key, &prop.value) {
            self.add(Target::Class(alias), EdgeKind::Alias, name.span());
        }
        if let ("xclass" | "model", Some(name)) = (key, as_string(&prop.value)) {
            self.add(Target::Class(name.to_owned()), EdgeKind::Alias, prop.value.span());
        }
        prop.visit_children_with(self);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match self.path(expr) {
            Some(path) => self.add(
                Target::Path(path.strip_prefix("window.").unwrap_or(&path).to_owned()),
                self.timing,
                expr.span(),
            ),
            None => expr.visit_children_with(self),
        }
    }

    fn visit_prop(&mut self, prop: &Prop) {
        match prop {
            Prop::Shorthand(name) => self.visit_expr(&name.clone().into()),
            _ => prop.visit_children_with(self),
        }
    }

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        let path = match target {
            SimpleAssignTarget::Ident(name) => self.path(&name.id.clone().into()),
            SimpleAssignTarget::Member(member) => member_path(member, self.session.unresolved),
            _ => None,
        };
        path.into_iter().for_each(|path| self.assigned(&path));
        target.visit_children_with(self);
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        self.path(&update.arg).into_iter().for_each(|path| self.assigned(&path));
        update.visit_children_with(self);
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        if let Some(name) = head.as_pat().and_then(|pat| pat.as_ident()) {
            self.scan.outline.assigns.extend(self.path(&name.id.clone().into()));
        }
        head.visit_children_with(self);
    }
}
