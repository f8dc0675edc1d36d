//! Replaces what Ext 1 to 3 add to JavaScript's own types, since the output leaves those alone.
//!
//! ```js
//! String.format(text, a)     // Ext.String.format(text, a)
//! save.createDelegate(this)  // Ext.Function.bind(save, this)
//! born.format('Y')           // extended(born).format('Y'), which also suits an object with its own `format`
//! ```

use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::paths::{Globals, invocation, path_expr, path_of, take_arguments};
use crate::ast::{argument, as_string, call, member_name, method_call, placed, runtime};

const STRING_STATICS: [&str; 3] = ["escape", "format", "leftPad"];

const DATE_STATICS: [&str; 19] = [
    "DAY",
    "HOUR",
    "MILLI",
    "MINUTE",
    "MONTH",
    "SECOND",
    "YEAR",
    "dayNames",
    "defaults",
    "formatFunctions",
    "getMonthNumber",
    "getShortDayName",
    "getShortMonthName",
    "isValid",
    "monthNames",
    "monthNumbers",
    "parseDate",
    "parseFunctions",
    "useStrict",
];

const DATE_UNITS: [&str; 7] = ["ms", "s", "mi", "h", "d", "mo", "y"];

/// How the names of things that have a `remove` or a `clone` of their own end. They need no wrapper.
const OBJECT_NAMES: [&str; 17] = [
    "classlist",
    "cmp",
    "container",
    "dom",
    "ds",
    "el",
    "form",
    "grid",
    "menu",
    "node",
    "ownerct",
    "panel",
    "store",
    "tbar",
    "toolbar",
    "win",
    "window",
];

pub fn lower(script: &mut Script, globals: &Globals) {
    script.visit_mut_with(&mut Lowerer { globals });
}

struct Lowerer<'a> {
    globals: &'a Globals,
}

/// Whether the call may be to a method that Ext gave to functions, dates, arrays, strings or numbers.
fn may_be_extension(receiver: &Expr, method: &str, arguments: &[ExprOrSpread]) -> bool {
    match (method, arguments) {
        ("add", [unit, _]) => {
            as_string(&unit.expr).is_some_and(|unit| DATE_UNITS.contains(&unit.to_lowercase().as_str()))
                || path_of(&unit.expr).is_some_and(|path| {
                    path.contains("Date.")
                        || ["interval", "unit"].iter().any(|word| path.to_lowercase().ends_with(word))
                })
        }
        ("remove", [_]) | ("clone", []) | ("toggle", [_, _]) => !is_object(receiver),
        ("format" | "dateFormat", [_]) | ("between" | "constrain", [_, _]) | ("createCallback" | "defer", _) => true,
        ("clearTime" | "getElapsed" | "getGMTOffset", [] | [_]) => true,
        (_, []) => matches!(
            method,
            "getDayOfYear"
                | "getDaysInMonth"
                | "getFirstDateOfMonth"
                | "getFirstDayOfMonth"
                | "getLastDateOfMonth"
                | "getLastDayOfMonth"
                | "getSuffix"
                | "getTimezone"
                | "getWeekOfYear"
                | "isDST"
                | "isLeapYear"
        ),
        _ => false,
    }
}

fn is_object(receiver: &Expr) -> bool {
    let name = match receiver {
        Expr::This(_) => return true,
        Expr::Ident(name) => Some(name.sym.as_str()),
        Expr::Member(member) => member_name(&member.prop),
        Expr::Call(call) => method_call(call).map(|(_, method)| method),
        _ => None,
    };
    // The last word of a name in camel case.
    let word = |name: &str| name[name.rfind(char::is_uppercase).unwrap_or(0)..].to_lowercase();
    name.is_some_and(|name| [word(name), name.to_lowercase()].iter().any(|it| OBJECT_NAMES.contains(&it.as_str())))
}

/// The namespaces whose functions share names with the extensions.
fn is_namespace(receiver: &Expr) -> bool {
    let namespaces = ["Ext", "Ext.Date", "Ext.Function", "Ext.String", "Ext.util.Format", "Ext.util.Functions"];
    path_of(receiver).is_some_and(|path| namespaces.contains(&path.as_str()))
}

impl VisitMut for Lowerer<'_> {
    fn visit_mut_member_expr(&mut self, member: &mut MemberExpr) {
        member.visit_mut_children_with(self);
        let (Some(owner), Some(name)) = (member.obj.as_ident(), member_name(&member.prop)) else { return };
        let is_static = match owner.sym.as_str() {
            "String" => STRING_STATICS.contains(&name),
            "Date" => DATE_STATICS.contains(&name),
            _ => false,
        };
        if is_static && self.globals.includes(&owner.sym) {
            *member.obj = path_expr(&format!("Ext.{}", owner.sym), owner.span);
        }
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        // A method can't follow `new`.
        if expr.is_new() && invocation(expr).is_some_and(|(callee, _)| callee == "Ext.data.Record.create") {
            let span = expr.span();
            *expr = placed(call(path_expr("Ext.data.Record.create", span), take_arguments(expr)), span);
        }
    }

    fn visit_mut_call_expr(&mut self, invoked: &mut CallExpr) {
        invoked.visit_mut_children_with(self);
        let Some(callee) = invoked.callee.as_mut_expr() else { return };
        let Expr::Member(MemberExpr { obj: receiver, prop: MemberProp::Ident(method), .. }) = &mut **callee else {
            return;
        };
        let function = match method.sym.as_str() {
            _ if is_namespace(receiver) => return,
            "createDelegate" => "Ext.Function.bind",
            "createInterceptor" => "Ext.Function.createInterceptor",
            "createSequence" => "Ext.Function.createSequence",
            name => {
                if may_be_extension(receiver, name, &invoked.args) {
                    **receiver = call(runtime("extended"), [*receiver.take()]);
                }
                return;
            }
        };
        invoked.args.insert(0, argument(*receiver.take()));
        **callee = path_expr(function, DUMMY_SP);
    }
}
