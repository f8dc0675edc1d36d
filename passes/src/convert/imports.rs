//! Settles the module's own names and its imports, once every pass has said what it needs.
//!
//! Until then each is a placeholder, so no pass has to worry that a name is taken.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, SyntaxContext};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::Context;
use super::exports::export;
use crate::ast::*;
use crate::modules::{module_path, specifier};

#[derive(Default)]
pub struct Bindings {
    /// Placeholders with the name that each would like.
    wanted: BTreeMap<String, String>,
    /// By placeholder: the source path and the export.
    imports: BTreeMap<String, (String, String)>,
    /// Local names with the names that they are exported under.
    exports: Vec<(Ident, String)>,
}

impl Bindings {
    pub fn import(&mut self, path: &str, export: &str, local: &str) -> Ident {
        let placeholder = format!("{PLACEHOLDER}source${path}${export}");
        self.wanted.insert(placeholder.clone(), local.to_owned());
        self.imports.insert(placeholder.clone(), (path.to_owned(), export.to_owned()));
        ident(&placeholder)
    }

    /// A name that this module declares. The same `key` yields the same binding.
    pub fn own(&mut self, key: &str, local: &str) -> Ident {
        let placeholder = format!("{PLACEHOLDER}own${key}");
        self.wanted.insert(placeholder.clone(), local.to_owned());
        ident(&placeholder)
    }

    /// A name that this module declares, distinct from all others.
    pub fn fresh(&mut self, local: &str) -> Ident {
        self.own(&format!("~{:05}", self.wanted.len()), local)
    }

    pub fn export(&mut self, local: Ident, name: &str) {
        self.exports.retain(|(_, known)| known != name);
        self.exports.push((local, name.to_owned()));
    }
}

/// The imports stand in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    Package,
    Runtime,
    Source,
}

/// Adds the imports and exports.
pub fn assemble(cx: &Context, module: &mut Module) {
    let bindings = cx.bindings.take();
    module.body.extend(bindings.exports.iter().map(|(local, name)| export(local.clone(), name)));

    let identifiers = Identifiers::of(module).0;
    let (placeholders, others): (Vec<&Id>, Vec<&Id>) = identifiers.keys().partition(|id| id.0.starts_with(PLACEHOLDER));
    let placeholders: BTreeSet<&str> = placeholders.iter().map(|id| &*id.0).collect();
    let is_module_wide = |id: &&&Id| [cx.session.unresolved, cx.session.top_level].contains(&id.1);
    let module_wide: FxHashSet<&str> = others.iter().filter(is_module_wide).map(|id| &*id.0).collect();
    let anywhere: FxHashSet<&str> = others.iter().map(|id| &*id.0).collect();

    // The module's own classes choose first. A local variable that has the same name is renamed by hygiene.
    let (own, imported): (Vec<&str>, Vec<&str>) =
        placeholders.iter().partition(|name| name.starts_with(&format!("{PLACEHOLDER}own$")));
    let mut chosen: FxHashMap<&str, String> = FxHashMap::default();
    let mut taken = FxHashSet::default();
    let mut sources: BTreeMap<(Group, String), Vec<(String, String)>> = BTreeMap::new();
    let dependencies = cx.program.dependencies();
    let here = module_path(cx.path);
    for placeholder in own.into_iter().chain(imported.into_iter().rev()) {
        let (kind, export) = placeholder[PLACEHOLDER.len()..].split_once('$').unwrap_or_default();
        let wanted = bindings.wanted.get(placeholder).map_or(export, String::as_str);
        let in_use = if kind == "own" && !export.starts_with('~') { &module_wide } else { &anywhere };
        let is_free = |name: &String| !in_use.contains(&**name) && !taken.contains(name) && is_variable_name(name);
        let name = alternatives(wanted, kind).find(is_free).unwrap_or_default();
        taken.insert(name.clone());
        chosen.insert(placeholder, name.clone());
        let (source, export) = match (kind, bindings.imports.get(placeholder)) {
            (_, Some((path, export))) => ((Group::Source, path.clone()), &**export),
            ("runtime", _) => ((Group::Runtime, specifier(&here, "runtime")), export),
            ("react", _) => ((Group::Package, "react".to_owned()), export),
            ("blueprint", _) => ((Group::Package, "@blueprintjs/core".to_owned()), export),
            _ => continue,
        };
        sources.entry(source).or_default().push((export.to_owned(), name));
    }
    for path in dependencies {
        sources.entry((Group::Source, path.clone())).or_default();
    }
    module.visit_mut_with(&mut Rename { chosen: &chosen, ctxt: cx.session.top_level });

    let mut sources: Vec<_> = sources.into_iter().collect();
    sources.sort_by_cached_key(|((group, source), _)| (*group, dependencies.iter().position(|path| path == source)));
    let imports = sources.into_iter().map(|((group, source), names)| {
        let source = if group == Group::Source { specifier(&here, &module_path(&source)) } else { source };
        import(&source, names, cx.session.top_level)
    });
    module.body.splice(0..0, imports.collect::<Vec<_>>());
}

fn alternatives(wanted: &str, kind: &str) -> impl Iterator<Item = String> {
    let is_class = wanted.starts_with(char::is_uppercase);
    let second = match (kind, is_class) {
        ("blueprint", _) => format!("Blueprint{wanted}"),
        ("runtime", true) if wanted.starts_with("Base") => format!("Runtime{wanted}"),
        ("runtime", true) => format!("Base{wanted}"),
        ("runtime", false) => format!("ext{}", upper_first(wanted)),
        (_, true) => format!("{wanted}Class"),
        (_, false) => format!("shared{}", upper_first(wanted)),
    };
    [wanted.to_owned(), second].into_iter().chain((2..).map(move |number| format!("{wanted}{number}")))
}

struct Rename<'a> {
    chosen: &'a FxHashMap<&'a str, String>,
    ctxt: SyntaxContext,
}

impl VisitMut for Rename<'_> {
    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if let Some(chosen) = self.chosen.get(&*name.sym) {
            (name.sym, name.ctxt) = (chosen.as_str().into(), self.ctxt);
        }
    }
}

/// `names` pairs each export with its local name.
pub fn import(source: &str, mut names: Vec<(String, String)>, ctxt: SyntaxContext) -> ModuleItem {
    names.sort_by_key(|(export, _)| (export != "default", export.to_lowercase(), export.clone()));
    let specifiers = names.into_iter().map(|(export, local)| {
        let imported = (export != local).then(|| ModuleExportName::Ident(ident(&export)));
        let local = Ident::new(local.into(), DUMMY_SP, ctxt);
        match &*export {
            "default" => ImportSpecifier::Default(ImportDefaultSpecifier { span: DUMMY_SP, local }),
            _ => ImportSpecifier::Named(ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false }),
        }
    });
    ImportDecl { specifiers: specifiers.collect(), src: Box::new(str_lit(source)), ..Take::dummy() }.into()
}
