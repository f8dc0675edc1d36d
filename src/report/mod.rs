//! How much of an application converts, what stands in the way, and in which order to take it over.

mod html;
mod order;
mod text;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use e2r_passes::Code;
use serde::Serialize;

use crate::output::{Ejected, Plan};
use crate::problem::Problem;
use crate::project::{Converted, ConvertedFile, Project};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Report<'a> {
    name: Option<&'a str>,
    summary: Summary,
    /// The cause that blocks the most files comes first.
    gaps: Vec<Gap<'a>>,
    class_form_views: Vec<ClassFormView<'a>>,
    unconverted_xtypes: Vec<Xtype<'a>>,
    method_calls: Vec<MethodCalls<'a>>,
    raw_html: Vec<&'a Problem>,
    ejected_changes: Vec<Problem>,
    /// Each step needs only earlier ones. Files that import each other share a step.
    order: Vec<Vec<&'a str>>,
    cycles: Vec<Cycle<'a>>,
    files: Vec<File<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Summary {
    files: usize,
    files_without_gaps: usize,
    files_with_errors: usize,
    views: usize,
    function_views: usize,
    ejected_files: usize,
}

#[derive(Serialize)]
struct Gap<'a> {
    code: &'a str,
    subject: &'a str,
    message: &'a str,
    advice: &'a str,
    count: usize,
    files: BTreeSet<&'a str>,
}

#[derive(Serialize)]
struct ClassFormView<'a> {
    class: &'a str,
    file: &'a str,
    reason: &'a str,
}

#[derive(Serialize)]
struct Xtype<'a> {
    xtype: &'a str,
    count: usize,
    configs: BTreeSet<&'a str>,
}

#[derive(Serialize)]
pub struct MethodCalls<'a> {
    pub name: &'a str,
    pub count: u32,
}

#[derive(Serialize)]
struct Cycle<'a> {
    kind: &'a str,
    files: &'a [String],
}

#[derive(Serialize)]
struct File<'a> {
    path: &'a str,
    output: Option<&'a str>,
    ejected: bool,
    gaps: usize,
    errors: usize,
    imports: BTreeSet<String>,
    diagnostics: Vec<&'a Problem>,
}

impl<'a> Report<'a> {
    pub fn new(project: &'a Project, converted: &'a Converted<'a>) -> Result<Self> {
        let ejected = Ejected::read(&project.config.out)?;
        let files = files(project, converted, &ejected);
        let class_form_views = class_form_views(converted);
        let views: usize = conversions(converted).map(|conversion| conversion.views.len()).sum();
        let cycles =
            e2r_db::cycles(&project.db).iter().map(|cycle| Cycle { kind: cycle.kind.name(), files: &cycle.files });
        Ok(Self {
            name: project.application.name.as_deref(),
            summary: Summary {
                files: files.len(),
                files_without_gaps: files.iter().filter(|file| file.gaps + file.errors == 0).count(),
                files_with_errors: files.iter().filter(|file| file.errors > 0).count(),
                views,
                function_views: views - class_form_views.len(),
                ejected_files: files.iter().filter(|file| file.ejected).count(),
            },
            gaps: gaps(&converted.problems),
            class_form_views,
            unconverted_xtypes: unconverted_xtypes(converted),
            method_calls: method_calls(converted),
            raw_html: converted.problems.iter().filter(|problem| problem.code == Code::RawHtml).collect(),
            ejected_changes: ejected.changes(&project.config.out, &Plan::new(project, converted)),
            order: order::leaves_first(&files),
            cycles: cycles.collect(),
            files,
        })
    }
}

/// The most called comes first.
pub fn method_calls<'a>(converted: &'a Converted<'a>) -> Vec<MethodCalls<'a>> {
    let mut totals = BTreeMap::<&str, u32>::new();
    for (name, count) in conversions(converted).flat_map(|conversion| &conversion.method_calls) {
        *totals.entry(name).or_default() += count;
    }
    let mut calls: Vec<_> = totals.into_iter().map(|(name, count)| MethodCalls { name, count }).collect();
    calls.sort_by_key(|calls| Reverse(calls.count));
    calls
}

fn conversions<'a>(converted: &'a Converted<'a>) -> impl Iterator<Item = &'a e2r_db::Conversion> {
    converted.files.iter().filter_map(|file| file.conversion)
}

fn files<'a>(project: &Project, converted: &'a Converted<'a>, ejected: &Ejected) -> Vec<File<'a>> {
    let mut problems = BTreeMap::<&str, Vec<&Problem>>::new();
    converted.problems.iter().for_each(|problem| problems.entry(&problem.path).or_default().push(problem));
    let mut imports = BTreeMap::<String, BTreeSet<String>>::new();
    for edge in e2r_db::edges(&project.db).into_iter().filter(|edge| edge.from != edge.to) {
        imports.entry(edge.from).or_default().insert(edge.to);
    }
    let describe = |file: &ConvertedFile<'a>| {
        let output = file.output().map(|output| output.path.as_str());
        let diagnostics = problems.remove(file.path).unwrap_or_default();
        File {
            path: file.path,
            output,
            ejected: output.is_some_and(|output| ejected.owner_of(output).is_some()),
            gaps: diagnostics.iter().filter(|problem| problem.code.is_gap()).count(),
            errors: diagnostics.iter().filter(|problem| problem.is_error()).count(),
            imports: imports.remove(file.path).unwrap_or_default(),
            diagnostics,
        }
    };
    let mut files: Vec<_> = converted.files.iter().map(describe).collect();
    files.sort_by_key(|file| file.path);
    files
}

fn gaps(problems: &[Problem]) -> Vec<Gap<'_>> {
    let mut causes = BTreeMap::new();
    for Problem { code, subject, message, path, .. } in problems.iter().filter(|problem| problem.code.is_gap()) {
        let gap = causes.entry((code.id(), subject)).or_insert(Gap {
            code: code.id(),
            subject,
            message,
            advice: code.advice(),
            count: 0,
            files: BTreeSet::new(),
        });
        gap.count += 1;
        gap.files.insert(path);
    }
    let mut gaps: Vec<_> = causes.into_values().collect();
    gaps.sort_by_key(|gap| Reverse((gap.files.len(), gap.count)));
    gaps
}

fn class_form_views<'a>(converted: &'a Converted<'a>) -> Vec<ClassFormView<'a>> {
    let of_file = |file: &'a ConvertedFile<'a>| {
        let views = file.conversion.into_iter().flat_map(|conversion| &conversion.views);
        views.filter_map(|view| {
            Some(ClassFormView { class: &view.class, file: file.path, reason: view.class_form_reason.as_ref()? })
        })
    };
    converted.files.iter().flat_map(of_file).collect()
}

fn unconverted_xtypes<'a>(converted: &'a Converted<'a>) -> Vec<Xtype<'a>> {
    let mut xtypes = BTreeMap::new();
    for (xtype, configs) in conversions(converted).flat_map(|conversion| &conversion.unconverted_xtypes) {
        let entry = xtypes.entry(xtype).or_insert(Xtype { xtype, count: 0, configs: BTreeSet::new() });
        entry.count += 1;
        entry.configs.extend(configs.iter().map(String::as_str));
    }
    let mut xtypes: Vec<_> = xtypes.into_values().collect();
    xtypes.sort_by_key(|xtype| Reverse(xtype.count));
    xtypes
}
