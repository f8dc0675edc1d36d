//! Runs the output's dev server beside the daemon, which goes on converting while packages install.

use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use serde_json::{Value, json};

use crate::{paths, terminal, text};

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
const FIRST_PORT: u16 = 8080;
const STARTING_TICK: Duration = Duration::from_millis(100);
/// Once the server is up there is only its death to notice, which may take a while.
const RUNNING_TICK: Duration = Duration::from_secs(2);

/// Stops the server when dropped.
pub struct DevServer(Option<(Sender<()>, JoinHandle<()>)>);

impl DevServer {
    pub fn start(project: PathBuf, port: Option<u16>, as_json: bool) -> Self {
        let (alive, stop) = crossbeam_channel::bounded(0);
        let thread = thread::spawn(move || {
            if let Err(error) = serve(&project, port, as_json, &stop) {
                terminal::failure(&error.context("the dev server is not running; e2r goes on converting"));
            }
        });
        Self(Some((alive, thread)))
    }
}

impl Drop for DevServer {
    fn drop(&mut self) {
        if let Some((alive, thread)) = self.0.take() {
            drop(alive);
            let _ = thread.join();
        }
    }
}

fn serve(project: &Path, port: Option<u16>, as_json: bool, stop: &Receiver<()>) -> Result<()> {
    if lacks_packages(project)? {
        terminal::status(format!("Installing the packages of {} with npm.", paths::shown(project)));
        match Npm::run(project, &["install", "--no-audit", "--no-fund"])?.wait(stop, || STARTING_TICK)? {
            Some(status) if !status.success() => bail!("`npm install` failed ({status})"),
            Some(_) => {}
            None => return Ok(()),
        }
    }
    let port = free_port(port)?;
    // The last flag makes webpack end when its input closes, so that it cannot outlive a killed e2r.
    let server = Npm::run(project, &["start", "--silent", "--", "--port", &port.to_string(), "--watch-options-stdin"])?;
    let mut is_up = false;
    let announce_once_up = || {
        if !is_up && TcpStream::connect((Ipv4Addr::LOCALHOST, port)).is_ok() {
            is_up = true;
            let url = format!("http://{}:{port}/", Ipv4Addr::LOCALHOST);
            terminal::document(if as_json {
                json!({ "event": "serving", "url": url }).to_string()
            } else {
                format!("Serving {url}")
            });
        }
        if is_up { RUNNING_TICK } else { STARTING_TICK }
    };
    match server.wait(stop, announce_once_up)? {
        Some(status) => bail!("`npm start` ended ({status})"),
        None => Ok(()),
    }
}

/// Looks for each package as Node.js does, in the project's folder and those above it.
fn lacks_packages(project: &Path) -> Result<bool> {
    let package: Value = text::parse_json(&text::read(&project.join("package.json"), None)?)?;
    let sections = ["dependencies", "devDependencies"].into_iter().filter_map(|section| package[section].as_object());
    let is_in = |folder: &Path, name: &str| folder.join("node_modules").join(name).join("package.json").exists();
    Ok(sections.flatten().any(|(name, _)| !project.ancestors().any(|folder| is_in(folder, name))))
}

fn free_port(wanted: Option<u16>) -> Result<u16> {
    let bind =
        |port: u16| Ok::<_, std::io::Error>(TcpListener::bind((Ipv4Addr::LOCALHOST, port))?.local_addr()?.port());
    match wanted {
        Some(port) => bind(port).with_context(|| format!("cannot use port {port}")),
        None => (FIRST_PORT..=u16::MAX).find_map(|port| bind(port).ok()).context("no port is free"),
    }
}

/// A running npm command. Dropping it ends npm and everything that npm started.
struct Npm(Child);

impl Npm {
    fn run(project: &Path, arguments: &[&str]) -> Result<Self> {
        let mut command = Command::new(NPM);
        command.args(arguments).current_dir(project).stdin(Stdio::piped()).stdout(std::io::stderr());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        Ok(Self(command.spawn().context("cannot run npm; --serve needs Node.js 20 or later")?))
    }

    /// Waits for the command's end, or returns `None` once told to stop. `tick` says when to look next.
    fn wait(mut self, stop: &Receiver<()>, mut tick: impl FnMut() -> Duration) -> Result<Option<ExitStatus>> {
        while stop.recv_timeout(tick()) == Err(RecvTimeoutError::Timeout) {
            if let Some(status) = self.0.try_wait()? {
                return Ok(Some(status));
            }
        }
        Ok(None)
    }
}

impl Drop for Npm {
    fn drop(&mut self) {
        if matches!(self.0.try_wait(), Ok(None)) {
            end_group(&mut self.0);
            let _ = self.0.wait();
        }
    }
}

#[cfg(unix)]
fn end_group(child: &mut Child) {
    // SAFETY: `killpg` touches no memory. The child leads the group and is not yet reaped, so the id is still its own.
    unsafe { libc::killpg(child.id() as libc::pid_t, libc::SIGTERM) };
}

#[cfg(not(unix))]
fn end_group(child: &mut Child) {
    let _ = child.kill();
}
