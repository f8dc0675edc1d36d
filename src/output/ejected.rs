//! Files that people have taken over. Only `e2r eject` writes the list, so it works beside a running `watch`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{fs, io};

use anyhow::{Context, Result, bail};
use e2r_passes::Code;
use similar::TextDiff;

use super::disk::{self, Hash};
use super::{Archive, Manifest, Plan};
use crate::paths;
use crate::problem::Problem;

const LIST: &str = ".e2r/ejected.json";
/// The texts of conversions that a later one may be compared with, by hash.
const CONVERSIONS: &str = ".e2r/conversions";

/// For each ejected file, the conversion that its owners have caught up with; `None` once they know that its source
/// is gone.
#[derive(Default, PartialEq)]
pub struct Ejected(BTreeMap<String, Option<Hash>>);

/// Hands a file over, or accepts the current conversion of one that already is. Returns whether it was new.
pub fn eject(root: &Path, path: &str) -> Result<bool> {
    let manifest = Manifest::read(root, false)?;
    let mut ejected = Ejected::read(root)?;
    let hash = manifest.files.get(path);
    if hash.is_none() && !ejected.0.contains_key(path) {
        bail!("{path} is not a file that e2r generates");
    }
    if let Some(hash) = hash {
        let is_conversion = |bytes: &Vec<u8>| Hash::of(bytes) == *hash;
        let archived = || Archive::of_outputs(root).read().remove(path).map(String::into_bytes).filter(is_conversion);
        if let Some(bytes) = fs::read(root.join(path)).ok().filter(is_conversion).or_else(archived) {
            keep_conversion(root, hash, &bytes)?;
        }
    }
    let is_new = ejected.0.insert(path.to_owned(), hash.cloned()).is_none();
    disk::write(root, LIST, format!("{}\n", serde_json::to_string_pretty(&ejected.0)?).as_bytes())?;
    Ok(is_new)
}

impl Ejected {
    pub fn file(root: &Path) -> std::path::PathBuf {
        root.join(LIST)
    }

    pub fn read(root: &Path) -> Result<Self> {
        let read = || -> Result<Self> {
            let Some(bytes) = disk::if_present(fs::read(root.join(LIST)))? else { return Ok(Self::default()) };
            let mut list: BTreeMap<String, _> = serde_json::from_slice(&bytes)?;
            list.retain(|path, _| paths::is_contained(path));
            Ok(Self(list))
        };
        read().with_context(|| format!("{} is damaged", paths::shown(&root.join(LIST))))
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// The ejected file that stands for a generated one. A module keeps its owner when it gains or loses JSX.
    pub fn owner_of(&self, path: &str) -> Option<&str> {
        if self.0.is_empty() {
            return None;
        }
        spellings(path).iter().find_map(|path| Some(self.0.get_key_value(path)?.0.as_str()))
    }

    /// A warning, with a diff, for each ejected file whose conversion has changed since its owners last caught up.
    pub fn changes(&self, root: &Path, plan: &Plan) -> Vec<Problem> {
        let change = |(path, accepted): (&String, &Option<Hash>)| {
            let shown = paths::shown(&root.join(path));
            let Some(content) = spellings(path).iter().find_map(|path| plan.files.get(path.as_str())) else {
                let is_news = accepted.is_some() && !plan.keeps(path);
                return is_news
                    .then(|| Problem::new(Code::EjectedChanged, shown, "the source of this ejected file is gone"));
            };
            let now = content.read().ok()?;
            if accepted.as_ref() == Some(&Hash::of(&now)) {
                return None;
            }
            let problem = Problem::new(Code::EjectedChanged, shown, "the source of this ejected file has changed");
            Some(Problem { detail: diff(root, path, accepted.as_ref(), &now), ..problem })
        };
        self.0.iter().filter_map(change).collect()
    }

    /// Removes the kept conversions that no ejected file is compared with, or would be once it is accepted.
    pub(super) fn sweep(&self, root: &Path, manifest: &Manifest) -> io::Result<()> {
        let Some(entries) = disk::if_present(root.join(CONVERSIONS).read_dir())? else { return Ok(()) };
        let current = self.paths().filter_map(|path| manifest.files.get(path));
        let needed: BTreeSet<_> = self.0.values().flatten().chain(current).map(Hash::file_name).collect();
        let names = entries.flatten().map(|entry| paths::file_name(&entry.path()));
        names
            .filter(|name| !needed.contains(name))
            .try_for_each(|name| disk::remove(root, &paths::join(CONVERSIONS, &name)))
    }
}

pub(super) fn keep_conversion(root: &Path, hash: &Hash, bytes: &[u8]) -> io::Result<()> {
    let path = paths::join(CONVERSIONS, &hash.file_name());
    if root.join(&path).exists() { Ok(()) } else { disk::write(root, &path, bytes) }
}

/// The path itself, and for a module the same path with the other extension.
fn spellings(path: &str) -> Vec<String> {
    let other = match path.strip_suffix(".jsx") {
        Some(stem) => Some(format!("{stem}.js")),
        None => path.ends_with(".js").then(|| format!("{path}x")),
    };
    [path.to_owned()].into_iter().chain(other).collect()
}

fn diff(root: &Path, path: &str, accepted: Option<&Hash>, now: &[u8]) -> Option<String> {
    let kept = accepted.and_then(|hash| fs::read_to_string(root.join(CONVERSIONS).join(hash.file_name())).ok());
    let (label, before) = match kept {
        Some(text) => ("the conversion when it was ejected", text),
        None => ("the ejected file", fs::read_to_string(root.join(path)).ok()?),
    };
    let diff = TextDiff::from_lines(before.as_str(), str::from_utf8(now).ok()?);
    Some(diff.unified_diff().context_radius(2).header(label, "the conversion now").to_string())
}
