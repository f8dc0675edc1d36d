//! The React project on disk: what it should hold (`plan`), and getting it there without losing work (`writer`).

mod archive;
mod destination;
mod disk;
mod ejected;
mod manifest;
mod native_runtime;
mod overlay;
mod package;
mod page;
mod plan;
mod runtime;
mod writer;

pub use archive::Archive;
pub use destination::check_destination;
pub use ejected::{Ejected, eject};
pub use manifest::Manifest;
pub use overlay::set_overlay;
pub use plan::Plan;
pub use runtime::Runtime;
pub use writer::{Changes, Writer};

/// The folder of e2r's own records, whose presence marks a project as e2r's.
pub const RECORDS: &str = ".e2r";
pub const MANIFEST: &str = ".e2r/manifest.json";
/// Records that belong to one machine, and are not committed.
pub const CACHE: &str = ".e2r/cache";
