//! app.json and package.json as Sencha Cmd reads them: layered by build profile and toolkit, with `${variables}`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use e2r_passes::Toolkit;
use serde_json::Value;

use crate::sources::Survey;
use crate::{paths, text};

pub struct Descriptor {
    pub json: Value,
    pub folder: PathBuf,
    pub variables: Variables,
}

pub type Variables = Vec<(&'static str, String)>;

impl Descriptor {
    pub fn read(survey: &mut Survey, file: &Path, variables: Variables) -> Result<Self> {
        let json: Value = survey.read(file).and_then(|text| text::parse_json(&text)).context(paths::shown(file))?;
        if !json.is_object() {
            bail!("{}: expected an object", paths::shown(file));
        }
        Ok(Self { json, folder: file.parent().unwrap_or(file).to_owned(), variables })
    }

    pub fn text(&self, pointer: &str) -> Option<&str> {
        self.json.pointer(pointer)?.as_str()
    }

    /// Applies the build profile that is named, or else the first for the toolkit. Returns its name.
    pub fn choose_profile(&mut self, name: Option<&str>, toolkit: Option<Toolkit>) -> Result<Option<String>> {
        let builds = self.json["builds"].as_object().cloned().unwrap_or_default();
        let chosen = match name {
            Some(name) => Some(builds.iter().find(|(id, _)| *id == name).with_context(|| {
                let known: Vec<_> = builds.keys().map(String::as_str).collect();
                format!("app.json has no build profile `{name}`; it has [{}]", known.join(", "))
            })?),
            None => {
                let wanted = toolkit.map(Toolkit::name).or(self.text("/toolkit"));
                builds.iter().find(|(_, build)| match (wanted, build["toolkit"].as_str()) {
                    (Some(wanted), Some(own)) => wanted == own,
                    _ => true,
                })
            }
        };
        Ok(chosen.map(|(id, build)| {
            merge(&mut self.json, build);
            id.clone()
        }))
    }

    /// Applies the section for one toolkit.
    pub fn apply_toolkit(&mut self, toolkit: Toolkit) {
        let section = self.json[toolkit.name()].clone();
        if section.is_object() {
            merge(&mut self.json, &section);
        }
    }

    /// The entries of a list. Sencha Cmd also takes one string with commas, and objects with a `path` or `name`.
    pub fn list(&self, pointer: &str) -> Option<Vec<String>> {
        let entry =
            |value: &Value| value.as_str().or(value["path"].as_str()).or(value["name"].as_str()).map(str::to_owned);
        let entries: Vec<_> = match self.json.pointer(pointer)? {
            Value::Array(values) => values.iter().filter_map(entry).collect(),
            value => vec![entry(value)?],
        };
        let parts = entries.iter().flat_map(|entry| entry.split(','));
        Some(parts.map(|part| part.trim().to_owned()).filter(|part| !part.is_empty()).collect())
    }

    /// Whether a script or stylesheet is marked as one that the server supplies.
    pub fn is_remote(&self, entry: &str) -> bool {
        let mut assets = ["js", "css"].into_iter().filter_map(|key| self.json[key].as_array()).flatten();
        assets.any(|asset| asset["path"] == entry && asset["remote"] == true)
    }

    pub fn paths(&self, pointer: &str, default: &[&str]) -> Vec<PathBuf> {
        let entries = self.list(pointer).unwrap_or_else(|| default.iter().map(|&entry| entry.to_owned()).collect());
        let mut found: Vec<PathBuf> = Vec::new();
        for path in entries.iter().filter_map(|entry| self.resolve(entry)) {
            if !found.contains(&path) {
                found.push(path);
            }
        }
        found
    }

    /// `None` if the path depends on something that only a build by Sencha Cmd has, such as the framework's folder.
    pub fn resolve(&self, entry: &str) -> Option<PathBuf> {
        let mut expanded = entry.replace('\\', "/");
        for (name, value) in &self.variables {
            expanded = expanded.replace(&format!("${{{name}}}"), value);
        }
        (!expanded.contains("${")).then(|| paths::tidy(&self.folder.join(expanded)))
    }
}

/// Lists grow, objects merge, and other values are replaced.
fn merge(base: &mut Value, layer: &Value) {
    match (base, layer) {
        (Value::Object(base), Value::Object(layer)) => {
            for (key, value) in layer {
                merge(base.entry(key).or_insert(Value::Null), value);
            }
        }
        (Value::Array(base), Value::Array(layer)) => base.extend(layer.iter().cloned()),
        (base, layer) => *base = layer.clone(),
    }
}
