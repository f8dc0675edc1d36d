//! What a dotted global name stands for: a class, a member of the runtime, the application's own value, or a gap.

use swc_common::Span;
use swc_ecma_ast::{Expr, MemberExpr};

use super::Context;
use crate::Code;
use crate::ast::*;
use crate::program::Name;

/// `b`, `c` for `a.b.c` and `a`.
fn rest_of<'a>(path: &'a str, prefix: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    path[prefix.len()..].split('.').skip(1)
}

/// The expression that reads `path`, or `None` to leave it. A value that `is_tested` may be missing without harm.
pub fn read(cx: &Context, path: &str, span: Span, is_tested: bool) -> Option<Expr> {
    let is_framework = root_of(path) == "Ext";
    if !is_framework && *cx.program.name(root_of(path)) == Name::Unknown {
        return None;
    }
    for prefix in prefixes(path).filter(|prefix| *prefix != "Ext") {
        let next = rest_of(path, prefix).next();
        let found = if let Some(symbol) = cx.class(prefix) {
            // Code puts something else under the class's name, often an instance.
            if *cx.program.name(prefix) == Name::Shared {
                return is_framework.then(|| members(runtime("ExtNamespace"), rest_of(path, "Ext")));
            }
            cx.symbol_expr(symbol)
        } else if !is_framework {
            continue;
        } else if let Some(mapping) = cx.library.mapping(prefix) {
            let lacks = |name: &&str| mapping.members.as_ref().is_some_and(|members| !members.contains(*name));
            next.filter(lacks).into_iter().for_each(|name| check_member(cx, prefix, name, span));
            cx.mapped(mapping)
        } else if let Some(export) = cx.library.export_of(prefix) {
            let lacks = |name: &&str| !cx.library.has_static(export, name);
            next.filter(lacks).into_iter().for_each(|name| check_member(cx, prefix, name, span));
            runtime(export).into()
        } else if cx.library.framework.class(prefix).is_some() && !is_tested {
            return Some(if next.is_some() { gap(cx, path, span) } else { cx.class_expr(prefix, span) });
        } else {
            continue;
        };
        return Some(members(found, rest_of(path, prefix)));
    }
    is_framework.then(|| unmapped(cx, path, span, is_tested))
}

/// Reports a member that Ext has and the runtime lacks, unless the application supplies it.
fn check_member(cx: &Context, owner: &str, name: &str, span: Span) {
    let framework = cx.library.framework;
    let path = format!("{owner}.{name}");
    let is_known = framework.has_member(owner, name) || framework.has_method(owner, name);
    if is_known && *cx.program.name(&path) != Name::Shared {
        cx.report(Code::GapMember, span, &path, format!("`{path}` has no counterpart in the runtime"));
    }
}

/// A name under `Ext` that the runtime doesn't have.
fn unmapped(cx: &Context, path: &str, span: Span, is_tested: bool) -> Expr {
    let is_own = *cx.program.name(path) == Name::Namespace
        || prefixes(path).any(|prefix| prefix != "Ext" && *cx.program.name(prefix) == Name::Shared);
    let first = rest_of(path, "Ext").next();
    if is_tested && !is_own && first.is_some_and(|name| cx.library.framework.has_member("Ext", name)) {
        gap(cx, path, span);
        return global_reference("undefined", cx.session.unresolved);
    }
    match (is_tested, rest_of(path, "Ext").count()) {
        (false, 0) => call(runtime("extRoot"), []),
        (true, 2..) => call(runtime("classNamed"), [string(path)]),
        (false, 1..) if !is_own => gap(cx, path, span),
        _ => members(runtime("ExtNamespace"), rest_of(path, "Ext")),
    }
}

fn gap(cx: &Context, path: &str, span: Span) -> Expr {
    let class = prefixes(path).find(|prefix| cx.library.framework.class(prefix).is_some());
    cx.report(Code::GapMember, span, class.unwrap_or(path), format!("`{path}` has no counterpart in the runtime"));
    call(runtime("gap"), [string(path)])
}

/// Rewrites the target of an assignment, unless its object can simply be read. Says whether it did.
pub fn write(cx: &Context, target: &mut MemberExpr, is_loading: bool) -> bool {
    let Some(path) = member_path(target, cx.session.unresolved) else { return false };
    let owner = path.rsplit_once('.').map_or("", |(owner, _)| owner);
    let is_framework = root_of(&path) == "Ext";
    if let Some(mapping) = cx.library.mapping(&path).filter(|_| is_framework) {
        match cx.mapped(mapping) {
            Expr::Member(setting) if mapping.to.is_some() => *target = MemberExpr { span: target.span, ..setting },
            _ => {
                cx.report(
                    Code::GapMember,
                    target.span,
                    &path,
                    format!("`{path}` is an import now, and can't be replaced"),
                );
                *target.obj = call(runtime("namespace"), [string(owner)]);
            }
        }
        return true;
    }
    let is_class = |name: &str| cx.is_class(name) || cx.library.mapping(name).is_some();
    let is_namespace =
        if is_framework { owner != "Ext" } else { is_loading && *cx.program.name(owner) == Name::Namespace };
    if is_namespace && !prefixes(owner).any(is_class) {
        // The module that creates the namespace may not have loaded yet.
        *target.obj = call(runtime("namespace"), [string(owner)]);
        return true;
    }
    false
}
