//! Small tools for reading and building swc trees.

mod build;
mod inspect;
mod operators;
mod template_literal;

pub use build::*;
pub use inspect::*;
pub use operators::*;
pub use template_literal::TemplateLiteral;
