//! Upgrades Ext 1 code by the rules of Sencha's migration guide.
//!
//! Classes that code builds up call by call, such as `BorderLayout` and `BasicDialog`, have counterparts in the runtime.

use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

use super::paths::{Globals, invocation, path_expr, path_of, take_arguments};
use crate::ast::{argument, call, key_name, member, null, object, property, string};
use crate::{Code, Finding};

/// Classes that only Ext 1 has.
pub const OWN_CLASSES: [&str; 12] = [
    "Ext.BasicDialog",
    "Ext.BorderLayout",
    "Ext.ContentPanel",
    "Ext.JsonView",
    "Ext.LayoutDialog",
    "Ext.MasterTemplate",
    "Ext.NestedLayoutPanel",
    "Ext.ReaderLayout",
    "Ext.View",
    "Ext.form.Form",
    "Ext.grid.EditorGrid",
    "Ext.grid.Grid",
];

const RENAMED_CLASSES: [(&str, &str); 5] = [
    ("Ext.MenuButton", "Ext.SplitButton"),
    ("Ext.TabPanel", "Ext.v1.TabPanel"),
    ("Ext.Toolbar.MenuButton", "Ext.Toolbar.SplitButton"),
    ("Ext.UpdateManager", "Ext.Updater"),
    ("Ext.tree.TreePanel", "Ext.v1.TreePanel"),
];

/// Constructors that took these configs as arguments, before the config object.
const LEADING_ARGUMENTS: [(&str, &[&str]); 4] = [
    ("Ext.Button", &["renderTo"]),
    ("Ext.PagingToolbar", &["renderTo", "store"]),
    ("Ext.SplitButton", &["renderTo"]),
    ("Ext.Toolbar", &["renderTo", "items"]),
];

/// Classes, methods and configs with no counterpart, and what to use instead.
const REMOVED: [(&str, &str); 29] = [
    ("Ext.BasicLayoutRegion", "a `region` config on a child of a border layout"),
    ("Ext.JsonView", "Ext.DataView with a JsonStore"),
    ("Ext.LayoutManager", "a container with a `layout`"),
    ("Ext.LayoutRegion", "a `region` config on a child of a border layout"),
    ("Ext.QuickTips.animate", "nothing: tips are no longer animated"),
    ("Ext.QuickTips.autoDismiss", "`dismissDelay: 0` on the tip"),
    ("Ext.QuickTips.autoHide", "`autoHide` on each tip"),
    ("Ext.QuickTips.hideOnClick", "nothing: the option is gone"),
    ("Ext.ReaderLayout", "a Viewport with a border layout"),
    ("Ext.SplitLayoutRegion", "`split: true` on a region"),
    ("Ext.TabPanelItem", "an Ext.Panel that is added to the tab panel"),
    ("Ext.form.Column", "a panel in a column layout"),
    ("Ext.form.Layout", "a panel with `layout: 'form'`"),
    ("autoSizeColumn", "`forceFit` in the grid's `viewConfig`"),
    ("autoSizeTabs", "nothing: tab widths are managed"),
    ("closeText", "nothing: the close button has no tooltip"),
    ("currentTabWidth", "`tabWidth`"),
    ("enableColLock", "nothing: column locking is gone"),
    ("enableRowHeightSync", "nothing: column locking is gone"),
    ("ensureVisible", "`focusCell` or `focusRow`"),
    ("fitColumns", "`forceFit` in the grid's `viewConfig`"),
    ("getFooterPanel", "the grid's `bbar`"),
    ("getHeaderPanel", "the grid's `tbar`"),
    ("getNodeData", "the DataView's `getRecords`"),
    ("maxTabWidth", "`tabWidth`"),
    ("preferredTabWidth", "`tabWidth`"),
    ("restoreState", "`stateful` with a state provider"),
    ("setTabWidth", "the `tabWidth` config"),
    ("syncHeight", "nothing: the container manages tab heights"),
];

const QUICK_TIP_SETTINGS: [&str; 7] =
    ["autoDismissDelay", "hideDelay", "interceptTitles", "maxWidth", "minWidth", "showDelay", "trackMouse"];

pub fn upgrade(script: &mut Script, globals: &Globals) -> Vec<Finding> {
    let mut upgrader = Upgrader { globals, findings: Vec::new() };
    script.visit_mut_with(&mut upgrader);
    upgrader.findings
}

struct Upgrader<'a> {
    globals: &'a Globals,
    findings: Vec<Finding>,
}

impl Upgrader<'_> {
    fn check_removed(&mut self, name: &str, span: Span) {
        if let Some((_, replacement)) = REMOVED.iter().find(|(removed, _)| *removed == name) {
            let message = format!("Ext 2 removed `{name}`. Its replacement is {replacement}.");
            self.findings.push(Finding::new(Code::GapLegacy, span, name, message));
        }
    }
}

/// `new Ext.Button(element, config)` becomes `new Ext.Button({ renderTo: element, …config })`.
fn merge_leading_arguments(new: &mut NewExpr) -> Option<()> {
    let class = path_of(&new.callee)?;
    let (_, names) = LEADING_ARGUMENTS.iter().find(|(name, _)| *name == class)?;
    let arguments = new.args.as_mut().filter(|all| all.first().is_some_and(|first| !first.expr.is_object()))?;
    let mut given = arguments.take().into_iter().map(|argument| *argument.expr);
    let mut props: Vec<_> = names.iter().zip(&mut given).map(|(name, value)| property(name, value)).collect();
    match given.next() {
        Some(Expr::Object(config)) => props.extend(config.props),
        config => {
            props.extend(config.map(|config| SpreadElement { dot3_token: DUMMY_SP, expr: Box::new(config) }.into()))
        }
    }
    arguments.push(argument(object(props)));
    Some(())
}

fn upgrade_method(invoked: &mut CallExpr) -> Option<()> {
    let method = invoked.callee.as_mut_expr()?.as_mut_member()?.prop.as_mut_ident()?;
    let as_node = || vec![argument(null()), argument(true.into())];
    match (method.sym.as_str(), invoked.args.len()) {
        ("getNextSibling", 0) => (method.sym, invoked.args) = ("next".into(), as_node()),
        ("getPrevSibling" | "getPreviousSibling", 0) => (method.sym, invoked.args) = ("prev".into(), as_node()),
        ("getGridEl", 0) => method.sym = "getEl".into(),
        ("getUpdateManager", 0) => method.sym = "getUpdater".into(),
        ("applyTo", 1) => method.sym = "applyToMarkup".into(),
        ("updateProgress", 2) => invoked.args.insert(1, argument(string(""))),
        _ => {}
    }
    Some(())
}

impl VisitMut for Upgrader<'_> {
    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        let span = expr.span();
        let path = self.globals.path_of(expr);
        if let Some((_, name)) = RENAMED_CLASSES.iter().find(|(old, _)| Some(*old) == path.as_deref()) {
            *expr = path_expr(name, span);
        } else if invocation(expr).is_some_and(|(callee, given)| callee == "Ext.EventManager.wrap" && !given.is_empty())
        {
            // Every handler now gets a wrapped event. Only the scope is left to apply.
            let mut arguments = take_arguments(expr);
            arguments.truncate(2);
            *expr = if arguments.len() == 1 {
                arguments.remove(0)
            } else {
                call(path_expr("Ext.Function.bind", span), arguments)
            };
        }
        expr.visit_mut_children_with(self);
        match expr {
            Expr::New(new) => merge_leading_arguments(new),
            Expr::Call(invoked) => upgrade_method(invoked),
            _ => None,
        };
    }

    fn visit_mut_member_expr(&mut self, access: &mut MemberExpr) {
        access.visit_mut_children_with(self);
        let MemberProp::Ident(name) = &mut access.prop else { return };
        let owner = self.globals.path_of(&access.obj).unwrap_or_default();
        self.check_removed(&name.sym, name.span);
        self.check_removed(&format!("{owner}.{}", name.sym), access.span);
        if owner == "Ext.QuickTips" && QUICK_TIP_SETTINGS.contains(&name.sym.as_str()) {
            *access.obj = call(member(*access.obj.take(), "getQuickTip"), []);
            if name.sym == "autoDismissDelay" {
                name.sym = "dismissDelay".into();
            }
        }
    }

    fn visit_mut_key_value_prop(&mut self, entry: &mut KeyValueProp) {
        self.check_removed(key_name(&entry.key).unwrap_or_default(), entry.key.span());
        entry.visit_mut_children_with(self);
    }
}
