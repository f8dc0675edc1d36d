//! The TypeScript library that converted code imports.

use std::borrow::Cow;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use include_dir::{Dir, DirEntry, include_dir};
use walkdir::WalkDir;

use crate::paths;

/// Names a runtime folder to use in place of the embedded one, for work on the runtime without a Rust build.
const OVERRIDE: &str = "E2R_RUNTIME";

static SOURCES: Dir = include_dir!("$CARGO_MANIFEST_DIR/runtime/src");
const PACKAGE: &[u8] = include_bytes!("../../runtime/package.json");
const CATALOG: &str = include_str!("../../runtime/catalog.json");

pub struct Runtime {
    pub catalog: Cow<'static, str>,
    /// By their path in the output.
    pub files: Vec<(String, Cow<'static, [u8]>)>,
}

impl Runtime {
    pub fn load() -> Result<Self> {
        match std::env::var_os(OVERRIDE).filter(|folder| !folder.is_empty()) {
            Some(folder) => Self::read(folder.as_ref()).with_context(|| format!("{OVERRIDE}={}", folder.display())),
            None => Ok(Self::embedded()),
        }
    }

    fn embedded() -> Self {
        let mut runtime = Self { catalog: CATALOG.into(), files: Vec::new() };
        runtime.add(Path::new("package.json"), PACKAGE.into());
        let mut pending: Vec<_> = SOURCES.entries().iter().collect();
        while let Some(entry) = pending.pop() {
            match entry {
                DirEntry::Dir(folder) => pending.extend(folder.entries()),
                DirEntry::File(file) => runtime.add(file.path(), file.contents().into()),
            }
        }
        runtime
    }

    fn read(folder: &Path) -> Result<Self> {
        let mut runtime = Self { catalog: fs::read_to_string(folder.join("catalog.json"))?.into(), files: Vec::new() };
        runtime.add(Path::new("package.json"), fs::read(folder.join("package.json"))?.into());
        let sources = folder.join("src");
        for entry in WalkDir::new(&sources) {
            let entry = entry?;
            if entry.file_type().is_file() {
                runtime.add(entry.path().strip_prefix(&sources)?, fs::read(entry.path())?.into());
            }
        }
        Ok(runtime)
    }

    fn add(&mut self, path: &Path, contents: Cow<'static, [u8]>) {
        // The compiler writes project.ts itself. The other two serve only the runtime's own build.
        let is_left_out = path == "project.ts" || path == "assets.d.ts" || path.ends_with("mapping.json");
        if !is_left_out {
            self.files.push((format!("src/runtime/{}", paths::mounted(Path::new(""), path)), contents));
        }
    }
}
