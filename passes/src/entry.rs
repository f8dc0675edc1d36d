//! The modules that e2r writes for the application as a whole.

use std::collections::{BTreeMap, BTreeSet};

use swc_common::{DUMMY_SP, SyntaxContext};
use swc_ecma_ast::{Expr, Module, ModuleItem};

use crate::ast::*;
use crate::convert::import;
use crate::modules::{module_path, specifier};
use crate::print::print;
use crate::program::ConvertOptions;
use crate::source::Session;
use crate::{Output, Platform};

/// What the application looks up at run time.
#[derive(Debug, Default)]
pub struct ClassTable {
    /// Runtime exports, by the name or alias that they are looked up under.
    pub builtins: BTreeMap<String, String>,
    /// Source files that nothing else imports, in the order to load them.
    pub sources: Vec<String>,
    /// Framework components that real Ext JS hosts.
    pub bridged: BTreeSet<String>,
    /// Xtypes with the hand-written modules that stand for them.
    pub components: Vec<(String, String)>,
}

pub fn class_table(table: &ClassTable, options: &ConvertOptions) -> Output {
    let mut exports: BTreeSet<&str> = table.builtins.values().map(String::as_str).collect();
    let mut entries: Vec<_> = table.builtins.iter().map(|(key, export)| property(key, ident(export).into())).collect();
    let (mut imports, mut statements) = (Vec::new(), Vec::new());
    if !table.bridged.is_empty() {
        exports.extend(["bridged", "bridgeManifest"]);
        entries.extend(table.bridged.iter().map(|key| property(key, call(ident("bridged"), [string(key)]))));
        statements.push(call(ident("bridgeManifest"), [array(table.bridged.iter().map(|key| string(key)))]));
    }
    exports.insert("register");
    statements.push(call(ident("register"), [object(entries)]));
    for (index, (xtype, module)) in table.components.iter().enumerate() {
        let local = format!("Replacement{}", index + 1);
        let source = if module.starts_with('.') { module.clone() } else { format!("./{module}") };
        imports.push(import(&source, vec![("default".to_owned(), local.clone())], SyntaxContext::empty()));
        exports.extend(["ClassManager", "reactComponent"]);
        let class = call(ident("reactComponent"), [Expr::from(ident(&local))]);
        statements.push(call(member(ident("ClassManager"), "setAlias"), [class, string(&format!("widget.{xtype}"))]));
    }
    let names = exports.into_iter().map(|export| (export.to_owned(), export.to_owned())).collect();
    let body = [import("./runtime", names, SyntaxContext::empty())]
        .into_iter()
        .chain(table.sources.iter().map(|path| load_source("classes", path)));
    let body = body.chain(imports).chain(statements.into_iter().map(|each| statement(each, DUMMY_SP).into()));
    module(
        "classes",
        "js",
        "The classes that the application looks up by a name or an alias at run time.",
        body.collect(),
        options,
    )
}

/// The entry point of one page. All paths are under `src/`.
pub fn entry_point(name: &str, styles: &[String], scripts: &[String], options: &ConvertOptions) -> Output {
    let load = |path: &str| import(&specifier(name, path), Vec::new(), SyntaxContext::empty());
    let load_style = |path: &str| {
        import(&format!("{}.css", specifier(name, path.trim_end_matches(".css"))), Vec::new(), SyntaxContext::empty())
    };
    let styles = ["runtime/base.css"].into_iter().chain(styles.iter().map(String::as_str)).map(load_style);
    let styles = styles.filter(|_| options.platform == Platform::Web);
    let body = styles.chain([load("classes")]).chain(scripts.iter().map(|path| load_source(name, path)));
    module(name, "jsx", "Loads the application, in the order in which its page did.", body.collect(), options)
}

fn load_source(from: &str, path: &str) -> ModuleItem {
    import(&specifier(from, &module_path(path)), Vec::new(), SyntaxContext::empty())
}

fn module(name: &str, extension: &str, purpose: &str, body: Vec<ModuleItem>, options: &ConvertOptions) -> Output {
    let options = ConvertOptions { source_maps: false, ..options.clone() };
    let printed = Session::run(|session| {
        print(session, Module { span: DUMMY_SP, body, shebang: None }, name, &BTreeSet::new(), &options)
    });
    Output {
        path: format!("src/{name}.{extension}"),
        text: format!("// {purpose}\n{}", printed.text),
        source_map: None,
    }
}
