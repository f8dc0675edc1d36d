//! Finds what an application consists of. Scripts are only located here; `project` reads them.

mod application;
mod bridge;
mod folder;
mod footprint;
mod html;
mod page;
mod sencha;
mod survey;
mod third_party;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use crate::config::Config;
use crate::paths;
use application::is_for_tools;
pub use application::{Application, Layout, MAIN_PAGE, Page, Script, Stylesheet};
pub use footprint::Footprint;
pub use survey::{Survey, is_litter};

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

fn is_script(file: &Path) -> bool {
    paths::has_extension(file, &["js"]) && !third_party::is_framework_script(file)
}
