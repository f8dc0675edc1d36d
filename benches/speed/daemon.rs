//! A running `e2r watch`, and what Linux knows about its process.

use std::io::{BufRead, BufReader};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use crate::milliseconds;
use crate::project::Project;

pub const E2R: &str = env!("CARGO_BIN_EXE_e2r");

pub struct Daemon {
    child: Child,
    builds: BufReader<ChildStdout>,
}

impl Daemon {
    /// Returns once the first build is done.
    pub fn start(project: &Project) -> Self {
        let mut command = Command::new(E2R);
        command.args(["watch", "ext", "--json"]).current_dir(project.folder());
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut daemon = Self { builds: BufReader::new(child.stdout.take().unwrap()), child };
        daemon.await_build();
        daemon
    }

    pub fn await_build(&mut self) {
        let mut line = String::new();
        self.builds.read_line(&mut line).unwrap();
        assert!(line.contains(r#""errors":0"#), "the build failed: {line}");
    }

    /// Saves a file. Returns the milliseconds until its output holds the change, and until the build is announced.
    pub fn save(&mut self, project: &Project, file: usize, revision: usize) -> (f64, f64) {
        let started = Instant::now();
        project.write(file, revision);
        while !project.has_converted(file, revision) {
            assert!(started.elapsed() < Duration::from_secs(60), "the save was never converted");
            thread::sleep(Duration::from_micros(250));
        }
        let written = started.elapsed();
        self.await_build();
        (milliseconds(written), milliseconds(started.elapsed()))
    }

    /// One of the memory figures in /proc, in MiB.
    pub fn memory(&self, figure: &str) -> Option<f64> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).ok()?;
        let line = status.lines().find(|line| line.starts_with(figure))?;
        Some(line.split_whitespace().nth(1)?.parse::<f64>().ok()? / 1024.0)
    }

    /// User and system time together.
    pub fn cpu_ticks(&self) -> Option<u64> {
        let stat = fs::read_to_string(format!("/proc/{}/stat", self.child.id())).ok()?;
        stat.split_whitespace().skip(13).take(2).map(|ticks| ticks.parse::<u64>().ok()).sum()
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
