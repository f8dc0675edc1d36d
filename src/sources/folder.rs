//! A plain folder of scripts, and the `order` setting that says how its server loads them.

use std::path::Path;

use anyhow::{Context, Result};
use e2r_passes::Code;
use globset::GlobBuilder;

use super::{Application, MAIN_PAGE, Page, Stylesheet, Survey, is_for_tools, is_script, page, third_party};
use crate::problem::Problem;
use crate::{paths, url};

pub fn discover(survey: &mut Survey, start: &Path) -> Application {
    let mut application = Application::default();
    let mut page = Page { name: MAIN_PAGE.to_owned(), ..Page::default() };
    let markup = survey.root.join("index.html");
    if start == survey.root && survey.is_file(&markup) {
        match page::read(survey, &mut application, &markup, MAIN_PAGE) {
            Ok(found) => page = Page { ordered: false, ..found },
            Err(error) => survey.unreadable(&markup, &error),
        }
    }
    // Inline scripts start what the files define, so they come last.
    let inline = std::mem::take(&mut page.scripts);
    let files = survey.walk(start);
    application.add_web_files(survey, &files);
    let takes_every_stylesheet = page.html.is_none();
    for file in files {
        let mounted = survey.mounted(&file);
        if paths::has_extension(&file, &["css"]) {
            if takes_every_stylesheet && !third_party::is_framework_stylesheet(&file) {
                page.styles.push(Stylesheet { path: file, inline: None });
            }
        } else if !is_script(&file) || mounted == "bootstrap.js" || is_for_tools(&mounted) {
            application.predates_ext4 |= third_party::is_adapter(&file);
        } else if third_party::is_library(survey, &file) {
            let is_new = application.resources.insert(mounted.clone(), file).is_none();
            page.libraries.extend(is_new.then(|| url::encode(&mounted)));
        } else if third_party::is_minified(&mounted) && start != file && !survey.config.order.contains(&mounted) {
            let message = "this minified script is taken for a bundle of the others, and left out";
            survey.problems.push(Problem::new(Code::Bundle, mounted, message));
        } else {
            page.scripts.push(application.add_script(mounted, &file));
        }
    }
    page.scripts.extend(inline);
    application.pages.push(page);
    application
}

/// Moves the scripts that `order` matches to the front of the main page, adding those that it did not load.
pub fn apply_order(survey: &mut Survey, application: &mut Application) -> Result<()> {
    if survey.config.order.is_empty() {
        return Ok(());
    }
    let root = survey.root.clone();
    let files = survey.walk(&root);
    let mut scripts = Vec::new();
    for pattern in &survey.config.order {
        let glob = GlobBuilder::new(pattern.trim_start_matches("./")).literal_separator(true).build();
        let glob = glob.context("in `order`")?.compile_matcher();
        let is_match = |mounted: &str| {
            let folders = Path::new(mounted).ancestors();
            folders.take_while(|path| !path.as_os_str().is_empty()).any(|path| glob.is_match(path))
        };
        for file in files.iter().filter(|file| is_script(file) && is_match(&survey.mounted(file))) {
            let mounted = survey.mounted(file);
            if !application.resources.contains_key(&mounted) && !third_party::is_minified(&mounted) {
                application.add_script(mounted, file);
            }
        }
        let before = scripts.len();
        scripts.extend(application.scripts.keys().filter(|mounted| is_match(mounted)).cloned());
        if scripts.len() == before {
            survey.missing("", format!("`order` names `{pattern}`, which matches no script"));
        }
    }
    let page = &mut application.pages[0];
    scripts.append(&mut page.scripts);
    page.scripts = scripts;
    page.drop_repeats();
    page.ordered = true;
    Ok(())
}
