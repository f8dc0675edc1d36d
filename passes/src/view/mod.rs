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
mod locals;
mod methods;
mod own_members;
mod setup;

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

pub use eligibility::{calls_parent, can_fold, controller_name, why_class};

use crate::ast::*;
use crate::convert::{Context, class_reference, without_duplicates};
use crate::outline::{ClassOutline, Fact};
use crate::print::blank_line;
use bindings::Bindings;
use controller::Controller;
use elements::{Elements, Kind, Place};
use hoist::Hoisted;
use locals::Locals;
use own_members::OwnMembers;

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
    let (props, view) = (locals.declare("props", "Given"), locals.declare("view", "Ref"));
    let mut hoisted = Hoisted::default();
    let kind = root_kind(cx, outline, &body, &mut hoisted);
    let declaration = take_declaration(&mut body);

    let mut controller = controller_body.map(|body| Controller::new(cx, body, &view, &mut locals));
    let mut own = OwnMembers::take(cx, outline, &mut body, &view, &mut locals, &mut hoisted);
    let assigned: BTreeSet<String> = own.assembled.iter().filter_map(prop_name).map(str::to_owned).collect();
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
    let mut parent = string(outline.parent.as_deref().unwrap_or_default());
    parent.set_span(span);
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

fn take_attribute(element: &mut JSXElement, name: &str) -> Option<Expr> {
    let position = element.opening.attrs.iter().position(|attribute| attribute_name(attribute) == Some(name))?;
    match element.opening.attrs.remove(position) {
        JSXAttrOrSpread::JSXAttr(JSXAttr {
            value: Some(JSXAttrValue::JSXExprContainer(JSXExprContainer { expr: JSXExpr::Expr(value), .. })),
            ..
        }) => Some(*value),
        _ => None,
    }
}

/// An instance's config wins over the class body, and loses to what `initComponent` assigns.
fn spread_props(root: &mut JSXElement, props: &Ident, assigned: &BTreeSet<String>) {
    let attrs = &mut root.opening.attrs;
    let is_assigned =
        |attribute: &mut JSXAttrOrSpread| attribute_name(attribute).is_some_and(|name| assigned.contains(name));
    let after: Vec<_> = attrs.extract_if(.., is_assigned).collect();
    attrs.push(JSXAttrOrSpread::SpreadElement(SpreadElement { dot3_token: DUMMY_SP, expr: props.clone().into() }));
    attrs.extend(after);
}

/// Removes `reference="name"` where a ref now serves every use of it.
fn drop_spent_references(
    cx: &Context,
    root: &mut JSXElement,
    code: &[Stmt],
    refs: &BTreeMap<String, Ident>,
    own_paths: &[&str],
) {
    struct Spent<'a>(BTreeSet<&'a str>);
    impl VisitMut for Spent<'_> {
        fn visit_mut_jsx_opening_element(&mut self, element: &mut JSXOpeningElement) {
            let has_ref = element.attrs.iter().any(|attribute| attribute_name(attribute) == Some("ref"));
            element.attrs.retain(|attribute| {
                let value = attribute_text(attribute);
                !(has_ref
                    && attribute_name(attribute) == Some("reference")
                    && value.is_some_and(|name| self.0.contains(name)))
            });
        }
    }
    let mut without = root.clone();
    without.visit_mut_with(&mut Spent(refs.keys().map(String::as_str).collect()));
    let mut strings = Strings::of(code);
    without.visit_with(&mut strings);
    let is_spent = |name: &&str| {
        !strings.mentions(name)
            && !cx.program.holds(&Fact::ComputedLookup)
            && !cx.program.holds_outside(&Fact::LooksUp(name.to_string()), own_paths)
    };
    root.visit_mut_with(&mut Spent(refs.keys().map(String::as_str).filter(is_spent).collect()));
}

/// The strings and keys in some code that could name a method or a reference.
#[derive(Default)]
struct Strings(BTreeSet<String>);

impl Strings {
    fn of(node: &(impl VisitWith<Strings> + ?Sized)) -> Strings {
        let mut strings = Strings::default();
        node.visit_with(&mut strings);
        strings
    }

    /// Whether one is the name, or has it in a path or a binding.
    fn mentions(&self, name: &str) -> bool {
        let has_word = |text: &String| {
            text.contains(['{', '.']) && text.split(|c: char| !Ident::is_valid_continue(c)).any(|word| word == name)
        };
        self.0.contains(name) || self.0.iter().any(has_word)
    }
}

impl Visit for Strings {
    fn visit_str(&mut self, text: &Str) {
        self.0.insert(text.value.to_string_lossy().into_owned());
    }

    fn visit_tpl_element(&mut self, text: &TplElement) {
        self.0.insert(text.raw.to_string());
    }

    fn visit_jsx_attr_or_spread(&mut self, attribute: &JSXAttrOrSpread) {
        match attribute_name(attribute) {
            // These hold text, however much it looks like a name.
            Some("name" | "itemId" | "className" | "label" | "text") if attribute_text(attribute).is_some() => {}
            name => {
                self.0.extend(name.filter(|name| *name == "reference").map(str::to_owned));
                attribute.visit_children_with(self);
            }
        }
    }

    fn visit_prop_name(&mut self, key: &PropName) {
        self.0.extend(key_name(key).filter(|key| *key == "reference" || key.starts_with('{')).map(str::to_owned));
    }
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
