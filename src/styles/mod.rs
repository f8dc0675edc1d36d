//! Carries the application's CSS and Sass over as CSS that any bundler takes. Bundlers fail on an address that leads
//! nowhere, so each one is pointed at its file under `public/`, or reported.

mod sass;
mod scan;

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};
use e2r_passes::Code;

use crate::problem::Problem;
use crate::sources::{Application, Stylesheet, Survey};
use crate::{paths, text, url};
pub use sass::CompiledSass;
use scan::{Piece, Syntax};

const SASS_OUTPUT: &str = "sass/application.css";

/// The kinds of file that bundlers are commonly set up for. Others are embedded in the stylesheet.
const BUNDLED: &[&str] = &["eot", "ttf", "woff", "woff2", "svg", "png", "gif", "jpg"];

#[derive(Default)]
pub struct Styles {
    /// By their path under the output's `src/`.
    pub files: BTreeMap<String, String>,
    /// For each page, the files that its entry module imports.
    pub by_page: Vec<Vec<String>>,
}

/// `included` is the Sass of included scripts, whose mixins the application's own may use.
pub fn compile(
    survey: &mut Survey,
    application: &mut Application,
    included: &[PathBuf],
    sass: &mut CompiledSass,
) -> Styles {
    sass.update(survey, &[included, &application.sass].concat(), application.theme.as_deref().unwrap_or_default());
    let mut sheets: Vec<_> = application.pages.iter().map(|page| page.styles.clone()).collect();
    if !sass.css.is_empty() {
        sheets[0].push(Stylesheet { path: survey.root.join(SASS_OUTPUT), inline: Some(sass.css.clone()) });
    }
    let mut linker = Linker { survey, application, files: BTreeMap::new() };
    let by_page = sheets.iter().map(|page| page.iter().filter_map(|sheet| linker.add(sheet)).collect()).collect();
    Styles { files: linker.files, by_page }
}

struct Linker<'a, 'config> {
    survey: &'a mut Survey<'config>,
    application: &'a mut Application,
    files: BTreeMap<String, String>,
}

impl Linker<'_, '_> {
    /// Returns the sheet's path under `src/`.
    fn add(&mut self, sheet: &Stylesheet) -> Option<String> {
        let mounted = self.survey.mounted(&sheet.path);
        if self.files.contains_key(&mounted) {
            return Some(mounted);
        }
        let read = || text::read(&sheet.path, self.application.encoding);
        let css = sheet.inline.clone().map_or_else(read, Ok);
        let css = css.inspect_err(|error| self.survey.unreadable(&sheet.path, error)).ok()?;
        // The entry is made first, so that sheets which import each other come to an end.
        self.files.insert(mounted.clone(), String::new());
        let linked = self.link(&sheet.path, css.into());
        self.files.insert(mounted.clone(), linked);
        self.application.resources.remove(&mounted);
        Some(mounted)
    }

    fn link(&mut self, owner: &Path, css: Arc<str>) -> String {
        let mut linked = String::with_capacity(css.len());
        for (range, piece) in scan::pieces(&css, Syntax::Css) {
            let is_import = || linked.trim_end().ends_with("@import");
            match piece {
                Piece::Url(address) | Piece::Quoted(address) if is_import() && !url::is_external(address) => {
                    let target = self.find(owner, address, &css, range);
                    let imported = target.and_then(|path| self.add(&Stylesheet { path, inline: None }));
                    let address =
                        imported.map_or("data:text/css,".to_owned(), |path| self.address(owner, "src", &path));
                    linked.push_str(&format!("url({})", serde_json::Value::from(address)));
                }
                Piece::Url(address)
                    if !url::is_external(address) && !address.starts_with('#') && !address.is_empty() =>
                {
                    let found = self.find(owner, address, &css, range);
                    linked.push_str(&match found.and_then(|file| self.publish(owner, file)) {
                        Some(published) => format!("url({})", serde_json::Value::from(published)),
                        None => format!("url(data:,) /* TODO(e2r): {} is missing. */", address.replace('*', "%2A")),
                    });
                }
                Piece::Comment { is_closed: false } => linked.push_str(&format!("{} */\n", &css[range])),
                _ => linked.push_str(&css[range]),
            }
        }
        linked
    }

    fn find(&mut self, owner: &Path, address: &str, css: &Arc<str>, range: Range<usize>) -> Option<PathBuf> {
        let root = &self.survey.root;
        let mut places = url::candidates(root, owner, address);
        if owner == root.join(SASS_OUTPUT) {
            // Sencha Cmd writes its CSS among the resources, so addresses in Sass start from there.
            let folders = self.application.resource_folders.iter().chain([root]);
            places.extend(folders.flat_map(|folder| url::candidates(root, &folder.join("all.css"), address)));
        }
        let found = places.into_iter().find(|path| self.survey.is_file(path));
        if found.is_none() {
            let message = format!("`{address}` is not among the sources, so the stylesheet does without it");
            self.survey
                .problems
                .push(Problem::new(Code::MissingFile, self.survey.mounted(owner), message).at(css.clone(), range));
        }
        found
    }

    /// Makes a file part of the output, and returns its address.
    fn publish(&mut self, owner: &Path, file: PathBuf) -> Option<String> {
        let extension = file.extension().unwrap_or_default().to_string_lossy().into_owned();
        let mounted = self.survey.mounted(&file);
        if BUNDLED.contains(&extension.as_str()) && !mounted.contains(['#', '?', '%']) {
            let address = self.address(owner, "public", &mounted);
            self.application.resources.insert(mounted, file);
            return Some(address);
        }
        let bytes = text::read_bytes(&file).inspect_err(|error| self.survey.unreadable(&file, error)).ok()?;
        // Browsers tell images and fonts by their contents, but for SVG.
        let kind = if extension.eq_ignore_ascii_case("svg") { "image/svg+xml" } else { "application/octet-stream" };
        Some(format!("data:{kind};base64,{}", BASE64_STANDARD.encode(bytes)))
    }

    /// The address of a file in one of the output's folders, as seen from the sheet made from `owner`.
    fn address(&self, owner: &Path, folder: &str, path: &str) -> String {
        let depth = self.survey.mounted(owner).split('/').count();
        format!("{}{}", "../".repeat(depth), paths::join(folder, path))
    }
}
