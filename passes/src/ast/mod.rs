//! Small tools for reading and building swc trees.

mod build;
mod inspect;

pub use build::*;
pub use inspect::*;
