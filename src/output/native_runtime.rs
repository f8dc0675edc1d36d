//! Makes the native runtime: its own modules laid over the shared ones, less what nothing imports any more.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

/// Contents by path, with forward slashes.
pub type Files = BTreeMap<String, Cow<'static, [u8]>>;

pub fn assemble(shared: Files, own: Files) -> Files {
    let mut modules: HashMap<_, _> =
        shared.into_iter().chain(own).filter_map(|file| Some((module_of(&file.0)?.to_owned(), file))).collect();
    let mut reached = Files::new();
    let mut pending = vec!["index".to_owned()];
    while let Some(module) = pending.pop() {
        let Some((path, contents)) = modules.remove(&module) else { continue };
        let text = String::from_utf8_lossy(&contents);
        let lines = || text.split_inclusive('\n').filter(|line| !specifier_in(line).is_some_and(is_stylesheet));
        for imported in lines().filter_map(specifier_in).filter(|specifier| specifier.starts_with('.')) {
            let module = resolve(&path, imported);
            pending.extend([format!("{module}/index"), module]);
        }
        reached.insert(path, lines().collect::<String>().into_bytes().into());
    }
    reached
}

fn module_of(path: &str) -> Option<&str> {
    path.strip_suffix(".ts").or(path.strip_suffix(".tsx"))
}

fn is_stylesheet(specifier: &str) -> bool {
    specifier.ends_with(".css")
}

/// The runtime is formatted by Prettier, so a specifier always ends its line.
fn specifier_in(line: &str) -> Option<&str> {
    let (before, specifier) = line.trim_end().strip_suffix('\'')?.rsplit_once('\'')?;
    (before == "import " || before.ends_with(" from ")).then_some(specifier)
}

fn resolve(importer: &str, specifier: &str) -> String {
    let mut parts: Vec<_> = importer.split('/').collect();
    parts.pop();
    for part in specifier.split('/') {
        match part {
            "." => {}
            ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn files(entries: &[(&str, &'static str)]) -> Files {
        entries.iter().map(|(path, text)| (path.to_string(), text.as_bytes().into())).collect()
    }

    #[test]
    fn own_modules_replace_shared_ones_and_orphans_go() {
        let index = ("index.ts", "export * from './a'\n");
        let shared = files(&[
            index,
            ("a/index.ts", "import './a.css'\nimport {\n  View,\n} from '../View'\n"),
            ("a/a.css", ""),
            ("View.tsx", "import { dom } from './dom'\n"),
            ("dom.ts", ""),
        ]);
        let own = ("View.ts", "// Native.\n");
        let expected = files(&[index, ("a/index.ts", "import {\n  View,\n} from '../View'\n"), own]);
        assert_eq!(assemble(shared, files(&[own])), expected);
    }
}
