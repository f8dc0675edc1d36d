//! Small tools for reading and building swc trees.

mod build;
mod inspect;
mod operators;
mod scope;
mod template_literal;

pub use build::*;
pub use inspect::*;
pub use operators::*;
pub use scope::*;
pub use template_literal::*;
