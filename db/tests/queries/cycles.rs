use std::collections::{BTreeMap, BTreeSet};

use e2r_db::{CycleKind, cycles};

use crate::project::Project;

fn loops(files: &str) -> Vec<(CycleKind, String)> {
    let project = Project::new(files);
    let step = |edge: &e2r_db::Edge| format!("{}:{} {}", edge.from, edge.line, edge.kind.name());
    let describe =
        |cycle: &e2r_db::Cycle| (cycle.kind, cycle.shortest_loop.iter().map(step).collect::<Vec<_>>().join(" > "));
    cycles(&project.db).iter().map(describe).collect()
}

#[test]
fn each_group_has_a_kind_and_a_loop_that_shows_it() {
    let found = loops(
        "//- a.js\nExt.define('X.A', { f: function () { return X.B; } });
         //- b.js\nExt.define('X.B', {\n requires: ['X.A'] });
         //- c.js\nExt.define('X.C', { f: function () { return [X.D, X.E]; } });
         //- d.js\nExt.define('X.D', { extend: 'X.C' });
         //- e.js\nExt.define('X.E', { uses: 'X.C' });
         //- f.js\nExt.define('X.F', { extend: 'X.G' });
         //- g.js\nExt.define('X.G', { mixins: ['X.F'] });
         //- h.js\nExt.define('X.H', { extend: 'X.H' });",
    );
    let expected = [
        (CycleKind::Lazy, "a.js:1 reference > b.js:2 requires"),
        (CycleKind::LoadTime, "d.js:1 extend > c.js:1 reference"),
        (CycleKind::Fatal, "f.js:1 extend > g.js:1 mixin"),
        (CycleKind::Fatal, "h.js:1 extend"),
    ];
    assert_eq!(found, expected.map(|(kind, steps)| (kind, steps.to_owned())));
}

#[test]
fn a_fatal_cycle_is_an_error_in_each_of_its_files() {
    let project = Project::new(
        "//- a.js\nExt.define('X.A', { extend: 'X.B' });\n//- b.js\nExt.define('X.B', { extend: 'X.A' });\n//- c.js\nExt.define('X.C', { extend: 'X.C' });",
    );
    let errors = project.diagnostics().into_iter().filter(|each| each.code.id() == "fatal-cycle");
    assert_eq!(errors.map(|each| each.path).collect::<Vec<_>>(), ["a.js", "b.js", "c.js"]);
}

/// The order in which ES modules run when `module` is imported first.
fn run_order<'a>(
    module: &'a str,
    imports: &'a BTreeMap<String, Vec<String>>,
    seen: &mut BTreeSet<&'a str>,
) -> Vec<&'a str> {
    if !seen.insert(module) {
        return Vec::new();
    }
    let mut order: Vec<_> = imports[module].iter().flat_map(|next| run_order(next, imports, seen)).collect();
    order.push(module);
    order
}

#[test]
fn a_parent_runs_before_its_subclass_whichever_module_is_imported_first() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..40 {
        let count = random.usize(2..9);
        let mut names: Vec<String> = (0..count).map(|index| format!("C{index}")).collect();
        random.shuffle(&mut names);
        let parents: Vec<Option<&String>> =
            (0..count).map(|index| (index > 0 && random.bool()).then(|| &names[random.usize(..index)])).collect();
        let mut files = String::new();
        for (name, parent) in names.iter().zip(&parents) {
            let extend = parent.map(|parent| format!("extend: 'X.{parent}',")).unwrap_or_default();
            let [first, second, required] = [(); 3].map(|_| &names[random.usize(..count)]);
            files += &format!(
                "//- {name}.js\nExt.define('X.{name}', {{ {extend} requires: 'X.{required}', f: function () {{ return [X.{first}, X.{second}]; }} }});\n"
            );
        }
        let imported = |text: &str| {
            text.lines()
                .filter_map(|line| Some(line.split_once("'./C")?.1.trim_end_matches('\'')))
                .map(|rest| format!("C{rest}"))
                .collect()
        };
        let module = |path: &str| path.trim_start_matches("src/").trim_end_matches(".js").to_owned();
        let imports: BTreeMap<String, Vec<String>> =
            Project::new(&files).outputs().iter().map(|(path, text)| (module(path), imported(text))).collect();
        for first in &names {
            let order = run_order(first, &imports, &mut BTreeSet::new());
            let position = |name: &String| order.iter().position(|each| each == name);
            for (name, parent) in names.iter().zip(&parents).filter(|(name, _)| position(name).is_some()) {
                assert!(
                    parent.is_none_or(|parent| position(parent).is_some() && position(parent) < position(name)),
                    "{first} first:\n{files}"
                );
            }
        }
    }
}
