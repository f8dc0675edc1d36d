//! Runs the queries on every core. salsa wants parallel work started from outside, with a database clone per worker.

use std::collections::{BTreeMap, HashSet};

use e2r_db::{Conversion, Database, Output, SourceFile};
use e2r_passes::{Diagnostic, Dialect, Severity, Toolkit};
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::Project;
use crate::problem::Problem;
use crate::{contain, terminal};

/// In a smaller project a whole build is quick, and all of its files are written together.
const LARGE_PROJECT: usize = 1000;
const FEW_SAVES: usize = 4;

pub struct Converted<'a> {
    pub files: Vec<ConvertedFile<'a>>,
    /// The modules that have no source, unless a fault kept them from being made.
    pub generated: Option<&'a [Output]>,
    /// Missing along with `generated`.
    pub edition: Option<(Toolkit, Dialect)>,
    pub problems: Vec<Problem>,
}

pub struct ConvertedFile<'a> {
    pub path: &'a str,
    /// `None` if the file could not be read, or its conversion panicked.
    pub conversion: Option<&'a Conversion>,
}

impl<'a> ConvertedFile<'a> {
    pub fn output(&self) -> Option<&'a Output> {
        self.conversion?.output.as_ref()
    }

    pub fn has_errors(&self) -> bool {
        let is_error = |diagnostic: &Diagnostic| diagnostic.code.severity() == Severity::Error;
        self.conversion.is_none_or(|conversion| conversion.diagnostics.iter().any(is_error))
    }
}

impl Project {
    /// Parses the scripts that have changed. One that makes the parser panic is withdrawn, since every other file's
    /// conversion would otherwise fail with it.
    pub fn prepare(&mut self) {
        let files: Vec<_> = self.fresh.iter().filter_map(|path| self.db.file(path)).collect();
        let progress = terminal::progress("Reading", files.len());
        for (path, panic) in for_each_file(&self.db, files, &progress, &|| false, e2r_db::prepare).unwrap_or_default() {
            self.db.remove_file(&path);
            let loaded = self.scripts.entry(path.clone()).or_default();
            loaded.text = None;
            loaded.faults.push(Problem::internal(&path, &panic));
        }
    }

    /// In a large project, the modules of the few scripts that were just saved. They can be written before every other
    /// file has been found unaffected, which takes time in proportion to the project's size.
    pub fn saved_modules(&self) -> Vec<&Output> {
        if self.scripts.len() < LARGE_PROJECT || self.fresh.len() > FEW_SAVES {
            return Vec::new();
        }
        let module = |file| e2r_db::convert(&self.db, e2r_db::host(&self.db, file)).output.as_ref();
        // A panic is left for the full conversion to report.
        contain::panics(|| self.fresh.iter().filter_map(|path| module(self.db.file(path)?)).collect())
            .unwrap_or_default()
    }

    pub fn convert(&self) -> Converted<'_> {
        self.convert_unless(&|| false).expect("nothing interrupts this conversion")
    }

    /// Converts every file, or gives up once `is_outdated` holds. What was finished by then stays memoized.
    pub fn convert_unless(&self, is_outdated: &(dyn Fn() -> bool + Sync)) -> Option<Converted<'_>> {
        let db = &self.db;
        let sources = self.used_files();
        let progress = terminal::progress("Converting", sources.len());
        let panics = for_each_file(db, sources.clone(), &progress, is_outdated, |db, file| {
            e2r_db::convert(db, file);
        })?;

        let mut problems = self.problems.clone();
        problems.extend(panics.iter().map(|(path, panic)| Problem::internal(path, panic)));
        let mut files = Vec::with_capacity(sources.len());
        for file in sources {
            let path = file.path(db).as_str();
            files.push(ConvertedFile {
                path,
                conversion: (!panics.contains_key(path)).then(|| e2r_db::convert(db, file)),
            });
        }
        for (path, loaded) in &self.scripts {
            problems.extend(loaded.faults.iter().cloned());
            if loaded.text.is_none() {
                files.push(ConvertedFile { path, conversion: None });
            }
        }
        let diagnostics =
            files.iter().filter_map(|file| file.conversion).flat_map(|conversion| &conversion.diagnostics);
        problems.extend(diagnostics.map(|diagnostic| self.located(diagnostic)));

        let generated = contain::panics(|| e2r_db::generated_files(db).as_slice());
        let generated = generated.inspect_err(|panic| problems.push(Problem::internal("", panic))).ok();
        Some(Converted { files, generated, edition: generated.map(|_| e2r_db::edition(db)), problems })
    }

    /// What keeps a script from being understood at all: it cannot be read, or does not parse.
    pub fn input_errors(&self) -> Vec<Problem> {
        let errors: Vec<_> = self.scripts.par_iter().flat_map(|(path, loaded)| loaded.errors(path)).collect();
        self.problems.iter().filter(|problem| problem.is_error()).cloned().chain(errors).collect()
    }

    /// The findings of `e2r check`.
    pub fn check(&self) -> Vec<Problem> {
        let check = |db: &mut Database, file: SourceFile| (file, contain::panics(|| e2r_db::check(db, file)));
        let outcomes: Vec<_> = self.used_files().into_par_iter().map_with(self.db.clone(), check).collect();
        let mut problems = Vec::new();
        for (file, outcome) in outcomes {
            match outcome {
                Ok(findings) => problems.extend(findings.iter().map(|finding| self.located(finding))),
                Err(panic) => problems.push(Problem::internal(file.path(&self.db), &panic)),
            }
        }
        problems
    }

    /// All scripts but for the included ones that the application has no use for.
    pub(super) fn used_files(&self) -> Vec<SourceFile> {
        let (db, included) = (&self.db, &self.application.included);
        let mut files = db.files();
        if !included.is_empty() {
            let unused: HashSet<_> = contain::panics(|| e2r_db::unused_files(db).iter().collect()).unwrap_or_default();
            files.retain(|file| !unused.contains(file) || !included.contains(file.path(db)));
        }
        files
    }

    fn located(&self, diagnostic: &Diagnostic) -> Problem {
        Problem::from_diagnostic(diagnostic, self.text(&diagnostic.path))
    }
}

/// Returns the message of each file that panicked, or `None` if the work was given up.
fn for_each_file(
    db: &Database,
    files: Vec<SourceFile>,
    progress: &ProgressBar,
    is_outdated: &(dyn Fn() -> bool + Sync),
    query: fn(&Database, SourceFile),
) -> Option<BTreeMap<String, String>> {
    let run = |db: &mut Database, file: SourceFile| {
        (!is_outdated()).then(|| {
            let has_panicked = contain::panics(|| query(db, file)).is_err();
            progress.inc(1);
            has_panicked.then_some(file)
        })
    };
    let suspects: Option<Vec<_>> = files.into_par_iter().map_with(db.clone(), run).collect();
    progress.finish_and_clear();
    // A panic spreads to the workers that wait for the same query, so each suspect is tried again alone.
    let retry = |file: SourceFile| Some((file.path(db).clone(), contain::panics(|| query(db, file)).err()?));
    Some(suspects?.into_iter().flatten().filter_map(retry).collect())
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;
    use crate::config::Request;

    fn project(files: usize) -> Project {
        let folder = tempfile::tempdir().unwrap();
        (0..files).for_each(|number| std::fs::write(folder.path().join(format!("{number}.js")), "run();").unwrap());
        let request = Request { source: Some(folder.path().to_owned()), ..Request::default() };
        Project::open(request.load_defaults().unwrap()).unwrap()
    }

    #[test]
    fn a_panic_is_laid_on_its_file_alone() {
        let Project { db, .. } = project(5);
        let query = |db: &Database, file: SourceFile| assert!(file.path(db) != "3.js", "a bug");
        let panics = for_each_file(&db, db.files(), &ProgressBar::hidden(), &|| false, query).unwrap();
        assert_eq!(panics.keys().collect::<Vec<_>>(), ["3.js"]);
        assert!(panics["3.js"].starts_with("a bug"));
    }

    #[test]
    fn an_outdated_conversion_stops_and_its_work_is_not_repeated() {
        let project = project(20);
        let asked = AtomicUsize::new(0);
        assert!(project.convert_unless(&|| asked.fetch_add(1, Ordering::Relaxed) >= 5).is_none());
        assert_eq!(project.db.take_converted(), 5);
        assert_eq!(project.convert().files.len(), 20);
        assert_eq!(project.db.take_converted(), 15);
    }
}
