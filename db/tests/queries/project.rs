use std::collections::BTreeMap;

use e2r_db::{Catalog, Database, Entries};
use e2r_passes::{Diagnostic, Settings};

pub struct Project {
    pub db: Database,
}

impl Project {
    /// A line `//- path` starts each file. All are loaded, as in a plain folder.
    pub fn new(files: &str) -> Project {
        Project::with(files, &Settings::default())
    }

    pub fn with(files: &str, settings: &Settings) -> Project {
        let mut db = Database::new(Catalog::parse(include_str!("../../../runtime/catalog.json")).unwrap());
        db.set_settings(settings);
        let files = files.split("//- ").skip(1).map(|file| file.split_once('\n').unwrap());
        let scripts = files.inspect(|(path, text)| db.set_file(path, text)).map(|(path, _)| path.to_owned()).collect();
        db.set_entries(vec![Entries { name: "index".into(), scripts, ..Default::default() }]);
        Project { db }
    }

    /// By output path.
    pub fn outputs(&self) -> BTreeMap<String, String> {
        let outputs = self.db.files().into_iter().filter_map(|file| e2r_db::convert(&self.db, file).output.clone());
        outputs.map(|output| (output.path, output.text)).collect()
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.db.files().into_iter().flat_map(|file| e2r_db::convert(&self.db, file).diagnostics.clone()).collect()
    }

    /// Each as `code: the source text that it points at`.
    pub fn describe(&self, diagnostics: &[Diagnostic]) -> Vec<String> {
        let describe = |diagnostic: &Diagnostic| {
            let file = self.db.files().into_iter().find(|file| *file.path(&self.db) == diagnostic.path).unwrap();
            let text = &file.text(&self.db)[diagnostic.range.start as usize..diagnostic.range.end as usize];
            format!("{}: {}", diagnostic.code.id(), text.lines().next().unwrap_or_default())
        };
        diagnostics.iter().map(describe).collect()
    }
}
