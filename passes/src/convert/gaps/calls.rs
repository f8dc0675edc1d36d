//! Calls to a method that Ext has and the runtime lacks, where the receiver's class is known: it is `this` in a class,
//! or a variable that holds a new instance.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

use crate::Code;
use crate::ast::*;
use crate::convert::Context;
use crate::ext::{Creation, Definition, is_parent_call};
use crate::outline::Fact;

pub fn check(cx: &Context, script: &Script) {
    let (variables, missing, read) = Default::default();
    let mut calls = Calls { cx, writes: Writes::of(script), variables, method: None, missing, read };
    script.visit_with(&mut calls);
    // Code that looks at a method before calling it is ready for its absence.
    for (base, name, span) in calls.missing.iter().filter(|(_, name, _)| !calls.read.contains(name)) {
        let message = format!("the method `{name}` of `{base}` has no counterpart in the runtime");
        cx.report(Code::GapMember, *span, &format!("{base}#{name}"), message);
    }
}

struct Calls<'a> {
    cx: &'a Context<'a>,
    writes: Writes,
    /// Variables that hold one instance for good, with its class.
    variables: FxHashMap<Id, String>,
    /// The class whose method is being walked.
    method: Option<(String, Receiver)>,
    /// The framework class, the method and its place.
    missing: Vec<(String, String, Span)>,
    /// The members that are used other than by calling them.
    read: FxHashSet<String>,
}

impl Calls<'_> {
    fn check_call(&mut self, callee: &MemberExpr) -> Option<()> {
        let (cx, name) = (self.cx, member_name(&callee.prop)?);
        let own = self.method.as_ref().filter(|(_, receiver)| receiver.is(&callee.obj)).map(|(class, _)| class);
        let heritage = cx.heritage(own.or_else(|| self.variables.get(&callee.obj.as_ident()?.to_id()))?);
        // A base that has no counterpart is reported as a whole.
        cx.library.export_of(&heritage.base)?;
        let is_supplied = || {
            [Fact::ClassMember, Fact::InstanceMethod, Fact::Replaces]
                .iter()
                .any(|fact| cx.program.holds(&fact(name.to_owned())))
        };
        let is_compiled = is_parent_call(name) || name == "statics";
        if !is_compiled
            && !cx.has_member(&heritage, name)
            && cx.library.framework.has_method(&heritage.base, name)
            && !is_supplied()
        {
            let base = cx.library.framework.primary_name(&heritage.base);
            self.missing.push((base.to_owned(), name.to_owned(), callee.prop.span()));
        }
        Some(())
    }
}

impl Visit for Calls<'_> {
    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        self.variables.extend(Creation::held_by(declarator, &self.writes, self.cx.session.unresolved));
        declarator.visit_children_with(self);
    }

    fn visit_function(&mut self, function: &Function) {
        self.method.iter_mut().for_each(|(_, receiver)| receiver.depth += 1);
        function.visit_children_with(self);
        self.method.iter_mut().for_each(|(_, receiver)| receiver.depth -= 1);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        if let Some(definition) = Definition::of_call(call, self.cx.session.unresolved)
            && let Some(class) = definition.class_name("override").or(definition.name.map(str::to_owned))
            && let Some(body) = definition.body
        {
            for prop in &body.props {
                let Some(function) = prop_function(prop) else {
                    prop.visit_with(self);
                    continue;
                };
                let outer = self.method.replace((class.clone(), Receiver::of(function)));
                function.visit_children_with(self);
                self.method = outer;
            }
            return;
        }
        match call.callee.as_expr().and_then(|callee| callee.as_member()) {
            Some(callee) => {
                self.check_call(callee);
                callee.visit_children_with(self);
            }
            None => call.callee.visit_with(self),
        }
        call.args.visit_with(self);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        self.read.extend(member_name(&member.prop).map(str::to_owned));
        member.visit_children_with(self);
    }
}
