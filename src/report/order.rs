//! The order in which to take files over.

use std::collections::HashMap;

use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;

use super::File;

/// Groups files into steps. The first holds those that import no other, and each later one those whose imports are
/// all in earlier steps or in their own cycle.
pub(super) fn leaves_first<'a>(files: &[File<'a>]) -> Vec<Vec<&'a str>> {
    let index_of: HashMap<_, _> = files.iter().enumerate().map(|(index, file)| (file.path, index)).collect();
    let mut graph = DiGraphMap::<usize, ()>::new();
    for (index, file) in files.iter().enumerate() {
        graph.add_node(index);
        graph.extend(file.imports.iter().filter_map(|path| Some((index, *index_of.get(path.as_str())?))));
    }
    let mut step_of = vec![None; files.len()];
    let mut steps: Vec<Vec<&str>> = Vec::new();
    // Groups come with what they import before them.
    for group in kosaraju_scc(&graph) {
        let imported = group.iter().flat_map(|&index| graph.neighbors(index));
        let step = imported.filter_map(|index| step_of[index]).max().map_or(0, |latest: usize| latest + 1);
        steps.resize(steps.len().max(step + 1), Vec::new());
        for index in group {
            step_of[index] = Some(step);
            steps[step].push(files[index].path);
        }
    }
    steps.iter_mut().for_each(|step| step.sort_unstable());
    steps
}
