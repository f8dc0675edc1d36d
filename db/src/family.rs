//! What a class has from its ancestors, and what its relatives do. Every walk keeps a visited set, as classes may loop.

use std::collections::BTreeSet;

use e2r_passes::outline::Habits;
use e2r_passes::program::Heritage;
use rustc_hash::FxHashSet;

use crate::graph::follow;
use crate::inputs::Db;
use crate::narrow::Key;
use crate::registry::{Class, Registry, registry};
use crate::scan;

/// Everything that `next` leads to from `start`, itself included.
fn closure<'a>(start: Vec<&'a Class>, next: impl Fn(&'a Class) -> Vec<&'a Class>) -> Vec<&'a Class> {
    follow(start, &mut FxHashSet::default(), std::ptr::from_ref, next)
}

/// The classes that give members to these: parents, mixins, and the overrides of each.
fn ancestors<'a>(registry: &'a Registry, start: Vec<&'a Class>) -> Vec<&'a Class> {
    closure(start, |class| {
        let bases = class.outline.parent.iter().chain(&class.outline.mixins).filter_map(|name| registry.class(name));
        let overrides = dependents(registry, class).filter(|dependent| dependent.outline.overrides.is_some());
        bases.chain(overrides).collect()
    })
}

fn dependents<'a>(registry: &'a Registry, class: &Class) -> impl Iterator<Item = &'a Class> + use<'a> {
    registry.dependents.get(&class.outline.name).into_iter().flatten()
}

pub fn habits<'db>(db: &'db dyn Db, class: &Class) -> Option<&'db Habits> {
    scan(db, class.file).habits.get(&class.outline.name)
}

#[salsa::tracked]
pub fn heritage<'db>(db: &'db dyn Db, name: Key<'db>) -> Heritage {
    let registry = registry(db);
    let Some(class) = registry.class(name.text(db)) else { return Heritage::default() };
    let parent =
        |class: &'db Class| class.outline.parent.as_ref().and_then(|name| registry.class(name)).into_iter().collect();
    let eldest = closure(vec![class], parent).pop().unwrap_or(class);
    let mut heritage =
        Heritage { base: eldest.outline.parent.clone().unwrap_or_else(|| "Ext.Base".to_owned()), ..Default::default() };
    for Class { outline, .. } in ancestors(registry, vec![class]) {
        heritage.members.extend(outline.members.iter().cloned());
        heritage.configs.extend(outline.configs.iter().cloned());
        heritage.fields.extend(outline.fields.iter().cloned());
        heritage.foreign_mixins.extend(outline.mixins.iter().filter(|name| registry.class(name).is_none()).cloned());
    }
    let hosts = closure(vec![class], |class| dependents(registry, class).collect());
    let is_mixin = |name: &String| {
        registry.class(name).is_some_and(|mixin| hosts.iter().any(|each| each.outline.name == mixin.outline.name))
    };
    heritage.is_mixed_in = hosts.iter().any(|host| host.outline.mixins.iter().any(is_mixin));
    heritage
}

/// The configs and fields of a class that a relative uses as a plain property, or a field as a member.
#[salsa::tracked]
pub fn plain_properties<'db>(db: &'db dyn Db, name: Key<'db>) -> BTreeSet<String> {
    let registry = registry(db);
    let owners = ancestors(registry, registry.class(name.text(db)).into_iter().collect());
    let mut plain = BTreeSet::new();
    for owner in owners {
        if !owner.outline.configs.is_empty() || !owner.outline.fields.is_empty() {
            plain.extend(contested(db, Key::new(db, owner.outline.name.clone())).iter().cloned());
        }
    }
    plain
}

/// The same for the configs and fields that one class declares, so that all its subclasses agree about them.
#[salsa::tracked]
fn contested<'db>(db: &'db dyn Db, name: Key<'db>) -> Vec<String> {
    let registry = registry(db);
    let Some(owner) = registry.class(name.text(db)) else { return Vec::new() };
    let family = ancestors(registry, closure(vec![owner], |class| dependents(registry, class).collect()));
    let is_used = |name: &String| {
        family.iter().any(|class| habits(db, class).is_some_and(|habits| habits.properties.contains(name)))
    };
    // A subclass's value for a config only sets its default.
    let is_member = |name: &String| family.iter().any(|class| class.outline.members.contains(name));
    let configs = owner.outline.configs.iter().filter(|name| is_used(name) || owner.outline.members.contains(name));
    configs.chain(owner.outline.fields.iter().filter(|name| is_used(name) || is_member(name))).cloned().collect()
}
