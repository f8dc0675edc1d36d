//! The classes that a file defines.

use std::collections::BTreeSet;

use swc_common::SyntaxContext;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::{ClassOutline, Export, Habits, Scan};
use crate::ast::*;
use crate::ext::{DIRECTIVES, Definition};
use crate::source::Session;
use crate::{Dialect, view};

pub fn collect(session: &Session, script: &Script, scan: &mut Scan) {
    let mut finder = Finder { unresolved: session.unresolved, scan, export: Export::None };
    for statement in &script.body {
        let is_top = Definition::of_statement(statement, session.unresolved).is_some_and(|each| each.body.is_some());
        finder.export = if is_top { Export::Named } else { Export::None };
        statement.visit_with(&mut finder);
    }
    let classes = &mut scan.outline.classes;
    for name in declared_in_comments(session) {
        if !classes.iter().any(|class| class.name == name) {
            classes.push(ClassOutline { name, export: Export::Named, is_dynamic: true, ..Default::default() });
        }
    }
    let mut exported = classes.iter_mut().filter(|class| class.export == Export::Named);
    if let (Some(only), None) = (exported.next(), exported.next()) {
        only.export = Export::Default;
    }
    if script.body.len() > 1 {
        scan.habits.values_mut().for_each(|habits| habits.can_fold = false);
    }
}

/// The names under a comment's `Classes:` heading, one a line.
pub fn declared_in_comments(session: &Session) -> Vec<String> {
    let (leading, trailing) = session.comments.borrow_all();
    let mut comments: Vec<_> = leading.values().chain(trailing.values()).flatten().collect();
    if !comments.iter().any(|comment| comment.text.contains("Classes:")) {
        return Vec::new();
    }
    comments.sort_by_key(|comment| comment.span.lo);
    let lines = comments.iter().flat_map(|comment| comment.text.lines());
    let (mut names, mut in_list) = (Vec::new(), false);
    for line in lines.map(|line| line.trim_matches(|c: char| c.is_whitespace() || c == '*')) {
        in_list = if in_list && line.contains('.') && line.split('.').all(is_identifier_name) {
            names.push(line.to_owned());
            true
        } else {
            line == "Classes:"
        };
    }
    names
}

pub fn describe_class(definition: &Definition) -> ClassOutline {
    let strings = |key: &str| definition.value(key).map(as_strings).unwrap_or_default().into_iter();
    let keys = |key: &str| {
        let props = definition.value(key).and_then(Expr::as_object).into_iter().flat_map(|object| &object.props);
        props.filter_map(prop_name)
    };
    let own = definition.body.into_iter().flat_map(|body| &body.props).filter_map(prop_name);
    let fields =
        definition.value("fields").and_then(Expr::as_array).into_iter().flat_map(|all| all.elems.iter().flatten());
    let field_name = |field: &ExprOrSpread| {
        as_string(&field.expr).or_else(|| as_string(value_of(field.expr.as_object()?, "name")?)).map(str::to_owned)
    };
    let xtypes = strings("xtype").map(|xtype| format!("widget.{xtype}"));
    ClassOutline {
        name: definition.name.unwrap_or_default().to_owned(),
        alternates: strings("alternateClassName").map(str::to_owned).collect(),
        aliases: xtypes.chain(strings("alias").map(str::to_owned)).collect(),
        parent: definition.class_name("extend"),
        mixins: definition.class_names("mixins"),
        overrides: definition.class_name("override"),
        singleton: definition.value("singleton").is_some_and(is_true),
        export: Export::None,
        is_dynamic: false,
        configs: ["config", "cachedConfig", "eventedConfig"].into_iter().flat_map(keys).map(str::to_owned).collect(),
        members: own.filter(|name| !DIRECTIVES.contains(name)).map(str::to_owned).collect(),
        fields: fields.filter_map(field_name).collect(),
    }
}

struct Finder<'a> {
    unresolved: SyntaxContext,
    scan: &'a mut Scan,
    /// How the next definition is exported.
    export: Export,
}

impl Visit for Finder<'_> {
    fn visit_call_expr(&mut self, call: &CallExpr) {
        let export = std::mem::take(&mut self.export);
        if let Some(definition) = Definition::of_call(call, self.unresolved) {
            self.add(&definition, if call.args.len() > 2 { Export::None } else { export });
        }
        call.visit_children_with(self);
    }
}

impl Finder<'_> {
    fn add(&mut self, definition: &Definition, export: Export) {
        let mut class = describe_class(definition);
        let outline = &mut self.scan.outline;
        let config = definition.value("config").and_then(Expr::as_object);
        if config
            .is_some_and(|config| ["items", "fields", "fullscreen"].iter().any(|key| value_of(config, key).is_some()))
        {
            outline.dialect = Some(Dialect::Touch);
        } else {
            let declares_content = definition.value("items").or(definition.value("fields")).is_some();
            outline.dialect = outline.dialect.or(declares_content.then_some(Dialect::Ext6));
        }
        if class.overrides.is_none() && !class.name.is_empty() {
            class.export = export;
        }
        let mut properties = Properties::default();
        definition.body.into_iter().for_each(|body| body.visit_with(&mut properties));
        let habits = Habits {
            properties: properties.names,
            needs_class: match export {
                Export::None => Some("it is defined inside a function".to_owned()),
                _ => view::why_class(definition, self.unresolved),
            },
            assigns: view::merged_assignments(definition, self.unresolved),
            objects: view::replaceable_objects(definition),
            can_fold: export != Export::None && definition.body.is_some_and(view::can_fold),
            controller: view::controller_name(definition),
        };
        self.scan.habits.insert(class.name.clone(), habits);
        outline.classes.retain(|known| known.name.is_empty() || known.name != class.name);
        outline.classes.push(class);
    }
}

/// Errs on the side of too many: it takes every `this` for the instance.
#[derive(Default)]
struct Properties {
    names: BTreeSet<String>,
    receiver: Receiver,
}

impl Visit for Properties {
    fn visit_function(&mut self, function: &Function) {
        self.receiver.aliases.extend(this_aliases(statements_of(function)));
        function.visit_children_with(self);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        if self.receiver.is(&member.obj) {
            self.names.extend(member_name(&member.prop).map(str::to_owned));
        }
        member.visit_children_with(self);
    }
}
