//! Finds the [`Fact`]s of a file, and its strings that could name a class.

use swc_common::SyntaxContext;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::{Fact, MERGED_CONFIGS, Scan};
use crate::ast::*;
use crate::ext::{Creation, Definition, type_in};
use crate::source::Session;

const TAKE_A_SELECTOR: &[&str] = &["child", "down", "findByType", "findParentByType", "is", "isXType", "query", "up"];

const WALK_CHILDREN: &[&str] = &[
    "cascade",
    "findBy",
    "getActiveItem",
    "getComponent",
    "getInnerItems",
    "getItems",
    "getRefItems",
    "innerItems",
    "items",
    "nextNode",
    "nextSibling",
    "previousNode",
    "previousSibling",
    "queryBy",
    "setActiveItem",
];

const READ_A_FORM: &[&str] = &[
    "getFields",
    "getForm",
    "getValues",
    "isDirty",
    "isValid",
    "loadRecord",
    "reset",
    "setRecord",
    "setValues",
    "submit",
    "updateRecord",
    "validate",
];

pub fn collect(session: &Session, script: &mut Script, scan: &mut Scan) {
    crate::convert::prepare_for_outline(session, script, &mut scan.facts);
    script.visit_with(&mut Collector { unresolved: session.unresolved, scan });
}

fn is_text(expr: &Expr) -> bool {
    match expr {
        Expr::Bin(BinExpr { op: BinaryOp::Add, left, right, .. }) => is_text(left) || is_text(right),
        _ => matches!(expr, Expr::Lit(Lit::Str(_)) | Expr::Tpl(_)),
    }
}

fn is_window(path: Option<&str>) -> bool {
    matches!(path, Some("window" | "globalThis" | "top" | "parent" | "Ext.global"))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || matches!(c, '_' | '$' | '-'))).filter(|word| !word.is_empty())
}

/// The words from the first event attribute or `javascript:` link on, any of which may name a global.
pub fn names_in_markup(html: &str) -> impl Iterator<Item = &str> {
    let is_event = |at: &usize| {
        let name = html[*at..].split('=').next().unwrap_or_default();
        name.len() > 4 && name.len() < html.len() - at && name.bytes().all(|byte| byte.is_ascii_alphabetic())
    };
    let starts_word = |at: &usize| *at == 0 || html.as_bytes()[at - 1].is_ascii_whitespace();
    let event = html.match_indices("on").map(|(at, _)| at).filter(starts_word).find(is_event);
    words(&html[event.into_iter().chain(html.find("javascript:")).min().unwrap_or(html.len())..])
}

struct Collector<'a> {
    unresolved: SyntaxContext,
    scan: &'a mut Scan,
}

impl Collector<'_> {
    fn add(&mut self, fact: Fact) {
        self.scan.facts.insert(fact);
    }

    fn add_each<'a>(&mut self, fact: fn(String) -> Fact, names: impl IntoIterator<Item = &'a str>) {
        self.scan.facts.extend(names.into_iter().map(|name| fact(name.to_owned())));
    }

    fn add_selector(&mut self, selector: Option<&str>) {
        let Some(selector) = selector else { return self.add(Fact::WalksChildren) };
        // A part that starts with anything but an xtype or an id can match any component.
        if selector.split([' ', ',', '>']).any(|part| part.starts_with(['*', '[', ':', '{'])) {
            self.add(Fact::WalksChildren);
        }
        self.add_each(Fact::Selects, words(selector));
    }

    fn add_given(&mut self, class: &str, config: &ObjectLit) {
        let is_object = |prop| prop_value(prop).is_some_and(Expr::is_object);
        let may_merge =
            named_props(&config.props).filter(|(key, prop)| MERGED_CONFIGS.contains(key) || is_object(prop));
        for (config, _) in may_merge {
            self.add(Fact::Gives { class: class.to_owned(), config: config.to_owned() });
        }
    }

    /// Code that a string holds runs as a script, and sees only the global object.
    fn add_code(&mut self, code: Option<&Expr>) {
        match code.map(as_string) {
            Some(Some(text)) => self.add_each(Fact::OnWindow, words(text)),
            Some(None) => self.add(Fact::ComputedGlobal),
            None => {}
        }
    }

    fn visit_global_call(&mut self, callee: &str, call: &CallExpr) {
        let first = argument_at(&call.args, 0);
        let callee = callee.strip_prefix("window.").unwrap_or(callee);
        let is_computed = first.is_some_and(|name| as_string(name).is_none() && !name.is_object() && !name.is_array());
        let takes_name = matches!(callee, "Ext.create" | "Ext.createByAlias" | "Ext.require" | "Ext.syncRequire");
        match callee {
            _ if is_computed && (takes_name || callee.starts_with("Ext.ClassManager.get")) => {
                self.add(Fact::ComputedClass)
            }
            "Ext.widget" | "Ext.createWidget" if is_computed => self.add(Fact::ComputedXtype),
            "eval" | "execScript" => self.add(Fact::ComputedGlobal),
            "Function" => self.add_code(call.args.last().map(|body| &*body.expr)),
            "setTimeout" | "setInterval" => self.add_code(first.filter(|code| is_text(code))),
            "Ext.override" => self.add(Fact::PatchesFramework),
            "Ext.ClassManager.get" | "Ext.ClassManager.getByAlias" => {
                self.add_each(Fact::Inspects, first.and_then(as_string))
            }
            _ => {}
        }
    }

    fn visit_config(&mut self, key: &str, value: &Expr) {
        let text = as_string(value);
        let keys = value.as_object().into_iter().flat_map(|all| &all.props).map(prop_name);
        match key {
            "xtype" | "defaultType" if text.is_none() && !value.is_array() => self.add(Fact::ComputedXtype),
            "xclass" if text.is_none() => self.add(Fact::ComputedClass),
            "controller" => {
                let name = type_in(value).and_then(as_string);
                let is_repeat = |name: &&str| !self.scan.facts.insert(Fact::NamesController(name.to_string()));
                let repeated = name.filter(is_repeat);
                self.add_each(Fact::NamesControllerTwice, repeated);
            }
            "control" | "component" => keys.for_each(|selector| self.add_selector(selector)),
            "selector" | "delegate" | "defaultFocus" if text.is_some() => self.add_selector(text),
            "refs" => as_strings(value).into_iter().for_each(|selector| self.add_selector(Some(selector))),
            "defaultButton" => self.add_each(Fact::LooksUp, text),
            "plugins" => self.scan.mentions.extend(keys.flatten().map(str::to_owned)),
            "listeners" | "handlers" => self.add_each(Fact::NamesHandler, as_strings(value)),
            _ if key == "fn" || key.ends_with("andler") || key.ends_with("enderer") => {
                self.add_each(Fact::NamesHandler, text)
            }
            _ => {}
        }
    }

    /// Walks an expression whose value is only tested, which reveals nothing about an xtype.
    fn visit_test(&mut self, test: &Expr) {
        match test {
            Expr::Member(member) if member.prop.is_ident_with("xtype") => member.obj.visit_with(self),
            _ => test.visit_with(self),
        }
    }
}

impl Visit for Collector<'_> {
    fn visit_call_expr(&mut self, call: &CallExpr) {
        let first = argument_at(&call.args, 0);
        if let Some(body) = Definition::of_call(call, self.unresolved).and_then(|definition| definition.body) {
            // The body's methods belong to a class, and its own names are no mentions.
            let props = body
                .props
                .iter()
                .filter(|prop| !matches!(prop_name(prop), Some("xtype" | "alias" | "alternateClassName")));
            return props.for_each(|prop| prop.visit_with(self));
        }
        let callee = callee_path(call, self.unresolved);
        if let Some(callee) = &callee {
            self.visit_global_call(callee, call);
        }
        let text = first.and_then(as_string);
        match method_call(call).map(|(_, name)| name) {
            Some("up") if first.is_none() => {}
            Some(name) if TAKE_A_SELECTOR.contains(&name) => self.add_selector(text),
            Some("next" | "prev") => self.add(Fact::WalksChildren),
            Some("control") => first.into_iter().for_each(|selectors| self.visit_config("control", selectors)),
            Some("lookup" | "lookupReference") if !callee.as_ref().is_some_and(|callee| callee.starts_with("Ext.")) => {
                self.add(text.map_or(Fact::ComputedLookup, |name| Fact::LooksUp(name.to_owned())));
            }
            Some("get") => self.add_each(Fact::LooksUp, text.filter(|path| path.contains('.')).map(root_of)),
            // A formula reads through a function that it is given.
            None if callee.is_none() => self.add_each(Fact::LooksUp, text.map(root_of)),
            Some("getController") if first.is_some() && text.is_none() => self.add(Fact::ComputedClass),
            _ => {}
        }
        call.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        // `var App = App || {}` expects that the page may have defined it.
        let name = declarator.name.as_ident().filter(|name| name.ctxt == self.unresolved);
        let fallback = declarator.init.as_ref().and_then(|init| init.as_bin());
        let reads_itself =
            |name: &&BindingIdent| fallback.is_some_and(|either| either.left.is_ident_ref_to(&*name.sym));
        self.add_each(Fact::OnWindow, name.filter(reads_itself).map(|name| &*name.sym));
        declarator.visit_children_with(self);
    }

    fn visit_new_expr(&mut self, new: &NewExpr) {
        match global_path(&new.callee, self.unresolved).as_deref() {
            Some("Function") => self.add_code(new.args.iter().flatten().last().map(|body| &*body.expr)),
            Some(_) => {}
            None => new.callee.visit_with(self),
        }
        new.args.visit_with(self);
    }

    fn visit_object_lit(&mut self, object: &ObjectLit) {
        let methods = object
            .props
            .iter()
            .filter(|prop| prop_function(prop).is_some() || prop_value(prop).is_some_and(Expr::is_arrow));
        self.add_each(Fact::InstanceMethod, methods.filter_map(prop_name));
        if let Some(xtype) = value_of(object, "xtype").and_then(as_string) {
            self.add_given(&format!("widget.{xtype}"), object);
        }
        object.visit_children_with(self);
    }

    fn visit_prop(&mut self, prop: &Prop) {
        match prop {
            Prop::Shorthand(name) => self.visit_config(&name.sym, &name.clone().into()),
            Prop::KeyValue(entry) => self.visit_config(key_name(&entry.key).unwrap_or_default(), &entry.value),
            _ => {}
        }
        prop.visit_children_with(self);
    }

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        let target = assigned_member(assignment);
        let named = target.and_then(|member| Some((member, member_name(&member.prop)?)));
        let may_be_function =
            !matches!(*assignment.right, Expr::Lit(_) | Expr::Array(_) | Expr::Object(_) | Expr::Tpl(_));
        self.add_each(Fact::Replaces, named.map(|(_, name)| name).filter(|_| may_be_function));
        match named {
            Some((member, key @ ("xtype" | "items" | "html"))) => {
                self.visit_config(key, &assignment.right);
                member.obj.visit_with(self);
                assignment.right.visit_with(self);
            }
            _ => assignment.visit_children_with(self),
        }
    }

    fn visit_expr(&mut self, expr: &Expr) {
        if let Some(Creation { class, config: Some(Expr::Object(config)) }) = Creation::of(expr, self.unresolved) {
            self.add_given(&class, config);
        }
        // The database keeps those that turn out to name a class.
        self.scan.facts.extend(global_path(expr, self.unresolved).map(Fact::Inspects));
        expr.visit_children_with(self);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        let owner = global_path(&member.obj, self.unresolved);
        let is_window = is_window(owner.as_deref());
        match member_name(&member.prop) {
            Some(name) if is_window => self.add(Fact::OnWindow(name.to_owned())),
            Some("xtype") if !member.obj.is_this() && !member.obj.is_ident_ref_to("me") => self.add(Fact::ReadsXtype),
            Some("html" | "getHtml" | "_html") => self.add(Fact::ReadsHtml),
            Some("controller" | "getController" | "lookupController") => self.add(Fact::ReachesController),
            Some("getReferences" | "refs") => self.add(Fact::ComputedLookup),
            Some(name) if READ_A_FORM.contains(&name) => self.add(Fact::ReadsForm),
            Some(name) if WALK_CHILDREN.contains(&name) => self.add(Fact::WalksChildren),
            None if is_window => self.add(Fact::ComputedGlobal),
            // `App.view[name]`
            None if owner.is_some_and(|owner| owner.starts_with(char::is_uppercase) && owner.contains('.')) => {
                self.add(Fact::ComputedClass)
            }
            _ => {}
        }
        member.visit_children_with(self);
    }

    fn visit_bin_expr(&mut self, binary: &BinExpr) {
        use BinaryOp::*;
        if binary.op == In && is_window(global_path(&binary.right, self.unresolved).as_deref()) {
            self.add(as_string(&binary.left).map_or(Fact::ComputedGlobal, |name| Fact::OnWindow(name.to_owned())));
        }
        let sides = [(&binary.left, &binary.right), (&binary.right, &binary.left)];
        let reads_xtype = |side: &Expr| side.as_member().is_some_and(|member| member.prop.is_ident_with("xtype"));
        let compared =
            sides.iter().find_map(|(side, other)| Some((side, as_string(other).filter(|_| reads_xtype(side))?)));
        match compared.filter(|_| matches!(binary.op, EqEq | EqEqEq | NotEq | NotEqEq)) {
            Some((side, xtype)) => {
                self.add(Fact::ComparesXtype(xtype.to_owned()));
                self.visit_test(side);
            }
            None => binary.visit_children_with(self),
        }
    }

    fn visit_unary_expr(&mut self, unary: &UnaryExpr) {
        if unary.op == UnaryOp::Bang { self.visit_test(&unary.arg) } else { unary.visit_children_with(self) }
    }

    fn visit_tpl_element(&mut self, element: &TplElement) {
        self.visit_str(&str_lit(&element.raw));
    }

    fn visit_str(&mut self, literal: &Str) {
        let Some(text) = literal.value.as_str() else { return };
        if text == "xtype" {
            self.add(Fact::ReadsXtype);
        }
        if (1..=120).contains(&text.len()) && text.chars().all(|c| c.is_alphanumeric() || "._-$".contains(c)) {
            self.scan.mentions.insert(text.to_owned());
        }
        if text.starts_with("on") && text[2..].starts_with(char::is_uppercase) && is_identifier_name(text) {
            self.add(Fact::NamesHandler(text.to_owned()));
        }
        for binding in text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0)) {
            self.add_each(Fact::LooksUp, words(binding));
            // A formatter, as in `{price:this.money}`.
            self.add_each(Fact::NamesHandler, binding.split("this.").skip(1).filter_map(|rest| words(rest).next()));
        }
        self.add_each(Fact::OnWindow, names_in_markup(text));
    }
}
