//! Every look that the search for sources takes at the disk goes through here and is recorded, so that `watch`
//! knows exactly which changes could alter the result.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use e2r_passes::Code;
use walkdir::WalkDir;

use super::Footprint;
use super::third_party::is_sdk;
use crate::config::Config;
use crate::output::MANIFEST;
use crate::problem::Problem;
use crate::{paths, text};

pub struct Survey<'a> {
    pub config: &'a Config,
    /// The application's folder.
    pub root: PathBuf,
    pub footprint: Footprint,
    pub problems: Vec<Problem>,
}

impl<'a> Survey<'a> {
    pub fn new(config: &'a Config, root: PathBuf) -> Self {
        Self { config, root, footprint: Footprint::default(), problems: Vec::new() }
    }

    pub fn is_file(&mut self, path: &Path) -> bool {
        self.footprint.probe(path);
        path.is_file()
    }

    pub fn is_folder(&mut self, path: &Path) -> bool {
        self.footprint.probe(path);
        path.is_dir()
    }

    pub fn read(&mut self, path: &Path) -> anyhow::Result<String> {
        self.footprint.probe(path);
        text::read(path, self.config.encoding)
    }

    pub fn mounted(&self, path: &Path) -> String {
        paths::mounted(&self.root, path)
    }

    pub fn is_excluded(&self, path: &Path) -> bool {
        let patterns = &self.config.exclude;
        let matches_from = |base: &PathBuf| path.strip_prefix(base).is_ok_and(|rest| patterns.is_match(rest));
        !patterns.is_empty() && (matches_from(&self.root) || matches_from(&self.config.folder))
    }

    pub fn missing(&mut self, owner: &str, message: String) {
        self.problems.push(Problem::new(Code::MissingFile, owner, message));
    }

    pub fn unreadable(&mut self, file: &Path, error: &anyhow::Error) {
        self.problems.push(Problem::unreadable(self.mounted(file), error));
    }

    /// The files and folders directly in `folder`, by name.
    pub fn entries(&mut self, folder: &Path) -> Vec<PathBuf> {
        if !self.is_folder(folder) {
            return Vec::new();
        }
        self.footprint.listed.insert(paths::real(folder));
        let listing = folder.read_dir().into_iter().flatten().flatten();
        let mut entries: Vec<_> = listing.map(|entry| entry.path()).filter(|path| !is_litter(path)).collect();
        entries.retain(|path| !self.is_excluded(path));
        entries.sort();
        entries
    }

    /// The files under `start`, or `start` itself if it is a file, in a stable order. Links are followed, and a file
    /// that can be reached by two routes is listed once, by the route with no link if there is one.
    pub fn walk(&mut self, start: &Path) -> Vec<PathBuf> {
        self.footprint.probe(start);
        let mut files = Vec::new();
        let mut walked: Vec<PathBuf> = Vec::new();
        let mut pending = VecDeque::from([start.to_owned()]);
        while let Some(top) = pending.pop_front() {
            let Ok(target) = dunce::canonicalize(&top) else { continue };
            let leads_up = !walked.is_empty() && walked[0].starts_with(&target);
            if !leads_up && !walked.iter().any(|done| target.starts_with(done)) {
                pending.extend(self.walk_without_links(&top, &target, &walked, &mut files));
                walked.push(target);
            }
        }
        files.sort();
        files
    }

    /// Walks `target` under the name `top`, and returns the links that it met.
    fn walk_without_links(
        &mut self,
        top: &Path,
        target: &Path,
        walked: &[PathBuf],
        files: &mut Vec<PathBuf>,
    ) -> Vec<PathBuf> {
        let named = |real: &Path| top.join(real.strip_prefix(target).unwrap_or(real)).components().collect::<PathBuf>();
        let mut links = Vec::new();
        let mut entries = WalkDir::new(target).sort_by_file_name().into_iter();
        while let Some(entry) = entries.next() {
            let entry = match entry {
                Ok(entry) => entry,
                // An entry that vanishes during the walk is simply gone.
                Err(error) if error.io_error().is_some_and(|io| io.kind() == std::io::ErrorKind::NotFound) => continue,
                Err(error) => {
                    let path = self.mounted(&named(error.path().unwrap_or(target)));
                    let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
                    self.problems.push(Problem::new(
                        Code::Unreadable,
                        path,
                        format!("cannot list the folder: {cause}"),
                    ));
                    continue;
                }
            };
            let path = named(entry.path());
            let skipped = (entry.depth() > 0 && is_litter(&path)) || self.is_excluded(&path);
            if entry.file_type().is_dir() {
                let is_named = entry.depth() == 0 && walked.is_empty();
                let is_done = walked.iter().any(|done| done == entry.path());
                if skipped || is_done || (!is_named && self.is_foreign(&path, entry.path())) {
                    entries.skip_current_dir();
                } else {
                    self.footprint.listed.insert(entry.into_path());
                }
            } else if !skipped && entry.file_type().is_symlink() {
                self.footprint.probe(&path);
                links.push(path);
            } else if !skipped && entry.file_type().is_file() {
                files.push(path);
            }
        }
        links
    }

    /// Whether a folder holds something other than the application's own sources.
    fn is_foreign(&self, path: &Path, real: &Path) -> bool {
        let is_top_level = |name: &str| path.strip_prefix(&self.root).is_ok_and(|rest| rest == Path::new(name));
        path.ends_with("node_modules")
            || is_top_level("build")
            || real == self.config.out
            || self.config.sdk.as_deref() == Some(real)
            || real.join(MANIFEST).exists()
            || is_sdk(real)
    }
}

/// Hidden files, and what editors and merge tools leave beside a file.
pub fn is_litter(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with(['.', '#'])
        || name.ends_with('~')
        || name.contains("___jb_")
        || paths::has_extension(path, &["swp", "swx", "tmp", "bak", "orig", "rej", "crswap"])
}
