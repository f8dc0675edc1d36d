//! Keeps each script as it was last converted, so that a later run can still fall back on it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use crate::output::CACHE;

pub struct LastGood {
    folder: PathBuf,
    is_swept: bool,
}

impl LastGood {
    pub fn new(out: &Path) -> Self {
        Self { folder: out.join(CACHE).join("sources"), is_swept: false }
    }

    pub fn get(&self, path: &str) -> Option<Arc<str>> {
        let record = fs::read_to_string(self.file(path)).ok()?;
        // A record starts with its length, so one that was cut short is never taken for the script.
        let (length, text) = record.split_once('\n')?;
        (length.parse() == Ok(text.len())).then(|| text.into())
    }

    /// Brings the records of the `changed` paths in line with `texts`, which holds every script.
    pub fn update<'a>(
        &mut self,
        texts: impl Iterator<Item = (&'a str, &'a str)> + Clone,
        changed: &BTreeSet<String>,
    ) -> io::Result<()> {
        fs::create_dir_all(&self.folder)?;
        let mut gone: BTreeSet<_> = changed.iter().map(|path| self.file(path)).collect();
        if !std::mem::replace(&mut self.is_swept, true) {
            gone.extend(self.folder.read_dir()?.flatten().map(|entry| entry.path()));
        }
        for (path, text) in texts.filter(|(path, _)| changed.contains(*path)) {
            gone.remove(&self.file(path));
            if self.get(path).as_deref() != Some(text) {
                fs::write(self.file(path), format!("{}\n{text}", text.len()))?;
            }
        }
        gone.iter().filter(|file| file.exists()).try_for_each(fs::remove_file)
    }

    fn file(&self, path: &str) -> PathBuf {
        self.folder.join(&blake3::hash(path.as_bytes()).to_hex()[..32])
    }
}
