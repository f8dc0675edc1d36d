//! Finds the templates in a script, and puts their compiled form in their place.

use std::collections::BTreeSet;

use swc_common::util::take::Take;
use swc_common::{BytePos, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::compile::{Form, compile, resolve};
use super::pieces::Pieces;
use super::reads::{Reads, rendered_key};
use super::{TemplateHost, code};
use crate::ast::{
    argument, array, arrow_to, as_string, callee_path, global_path, ident, object, prop_name, prop_value_mut, property,
    runtime, value_of,
};

/// The keys whose values, within a component's config, are configs of components or of their parts.
const NESTED_CONFIGS: [&str; 11] = [
    "columns",
    "config",
    "defaults",
    "dockedItems",
    "features",
    "itemConfig",
    "items",
    "listConfig",
    "plugins",
    "tbar",
    "viewConfig",
];

/// The member through which an interpreted template reaches variables.
const OUTER: &str = "$outer";

/// Takes a resolved script whose `Ext` references are not converted yet.
pub fn compile_templates(script: &mut Script, host: &mut dyn TemplateHost) {
    let reads = Reads::of(script);
    script.visit_mut_with(&mut Finder { host, reads });
}

struct Finder<'a> {
    host: &'a mut dyn TemplateHost,
    reads: Reads,
}

impl Finder<'_> {
    /// For an expression that creates a template: whether it is an XTemplate, its arguments, and where the pieces start.
    fn construction<'e>(&self, expr: &'e mut Expr) -> Option<(bool, &'e mut Vec<ExprOrSpread>, usize)> {
        let unresolved = self.host.unresolved();
        let (class, arguments, first) = match expr {
            Expr::New(new) => (global_path(&new.callee, unresolved)?, new.args.as_mut()?, 0),
            Expr::Call(call) if callee_path(call, unresolved)? == "Ext.create" => {
                let class = &call.args.first()?.expr;
                (as_string(class).map(str::to_owned).or_else(|| global_path(class, unresolved))?, &mut call.args, 1)
            }
            _ => return None,
        };
        matches!(class.as_str(), "Ext.XTemplate" | "Ext.Template").then_some((
            class == "Ext.XTemplate",
            arguments,
            first,
        ))
    }

    /// `new XTemplate(function, members)`
    fn compiled(&mut self, pieces: &Pieces, form: Form, span: Span) -> Option<Expr> {
        // With `compiled`, a plain template leaves `null` blank.
        let has_other_blanks = form == Form::Plain && pieces.has_member("compiled");
        if pieces.has_unknown || pieces.text.is_empty() || self.reads.has_source_read || has_other_blanks {
            return None;
        }
        let mut compiled = compile(&pieces.text, form, &|name| self.host.is_global(name))?;
        compiled.raw.iter().for_each(|field| self.host.raw_html(span, field));
        resolve(&mut compiled.function, self.host.unresolved(), within(span));
        let mut class = Expr::from(runtime(if form == Form::Plain { "Template" } else { "XTemplate" }));
        resolve(&mut class, self.host.unresolved(), within(span));
        let arguments = std::iter::once(compiled.function).chain(pieces.members.iter().copied().cloned());
        Some(
            NewExpr {
                span,
                callee: Box::new(class),
                args: Some(arguments.map(argument).collect()),
                ..Default::default()
            }
            .into(),
        )
    }

    /// `{ $outer: () => ({ limit }) }`, which hands an interpreted template the globals that modules no longer share.
    fn outer_variables(&self, pieces: &Pieces, span: Span) -> Option<Expr> {
        let sections = ["{[", "{%", "<tpl "]
            .into_iter()
            .zip(["]}", "%}", ">"])
            .flat_map(|(open, close)| pieces.text.split(open).skip(1).filter_map(move |rest| rest.split(close).next()));
        let names: BTreeSet<_> =
            sections.flat_map(code::words).filter(|word| *word != "Ext" && self.host.is_global(word)).collect();
        let variables = names.iter().map(|name| PropOrSpread::Prop(Box::new(Prop::Shorthand(ident(name)))));
        let mut members = object(vec![property(OUTER, arrow_to(Vec::new(), object(variables.collect())))]);
        resolve(&mut members, self.host.unresolved(), within(span));
        (!names.is_empty() && !pieces.has_member(OUTER)).then_some(members)
    }

    /// Returns whether `expr` creates a template.
    fn convert_construction(&mut self, expr: &mut Expr, form: Form) -> bool {
        let span = expr.span();
        let Some((is_extended, arguments, first)) = self.construction(expr) else { return false };
        arguments.visit_mut_with(self);
        let mut pieces = Pieces::default();
        pieces.add_all(arguments[first..].iter(), arguments.len() == first + 1);
        if let Some(compiled) = self.compiled(&pieces, if is_extended { form } else { Form::Plain }, span) {
            *expr = compiled;
        } else if let Some(members) = self.outer_variables(&pieces, span).filter(|_| is_extended) {
            arguments.push(argument(members));
        }
        true
    }

    fn convert_config(&mut self, key: &str, value: &mut Expr) {
        let is_read_as_text = self.reads.as_text.contains(key) || self.host.is_read_as_text(key);
        let form = if is_read_as_text || self.reads.applied.contains(key) { Form::String } else { Form::Jsx };
        if self.convert_construction(value, form) || is_read_as_text {
            return;
        }
        let span = value.span();
        let mut pieces = Pieces::default();
        pieces.add(value, true);
        if let Some(compiled) = self.compiled(&pieces, form, span) {
            *value = compiled;
        } else if let Some(members) = self.outer_variables(&pieces, span) {
            match value {
                Expr::Array(list) => list.elems.push(Some(argument(members))),
                _ => *value = array([value.take(), members]),
            }
        }
    }

    /// Converts the templates in what is known to be a component's config, or a list of them.
    fn convert_configs(&mut self, value: &mut Expr) {
        match value {
            Expr::Array(list) => list.elems.iter_mut().flatten().for_each(|item| self.convert_configs(&mut item.expr)),
            // One with an xtype is met by the walk itself.
            Expr::Object(config) if value_of(config, "xtype").is_none() => self.convert_properties(config),
            _ => {}
        }
    }

    fn convert_properties(&mut self, config: &mut ObjectLit) {
        for prop in &mut config.props {
            let name = prop_name(prop).unwrap_or_default();
            let (key, is_nested) = (rendered_key(name), NESTED_CONFIGS.contains(&name));
            match (prop_value_mut(prop), key) {
                (Some(value), Some(key)) => self.convert_config(key, value),
                (Some(value), None) if is_nested => self.convert_configs(value),
                _ => {}
            }
        }
    }

    fn takes_configs(&self, expr: &Expr) -> bool {
        let unresolved = self.host.unresolved();
        match expr {
            Expr::New(new) => global_path(&new.callee, unresolved).is_some_and(|class| is_component_class(&class)),
            Expr::Call(call) => match (callee_path(call, unresolved).as_deref(), call.args.first()) {
                (Some("Ext.define" | "Ext.widget"), _) => true,
                (Some("Ext.create"), Some(class)) => as_string(&class.expr).is_some_and(is_component_class),
                (Some("Ext.apply" | "Ext.applyIf"), Some(target)) => {
                    target.expr.is_this() || target.expr.is_ident_ref_to("me")
                }
                _ => false,
            },
            _ => false,
        }
    }
}

/// A model's values may be called `tpl` too.
fn is_component_class(name: &str) -> bool {
    (name.starts_with("Ext.") && !name.starts_with("Ext.data.")) || name.contains(".view.")
}

/// A position within the first token of `span`, on which no comment hangs.
fn within(span: Span) -> Span {
    if span.is_dummy() { span } else { Span::new(span.lo + BytePos(1), span.lo + BytePos(1)) }
}

impl VisitMut for Finder<'_> {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        if self.convert_construction(expr, Form::String) {
            return;
        }
        let takes_configs = self.takes_configs(expr);
        match expr {
            Expr::Object(config) if value_of(config, "xtype").is_some() => self.convert_properties(config),
            Expr::New(NewExpr { args: Some(args), .. }) | Expr::Call(CallExpr { args, .. }) if takes_configs => {
                args.iter_mut().for_each(|config| self.convert_configs(&mut config.expr));
            }
            _ => {}
        }
        expr.visit_mut_children_with(self);
    }
}
