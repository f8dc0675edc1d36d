//! `function (a) {…}` becomes `a => {…}`, as does `function (a) {…}.bind(this)`. A property whose function needs its
//! `this` becomes a method.

use rustc_hash::FxHashSet;
use swc_atoms::Atom;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use super::constructors::Constructors;
use crate::ast::member_name;

pub fn convert(module: &mut Module) {
    let constructors = Constructors::of(module);
    module.visit_mut_with(&mut Converter { may_escape: !constructors.has_untraceable(), constructors });
}

struct Converter {
    constructors: Constructors,
    /// Whether a function may be converted although we can't see all its uses.
    may_escape: bool,
}

impl Converter {
    /// Visits a value that is stored under `name`.
    fn stored(&mut self, name: Option<&Atom>, value: &mut Expr) {
        match value {
            _ if !name.is_some_and(|name| self.constructors.includes(name)) => value.visit_mut_with(self),
            // The function may be one operand of a choice, or the result of a closure that is called at once.
            Expr::Fn(_) | Expr::Object(_) => value.visit_mut_children_with(self),
            _ => {
                let outer = std::mem::take(&mut self.may_escape);
                value.visit_mut_with(self);
                self.may_escape = outer;
            }
        }
    }
}

impl VisitMut for Converter {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        if let Some(function) = bound_to_this(expr)
            && Needs::of(function).allows_arrow()
        {
            *expr = arrow(function);
        }
        expr.visit_mut_children_with(self);
        // An empty function is the usual stand-in for a constructor.
        let is_empty = |function: &FnExpr| function.function.body.as_ref().is_none_or(|body| body.stmts.is_empty());
        if self.may_escape && expr.as_fn_expr().is_some_and(|function| !is_empty(function)) {
            convert_function(expr);
        }
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        call.visit_mut_children_with(self);
        let Callee::Expr(callee) = &mut call.callee else { return };
        convert_function(callee.unwrap_parens_mut());
        if only_calls_back(callee) {
            call.args.iter_mut().for_each(|argument| convert_function(&mut argument.expr));
        }
    }

    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        declarator.name.visit_mut_with(self);
        if let Some(init) = &mut declarator.init {
            self.stored(declarator.name.as_ident().map(|name| &name.sym), init);
        }
    }

    fn visit_mut_assign_expr(&mut self, assign: &mut AssignExpr) {
        assign.left.visit_mut_with(self);
        let name = match assign.left.as_simple() {
            Some(SimpleAssignTarget::Ident(name)) => Some(&name.sym),
            Some(SimpleAssignTarget::Member(member)) => member.prop.as_ident().map(|name| &name.sym),
            _ => None,
        };
        self.stored(name, &mut assign.right);
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        let Prop::KeyValue(KeyValueProp { key, value }) = prop else { return prop.visit_mut_children_with(self) };
        let name = match &*key {
            PropName::Ident(name) => Some(name.sym.clone()),
            PropName::Str(name) => name.value.as_atom().cloned(),
            _ => None,
        };
        key.visit_mut_with(self);
        self.stored(name.as_ref(), value);
        if let Expr::Fn(function) = &mut **value
            && self.may_escape
            && name.is_some_and(|name| name != "__proto__" && !self.constructors.includes(&name))
            && !Needs::of(function).identity
        {
            *prop = Prop::Method(MethodProp { key: key.take(), function: function.function.take() });
        }
    }
}

/// Whether `callee` only ever calls the functions that it is given, as these do in JavaScript and in Ext.
fn only_calls_back(callee: &Expr) -> bool {
    const METHODS: [&str; 12] =
        ["each", "every", "filter", "find", "forEach", "map", "on", "reduce", "replace", "some", "sort", "then"];
    match callee {
        Expr::Member(member) => member_name(&member.prop).is_some_and(|name| METHODS.contains(&name)),
        Expr::Ident(name) => matches!(name.sym.as_str(), "defer" | "each" | "iterate" | "onReady" | "setTimeout"),
        _ => false,
    }
}

fn convert_function(expr: &mut Expr) {
    if let Expr::Fn(function) = expr {
        let needs = Needs::of(function);
        if needs.allows_arrow() && !needs.this {
            *expr = arrow(function);
        }
    }
}

fn bound_to_this(expr: &mut Expr) -> Option<&mut FnExpr> {
    let call = expr.as_mut_call()?;
    let member = call.callee.as_mut_expr()?.as_mut_member()?;
    let is_bound = member.prop.is_ident_with("bind") && matches!(&call.args[..], [only] if only.expr.is_this());
    member.obj.unwrap_parens_mut().as_mut_fn_expr().filter(|_| is_bound)
}

fn arrow(expr: &mut FnExpr) -> Expr {
    let Function { span, ctxt, params, body, is_async, .. } = *expr.function.take();
    let params = params.into_iter().map(|parameter| parameter.pat).collect();
    let body = Box::new(ArrowFunctionBody::FunctionBody(body.unwrap_or_default()));
    ArrowExpr { span, ctxt, params, body, is_async, ..Default::default() }.into()
}

/// What a function uses of the things that an arrow lacks.
#[derive(Default)]
struct Needs {
    name: Option<Id>,
    this: bool,
    /// `arguments` or `yield`.
    frame: bool,
    /// Its own name, `new.target`, or a parameter name that repeats. A method lacks these too.
    identity: bool,
    nesting: usize,
}

impl Needs {
    fn of(expr: &FnExpr) -> Self {
        let function = &expr.function;
        let mut seen = FxHashSet::default();
        let mut names = function.params.iter().filter_map(|parameter| parameter.pat.as_ident());
        let mut needs = Self {
            name: expr.ident.as_ref().map(Ident::to_id),
            frame: function.is_generator,
            identity: names.any(|name| !seen.insert(&name.sym)),
            ..Self::default()
        };
        function.visit_children_with(&mut needs);
        needs
    }

    fn allows_arrow(&self) -> bool {
        !self.frame && !self.identity
    }
}

impl Visit for Needs {
    fn visit_function(&mut self, function: &Function) {
        // Only the function's name reaches into a nested one.
        if self.name.is_some() {
            self.nesting += 1;
            function.visit_children_with(self);
            self.nesting -= 1;
        }
    }

    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.this |= self.nesting == 0;
    }

    fn visit_meta_prop_expr(&mut self, _: &MetaPropExpr) {
        self.identity = true;
    }

    fn visit_ident(&mut self, ident: &Ident) {
        self.frame |= self.nesting == 0 && ident.sym == "arguments";
        self.identity |= self.name.as_ref().is_some_and(|name| *name == ident.to_id());
    }
}
