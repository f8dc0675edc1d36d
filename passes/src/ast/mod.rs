//! Small tools for reading and building swc trees.

mod build;
mod inspect;
mod jsx;
mod names;
mod props;
mod scope;
mod template_literal;

pub use build::*;
pub use inspect::*;
pub use jsx::*;
pub use names::*;
pub use props::*;
pub use scope::*;
pub use template_literal::*;
