//! Walks a module to record its [`Usage`].

use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use super::usage::{
    Access, Block, Closure, Position, Reference, Site, Usage, Value, Variable, assigned_variable, key_of,
};

pub fn record(module: &Module) -> Usage {
    let mut walk = Walk::default();
    walk.in_function(false, None, |walk| module.visit_children_with(walk));
    walk.usage
}

fn value_of(expr: &Expr) -> Value {
    match expr {
        Expr::This(_) => Value::This,
        _ if is_inert(expr) => Value::Inert,
        _ => Value::Other,
    }
}

fn is_inert(expr: &Expr) -> bool {
    match expr {
        Expr::Fn(_) | Expr::Arrow(_) | Expr::Lit(_) | Expr::Ident(_) | Expr::This(_) => true,
        Expr::Array(array) => array.elems.iter().flatten().all(|item| item.spread.is_none() && is_inert(&item.expr)),
        Expr::Object(object) => object.props.iter().all(|prop| match prop.as_prop().map(|prop| &**prop) {
            Some(Prop::KeyValue(pair)) => !pair.key.is_computed() && is_inert(&pair.value),
            Some(Prop::Method(method)) => !method.key.is_computed(),
            other => matches!(other, Some(Prop::Shorthand(_))),
        }),
        _ => false,
    }
}

#[derive(Default)]
struct Walk {
    usage: Usage,
    position: Position,
    block: usize,
    function: usize,
    is_in_loop: bool,
    /// The variables that the declarator being visited has bound so far. `None` outside its pattern.
    bound: Option<Vec<Id>>,
    is_in_parameters: bool,
    catch_parameters: Vec<Id>,
}

impl Walk {
    fn step(&mut self) -> Position {
        self.position += 1;
        self.position
    }

    fn variable(&mut self, id: Id) -> &mut Variable {
        self.usage.variables.entry(id).or_default()
    }

    fn refer(&mut self, ident: &Ident, access: Access) {
        let reference = Reference { position: self.step(), function: self.function, access };
        self.variable(ident.to_id()).references.push(reference);
    }

    fn site(&mut self, start: Position, value: Value) -> Site {
        Site { range: start..self.step(), block: self.block, value }
    }

    fn in_block(&mut self, is_case: bool, visit: impl FnOnce(&mut Self)) {
        let (index, start) = (self.usage.blocks.len(), self.step());
        let block = Block { range: start..start, function: self.function, is_in_loop: self.is_in_loop, is_case };
        self.usage.blocks.push(block);
        let outer = std::mem::replace(&mut self.block, index);
        visit(self);
        self.block = outer;
        self.usage.blocks[index].range.end = self.step();
    }

    fn in_loop(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.is_in_loop, true);
        self.in_block(false, visit);
        self.is_in_loop = outer;
    }

    fn in_function(&mut self, is_arrow: bool, hoisted_as: Option<Id>, visit: impl FnOnce(&mut Self)) {
        let closure = Closure { start: self.step(), parent: self.function, is_arrow, hoisted_as };
        let outer = (self.function, self.is_in_loop, self.is_in_parameters, self.bound.take());
        (self.function, self.is_in_loop, self.is_in_parameters) = (self.usage.functions.len(), false, false);
        self.usage.functions.push(closure);
        self.in_block(false, visit);
        (self.function, self.is_in_loop, self.is_in_parameters, self.bound) = outer;
    }

    fn parameters(&mut self, parameters: &impl VisitWith<Self>) {
        self.is_in_parameters = true;
        parameters.visit_with(self);
        self.is_in_parameters = false;
    }

    fn declare(&mut self, declarator: &VarDeclarator, value: Value) -> Vec<Id> {
        let start = self.step();
        self.bound = Some(Vec::new());
        declarator.name.visit_with(self);
        let bound = self.bound.take().unwrap_or_default();
        declarator.init.visit_with(self);
        let is_pattern = !declarator.name.is_ident();
        let site = self.site(start, if is_pattern { Value::Other } else { value });
        for id in &bound {
            let is_irregular = id.0 == "arguments" || self.catch_parameters.iter().any(|caught| caught.0 == id.0);
            let variable = self.variable(id.clone());
            variable.declarations.push(site.clone());
            variable.is_irregular |= is_irregular;
        }
        bound
    }

    fn declare_all(&mut self, declaration: &VarDecl) -> Vec<Id> {
        let value = |declarator: &VarDeclarator| declarator.init.as_deref().map_or(Value::None, value_of);
        declaration.decls.iter().flat_map(|declarator| self.declare(declarator, value(declarator))).collect()
    }

    /// Visits an expression that stands where a declaration could.
    fn standalone(&mut self, expr: &Expr) {
        let start = self.position + 1;
        expr.visit_with(self);
        if let Some((ident, assign)) = assigned_variable(expr) {
            let site = self.site(start, value_of(&assign.right));
            self.variable(ident.to_id()).assignments.push((key_of(expr), site));
        }
    }

    fn enumeration(&mut self, head: &ForHead, source: &Expr, body: &Stmt) {
        self.in_loop(|walk| {
            source.visit_with(walk);
            match head {
                ForHead::VarDecl(declaration) => {
                    for declarator in &declaration.decls {
                        for id in walk.declare(declarator, Value::Other) {
                            walk.variable(id).is_irregular |= declarator.init.is_some();
                        }
                    }
                }
                ForHead::Pat(pattern) if let Pat::Ident(name) = &**pattern => {
                    let start = walk.position + 1;
                    pattern.visit_with(walk);
                    let site = walk.site(start, Value::Other);
                    walk.variable(name.to_id()).assignments.push((key_of(&**pattern), site));
                }
                _ => head.visit_with(walk),
            }
            body.visit_with(walk);
        });
    }

    fn listed(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Decl(Decl::Var(declaration)) => drop(self.declare_all(declaration)),
            Stmt::Expr(statement) => self.standalone(&statement.expr),
            _ => stmt.visit_with(self),
        }
    }

    fn dereference(&mut self, expr: &Expr) {
        match expr {
            Expr::Ident(ident) => self.refer(ident, Access::Dereference),
            _ => expr.visit_with(self),
        }
    }

    fn write(&mut self, expr: &Expr) {
        match expr.unwrap_parens() {
            Expr::Ident(ident) => self.refer(ident, Access::Write),
            _ => expr.visit_with(self),
        }
    }
}

impl Visit for Walk {
    fn visit_stmts(&mut self, stmts: &[Stmt]) {
        stmts.iter().for_each(|stmt| self.listed(stmt));
    }

    fn visit_module_item(&mut self, item: &ModuleItem) {
        match item {
            ModuleItem::Stmt(stmt) => self.listed(stmt),
            ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(ExportDecl { decl: Decl::Var(declaration), .. })) => {
                self.declare_all(declaration);
            }
            _ => item.visit_children_with(self),
        }
    }

    /// Only a declaration that is in no list gets here, as in `if (a) var b`.
    fn visit_var_decl(&mut self, declaration: &VarDecl) {
        for id in self.declare_all(declaration) {
            self.variable(id).is_irregular = true;
        }
    }

    fn visit_ident(&mut self, ident: &Ident) {
        self.refer(ident, Access::Read);
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        match &mut self.bound {
            Some(bound) => bound.push(name.to_id()),
            None if self.is_in_parameters => self.variable(name.to_id()).is_irregular = true,
            None => self.refer(name, Access::Write),
        }
    }

    fn visit_assign_expr(&mut self, assign: &AssignExpr) {
        let outer = (self.bound.take(), std::mem::take(&mut self.is_in_parameters));
        match &assign.left {
            AssignTarget::Simple(SimpleAssignTarget::Paren(target)) => self.write(&target.expr),
            target => target.visit_with(self),
        }
        assign.right.visit_with(self);
        (self.bound, self.is_in_parameters) = outer;
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        self.write(&update.arg);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        self.dereference(&member.obj);
        member.prop.visit_with(self);
    }

    fn visit_opt_chain_base(&mut self, base: &OptChainBase) {
        match base {
            OptChainBase::Member(member) => member.visit_children_with(self),
            OptChainBase::Call(call) => call.visit_children_with(self),
        }
    }

    fn visit_callee(&mut self, callee: &Callee) {
        if let Callee::Expr(expr) = callee {
            self.dereference(expr);
        }
    }

    fn visit_jsx_object(&mut self, object: &JSXObject) {
        if let JSXObject::Ident(ident) = object {
            self.variable(ident.to_id()).is_irregular = true;
        }
        object.visit_children_with(self);
    }

    fn visit_block_stmt(&mut self, block: &BlockStmt) {
        self.in_block(false, |walk| block.stmts.visit_with(walk));
    }

    fn visit_switch_case(&mut self, case: &SwitchCase) {
        case.test.visit_with(self);
        self.in_block(true, |walk| case.cons.visit_with(walk));
    }

    fn visit_catch_clause(&mut self, clause: &CatchClause) {
        let outer = self.catch_parameters.len();
        self.bound = Some(Vec::new());
        clause.param.visit_with(self);
        self.catch_parameters.extend(self.bound.take().unwrap_or_default());
        clause.body.visit_with(self);
        for id in self.catch_parameters.split_off(outer) {
            self.variable(id).is_irregular = true;
        }
    }

    fn visit_for_stmt(&mut self, stmt: &ForStmt) {
        self.in_loop(|walk| {
            match &stmt.init {
                Some(VarDeclOrExpr::VarDecl(declaration)) => drop(walk.declare_all(declaration)),
                Some(VarDeclOrExpr::Expr(expr)) => walk.standalone(expr),
                None => {}
            }
            stmt.test.visit_with(walk);
            stmt.update.visit_with(walk);
            stmt.body.visit_with(walk);
        });
    }

    fn visit_for_in_stmt(&mut self, stmt: &ForInStmt) {
        self.enumeration(&stmt.left, &stmt.right, &stmt.body);
    }

    fn visit_for_of_stmt(&mut self, stmt: &ForOfStmt) {
        self.enumeration(&stmt.left, &stmt.right, &stmt.body);
    }

    fn visit_while_stmt(&mut self, stmt: &WhileStmt) {
        self.in_loop(|walk| stmt.visit_children_with(walk));
    }

    fn visit_do_while_stmt(&mut self, stmt: &DoWhileStmt) {
        self.in_loop(|walk| stmt.visit_children_with(walk));
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        self.variable(declaration.ident.to_id()).is_irregular = true;
        self.in_function(false, Some(declaration.ident.to_id()), |walk| {
            walk.parameters(&declaration.function.params);
            declaration.function.body.visit_with(walk);
        });
    }

    fn visit_function(&mut self, function: &Function) {
        self.in_function(false, None, |walk| {
            walk.parameters(&function.params);
            function.body.visit_with(walk);
        });
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.in_function(true, None, |walk| {
            walk.parameters(&arrow.params);
            arrow.body.visit_with(walk);
        });
    }

    fn visit_constructor(&mut self, constructor: &Constructor) {
        self.in_function(false, None, |walk| {
            walk.parameters(&constructor.params);
            constructor.body.visit_with(walk);
        });
    }

    fn visit_class(&mut self, class: &Class) {
        class.super_class.visit_with(self);
        class.body.iter().for_each(|member| self.in_function(false, None, |walk| member.visit_with(walk)));
    }
}
