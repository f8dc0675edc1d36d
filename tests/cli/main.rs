//! The `e2r` command, run on real folders. One binary holds all of these tests, since linking is the slow part.

mod build;
mod config;
#[cfg(unix)]
mod crashes;
mod cycles;
mod encodings;
mod hand_edits;
mod native;
mod pages;
mod random_edits;
mod report;
mod sencha;
mod stored_formats;
mod styles;
mod support;
mod watch;
#[cfg(unix)]
mod watch_unix;
