//! The cycles among the source files, for `e2r cycles`.

use std::collections::{BTreeSet, VecDeque};

use e2r_passes::outline::EdgeKind;
use e2r_passes::{Code, Diagnostic};
use rustc_hash::FxHashMap;

use crate::edges::{Edge, edges_from};
use crate::graph::{Need, groups};
use crate::inputs::{Db, SourceFile, project};
use crate::links::links;
use crate::outline;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CycleKind {
    /// No edge is needed while modules load.
    Lazy,
    LoadTime,
    /// A loop of load-time edges alone.
    Fatal,
}

impl CycleKind {
    pub fn name(self) -> &'static str {
        match self {
            CycleKind::Lazy => "lazy",
            CycleKind::LoadTime => "load-time",
            CycleKind::Fatal => "fatal",
        }
    }
}

/// A strongly connected group of files.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Cycle {
    pub kind: CycleKind,
    pub files: Vec<String>,
    /// One that shows why the group is of its kind.
    pub shortest_loop: Vec<Edge>,
    pub edges: Vec<Edge>,
}

/// A search starts from each of this many edges, so in a huge group the loop is short rather than the shortest.
const SEARCHES: usize = 200;

#[salsa::tracked]
pub fn cycles(db: &dyn Db) -> Vec<Cycle> {
    let files = project(db).files(db);
    let located: FxHashMap<Need, Edge> = files
        .values()
        .flat_map(|file| edges_from(db, *file))
        .map(|edge| ((files[&edge.from], files[&edge.to], edge.kind), edge))
        .collect();
    let mut needs: Vec<Need> = located.keys().copied().collect();
    needs.sort_by_key(|need| (&located[need].from, &located[need].to));

    let describe = |group: Vec<Need>| {
        let load_time: Vec<Need> = group.iter().copied().filter(|(.., kind)| kind.is_load_time()).collect();
        let fatal = groups(&load_time).concat();
        let (kind, starts, allowed) = match (&fatal[..], &load_time[..]) {
            ([_, ..], _) => (CycleKind::Fatal, &fatal, &fatal),
            (_, [_, ..]) => (CycleKind::LoadTime, &load_time, &group),
            _ => (CycleKind::Lazy, &group, &group),
        };
        let edges = |needs: &[Need]| needs.iter().map(|need| located[need].clone()).collect::<Vec<_>>();
        let files: BTreeSet<_> = group.iter().map(|(from, ..)| from.path(db).clone()).collect();
        Cycle {
            kind,
            files: files.into_iter().collect(),
            shortest_loop: edges(&shortest_loop(starts, allowed)),
            edges: edges(&group),
        }
    };
    let mut cycles: Vec<Cycle> = groups(&needs).into_iter().map(describe).collect();
    cycles.extend(files.values().filter_map(|file| loop_within(db, *file)));
    cycles.sort_by(|a, b| a.files.cmp(&b.files));
    cycles
}

/// Classes in one file that extend each other.
fn loop_within(db: &dyn Db, file: SourceFile) -> Option<Cycle> {
    let classes = &outline(db, file).classes;
    let parent = |name: &&String| {
        classes.iter().find(|class| class.name == **name && !name.starts_with("Ext."))?.parent.as_ref()
    };
    let name = &classes
        .iter()
        .find(|class| std::iter::successors(Some(&class.name), parent).nth(classes.len() + 1).is_some())?
        .name;
    let (path, text) = (file.path(db), file.text(db));
    let line = text[..text.find(name.as_str()).unwrap_or(0)].matches('\n').count() as u32 + 1;
    let edges = vec![Edge { from: path.clone(), to: path.clone(), line, kind: EdgeKind::Extend }];
    Some(Cycle { kind: CycleKind::Fatal, files: vec![path.clone()], shortest_loop: edges.clone(), edges })
}

/// The shortest loop along `allowed` that goes through one of `starts`.
fn shortest_loop(starts: &[Need], allowed: &[Need]) -> Vec<Need> {
    let mut outgoing: FxHashMap<SourceFile, Vec<Need>> = FxHashMap::default();
    allowed.iter().for_each(|need| outgoing.entry(need.0).or_default().push(*need));
    let through = |start: &Need| {
        let mut arrival = FxHashMap::from_iter([(start.1, *start)]);
        let mut queue = VecDeque::from([start.1]);
        while let Some(file) = queue.pop_front().filter(|_| !arrival.contains_key(&start.0)) {
            for need in outgoing.get(&file).into_iter().flatten() {
                arrival.entry(need.1).or_insert_with(|| {
                    queue.push_back(need.1);
                    *need
                });
            }
        }
        let mut path: Vec<Need> =
            std::iter::successors(arrival.get(&start.0), |need| arrival.get(&need.0).filter(|_| *need != start))
                .copied()
                .collect();
        path.reverse();
        path
    };
    starts.iter().take(SEARCHES).map(through).min_by_key(Vec::len).unwrap_or_default()
}

/// The error for a file that is in a fatal cycle.
#[salsa::tracked]
pub fn fatal_cycle(db: &dyn Db, file: SourceFile) -> Option<Diagnostic> {
    let fatal = &links(db).fatal;
    let files = fatal.contains(&file).then(|| project(db).files(db))?;
    let edge =
        edges_from(db, file).into_iter().find(|edge| edge.kind.is_load_time() && fatal.contains(&files[&edge.to]))?;
    let start: usize = file.text(db).split_inclusive('\n').take(edge.line as usize - 1).map(str::len).sum();
    let length = file.text(db)[start..].lines().next().map_or(0, str::len);
    Some(Diagnostic {
        code: Code::FatalCycle,
        message: format!("this file needs {} while it loads, and that leads back here", edge.to),
        subject: "cycle".to_owned(),
        path: edge.from,
        range: start as u32..(start + length) as u32,
    })
}
