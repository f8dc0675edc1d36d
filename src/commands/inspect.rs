//! The commands that answer a question about the sources and write nothing.

use anyhow::Result;
use serde_json::json;

use super::Status;
use crate::cli::{CheckFormat, ReportFormat};
use crate::project::Project;
use crate::report::{self, Report};
use crate::terminal::{self, count};

pub fn class_names(project: &Project) -> Status {
    let names = e2r_db::class_names(&project.db);
    let width = names.iter().map(|(class, _)| class.chars().count()).max().unwrap_or_default();
    terminal::result(names.iter().map(|(class, name)| format!("{class:width$} {name}\n")).collect::<String>());
    Status::after(&project.input_errors())
}

pub fn method_calls(project: &Project) -> Status {
    let converted = project.convert();
    let calls = report::method_calls(&converted);
    terminal::result(calls.iter().map(|call| format!("{:6} {}\n", call.count, call.name)).collect::<String>());
    Status::after(&converted.problems)
}

pub fn report(project: &Project, format: ReportFormat) -> Result<Status> {
    let converted = project.convert();
    let report = Report::new(project, &converted)?;
    match format {
        ReportFormat::Text => terminal::result(report.to_text()),
        ReportFormat::Json => terminal::document(serde_json::to_string_pretty(&report)?),
        ReportFormat::Html => terminal::document(report.to_html(project, &converted)),
    }
    Ok(Status::after(&converted.problems))
}

/// Findings are warnings, so only input that cannot be checked fails the command, unless it is `strict`.
pub fn check(project: &Project, format: CheckFormat, strict: bool) -> Status {
    let mut findings = project.input_errors();
    let found: Vec<_> = project.check().into_iter().filter(|finding| !findings.contains(finding)).collect();
    findings.extend(found);
    findings.sort_by_cached_key(|finding| (finding.path.clone(), finding.position()));
    match format {
        CheckFormat::Json => {
            terminal::document(json!({ "findings": findings }));
        }
        CheckFormat::Text => {
            terminal::result(terminal::list_problems(&findings, true) + &*count(findings.len(), "finding"));
        }
    }
    Status::failed_if(findings.iter().any(|finding| strict || finding.is_error()))
}
