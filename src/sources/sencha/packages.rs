//! The local packages that an application requires, and those that `include` names.

use std::path::{Path, PathBuf};

use anyhow::Result;
use e2r_passes::Toolkit;

use super::descriptor::{Descriptor, Variables};
use super::{add_sass, add_scripts};
use crate::paths;
use crate::sources::{Application, Survey};

const PACKAGE_FOLDERS: &[&str] = &["${workspace.dir}/packages/local", "${workspace.dir}/packages"];

pub struct Packages {
    folders: Vec<PathBuf>,
    variables: Variables,
    toolkit: Toolkit,
    seen: Vec<String>,
    /// The overrides of the packages, which Sencha Cmd loads whether or not anything refers to them.
    pub overrides: Vec<String>,
}

impl Packages {
    pub fn of(survey: &mut Survey, app: &Descriptor, workspace: Option<&Descriptor>, toolkit: Toolkit) -> Self {
        let mut folders = app.paths("/packages/dir", &[]);
        folders.extend(workspace.map(|workspace| workspace.paths("/packages/dir", &[])).unwrap_or_default());
        folders.extend(PACKAGE_FOLDERS.iter().filter_map(|folder| app.resolve(folder)));
        folders.push(survey.root.join("packages/local"));
        // The runtime stands for the framework's own packages.
        folders.retain(|folder| !survey.is_folder(&folder.join("core/src/class")));
        Self { folders, variables: app.variables.clone(), toolkit, seen: Vec::new(), overrides: Vec::new() }
    }

    /// Adds the packages that `owner` requires, each after those that it requires in turn.
    pub fn add_required(
        &mut self,
        survey: &mut Survey,
        application: &mut Application,
        owner: &Descriptor,
    ) -> Result<()> {
        let theme = owner.text("/theme").or(owner.text("/extend")).map(str::to_owned);
        let lists = ["/requires", "/uses"].into_iter().filter_map(|pointer| owner.list(pointer));
        for required in theme.into_iter().chain(lists.flatten()) {
            let name = required.split('@').next().unwrap_or_default().to_owned();
            if self.seen.contains(&name) || !paths::is_contained(&name) {
                continue;
            }
            self.seen.push(name.clone());
            let mut places = self.folders.iter().map(|folder| folder.join(&name));
            let Some(folder) = places.find(|folder| survey.is_file(&folder.join("package.json"))) else { continue };
            let package = read(survey, &folder, self.variables.clone(), self.toolkit)?;
            self.add_required(survey, application, &package)?;
            // A package inside the application keeps its path, as every other source does.
            let mount = paths::inside(&survey.root, &folder).unwrap_or_else(|| format!("packages/{name}"));
            add_scripts(survey, application, &package, &mount, "/classpath", &["src", "${toolkit.name}/src"]);
            let overrides = &["overrides", "${toolkit.name}/overrides"];
            self.overrides.extend(add_scripts(survey, application, &package, &mount, "/overrides", overrides));
            add_resources(survey, application, &package);
            add_sass(survey, application, &package);
        }
        Ok(())
    }
}

/// Adds the classes of the Sencha package in `folder`. Returns false if it is not one.
pub fn add_included_package(survey: &mut Survey, application: &mut Application, folder: &Path) -> Result<bool> {
    if !survey.is_file(&folder.join("package.json")) {
        return Ok(false);
    }
    let toolkit = application.toolkit.unwrap_or_default();
    let package = read(survey, folder, vec![("toolkit.name", toolkit.name().to_owned())], toolkit)?;
    if package.list("/classpath").is_none() {
        return Ok(false);
    }
    let mount = format!("packages/{}", paths::file_name(folder));
    let sass_folders = [package.paths("/sass/var", &[]), package.paths("/sass/src", &[])].concat();
    for script in add_scripts(survey, application, &package, &mount, "/classpath", &[]) {
        // A class's Sass has the path under each Sass folder that the class has under `src`.
        let Some((_, class)) = script.split_once("/src/") else { continue };
        let files = sass_folders.iter().map(|folder| folder.join(class).with_extension("scss"));
        let files: Vec<_> = files.filter(|file| survey.is_file(file)).collect();
        if !files.is_empty() {
            application.sass_of_included.insert(script, files);
        }
    }
    add_resources(survey, application, &package);
    Ok(true)
}

fn read(survey: &mut Survey, folder: &Path, mut variables: Variables, toolkit: Toolkit) -> Result<Descriptor> {
    variables.push(("package.dir", folder.display().to_string()));
    let mut package = Descriptor::read(survey, &folder.join("package.json"), variables)?;
    // Since Sencha Cmd 6.0.2 its settings may sit in a section of npm's file.
    if package.json["sencha"].is_object() {
        package.json = package.json["sencha"].take();
    }
    package.apply_toolkit(toolkit);
    Ok(package)
}

/// Sencha Cmd serves a package's resources under its name.
fn add_resources(survey: &mut Survey, application: &mut Application, package: &Descriptor) {
    let name = paths::file_name(&package.folder);
    for folder in package.paths("/resource/paths", &["resources", "${toolkit.name}/resources"]) {
        for file in survey.walk(&folder) {
            application.resources.insert(format!("resources/{name}/{}", paths::mounted(&folder, &file)), file);
        }
        application.resource_folders.push(folder);
    }
}
