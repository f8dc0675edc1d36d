//! The files that are written once and are then the user's, but for e2r's dependencies in package.json.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::{Map, Value};

use crate::text;

pub const PACKAGE_JSON: &str = "package.json";
pub const STARTER_FILES: &[(&str, &str)] = &[
    ("webpack.config.js", include_str!("../../scaffold/webpack.config.js")),
    (".gitignore", include_str!("../../scaffold/gitignore")),
];

const TEMPLATE: &str = include_str!("../../scaffold/package.json");
/// The runtime is developed against these versions, so they are the output's too.
const WORKSPACE: &str = include_str!("../../package.json");

/// The packages that the runtime imports.
pub fn dependencies() -> BTreeMap<String, String> {
    serde_json::from_value(embedded(WORKSPACE)["dependencies"].take()).expect("dependencies are names and ranges")
}

/// The new text of package.json, if it needs one. A range that the user has changed from `previous` stays.
pub fn updated(root: &Path, name: Option<&str>, previous: &BTreeMap<String, String>) -> Result<Option<String>> {
    let file = root.join(PACKAGE_JSON);
    let existing: Option<Map<String, Value>> =
        file.exists().then(|| text::parse_json(&text::read(&file, None)?)).transpose().context(PACKAGE_JSON)?;
    let mut package = existing.clone().unwrap_or_else(|| starter(name));
    let section = package.entry("dependencies").or_insert_with(|| Map::new().into());
    let section = section.as_object_mut().context("`dependencies` in package.json is not an object")?;
    for (name, range) in dependencies() {
        if section.get(&name).is_none_or(|own| own.as_str() == previous.get(&name).map(String::as_str)) {
            section.insert(name, range.into());
        }
    }
    let is_changed = existing.as_ref() != Some(&package);
    Ok(is_changed.then(|| format!("{:#}\n", Value::from(package))))
}

fn starter(name: Option<&str>) -> Map<String, Value> {
    let mut package = embedded(TEMPLATE);
    let words = name.unwrap_or_default().split(|letter: char| !letter.is_ascii_alphanumeric());
    let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase();
    if !name.is_empty() {
        package["name"] = name.into();
    }
    package["overrides"] = embedded(WORKSPACE)["overrides"].take();
    package
}

fn embedded(json: &str) -> Map<String, Value> {
    serde_json::from_str(json).expect("the embedded package files are JSON objects")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_output_builds_with_the_tools_that_the_tests_use() {
        let (template, workspace) = (embedded(TEMPLATE), embedded(WORKSPACE));
        for (name, range) in template["devDependencies"].as_object().unwrap() {
            assert_eq!(range, &workspace["devDependencies"][name], "{name}");
        }
    }
}
