//! Turns the operating system's events into a set of dirty paths. An event is never believed beyond that: the disk
//! is asked afterwards. Folders are watched one by one, so that `node_modules` and SDK copies cost nothing.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Result;
use crossbeam_channel::{Receiver, Sender};
use notify::event::{MetadataKind, ModifyKind};
use notify::{ErrorKind, Event, EventKind, EventKindMask, PollWatcher, RecommendedWatcher, RecursiveMode, Watcher};

use crate::sources::{self, Footprint};
use crate::terminal;

/// A save may be several writes and renames, so a batch ends only after this much quiet.
const QUIET: Duration = Duration::from_millis(10);
/// A batch ends after this long in any case.
const LONGEST_BATCH: Duration = Duration::from_secs(2);
const FALLBACK_POLL: Duration = Duration::from_millis(500);

pub enum Message {
    Disk(notify::Result<Event>),
    Stop,
}

#[derive(Default)]
pub struct Dirty {
    pub paths: BTreeSet<PathBuf>,
    /// Events were lost, so anything may have changed.
    pub everything: bool,
}

pub struct Monitor {
    watcher: Box<dyn Watcher + Send>,
    sender: Sender<Message>,
    messages: Receiver<Message>,
    watched: BTreeSet<PathBuf>,
    footprint: Arc<Footprint>,
    /// Files that matter though they are no sources.
    settings: Vec<PathBuf>,
    dirty: Dirty,
    is_stopped: bool,
}

impl Monitor {
    pub fn new(poll: Option<Duration>) -> Result<Self> {
        let (sender, messages) = crossbeam_channel::unbounded();
        // Reading a source raises events too, which would start the next build.
        let config = notify::Config::default().with_event_kinds(EventKindMask::CORE);
        let watcher = match poll {
            Some(interval) => poller(&sender, interval)?,
            None => match RecommendedWatcher::new(forward_to(&sender), config) {
                Ok(watcher) => Box::new(watcher),
                Err(error) => fall_back(&sender, &error)?,
            },
        };
        let (watched, footprint, settings, dirty) = Default::default();
        Ok(Self { watcher, sender, messages, watched, footprint, settings, dirty, is_stopped: false })
    }

    pub fn sender(&self) -> Sender<Message> {
        self.sender.clone()
    }

    /// Watches what `footprint` and `settings` need. Returns whether that took a new folder, in which something may
    /// have changed unseen since it was read.
    pub fn follow(&mut self, footprint: Arc<Footprint>, settings: Vec<PathBuf>) -> Result<bool> {
        let parents: BTreeSet<_> = footprint.probed.iter().chain(&settings).filter_map(|path| path.parent()).collect();
        let existing = parents.into_iter().filter_map(|parent| parent.ancestors().find(|folder| folder.is_dir()));
        let wanted: BTreeSet<_> = existing.map(Path::to_owned).chain(footprint.listed.iter().cloned()).collect();
        (self.footprint, self.settings) = (footprint, settings);

        for folder in self.watched.extract_if(.., |folder| !wanted.contains(folder)) {
            // The watch of a deleted folder is gone already.
            let _ = self.watcher.unwatch(&folder);
        }
        let mut has_grown = false;
        for folder in wanted {
            if self.watched.contains(&folder) {
                continue;
            }
            match self.watcher.watch(&folder, RecursiveMode::NonRecursive) {
                Ok(()) => has_grown |= self.watched.insert(folder),
                Err(error) if matches!(error.kind, ErrorKind::MaxFilesWatch) => {
                    self.watcher = fall_back(&self.sender, &error)?;
                    self.watched.clear();
                    return self.follow(self.footprint.clone(), self.settings.clone());
                }
                // The folder has vanished or is closed to us. Its parent reports when that changes.
                Err(_) => {}
            }
        }
        Ok(has_grown)
    }

    /// Blocks until something has changed and then been quiet. `None` means that it is time to stop.
    pub fn next_batch(&mut self) -> Option<Dirty> {
        while !self.has_news() {
            let message = self.messages.recv().ok()?;
            self.receive(message);
        }
        let end = Instant::now() + LONGEST_BATCH;
        let mut quiet = Instant::now() + QUIET;
        while !self.is_stopped
            && Instant::now() < end
            && let Ok(message) = self.messages.recv_deadline(quiet)
        {
            if self.receive(message) {
                quiet = Instant::now() + QUIET;
            }
        }
        (!self.is_stopped).then(|| std::mem::take(&mut self.dirty))
    }

    /// Whether `next_batch` has something to return.
    pub fn has_news(&mut self) -> bool {
        while let Ok(message) = self.messages.try_recv() {
            self.receive(message);
        }
        self.is_stopped || self.dirty.everything || !self.dirty.paths.is_empty()
    }

    /// Returns whether the message mattered.
    fn receive(&mut self, message: Message) -> bool {
        match message {
            Message::Stop => self.is_stopped = true,
            Message::Disk(Ok(event)) if !event.need_rescan() => return self.note(event),
            // A poller fails on each round for a folder that is gone, and has reported the removal itself.
            Message::Disk(Err(error)) if !error.paths.is_empty() => return false,
            Message::Disk(_) => {
                self.dirty.everything = true;
                self.forget(Path::new(""));
            }
        }
        true
    }

    fn note(&mut self, event: Event) -> bool {
        let is_touch = event.kind == EventKind::Modify(ModifyKind::Metadata(MetadataKind::WriteTime));
        let is_departure = matches!(event.kind, EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_)));
        let mut has_mattered = false;
        for path in event.paths {
            if is_departure {
                self.forget(&path);
            }
            if self.matters(&path) && !(is_touch && path.is_dir()) {
                self.dirty.paths.insert(path);
                has_mattered = true;
            }
        }
        has_mattered
    }

    fn matters(&self, path: &Path) -> bool {
        let is_listed = path.parent().is_some_and(|folder| self.footprint.listed.contains(folder));
        (is_listed && !sources::is_litter(path))
            || self.footprint.reaches(path)
            || self.settings.iter().any(|own| own == path)
    }

    /// Drops the watches at and under `path`. A folder that comes back under the same name needs a new one.
    fn forget(&mut self, path: &Path) {
        let under = self.watched.range(path.to_owned()..).take_while(|folder| folder.starts_with(path));
        for folder in under.cloned().collect::<Vec<_>>() {
            let _ = self.watcher.unwatch(&folder);
            self.watched.remove(&folder);
        }
    }
}

fn forward_to(sender: &Sender<Message>) -> impl notify::EventHandler + use<> {
    let sender = sender.clone();
    move |event| drop(sender.send(Message::Disk(event)))
}

fn poller(sender: &Sender<Message>, interval: Duration) -> Result<Box<dyn Watcher + Send>> {
    Ok(Box::new(PollWatcher::new(forward_to(sender), notify::Config::default().with_poll_interval(interval))?))
}

fn fall_back(sender: &Sender<Message>, cause: &notify::Error) -> Result<Box<dyn Watcher + Send>> {
    terminal::status(format!(
        "warning: cannot watch for changes ({cause}), so e2r looks for them every {} ms. On Linux, raise the sysctls \
         fs.inotify.max_user_watches and fs.inotify.max_user_instances; or choose the interval with --poll MS.",
        FALLBACK_POLL.as_millis()
    ));
    poller(sender, FALLBACK_POLL)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Stands for a kernel whose limit on watches is used up, which a test cannot arrange for real.
    struct Exhausted;

    impl Watcher for Exhausted {
        fn new<F: notify::EventHandler>(_: F, _: notify::Config) -> notify::Result<Self> {
            Ok(Self)
        }

        fn watch(&mut self, _: &Path, _: RecursiveMode) -> notify::Result<()> {
            Err(notify::Error::new(ErrorKind::MaxFilesWatch))
        }

        fn unwatch(&mut self, _: &Path) -> notify::Result<()> {
            Ok(())
        }

        fn kind() -> notify::WatcherKind {
            notify::WatcherKind::NullWatcher
        }
    }

    #[test]
    fn polls_once_the_watch_limit_is_reached() {
        let scratch = tempfile::tempdir().unwrap();
        let folder = crate::paths::real(scratch.path());
        let mut monitor = Monitor { watcher: Box::new(Exhausted), ..Monitor::new(None).unwrap() };
        let footprint = Footprint { listed: [folder.clone()].into(), ..Footprint::default() };
        assert!(monitor.follow(Arc::new(footprint), Vec::new()).unwrap());
        std::fs::write(folder.join("new.js"), "").unwrap();
        assert!(monitor.next_batch().unwrap().paths.contains(&folder.join("new.js")));
    }
}
