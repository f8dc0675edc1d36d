//! Which dependencies become imports.
//!
//! A module that needs another while it loads is only safe if no chain of imports leads back to it. So within a cycle
//! that has such a need, the least pressing edges are not imported, and their classes are looked up by name instead.

use e2r_passes::outline::EdgeKind;
use e2r_passes::program::Link;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::edges::needs;
use crate::graph::{Need, Reach, groups};
use crate::inputs::{Db, SourceFile, project};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Links {
    late: FxHashSet<(SourceFile, SourceFile)>,
    pub late_targets: FxHashSet<SourceFile>,
    /// For the files in a cycle of imports, a number that they share.
    group: FxHashMap<SourceFile, usize>,
    /// Files in a loop of load-time edges alone.
    pub fatal: FxHashSet<SourceFile>,
}

impl Links {
    pub fn link(&self, from: SourceFile, to: SourceFile) -> Link {
        match self.group.get(&from) {
            _ if self.late.contains(&(from, to)) => Link::Late,
            Some(group) if self.group.get(&to) == Some(group) => Link::Cyclic,
            _ => Link::Direct,
        }
    }
}

#[salsa::tracked]
pub fn links(db: &dyn Db) -> Links {
    let files = project(db).files(db).values();
    let all = files.flat_map(|from| needs(db, *from).iter().map(move |(to, kind)| (*from, *to, *kind)));
    let pages = Pages::new(db);
    let (mut edges, against_order): (Vec<Need>, Vec<Need>) = all.partition(|edge| pages.allows(edge));
    let mut links = Links::default();
    links.late.extend(against_order.iter().map(|(from, to, _)| (*from, *to)));

    for group in groups(&edges).into_iter().filter(|group| group.iter().any(|(.., kind)| is_pressing(*kind))) {
        links.late.extend(edges_to_cut(group));
    }
    edges.retain(|(from, to, _)| !links.late.contains(&(*from, *to)));
    for (index, group) in groups(&edges).into_iter().enumerate() {
        links.group.extend(group.iter().map(|(from, ..)| (*from, index)));
    }
    edges.retain(|(.., kind)| kind.is_load_time());
    links.fatal = groups(&edges).into_iter().flatten().map(|(from, ..)| from).collect();
    links.late_targets = links.late.iter().map(|(_, to)| *to).collect();
    links
}

fn is_pressing(kind: EdgeKind) -> bool {
    kind.is_load_time() || kind == EdgeKind::Constructor
}

/// Keeps edges from the most pressing down, as long as they close no loop.
fn edges_to_cut(mut group: Vec<Need>) -> Vec<(SourceFile, SourceFile)> {
    // A singleton's constructor does run at load time, while `requires` only asks for an order.
    group.sort_by_key(|(.., kind)| (!is_pressing(*kind), *kind));
    let mut index: FxHashMap<SourceFile, usize> = FxHashMap::default();
    for (from, ..) in &group {
        let next = index.len();
        index.entry(*from).or_insert(next);
    }
    let mut reach = Reach::new(index.len());
    let closes_loop = |(from, to, kind): &Need| !reach.connect(index[from], index[to]) && !kind.is_load_time();
    group.into_iter().filter(closes_loop).map(|(from, to, _)| (from, to)).collect()
}

/// Where each script stands on the pages whose order is known.
struct Pages(FxHashMap<SourceFile, Vec<(usize, usize)>>);

impl Pages {
    fn new(db: &dyn Db) -> Pages {
        let mut places: FxHashMap<SourceFile, Vec<(usize, usize)>> = FxHashMap::default();
        for (page, entries) in project(db).entries(db).iter().enumerate().filter(|(_, entries)| entries.ordered) {
            for (position, file) in
                entries.scripts.iter().filter_map(|path| project(db).files(db).get(path)).enumerate()
            {
                places.entry(*file).or_default().push((page, position));
            }
        }
        Pages(places)
    }

    /// An import must not run a script before its turn, or on a page that doesn't have it.
    fn allows(&self, (from, to, kind): &Need) -> bool {
        let (Some(from), Some(to)) = (self.0.get(from), self.0.get(to)) else { return true };
        // Ext lets a class wait for the classes that it is built from.
        let waits = matches!(kind, EdgeKind::Extend | EdgeKind::Mixin | EdgeKind::Override);
        from.iter()
            .all(|(page, position)| to.iter().any(|(other, theirs)| other == page && (waits || theirs < position)))
    }
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Imports {
    pub paths: Vec<String>,
    /// The links that aren't direct.
    pub indirect: FxHashMap<String, Link>,
}

#[salsa::tracked]
pub fn imports(db: &dyn Db, file: SourceFile) -> Imports {
    let mut imports = Imports::default();
    for (to, _) in needs(db, file) {
        let (path, link) = (to.path(db), links(db).link(file, *to));
        imports.paths.extend((link != Link::Late).then(|| path.clone()));
        imports.indirect.extend((link != Link::Direct).then(|| (path.clone(), link)));
    }
    imports
}
