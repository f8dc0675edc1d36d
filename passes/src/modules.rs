//! Where a source's module goes, and how one module names another.

/// The path of a source's module under `src/`, without an extension. It avoids the files that e2r itself writes there.
pub fn module_path(source: &str) -> String {
    let stem = source.strip_suffix(".js").unwrap_or(source);
    let first = stem.split('/').next().unwrap_or_default().to_ascii_lowercase();
    let is_reserved = first == "runtime" || (!stem.contains('/') && matches!(&*first, "index" | "classes"));
    if is_reserved { format!("app-{stem}") } else { stem.to_owned() }
}

/// The specifier with which one module imports another. Both are paths under `src/`.
pub fn specifier(from: &str, to: &str) -> String {
    let folder: Vec<_> = from.split('/').collect();
    let (folder, target) = (&folder[..folder.len() - 1], to.split('/').collect::<Vec<_>>());
    let shared = folder.iter().zip(&target[..target.len() - 1]).take_while(|(a, b)| a == b).count();
    let climb = if shared == folder.len() { "./".to_owned() } else { "../".repeat(folder.len() - shared) };
    // A bundler would take `./a.css` for the stylesheet, and `./a` for `a.js` beside `a.jsx`, so be exact where in doubt.
    let is_ambiguous = [".js", ".css", ".json", ".jsx"].iter().any(|extension| to.ends_with(extension));
    climb + target[shared..].join("/").as_str() + if is_ambiguous { ".js" } else { "" }
}
