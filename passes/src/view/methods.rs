//! The methods of a view or of its controller become closures, and `this` becomes refs.
//!
//! ```js
//! onSave: function () { this.count++; this.lookup('name').focus(); this.report() }
//! // const onSave = () => { count.current++; name.current.focus(); report() }
//! ```

use std::collections::{BTreeMap, BTreeSet};

use swc_common::util::take::Take;
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use crate::ast::*;
use crate::convert::Context;
use crate::outline::Fact;

pub struct Method {
    pub name: String,
    pub local: Ident,
    pub function: Function,
    pub span: Span,
}

impl Method {
    /// A method that code assigns to, or passes around, has to be read from its object each time.
    pub fn is_fixed(&self, cx: &Context, usage: &Usage) -> bool {
        !usage.values.contains(&self.name) && !cx.program.holds(&Fact::Replaces(self.name.clone()))
    }

    /// Whether it can be called with any arguments, or none, to the same effect.
    pub fn ignores_arguments(&self) -> bool {
        self.function.params.is_empty() && !own_uses(statements_of(&self.function)).arguments
    }
}

/// What `this` offers in a set of methods.
pub struct Scope {
    /// The ref that holds the object itself.
    pub handle: Ident,
    /// For a controller, the ref that holds its view.
    pub view: Option<Ident>,
    /// The methods that are called directly, because nothing can replace them.
    pub closures: BTreeMap<String, Ident>,
    /// Properties that have become refs.
    pub state: BTreeMap<String, Ident>,
    pub references: BTreeMap<String, Ident>,
}

pub fn current(reference: &Ident) -> Expr {
    member(reference.clone(), "current")
}

/// How a set of methods uses `this`.
#[derive(Default)]
pub struct Usage {
    /// It is handed to other code, which may then reach any member.
    pub escapes: bool,
    /// Members that are used other than by calling them.
    pub values: BTreeSet<String>,
    pub lookups: BTreeSet<String>,
    receiver: Receiver,
}

impl Usage {
    pub fn of(methods: &[Method]) -> Usage {
        let mut usage = Usage::default();
        for method in methods {
            usage.receiver = Receiver::of(&method.function);
            method.function.visit_children_with(&mut usage);
        }
        usage
    }
}

/// The name in `this.lookup('name')`.
fn looked_up<'a>(receiver: &Receiver, call: &'a CallExpr) -> Option<&'a str> {
    matches!(receiver.method(call)?, "lookup" | "lookupReference").then(|| as_string(argument_at(&call.args, 0)?))?
}

impl Visit for Usage {
    /// A nested function's `this` is often the same object, passed as its scope.
    fn visit_function(&mut self, function: &Function) {
        self.receiver.depth += 1;
        function.visit_children_with(self);
        self.receiver.depth -= 1;
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        if !declarator.name.as_ident().is_some_and(|name| self.receiver.aliases.contains(&name.to_id())) {
            declarator.visit_children_with(self);
        }
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        self.lookups.extend(looked_up(&self.receiver, call).map(str::to_owned));
        if self.receiver.method(call).is_none() {
            call.callee.visit_with(self);
        }
        call.args.visit_with(self);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        match member_name(&member.prop).filter(|_| self.receiver.is(&member.obj)) {
            Some(name) => drop(self.values.insert(name.to_owned())),
            None => member.visit_children_with(self),
        }
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.escapes |= self.receiver.aliases.contains(&name.to_id());
    }

    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.escapes |= self.receiver.depth == 0;
    }
}

impl Scope {
    /// The function as a value that needs no `this`.
    pub fn closure(&self, mut function: Function) -> Expr {
        let receiver = Receiver::of(&function);
        function
            .body
            .iter_mut()
            .for_each(|body| remove_declarations(&mut body.stmts, |id| receiver.aliases.contains(id)));
        function.visit_mut_children_with(&mut Rewrite { scope: self, receiver, is_eager: false });
        if function.is_generator || own_uses(statements_of(&function)).arguments {
            return FnExpr { ident: None, function: Box::new(function) }.into();
        }
        let params = function.params.into_iter().map(|param| param.pat).collect();
        let body = Box::new(ArrowFunctionBody::FunctionBody(function.body.unwrap_or_default()));
        ArrowExpr { params, body, is_async: function.is_async, ctxt: function.ctxt, ..Default::default() }.into()
    }

    /// `const name = () => { … }` for each method, whose function is taken.
    pub fn declare(&self, methods: &mut [Method]) -> Vec<Stmt> {
        let declare = |method: &mut Method| {
            constant(method.local.clone(), self.closure(method.function.take()), method.span).into()
        };
        methods.iter_mut().map(declare).collect()
    }

    /// Rewrites config that a setup method assembles. It is computed before the handle exists.
    pub fn rewrite_config(&self, config: &mut Vec<PropOrSpread>, receiver: Receiver) {
        config.visit_mut_with(&mut Rewrite { scope: self, receiver, is_eager: true });
    }
}

struct Rewrite<'a> {
    scope: &'a Scope,
    receiver: Receiver,
    is_eager: bool,
}

impl Rewrite<'_> {
    fn replacement(&self, expr: &Expr) -> Option<Expr> {
        let scope = self.scope;
        if let Some(call) = expr.as_call() {
            if let Some(view) = scope.view.as_ref().filter(|_| self.receiver.method(call) == Some("getViewModel")) {
                return Some(crate::ast::call(member(current(view), "lookupViewModel"), []));
            }
            let view = scope.view.as_ref().filter(|_| self.receiver.method(call) == Some("getView"));
            return view.or_else(|| scope.references.get(looked_up(&self.receiver, call)?)).map(current);
        }
        match self.receiver.member(expr) {
            Some("view") if scope.view.is_some() => scope.view.as_ref().map(current),
            Some(name) if self.is_eager => Some(call(runtime("methodOf"), [scope.handle.clone().into(), string(name)])),
            Some(name) => scope.state.get(name).map(current),
            // The runtime replaces a ref in `scope` by its handle.
            None if self.is_eager => self.receiver.is(expr).then(|| scope.handle.clone().into()),
            None => self.receiver.is(expr).then(|| current(&scope.handle)),
        }
    }
}

impl VisitMut for Rewrite<'_> {
    fn visit_mut_function(&mut self, function: &mut Function) {
        let was_eager = std::mem::take(&mut self.is_eager);
        self.receiver.depth += 1;
        function.visit_mut_children_with(self);
        self.receiver.depth -= 1;
        self.is_eager = was_eager;
    }

    fn visit_mut_arrow_expr(&mut self, arrow: &mut ArrowExpr) {
        let was_eager = std::mem::take(&mut self.is_eager);
        arrow.visit_mut_children_with(self);
        self.is_eager = was_eager;
    }

    fn visit_mut_callee(&mut self, callee: &mut Callee) {
        let closure = callee.as_expr().and_then(|callee| self.scope.closures.get(self.receiver.member(callee)?));
        match closure {
            Some(local) => *callee = Callee::Expr(Box::new(Ident { span: callee.span(), ..local.clone() }.into())),
            None => callee.visit_mut_children_with(self),
        }
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        if prop.as_shorthand().is_some_and(|name| self.receiver.aliases.contains(&name.to_id())) {
            expand_shorthand(prop);
        }
        prop.visit_mut_children_with(self);
    }

    fn visit_mut_simple_assign_target(&mut self, target: &mut SimpleAssignTarget) {
        let Some(member) = target.as_mut_member() else { return target.visit_mut_children_with(self) };
        let state = member_name(&member.prop)
            .filter(|_| self.receiver.is(&member.obj))
            .and_then(|name| self.scope.state.get(name));
        match state {
            Some(state) => *member = MemberExpr { span: member.span, ..current(state).expect_member() },
            None => member.visit_mut_children_with(self),
        }
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let span = expr.span();
        let eager_closure =
            self.receiver.member(expr).filter(|_| self.is_eager).and_then(|name| self.scope.closures.get(name));
        match eager_closure.map(|local| local.clone().into()).or_else(|| self.replacement(expr)) {
            Some(replacement) => {
                *expr = placed(replacement, span);
            }
            None => expr.visit_mut_children_with(self),
        }
    }
}

/// Takes the functions out of a body.
pub fn take_methods(props: &mut Vec<PropOrSpread>, locals: &mut super::Locals) -> Vec<Method> {
    let (methods, values): (Vec<_>, Vec<_>) = props.take().into_iter().partition(|prop| prop_function(prop).is_some());
    *props = values;
    let method = |prop: PropOrSpread| {
        let (name, function) = (prop_name(&prop)?.to_owned(), prop_function(&prop)?.clone());
        let span = function.span.with_lo(prop.span_lo());
        Some(Method { local: locals.declare(&name, "Method"), name, function, span })
    };
    methods.into_iter().filter_map(method).collect()
}
