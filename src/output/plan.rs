//! Everything that the output should hold after a build.

use std::borrow::Cow;
use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::{fs, io};

use e2r_db::Output;
use e2r_passes::{Code, Platform};
use serde_json::json;

use super::{page, runtime};
use crate::paths;
use crate::problem::Problem;
use crate::project::{Converted, Project};

/// What webpack.config.js needs to know. That file is the user's, so what may change is kept apart from it.
const BUNDLER_SETTINGS: &str = ".e2r/webpack.json";

pub struct Plan<'a> {
    pub files: HashMap<Cow<'a, str>, Content<'a>>,
    pub name: Option<&'a str>,
    pub platform: Platform,
    pub problems: Vec<Problem>,
    /// The modules that could not be made this time. Their old files stay.
    kept: HashSet<String>,
    keeps_everything: bool,
}

pub enum Content<'a> {
    Bytes(Cow<'a, [u8]>),
    Copy(&'a Path),
}

impl Content<'_> {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Bytes(bytes) => str::from_utf8(bytes).ok(),
            Self::Copy(_) => None,
        }
    }

    pub fn read(&self) -> io::Result<Cow<'_, [u8]>> {
        match self {
            Self::Bytes(bytes) => Ok(Cow::Borrowed(bytes)),
            Self::Copy(file) => fs::read(file).map(Cow::Owned),
        }
    }
}

impl<'a> Plan<'a> {
    pub fn new(project: &'a Project, converted: &Converted<'a>) -> Self {
        let application = &project.application;
        let mut plan = Self {
            files: HashMap::with_capacity(converted.files.len() + project.runtime.files.len()),
            name: application.name.as_deref(),
            platform: project.config.settings.platform,
            problems: Vec::new(),
            kept: HashSet::new(),
            keeps_everything: converted.generated.is_none(),
        };
        for (path, bytes) in &project.runtime.files {
            match converted.edition {
                Some(edition) if path == runtime::CONSTANTS => {
                    plan.add(path.as_str(), runtime::constants_for(bytes, edition))
                }
                None if path == runtime::CONSTANTS => {}
                _ => plan.add(path.as_str(), bytes.as_ref()),
            }
        }
        converted.generated.into_iter().flatten().for_each(|output| plan.add_module(output));
        for file in &converted.files {
            match file.output() {
                Some(output) => plan.add_module(output),
                None if file.has_errors() => plan.kept.extend(paths::modules_of(file.path)),
                None => {}
            }
        }
        if plan.platform == Platform::Web {
            plan.add_site(project);
        }
        plan
    }

    /// Whether a file that the plan lacks must stay all the same.
    pub fn keeps(&self, path: &str) -> bool {
        self.keeps_everything || self.kept.contains(path.strip_suffix(".map").unwrap_or(path))
    }

    /// The stylesheets, pages and resources, of which a native application has none.
    fn add_site(&mut self, project: &'a Project) {
        let application = &project.application;
        for (path, css) in &project.styles.files {
            self.add(format!("src/{path}"), css.as_bytes());
        }
        for page in &application.pages {
            self.add(format!("public/{}.html", page.name), page::render(page, self.name).into_bytes());
        }
        for (path, file) in &application.resources {
            self.files.entry(format!("public/{path}").into()).or_insert(Content::Copy(file));
        }
        self.add(BUNDLER_SETTINGS, bundler_settings(project).into_bytes());
    }

    fn add_module(&mut self, output: &'a Output) {
        self.add(output.path.as_str(), output.text.as_bytes());
        if let Some(map) = &output.source_map {
            self.add(format!("{}.map", output.path), map.as_bytes());
        }
    }

    fn add(&mut self, path: impl Into<Cow<'a, str>>, bytes: impl Into<Cow<'a, [u8]>>) {
        match self.files.entry(path.into()) {
            Entry::Vacant(entry) => drop(entry.insert(Content::Bytes(bytes.into()))),
            Entry::Occupied(entry) => {
                let message = "two files of the output need this path, so one is left out";
                self.problems.push(Problem::new(Code::OutputClash, entry.key().as_ref(), message));
            }
        }
    }
}

fn bundler_settings(project: &Project) -> String {
    let pages = project.application.pages.iter();
    let pages = pages.map(|page| json!({ "page": format!("{}.html", page.name), "entry": page.entry_name() }));
    let config = &project.config;
    let settings = json!({
        "pages": pages.collect::<Vec<_>>(),
        "port": config.port,
        "proxy": config.proxy,
        "sourceMaps": config.settings.source_maps,
    });
    format!("{settings:#}\n")
}
