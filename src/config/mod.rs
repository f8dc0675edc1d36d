//! The settings of one run: the flags over the config file over the defaults.

mod compiler;
mod file;
mod spelling;

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use e2r_passes::{Code, Platform, Settings, Toolkit};
use encoding_rs::Encoding;
use globset::{GlobBuilder, GlobSet};

use crate::cli::{Flags, Target, ToolkitName};
use crate::problem::Problem;
use crate::{paths, text};
use file::ConfigFile;

pub const FILE_NAME: &str = "e2r.toml";

/// What the command line said. `watch` keeps it, to apply it again when the config file changes.
#[derive(Clone, Default)]
pub struct Request {
    pub flags: Flags,
    pub source: Option<PathBuf>,
    pub out: Option<PathBuf>,
}

pub struct Config {
    /// The folder that the config's paths are relative to.
    pub folder: PathBuf,
    pub source: PathBuf,
    pub out: PathBuf,
    pub toolkit: Option<Toolkit>,
    /// The entry of `builds` in app.json.
    pub profile: Option<String>,
    pub exclude: GlobSet,
    pub include: Vec<PathBuf>,
    pub order: Vec<String>,
    pub pages: Vec<String>,
    pub resources: Vec<String>,
    pub encoding: Option<&'static Encoding>,
    pub sdk: Option<PathBuf>,
    /// The dev server sends requests under each path to its back end.
    pub proxy: BTreeMap<String, String>,
    pub port: Option<u16>,
    /// The compiler's settings, but for what the sources themselves decide.
    pub settings: Settings,
    pub problems: Vec<Problem>,
}

impl Request {
    /// Where a config file would be taken from, best first: beside or above the current folder, then the source.
    fn config_places(&self) -> Vec<PathBuf> {
        if let Some(file) = &self.flags.config {
            return vec![paths::real(file)];
        }
        let source = self.source.as_deref().map(paths::real);
        let folders = paths::current_folder().ancestors().chain(source.iter().flat_map(|source| source.ancestors()));
        folders.map(|folder| folder.join(FILE_NAME)).collect()
    }

    fn config_file(&self) -> Option<PathBuf> {
        self.config_places().into_iter().find(|file| self.flags.config.is_some() || file.is_file())
    }

    /// Holds on to the config file in use, so that its removal is a fault and not a return to the defaults.
    pub fn pin_config_file(&mut self) {
        self.flags.config = self.config_file();
    }

    /// The config file in use, or else where a new one would be expected.
    pub fn config_candidates(&self) -> Vec<PathBuf> {
        let beside_source = self.source.as_ref().map(|source| paths::real(source).join(FILE_NAME));
        let first = self.config_places().into_iter().take(1);
        first.chain(beside_source.filter(|_| self.flags.config.is_none())).collect()
    }

    pub fn load(&self) -> Result<Config> {
        let Some(path) = self.config_file() else { return self.load_defaults() };
        let folder = path.parent().unwrap_or(&path).to_owned();
        ConfigFile::read(&path).and_then(|file| self.apply(file, folder)).with_context(|| paths::shown(&path))
    }

    /// The settings that hold with no config file.
    pub fn load_defaults(&self) -> Result<Config> {
        self.apply(ConfigFile::default(), paths::current_folder().to_owned())
    }

    fn apply(&self, file: ConfigFile, folder: PathBuf) -> Result<Config> {
        let platform = match self.flags.target.or(file.target) {
            Some(Target::Native) => Platform::Native,
            Some(Target::Web) | None => Platform::Web,
        };
        if platform == Platform::Native && file.sdk.is_some() {
            bail!("`sdk` hosts components in real Ext JS, which needs a browser; remove it for the `native` target");
        }
        if let Some((key, _)) =
            [("source", &file.source), ("out", &file.out)].iter().find(|(_, path)| path.as_deref() == Some(""))
        {
            bail!("`{key}` is empty; name a folder, or remove the key");
        }
        // Configs that were written on Windows must work everywhere.
        let resolve = |path: &str| folder.join(path.replace('\\', "/"));
        let chosen = |flag: &Option<PathBuf>, key: &Option<String>, default: &str| {
            paths::real(&flag.clone().unwrap_or_else(|| resolve(key.as_deref().unwrap_or(default))))
        };
        let sdk = file.sdk.as_deref().map(|sdk| paths::real(&resolve(sdk)));
        if let Some(sdk) = sdk.as_ref().filter(|sdk| !sdk.is_dir()) {
            bail!("`sdk` names {}, which is not a folder", paths::shown(sdk));
        }
        Ok(Config {
            source: chosen(&self.source, &file.source, "."),
            out: chosen(&self.out, &file.out, "out"),
            toolkit: self.flags.toolkit.or(file.toolkit).map(Toolkit::from),
            exclude: globs(&file.exclude).context("in `exclude`")?,
            include: file.include.iter().map(|path| paths::real(&resolve(path))).collect(),
            encoding: file.encoding.as_deref().map(text::encoding_named).transpose()?,
            settings: Settings { platform, ..compiler::settings(&file)? },
            problems: file.unused_keys().map(|message| Problem::new(Code::UnusedSetting, "", message)).collect(),
            proxy: file.proxy.map(file::Proxy::into_routes).transpose()?.unwrap_or_default(),
            profile: file.profile,
            order: file.order,
            pages: file.pages,
            resources: file.resources,
            port: file.port,
            sdk,
            folder,
        })
    }
}

impl From<ToolkitName> for Toolkit {
    fn from(name: ToolkitName) -> Self {
        match name {
            ToolkitName::Classic => Self::Classic,
            ToolkitName::Modern => Self::Modern,
        }
    }
}

/// As in .gitignore, a pattern with no slash matches at any depth, and one that names a folder covers its contents.
fn globs(patterns: &[String]) -> Result<GlobSet> {
    let mut set = GlobSet::builder();
    for pattern in patterns {
        let pattern = pattern.replace('\\', "/");
        let pattern = pattern.trim_end_matches('/');
        let anywhere = if pattern.contains('/') { "" } else { "**/" };
        let pattern = pattern.trim_start_matches("./").trim_start_matches('/');
        for contents in ["", "/**"] {
            set.add(GlobBuilder::new(&format!("{anywhere}{pattern}{contents}")).literal_separator(true).build()?);
        }
    }
    Ok(set.build()?)
}
