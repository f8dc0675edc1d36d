//! The body of a definition becomes an ES class, or the arguments of `override`.
//!
//! ```js
//! Ext.define('App.Cart', { extend: 'App.List', limit: 5, constructor: function () {} })
//! // class Cart extends List { static { define(this, 'App.Cart', { values: { limit: 5 } }) } construct() {} }
//! ```

use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;

use super::parents::{Owner, convert_members};
use super::{Context, accessors};
use crate::Code;
use crate::ast::*;
use crate::ext::class_name_in;
use crate::outline::ClassOutline;
use crate::program::{Link, Name};

/// A class that a directive names.
pub fn class_reference(cx: &Context, value: Expr) -> Expr {
    match as_string(&value) {
        Some(name) => cx.class_expr(name, value.span()),
        None if cx.global_path(&value).is_some() => value,
        // A variable may hold a class or its name.
        None => call(runtime("requireClass"), [value]),
    }
}

fn parent_reference(cx: &Context, value: Expr, outline: &ClassOutline) -> Expr {
    let name = class_name_in(&value, cx.session.unresolved).unwrap_or_default();
    if name == outline.name && !name.is_empty() {
        // A class may take over the name of the framework class that it extends.
        return runtime(cx.library.export_of(&name).unwrap_or("Base")).into();
    }

    let is_missing = || as_string(&value).is_some() && matches!(cx.program.name(&name), Name::Unknown);
    if cx.is_class(&name) || is_missing() {
        let is_view = outline.aliases.iter().any(|alias| alias.starts_with("widget."));
        cx.class_expr_of_kind(&name, is_view, value.span())
    } else {
        call(runtime("asClass"), [class_reference(cx, value)])
    }
}

fn mixin_references(cx: &Context, prop: &mut PropOrSpread) {
    let entries: Vec<&mut Expr> = match prop_value_mut(prop) {
        Some(Expr::Array(list)) => list.elems.iter_mut().flatten().map(|element| &mut *element.expr).collect(),
        Some(Expr::Object(map)) => map.props.iter_mut().filter_map(prop_value_mut).collect(),
        Some(single) => {
            *single = array([class_reference(cx, single.take())]);
            return;
        }
        None => return,
    };
    entries.into_iter().for_each(|entry| *entry = class_reference(cx, entry.take()));
}

pub fn build_override(cx: &Context, mut body: ObjectLit, outline: &ClassOutline) -> Expr {
    let target = class_reference(cx, value_of(&body, "override").cloned().unwrap_or_default());
    if let Some(versions) = value_of(&body, "compatibility").filter(|versions| !is_true(versions)) {
        let message = "this override is meant for some versions of Ext only, and now always applies".to_owned();
        cx.report(Code::GapConfig, versions.span(), "compatibility", message);
    }
    body.props.retain(|prop| !matches!(prop_name(prop), Some("override" | "requires" | "uses" | "compatibility")));
    let is_declaration = |prop: &PropOrSpread| {
        matches!(prop_name(prop), Some("mixins" | "config" | "cachedConfig" | "eventedConfig" | "platformConfig"))
    };
    let (mut declaration, mut props): (Vec<_>, Vec<_>) = body.props.into_iter().partition(is_declaration);
    declaration.iter_mut().filter(|prop| prop_name(prop) == Some("mixins")).for_each(|prop| mixin_references(cx, prop));
    convert_members(cx, &Owner::patch(cx, outline.overrides.as_deref(), target.clone()), &mut props);
    let declaration = (!declaration.is_empty()).then(|| object(declaration));
    call(runtime("override"), [target, ObjectLit { span: body.span, props }.into()].into_iter().chain(declaration))
}

/// A class body, sorted by where each part goes.
#[derive(Default)]
struct Parts {
    parent: Option<Expr>,
    declaration: Vec<PropOrSpread>,
    values: Vec<PropOrSpread>,
    inheritable: Vec<Expr>,
    statics: Vec<ClassMember>,
    methods: Vec<ClassMember>,
}

pub fn build_class(cx: &Context, invocation: &mut CallExpr, outline: &ClassOutline, name: &Ident) -> Class {
    let mut props =
        without_duplicates(invocation.args[1].expr.take().object().map(|body| body.props).unwrap_or_default());
    convert_members(cx, &Owner::class(cx, outline, name.clone()), &mut props);
    let mut parts = Parts::default();
    for prop in props {
        parts.add(cx, prop, outline);
    }
    let Parts { parent, mut declaration, values, inheritable, statics, mut methods } = parts;
    let without_accessor = accessors::convert(cx, outline, &mut methods);

    let lists = [("withoutAccessor", without_accessor), ("inheritableStatics", inheritable)];
    declaration
        .extend(lists.into_iter().filter(|(_, list)| !list.is_empty()).map(|(key, list)| property(key, array(list))));
    declaration.extend((!values.is_empty()).then(|| property("values", object(values))));
    let arguments = [this(), *invocation.args[0].expr.take()].into_iter();
    let define = call(runtime("define"), arguments.chain((!declaration.is_empty()).then(|| object(declaration))));
    let body = BlockStmt { stmts: vec![statement(define, DUMMY_SP)], ..Default::default() };
    Class {
        body: [StaticBlock { span: DUMMY_SP, body }.into()].into_iter().chain(statics).chain(methods).collect(),
        super_class: Some(Box::new(parent.unwrap_or_else(|| runtime("Base").into()))),
        ..Default::default()
    }
}

impl Parts {
    fn add(&mut self, cx: &Context, mut prop: PropOrSpread, outline: &ClassOutline) {
        let name = prop_name(&prop).unwrap_or_default().to_owned();
        let nested =
            |prop: &mut PropOrSpread| Some(without_duplicates(prop_value_mut(prop)?.as_mut_object()?.props.take()));
        match &*name {
            "requires" | "uses" | "singleton" => {}
            "extend" => {
                self.parent = prop_value_mut(&mut prop).map(|parent| parent_reference(cx, parent.take(), outline))
            }
            "xtype" => self.declaration.extend(prop_value_mut(&mut prop).map(|xtype| property("xtype", xtype.take()))),
            "mixins" => {
                mixin_references(cx, &mut prop);
                self.declaration.push(prop);
            }
            "alias" | "alternateClassName" | "config" | "cachedConfig" | "eventedConfig" | "platformConfig" => {
                self.declaration.push(prop);
            }
            // A `privates` that is still here is no object literal.
            "privates" | "statics" | "inheritableStatics" => match nested(&mut prop) {
                Some(members) => members.into_iter().for_each(|member| self.add_static(cx, &name, member)),
                None => {
                    cx.report(Code::GapSyntax, prop.span(), &name, format!("`{name}` is computed, and is left out"))
                }
            },
            _ => match into_method(prop, false) {
                Ok(method) => self.methods.push(method),
                Err(mut value) => {
                    import_model(cx, &mut value, outline);
                    self.values.push(value);
                }
            },
        }
    }

    fn add_static(&mut self, cx: &Context, block: &str, mut prop: PropOrSpread) {
        if block == "inheritableStatics" {
            self.inheritable.extend(prop_name(&prop).map(string));
        }
        prop.as_mut_prop().into_iter().for_each(|prop| expand_shorthand(prop));
        match into_method(prop, true).map_err(|value| (value.span(), value.prop().and_then(|prop| prop.key_value()))) {
            Ok(method) => self.statics.push(method),
            Err((span, Some(KeyValueProp { key, value }))) => {
                self.statics
                    .push(ClassProp { span, key, value: Some(value), is_static: true, ..Default::default() }.into());
            }
            Err((span, None)) => cx.report(Code::GapSyntax, span, block, format!("a spread in `{block}` is left out")),
        }
    }
}

/// A store's `model: 'App.User'` becomes the class.
fn import_model(cx: &Context, prop: &mut PropOrSpread, outline: &ClassOutline) -> Option<()> {
    let symbol = cx.class(as_string(prop_value(prop).filter(|_| prop_name(prop) == Some("model"))?)?)?;
    let is_store = cx
        .library
        .framework
        .lineage(&cx.heritage(&outline.name).base)
        .any(|class| class.name == "Ext.data.AbstractStore");
    if is_store && cx.link(symbol) == Link::Direct {
        *prop_value_mut(prop)? = cx.imported(symbol)?.into();
    }
    Some(())
}

fn into_method(prop: PropOrSpread, is_static: bool) -> Result<ClassMember, PropOrSpread> {
    let PropOrSpread::Prop(inner) = prop else { return Err(prop) };
    let (key, function, kind) = match *inner {
        Prop::Method(MethodProp { key, function }) => (key, function, MethodKind::Method),
        Prop::Getter(GetterProp { key, function, .. }) => (key, function, MethodKind::Getter),
        Prop::Setter(SetterProp { key, function, .. }) => (key, function, MethodKind::Setter),
        other => return Err(PropOrSpread::Prop(Box::new(other))),
    };
    let span =
        if key.span().is_dummy() { function.span } else { key.span().with_hi(function.span.hi.max(key.span_hi())) };
    Ok(ClassMethod { span, key, function, kind, is_static, ..Default::default() }.into())
}
