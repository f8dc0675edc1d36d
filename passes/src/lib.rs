//! Pure functions on swc trees: text goes in, and text and diagnostics come out. No IO, no salsa.

pub mod ast;
mod browser_globals;
mod check;
mod convert;
mod diagnostic;
pub mod entry;
mod es_names;
mod ext;
pub mod legacy;
pub mod library;
pub mod modernize;
mod modules;
mod native;
mod normalize;
pub mod outline;
mod print;
pub mod program;
mod settings;
mod source;
pub mod template;
#[cfg(test)]
mod testing;
mod view;

pub use check::check;
pub use convert::{Conversion, Output, ViewForm, convert};
pub use diagnostic::{Code, Diagnostic, Finding, Severity};
pub use es_names::es_names;
pub use library::Catalog;
pub use modules::module_path;
pub use settings::{Dialect, FormatOptions, Platform, Settings, SyntaxOptions, Toolkit};
pub use source::{MAX_DEPTH, MAX_FILE_SIZE, syntax_errors};

/// The stack that a thread needs to convert any file within the parser's limits.
pub const STACK_SIZE: usize = 256 << 20;
