//! The files that are written once and are then the user's, but for e2r's dependencies in package.json.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use e2r_passes::Platform;
use serde_json::{Map, Value};

use super::Plan;
use crate::text;

pub const PACKAGE_JSON: &str = "package.json";
const WEB_FILES: &[(&str, &str)] = &[
    ("webpack.config.js", include_str!("../../scaffold/webpack.config.js")),
    (".gitignore", include_str!("../../scaffold/gitignore")),
];
const NATIVE_FILES: &[(&str, &str)] = &[
    ("index.js", include_str!("../../scaffold/native/index.js")),
    ("babel.config.js", include_str!("../../scaffold/native/babel.config.js")),
    ("metro.config.js", include_str!("../../scaffold/native/metro.config.js")),
    (".gitignore", include_str!("../../scaffold/gitignore")),
];

const NATIVE_TEMPLATE: &str = include_str!("../../scaffold/native/package.json");
const TEMPLATE: &str = include_str!("../../scaffold/package.json");
/// The runtime is developed against these versions, so they are the output's too.
const WORKSPACE: &str = include_str!("../../package.json");

pub fn starter_files(platform: Platform) -> &'static [(&'static str, &'static str)] {
    match platform {
        Platform::Web => WEB_FILES,
        Platform::Native => NATIVE_FILES,
    }
}

/// The platform that an output was built for, judged by the packages that e2r gave it.
pub fn platform_of(dependencies: &BTreeMap<String, String>) -> Option<Platform> {
    let is_native = dependencies.contains_key("react-native");
    (!dependencies.is_empty()).then_some(if is_native { Platform::Native } else { Platform::Web })
}

/// The packages that the runtime imports.
pub fn dependencies(platform: Platform) -> BTreeMap<String, String> {
    let package = if platform == Platform::Native { NATIVE_TEMPLATE } else { WORKSPACE };
    serde_json::from_value(embedded(package)["dependencies"].take()).expect("dependencies are names and ranges")
}

/// The new text of package.json, if it needs one. A range that the user has changed from `previous` stays.
pub fn updated(root: &Path, plan: &Plan, previous: &BTreeMap<String, String>) -> Result<Option<String>> {
    let file = root.join(PACKAGE_JSON);
    let existing: Option<Map<String, Value>> =
        file.exists().then(|| text::parse_json(&text::read(&file, None)?)).transpose().context(PACKAGE_JSON)?;
    let mut package = existing.clone().unwrap_or_else(|| starter(plan.name, plan.platform));
    let section = package.entry("dependencies").or_insert_with(|| Map::new().into());
    let section = section.as_object_mut().context("`dependencies` in package.json is not an object")?;
    for (name, range) in dependencies(plan.platform) {
        if section.get(&name).is_none_or(|own| own.as_str() == previous.get(&name).map(String::as_str)) {
            section.insert(name, range.into());
        }
    }
    let is_changed = existing.as_ref() != Some(&package);
    Ok(is_changed.then(|| format!("{:#}\n", Value::from(package))))
}

fn starter(name: Option<&str>, platform: Platform) -> Map<String, Value> {
    let mut package = embedded(if platform == Platform::Native { NATIVE_TEMPLATE } else { TEMPLATE });
    let words = name.unwrap_or_default().split(|letter: char| !letter.is_ascii_alphanumeric());
    let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase();
    if !name.is_empty() {
        package["name"] = name.into();
    }
    if platform == Platform::Web {
        package["overrides"] = embedded(WORKSPACE)["overrides"].take();
    }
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
