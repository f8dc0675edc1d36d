//! Brings the output folder in line with a plan. It replaces or removes a file only if that file is exactly as e2r
//! last wrote it.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result, bail};
use e2r_db::Output;
use e2r_passes::Code;
use rayon::prelude::*;

use super::destination::Lock;
use super::disk::{self, Hash};
use super::ejected::{self, Ejected};
use super::plan::Content;
use super::{Archive, MANIFEST, Manifest, Plan, RECORDS, package};
use crate::paths;
use crate::problem::Problem;
use crate::stamp::Stamp;

pub struct Writer {
    root: PathBuf,
    manifest: Manifest,
    force: bool,
    /// The files known to be on disk as planned, with what they were made from. They need no second look.
    settled: HashMap<String, Origin>,
    written_ahead: Vec<String>,
    is_manifest_saved: bool,
    /// When the manifest on disk was written, as far as this writer knows.
    manifest_time: Option<SystemTime>,
    lock: Lock,
}

enum Origin {
    Bytes(Vec<u8>),
    Copy(PathBuf, Option<Stamp>),
}

#[derive(Default)]
pub struct Changes {
    pub written: Vec<String>,
    pub removed: Vec<String>,
    pub problems: Vec<Problem>,
}

/// What a file on disk is, compared with the plan and the manifest.
#[derive(PartialEq)]
enum State {
    Current,
    Replaceable,
    Edited,
}

impl Writer {
    pub fn open(root: &Path, force: bool) -> Result<Self> {
        let shown = paths::shown(root);
        // A manifest that is refused must be refused before anything is created.
        Manifest::read(root, force)?;
        Ejected::read(root)?;
        let lock = Lock::take(root)?;
        disk::if_present(fs::remove_dir_all(disk::scratch(root)))
            .with_context(|| format!("cannot write to {shown}"))?;
        Ok(Self {
            root: root.to_owned(),
            manifest: Manifest::read(root, force)?,
            force,
            settled: HashMap::new(),
            written_ahead: Vec::new(),
            is_manifest_saved: root.join(MANIFEST).exists() && !Manifest::has_journal(root),
            manifest_time: manifest_time(root),
            lock,
        })
    }

    /// False once somebody has deleted the folder.
    pub fn is_intact(&self) -> bool {
        self.lock.exists()
    }

    /// Makes the next build look at the files that have gone from the disk, or were copied from elsewhere.
    pub fn recheck(&mut self) {
        let root = &self.root;
        self.settled.retain(|path, origin| match origin {
            Origin::Bytes(_) => root.join(path).exists(),
            Origin::Copy(file, stamp) => stamp.is_some() && *stamp == Stamp::of(file) && root.join(path).exists(),
        });
    }

    /// Makes the next build look at the module of one script, even if its conversion has not changed.
    pub fn recheck_module(&mut self, script: &str) {
        for module in paths::modules_of(script) {
            self.settled.remove(&module);
        }
    }

    /// Updates modules that already exist, ahead of the `write` that reports them. That also repeats what fails here.
    pub fn write_ahead(&mut self, modules: &[&Output]) {
        if modules.is_empty() {
            return;
        }
        let Ok(ejected) = Ejected::read(&self.root) else { return };
        let is_updatable = |path: &str| self.manifest.files.contains_key(path) && ejected.owner_of(path).is_none();
        let modules = modules.iter().filter(|module| is_updatable(&module.path));
        let contents: Vec<_> =
            modules.map(|module| (&module.path, Content::Bytes(module.text.as_bytes().into()))).collect();
        let mut changes = Changes::default();
        let _ =
            self.write_files(&contents.iter().map(|(path, content)| (path.as_str(), content)).collect(), &mut changes);
        self.written_ahead.extend(changes.written);
    }

    pub fn write(&mut self, plan: &Plan) -> Changes {
        let mut changes = Changes { written: std::mem::take(&mut self.written_ahead), ..Changes::default() };
        if let Err(error) = self.apply(plan, &mut changes) {
            changes.problems.push(Problem::new(Code::WriteFailed, paths::shown(&self.root), format!("{error:#}")));
        }
        for paths in [&mut changes.written, &mut changes.removed] {
            paths.retain(|path| !path.starts_with(RECORDS));
            paths.sort();
            paths.dedup();
        }
        changes
    }

    fn apply(&mut self, plan: &Plan, changes: &mut Changes) -> Result<()> {
        // A checkout of another branch may have replaced the output, and its manifest with it.
        if self.manifest_time != manifest_time(&self.root) {
            self.reload_manifest()?;
        }
        if package::platform_of(&self.manifest.dependencies).is_some_and(|built| built != plan.platform) {
            bail!("this project was built for the other `target`; give each target its own `out`");
        }
        let ejected = Ejected::read(&self.root)?;
        changes.problems.extend(ejected.changes(&self.root, plan));
        let mut pending = BTreeMap::new();
        let mut taken_over = HashSet::new();
        for (path, content) in &plan.files {
            if let Some(owner) = ejected.owner_of(path) {
                self.track_ejected(owner, content)?;
                taken_over.insert(owner);
            } else if !self.is_settled(path, content) {
                pending.insert(path.as_ref(), content);
            }
        }
        let is_stale = |path: &str| !plan.files.contains_key(path) && !taken_over.contains(path) && !plan.keeps(path);
        let stale: Vec<_> = self.manifest.files.keys().filter(|path| is_stale(path)).cloned().collect();

        // Old files go last, so that the bundler never meets a missing import, unless they are in a new one's way.
        let (blocking, others) = split_blocking(stale, pending.keys().copied());
        blocking.iter().for_each(|path| self.remove(path, &ejected, changes));
        self.write_files(&pending, changes)?;
        others.iter().for_each(|path| self.remove(path, &ejected, changes));
        let archived = self.archive(plan, changes);
        let starters = self.write_starter_files(plan, changes);

        if !self.is_manifest_saved {
            self.manifest.save(&self.root).context("cannot write the manifest")?;
            (self.is_manifest_saved, self.manifest_time) = (true, manifest_time(&self.root));
        }
        ejected.sweep(&self.root, &self.manifest)?;
        archived.context("cannot write e2r's cache").and(starters)
    }

    fn reload_manifest(&mut self) -> Result<()> {
        if self.root.join(MANIFEST).exists() {
            self.manifest = Manifest::read(&self.root, self.force)?;
        }
        self.settled.clear();
        self.is_manifest_saved = false;
        Ok(())
    }

    fn archive(&self, plan: &Plan, changes: &Changes) -> io::Result<()> {
        let touched = changes.written.iter().chain(&changes.removed);
        let texts = touched.map(|path| (path.as_str(), plan.files.get(path.as_str()).and_then(Content::text)));
        Archive::of_outputs(&self.root).record(&texts.collect::<Vec<_>>())
    }

    fn is_settled(&self, path: &str, content: &Content) -> bool {
        match (self.settled.get(path), content) {
            (Some(Origin::Bytes(old)), Content::Bytes(new)) => **old == **new,
            (Some(Origin::Copy(old, _)), Content::Copy(new)) => old == new,
            _ => false,
        }
    }

    fn write_files(&mut self, pending: &BTreeMap<&str, &Content>, changes: &mut Changes) -> Result<()> {
        let inspected: Vec<_> =
            pending.par_iter().map(|(&path, content)| (path, self.inspect(path, content))).collect();
        let mut writes = Vec::new();

        for (path, outcome) in inspected {
            match outcome {
                Ok((State::Current, hash, origin)) => self.settle(path, hash, origin),
                Ok((State::Replaceable, hash, origin)) => writes.push((path, hash, origin)),
                Ok((State::Edited, hash, _)) => self.spare_edited(path, hash, changes),
                Err(error) => changes.problems.push(self.failure(path, &error)),
            }
        }
        if !writes.is_empty() {
            self.is_manifest_saved = false;
            Manifest::announce(&self.root, writes.iter().map(|(path, hash, _)| (*path, hash)))
                .context("cannot write")?;
        }
        let outcomes: Vec<_> = writes.par_iter().map(|(path, hash, _)| self.put(path, pending[path], hash)).collect();
        for ((path, hash, origin), outcome) in writes.into_iter().zip(outcomes) {
            match outcome {
                Ok(()) => {
                    self.settle(path, hash, origin);
                    changes.written.push(path.to_owned());
                }
                Err(error) => changes.problems.push(self.failure(path, &error)),
            }
        }
        Ok(())
    }

    fn inspect(&self, path: &str, content: &Content) -> io::Result<(State, Hash, Origin)> {
        let (origin, wanted) = match content {
            Content::Bytes(bytes) => (Origin::Bytes(bytes.to_vec()), Hash::of(bytes)),
            Content::Copy(file) => (
                Origin::Copy(file.to_path_buf(), Stamp::of(file)),
                Hash::of_file(file)?.ok_or(io::ErrorKind::NotFound)?,
            ),
        };
        let state = match Hash::of_file(&self.root.join(path))? {
            Some(found) if found == wanted => State::Current,
            Some(found) if !self.force && !self.is_own(path, &found) => State::Edited,
            _ => State::Replaceable,
        };
        Ok((state, wanted, origin))
    }

    fn is_own(&self, path: &str, found: &Hash) -> bool {
        self.manifest.files.get(path).is_some_and(|own| own == found || own.matches_checkout(&self.root.join(path)))
    }

    fn put(&self, path: &str, content: &Content, announced: &Hash) -> io::Result<()> {
        let Content::Copy(file) = content else { return disk::write(&self.root, path, &content.read()?) };
        disk::replace(&self.root, path, |temporary| {
            io::copy(&mut File::open(file)?, &mut File::create(temporary)?)?;
            // A copy that differs from the journal would later be taken for somebody's edit.
            let is_as_announced = Hash::of_file(temporary)?.as_ref() == Some(announced);
            if is_as_announced { Ok(()) } else { Err(io::Error::other("its source changed while it was copied")) }
        })
    }

    fn settle(&mut self, path: &str, hash: Hash, origin: Origin) {
        self.record(path, hash);
        self.settled.insert(path.to_owned(), origin);
    }

    fn record(&mut self, path: &str, hash: Hash) {
        if self.manifest.files.get(path) != Some(&hash) {
            self.manifest.files.insert(path.to_owned(), hash);
            self.is_manifest_saved = false;
        }
    }

    fn spare_edited(&mut self, path: &str, wanted: Hash, changes: &mut Changes) {
        self.settled.remove(path);
        // A hand-written file in the way of a generated one enters the manifest too, so that it can be ejected.
        if !self.manifest.files.contains_key(path) {
            self.record(path, wanted);
        }
        changes.problems.push(self.problem(
            Code::EditedOutput,
            path,
            "this generated file was edited by hand, so it is not updated",
        ));
    }

    /// The manifest holds the current conversion of an ejected file, for `e2r eject` to accept.
    fn track_ejected(&mut self, path: &str, content: &Content) -> Result<()> {
        let bytes = content.read()?;
        let hash = Hash::of(&bytes);
        ejected::keep_conversion(&self.root, &hash, &bytes)?;
        self.settled.remove(path);
        self.record(path, hash);
        Ok(())
    }

    fn remove(&mut self, path: &str, ejected: &Ejected, changes: &mut Changes) {
        self.settled.remove(path);
        let outcome = match Hash::of_file(&self.root.join(path)) {
            _ if ejected.owner_of(path) == Some(path) => Ok(()),
            Ok(Some(found)) if !self.force && !self.is_own(path, &found) => {
                let message = "this generated file is no longer needed, but was edited by hand, so it is not removed";
                return changes.problems.push(self.problem(Code::EditedOutput, path, message));
            }
            Ok(Some(_)) => disk::remove(&self.root, path).map(|()| changes.removed.push(path.to_owned())),
            Ok(None) => disk::remove(&self.root, path),
            Err(error) => Err(error),
        };
        match outcome {
            Ok(()) => self.is_manifest_saved &= self.manifest.files.remove(path).is_none(),
            Err(error) => changes.problems.push(self.failure(path, &error)),
        }
    }

    fn write_starter_files(&mut self, plan: &Plan, changes: &mut Changes) -> Result<()> {
        let absent = package::starter_files(plan.platform).iter().filter(|(path, _)| !self.root.join(path).exists());
        let package = package::updated(&self.root, plan, &self.manifest.dependencies)?;
        for (path, text) in absent.copied().chain(package.as_deref().map(|text| (package::PACKAGE_JSON, text))) {
            disk::write(&self.root, path, text.as_bytes()).with_context(|| format!("cannot write {path}"))?;
            changes.written.push(path.to_owned());
        }
        let previous = std::mem::replace(&mut self.manifest.dependencies, package::dependencies(plan.platform));
        self.is_manifest_saved &= previous == self.manifest.dependencies;
        Ok(())
    }

    fn problem(&self, code: Code, path: &str, message: &str) -> Problem {
        Problem::new(code, paths::shown(&self.root.join(path)), message)
    }

    fn failure(&self, path: &str, error: &io::Error) -> Problem {
        self.problem(Code::WriteFailed, path, &format!("cannot update the file: {error}"))
    }
}

fn manifest_time(root: &Path) -> Option<SystemTime> {
    root.join(MANIFEST).metadata().ok()?.modified().ok()
}

/// Separates the stale files that stand where a new one goes: under the same name in another case, which is the same
/// file on Windows and macOS, or as a file where a folder is needed, or the reverse.
fn split_blocking<'a>(stale: Vec<String>, new: impl Iterator<Item = &'a str>) -> (Vec<String>, Vec<String>) {
    if stale.is_empty() {
        return Default::default();
    }
    let files: HashSet<_> = new.map(|path| PathBuf::from(path.to_lowercase())).collect();
    let folders: HashSet<_> = files.iter().flat_map(|path| path.ancestors()).collect();
    stale.into_iter().partition(|path| {
        let path = PathBuf::from(path.to_lowercase());
        folders.contains(path.as_path()) || path.ancestors().any(|ancestor| files.contains(ancestor))
    })
}
