//! The parts of an SDK that the page loads so that real Ext JS can host components which have no counterpart.

use std::path::Path;

use anyhow::{Result, bail};
use e2r_passes::Toolkit;

use super::{Application, Survey};
use crate::paths;

const MOUNT: &str = "ext";

pub fn add_sdk(survey: &mut Survey, application: &mut Application, sdk: &Path) -> Result<()> {
    let (toolkit, bundle, theme) = match application.toolkit {
        Some(Toolkit::Modern) => ("modern", "ext-modern-all.js", "modern-neptune"),
        _ => ("classic", "ext-all.js", "neptune"),
    };
    let build = sdk.join("build");
    if !survey.is_file(&build.join(bundle)) {
        bail!("`sdk` names {}, which has no build/{bundle}", paths::shown(sdk));
    }
    let parts = [
        format!("{toolkit}/theme-neptune/resources/theme-neptune-all.css"),
        format!("packages/ux/{toolkit}/{theme}/resources/ux-all.css"),
        bundle.to_owned(),
        format!("packages/ux/{toolkit}/ux.js"),
        format!("packages/charts/{toolkit}/charts.js"),
    ];
    for part in parts {
        let file = build.join(&part);
        if !survey.is_file(&file) {
            continue;
        }
        // A stylesheet needs the images and fonts beside it.
        let needed = file.parent().filter(|_| paths::has_extension(&file, &["css"])).unwrap_or(&file);
        for file in survey.walk(needed) {
            if !["-debug", "-rtl"].iter().any(|variant| paths::file_name(&file).contains(variant)) {
                application.resources.insert(paths::join(MOUNT, &paths::mounted(&build, &file)), file);
            }
        }
        application.pages.iter_mut().for_each(|page| page.libraries.push(paths::join(MOUNT, &part)));
    }
    Ok(())
}
