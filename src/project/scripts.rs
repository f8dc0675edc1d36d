//! Reads scripts into the database. A script that stops parsing keeps its last good text there, so that its classes
//! and its output stay while somebody is in the middle of an edit.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::Encoding;
use rayon::prelude::*;

use super::Project;
use crate::output::Archive;
use crate::problem::Problem;
use crate::sources::Script;
use crate::stamp::Stamp;
use crate::{contain, paths, text};

#[derive(Clone, Default)]
pub struct Loaded {
    /// What the database holds.
    pub text: Option<Arc<str>>,
    /// Why that is not what the disk holds.
    pub faults: Vec<Problem>,
    stamp: Option<Stamp>,
}

impl Loaded {
    pub fn errors(&self, path: &str) -> Vec<Problem> {
        let unparsed = self.text.iter().flat_map(|text| syntax_errors(path, text));
        self.faults.iter().cloned().chain(unparsed).collect()
    }
}

impl Project {
    pub fn is_script(&self, real: &Path) -> bool {
        self.mounts.contains_key(real)
    }

    /// Whether a file on disk is a script and nothing else, so that a change to it needs no new search.
    pub fn is_plain_script(&self, real: &Path) -> bool {
        self.is_script(real) && !self.footprint.probed.contains(real) && real.is_file()
    }

    /// Reads these scripts again, and returns their paths in the project.
    pub fn reload<'a>(&mut self, files: impl IntoIterator<Item = &'a PathBuf>) -> Vec<String> {
        let paths: Vec<_> = files.into_iter().filter_map(|file| self.mounts.get(file)).flatten().cloned().collect();
        self.load(paths.clone(), true);
        paths
    }

    pub(super) fn load_all_scripts(&mut self, ignore_stamps: bool) {
        let scripts = &self.application.scripts;
        for (path, _) in self.scripts.extract_if(.., |path, _| !scripts.contains_key(path)) {
            self.db.remove_file(&path);
            self.fresh.insert(path);
        }
        let real_paths = scripts.par_iter().filter_map(|(path, script)| match script {
            Script::File(file) => Some((paths::real(file), path.clone())),
            Script::Inline(_) => None,
        });
        self.mounts.clear();
        for (real, path) in real_paths.collect::<Vec<_>>() {
            self.mounts.entry(real).or_default().push(path);
        }
        self.load(scripts.keys().cloned().collect(), ignore_stamps);
    }

    /// Records the scripts that have changed, for later runs to fall back on.
    pub fn remember_scripts(&mut self) -> std::io::Result<()> {
        let (fresh, recalled) = (std::mem::take(&mut self.fresh), std::mem::take(&mut self.recalled));
        let gone = recalled.keys().filter(|path| !self.scripts.contains_key(*path));
        let texts = fresh
            .iter()
            .chain(gone)
            .map(|path| (path.as_str(), self.scripts.get(path).and_then(|loaded| loaded.text.as_deref())));
        let changes: Vec<_> =
            texts.filter(|(path, text)| text.is_none() || recalled.get(*path).map(String::as_str) != *text).collect();
        Archive::of_sources(&self.config.out).record(&changes)
    }

    fn load(&mut self, paths: Vec<String>, ignore_stamps: bool) {
        let Self { application, scripts, recalled, .. } = &*self;
        let reader = Reader { encoding: application.encoding, recalled, ignore_stamps };
        let read = |path: String| {
            let loaded = reader.read(&path, &application.scripts[&path], scripts.get(&path))?;
            Some((path, loaded))
        };
        let results: Vec<_> = paths.into_par_iter().filter_map(read).collect();
        for (path, loaded) in results {
            let before = self.scripts.get(&path).and_then(|before| before.text.as_ref());
            if let Some(text) = loaded.text.as_ref().filter(|&text| Some(text) != before) {
                self.db.set_file(&path, text);
                self.fresh.insert(path.clone());
            }
            self.scripts.insert(path, loaded);
        }
    }
}

struct Reader<'a> {
    encoding: Option<&'static Encoding>,
    recalled: &'a BTreeMap<String, String>,
    ignore_stamps: bool,
}

impl Reader<'_> {
    /// `None` if the script is known to be unchanged.
    fn read(&self, path: &str, script: &Script, before: Option<&Loaded>) -> Option<Loaded> {
        let (stamp, text) = match script {
            Script::Inline(text) => (None, Ok(text.clone())),
            Script::File(file) => {
                let stamp = Stamp::of(file);
                if !self.ignore_stamps && stamp.is_some() && stamp == before.and_then(|before| before.stamp) {
                    return None;
                }
                (stamp, text::read(file, self.encoding))
            }
        };
        let previous =
            before.and_then(|before| before.text.clone()).or_else(|| Some(self.recalled.get(path)?.as_str().into()));
        let (text, faults) = match (text.map(Arc::<str>::from), previous) {
            (Err(error), previous) => (previous, vec![Problem::unreadable(path, &error)]),
            (Ok(text), Some(previous)) if text != previous => {
                let faults = syntax_errors(path, &text);
                let falls_back = !faults.is_empty() && syntax_errors(path, &previous).is_empty();
                if falls_back { (Some(previous), faults) } else { (Some(text), Vec::new()) }
            }
            (Ok(text), _) => (Some(text), Vec::new()),
        };
        Some(Loaded { text, faults, stamp })
    }
}

fn syntax_errors(path: &str, text: &Arc<str>) -> Vec<Problem> {
    match contain::panics(|| e2r_passes::syntax_errors(path, text)) {
        Ok(errors) => errors.iter().map(|error| Problem::from_diagnostic(error, Some(text.clone()))).collect(),
        Err(panic) => vec![Problem::internal(path, &panic)],
    }
}
