//! A list of items may hold strings such as `'->'`. A script ignores a property that is set on one; a module throws.
//!
//! ```js
//! Ext.each(this.tbar, function (item) { item.scope = me })   // Object(item).scope = me
//! ```

use rustc_hash::FxHashSet;
use swc_common::SyntaxContext;
use swc_common::util::take::Take;
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use crate::ast::{call, global_reference, member_name, method_call};

/// The configs whose entries may be strings.
const LISTS: [&str; 9] = ["actions", "bbar", "buttons", "fbar", "items", "lbar", "menu", "rbar", "tbar"];

pub fn tolerate_strings(script: &mut Script, unresolved: SyntaxContext) {
    script.visit_mut_with(&mut Guard { unresolved, entries: FxHashSet::default() });
}

struct Guard {
    unresolved: SyntaxContext,
    /// The variables that hold an entry of such a list.
    entries: FxHashSet<Id>,
}

fn is_list(expr: &Expr) -> bool {
    match expr {
        Expr::Ident(name) => LISTS.contains(&name.sym.as_str()),
        // `items.items` holds components.
        Expr::Member(list) => member_name(&list.prop).is_some_and(|name| LISTS.contains(&name)) && !is_list(&list.obj),
        _ => false,
    }
}

impl Guard {
    fn is_entry(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Ident(name) => self.entries.contains(&name.to_id()),
            // A fixed index names an entry that the author knows.
            Expr::Member(MemberExpr { obj, prop: MemberProp::Computed(index), .. }) => {
                is_list(obj) && !index.expr.is_lit()
            }
            _ => false,
        }
    }

    fn note(&mut self, name: Option<&BindingIdent>) {
        self.entries.extend(name.map(|name| name.to_id()));
    }
}

impl VisitMut for Guard {
    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        if declarator.init.as_ref().is_some_and(|init| self.is_entry(init)) {
            self.note(declarator.name.as_ident());
        }
        declarator.visit_mut_children_with(self);
    }

    fn visit_mut_for_of_stmt(&mut self, each: &mut ForOfStmt) {
        if is_list(&each.right) {
            self.note(each.left.as_var_decl().and_then(|head| head.decls.first()?.name.as_ident()));
        }
        each.visit_mut_children_with(self);
    }

    fn visit_mut_call_expr(&mut self, each: &mut CallExpr) {
        let callback = match (method_call(each), &each.args[..]) {
            (Some((_, "each" | "forEach")), [list, callback, ..]) if is_list(&list.expr) => Some(callback),
            (Some((list, "forEach")), [callback, ..]) if is_list(list) => Some(callback),
            _ => None,
        };
        match callback.map(|callback| &*callback.expr) {
            Some(Expr::Fn(callback)) => self.note(callback.function.params.first().and_then(|it| it.pat.as_ident())),
            Some(Expr::Arrow(callback)) => self.note(callback.params.first().and_then(Pat::as_ident)),
            _ => {}
        }
        each.visit_mut_children_with(self);
    }

    fn visit_mut_assign_expr(&mut self, assign: &mut AssignExpr) {
        assign.visit_mut_children_with(self);
        if self.is_entry(&assign.right) {
            self.note(assign.left.as_ident());
        }
        if let AssignTarget::Simple(SimpleAssignTarget::Member(target)) = &mut assign.left
            && self.is_entry(&target.obj)
        {
            *target.obj = call(global_reference("Object", self.unresolved), [*target.obj.take()]);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{Fixture, assert_same_code};

    #[test]
    fn only_entries_of_item_lists_are_guarded() {
        let source = |a: &str, b: &str, c: &str| {
            format!(
                "function f(i) {{
                    var first = this.tbar[i]; {a}.scope = 1; {b}.scope = 1
                    Ext.each(this.items, function (item) {{ {c}.scope = 1 }})
                    this.tbar[0].scope = this.items.items[i].scope = this.rows[i].scope = 1
                }}"
            )
        };
        let output = Fixture::run(&source("first", "this.menu[i]", "item"), |fixture| {
            fixture.resolve();
            super::tolerate_strings(&mut fixture.script, fixture.unresolved);
        });
        assert_same_code(&output, &source("Object(first)", "Object(this.menu[i])", "Object(item)"));
    }
}
