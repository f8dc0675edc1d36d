//! A cache of texts by path that outlives the process. It is one file that changes are appended to, so that a cold
//! build pays for one write and a save for a small one.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::disk;

/// How many bytes of outdated entries are never worth rewriting the file for.
const SLACK: u64 = 1 << 20;

/// The first line holds the size of the file when it was last compacted. Each other line is a path with its text, or
/// with `null` once it is gone.
pub struct Archive {
    root: PathBuf,
    path: &'static str,
}

impl Archive {
    /// Each script as it was last converted, to fall back on while it does not parse.
    pub fn of_sources(root: &Path) -> Self {
        Self { root: root.to_owned(), path: ".e2r/cache/sources" }
    }

    /// Each generated text as it was written, to compare with once the file has been edited and ejected.
    pub fn of_outputs(root: &Path) -> Self {
        Self { root: root.to_owned(), path: ".e2r/cache/outputs" }
    }

    pub fn read(&self) -> BTreeMap<String, String> {
        let mut texts = BTreeMap::new();
        for (path, text) in read_lines(&self.root.join(self.path)) {
            match text {
                Some(text) => texts.insert(path, text),
                None => texts.remove(&path),
            };
        }
        texts
    }

    pub fn record(&self, changes: &[(&str, Option<&str>)]) -> io::Result<()> {
        if changes.is_empty() {
            return Ok(());
        }
        let file = self.root.join(self.path);
        let Some(opened) = disk::if_present(File::open(&file))? else { return self.rewrite(changes) };
        let size = opened.metadata()?.len();
        let compacted: Option<u64> = BufReader::new(opened).lines().next().and_then(|line| line.ok()?.parse().ok());
        disk::append(&file, &lines(changes)?)?;
        if size / 2 > compacted.unwrap_or_default().max(SLACK) { self.rewrite(self.read()) } else { Ok(()) }
    }

    fn rewrite(&self, entries: impl IntoIterator<Item: Serialize>) -> io::Result<()> {
        let lines = lines(entries)?;
        disk::write(&self.root, self.path, &[lines.len().to_string().into_bytes(), lines].concat())
    }
}

/// Each value as a line of JSON. The break comes first, to end a line that an earlier failure cut short.
pub fn lines(values: impl IntoIterator<Item: Serialize>) -> io::Result<Vec<u8>> {
    let mut lines = Vec::new();
    for value in values {
        lines.push(b'\n');
        serde_json::to_writer(&mut lines, &value)?;
    }
    Ok(lines)
}

/// The lines of a file that are whole values.
pub fn read_lines<T: DeserializeOwned>(file: &Path) -> Vec<T> {
    let bytes = fs::read(file).unwrap_or_default();
    bytes.split(|&byte| byte == b'\n').filter_map(|line| serde_json::from_slice(line).ok()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holds_the_latest_texts_in_bounded_space_whatever_is_cut_short() {
        let folder = tempfile::tempdir().unwrap();
        let archive = Archive::of_sources(folder.path());
        let file = folder.path().join(archive.path);
        let mut rng = fastrand::Rng::with_seed(1);
        let mut expected = BTreeMap::new();
        for _ in 0..120 {
            let (path, text) = (rng.u8(..5).to_string(), rng.alphabetic().to_string().repeat(50_000));
            let is_gone = rng.u8(..8) == 0;
            archive.record(&[(&path, (!is_gone).then_some(&text))]).unwrap();
            disk::append(&file, b"\n[\"0\",\"cut").unwrap();
            if is_gone {
                expected.remove(&path)
            } else {
                expected.insert(path, text)
            };
            assert!(file.metadata().unwrap().len() < 3 * SLACK);
        }
        assert!(archive.read() == expected);
    }
}
