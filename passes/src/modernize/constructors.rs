//! Finds what a module treats as a constructor. Neither an arrow nor a method can be one.

use rustc_hash::FxHashSet;
use swc_atoms::Atom;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

#[derive(Default)]
pub struct Constructors {
    /// The variables that follow `new`, `extends` or `instanceof`, or whose `prototype` is used.
    names: FxHashSet<Atom>,
    variables: FxHashSet<Id>,
    /// Parameters, and variables that hold something other than a function written in place.
    indirect: FxHashSet<Id>,
    /// Whether one is computed, or is a property that is not named like a class.
    has_computed: bool,
}

impl Constructors {
    pub fn of(module: &Module) -> Self {
        let mut constructors = Self::default();
        module.visit_with(&mut constructors);
        constructors
    }

    /// Whether a function stored under `name` may be one. Other files are trusted to capitalize theirs.
    pub fn includes(&self, name: &Atom) -> bool {
        name == "constructor" || name.starts_with(char::is_uppercase) || self.names.contains(name)
    }

    /// Whether the module constructs a function that reaches it under another name.
    pub fn has_untraceable(&self) -> bool {
        self.has_computed || !self.variables.is_disjoint(&self.indirect)
    }

    fn add(&mut self, expr: &Expr) {
        match expr.unwrap_parens() {
            Expr::Ident(ident) => {
                self.names.insert(ident.sym.clone());
                self.variables.insert(ident.to_id());
            }
            Expr::Member(MemberExpr { prop: MemberProp::Ident(name), .. }) => {
                self.has_computed |= !name.sym.starts_with(char::is_uppercase) && name.sym != "self";
            }
            Expr::This(_) | Expr::Class(_) => {}
            _ => self.has_computed = true,
        }
    }
}

impl Visit for Constructors {
    fn visit_new_expr(&mut self, new: &NewExpr) {
        self.add(&new.callee);
        new.visit_children_with(self);
    }

    fn visit_class(&mut self, class: &Class) {
        if let Some(parent) = class.super_class.as_deref().filter(|parent| !parent.is_call()) {
            self.add(parent);
        }
        class.visit_children_with(self);
    }

    fn visit_bin_expr(&mut self, binary: &BinExpr) {
        if binary.op == BinaryOp::InstanceOf {
            self.add(&binary.right);
        }
        binary.visit_children_with(self);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        if member.prop.is_ident_with("prototype") {
            self.add(&member.obj);
        }
        member.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        match declarator.init.as_deref() {
            Some(init @ (Expr::Fn(_) | Expr::Class(_))) => init.visit_with(self),
            _ => declarator.visit_children_with(self),
        }
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.indirect.insert(name.to_id());
    }
}
