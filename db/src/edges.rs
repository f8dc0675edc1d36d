//! The dependencies between files.

use e2r_passes::ast::{prefixes, root_of};
use e2r_passes::outline::{EdgeKind, Target, Use};
use rustc_hash::FxHashSet;

use crate::forms::{absorbed, folds};
use crate::inputs::{Database, Db, SourceFile, project};
use crate::registry::{Registry, registry};
use crate::scan;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Edge {
    pub from: String,
    pub to: String,
    pub line: u32,
    pub kind: EdgeKind,
}

/// One edge for each pair of files: the most pressing need, at its first line.
pub fn edges(db: &Database) -> Vec<Edge> {
    project(db).files(db).values().flat_map(|file| edges_from(db, *file)).collect()
}

pub fn edges_from(db: &dyn Db, file: SourceFile) -> Vec<Edge> {
    let edge = |(kind, line, to): (EdgeKind, u32, SourceFile)| Edge {
        from: file.path(db).clone(),
        to: to.path(db).clone(),
        line,
        kind,
    };
    located(db, file).into_iter().map(edge).collect()
}

fn located(db: &dyn Db, file: SourceFile) -> Vec<(EdgeKind, u32, SourceFile)> {
    let registry = registry(db);
    let uses = scan(db, file).uses.iter();
    let mut found: Vec<_> = uses
        .flat_map(|(each, line)| resolve(registry, file, each).into_iter().map(|(to, kind)| (kind, *line, to)))
        .collect();
    found.sort_by_key(|(kind, line, _)| (*kind, *line));
    let mut seen = FxHashSet::from_iter([file]);
    found.retain(|(.., to)| seen.insert(*to));
    found
}

fn resolve(registry: &Registry, file: SourceFile, Use { target, kind }: &Use) -> Vec<(SourceFile, EdgeKind)> {
    let all = |files: &Vec<SourceFile>, kind| {
        if files.contains(&file) { Vec::new() } else { files.iter().map(|to| (*to, kind)).collect() }
    };
    // A value that several files provide doesn't tell which of them has to come first.
    let first = |files: &Vec<SourceFile>| all(files, EdgeKind::Requires.max(*kind)).into_iter().take(1).collect();
    let (Target::Class(name) | Target::Path(name)) = target;
    if name.contains('*') {
        let classes = registry
            .classes
            .values()
            .filter(|class| class.outline.aliases.iter().chain([&class.outline.name]).any(|key| matches(name, key)));
        return classes.map(|class| (class.file, *kind)).collect();
    }
    let mut candidates = prefixes(name).take(if matches!(target, Target::Path(_)) { usize::MAX } else { 1 });
    let found = candidates.find_map(|prefix| {
        match (registry.class(prefix), registry.declared.get(prefix), registry.provided.get(prefix)) {
            (Some(class), ..) => Some(vec![(class.file, *kind)]),
            (_, Some(files), _) => {
                Some(all(files, if files.len() > 1 { EdgeKind::Requires.max(*kind) } else { *kind }))
            }
            (.., Some(files)) if *kind <= EdgeKind::Constructor && prefix != "Ext" => Some(first(files)),
            _ => None,
        }
    });
    let is_own = |(to, _): &(SourceFile, EdgeKind)| *to == file;
    let declared_root =
        registry.declared.get(root_of(name)).filter(|files| files.len() == 1).map(|files| all(files, *kind));
    // The variable at the root of a path has to be imported, whichever file provides the rest.
    let needs_root = matches!(target, Target::Path(_)) && prefixes(name).all(|prefix| registry.class(prefix).is_none());
    found.into_iter().chain(declared_root.filter(|_| needs_root)).flatten().filter(|edge| !is_own(edge)).collect()
}

/// Whether a name fits a pattern in which `*` is any text.
fn matches(pattern: &str, name: &str) -> bool {
    match pattern.split_once('*') {
        None => pattern == name,
        Some((head, tail)) => name
            .strip_prefix(head)
            .is_some_and(|rest| (0..=rest.len()).any(|at| rest.get(at..).is_some_and(|end| matches(tail, end)))),
    }
}

/// What a file's module needs, the most pressing first. A view takes over the needs of its folded controller.
#[salsa::tracked]
pub fn needs(db: &dyn Db, file: SourceFile) -> Vec<(SourceFile, EdgeKind)> {
    let folds = folds(db);
    if folds.contains_key(&file) {
        return Vec::new();
    }
    let sources = [file].into_iter().chain(absorbed(db, file).iter().copied());
    let mut found: Vec<_> = sources.flat_map(|source| located(db, source)).map(|(kind, _, to)| (to, kind)).collect();
    found.sort_by_key(|(_, kind)| *kind);
    let mut seen = FxHashSet::from_iter([file]);
    found.retain(|(to, _)| !folds.contains_key(to) && seen.insert(*to));
    found
}
