//! Pure functions on swc trees: text goes in, and text and diagnostics come out. No IO, no salsa.

pub mod ast;
mod diagnostic;
pub mod legacy;
pub mod modernize;
mod settings;
pub mod template;
#[cfg(test)]
mod testing;

pub use diagnostic::{Code, Diagnostic, Finding, Severity};
pub use settings::{Dialect, FormatOptions, Settings, SyntaxOptions, Toolkit};

/// The stack that a thread needs to convert any file within the parser's limits.
pub const STACK_SIZE: usize = 256 << 20;
