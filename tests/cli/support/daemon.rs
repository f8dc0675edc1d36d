use std::fs::File;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use crossbeam_channel::Receiver;
use serde_json::Value;

use super::{Sandbox, differences};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(90);
const LOG: &str = ".daemon.log";

/// A running `e2r watch --json`.
pub struct Daemon<'a> {
    sandbox: &'a Sandbox,
    pub child: Child,
    events: Receiver<Value>,
}

impl Sandbox {
    /// Starts the daemon, and waits for its first build.
    pub fn watch(&self, arguments: &str) -> Daemon<'_> {
        let daemon = Daemon::start(self, self.command(&format!("watch --json {arguments}")));
        daemon.next_event();
        daemon
    }
}

impl<'a> Daemon<'a> {
    pub fn start(sandbox: &'a Sandbox, mut command: Command) -> Self {
        let log = File::create(sandbox.path(LOG)).unwrap();
        let mut child = command.stdout(Stdio::piped()).stderr(log).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map_while(Result::ok);
        let (sender, events) = crossbeam_channel::unbounded();
        thread::spawn(move || lines.try_for_each(|line| sender.send(serde_json::from_str(&line).unwrap())));
        Self { sandbox, child, events }
    }

    pub fn log(&self) -> String {
        self.sandbox.read(LOG)
    }

    #[track_caller]
    pub fn next_event(&self) -> Value {
        self.events.recv_timeout(PATIENCE).unwrap_or_else(|_| panic!("no event came\n{}", self.log()))
    }

    #[track_caller]
    pub fn event_where(&self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        std::iter::repeat_with(|| self.next_event()).find(is_wanted).unwrap()
    }

    #[track_caller]
    pub fn until(&self, holds: impl Fn() -> bool) {
        assert!(self.comes_true(holds), "it never came true\n{}", self.log());
    }

    #[track_caller]
    pub fn until_file_holds(&self, path: &str, text: &str) {
        self.until(|| self.sandbox.holds(path, text));
    }

    /// Waits until the output equals a clean build of the sources as they are now.
    #[track_caller]
    pub fn catches_up(&self) {
        let clean = self.sandbox.clean_build();
        let stale = || differences(&self.sandbox.tree("out"), &clean);
        assert!(self.comes_true(|| stale().is_empty()), "these stayed stale: {:?}\n{}", stale(), self.log());
    }

    #[cfg(unix)]
    pub fn signal(&self, name: &str) {
        let script = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &script]).status().unwrap().success());
    }

    fn comes_true(&self, holds: impl Fn() -> bool) -> bool {
        let deadline = Instant::now() + PATIENCE;
        while !holds() {
            if Instant::now() > deadline {
                return false;
            }
            thread::sleep(Duration::from_millis(25));
        }
        true
    }
}

impl Drop for Daemon<'_> {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
