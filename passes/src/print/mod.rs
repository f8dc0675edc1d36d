//! From a finished module to text.

mod anchors;
mod comments;
mod format;
mod source_map;
mod spacing;

use std::collections::BTreeSet;

use swc_common::comments::Comments;
use swc_common::{BytePos, DUMMY_SP, LineCol};
use swc_ecma_ast::{JSXElement, JSXFragment, Module};
use swc_ecma_codegen::text_writer::JsWriter;
use swc_ecma_codegen::{Config, Emitter};
use swc_ecma_visit::{Visit, VisitWith};

pub use spacing::blank_line;

use format::format;

use crate::program::ConvertOptions;
use crate::source::Session;
use crate::{Code, Finding, Output};

/// `name` is the module's path under `src/`, without an extension.
pub fn print(
    session: &Session,
    mut module: Module,
    name: &str,
    host_names: &BTreeSet<String>,
    options: &ConvertOptions,
) -> Output {
    let mut jsx = HasJsx(false);
    module.visit_with(&mut jsx);
    let path = format!("src/{name}.{}", if jsx.0 { "jsx" } else { "js" });

    spacing::mark_blank_lines(session, &mut module);
    let (header, footer) = comments::place(session, &mut module);
    spacing::break_lists(session, &module);
    let mut mappings = Vec::new();
    let code = emit(session, &module, Some(&session.comments), options.source_maps.then_some(&mut mappings));

    let mut preamble = header;
    if !host_names.is_empty() {
        preamble += &format!("/* global {} */\n", host_names.iter().cloned().collect::<Vec<_>>().join(", "));
    }
    let raw = format!("{preamble}{}{footer}{}", spacing::restore_blank_lines(&code), comments::leftovers(session));
    let text = match options.format.map(|style| format(&raw, &path, style)) {
        Some(Ok(formatted)) => formatted,
        Some(Err(error)) => {
            session.report(Finding::new(
                Code::Internal,
                DUMMY_SP,
                "format",
                format!("the output does not parse: {error}"),
            ));
            raw
        }
        None => raw,
    };
    let mut text = spacing::remove_breaks(&text);
    let source_map = options.source_maps.then(|| source_map::build(session, &mappings, &preamble, &code, &text));
    if source_map.is_some() {
        text += &format!("//# sourceMappingURL={}.map\n", source_map::address_of(&path));
    }
    Output { path, text, source_map }
}

fn emit(
    session: &Session,
    module: &Module,
    comments: Option<&dyn Comments>,
    mappings: Option<&mut Vec<(BytePos, LineCol)>>,
) -> String {
    let mut buffer = Vec::new();
    let cm = session.source_map.clone();
    let wr = JsWriter::new(cm.clone(), "\n", &mut buffer, mappings);
    Emitter { cfg: Config::default(), cm, comments, wr }.emit_module(module).expect("a buffer accepts every write");
    String::from_utf8_lossy(&buffer).into_owned()
}

struct HasJsx(bool);

impl Visit for HasJsx {
    fn visit_jsx_element(&mut self, _: &JSXElement) {
        self.0 = true;
    }

    fn visit_jsx_fragment(&mut self, _: &JSXFragment) {
        self.0 = true;
    }
}
