//! Members become methods, and their calls to a parent become `super` calls.
//!
//! ```js
//! this.callParent([a, b])                  // super.save(a, b)
//! A.superclass.constructor.call(this, c)   // super.construct(c)
//! ```

use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::Context;
use crate::Code;
use crate::ast::*;
use crate::ext::{calls_parent, is_parent_call};
use crate::outline::ClassOutline;
use crate::program::Heritage;

/// The class or patch that methods belong to.
pub struct Owner {
    name: Option<String>,
    /// The class, or the target of the patch.
    class: Expr,
    is_patch: bool,
    /// What `super` has, where that is known.
    inherited: Option<Heritage>,
}

impl Owner {
    pub fn class(cx: &Context, outline: &ClassOutline, class: Ident) -> Owner {
        let mut inherited = cx.heritage(outline.parent.as_deref().unwrap_or("Ext.Base")).into_owned();
        // A class's own accessor calls the generated one as its parent.
        inherited.configs.extend(outline.configs.iter().cloned());
        Owner { name: Some(outline.name.clone()), class: class.into(), is_patch: false, inherited: Some(inherited) }
    }

    pub fn patch(cx: &Context, name: Option<&str>, target: Expr) -> Owner {
        Owner { name: None, class: target, is_patch: true, inherited: name.map(|name| cx.heritage(name).into_owned()) }
    }
}

pub fn convert_members(cx: &Context, owner: &Owner, props: &mut [PropOrSpread]) {
    convert_block(cx, owner, props, false);
}

fn convert_block(cx: &Context, owner: &Owner, props: &mut [PropOrSpread], is_static: bool) {
    for prop in props {
        let name = prop_name(prop).unwrap_or_default().to_owned();
        if let ("privates" | "statics" | "inheritableStatics", Some(Expr::Object(block))) =
            (&*name, prop_value_mut(prop))
        {
            convert_block(cx, owner, &mut block.props, is_static || name != "privates");
            continue;
        }
        let Some(prop) = prop.as_mut_prop() else { continue };
        make_method(prop);
        let is_constructor = name == "constructor" && !is_static;
        let name = if is_constructor { "construct" } else { &name };
        match &mut **prop {
            Prop::Method(MethodProp { key: method_key, function }) => {
                if is_constructor {
                    *method_key = key(name, method_key.span());
                }
                let receiver = Receiver::of(function);
                let passes_nothing = function.params.is_empty() && matches!(name, "initComponent" | "initialize");
                function.visit_mut_children_with(&mut Parents { cx, owner, name, is_static, receiver, passes_nothing });
            }
            Prop::KeyValue(entry) if is_constructor => entry.key = key(name, entry.key.span()),
            _ => {}
        }
    }
}

/// A function stays a value if it may be called with `new`, or refers to itself by name.
fn make_method(prop: &mut Prop) {
    let Prop::KeyValue(KeyValueProp { key, value }) = prop else { return };
    let Expr::Fn(FnExpr { ident, function }) = &mut **value else { return };
    let is_recursive = ident.as_ref().is_some_and(|name| Identifiers::of(&**function).0.contains_key(&name.to_id()));
    let may_construct =
        key_name(key).is_some_and(|name| name.starts_with(char::is_uppercase)) && !calls_parent(function);
    if !is_recursive && !may_construct {
        *prop = Prop::Method(MethodProp { key: key.take(), function: function.take() });
    }
}

struct Parents<'a> {
    cx: &'a Context<'a>,
    owner: &'a Owner,
    name: &'a str,
    is_static: bool,
    receiver: Receiver,
    /// The method's `arguments` are known to be empty.
    passes_nothing: bool,
}

/// The arguments of a call, as a list where they are known, or else as one array-like value.
enum Arguments {
    List(Vec<ExprOrSpread>),
    Packed(Expr),
}

impl Parents<'_> {
    fn unpack(&self, args: Vec<ExprOrSpread>) -> Arguments {
        match args.into_iter().next().map(|arg| *arg.expr) {
            None => Arguments::List(Vec::new()),
            Some(Expr::Array(list)) if list.elems.iter().all(Option::is_some) => {
                Arguments::List(list.elems.into_iter().flatten().collect())
            }
            Some(all) if !all.is_ident_ref_to("arguments") => Arguments::Packed(all),
            Some(_) if self.passes_nothing && self.receiver.depth == 0 => Arguments::List(Vec::new()),
            Some(all) => Arguments::List(vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: Box::new(all) }]),
        }
    }

    fn is_inherited(&self, name: &str) -> bool {
        let is_known = |inherited: &Heritage| self.cx.has_member(inherited, name);
        self.is_static || name == "construct" || self.owner.inherited.as_ref().is_some_and(is_known)
    }

    /// Calls `name` on `prototype`, or on `super` if there is none.
    fn invoke(&self, prototype: Option<Expr>, name: &str, receiver: Expr, arguments: Arguments) -> Expr {
        let (through, args) = match arguments {
            Arguments::List(args) if prototype.is_none() => (None, args),
            Arguments::List(args) => (Some("call"), [argument(receiver)].into_iter().chain(args).collect()),
            Arguments::Packed(packed) => (Some("apply"), vec![argument(receiver), argument(packed)]),
        };
        let method = prototype.map_or_else(|| super_member(name), |prototype| member(prototype, name));
        let chain = |optional, base| Expr::OptChain(OptChainExpr { span: DUMMY_SP, optional, base: Box::new(base) });
        let chained_call = |optional, callee, args| {
            chain(optional, OptCall { callee: Box::new(callee), args, ..Default::default() }.into())
        };
        match (through, self.is_inherited(name)) {
            (None, true) => call_with(method, args),
            (Some(through), true) => call_with(member(method, through), args),
            // The runtime has no method to call, which `gaps` reports where Ext has one.
            (None, false) => chained_call(true, method, args),
            (Some(through), false) => {
                chained_call(false, chain(true, member(method, through).expect_member().into()), args)
            }
        }
    }

    fn convert(&self, invocation: &mut CallExpr) -> Option<Expr> {
        let (receiver, method) = method_call(invocation)?;
        let (owner, is_nested) = (self.owner, self.receiver.depth > 0);
        if method == "statics" && self.receiver.is(receiver) && invocation.args.is_empty() {
            return Some(owner.class.clone());
        }
        // Whatever variable this is called on holds the instance, even one that is declared twice.
        if is_parent_call(method) && (self.receiver.is(receiver) || receiver.is_ident()) {
            let skips_patched = owner.is_patch && method == "callSuper";
            if is_nested && owner.is_patch && !skips_patched {
                return None;
            }
            let prototype = (is_nested || skips_patched).then(|| match self.is_static {
                true => {
                    call(global_reference("Object.getPrototypeOf", self.cx.session.unresolved), [owner.class.clone()])
                }
                false => call(runtime("superOf"), [owner.class.clone()]),
            });
            let receiver = receiver.clone();
            return Some(self.invoke(prototype, self.name, receiver, self.unpack(invocation.args.take())));
        }

        // `A.superclass.name.call(this, …)`
        let target =
            receiver.as_member().filter(|_| matches!(method, "call" | "apply") && !is_nested && !self.is_static)?;
        let is_own_parent =
            self.cx.global_path(&target.obj)?.strip_suffix(".superclass") == Some(owner.name.as_deref()?);
        argument_at(&invocation.args, 0).filter(|first| is_own_parent && self.receiver.is(first))?;
        let name = member_name(&target.prop)?;
        let name = if name == "constructor" { "construct" } else { name }.to_owned();
        let is_apply = method == "apply";
        let rest = invocation.args.split_off(1);
        Some(self.invoke(None, &name, this(), if is_apply { self.unpack(rest) } else { Arguments::List(rest) }))
    }
}

fn super_member(name: &str) -> Expr {
    let prop = match key(name, DUMMY_SP) {
        PropName::Ident(name) => SuperProp::Ident(name),
        _ => SuperProp::Computed(ComputedPropName { span: DUMMY_SP, expr: Box::new(string(name)) }),
    };
    SuperPropExpr { span: DUMMY_SP, obj: Super { span: DUMMY_SP }, prop }.into()
}

impl VisitMut for Parents<'_> {
    fn visit_mut_function(&mut self, function: &mut Function) {
        self.receiver.depth += 1;
        function.visit_mut_children_with(self);
        self.receiver.depth -= 1;
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        let span = expr.span();
        if let Some(converted) = expr.as_mut_call().and_then(|invocation| self.convert(invocation)) {
            *expr = placed(converted, span);
        }
    }
}

/// Handles the calls to a parent that no method has claimed.
pub fn mark_stray_calls(cx: &Context, script: &mut Script) {
    script.visit_mut_with(&mut Stray { cx });
}

struct Stray<'a> {
    cx: &'a Context<'a>,
}

impl VisitMut for Stray<'_> {
    fn visit_mut_call_expr(&mut self, invocation: &mut CallExpr) {
        invocation.visit_mut_children_with(self);
        let Some(Expr::Member(callee)) = invocation.callee.as_mut_expr().map(|callee| &mut **callee) else { return };
        let name = member_name(&callee.prop).unwrap_or_default();
        if is_parent_call(name) {
            let message = format!("`{name}` is used outside a method of a class, so its parent is unknown");
            self.cx.report(Code::GapSyntax, invocation.span, name, message);
            invocation.callee = Callee::Expr(Box::new(call(runtime("gap"), [string(name)])));
        } else if matches!(name, "call" | "apply")
            && let Expr::Member(MemberExpr { prop: MemberProp::Ident(method), .. }) = &mut *callee.obj
            && method.sym == "constructor"
        {
            // A mixin's or a parent's constructor, run on an existing object.
            method.sym = "construct".into();
        }
    }
}
