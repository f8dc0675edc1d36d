//! Renames the variables whose names clash.

use swc_ecma_ast::{JSXElementName, Module};
use swc_ecma_transforms_base::hygiene::hygiene;
use swc_ecma_visit::{VisitMut, VisitMutWith};

/// No variable's name starts with this.
const MASK: &str = "<";

/// swc takes the tag of `<a>` for a global, and would rename a variable `a`. So the tags are masked meanwhile.
pub fn rename_clashes(module: &mut Module) {
    module.visit_mut_with(&mut TagToggle);
    module.visit_mut_with(&mut hygiene());
    module.visit_mut_with(&mut TagToggle);
}

struct TagToggle;

impl VisitMut for TagToggle {
    fn visit_mut_jsx_element_name(&mut self, name: &mut JSXElementName) {
        let JSXElementName::Ident(tag) = name else { return };
        if let Some(plain) = tag.sym.strip_prefix(MASK) {
            tag.sym = plain.into();
        } else if tag.sym.starts_with(|first: char| first.is_ascii_lowercase()) {
            tag.sym = format!("{MASK}{}", tag.sym).into();
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::ast::Identifiers;
    use crate::testing::Fixture;

    #[test]
    fn a_variable_may_share_its_name_with_a_tag() {
        Fixture::run("function f(a) { return <a>{a}</a> }", |fixture| {
            fixture.resolve();
            fixture.as_module(|module, _| {
                super::rename_clashes(module);
                assert!(Identifiers::of(module).0.keys().all(|(name, _)| name == "f" || name == "a"));
            });
        });
    }
}
