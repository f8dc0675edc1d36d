//! `e2r eject`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::Status;
use crate::config::Request;
use crate::output::{self, Ejected, MANIFEST, Manifest};
use crate::{paths, sources, terminal};

pub fn run(request: &Request, files: &[PathBuf]) -> Result<Status> {
    // Every name is checked first, so that a mistyped one leaves everything as it was.
    let located: Vec<_> = files.iter().map(|file| locate(request, file)).collect::<Result<_>>()?;
    for (root, path) in located {
        let shown = paths::shown(&root.join(&path));
        terminal::result(if output::eject(&root, &path)? {
            format!("Ejected {shown}. It is yours now, and e2r will tell you when its source changes.")
        } else {
            format!("{shown} now counts as up to date with its source.")
        });
    }
    Ok(Status::Done)
}

/// The output folder that a file belongs to, and its path there. The file may be named as seen from here or from the
/// output folder, or by its ExtJS source.
fn locate(request: &Request, file: &Path) -> Result<(PathBuf, String)> {
    let real = paths::real(file);
    let (root, candidates) = match real.ancestors().skip(1).find(|folder| folder.join(MANIFEST).is_file()) {
        Some(root) => (root.to_owned(), vec![paths::mounted(root, &real)]),
        None => {
            let config = request.load()?;
            if !config.out.join(MANIFEST).is_file() {
                bail!("{} is not in a folder that e2r has built", file.display());
            }
            let modules = paths::modules_of(&paths::mounted(&sources::root(&config), &real));
            (config.out, [paths::mounted(Path::new(""), file)].into_iter().chain(modules).collect())
        }
    };
    let (manifest, ejected) = (Manifest::read(&root, false)?, Ejected::read(&root)?);
    let is_known = |path: &String| manifest.files.contains_key(path) || ejected.paths().any(|known| known == path);
    let path = candidates.into_iter().find(is_known);
    Ok((root, path.with_context(|| format!("{} is not a file that e2r generates", file.display()))?))
}
