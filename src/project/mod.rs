//! An application loaded into the database. This is the only module that sets the database's inputs.

mod convert;
mod scripts;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, anyhow};
use e2r_db::{Database, Entries};
use e2r_passes::{Catalog, Settings};

use crate::config::Config;
use crate::output::{Archive, Runtime};
use crate::problem::Problem;
use crate::sources::{self, Application, Footprint, Survey};
use crate::styles::{self, CompiledSass, Styles};
pub use convert::{Converted, ConvertedFile};
use scripts::Loaded;

pub struct Project {
    pub db: Database,
    pub config: Arc<Config>,
    pub application: Application,
    pub styles: Styles,
    pub runtime: Runtime,
    /// What the last search for sources looked at, whether or not it succeeded.
    pub footprint: Arc<Footprint>,
    scripts: BTreeMap<String, Loaded>,
    /// The scripts that each file on disk is mounted as.
    mounts: HashMap<PathBuf, Vec<String>>,
    /// The scripts that were set since the last finished conversion.
    fresh: BTreeSet<String>,
    /// What the search for sources found wrong.
    problems: Vec<Problem>,
    sass: CompiledSass,
    included_sass: Vec<PathBuf>,
    /// The scripts as an earlier run left them in the output's cache. Emptied once the cache is up to date.
    recalled: BTreeMap<String, String>,
}

impl Project {
    /// Loads the sources as they are, for commands that write nothing.
    pub fn open(config: Config) -> Result<Self> {
        Self::open_with(config, BTreeMap::new())
    }

    /// Loads the sources, taking a broken file as it was when the output was last built from it.
    pub fn open_for_output(config: Config) -> Result<Self> {
        let recalled = Archive::of_sources(&config.out).read();
        Self::open_with(config, recalled)
    }

    fn open_with(config: Config, recalled: BTreeMap<String, String>) -> Result<Self> {
        let runtime = Runtime::load(config.settings.platform)?;
        let catalog =
            Catalog::parse(&runtime.catalog).map_err(|error| anyhow!(error)).context("the runtime's catalog")?;
        let mut project = Self {
            db: Database::new(catalog),
            config: Arc::new(config),
            application: Application::default(),
            styles: Styles::default(),
            runtime,
            footprint: Arc::default(),
            scripts: BTreeMap::new(),
            mounts: HashMap::new(),
            fresh: BTreeSet::new(),
            problems: Vec::new(),
            sass: CompiledSass::default(),
            included_sass: Vec::new(),
            recalled,
        };
        project.rescan()?;
        Ok(project)
    }

    /// Searches for the sources again, and reads those that have changed. On failure the last good ones stay.
    pub fn rescan(&mut self) -> Result<()> {
        let config = self.config.clone();
        let mut survey = Survey::new(&config, sources::root(&config));
        let application = match sources::discover(&mut survey) {
            Ok(application) => application,
            Err(error) => {
                survey.footprint.extend(&self.footprint);
                self.footprint = Arc::new(survey.footprint);
                return Err(error);
            }
        };
        let is_recoded = application.encoding != self.application.encoding;
        self.application = application;
        self.set_settings();
        self.load_all_scripts(is_recoded);

        // The styles come last, since they depend on which scripts are used.
        self.included_sass = self.sass_in_use();
        self.styles = styles::compile(&mut survey, &mut self.application, &self.included_sass, &mut self.sass);
        self.set_settings();
        self.problems = config.problems.iter().cloned().chain(survey.problems).collect();
        self.footprint = Arc::new(survey.footprint);
        Ok(())
    }

    /// Whether an edit has brought an included script with Sass into use, or out of it.
    pub fn needs_other_sass(&mut self) -> bool {
        self.sass_in_use() != self.included_sass
    }

    fn sass_in_use(&mut self) -> Vec<PathBuf> {
        if self.application.sass_of_included.is_empty() {
            return Vec::new();
        }
        self.prepare();
        let used = self.used_files().into_iter();
        used.filter_map(|file| self.application.sass_of_included.get(file.path(&self.db))).flatten().cloned().collect()
    }

    /// Whether the last search found or looked for this path.
    pub fn knows(&self, real: &Path) -> bool {
        let mut resources = self.application.resources.values();
        self.is_script(real)
            || self.footprint.reaches(real)
            || resources.any(|file| file.file_name() == real.file_name())
    }

    /// To be called when the output folder has moved or was deleted, and holds no last good scripts.
    pub fn start_output_afresh(&mut self) {
        self.fresh.extend(self.scripts.keys().cloned());
    }

    /// The text that the database holds for a script.
    pub fn text(&self, path: &str) -> Option<Arc<str>> {
        self.scripts.get(path)?.text.clone()
    }

    fn set_settings(&mut self) {
        let application = &self.application;
        self.db.set_settings(&Settings {
            toolkit: application.toolkit.unwrap_or_default(),
            dialect: self.config.settings.dialect.or(application.dialect),
            predates_ext4: application.predates_ext4,
            ..self.config.settings.clone()
        });
        let entries = application.pages.iter().enumerate().map(|(index, page)| Entries {
            name: page.entry_name(),
            scripts: page.scripts.clone(),
            ordered: page.ordered,
            styles: self.styles.by_page.get(index).cloned().unwrap_or_default(),
            markup: page.html.clone().unwrap_or_default(),
        });
        self.db.set_entries(entries.collect());
    }
}
