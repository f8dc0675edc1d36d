//! The part of the disk that a search for sources depended on.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::paths;

#[derive(Default)]
pub struct Footprint {
    /// Folders in which any new entry matters.
    pub listed: BTreeSet<PathBuf>,
    /// Single paths that were read or looked for.
    pub probed: BTreeSet<PathBuf>,
}

impl Footprint {
    pub fn probe(&mut self, path: &Path) {
        if let (Some(folder), Some(name)) = (path.parent(), path.file_name()) {
            // If the path is a link, both the link and its target may change.
            self.probed.extend([paths::real(folder).join(name), paths::real(path)]);
        }
    }

    /// Whether `path` is one of these, or a folder above one.
    pub fn reaches(&self, path: &Path) -> bool {
        let holds =
            |set: &BTreeSet<PathBuf>| set.range(path.to_owned()..).next().is_some_and(|next| next.starts_with(path));
        holds(&self.probed) || holds(&self.listed)
    }

    pub fn extend(&mut self, other: &Self) {
        self.listed.extend(other.listed.iter().cloned());
        self.probed.extend(other.probed.iter().cloned());
    }
}
