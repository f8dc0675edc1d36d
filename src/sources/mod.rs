//! Finds what an application consists of. Scripts are only located here; `project` reads them.

mod bridge;
mod folder;
mod html;
mod page;
mod sencha;
mod survey;
mod third_party;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use e2r_passes::Dialect;
use encoding_rs::Encoding;

use crate::cli::ToolkitName;
use crate::config::Config;
use crate::paths;
use crate::problem::Problem;
pub use survey::{Footprint, Survey, is_litter};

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
    pub toolkit: Option<ToolkitName>,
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

/// Fails only if the source as a whole is unusable. Faults in single files are left in the survey.
pub fn discover(survey: &mut Survey) -> Result<Application> {
    let source = survey.config.source.clone();
    let root = survey.root.clone();
    let mut application = if survey.is_file(&source) {
        match paths::file_name(&source).as_str() {
            "app.json" => sencha::discover(survey)?,
            name if paths::has_extension(name, &["html", "htm"]) => page::discover(survey, vec![source])?,
            name if paths::has_extension(name, &["js"]) => folder::discover(survey, &source),
            _ => bail!("{} is not a folder, an app.json, a page or a script", paths::shown(&source)),
        }
    } else if !source.is_dir() {
        bail!("the source {} does not exist", paths::shown(&source));
    } else if survey.is_file(&root.join("app.json")) {
        sencha::discover(survey)?
    } else {
        match page::find_pages(survey) {
            pages if pages.is_empty() => folder::discover(survey, &root),
            pages => page::discover(survey, pages)?,
        }
    };
    application.encoding = survey.config.encoding.or(application.encoding);
    application.toolkit = survey.config.toolkit.or(application.toolkit);
    add_configured(survey, &mut application)?;
    if let Some(sdk) = &survey.config.sdk {
        bridge::add_sdk(survey, &mut application, sdk)?;
    }
    if application.scripts.is_empty() {
        let hint = if application.layout == Layout::SenchaCmd { "; check `classpath` in its app.json" } else { "" };
        bail!("found no scripts in {}{hint}", paths::shown(&survey.config.source));
    }
    Ok(application)
}

/// The application's folder.
pub fn root(config: &Config) -> PathBuf {
    let source = &config.source;
    source.parent().filter(|_| source.is_file()).unwrap_or(source).to_owned()
}

/// Applies `include`, `resources` and `order`.
fn add_configured(survey: &mut Survey, application: &mut Application) -> Result<()> {
    let config = survey.config;
    let own: BTreeSet<_> = application.scripts.keys().cloned().collect();
    for path in &config.include {
        let name = paths::file_name(path);
        if survey.is_file(path) {
            application.add_script(format!("packages/{name}"), path);
        } else if !path.is_dir() {
            bail!("`include` names {}, which does not exist", paths::shown(path));
        } else if !sencha::add_included_package(survey, application, path)? {
            for file in survey.walk(path).iter().filter(|file| is_script(file)) {
                application.add_script(format!("packages/{name}/{}", paths::mounted(path, file)), file);
            }
        }
    }
    application.included = application.scripts.keys().filter(|path| !own.contains(*path)).cloned().collect();
    for path in &config.resources {
        let path = paths::tidy(&survey.root.join(path));
        if !path.exists() {
            survey.missing("", format!("`resources` names {}, which does not exist", paths::shown(&path)));
        }
        for file in survey.walk(&path) {
            application.resources.insert(survey.mounted(&file), file);
        }
    }
    folder::apply_order(survey, application)
}

impl Page {
    /// The page's entry module is `src/<entry name>.jsx`.
    pub fn entry_name(&self) -> String {
        if self.name == MAIN_PAGE { MAIN_PAGE.to_owned() } else { format!("{}.page", self.name.replace('/', ".")) }
    }
}

impl Application {
    fn add_script(&mut self, mounted: String, file: &Path) -> String {
        self.scripts.entry(mounted.clone()).or_insert_with(|| Script::File(file.to_owned()));
        mounted
    }

    /// Takes as resources those of `files` that a browser may ask for.
    fn add_web_files(&mut self, survey: &Survey, files: &[PathBuf]) {
        let is_wanted = |file: &&PathBuf| paths::has_extension(file, WEB_FILES) && !is_for_tools(&survey.mounted(file));
        self.resources.extend(files.iter().filter(is_wanted).map(|file| (survey.mounted(file), file.clone())));
    }
}

fn is_for_tools(mounted: &str) -> bool {
    TOOL_FILES.contains(&mounted)
}

fn is_script(file: &Path) -> bool {
    paths::has_extension(file, &["js"]) && !third_party::is_framework_script(file)
}

pub fn unreadable(survey: &mut Survey, file: &Path, error: &anyhow::Error) {
    survey.problems.push(Problem::unreadable(survey.mounted(file), error));
}
