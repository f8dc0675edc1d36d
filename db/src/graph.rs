//! Graph algorithms. None recurses, so a long chain can't overflow the stack.

use std::hash::Hash;

use e2r_passes::outline::EdgeKind;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::inputs::SourceFile;

pub type Need = (SourceFile, SourceFile, EdgeKind);

/// Everything that `next` leads to from `start`, itself included, but for what is `seen` already. Adds it to `seen`.
pub fn follow<T: Copy, K: Eq + Hash>(
    start: Vec<T>,
    seen: &mut FxHashSet<K>,
    key: impl Fn(T) -> K,
    next: impl Fn(T) -> Vec<T>,
) -> Vec<T> {
    let (mut found, mut pending) = (Vec::new(), start);
    while let Some(node) = pending.pop() {
        if seen.insert(key(node)) {
            found.push(node);
            pending.extend(next(node));
        }
    }
    found
}

/// The strongly connected groups of more than one file, each with the edges inside it, in the order given.
pub fn groups(edges: &[Need]) -> Vec<Vec<Need>> {
    let mut graph = DiGraph::<(), ()>::new();
    let mut nodes: FxHashMap<SourceFile, NodeIndex> = FxHashMap::default();
    for (from, to, _) in edges {
        let [from, to] = [from, to].map(|file| *nodes.entry(*file).or_insert_with(|| graph.add_node(())));
        graph.add_edge(from, to, ());
    }
    // petgraph's Tarjan recurses.
    let components = kosaraju_scc(&graph);
    let mut component_of = vec![0; graph.node_count()];
    for (index, members) in components.iter().enumerate() {
        members.iter().for_each(|node| component_of[node.index()] = index);
    }
    let mut groups = vec![Vec::new(); components.len()];
    for edge in edges {
        let [from, to] = [edge.0, edge.1].map(|file| component_of[nodes[&file].index()]);
        if from == to {
            groups[from].push(*edge);
        }
    }
    groups.retain(|group| !group.is_empty());
    groups
}

/// Which nodes each node of an acyclic graph leads to, as rows of bits.
pub struct Reach(Vec<Vec<u64>>);

impl Reach {
    pub fn new(size: usize) -> Reach {
        let mut rows = vec![vec![0; size.div_ceil(64)]; size];
        rows.iter_mut().enumerate().for_each(|(node, row)| row[node / 64] = 1 << (node % 64));
        Reach(rows)
    }

    /// Adds an edge, unless it would close a loop.
    pub fn connect(&mut self, from: usize, to: usize) -> bool {
        let has = |row: &[u64], node: usize| row[node / 64] >> (node % 64) & 1 == 1;
        if has(&self.0[to], from) {
            return false;
        }
        let gained = self.0[to].clone();
        if !has(&self.0[from], to) {
            for row in self.0.iter_mut().filter(|row| has(row, from) && !has(row, to)) {
                row.iter_mut().zip(&gained).for_each(|(word, bits)| *word |= bits);
            }
        }
        true
    }
}
