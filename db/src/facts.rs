//! Which files each fact holds for.

use e2r_passes::ast::root_of;
use e2r_passes::outline::{Fact, Target};
use rustc_hash::FxHashMap;

use crate::inputs::{Db, SourceFile, project};
use crate::registry::registry;
use crate::scan;

/// The most files that a question leaves out, plus one: enough to answer it.
const HOLDERS_KEPT: usize = 3;

/// A file's facts, with its names resolved against the registry.
#[salsa::tracked]
fn file_facts(db: &dyn Db, file: SourceFile) -> Vec<Fact> {
    let (scan, registry) = (scan(db, file), registry(db));
    let inspects = |name: &str| registry.class(name).map(|class| Fact::Inspects(class.outline.name.clone()));
    let resolve = |fact: &Fact| match fact {
        Fact::Inspects(name) => inspects(name),
        Fact::Gives { class, config } => {
            Some(Fact::Gives { class: registry.class(class)?.outline.name.clone(), config: config.clone() })
        }
        _ => Some(fact.clone()),
    };
    let mut facts: Vec<Fact> = scan.facts.iter().filter_map(resolve).collect();

    let paths = scan.uses.keys().map(|each| match &each.target {
        Target::Path(name) | Target::Class(name) => name,
    });
    let globals = paths
        .chain(&scan.outline.assigns)
        .map(|path| root_of(path))
        .filter(|name| registry.declared.contains_key(*name));
    facts.extend(globals.map(|name| Fact::UsesGlobal(name.to_owned())));
    facts.extend(scan.outline.globals.iter().cloned().map(Fact::Declares));
    for class in &scan.outline.classes {
        facts.extend(class.overrides.iter().map(|target| inspects(target).unwrap_or(Fact::PatchesFramework)));
        facts.extend(class.overrides.is_some().then(|| Fact::NamesOverride(class.name.clone())));
        facts.extend(class.members.iter().cloned().map(Fact::ClassMember));
    }
    facts.sort();
    facts.dedup();
    facts
}

#[salsa::tracked]
fn holders(db: &dyn Db) -> FxHashMap<Fact, Vec<SourceFile>> {
    let mut holders: FxHashMap<Fact, Vec<SourceFile>> = FxHashMap::default();
    for file in project(db).files(db).values() {
        for fact in file_facts(db, *file) {
            match holders.get_mut(fact) {
                Some(files) => files.extend((files.len() < HOLDERS_KEPT).then_some(*file)),
                None => drop(holders.insert(fact.clone(), vec![*file])),
            }
        }
    }
    holders
}

#[salsa::interned]
struct Question<'db> {
    fact: Fact,
    excluded: Vec<String>,
}

#[salsa::tracked(returns(copy))]
fn answer<'db>(db: &'db dyn Db, question: Question<'db>) -> bool {
    let mut files = holders(db).get(question.fact(db)).into_iter().flatten();
    files.any(|file| !question.excluded(db).contains(file.path(db)))
}

/// Whether a fact holds for any file but the `excluded`, of which there are at most two.
pub fn holds_outside(db: &dyn Db, fact: &Fact, excluded: &[&str]) -> bool {
    debug_assert!(excluded.len() < HOLDERS_KEPT);
    answer(db, Question::new(db, fact.clone(), excluded.iter().map(|path| path.to_string()).collect::<Vec<_>>()))
}

pub fn holds(db: &dyn Db, fact: &Fact) -> bool {
    holds_outside(db, fact, &[])
}
