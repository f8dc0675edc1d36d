//! Paths as the output spells them: relative, with `/` on every platform.

use std::path::{Component, Path, PathBuf};
use std::sync::LazyLock;

/// The folder that e2r was started in. It is remembered, since it may be deleted and made again under a daemon.
pub fn current_folder() -> &'static Path {
    static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| dunce::canonicalize(".").unwrap_or_default());
    &FOLDER
}

/// The absolute path with links and `..` resolved, whether or not its last parts exist.
pub fn real(path: &Path) -> PathBuf {
    let absolute = current_folder().join(path);
    let resolved = absolute.ancestors().find_map(|ancestor| {
        let rest = absolute.strip_prefix(ancestor).ok()?;
        Some(dunce::canonicalize(ancestor).ok()?.join(rest))
    });
    tidy(&resolved.unwrap_or(absolute))
}

/// Resolves `.` and `..` without asking the disk, as a browser does in a URL.
pub fn tidy(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(tidied.pop()),
            other => tidied.push(other),
        }
    }
    tidied
}

/// `path` as seen from `root`, if it lies inside.
pub fn inside(root: &Path, path: &Path) -> Option<String> {
    path.strip_prefix(root).ok().map(with_slashes)
}

/// Where a file goes in the output: its path from `root`, or under `external/` if it lies outside.
pub fn mounted(root: &Path, path: &Path) -> String {
    inside(root, path).unwrap_or_else(|| {
        let shared = root.ancestors().find_map(|ancestor| inside(ancestor, path));
        join("external", &shared.unwrap_or_else(|| with_slashes(path)))
    })
}

pub fn join(folder: &str, rest: &str) -> String {
    if folder.is_empty() || rest.is_empty() { format!("{folder}{rest}") } else { format!("{folder}/{rest}") }
}

/// The two files that a script's module may be, with JSX and without.
pub fn modules_of(script: &str) -> [String; 2] {
    ["jsx", "js"].map(|extension| format!("src/{}.{extension}", e2r_passes::module_path(script)))
}

/// The path without the extension of its last part.
pub fn stem(path: &str) -> &str {
    path.rsplit_once('.').filter(|(_, extension)| !extension.contains('/')).map_or(path, |(stem, _)| stem)
}

pub fn has_extension(path: impl AsRef<Path>, extensions: &[&str]) -> bool {
    let extension = path.as_ref().extension();
    extension.is_some_and(|found| extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted)))
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Whether joining `path` to a folder stays inside that folder.
pub fn is_contained(path: &str) -> bool {
    !path.is_empty() && Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
}

/// The short form for messages: from the current folder where possible.
pub fn shown(path: &Path) -> String {
    match inside(current_folder(), path) {
        Some(relative) if relative.is_empty() => ".".to_owned(),
        Some(relative) => relative,
        None => path.display().to_string(),
    }
}

fn with_slashes(path: &Path) -> String {
    let names = path.components().filter(|part| matches!(part, Component::Normal(_)));
    names.map(|part| part.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
}
