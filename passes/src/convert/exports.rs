//! A module's exports. They start as one `export { a as b }` each, and move onto their declarations once names are final.

use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;

use crate::ast::ident;

pub fn export(local: Ident, name: &str) -> ModuleItem {
    let (orig, exported) = (ModuleExportName::Ident(local), Some(ModuleExportName::Ident(ident(name))));
    let specifier = ExportNamedSpecifier { span: DUMMY_SP, orig, exported, is_type_only: false };
    NamedExport { specifiers: vec![specifier.into()], ..Take::dummy() }.into()
}

/// Turns `class A {}; export { A as default }` into `export default class A {}`, and the like.
pub fn merge_into_declarations(module: &mut Module) {
    let first = module.body.iter().position(|item| matches!(item, ModuleItem::ModuleDecl(ModuleDecl::ExportNamed(_))));
    for item in module.body.split_off(first.unwrap_or(module.body.len())) {
        let specifier = item.as_module_decl().and_then(|decl| decl.as_export_named()?.specifiers.first()?.as_named());
        let Some(ExportNamedSpecifier { orig: ModuleExportName::Ident(local), exported, .. }) = specifier else {
            module.body.push(item);
            continue;
        };
        let name = exported.as_ref().map_or(local.sym.clone(), |name| name.atom().into_owned());
        let is_default = name == "default";
        let declaration = module.body.iter_mut().find(|item| declares(item, local));
        match declaration.filter(|_| is_default || name == local.sym) {
            Some(slot) if !(is_default && matches!(slot, ModuleItem::Stmt(Stmt::Decl(Decl::Var(_))))) => {
                if let ModuleItem::Stmt(Stmt::Decl(declaration)) = slot.take() {
                    *slot = exported_declaration(declaration, is_default);
                }
            }
            Some(_) => module.body.push(ExportDefaultExpr { span: DUMMY_SP, expr: local.clone().into() }.into()),
            None => module.body.push(item),
        }
    }
}

fn declares(item: &ModuleItem, local: &Ident) -> bool {
    match item.as_stmt().and_then(Stmt::as_decl) {
        Some(Decl::Class(ClassDecl { ident, .. }) | Decl::Fn(FnDecl { ident, .. })) => ident.sym == local.sym,
        Some(Decl::Var(var)) => {
            matches!(&var.decls[..], [only] if only.name.as_ident().is_some_and(|name| name.sym == local.sym))
        }
        _ => false,
    }
}

fn exported_declaration(declaration: Decl, is_default: bool) -> ModuleItem {
    let span = declaration.span();
    let decl = match declaration {
        Decl::Class(ClassDecl { ident, class, .. }) if is_default => {
            DefaultDecl::Class(ClassExpr { ident: Some(ident), class })
        }
        Decl::Fn(FnDecl { ident, function, .. }) if is_default => {
            DefaultDecl::Fn(FnExpr { ident: Some(ident), function })
        }
        decl => return ExportDecl { span, decl }.into(),
    };
    ExportDefaultDecl { span, decl }.into()
}
