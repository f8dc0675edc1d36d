//! Pages that load the application with script tags.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use e2r_passes::{Code, Dialect, Toolkit};

use super::html::{self, TagKind};
use super::{Application, Layout, MAIN_PAGE, Page, Script, Stylesheet, Survey, is_script, third_party};
use crate::markup::{CHARSET, tag_for};
use crate::problem::Problem;
use crate::{paths, text, url};

/// Code that mentions one of these has Ext's loader fetch further scripts.
const LOADER_CALLS: &[&str] = &["Ext.application", "Ext.Loader", "Ext.require", "Ext.syncRequire", "Ext.setup"];

/// The pages in the application's folder, the main one first; none if no page loads a script of its own.
pub fn find_pages(survey: &mut Survey) -> Vec<PathBuf> {
    let root = survey.root.clone();
    if !survey.config.pages.is_empty() {
        return survey.config.pages.iter().map(|page| paths::tidy(&root.join(page))).collect();
    }
    let mut pages = Vec::new();
    let mut loads_own_script = false;
    for file in survey.entries(&root).into_iter().filter(|file| paths::has_extension(file, &["html", "htm"])) {
        let Ok(bytes) = text::read_bytes(&file) else { continue };
        let markup = text::decode(&bytes, Some(encoding_rs::WINDOWS_1252)).unwrap_or_default();
        let addresses: Vec<_> = (html::tags(&markup).into_iter())
            .filter_map(|tag| match tag.kind {
                TagKind::Script { address } => Some(address),
                _ => None,
            })
            .collect();
        let is_own = |address: &String| locate(survey, &file, address).is_some_and(|script| is_own(&root, &script));
        let loads_framework = addresses.iter().any(|address| is_framework_address(address));
        let is_main = file.file_stem().is_some_and(|stem| stem == MAIN_PAGE);
        if is_main || loads_framework {
            let is_self_contained = loads_framework && markup.contains("Ext.");
            loads_own_script |= is_self_contained || addresses.iter().any(is_own);
            pages.insert(if is_main { 0 } else { pages.len() }, file);
        }
    }
    if loads_own_script { pages } else { Vec::new() }
}

pub fn discover(survey: &mut Survey, files: Vec<PathBuf>) -> Result<Application> {
    let mut application = Application { layout: Layout::Pages, ..Application::default() };
    for (index, file) in files.iter().enumerate() {
        let mounted = survey.mounted(file);
        let name = if index == 0 { MAIN_PAGE } else { paths::stem(&mounted) };
        match read(survey, &mut application, file, name) {
            Ok(page) => application.pages.push(page),
            Err(error) if index > 0 => survey.unreadable(file, &error),
            Err(error) => return Err(error).context(paths::shown(file)),
        }
    }
    let root = survey.root.clone();
    let others = survey.walk(&root);
    application.add_web_files(survey, &others);
    application.resources.retain(|_, resource| !files.contains(resource));
    if uses_loader(&application) {
        // Ext's loader finds a class by its namespace, so its files are in folders below the page.
        for file in others.iter().filter(|file| is_script(file) && file.parent() != Some(&root)) {
            let mounted = survey.mounted(file);
            if !third_party::is_library(survey, file) {
                application.add_script(mounted, file);
            }
        }
    }
    Ok(application)
}

/// Adds a page's scripts to the application, and returns the page without the tags for what is bundled.
pub fn read(survey: &mut Survey, application: &mut Application, file: &Path, name: &str) -> Result<Page> {
    survey.footprint.probe(file);
    let bytes = text::read_bytes(file)?;
    let declared = html::declared_encoding(&bytes);
    application.encoding = application.encoding.or(declared);
    let markup = text::decode(&bytes, survey.config.encoding.or(declared))?;

    let page = Page { name: name.to_owned(), ordered: true, ..Page::default() };
    let mut reader = Reader { survey, application, file, page };
    let mut kept = String::new();
    let mut copied = 0;
    for tag in html::tags(&markup) {
        let Some(replacement) = reader.take(tag.kind, &markup) else { continue };
        kept.push_str(&markup[copied..tag.range.start]);
        kept.push_str(&replacement);
        copied = tag.range.end;
        // A tag that had its line to itself takes the line with it.
        let before = kept.trim_end_matches([' ', '\t']);
        let after = markup[copied..].trim_start_matches([' ', '\t']);
        if before.ends_with('\n') && after.starts_with('\n') {
            kept.truncate(before.len());
            copied = markup.len() - after.len() + 1;
        }
    }
    kept.push_str(&markup[copied..]);
    Ok(Page { html: Some(kept), ..reader.page })
}

struct Reader<'a, 'config> {
    survey: &'a mut Survey<'config>,
    application: &'a mut Application,
    file: &'a Path,
    page: Page,
}

impl Reader<'_, '_> {
    /// Returns what replaces the tag, or `None` if it stays.
    fn take(&mut self, tag: TagKind, markup: &str) -> Option<String> {
        let stem = paths::stem(&self.survey.mounted(self.file)).to_owned();
        match tag {
            TagKind::Script { address } => return self.take_script(&address),
            TagKind::Stylesheet { address } => return self.take_stylesheet(&address),
            TagKind::Charset { .. } => return Some(CHARSET.to_owned()),
            TagKind::MicroloaderNote => {}
            TagKind::InlineScript { body } if markup[body.clone()].trim().is_empty() => {}
            TagKind::InlineScript { body } if is_boot_hook(&markup[body.clone()]) => {
                let message = "the inline script that sets up Sencha's microloader is dropped";
                self.survey.problems.push(Problem::new(Code::BootScript, self.survey.mounted(self.file), message));
            }
            TagKind::InlineScript { body } if self.stays_to_write(&markup[body.clone()], self.file) => return None,
            TagKind::InlineScript { body } => {
                let number = self.page.scripts.iter().filter(|script| script.contains(".inline-")).count() + 1;
                let mounted = format!("{stem}.inline-{number}.js");
                self.application.scripts.insert(mounted.clone(), Script::Inline(markup[body].to_owned()));
                self.page.scripts.push(mounted);
            }
            TagKind::InlineStyle { body } => {
                let number = self.page.styles.iter().filter(|sheet| sheet.inline.is_some()).count() + 1;
                let path = self.file.with_extension(format!("inline-{number}.css"));
                self.page.styles.push(Stylesheet { path, inline: Some(markup[body].to_owned()) });
            }
        }
        Some(String::new())
    }

    fn take_script(&mut self, address: &str) -> Option<String> {
        let name = url::file_name(address);
        self.note_framework(&name);
        let found = locate(self.survey, self.file, address);
        let is_dropped = match &found {
            Some(script) => !is_own(&self.survey.root, script) || self.survey.is_excluded(script),
            None => is_framework_address(address),
        };
        if is_dropped {
            return Some(String::new());
        }
        let Some(script) = found.filter(|script| paths::has_extension(script, &["js"])) else {
            // A translation of the framework's texts would only fail for want of a global `Ext`.
            let is_translation = name.starts_with("ext-lang-") || name.starts_with("ext-locale-");
            self.report_absent(address, is_translation);
            return is_translation.then(String::new);
        };
        let mounted = self.survey.mounted(&script);
        if third_party::is_listed_library(self.survey, &script) || self.stays_to_write(&text_of(&script), &script) {
            let is_moved = !script.starts_with(&self.survey.root);
            self.application.resources.insert(mounted.clone(), script);
            return is_moved.then(|| tag_for(&url::encode(&mounted)));
        }
        if !self.page.scripts.contains(&mounted) {
            self.page.scripts.push(self.application.add_script(mounted, &script));
        }
        Some(String::new())
    }

    fn take_stylesheet(&mut self, address: &str) -> Option<String> {
        if third_party::is_framework_stylesheet(Path::new(&url::file_name(address))) {
            return Some(String::new());
        }
        match locate(self.survey, self.file, address).filter(|path| paths::has_extension(path, &["css"])) {
            Some(path) if third_party::is_part_of_sdk(&self.survey.root, &path) => {}
            Some(path) => self.page.styles.push(Stylesheet { path, inline: None }),
            None => {
                self.report_absent(address, false);
                return None;
            }
        }
        Some(String::new())
    }

    fn stays_to_write(&mut self, text: &str, owner: &Path) -> bool {
        let writes = third_party::writes_markup(text);
        if writes {
            let message = "a script that calls `document.write` stays in the page, and is not converted";
            self.survey.problems.push(Problem::new(Code::PageScript, self.survey.mounted(owner), message));
        }
        writes
    }

    fn note_framework(&mut self, name: &str) {
        self.application.predates_ext4 |= third_party::is_adapter(Path::new(name));
        if name.starts_with("sencha-touch") {
            self.application.dialect = Some(Dialect::Touch);
        }
        if name.starts_with("sencha-touch") || name.starts_with("ext-modern") {
            self.application.toolkit = Some(Toolkit::Modern);
        }
    }

    fn report_absent(&mut self, address: &str, is_dropped: bool) {
        if is_dropped || !url::is_external(address) {
            let outcome = if is_dropped { "its tag is dropped" } else { "its tag stays, and it is not converted" };
            let owner = self.survey.mounted(self.file);
            self.survey.missing(&owner, format!("`{address}` is not among the sources; {outcome}"));
        }
    }
}

fn locate(survey: &mut Survey, page: &Path, address: &str) -> Option<PathBuf> {
    url::candidates(&survey.root, page, address).into_iter().find(|path| survey.is_file(path))
}

/// Good enough to search for ASCII. `project` reports a script that can't be read.
fn text_of(script: &Path) -> String {
    text::read(script, Some(encoding_rs::WINDOWS_1252)).unwrap_or_default()
}

fn is_own(root: &Path, script: &Path) -> bool {
    !third_party::is_framework_script(script) && !third_party::is_part_of_sdk(root, script)
}

fn is_framework_address(address: &str) -> bool {
    let name = url::file_name(address);
    let is_microloader = address.contains("microloader/") || (name == "bootstrap.js" && !url::is_external(address));
    is_microloader || (name != "bootstrap.js" && third_party::is_framework_script(Path::new(&name)))
}

/// A script that tells Sencha's microloader which build to fetch.
fn is_boot_hook(script: &str) -> bool {
    script.contains("Ext.beforeLoad") || script.contains("Ext.manifest =")
}

fn uses_loader(application: &Application) -> bool {
    let calls_loader = |text: &str| LOADER_CALLS.iter().any(|call| text.contains(call));
    application.scripts.values().any(|script| match script {
        Script::Inline(text) => calls_loader(text),
        Script::File(path) => calls_loader(&text_of(path)),
    })
}
