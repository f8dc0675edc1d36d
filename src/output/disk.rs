//! File operations that leave nothing half done.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};

use serde::{Deserialize, Serialize};

use super::CACHE;

/// The first 128 bits of a BLAKE3 hash, in hexadecimal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Hash(String);

impl Hash {
    pub fn of(bytes: &[u8]) -> Self {
        Self::from(blake3::hash(bytes))
    }

    /// `None` if there is no such file.
    pub fn of_file(path: &Path) -> io::Result<Option<Self>> {
        let Some(file) = if_present(File::open(path))? else { return Ok(None) };
        Ok(Some(blake3::Hasher::new().update_reader(file)?.finalize().into()))
    }

    /// Whether a file has this hash once the line ends that Git gives it on Windows are undone.
    pub fn matches_checkout(&self, path: &Path) -> bool {
        fs::read_to_string(path).is_ok_and(|text| Self::of(text.replace("\r\n", "\n").as_bytes()) == *self)
    }

    /// The hash as a file name. One that was tampered with can name no other folder.
    pub fn file_name(&self) -> String {
        self.0.replace(|letter: char| !letter.is_ascii_hexdigit(), "")
    }
}

impl From<blake3::Hash> for Hash {
    fn from(hash: blake3::Hash) -> Self {
        Self(hash.to_hex()[..32].to_owned())
    }
}

pub fn write(root: &Path, path: &str, bytes: &[u8]) -> io::Result<()> {
    replace(root, path, |temporary| fs::write(temporary, bytes))
}

/// Fills a temporary file and renames it to `path`, so that a reader sees the old contents or the new.
pub fn replace(root: &Path, path: &str, fill: impl Fn(&Path) -> io::Result<()>) -> io::Result<()> {
    static COUNT: AtomicU64 = AtomicU64::new(0);
    let temporary = scratch(root).join(format!("{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed)));
    let outcome = with_folder(&temporary, &fill)
        .and_then(|()| with_folder(&root.join(path), &|target| fs::rename(&temporary, target)));
    outcome.inspect_err(|_| drop(fs::remove_file(&temporary)))
}

pub fn append(file: &Path, bytes: &[u8]) -> io::Result<()> {
    File::options().create(true).append(true).open(file)?.write_all(bytes)
}

/// Removes a file, and the folders that it leaves empty.
pub fn remove(root: &Path, path: &str) -> io::Result<()> {
    let file = root.join(path);
    if_present(fs::remove_file(&file))?;
    let folders = file.ancestors().skip(1).take_while(|folder| *folder != root);
    folders.map_while(|folder| fs::remove_dir(folder).ok()).for_each(drop);
    Ok(())
}

pub fn scratch(root: &Path) -> PathBuf {
    root.join(CACHE).join("tmp")
}

pub fn if_present<T>(outcome: io::Result<T>) -> io::Result<Option<T>> {
    match outcome {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// Creates the file's folder only once `act` has failed for want of it, which spares most writes a system call.
fn with_folder(file: &Path, act: &impl Fn(&Path) -> io::Result<()>) -> io::Result<()> {
    match (act(file), file.parent()) {
        (Err(error), Some(folder)) if error.kind() == ErrorKind::NotFound => {
            fs::create_dir_all(folder).and_then(|()| act(file))
        }
        (outcome, _) => outcome,
    }
}
