//! One-way bindings to a view's own scalar data become JSX expressions.
//!
//! ```js
//! viewModel: { data: { busy: false } }, bind: { disabled: '{busy}' }
//! // const { busy } = useViewModel(view, { data: { busy: false } }) … disabled={busy}
//! ```
//!
//! Any other binding stays a `bind` prop: it may wait for a value that isn't there yet, which an expression can't.

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;

use super::{Locals, hook};
use crate::ast::*;

/// Configs that only change how a component looks, so that it makes no difference when they first get their value.
const DISPLAY: &[&str] = &["disabled", "hidden", "html", "text", "title"];

#[derive(Default)]
pub struct Bindings {
    available: BTreeSet<String>,
    used: BTreeMap<String, Ident>,
}

impl Bindings {
    pub fn of(view: &ObjectLit) -> Bindings {
        let model = value_of(view, "viewModel").and_then(Expr::as_object);
        let data = model.and_then(|model| value_of(model, "data")?.as_object());
        let is_scalar = |value: &Expr| matches!(value, Expr::Lit(Lit::Str(_) | Lit::Num(_) | Lit::Bool(_)));
        let keys =
            data.into_iter().flat_map(key_values).filter(|(key, value)| is_scalar(value) && is_identifier_name(key));
        Bindings { available: keys.map(|(key, _)| key.to_owned()).collect(), used: BTreeMap::new() }
    }

    /// Moves the simple entries of a config's `bind` into the config itself.
    pub fn inline(&mut self, config: &mut Vec<PropOrSpread>, locals: &mut Locals) -> Option<()> {
        let position = config.iter().position(|prop| prop_name(prop) == Some("bind"))?;
        let bind = prop_value_mut(&mut config[position])?.as_mut_object()?;
        let mut inlined = Vec::new();
        bind.props.retain(|prop| {
            let name = prop_name(prop).filter(|name| DISPLAY.contains(name));
            let value = name.and_then(|_| self.expression(as_string(prop_value(prop)?)?, locals));
            inlined.extend(name.zip(value.clone()).map(|(name, value)| property_at(key(name, prop.span()), value)));
            value.is_none()
        });
        if bind.props.is_empty() {
            config.remove(position);
        }
        config.retain(|prop| !inlined.iter().any(|bound| prop_name(bound) == prop_name(prop)));
        config.extend(inlined);
        Some(())
    }

    fn expression(&mut self, text: &str, locals: &mut Locals) -> Option<Expr> {
        if let Some(path) =
            text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|path| !path.contains('{'))
        {
            return match path.strip_prefix('!') {
                Some(path) => Some(
                    UnaryExpr { span: DUMMY_SP, op: UnaryOp::Bang, arg: Box::new(self.value(path, locals)?) }.into(),
                ),
                None => self.value(path, locals),
            };
        }
        let mut pieces = text.split('{');
        let head = pieces.next()?;
        let holes: Vec<_> = pieces
            .map(|piece| piece.split_once('}').filter(|(path, _)| self.available.contains(*path)))
            .collect::<Option<_>>()?;
        if holes.is_empty() || text.contains(['\\', '~']) {
            return None;
        }
        let mut template = TemplateLiteral::default();
        template.push_text(head);
        for (path, tail) in holes {
            // Ext shows a null as nothing.
            template.push_value(binary(self.value(path, locals)?, BinaryOp::NullishCoalescing, string("")));
            template.push_text(tail);
        }
        Some(template.finish(DUMMY_SP))
    }

    fn value(&mut self, key: &str, locals: &mut Locals) -> Option<Expr> {
        self.available
            .contains(key)
            .then(|| self.used.entry(key.to_owned()).or_insert_with(|| locals.declare(key, "Value")).clone().into())
    }

    pub fn is_used(&self) -> bool {
        !self.used.is_empty()
    }

    pub fn declaration(self, view: &Ident, model: Expr) -> Stmt {
        let props = self.used.into_iter().map(|(name, local)| match local.sym == *name {
            true => AssignPatProp { span: DUMMY_SP, key: local.into(), value: None }.into(),
            false => KeyValuePatProp { key: key(&name, DUMMY_SP), value: local.into() }.into(),
        });
        let pattern = ObjectPat { span: DUMMY_SP, props: props.collect(), optional: false, type_ann: None };
        constant(pattern, hook("useViewModel", view, [model]), DUMMY_SP).into()
    }
}
