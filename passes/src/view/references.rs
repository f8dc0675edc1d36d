//! Which references always mean one component, and so can become refs.

use std::collections::{BTreeMap, BTreeSet};

use swc_ecma_ast::{KeyValueProp, ObjectLit};
use swc_ecma_visit::{Visit, VisitWith};

use crate::ast::{as_string, key_name};

/// The names that these bodies give to just one config. A second may take the place of the first at any time.
pub fn unique_references<'a>(bodies: impl IntoIterator<Item = &'a ObjectLit>) -> BTreeSet<String> {
    let mut counts = Counts::default();
    bodies.into_iter().for_each(|body| body.visit_with(&mut counts));
    counts.0.into_iter().filter(|(_, count)| *count == 1).map(|(name, _)| name).collect()
}

#[derive(Default)]
struct Counts(BTreeMap<String, usize>);

impl Visit for Counts {
    fn visit_key_value_prop(&mut self, prop: &KeyValueProp) {
        if let (Some("reference"), Some(name)) = (key_name(&prop.key), as_string(&prop.value)) {
            *self.0.entry(name.to_owned()).or_default() += 1;
        }
        prop.visit_children_with(self);
    }
}
