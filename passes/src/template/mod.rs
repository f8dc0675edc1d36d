//! Compiles `Ext.XTemplate` and `Ext.Template` text into functions.
//!
//! `tpl: '<b>{name:htmlEncode}</b>'` becomes `tpl: new XTemplate(values => <b>{String(values.name ?? '')}</b>)`.
//! A template that no component renders, or whose markup React can't reproduce, returns a string. One whose text or
//! meaning is not certain stays text, which the runtime interprets.

mod code;
mod compile;
mod conditions;
mod frame;
mod html;
mod html_rules;
mod jsx_form;
mod parse;
mod pieces;
mod plain_form;
mod reads;
mod sites;
mod statement_form;
mod string_form;
#[cfg(test)]
mod tests;
mod translate;

use swc_common::{Span, SyntaxContext};

pub use jsx_form::html_to_jsx;
pub use reads::keys_read_as_text;
pub use sites::compile_templates;

/// What compiling needs from the rest of the conversion.
pub trait TemplateHost {
    /// The context of identifiers that the file doesn't declare.
    fn unresolved(&self) -> SyntaxContext;

    /// Whether the application defines `name` as a global variable or namespace.
    fn is_global(&self, name: &str) -> bool;

    /// Whether [`keys_read_as_text`] lists `key` for some file of the application.
    fn is_read_as_text(&self, key: &str) -> bool;

    /// Notes that the template at `span` inserts `field` as HTML.
    fn raw_html(&mut self, span: Span, field: &str);
}
