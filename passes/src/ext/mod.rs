//! Recognizes Ext's idioms in a resolved tree. Nothing here changes one.

mod aliases;
mod creation;
mod definition;
mod items;
mod parent_calls;

pub use aliases::{alias_in, type_in};
pub use creation::Creation;
pub use definition::{DIRECTIVES, Definition, class_name_in};
pub use items::keyed_items;
pub use parent_calls::{calls_parent, is_parent_call, parent_calls};
