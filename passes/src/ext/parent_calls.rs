//! Recognizes a method's calls to the one that it overrides.

use swc_ecma_ast::{Function, MemberProp};
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::member_name;

pub fn is_parent_call(name: &str) -> bool {
    matches!(name, "callParent" | "callSuper" | "callOverridden")
}

pub fn calls_parent(function: &Function) -> bool {
    parent_calls(function) > 0
}

/// Also counts `superclass` and `statics()`, which need a class as much.
pub fn parent_calls(function: &Function) -> usize {
    struct Count(usize);
    impl Visit for Count {
        fn visit_member_prop(&mut self, prop: &MemberProp) {
            self.0 += usize::from(
                member_name(prop).is_some_and(|name| is_parent_call(name) || matches!(name, "superclass" | "statics")),
            );
            prop.visit_children_with(self);
        }
    }
    let mut count = Count(0);
    function.visit_with(&mut count);
    count.0
}
