//! One build, from loaded sources to files on disk. `build` runs it once, and `watch` after each change.

use std::time::{Duration, Instant};

use e2r_passes::Code;
use serde_json::json;

use crate::output::{Changes, Plan, Writer, set_overlay};
use crate::paths;
use crate::problem::Problem;
use crate::project::Project;
use crate::terminal::{self, count};

pub struct Built {
    /// How many source files had to be converted.
    pub converted: usize,
    pub written: Vec<String>,
    pub removed: Vec<String>,
    pub problems: Vec<Problem>,
    pub duration: Duration,
}

/// Returns `None`, with nothing written, if `is_outdated` came to hold. `problems` are reported with the build's own.
pub fn run(
    project: &mut Project,
    writer: &mut Writer,
    mut problems: Vec<Problem>,
    started: Instant,
    is_outdated: &(dyn Fn() -> bool + Sync),
) -> Option<Built> {
    project.prepare();
    writer.write_ahead(&project.saved_modules());
    let converted = project.convert_unless(is_outdated)?;
    let plan = Plan::new(project, &converted);
    let Changes { written, removed, problems: conflicts } = writer.write(&plan);
    problems.extend(conflicts.into_iter().chain(plan.problems).chain(converted.problems));

    if let Err(error) = set_overlay(&project.config.out, &problems).and_then(|()| project.remember_scripts()) {
        let out = paths::shown(&project.config.out);
        problems.push(Problem::new(Code::WriteFailed, out, format!("cannot write e2r's cache: {error}")));
    }
    Some(Built { converted: project.db.take_converted(), written, removed, problems, duration: started.elapsed() })
}

impl Built {
    pub fn errors(&self) -> usize {
        self.problems.iter().filter(|problem| problem.is_error()).count()
    }

    pub fn warnings(&self) -> usize {
        self.problems.iter().filter(|problem| problem.is_warning()).count()
    }

    pub fn announce(&self, as_json: bool) {
        let ms = terminal::milliseconds(self.duration);
        if as_json {
            return terminal::document(json!({
                "event": "built",
                "converted": self.converted,
                "written": self.written,
                "removed": self.removed,
                "errors": self.errors(),
                "warnings": self.warnings(),
                "ms": ms,
            }));
        }
        let written = match self.written.as_slice() {
            [only] => only.clone(),
            files => count(files.len(), "file"),
        };
        terminal::result(format!(
            "Converted {} in {ms} ms: wrote {written}, removed {}; {}, {}",
            count(self.converted, "file"),
            self.removed.len(),
            count(self.errors(), "error"),
            count(self.warnings(), "warning"),
        ));
    }
}
