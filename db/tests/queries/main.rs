//! The compiler, from texts to modules, through the database. The parity cases run what it writes.

mod check;
mod comments;
mod conversions;
mod cycles;
mod gaps;
mod incremental;
mod project;
