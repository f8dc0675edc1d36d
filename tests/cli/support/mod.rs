mod daemon;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;
use walkdir::WalkDir;

pub use daemon::Daemon;

pub const E2R: &str = env!("CARGO_BIN_EXE_e2r");

/// A scratch folder whose config converts `ext/` into `out/`.
pub struct Sandbox(TempDir);

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

pub type Tree = BTreeMap<String, Vec<u8>>;

/// A class whose one method returns `text`.
pub fn class(name: &str, text: &str) -> String {
    format!("Ext.define('{name}', {{\n    say: function () {{\n        return '{text}';\n    }}\n}});\n")
}

pub fn subclass(name: &str, parent: &str) -> String {
    format!("Ext.define('{name}', {{\n    extend: '{parent}'\n}});\n")
}

impl Sandbox {
    pub fn empty() -> Self {
        Self(TempDir::with_prefix("e2r-").unwrap())
    }

    pub fn with(files: &[(&str, &str)]) -> Self {
        let sandbox = Self::empty();
        sandbox.configure("");
        files.iter().for_each(|(path, text)| sandbox.write(path, text));
        sandbox
    }

    /// `App.Child` in ext/Child.js extends `App.Parent` in ext/Parent.js.
    pub fn family() -> Self {
        Self::with(&[
            ("ext/Parent.js", &class("App.Parent", "first")),
            ("ext/Child.js", &subclass("App.Child", "App.Parent")),
        ])
    }

    pub fn configure(&self, settings: &str) {
        self.write("e2r.toml", format!("source = 'ext'\n{settings}\n"));
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), contents).unwrap();
    }

    pub fn append(&self, path: &str, text: &str) {
        self.write(path, self.read(path) + text);
    }

    #[track_caller]
    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    pub fn has(&self, path: &str) -> bool {
        self.path(path).exists()
    }

    pub fn holds(&self, path: &str, text: &str) -> bool {
        fs::read_to_string(self.path(path)).is_ok_and(|found| found.contains(text))
    }

    pub fn rename(&self, from: &str, to: &str) {
        fs::create_dir_all(self.path(to).parent().unwrap()).unwrap();
        fs::rename(self.path(from), self.path(to)).unwrap();
    }

    pub fn remove(&self, path: &str) {
        let path = self.path(path);
        if path.is_dir() { fs::remove_dir_all(path) } else { fs::remove_file(path) }.unwrap();
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(E2R);
        command.args(arguments.split_whitespace()).current_dir(self.path(""));
        command.env_remove("E2R_RUNTIME").env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// Builds, expecting success, and returns the line of JSON.
    #[track_caller]
    pub fn build(&self) -> Value {
        self.run("build --json").exits(0).json()
    }

    /// Every file of an output folder, but for the records that belong to one machine.
    pub fn tree(&self, folder: &str) -> Tree {
        let root = self.path(folder);
        let files = WalkDir::new(&root).into_iter().flatten().filter(|entry| entry.file_type().is_file());
        let name = |path: &Path| path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
        let contents = files.map(|entry| (name(entry.path()), fs::read(entry.path()).unwrap_or_default()));
        contents.filter(|(path, _)| !path.starts_with(".e2r/cache")).collect()
    }

    /// The application's own files in one folder of the output.
    pub fn listing(&self, folder: &str) -> Vec<String> {
        let is_own =
            |path: &String| !path.starts_with("runtime/") && !["index.jsx", "classes.js"].contains(&path.as_str());
        self.tree(folder).into_keys().filter(is_own).collect()
    }

    /// What a build into a new folder gives.
    pub fn clean_build(&self) -> Tree {
        let run = self.run("build --out .clean");
        assert!(run.code < 2, "{}", run.stderr);
        let tree = self.tree(".clean");
        self.remove(".clean");
        tree
    }

    /// Asserts that the entry module names these in this order.
    #[track_caller]
    pub fn assert_order(&self, entry: &str, names: &[&str]) {
        let text = self.read(entry);
        let places: Vec<_> =
            names.iter().map(|name| text.find(name).unwrap_or_else(|| panic!("no {name} in\n{text}"))).collect();
        assert!(places.is_sorted(), "{names:?} are out of order in\n{text}");
    }
}

/// The paths at which two trees differ.
pub fn differences(left: &Tree, right: &Tree) -> Vec<String> {
    let only_right = right.keys().filter(|path| !left.contains_key(*path));
    left.keys().filter(|path| left.get(*path) != right.get(*path)).chain(only_right).cloned().collect()
}

#[track_caller]
pub fn assert_same(left: &Tree, right: &Tree) {
    assert_eq!(differences(left, right), [""; 0]);
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code().unwrap_or(-1), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "no {text:?} in\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(self.stdout.contains(text), "no {text:?} in\n{}", self.stdout);
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}
