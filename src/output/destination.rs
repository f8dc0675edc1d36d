//! Which folders e2r may write to.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::{CACHE, RECORDS};
use crate::config::Config;
use crate::paths;

/// Refuses an output folder where writing could destroy something.
pub fn check_destination(config: &Config) -> Result<()> {
    let out = paths::shown(&config.out);
    if let Some(source) = config.include.iter().chain([&config.source]).find(|source| source.starts_with(&config.out)) {
        bail!("the output folder {out} contains the sources in {}; choose another with --out", paths::shown(source));
    }
    if config.out.exists() && !config.out.join(RECORDS).is_dir() {
        let mut entries = config.out.read_dir().with_context(|| format!("cannot use {out} as the output folder"))?;
        let is_content = |entry: fs::DirEntry| entry.file_name() != ".git" && entry.file_name() != ".DS_Store";
        if entries.any(|entry| entry.is_ok_and(is_content)) {
            bail!("the output folder {out} is not empty, and e2r did not create it; choose a new or empty one");
        }
    }
    Ok(())
}

/// Keeps a second e2r out of the folder for as long as it lives.
pub struct Lock {
    path: PathBuf,
    _file: File,
}

impl Lock {
    pub fn take(root: &Path) -> Result<Self> {
        let (path, shown) = (root.join(CACHE).join("lock"), paths::shown(root));
        let file =
            fs::create_dir_all(root.join(CACHE)).and_then(|()| File::options().append(true).create(true).open(&path));
        let file = file.with_context(|| format!("cannot write to {shown}"))?;
        // Some network drives have no locks. Working there unguarded is better than not at all.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            bail!("another e2r is already writing to {shown}; stop it, or choose another folder with --out");
        }
        Ok(Self { path, _file: file })
    }

    pub fn exists(&self) -> bool {
        self.path.exists()
    }
}
