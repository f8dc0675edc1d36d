//! A declarative view becomes a function component.
//!
//! ```js
//! Ext.define('App.Main', { extend: 'Ext.Panel', title: 'Hi', items: [{ xtype: 'badge' }] })
//! // function Main(props) { return <Panel title="Hi" {...props}><Badge /></Panel> }
//! ```

mod bare;
mod bindings;
mod controller;
mod elements;
mod eligibility;
mod hoist;
mod listeners;
mod locals;
mod methods;
mod own_members;
mod place;
mod references;
mod root;
mod setup;
mod strings;

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{BytePos, DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;

pub use eligibility::{can_fold, controller_name, merged_assignments, replaceable_objects, why_class};

use crate::ast::*;
use crate::convert::{Context, class_reference};
use crate::outline::ClassOutline;
use crate::print::blank_line;
use bindings::Bindings;
use controller::Controller;
use elements::{Elements, Kind};
use hoist::Hoisted;
use locals::Locals;
use own_members::OwnMembers;
use place::Place;
use root::{drop_spent_references, spread_props, take_attribute};

/// `folded` is the controller class that moves into the view.
pub fn convert(
    cx: &Context,
    name: Ident,
    outline: &ClassOutline,
    mut body: ObjectLit,
    folded: Option<&str>,
    span: Span,
) -> Vec<Stmt> {
    body.props = without_duplicates(body.props);
    let controller_body = controller::take_body(cx, &mut body, folded);
    let mut locals = Locals::new([&body].into_iter().chain(&controller_body));
    let unique = references::unique_references([&body].into_iter().chain(&controller_body));
    let (props, view) = (locals.declare("props", "Given"), locals.declare("view", "Ref"));
    let mut hoisted = Hoisted::default();
    let kind = root_kind(cx, outline, &body, &mut hoisted);
    let declaration = take_declaration(&mut body);

    let mut controller = controller_body.map(|body| Controller::new(cx, body, &view, &mut locals));
    controller.iter_mut().for_each(|controller| controller.usage.lookups.retain(|name| unique.contains(name)));
    let mut own = OwnMembers::take(cx, outline, &mut body, &view, &mut locals, &mut hoisted);
    let assigned: BTreeSet<BytePos> = own.assembled.iter().map(Spanned::span_lo).collect();
    let mut bindings = Bindings::of(&body);
    body.props.append(&mut own.assembled);

    let mut elements = Elements {
        cx,
        locals: &mut locals,
        controller: controller.as_ref(),
        bindings: &mut bindings,
        references: BTreeMap::new(),
    };
    let place = Place { is_direct: true, is_root: true, ..Default::default() };
    let mut root = elements.element(&kind, body.props, &place, DUMMY_SP);
    let references = elements.references;

    let mut state: Vec<Stmt> = references
        .values()
        .map(|local| constant(local.clone(), call(react("useRef"), [null()]), DUMMY_SP).into())
        .collect();
    if let Some(model) = bindings.is_used().then(|| take_attribute(&mut root, "viewModel")).flatten() {
        state.push(bindings.declaration(&view, model));
    }
    let (mut closures, mut hooks) = own.declarations();
    if let Some(controller) = &mut controller {
        controller.scope.references = references.clone();
        let (refs, methods) = controller.declarations();
        state.extend(refs);
        closures.extend(methods);
    }

    let own_paths: Vec<&str> =
        [cx.path].into_iter().chain(folded.and_then(|class| cx.class(class)).map(|symbol| &*symbol.path)).collect();
    let mut code: Vec<Stmt> = [&state, &closures, &hooks].into_iter().flatten().cloned().collect();
    drop_spent_references(cx, &mut root, &code, &references, &own_paths);
    code.push(returning(Expr::JSXElement(Box::new(root.clone()))));
    hooks.extend(controller.and_then(|controller| controller.registration(cx, &code, &own_paths, &mut hoisted)));

    let needs_view = !hooks.is_empty() || Identifiers::of(&code).0.contains_key(&view.to_id());
    if needs_view {
        state.insert(0, constant(view.clone(), call(runtime("useView"), []), DUMMY_SP).into());
        root.opening.attrs.insert(0, jsx_attribute("viewRef", view.into(), DUMMY_SP));
    }
    if let Some(xtype) = outline.aliases.iter().find_map(|alias| alias.strip_prefix("widget.")) {
        root.opening.attrs.insert(0, jsx_attribute("xtype", string(xtype), DUMMY_SP));
    }
    spread_props(&mut root, &props, &assigned);

    let sections = [state].into_iter().chain(closures.into_iter().map(|closure| vec![closure]));
    let sections = sections.chain([hooks, vec![returning(Expr::JSXElement(Box::new(root)))]]);
    let stmts = sections.filter(|section| !section.is_empty()).collect::<Vec<_>>().join(&blank_line());
    let function = Function {
        span,
        params: vec![Pat::from(props).into()],
        body: Some(FunctionBody { span: DUMMY_SP, stmts }),
        ..Default::default()
    };
    let registration = [name.clone().into(), string(&outline.name)]
        .into_iter()
        .chain((!declaration.is_empty()).then(|| object(declaration)));
    let registration = statement(call(runtime("defineView"), registration), DUMMY_SP);
    hoisted
        .0
        .into_iter()
        .chain([FnDecl { ident: name, declare: false, function: Box::new(function) }.into(), registration])
        .collect()
}

fn root_kind(cx: &Context, outline: &ClassOutline, body: &ObjectLit, hoisted: &mut Hoisted) -> Kind {
    let span = value_of(body, "extend").map(Spanned::span).unwrap_or_default();
    let parent = placed(string(outline.parent.as_deref().unwrap_or_default()), span);
    let tag = match class_reference(cx, parent) {
        Expr::Ident(tag) => tag,
        late => {
            let tag = cx.bindings.borrow_mut().fresh("Parent");
            hoisted.0.push(constant(tag.clone(), late, DUMMY_SP).into());
            tag
        }
    };
    Kind { tag, class: outline.parent.clone() }
}

/// Removes what describes the class, and returns the part that `defineView` takes.
fn take_declaration(body: &mut ObjectLit) -> Vec<PropOrSpread> {
    body.props.retain(|prop| !matches!(prop_name(prop), Some("extend" | "requires" | "uses")));
    let names =
        body.props.extract_if(.., |prop| matches!(prop_name(prop), Some("alias" | "alternateClassName" | "xtype")));
    names.filter_map(|prop| Some(property(prop_name(&prop)?, prop_value(&prop)?.clone()))).collect()
}

fn hook(name: &str, view: &Ident, args: impl IntoIterator<Item = Expr>) -> Expr {
    call(runtime(name), [view.clone().into()].into_iter().chain(args))
}

/// `name: local`, as a shorthand where it can be.
fn entry(name: &str, local: &Ident) -> PropOrSpread {
    if local.sym == *name {
        PropOrSpread::Prop(Box::new(Prop::Shorthand(local.clone())))
    } else {
        property(name, local.clone().into())
    }
}
