//! One source file to one module. [`convert`] lists the passes in their order.

mod accessors;
mod class_body;
mod class_lookup;
mod classes;
mod context;
mod exports;
mod gaps;
mod globals;
mod host_names;
mod hygiene;
mod imports;
mod method_calls;
mod parents;
mod paths;
mod records;
mod references;
mod templates;

use swc_common::DUMMY_SP;
use swc_ecma_ast::{Module, ModuleItem};
use swc_ecma_transforms_base::fixer::fixer;
use swc_ecma_visit::VisitMutWith;

pub use class_body::class_reference;
pub use context::Context;
pub use imports::import;
pub use templates::prepare_for_outline;

use crate::Diagnostic;
use crate::modernize::{Surroundings, modernize};
use crate::modules::module_path;
use crate::outline::Fact;
use crate::print::print;
use crate::program::Program;
use crate::source::{Session, Source};

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Conversion {
    /// `None` if the source has errors, or is a controller that has moved into its view.
    pub output: Option<Output>,
    pub diagnostics: Vec<Diagnostic>,
    pub views: Vec<ViewForm>,
    pub method_calls: Vec<(String, u32)>,
    /// Each with the configs that it is given.
    pub unconverted_xtypes: Vec<(String, Vec<String>)>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Output {
    /// From the output folder.
    pub path: String,
    pub text: String,
    pub source_map: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ViewForm {
    pub class: String,
    /// `None` for a view in function form.
    pub class_form_reason: Option<String>,
}

pub fn convert(program: &dyn Program, path: &str, text: &str) -> Conversion {
    Session::run(|session| {
        let cx = Context::new(session, program, path);
        let Some(Source { mut script, top_level, .. }) = cx.load(path, text) else {
            return Conversion { diagnostics: session.diagnostics(), ..Default::default() };
        };
        let method_calls = method_calls::count(&script);

        classes::convert(&cx, &mut script);
        parents::mark_stray_calls(&cx, &mut script);
        globals::claim_declared(&cx, &mut script, &top_level.globals);
        references::rewrite(&cx, &mut script);
        globals::share(&cx, &mut script);

        let body = script.body.into_iter().map(ModuleItem::Stmt).collect();
        let mut module = Module { span: DUMMY_SP, body, shebang: None };
        let host_names = host_names::find(&cx, &module);
        imports::assemble(&cx, &mut module);
        let custom_value_of = program.holds(&Fact::DefinesValueOf);
        let surroundings =
            Surroundings { unresolved: session.unresolved, comments: &session.comments, custom_value_of };
        modernize(&mut module, &program.options().syntax, &surroundings);
        hygiene::rename_clashes(&mut module);
        exports::merge_into_declarations(&mut module);
        module.visit_mut_with(&mut fixer(None));

        let output = print(session, module, &module_path(path), &host_names, program.options());
        Conversion {
            output: Some(output),
            diagnostics: session.diagnostics(),
            views: cx.views.take(),
            method_calls,
            unconverted_xtypes: cx.unconverted_xtypes.take(),
        }
    })
}
