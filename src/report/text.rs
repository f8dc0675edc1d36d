//! The report for a terminal: the head of each list.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Report;
use crate::terminal::{self, count};

const ROWS: usize = 15;
const NAMES_IN_A_ROW: usize = 4;

impl Report<'_> {
    pub fn to_text(&self) -> String {
        let summary = &self.summary;
        let shares = [
            share("Files with no gap", summary.files_without_gaps, summary.files),
            share("Views in function form", summary.function_views, summary.views),
            share("Files ejected", summary.ejected_files, summary.files),
        ];
        let gaps = self.gaps.iter().map(|gap| format!("{:5}  {}: {}", gap.files.len(), gap.code, gap.message));
        let xtypes = self.unconverted_xtypes.iter().map(|xtype| {
            format!(
                "{:5}  {} ({})",
                xtype.count,
                xtype.xtype,
                xtype.configs.iter().copied().collect::<Vec<_>>().join(", ")
            )
        });
        let calls = self.method_calls.iter().map(|calls| format!("{:5}  {}", calls.count, calls.name));
        let steps =
            self.order.iter().enumerate().map(|(index, files)| format!("{:5}. {}", index + 1, first_few(files)));
        let cycles = self.cycles.iter().map(|cycle| format!("  {}: {}", cycle.kind, first_few(cycle.files)));
        let sections = [
            format!("{}\n", shares.join("\n")),
            terminal::list_problems(&self.ejected_changes, true).trim_end().to_owned(),
            section("Gaps, by the number of files that each blocks", gaps),
            section("Unconverted xtypes, with their configs", xtypes),
            section("Why views stay classes", self.class_form_reasons().into_iter()),
            section(
                "Places that insert raw HTML",
                self.raw_html.iter().map(|place| format!("  {}: {}", place.location(), place.message)),
            ),
            section("Most-called methods", calls),
            section("Import cycles", cycles),
            section("An order in which to take files over, leaves first", steps),
            "`--format html` shows everything, with each file beside its conversion.".to_owned(),
        ];
        let filled = sections.iter().map(|section| section.trim_end()).filter(|section| !section.is_empty());
        filled.collect::<Vec<_>>().join("\n\n")
    }

    fn class_form_reasons(&self) -> Vec<String> {
        let mut reasons = BTreeMap::<&str, Vec<&str>>::new();
        self.class_form_views.iter().for_each(|view| reasons.entry(view.reason).or_default().push(view.class));
        let mut reasons: Vec<_> = reasons.into_iter().collect();
        reasons.sort_by_key(|(_, classes)| Reverse(classes.len()));
        reasons
            .iter()
            .map(|(reason, classes)| format!("{:5}  {reason}: {}", classes.len(), first_few(classes)))
            .collect()
    }
}

fn share(label: &str, part: usize, whole: usize) -> String {
    let percent = (part * 100).checked_div(whole).map(|percent| format!(" ({percent}%)")).unwrap_or_default();
    format!("{label:24}{part} of {whole}{percent}")
}

fn section(title: &str, rows: impl ExactSizeIterator<Item = String>) -> String {
    let total = rows.len();
    if total == 0 {
        return String::new();
    }
    let more = (total > ROWS).then(|| format!("  … and {}", count(total - ROWS, "more row")));
    [title.to_owned()].into_iter().chain(rows.take(ROWS)).chain(more).collect::<Vec<_>>().join("\n")
}

fn first_few(names: &[impl AsRef<str>]) -> String {
    let shown = names.iter().take(NAMES_IN_A_ROW).map(AsRef::as_ref).collect::<Vec<_>>().join(", ");
    match names.len().saturating_sub(NAMES_IN_A_ROW) {
        0 => shown,
        rest => format!("{shown} and {rest} more"),
    }
}
