//! Runs one pass on a piece of code, for the tests of that pass.

use swc_common::comments::{Comments, SingleThreadedComments};
use swc_common::sync::Lrc;
use swc_common::{FileName, GLOBALS, Globals, Mark, SourceMap, SyntaxContext};
use swc_ecma_ast::{Module, ModuleItem, Script};
use swc_ecma_codegen::text_writer::JsWriter;
use swc_ecma_codegen::{Config, Emitter};
use swc_ecma_parser::{EsSyntax, Parser, StringInput, Syntax};
use swc_ecma_transforms_base::fixer::{fixer, paren_remover};
use swc_ecma_transforms_base::{hygiene::hygiene, resolver};
use swc_ecma_visit::VisitMutWith;

use crate::ast::PLACEHOLDER;

pub struct Fixture {
    pub script: Script,
    pub comments: SingleThreadedComments,
    pub unresolved: SyntaxContext,
    source_map: Lrc<SourceMap>,
}

impl Fixture {
    /// Parses `source`, lets `pass` change it, and prints the result with the runtime's exports under their names.
    pub fn run(source: &str, pass: impl FnOnce(&mut Fixture)) -> String {
        GLOBALS.set(&Globals::new(), || {
            let mut fixture = Fixture::parse(source);
            pass(&mut fixture);
            fixture.script.visit_mut_with(&mut hygiene());
            let text = fixture.print(false);
            text.replace(&format!("{PLACEHOLDER}runtime$"), "").replace(&format!("{PLACEHOLDER}react$"), "")
        })
    }

    fn parse(source: &str) -> Self {
        let (source_map, comments) = (Lrc::<SourceMap>::default(), SingleThreadedComments::default());
        let file = source_map.new_source_file(FileName::Anon.into(), source.to_owned());
        let syntax = Syntax::Es(EsSyntax { jsx: true, ..Default::default() });
        let parsed = Parser::new(syntax, StringInput::from(&*file), Some(&comments)).parse_script();
        let mut script = parsed.unwrap_or_else(|error| panic!("{error:?} in\n{source}"));
        script.visit_mut_with(&mut paren_remover(Some(&comments)));
        Fixture { script, comments, source_map, unresolved: SyntaxContext::empty().apply_mark(Mark::new()) }
    }

    pub fn resolve(&mut self) {
        self.script.visit_mut_with(&mut resolver(self.unresolved.outer(), Mark::new(), false));
    }

    pub fn as_module(&mut self, pass: impl FnOnce(&mut Module, &Fixture)) {
        let mut module =
            Module { body: self.script.body.drain(..).map(ModuleItem::Stmt).collect(), ..Default::default() };
        pass(&mut module, self);
        self.script.body = module.body.into_iter().filter_map(ModuleItem::stmt).collect();
    }

    fn print(mut self, minify: bool) -> String {
        self.script.visit_mut_with(&mut fixer(Some(&self.comments)));
        let mut bytes = Vec::new();
        let mut emitter = Emitter {
            cfg: Config::default().with_minify(minify),
            cm: self.source_map.clone(),
            comments: (!minify).then_some(&self.comments as &dyn Comments),
            wr: JsWriter::new(self.source_map.clone(), "\n", &mut bytes, None),
        };
        emitter.emit_script(&self.script).unwrap();
        String::from_utf8(bytes).unwrap()
    }
}

/// Compares two pieces of code, but for their layout, quotes and comments.
#[track_caller]
pub fn assert_same_code(actual: &str, expected: &str) {
    let compact = |source| GLOBALS.set(&Globals::new(), || Fixture::parse(source).print(true));
    assert_eq!(compact(actual), compact(expected));
}
