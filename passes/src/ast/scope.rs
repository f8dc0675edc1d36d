//! What `this`, `arguments` and `return` belong to, and the variables that stand for `this`.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use super::{expand_shorthand, placed};

/// What a function body does on its own account, leaving nested functions aside.
#[derive(Default)]
pub struct OwnUses {
    pub this: bool,
    pub arguments: bool,
    pub returns: usize,
    arrows: usize,
}

pub fn own_uses(statements: &[Stmt]) -> OwnUses {
    let mut uses = OwnUses::default();
    statements.visit_with(&mut uses);
    uses
}

impl Visit for OwnUses {
    fn visit_function(&mut self, _: &Function) {}

    fn visit_class(&mut self, _: &Class) {}

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.arrows += 1;
        arrow.visit_children_with(self);
        self.arrows -= 1;
    }

    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.this = true;
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.arguments |= name.sym == "arguments";
    }

    fn visit_return_stmt(&mut self, statement: &ReturnStmt) {
        self.returns += usize::from(self.arrows == 0);
        statement.visit_children_with(self);
    }
}

pub fn statements_of(function: &Function) -> &[Stmt] {
    function.body.as_ref().map_or(&[], |body| &body.stmts)
}

/// Replaces the `this` of the enclosing function, if `this` is given, and reads of `variables`.
pub struct Substitute<'a> {
    pub this: Option<&'a Expr>,
    pub variables: &'a FxHashMap<Id, Expr>,
}

impl VisitMut for Substitute<'_> {
    fn visit_mut_function(&mut self, function: &mut Function) {
        function.visit_mut_children_with(&mut Substitute { this: None, variables: self.variables });
    }

    fn visit_mut_class(&mut self, class: &mut Class) {
        class.visit_mut_children_with(&mut Substitute { this: None, variables: self.variables });
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        if prop.as_shorthand().is_some_and(|name| self.variables.contains_key(&name.to_id())) {
            expand_shorthand(prop);
        }
        prop.visit_mut_children_with(self);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let (replacement, span) = match &*expr {
            Expr::This(this) => (self.this, this.span),
            Expr::Ident(name) => (self.variables.get(&name.to_id()), name.span),
            _ => return expr.visit_mut_children_with(self),
        };
        if let Some(replacement) = replacement {
            *expr = placed(replacement.clone(), span);
        }
    }
}

/// How often each variable is given a value, by a declaration or otherwise. Parameters count once.
#[derive(Default)]
pub struct Writes(FxHashMap<Id, usize>);

impl Writes {
    pub fn of(node: &(impl VisitWith<Writes> + ?Sized)) -> Writes {
        let mut writes = Writes::default();
        node.visit_with(&mut writes);
        writes
    }

    pub fn count(&self, variable: &Id) -> usize {
        self.0.get(variable).copied().unwrap_or(0)
    }

    pub fn variables(&self) -> impl Iterator<Item = &Id> {
        self.0.keys()
    }
}

impl Visit for Writes {
    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        *self.0.entry(name.to_id()).or_default() += 1;
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        match &*update.arg {
            Expr::Ident(name) => *self.0.entry(name.to_id()).or_default() += 1,
            other => other.visit_with(self),
        }
    }
}

/// The variables that a function body binds to `this` once and for all, as in `var me = this`.
pub fn this_aliases(statements: &[Stmt]) -> FxHashSet<Id> {
    let declarators =
        statements.iter().filter_map(|statement| statement.as_decl()?.as_var()).flat_map(|var| &var.decls);
    let mut aliases: FxHashSet<Id> = declarators
        .filter(|declarator| declarator.init.as_ref().is_some_and(|init| init.is_this()))
        .filter_map(|declarator| Some(declarator.name.as_ident()?.to_id()))
        .collect();
    if !aliases.is_empty() {
        let writes = Writes::of(statements);
        aliases.retain(|alias| writes.count(alias) == 1);
    }
    aliases
}

/// Tells, while a method is walked, which expressions are the object that it runs on.
#[derive(Default, Clone)]
pub struct Receiver {
    pub aliases: FxHashSet<Id>,
    /// How many functions deep the walk is within the method. Arrows don't count.
    pub depth: usize,
}

impl Receiver {
    pub fn of(method: &Function) -> Receiver {
        Receiver { aliases: this_aliases(statements_of(method)), depth: 0 }
    }

    pub fn is(&self, expr: &Expr) -> bool {
        match expr {
            Expr::This(_) => self.depth == 0,
            Expr::Ident(name) => self.aliases.contains(&name.to_id()),
            _ => false,
        }
    }

    /// The name in `this.name`.
    pub fn member<'a>(&self, expr: &'a Expr) -> Option<&'a str> {
        expr.as_member().filter(|member| self.is(&member.obj)).and_then(|member| super::member_name(&member.prop))
    }

    /// The name in `this.name(…)`.
    pub fn method<'a>(&self, call: &'a CallExpr) -> Option<&'a str> {
        self.member(call.callee.as_expr()?)
    }
}

/// Removes the declarations of variables that are no longer read.
pub fn remove_declarations(statements: &mut Vec<Stmt>, mut is_unused: impl FnMut(&Id) -> bool) {
    statements.retain_mut(|statement| {
        let Stmt::Decl(Decl::Var(var)) = statement else { return true };
        var.decls.retain(|declarator| !declarator.name.as_ident().is_some_and(|name| is_unused(&name.to_id())));
        !var.decls.is_empty()
    });
}

/// Every identifier in a tree, with the number of times that it appears.
#[derive(Default)]
pub struct Identifiers(pub FxHashMap<Id, usize>);

impl Identifiers {
    pub fn of(node: &(impl VisitWith<Identifiers> + ?Sized)) -> Identifiers {
        let mut identifiers = Identifiers::default();
        node.visit_with(&mut identifiers);
        identifiers
    }
}

impl Visit for Identifiers {
    fn visit_ident(&mut self, name: &Ident) {
        *self.0.entry(name.to_id()).or_default() += 1;
    }
}
