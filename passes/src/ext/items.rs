//! Since Ext JS 6.5, the modern toolkit takes children as an object whose keys are their item ids.
//!
//! ```js
//! items: { save: { xtype: 'button' }, help: false }
//! ```

use swc_ecma_ast::{Expr, Lit};

use crate::Toolkit;
use crate::ast::key_values;

/// These make the object one child's config, though their values are objects. `itemList` in the runtime agrees.
const CONFIGS: [&str; 10] =
    ["bind", "data", "defaults", "items", "layout", "listeners", "style", "viewModel", "xclass", "xtype"];

/// The children, if `items` may be such an object.
pub fn keyed_items(items: &Expr, toolkit: Toolkit) -> Option<Vec<&Expr>> {
    let object = items.as_object().filter(|object| toolkit == Toolkit::Modern && !object.props.is_empty())?;
    let may_be_child = |value: &Expr| match value {
        Expr::Lit(Lit::Bool(flag)) => !flag.value,
        Expr::Lit(literal) => matches!(literal, Lit::Null(_)),
        _ => !value.is_array() && !value.is_fn_expr(),
    };
    key_values(object).map(|(key, value)| (!CONFIGS.contains(&key) && may_be_child(value)).then_some(value)).collect()
}
