//! The salsa database: inputs, and the queries that lead from them to converted modules. No IO.
//!
//! Whole-program queries (`registry`, `facts`, `links`) run again whenever a declaration changes. A file's conversion
//! reads them only through the narrow queries in `narrow`, whose equal results stop a change from spreading.

mod activity;
mod edges;
mod facts;
mod family;
mod forms;
mod graph;
mod inputs;
mod links;
mod loops;
mod narrow;
mod reachable;
mod registry;
mod table;

pub use activity::Execution;
pub use e2r_passes::outline::EdgeKind;
pub use e2r_passes::{Catalog, Conversion, Output, ViewForm};
pub use edges::{Edge, edges};
pub use inputs::{Database, Entries, SourceFile};
pub use loops::{Cycle, CycleKind, cycles};
pub use reachable::unused_files;
pub use table::generated_files;

use e2r_passes::outline::{Outline, Scan};
use e2r_passes::{Code, Diagnostic, Dialect, Toolkit};
use inputs::{Db, project};
use narrow::Narrow;

#[salsa::tracked]
fn scan(db: &dyn Db, file: SourceFile) -> Scan {
    e2r_passes::outline::scan(file.path(db), file.text(db))
}

#[salsa::tracked]
fn outline(db: &dyn Db, file: SourceFile) -> Outline {
    scan(db, file).outline.clone()
}

/// Parses and outlines a file. Every conversion waits for all outlines, so run this on all files in parallel first.
pub fn prepare(db: &Database, file: SourceFile) {
    outline(db, file);
}

#[salsa::tracked]
pub fn convert(db: &dyn Db, file: SourceFile) -> Conversion {
    if *forms::is_folded(db, file) {
        return Conversion::default();
    }
    let mut conversion = e2r_passes::convert(&Narrow { db, file }, file.path(db), file.text(db));
    conversion.diagnostics.extend(loops::fatal_cycle(db, file).clone());
    conversion
}

/// The file whose module holds this file's code: its view's if it is folded, else its own.
pub fn host(db: &dyn Db, file: SourceFile) -> SourceFile {
    forms::folds(db).get(&file).copied().unwrap_or(file)
}

/// The faults in a file's Ext code.
pub fn check(db: &Database, file: SourceFile) -> Vec<Diagnostic> {
    let is_silenced = |code: Code| project(db).silenced(db).iter().any(|id| id == code.id());
    let mut findings = e2r_passes::check(&Narrow { db, file }, file.path(db), file.text(db));
    findings.retain(|finding| !is_silenced(finding.code));
    findings
}

/// Each class's Ext name with its ES name, ordered by the first.
pub fn class_names(db: &Database) -> Vec<(String, String)> {
    registry::es_names(db).iter().map(|(class, name)| (class.clone(), name.clone())).collect()
}

/// The toolkit and the dialect in force, which the sources decide where the settings don't.
pub fn edition(db: &Database) -> (Toolkit, Dialect) {
    let library = registry::library(db);
    (library.toolkit, library.dialect)
}
