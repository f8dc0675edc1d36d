//! What the search for sources finds.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use e2r_passes::{Dialect, Toolkit};
use encoding_rs::Encoding;

use super::Survey;
use crate::paths;

/// The name of the page that every project has, and of its entry module.
pub const MAIN_PAGE: &str = "index";

/// Files that a page may ask its server for. Server-side code is left out, since `public/` is served as it is.
const WEB_FILES: &[&str] = &[
    "png", "gif", "jpg", "jpeg", "svg", "webp", "avif", "ico", "bmp", "cur", "woff", "woff2", "ttf", "otf", "eot",
    "json", "xml", "csv", "txt", "html", "htm", "css", "pdf", "mp3", "mp4", "ogg", "wav", "webm",
];

/// At the top of a project, these are for its tools and not for the browser.
const TOOL_FILES: &[&str] = &[
    "package.json",
    "package-lock.json",
    "composer.json",
    "config.json",
    "bootstrap.json",
    "build.xml",
    "Gruntfile.js",
    "gulpfile.js",
    "webpack.config.js",
    "eslint.config.js",
    "karma.conf.js",
];

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Layout {
    SenchaCmd,
    Pages,
    #[default]
    Folder,
}

#[derive(Default)]
pub struct Application {
    pub layout: Layout,
    pub name: Option<String>,
    /// By their path under the output's `src/`.
    pub scripts: BTreeMap<String, Script>,
    /// The scripts that `include` added. One that nothing uses is left out.
    pub included: BTreeSet<String>,
    /// The main page comes first.
    pub pages: Vec<Page>,
    /// By their path under the output's `public/`.
    pub resources: BTreeMap<String, PathBuf>,
    /// Sencha Cmd compiles these together, in this order.
    pub sass: Vec<PathBuf>,
    /// The Sass that goes with an included script, and is compiled only if that script is used.
    pub sass_of_included: BTreeMap<String, Vec<PathBuf>>,
    /// The Sencha theme that the Sass was written for.
    pub theme: Option<String>,
    /// Where the `url()`s in the Sass are looked for.
    pub resource_folders: Vec<PathBuf>,
    pub toolkit: Option<Toolkit>,
    pub dialect: Option<Dialect>,
    /// A page loads an adapter, which Ext 4 did away with.
    pub predates_ext4: bool,
    pub encoding: Option<&'static Encoding>,
}

#[derive(Clone, PartialEq)]
pub enum Script {
    File(PathBuf),
    /// The body of a script tag.
    Inline(String),
}

#[derive(Default)]
pub struct Page {
    /// The page is `public/<name>.html`.
    pub name: String,
    /// Without the tags for what is bundled. `None` asks for an empty page.
    pub html: Option<String>,
    /// The scripts that run at the start.
    pub scripts: Vec<String>,
    /// Whether `scripts` is in the order of loading.
    pub ordered: bool,
    pub styles: Vec<Stylesheet>,
    /// The addresses of scripts and stylesheets that the page has no tag for yet, and loads unconverted.
    pub libraries: Vec<String>,
}

#[derive(Clone, PartialEq)]
pub struct Stylesheet {
    /// For a style tag, a name beside its page.
    pub path: PathBuf,
    pub inline: Option<String>,
}

impl Page {
    /// A script runs once, at its first place.
    pub(super) fn drop_repeats(&mut self) {
        let mut seen = HashSet::new();
        self.scripts.retain(|script| seen.insert(script.clone()));
    }

    /// The page's entry module is `src/<entry name>.jsx`.
    pub fn entry_name(&self) -> String {
        if self.name == MAIN_PAGE { MAIN_PAGE.to_owned() } else { format!("{}.page", self.name.replace('/', ".")) }
    }
}

impl Application {
    pub(super) fn add_script(&mut self, mounted: String, file: &Path) -> String {
        self.scripts.entry(mounted.clone()).or_insert_with(|| Script::File(file.to_owned()));
        mounted
    }

    /// Takes as resources those of `files` that a browser may ask for.
    pub(super) fn add_web_files(&mut self, survey: &Survey, files: &[PathBuf]) {
        let is_wanted = |file: &&PathBuf| paths::has_extension(file, WEB_FILES) && !is_for_tools(&survey.mounted(file));
        self.resources.extend(files.iter().filter(is_wanted).map(|file| (survey.mounted(file), file.clone())));
    }
}

pub(super) fn is_for_tools(mounted: &str) -> bool {
    TOOL_FILES.contains(&mounted)
}
