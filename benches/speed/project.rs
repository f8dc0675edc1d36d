//! A generated application of any size: modules of four files that refer to each other and to the module before.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

const KINDS: [(&str, &str); 4] = [
    ("Model", include_str!("fixtures/Model.js")),
    ("Store", include_str!("fixtures/Store.js")),
    ("Grid", include_str!("fixtures/Grid.js")),
    ("Editor", include_str!("fixtures/Editor.js")),
];

pub struct Project(TempDir);

impl Project {
    pub fn generate(files: usize) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        (0..files).for_each(|file| project.write(file, 0));
        fs::write(project.folder().join("ext/app.json"), "{}").unwrap();
        fs::write(project.folder().join("ext/app.js"), "Ext.application({ name: 'App', mainView: 'App.m0.Editor' });")
            .unwrap();
        project
    }

    pub fn folder(&self) -> &Path {
        self.0.path()
    }

    /// Writes a file whose only difference from other revisions is a string in a method.
    pub fn write(&self, file: usize, revision: usize) {
        let module = file / KINDS.len();
        let text = (KINDS[file % KINDS.len()].1.replace("THIS", &module.to_string()))
            .replace("OTHER", &(module / 2).to_string())
            .replace("REVISION", &Self::mark(revision));
        let path = self.path("ext", file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn delete(&self, file: usize) {
        fs::remove_file(self.path("ext", file)).unwrap();
    }

    pub fn has_converted(&self, file: usize, revision: usize) -> bool {
        let read = |extension| fs::read_to_string(self.path("out/src", file).with_extension(extension)).ok();
        ["js", "jsx"].into_iter().filter_map(read).any(|text| text.contains(&Self::mark(revision)))
    }

    fn mark(revision: usize) -> String {
        format!("revision {revision}.")
    }

    fn path(&self, root: &str, file: usize) -> PathBuf {
        let (module, kind) = (file / KINDS.len(), KINDS[file % KINDS.len()].0);
        self.folder().join(format!("{root}/app/area{}/{kind}{module}.js", module % 50))
    }
}
