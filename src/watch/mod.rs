//! `e2r watch`: waits for a batch of changes, applies it to the project, and builds.

mod monitor;
mod server;
mod shown;

use std::path::PathBuf;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use e2r_passes::{Code, Platform};

use crate::build::{self, Built};
use crate::config::Request;
use crate::output::{self, Ejected, Writer};
use crate::problem::Problem;
use crate::project::Project;
use crate::{paths, terminal};
use monitor::{Dirty, Message, Monitor};
use server::DevServer;
use shown::Shown;

/// A build is given up for a newer save only after this long, so that a stream of saves cannot starve it.
const UNINTERRUPTED: Duration = Duration::from_millis(100);

pub struct Options {
    pub json: bool,
    pub verbose: bool,
    pub serve: bool,
    pub poll: Option<u64>,
}

struct Daemon {
    request: Request,
    options: Options,
    project: Project,
    writer: Writer,
    monitor: Monitor,
    /// Why the config file, and why the search for sources, is not in force.
    config_fault: Option<Problem>,
    search_fault: Option<Problem>,
    shown: Shown,
    /// Something was saved since the last announcement, so the next build is announced even if it changes nothing.
    owes_answer: bool,
}

pub fn run(mut request: Request, options: Options) -> Result<()> {
    let started = Instant::now();
    request.pin_config_file();
    let monitor = Monitor::new(options.poll.map(Duration::from_millis))?;
    let stop = monitor.sender();
    ctrlc::set_handler(move || drop(stop.send(Message::Stop)))?;

    let config = request.load()?;
    if options.serve && config.settings.platform == Platform::Native {
        bail!("`--serve` starts webpack; for the `native` target, run `npm start` in the output beside `e2r watch`");
    }
    output::check_destination(&config)?;
    let project = Project::open_for_output(config)?;
    let writer = Writer::open(&project.config.out, false)?;
    let (config_fault, search_fault, shown) = Default::default();
    let mut daemon =
        Daemon { request, options, project, writer, monitor, config_fault, search_fault, shown, owes_answer: true };
    daemon.follow_sources()?;

    let mut has_built = daemon.build(started);
    terminal::status(format!("Watching {} for changes.", paths::shown(&daemon.project.config.source)));
    let mut server = None;
    loop {
        if daemon.options.serve && has_built {
            let config = &daemon.project.config;
            server.get_or_insert_with(|| DevServer::start(config.out.clone(), config.port, daemon.options.json));
        }
        let Some(dirty) = daemon.monitor.next_batch() else { return Ok(()) };
        let started = Instant::now();
        match daemon.apply(&dirty) {
            Ok(()) => has_built = daemon.build(started),
            Err(error) => terminal::failure(&error.context("nothing is written until the next change")),
        }
    }
}

impl Daemon {
    fn apply(&mut self, dirty: &Dirty) -> Result<()> {
        let (scripts, others): (Vec<_>, Vec<_>) =
            dirty.paths.iter().partition(|path| self.project.is_plain_script(path));
        self.owes_answer |= dirty.paths.iter().any(|path| self.project.is_script(path));
        self.project.reload(scripts).iter().for_each(|script| self.writer.recheck_module(script));

        let config_files = self.request.config_candidates();
        let has_new_config = others.iter().any(|path| config_files.contains(path));
        self.owes_answer |= has_new_config;
        if has_new_config || dirty.everything || self.config_fault.is_some() {
            self.config_fault = self.reload_config().err().map(fault);
        }
        // A path that is neither there nor known was an editor's temporary file.
        let needs_search = others.iter().any(|path| path.symlink_metadata().is_ok() || self.project.knows(path));
        if needs_search || has_new_config || dirty.everything || self.project.needs_other_sass() {
            self.search_fault = self.project.rescan().err().map(fault);
            self.follow_sources()?;
            self.writer.recheck();
        }
        if !self.writer.is_intact() {
            output::check_destination(&self.project.config)?;
            self.writer = Writer::open(&self.project.config.out, false)?;
            self.project.start_output_afresh();
            self.follow_sources()?;
        }
        Ok(())
    }

    fn reload_config(&mut self) -> Result<()> {
        self.request.pin_config_file();
        let config = self.request.load()?;
        output::check_destination(&config)?;
        if config.settings.platform != self.project.config.settings.platform {
            bail!("`target` has changed; start `e2r watch` again");
        }
        let is_moved = config.out != self.project.config.out;
        if is_moved {
            self.writer = Writer::open(&config.out, false)?;
        }
        self.project.config = config.into();
        if is_moved {
            self.project.start_output_afresh();
        }
        Ok(())
    }

    /// Watches what the project depends on, and reads again what may have changed before it was watched.
    fn follow_sources(&mut self) -> Result<()> {
        let mut settings: Vec<PathBuf> = self.request.config_candidates();
        settings.push(Ejected::file(&self.project.config.out));
        while self.monitor.follow(self.project.footprint.clone(), settings.clone())? {
            self.search_fault = self.project.rescan().err().map(fault);
        }
        Ok(())
    }

    /// Returns false if a newer change cut the build short.
    fn build(&mut self, started: Instant) -> bool {
        let faults = self.config_fault.iter().chain(&self.search_fault).cloned().collect();
        let monitor = Mutex::new(&mut self.monitor);
        let patience = Instant::now() + UNINTERRUPTED;
        let is_outdated = || Instant::now() > patience && monitor.lock().is_ok_and(|mut monitor| monitor.has_news());
        let built = build::run(&mut self.project, &mut self.writer, faults, started, &is_outdated);
        built.map(|built| self.announce(&built)).is_some()
    }

    fn announce(&mut self, built: &Built) {
        let (news, has_changed) = self.shown.update(&built.problems);
        let has_worked = built.converted + built.written.len() + built.removed.len() > 0;
        if std::mem::take(&mut self.owes_answer) || has_worked || has_changed {
            terminal::show_problems(news, self.options.verbose);
            built.announce(self.options.json);
        }
    }
}

fn fault(error: anyhow::Error) -> Problem {
    Problem::new(Code::BadSetup, "", format!("{error:#}"))
}
