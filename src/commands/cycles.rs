//! `e2r cycles`, in its four formats.

use e2r_db::{Cycle, CycleKind, Edge};
use serde_json::{Value, json};

use super::Status;
use crate::cli::{CyclesFormat, Deny};
use crate::project::Project;
use crate::terminal::{self, count};

pub fn run(project: &Project, format: CyclesFormat, deny: Option<Deny>) -> Status {
    let cycles = e2r_db::cycles(&project.db);
    match format {
        CyclesFormat::Text => terminal::result(text(cycles)),
        CyclesFormat::Json => terminal::document(json!({ "cycles": cycles.iter().map(json).collect::<Vec<_>>() })),
        CyclesFormat::Dot => terminal::document(dot(cycles)),
        CyclesFormat::Mermaid => terminal::document(mermaid(cycles)),
    }
    let is_denied = |cycle: &Cycle| match cycle.kind {
        CycleKind::Fatal => true,
        CycleKind::LoadTime => deny.is_some(),
        CycleKind::Lazy => matches!(deny, Some(Deny::Any)),
    };
    let status = Status::after(&project.input_errors());
    if cycles.iter().any(is_denied) { Status::InputHasErrors } else { status }
}

fn text(cycles: &[Cycle]) -> String {
    if cycles.is_empty() {
        return "No cycles.".to_owned();
    }
    let mut lines = Vec::new();
    for cycle in cycles {
        let meaning = match cycle.kind {
            CycleKind::Lazy => "every reference is inside a function, so it is harmless",
            CycleKind::LoadTime => "some are needed while modules load; the output loads them in an order that works",
            CycleKind::Fatal => "each needs the next while it loads, so no order works",
        };
        lines.push(format!("{} cycle of {}: {meaning}", cycle.kind.name(), count(cycle.files.len(), "file")));
        let step = |edge: &Edge| format!("  {}:{} -> {} ({})", edge.from, edge.line, edge.to, edge.kind.name());
        lines.extend(cycle.shortest_loop.iter().map(step));
        let others = cycle.files.iter().filter(|file| cycle.shortest_loop.iter().all(|edge| edge.from != **file));
        lines.extend(others.map(|file| format!("  also in the group: {file}")));
        lines.push(String::new());
    }
    lines.push(count(cycles.len(), "cycle"));
    lines.join("\n")
}

fn json(cycle: &Cycle) -> Value {
    let edge = |edge: &Edge| json!({ "from": edge.from, "to": edge.to, "line": edge.line, "kind": edge.kind.name() });
    let edges = |edges: &[Edge]| edges.iter().map(edge).collect::<Vec<_>>();
    json!({
        "kind": cycle.kind.name(),
        "files": cycle.files,
        "edges": edges(&cycle.edges),
        "loop": edges(&cycle.shortest_loop),
    })
}

fn dot(cycles: &[Cycle]) -> String {
    let quote = |text: &str| format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"));
    let mut lines = vec!["digraph cycles {".to_owned(), "  node [shape=box];".to_owned()];
    for (index, cycle) in cycles.iter().enumerate() {
        lines.push(format!("  subgraph cluster_{index} {{"));
        lines.push(format!("    label={};", quote(cycle.kind.name())));
        for edge in &cycle.edges {
            let style = if edge.kind.is_load_time() { "solid" } else { "dashed" };
            let label = quote(&label(edge));
            lines.push(format!("    {} -> {} [label={label}, style={style}];", quote(&edge.from), quote(&edge.to)));
        }
        lines.push("  }".to_owned());
    }
    lines.push("}".to_owned());
    lines.join("\n")
}

fn mermaid(cycles: &[Cycle]) -> String {
    let escape = |letter: char| {
        let is_plain = letter.is_alphanumeric() || " /._-".contains(letter);
        if is_plain { letter.to_string() } else { format!("#{};", u32::from(letter)) }
    };
    let mut lines = vec!["flowchart LR".to_owned()];
    for (index, cycle) in cycles.iter().enumerate() {
        let id =
            |file: &String| format!("n{index}_{}", cycle.files.iter().position(|own| own == file).unwrap_or_default());
        lines.push(format!("  subgraph cycle{index} [\"{}\"]", cycle.kind.name()));
        let node = |file: &String| format!("    {}[\"{}\"]", id(file), file.chars().map(escape).collect::<String>());
        lines.extend(cycle.files.iter().map(node));
        for edge in &cycle.edges {
            let arrow = if edge.kind.is_load_time() { "-->" } else { "-.->" };
            lines.push(format!("    {} {arrow}|\"{}\"| {}", id(&edge.from), label(edge), id(&edge.to)));
        }
        lines.push("  end".to_owned());
    }
    lines.join("\n")
}

fn label(edge: &Edge) -> String {
    format!("{}, line {}", edge.kind.name(), edge.line)
}
