//! Diagnostics with code frames. Repeats of one cause are shown once, with a count.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use e2r_passes::Severity;

use super::count;
use crate::problem::Problem;

/// How many causes get a code frame, apart from errors and warnings about people's own work.
const FRAMES: usize = 10;
/// How many further causes get a line.
const LINES: usize = 30;
/// How many further places of one cause are named.
const PLACES: usize = 3;
/// A longer line is minified code, which a frame would not help to read.
const FRAMED_LINE_BYTES: usize = 1000;

pub fn show_problems<'a>(problems: impl IntoIterator<Item = &'a Problem>, verbose: bool) {
    let text = list_problems(problems, verbose);
    if !text.is_empty() {
        super::status(text.trim_end());
    }
}

pub fn list_problems<'a>(problems: impl IntoIterator<Item = &'a Problem>, verbose: bool) -> String {
    let renderer = Renderer::styled();
    if verbose {
        return problems.into_iter().map(|problem| render(&renderer, problem, &[]) + "\n\n").collect();
    }
    let mut causes: BTreeMap<_, Vec<&Problem>> = BTreeMap::new();
    for problem in problems {
        let own_place = if problem.is_urgent() { problem.path.as_str() } else { "" };
        causes.entry((problem.code.id(), &problem.subject, own_place)).or_default().push(problem);
    }
    let mut causes: Vec<_> = causes.into_values().collect();
    causes.sort_by_key(|repeats| {
        (!repeats[0].is_error(), !repeats[0].is_urgent(), !repeats[0].is_warning(), Reverse(repeats.len()))
    });

    let urgent = causes.iter().filter(|repeats| repeats[0].is_urgent()).count();
    let (framed, rest) = causes.split_at(causes.len().min(urgent.clamp(FRAMES, LINES)));
    let (listed, hidden) = rest.split_at(rest.len().min(LINES));
    let mut text: String = framed.iter().map(|repeats| render(&renderer, repeats[0], &repeats[1..]) + "\n\n").collect();
    for repeats in listed {
        let first = repeats[0];
        let more = if repeats.len() > 1 { format!(" (and {} more)", repeats.len() - 1) } else { String::new() };
        text +=
            &format!("{}: {}[{}]: {}{more}\n", first.location(), first.severity_name(), first.code.id(), first.message);
    }
    if !hidden.is_empty() {
        let total = hidden.iter().map(Vec::len).sum();
        text +=
            &format!("… and {}. `e2r report` ranks them, and --verbose shows all.\n", count(total, "more diagnostic"));
    }
    text
}

/// One problem as plain text.
pub fn frame(problem: &Problem) -> String {
    render(&Renderer::plain(), problem, &[])
}

fn render(renderer: &Renderer, problem: &Problem, repeats: &[&Problem]) -> String {
    let level = match problem.code.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Note => Level::NOTE,
    };
    let mut group = Group::with_title(level.primary_title(&problem.message).id(problem.code.id()));
    group = match (snippet(problem), problem.position()) {
        (Some(snippet), _) => group.element(snippet),
        (None, Some((line, column))) => group.element(Origin::path(&problem.path).line(line).char_column(column)),
        (None, None) if problem.path.is_empty() => group,
        (None, None) => group.element(Origin::path(&problem.path)),
    };
    if !repeats.is_empty() {
        let places: Vec<_> = repeats.iter().take(PLACES).map(|repeat| repeat.location()).collect();
        let others =
            if repeats.len() > PLACES { format!(" and {} more", repeats.len() - PLACES) } else { String::new() };
        group = group.element(Level::NOTE.message(format!("also at {}{others}", places.join(", "))));
    }
    let text = renderer.render(&[group.element(Level::HELP.message(problem.code.advice()))]);
    match &problem.detail {
        Some(detail) => format!("{text}\n{}", detail.trim_end()),
        None => text,
    }
}

/// The first line of the problem's place.
fn snippet(problem: &Problem) -> Option<Snippet<'_, annotate_snippets::Annotation<'_>>> {
    let (text, range) = problem.place.as_ref()?;
    let start = text[..range.start].rfind('\n').map_or(0, |newline| newline + 1);
    let end = text[range.start..].find('\n').map_or(text.len(), |length| range.start + length);
    let marked = AnnotationKind::Primary.span(range.start - start..range.end.min(end) - start);
    let snippet = Snippet::source(&text[start..end]).line_start(problem.position()?.0).path(&problem.path);
    (end > start && end - start <= FRAMED_LINE_BYTES).then(|| snippet.annotation(marked))
}
