//! The record of what e2r wrote, by which it tells its own files from people's.
//!
//! A build announces its writes in a journal before it makes them, and replaces the manifest after. Whenever the
//! process dies, each file therefore has a hash that one of the two holds.

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use anyhow::{Context, Result, bail};
use serde::{Deserialize, Serialize};

use super::disk::{self, Hash};
use super::{MANIFEST, archive};
use crate::paths;

const FORMAT_VERSION: u64 = 1;
const JOURNAL: &str = ".e2r/cache/journal";

#[derive(Serialize, Deserialize)]
pub struct Manifest {
    version: u64,
    /// The version ranges that e2r last put into package.json.
    #[serde(default)]
    pub dependencies: BTreeMap<String, String>,
    pub files: BTreeMap<String, Hash>,
}

impl Default for Manifest {
    fn default() -> Self {
        Self { version: FORMAT_VERSION, dependencies: BTreeMap::new(), files: BTreeMap::new() }
    }
}

impl Manifest {
    /// Reads the manifest, with the writes of an interrupted build added. `force` forgives a damaged one.
    pub fn read(root: &Path, force: bool) -> Result<Self> {
        let shown = paths::shown(&root.join(MANIFEST));
        let mut manifest = match disk::if_present(fs::read(root.join(MANIFEST))).context(shown.clone())? {
            None => Self::default(),
            Some(bytes) => {
                let json: serde_json::Value = serde_json::from_slice(&bytes).unwrap_or_default();
                if let Some(version) = json["version"].as_u64().filter(|&version| version > FORMAT_VERSION) {
                    bail!("{shown} has format version {version}, which is newer than this e2r reads; upgrade e2r");
                }
                let is_sound = |manifest: &Self| manifest.files.keys().all(|path| paths::is_contained(path));
                match serde_json::from_value(json).ok().filter(is_sound) {
                    Some(manifest) => manifest,
                    None if force => Self::default(),
                    None => bail!(
                        "{shown} is damaged; restore it, or overwrite the generated files with `e2r build --force`"
                    ),
                }
            }
        };
        manifest.replay_journal(root);
        Ok(manifest)
    }

    pub fn has_journal(root: &Path) -> bool {
        root.join(JOURNAL).exists()
    }

    pub fn announce<'a>(root: &Path, writes: impl Iterator<Item = (&'a str, &'a Hash)>) -> io::Result<()> {
        disk::append(&root.join(JOURNAL), &archive::lines(writes)?)
    }

    pub fn save(&self, root: &Path) -> io::Result<()> {
        let mut json = serde_json::to_vec_pretty(self)?;
        json.push(b'\n');
        disk::write(root, MANIFEST, &json)?;
        disk::if_present(fs::remove_file(root.join(JOURNAL))).map(drop)
    }

    fn replay_journal(&mut self, root: &Path) {
        for (path, hash) in archive::read_lines::<(String, Hash)>(&root.join(JOURNAL)) {
            if paths::is_contained(&path) && Hash::of_file(&root.join(&path)).ok().flatten().as_ref() == Some(&hash) {
                self.files.insert(path, hash);
            }
        }
    }
}
