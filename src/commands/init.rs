//! `e2r init`.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, bail};

use super::Status;
use crate::config::{FILE_NAME, Request};
use crate::paths;
use crate::sources::{self, Layout, Survey};
use crate::terminal::{self, count};

const TEMPLATE: &str = include_str!("../../scaffold/e2r.toml");

/// Folders of these names hold tests, which a plain folder would otherwise run as part of the application.
const TEST_FOLDERS: &[&str] = &["test", "tests", "spec", "specs"];

pub fn run(request: &Request) -> Result<Status> {
    let file = paths::real(request.flags.config.as_deref().unwrap_or(Path::new(FILE_NAME)));
    if file.exists() {
        bail!("{} already exists", paths::shown(&file));
    }
    let folder = file.parent().unwrap_or(&file);
    let config = request.load_defaults()?;
    let mut survey = Survey::new(&config, sources::root(&config));
    let application = sources::discover(&mut survey)?;

    let layout = match application.layout {
        Layout::SenchaCmd => "a Sencha Cmd application",
        Layout::Pages => "a page with script tags",
        Layout::Folder => "a plain folder",
    };
    let found = format!("{layout}, with {}", count(application.scripts.len(), "script"));
    let has_scripts = |name: &&&str| application.scripts.keys().any(|script| script.starts_with(&format!("{name}/")));
    let tests: Vec<_> = TEST_FOLDERS.iter().filter(has_scripts).map(|name| format!("/{name}")).collect();
    let values = [
        ("{toolkit}", toml::Value::from(application.toolkit.unwrap_or_default().name())),
        ("{exclude}", tests.into()),
        ("{source}", relative(folder, &config.source).into()),
    ];
    let text = TEMPLATE.replace("{found}", &found);
    let text = values.iter().fold(text, |text, (slot, value)| text.replace(&format!("\"{slot}\""), &value.to_string()));
    let written = File::create_new(&file).and_then(|mut file| file.write_all(text.as_bytes()));
    written.with_context(|| format!("cannot write {}", paths::shown(&file)))?;
    terminal::result(format!("Found {found}. Wrote {}; next, run `e2r watch --serve`.", paths::shown(&file)));
    Ok(Status::Done)
}

fn relative(folder: &Path, path: &Path) -> String {
    let route = folder.ancestors().enumerate().find_map(|(steps_up, ancestor)| {
        Some(paths::join(&vec![".."; steps_up].join("/"), &paths::inside(ancestor, path)?))
    });
    match route {
        Some(route) if route.is_empty() => ".".to_owned(),
        Some(route) => route,
        None => path.display().to_string(),
    }
}
