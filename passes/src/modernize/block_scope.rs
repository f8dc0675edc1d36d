//! `var` becomes `let` or `const`, and `var a; …; a = 1` becomes `…; const a = 1`.
//!
//! A variable stays a `var` if it may be used before or outside its block, if it carries a value from one turn of a
//! loop to the next, or if closures from several turns share it.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_common::comments::Comments;
use swc_common::util::take::Take;
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use super::declarations;
use super::usage::{Access, NodeKey, Position, Reference, Site, Usage, Value, Variable, key_of};

pub fn convert(module: &mut Module, comments: &dyn Comments) {
    let usage = Usage::of(module);
    let mut rewriter =
        Rewriter { comments, kinds: Default::default(), moved: Default::default(), sites: Default::default() };
    for (id, variable) in usage.variables.iter().filter(|(_, variable)| !variable.is_irregular) {
        if let Some((keys, kind)) = declare_at_assignments(variable, &usage) {
            rewriter.sites.extend(keys.into_iter().map(|key| (key, kind)));
            rewriter.moved.insert(id.clone());
        } else if let Some(kind) = kind_for(variable, &variable.declarations.iter().collect::<Vec<_>>(), &usage) {
            rewriter.kinds.insert(id.clone(), kind);
        }
    }
    module.visit_mut_with(&mut rewriter);
}

/// For a variable declared without a value, the assignments that can declare it instead.
fn declare_at_assignments(variable: &Variable, usage: &Usage) -> Option<(Vec<NodeKey>, VarDeclKind)> {
    let [declaration] = &variable.declarations[..] else { return None };
    let home = &usage.blocks[declaration.block];
    if declaration.value != Value::None || home.is_in_loop || home.function == 0 {
        return None;
    }
    let (mut keys, mut sites) = (Vec::new(), Vec::<&Site>::new());
    for (key, site) in &variable.assignments {
        let is_covered = sites.last().is_some_and(|last| usage.blocks[last.block].range.contains(&site.range.start));
        if usage.blocks[site.block].function == home.function && !is_covered {
            keys.push(*key);
            sites.push(site);
        }
    }
    Some((keys, kind_for(variable, &sites, usage)?))
}

/// The kind of declaration that can stand at each of `sites`, which then hold separate variables.
fn kind_for(variable: &Variable, sites: &[&Site], usage: &Usage) -> Option<VarDeclKind> {
    let block_of = |site: &Site| &usage.blocks[site.block];
    let is_alone = sites.len() == 1;
    let can_declare = |site: &&Site| {
        let block = block_of(site);
        let is_fresh = site.value != Value::None || (is_alone && !block.is_in_loop);
        let neighbours = || sites.iter().filter(|other| block.range.contains(&other.range.start)).count();
        is_fresh && (is_alone || (!block.is_case && neighbours() == 1))
    };
    if sites.is_empty() || !sites.iter().all(can_declare) {
        return None;
    }

    let mut is_constant = sites.iter().all(|site| site.value != Value::None);
    for reference in &variable.references {
        let site = sites.iter().find(|site| block_of(site).range.contains(&reference.position))?;
        let block = block_of(site);
        if reference.position == site.range.start {
            continue;
        }
        let is_safe = if reference.function == block.function {
            reference.position > site.range.end
        } else {
            is_alone && !block.is_in_loop && is_safe_in_closure(reference, site, usage)
        };
        if !is_safe {
            return None;
        }
        is_constant &= reference.access != Access::Write;
    }
    Some(if is_constant { VarDeclKind::Const } else { VarDeclKind::Let })
}

fn is_safe_in_closure(reference: &Reference, site: &Site, usage: &Usage) -> bool {
    let block = &usage.blocks[site.block];
    let ready = if site.value == Value::Inert { site.range.start } else { site.range.end };
    // Run too early, a dereference throws under either declaration.
    reference.access == Access::Dereference
        || (!block.is_case && first_run(reference, block.function, usage, &mut FxHashSet::default()) > ready)
}

/// The earliest position in `function` from which `reference` can be reached.
fn first_run<'a>(reference: &Reference, function: usize, usage: &'a Usage, seen: &mut FxHashSet<&'a Id>) -> Position {
    let Some(closure) = usage.closures_between(reference.function, function).last() else { return reference.position };
    let Some(name) = &closure.hoisted_as else { return closure.start };
    let callers = if seen.insert(name) { &usage.variables[name].references[..] } else { &[] };
    callers.iter().map(|caller| first_run(caller, function, usage, seen)).min().unwrap_or(Position::MAX)
}

struct Rewriter<'a> {
    comments: &'a dyn Comments,
    kinds: FxHashMap<Id, VarDeclKind>,
    /// The variables whose declaration moves to `sites`.
    moved: FxHashSet<Id>,
    sites: FxHashMap<NodeKey, VarDeclKind>,
}

impl Rewriter<'_> {
    fn declaration_for(&mut self, expr: &mut Expr, span: Span) -> Option<Box<VarDecl>> {
        let kind = self.sites.remove(&key_of(expr))?;
        let assign = expr.as_mut_assign()?;
        Some(declaration(kind, span, assign.left.as_ident()?.clone().into(), Some(assign.right.take())))
    }
}

fn declaration(kind: VarDeclKind, span: Span, name: Pat, init: Option<Box<Expr>>) -> Box<VarDecl> {
    let decls = vec![VarDeclarator { span, name, init, definite: false }];
    Box::new(VarDecl { span, kind, decls, ..Default::default() })
}

impl VisitMut for Rewriter<'_> {
    fn visit_mut_module_item(&mut self, item: &mut ModuleItem) {
        match item {
            // Conversion builds these where an import cycle may read them early.
            ModuleItem::Stmt(Stmt::Decl(Decl::Var(built)))
            | ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(ExportDecl { decl: Decl::Var(built), .. }))
                if built.span.is_dummy() =>
            {
                built.visit_mut_children_with(self)
            }
            _ => item.visit_mut_children_with(self),
        }
    }

    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        declarations::remove(stmts, self.comments, |name| self.moved.contains(&name.to_id()));
        stmts.visit_mut_children_with(self);
    }

    fn visit_mut_stmt(&mut self, stmt: &mut Stmt) {
        stmt.visit_mut_children_with(self);
        if let Stmt::Expr(ExprStmt { expr, span }) = stmt
            && let Some(declaration) = self.declaration_for(expr, *span)
        {
            *stmt = Decl::Var(declaration).into();
        }
    }

    fn visit_mut_var_decl_or_expr(&mut self, init: &mut VarDeclOrExpr) {
        init.visit_mut_children_with(self);
        let span = init.span();
        if let VarDeclOrExpr::Expr(expr) = init
            && let Some(declaration) = self.declaration_for(expr, span)
        {
            *init = VarDeclOrExpr::VarDecl(declaration);
        }
    }

    fn visit_mut_for_head(&mut self, head: &mut ForHead) {
        head.visit_mut_children_with(self);
        if let ForHead::Pat(pattern) = head
            && let Some(kind) = self.sites.remove(&key_of(&**pattern))
        {
            *head = ForHead::VarDecl(declaration(kind, pattern.span(), *pattern.take(), None));
        }
    }

    fn visit_mut_var_decl(&mut self, declaration: &mut VarDecl) {
        declaration.visit_mut_children_with(self);
        if declaration.kind != VarDeclKind::Var {
            return;
        }
        let mut bound = BoundNames(Vec::new());
        declaration.decls.iter().for_each(|declarator| declarator.name.visit_with(&mut bound));
        if let Some(kinds) = bound.0.iter().map(|id| self.kinds.get(id).copied()).collect::<Option<Vec<_>>>() {
            declaration.kind = if kinds.contains(&VarDeclKind::Let) { VarDeclKind::Let } else { VarDeclKind::Const };
        }
    }
}

struct BoundNames(Vec<Id>);

impl Visit for BoundNames {
    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.0.push(name.to_id());
    }

    fn visit_expr(&mut self, _: &Expr) {}
}
