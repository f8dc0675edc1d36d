//! Tells whether a file may have changed, without reading it.

use std::fs::Metadata;
use std::path::Path;
use std::time::{Duration, SystemTime};

/// The coarsest clock among file systems in use, which is FAT's.
const CLOCK_STEP: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq)]
pub struct Stamp {
    size: u64,
    modified: SystemTime,
    /// The time of the last change of any kind, which tools cannot set back.
    changed: (i64, i64),
}

impl Stamp {
    /// `None` for a missing file, and for one so fresh that a second write could leave the same stamp.
    pub fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok()?;
        let modified = metadata.modified().ok()?;
        let is_settled = modified.elapsed().is_ok_and(|age| age > CLOCK_STEP);
        is_settled.then(|| Self { size: metadata.len(), modified, changed: change_time(&metadata) })
    }
}

#[cfg(unix)]
fn change_time(metadata: &Metadata) -> (i64, i64) {
    use std::os::unix::fs::MetadataExt;
    (metadata.ctime(), metadata.ctime_nsec())
}

#[cfg(not(unix))]
fn change_time(_: &Metadata) -> (i64, i64) {
    (0, 0)
}
