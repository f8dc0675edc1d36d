//! Applications that Sencha Cmd builds from an app.json.

mod descriptor;
mod packages;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::Result;
use e2r_passes::{Dialect, Toolkit};

use super::{Application, Layout, MAIN_PAGE, Page, Stylesheet, Survey, is_script, page, third_party};
use crate::{paths, url};
use descriptor::Descriptor;
use packages::Packages;
pub use packages::add_included_package;

/// How far above an application its workspace may lie.
const WORKSPACE_DEPTH: usize = 4;

pub fn discover(survey: &mut Survey) -> Result<Application> {
    let mut application = Application { layout: Layout::SenchaCmd, ..Application::default() };
    let root = survey.root.clone();
    let workspace = read_workspace(survey)?;
    let mut app = Descriptor::read(survey, &root.join("app.json"), Vec::new())?;
    add_old_settings(survey, &mut app);
    let toolkit = choose_build(survey, &mut application, &mut app, workspace.as_ref())?;
    application.name = app.text("/name").map(str::to_owned);
    application.theme = app.text("/theme").map(str::to_owned);

    let mut packages = Packages::of(survey, &app, workspace.as_ref(), toolkit);
    packages.add_required(survey, &mut application, &app)?;
    add_scripts(survey, &mut application, &app, "", "/classpath", &["app", "${toolkit.name}/src"]);
    let overrides = add_scripts(survey, &mut application, &app, "", "/overrides", &["overrides"]);

    let mut page = read_page(survey, &mut application, &app);
    page.scripts.extend(packages.overrides.into_iter().chain(overrides));
    add_listed_files(survey, &mut application, &app, &mut page);
    page.drop_repeats();
    application.pages.push(page);

    add_resources(survey, &mut application, &app, toolkit);
    add_sass(survey, &mut application, &app);
    Ok(application)
}

fn read_workspace(survey: &mut Survey) -> Result<Option<Descriptor>> {
    let root = survey.root.clone();
    let mut files = root.ancestors().take(WORKSPACE_DEPTH).map(|folder| folder.join("workspace.json"));
    // Folders above the application are not the project's, so they are watched only once they hold a workspace.
    survey.footprint.probe(&root.join("workspace.json"));
    let Some(file) = files.find(|file| file.is_file()) else { return Ok(None) };
    let mut workspace = Descriptor::read(survey, &file, Vec::new())?;
    workspace.variables.push(("workspace.dir", workspace.folder.display().to_string()));
    Ok(Some(workspace))
}

/// Before version 5, Sencha Cmd kept the classpath in a properties file.
fn add_old_settings(survey: &mut Survey, app: &mut Descriptor) {
    let Ok(text) = survey.read(&app.folder.join(".sencha/app/sencha.cfg")) else { return };
    for (name, value) in text.lines().filter_map(|line| line.strip_prefix("app.")?.split_once('=')) {
        let name = name.trim();
        if ["classpath", "overrides", "framework"].contains(&name) && app.json[name].is_null() {
            app.json[name] = value.trim().into();
        }
    }
}

/// Settles the build profile and the toolkit, and with them the variables of app.json.
fn choose_build(
    survey: &mut Survey,
    application: &mut Application,
    app: &mut Descriptor,
    workspace: Option<&Descriptor>,
) -> Result<Toolkit> {
    let profile = app.choose_profile(survey.config.profile.as_deref(), survey.config.toolkit)?;
    let loads_touch = app.list("/js").unwrap_or_default().iter().any(|path| path.contains("sencha-touch"));
    let is_touch = loads_touch || app.text("/framework") == Some("touch");
    let is_modern = is_touch || app.text("/toolkit") == Some("modern");
    let toolkit = survey.config.toolkit.unwrap_or(if is_modern { Toolkit::Modern } else { Toolkit::Classic });
    application.toolkit = Some(toolkit);
    application.dialect = is_touch.then_some(Dialect::Touch);
    app.apply_toolkit(toolkit);

    let locale = app.list("/locale").or_else(|| app.list("/locales")).and_then(|locales| locales.into_iter().next());
    let variables = [
        ("app.dir", Some(app.folder.display().to_string())),
        ("app.name", app.text("/name").map(str::to_owned)),
        ("app.locale", locale),
        ("build.id", profile),
        ("theme.name", app.text("/theme").map(str::to_owned)),
        ("toolkit.name", Some(toolkit.name().to_owned())),
        ("workspace.dir", Some(workspace.unwrap_or(app).folder.display().to_string())),
    ];
    app.variables = variables.into_iter().filter_map(|(name, value)| Some((name, value?))).collect();
    Ok(toolkit)
}

/// Adds the scripts in the folders that `pointer` lists, under `mount`. Returns their paths.
fn add_scripts(
    survey: &mut Survey,
    application: &mut Application,
    owner: &Descriptor,
    mount: &str,
    pointer: &str,
    default: &[&str],
) -> Vec<String> {
    let files = owner.paths(pointer, default).into_iter().flat_map(|folder| survey.walk(&folder));
    let add = |file: PathBuf| application.add_script(paths::join(mount, &paths::mounted(&owner.folder, &file)), &file);
    files.filter(|file| is_script(file)).map(add).collect()
}

fn read_page(survey: &mut Survey, application: &mut Application, app: &Descriptor) -> Page {
    let file = app.resolve(app.text("/indexHtmlPath").unwrap_or("index.html"));
    if let Some(file) = file.filter(|file| paths::has_extension(file, &["html", "htm"]) && survey.is_file(file)) {
        match page::read(survey, application, &file, MAIN_PAGE) {
            Ok(page) => return page,
            Err(error) => survey.unreadable(&file, &error),
        }
    }
    Page { name: MAIN_PAGE.to_owned(), ordered: true, ..Page::default() }
}

/// Adds the `js` and `css` lists.
fn add_listed_files(survey: &mut Survey, application: &mut Application, app: &Descriptor, page: &mut Page) {
    let has_default_entry = survey.is_file(&survey.root.join("app.js"));
    let mut scripts = app.list("/js").unwrap_or_default();
    if has_default_entry && app.json["js"].is_null() {
        scripts.push("app.js".to_owned());
    }
    // The application's entry runs last, though a toolkit's section adds its scripts after it.
    scripts.sort_by_key(|script| url::file_name(script) == "app.js");
    for entry in scripts.iter().chain(&app.list("/css").unwrap_or_default()) {
        let name = url::file_name(entry);
        if third_party::is_framework_script(Path::new(&name)) || name == "bootstrap.css" {
            continue;
        }
        if url::is_external(entry) {
            page.libraries.push(entry.clone());
            continue;
        }
        let Some(file) = app.resolve(entry) else { continue };
        let mounted = survey.mounted(&file);
        let exists = survey.is_file(&file);
        if !exists && app.is_remote(entry) {
            page.libraries.push(entry.clone());
        } else if !exists {
            survey.missing("app.json", format!("`{entry}` does not exist"));
        } else if survey.is_excluded(&file) || third_party::is_part_of_sdk(&survey.root, &file) {
            continue;
        } else if paths::has_extension(&file, &["css"]) {
            page.styles.push(Stylesheet { path: file, inline: None });
        } else if third_party::is_listed_library(survey, &file) {
            page.libraries.push(url::encode(&mounted));
            application.resources.insert(mounted, file);
        } else {
            page.scripts.push(application.add_script(mounted, &file));
        }
    }
}

fn add_resources(survey: &mut Survey, application: &mut Application, app: &Descriptor, toolkit: Toolkit) {
    let root = survey.root.clone();
    let own = root.join(toolkit.name()).join("resources");
    let mut folders = app.paths("/resources", &["resources", "${toolkit.name}/resources"]);
    // In development Sencha Cmd serves the whole folder, so applications read these without listing them.
    folders.extend([root.join("resources"), root.join("data")]);
    let mut seen = HashSet::new();
    for folder in folders.into_iter().filter(|folder| seen.insert(folder.clone())) {
        for file in survey.walk(&folder) {
            let mounted = survey.mounted(&file);
            if application.scripts.contains_key(&mounted) || paths::has_extension(&file, &["scss"]) {
                continue;
            }
            // A production build lays the toolkit's resources over the shared ones, and code uses either address.
            if let Some(rest) = paths::inside(&own, &file) {
                application.resources.entry(format!("resources/{rest}")).or_insert_with(|| file.clone());
            }
            application.resources.insert(mounted, file);
        }
        application.resource_folders.push(folder);
    }
}

fn add_sass(survey: &mut Survey, application: &mut Application, owner: &Descriptor) {
    let sections = [
        ("/sass/etc", ["sass/etc/all.scss", "${toolkit.name}/sass/etc/all.scss"]),
        ("/sass/var", ["sass/var", "${toolkit.name}/sass/var"]),
        ("/sass/src", ["sass/src", "${toolkit.name}/sass/src"]),
    ];
    let mut places: Vec<_> = sections.iter().flat_map(|(pointer, default)| owner.paths(pointer, default)).collect();
    // Since Sencha Cmd 6.5 a class may keep its Sass beside it.
    places.extend(owner.paths("/classpath", &["app", "src", "${toolkit.name}/src"]));
    for place in places {
        let mut files = survey.walk(&place);
        files.retain(|file| paths::has_extension(file, &["scss"]) && !paths::file_name(file).starts_with('_'));
        // General files come before those of single views, whose variables build on theirs.
        files.sort_by_key(|file| file.components().count());
        for file in files {
            if !application.sass.contains(&file) {
                application.sass.push(file);
            }
        }
    }
}
