//! The TypeScript library that converted code imports.

use std::borrow::Cow;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use e2r_passes::{Dialect, Platform, Toolkit};
use include_dir::{Dir, DirEntry, include_dir};
use walkdir::WalkDir;

use super::native_runtime::{self, Files};
use crate::paths;

/// Names a runtime folder to use in place of the embedded one, for work on the runtime without a Rust build.
const OVERRIDE: &str = "E2R_RUNTIME";

pub const CONSTANTS: &str = "src/runtime/project.ts";

static SOURCES: Dir = include_dir!("$CARGO_MANIFEST_DIR/runtime/src");
static NATIVE_SOURCES: Dir = include_dir!("$CARGO_MANIFEST_DIR/runtime/native");
const PACKAGE: &[u8] = include_bytes!("../../runtime/package.json");
const CATALOG: &str = include_str!("../../runtime/catalog.json");

pub struct Runtime {
    pub catalog: Cow<'static, str>,
    /// By their path in the output.
    pub files: Vec<(String, Cow<'static, [u8]>)>,
}

impl Runtime {
    pub fn load(platform: Platform) -> Result<Self> {
        match std::env::var_os(OVERRIDE).filter(|folder| !folder.is_empty()) {
            Some(folder) => {
                Self::read(folder.as_ref(), platform).with_context(|| format!("{OVERRIDE}={}", folder.display()))
            }
            None if platform == Platform::Native => Self::native(embedded(&SOURCES), embedded(&NATIVE_SOURCES)),
            None => Ok(Self::web(embedded(&SOURCES), CATALOG.into(), PACKAGE.into())),
        }
    }

    fn read(folder: &Path, platform: Platform) -> Result<Self> {
        let sources = read_files(&folder.join("src"))?;
        if platform == Platform::Native {
            return Self::native(sources, read_files(&folder.join("native"))?);
        }
        let catalog = fs::read_to_string(folder.join("catalog.json"))?;
        Ok(Self::web(sources, catalog.into(), fs::read(folder.join("package.json"))?.into()))
    }

    fn web(mut sources: Files, catalog: Cow<'static, str>, package: Cow<'static, [u8]>) -> Self {
        sources.insert("package.json".to_owned(), package);
        Self::new(sources, catalog)
    }

    fn native(shared: Files, mut own: Files) -> Result<Self> {
        let catalog = own.remove("catalog.json").context("the native runtime has no catalog")?;
        Ok(Self::new(native_runtime::assemble(shared, own), String::from_utf8(catalog.into_owned())?.into()))
    }

    fn new(sources: Files, catalog: Cow<'static, str>) -> Self {
        // These serve only the runtime's own build.
        let is_left_out = |path: &str| path == "assets.d.ts" || path.ends_with("mapping.json");
        let files = sources.into_iter().filter(|(path, _)| !is_left_out(path));
        Self { catalog, files: files.map(|(path, contents)| (format!("src/runtime/{path}"), contents)).collect() }
    }
}

/// The runtime's constants, with the application's values in place of those that it was written with.
pub fn constants_for(template: &[u8], (toolkit, dialect): (Toolkit, Dialect)) -> Vec<u8> {
    let values = [(Toolkit::default().name(), toolkit.name()), (Dialect::default().name(), dialect.name())];
    let fill = |text: String, (default, own)| text.replace(&format!("= '{default}' as"), &format!("= '{own}' as"));
    values.into_iter().fold(String::from_utf8_lossy(template).into_owned(), fill).into_bytes()
}

fn embedded(folder: &'static Dir) -> Files {
    let mut files = Files::new();
    let mut pending: Vec<_> = folder.entries().iter().collect();
    while let Some(entry) = pending.pop() {
        match entry {
            DirEntry::Dir(folder) => pending.extend(folder.entries()),
            DirEntry::File(file) => {
                drop(files.insert(paths::mounted(Path::new(""), file.path()), file.contents().into()))
            }
        }
    }
    files
}

fn read_files(folder: &Path) -> Result<Files> {
    let mut files = Files::new();
    for entry in WalkDir::new(folder) {
        let entry = entry?;
        if entry.file_type().is_file() {
            let path = paths::mounted(Path::new(""), entry.path().strip_prefix(folder)?);
            files.insert(path, fs::read(entry.path())?.into());
        }
    }
    Ok(files)
}
