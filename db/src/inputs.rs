//! The database and what is put into it. Every setter compares first, since salsa takes any write for a change.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use e2r_passes::program::ConvertOptions;
use e2r_passes::{Catalog, Dialect, Settings, Toolkit};
use salsa::{Durability, Setter};

use crate::activity::Activity;

pub use salsa::Database as Db;

#[salsa::input(debug)]
pub struct SourceFile {
    /// Relative, with forward slashes.
    pub path: String,
    pub text: String,
}

/// What one page loads.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Entries {
    /// The entry module's path under `src/`, without an extension.
    pub name: String,
    pub scripts: Vec<String>,
    /// False where the order is unknown, as in a plain folder.
    pub ordered: bool,
    pub styles: Vec<String>,
    /// The page's HTML, whose event attributes may name globals.
    pub markup: String,
}

#[salsa::input(singleton)]
pub struct Project {
    pub catalog: Catalog,
    pub files: BTreeMap<String, SourceFile>,
    pub entries: Vec<Entries>,
    pub toolkit: Toolkit,
    pub dialect: Option<Dialect>,
    pub predates_ext4: bool,
    pub words: Vec<String>,
    pub options: ConvertOptions,
    pub components: Vec<(String, String)>,
    pub silenced: Vec<String>,
}

pub fn project(db: &dyn Db) -> Project {
    Project::get(db)
}

#[salsa::db]
#[derive(Clone)]
pub struct Database {
    storage: salsa::Storage<Self>,
    pub(crate) activity: Arc<Activity>,
    /// The inputs of deleted files. salsa never frees one, so they are used again.
    spare: Arc<Mutex<Vec<SourceFile>>>,
}

#[salsa::db]
impl salsa::Database for Database {}

fn options_of(settings: &Settings) -> ConvertOptions {
    let Settings { platform, syntax, format, bridge, source_maps, .. } = *settings;
    let replaced_xtypes = settings.components.iter().map(|(xtype, _)| xtype.clone()).collect();
    ConvertOptions { platform, syntax, format, bridge, source_maps, replaced_xtypes }
}

impl Database {
    pub fn new(catalog: Catalog) -> Database {
        let activity = Arc::<Activity>::default();
        let log = activity.clone();
        let storage = salsa::Storage::new(Some(Box::new(move |event| log.note(event))));
        let db = Database { storage, activity, spare: Arc::default() };
        let defaults = Settings::default();
        let (files, entries, words, components, silenced) = Default::default();
        let _ = Project::builder(
            catalog,
            files,
            entries,
            defaults.toolkit,
            None,
            false,
            words,
            options_of(&defaults),
            components,
            silenced,
        )
        .durability(Durability::MEDIUM)
        .new(&db);
        db
    }

    pub fn set_settings(&mut self, settings: &Settings) {
        let project = project(self);
        macro_rules! update {
            ($get:ident, $set:ident, $value:expr) => {
                if *project.$get(self) != $value {
                    project.$set(self).to($value);
                }
            };
        }
        update!(toolkit, set_toolkit, settings.toolkit);
        update!(dialect, set_dialect, settings.dialect);
        update!(predates_ext4, set_predates_ext4, settings.predates_ext4);
        update!(words, set_words, settings.words.clone());
        update!(options, set_options, options_of(settings));
        update!(components, set_components, settings.components.clone());
        update!(silenced, set_silenced, settings.silenced.clone());
    }

    pub fn set_entries(&mut self, entries: Vec<Entries>) {
        if *project(self).entries(self) != entries {
            project(self).set_entries(self).to(entries);
        }
    }

    pub fn set_file(&mut self, path: &str, text: &str) {
        if let Some(file) = project(self).files(self).get(path).copied() {
            if file.text(self) != text {
                file.set_text(self).to(text.to_owned());
            }
            return;
        }
        let spare = self.spare.lock().expect("no holder panics").pop();
        let file = spare.unwrap_or_else(|| {
            SourceFile::builder(String::new(), String::new()).path_durability(Durability::MEDIUM).new(self)
        });
        file.set_path(self).to(path.to_owned());
        file.set_text(self).to(text.to_owned());
        self.change_files(|files| files.insert(path.to_owned(), file));
    }

    pub fn remove_file(&mut self, path: &str) {
        if let Some(file) = project(self).files(self).get(path).copied() {
            self.change_files(|files| files.remove(path));
            file.set_text(self).to(String::new());
            self.spare.lock().expect("no holder panics").push(file);
        }
    }

    /// Takes the map out and puts it back, since a copy for each file would make a cold start quadratic.
    fn change_files<T>(&mut self, change: impl FnOnce(&mut BTreeMap<String, SourceFile>) -> T) {
        let mut files = project(self).set_files(self).to(BTreeMap::new());
        change(&mut files);
        project(self).set_files(self).to(files);
    }

    pub fn file(&self, path: &str) -> Option<SourceFile> {
        project(self).files(self).get(path).copied()
    }

    /// Ordered by path.
    pub fn files(&self) -> Vec<SourceFile> {
        project(self).files(self).values().copied().collect()
    }
}
