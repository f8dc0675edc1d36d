//! The keys of e2r.toml. The aliases are extjs2react's names, so its config.json reads as it is.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use anyhow::{Result, anyhow, bail};
use e2r_passes::Dialect;
use serde::Deserialize;
use serde::de::{self, value::MapAccessDeserializer};

use super::spelling::with_suggestion;
use crate::cli::{Target, ToolkitName};
use crate::{paths, text};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ConfigFile {
    #[serde(alias = "sourceDir")]
    pub source: Option<String>,
    #[serde(alias = "targetDir")]
    pub out: Option<String>,
    pub toolkit: Option<ToolkitName>,
    pub target: Option<Target>,
    pub dialect: Option<DialectName>,
    pub profile: Option<String>,
    pub words: Vec<String>,
    pub exclude: Vec<String>,
    pub include: Vec<String>,
    pub order: Vec<String>,
    pub pages: Vec<String>,
    pub resources: Vec<String>,
    pub encoding: Option<String>,
    pub sdk: Option<String>,
    #[serde(alias = "sourceMaps")]
    pub source_maps: bool,
    pub proxy: Option<Proxy>,
    pub port: Option<u16>,
    pub components: BTreeMap<String, String>,
    pub silence: Vec<String>,
    #[serde(alias = "varToLet")]
    pub var_to_let: Option<bool>,
    #[serde(alias = "arrowFunctions")]
    pub arrow_functions: Option<bool>,
    #[serde(alias = "arrowReturnShorthand")]
    pub arrow_return_shorthand: Option<bool>,
    #[serde(alias = "arrowExpressionShorthand")]
    pub arrow_expression_shorthand: Option<bool>,
    #[serde(alias = "templateLiterals")]
    pub template_literals: Option<bool>,
    pub prettier: Option<Prettier>,
    #[serde(rename = "sdkFilePath")]
    sdk_file_path: Option<String>,
    #[serde(rename = "frameworkTargetDir")]
    framework_target_dir: Option<String>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DialectName {
    Ext1,
    #[serde(alias = "ext2")]
    Ext3,
    Touch,
    #[serde(alias = "ext4", alias = "ext5", alias = "ext7")]
    Ext6,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "`proxy` is the address of the back end, or a table from paths to addresses")]
pub enum Proxy {
    Everything(String),
    Routes(BTreeMap<String, String>),
}

pub enum Prettier {
    Switch(bool),
    Options(PrettierOptions),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PrettierOptions {
    pub semi: Option<bool>,
    #[serde(alias = "singleQuote")]
    pub single_quote: Option<bool>,
    #[serde(alias = "printWidth")]
    pub print_width: Option<u32>,
}

impl ConfigFile {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = text::read_bytes(path)?;
        let parse = |text: &str| -> Result<Self> {
            if paths::has_extension(path, &["json"]) { text::parse_json(text) } else { Ok(toml::from_str(text)?) }
        };
        let text = text::decode(&bytes, None).or_else(|error| {
            // A config in a legacy code page may name that code page itself.
            let label = parse(&String::from_utf8_lossy(&bytes)).ok().and_then(|file| file.encoding).ok_or(error)?;
            text::decode(&bytes, Some(text::encoding_named(&label)?))
        })?;
        parse(&text).map_err(|error| anyhow!(with_suggestion(error.to_string().trim_end())))
    }

    /// Says why each of extjs2react's keys that e2r accepts has no effect.
    pub fn unused_keys(&self) -> impl Iterator<Item = &'static str> {
        let keys = [
            (&self.sdk_file_path, "`sdkFilePath` is not needed: e2r knows the framework's classes"),
            (&self.framework_target_dir, "`frameworkTargetDir` is not needed: the runtime is written to src/runtime"),
        ];
        keys.into_iter().filter(|(value, _)| value.is_some()).map(|(_, message)| message)
    }
}

impl Proxy {
    pub fn into_routes(self) -> Result<BTreeMap<String, String>> {
        let routes = match self {
            Self::Everything(address) => BTreeMap::from([("/".to_owned(), address)]),
            Self::Routes(routes) => routes,
        };
        for (path, address) in &routes {
            if !path.starts_with('/') {
                bail!("the `proxy` path `{path}` must start with a slash");
            }
            if !address.starts_with("http://") && !address.starts_with("https://") {
                bail!("the `proxy` address `{address}` must start with http:// or https://");
            }
        }
        Ok(routes)
    }
}

impl From<DialectName> for Dialect {
    fn from(name: DialectName) -> Self {
        match name {
            DialectName::Ext1 => Self::Ext1,
            DialectName::Ext3 => Self::Ext3,
            DialectName::Touch => Self::Touch,
            DialectName::Ext6 => Self::Ext6,
        }
    }
}

/// Written out because an untagged enum would hide which option is misspelt.
impl<'de> Deserialize<'de> for Prettier {
    fn deserialize<D: de::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;
        impl<'de> de::Visitor<'de> for Visitor {
            type Value = Prettier;

            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str("true, false or a table of options")
            }

            fn visit_bool<E>(self, on: bool) -> Result<Prettier, E> {
                Ok(Prettier::Switch(on))
            }

            fn visit_map<M: de::MapAccess<'de>>(self, map: M) -> Result<Prettier, M::Error> {
                PrettierOptions::deserialize(MapAccessDeserializer::new(map)).map(Prettier::Options)
            }
        }
        deserializer.deserialize_any(Visitor)
    }
}
