//! One function for each command. An `Err` means wrong usage or configuration, with nothing written.

mod cycles;
mod eject;
mod init;
mod inspect;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::Result;
use clap::CommandFactory;

use crate::cli::{Cli, Command, Destination, Source};
use crate::config::Request;
use crate::output::{self, Writer};
use crate::problem::Problem;
use crate::project::Project;
use crate::{build, terminal, watch};

pub enum Status {
    Done,
    InputHasErrors,
}

impl Status {
    fn failed_if(has_failed: bool) -> Self {
        if has_failed { Self::InputHasErrors } else { Self::Done }
    }

    /// Shows the errors among `problems`, and fails if there are any.
    fn after(problems: &[Problem]) -> Self {
        let errors: Vec<_> = problems.iter().filter(|problem| problem.is_error()).collect();
        terminal::show_problems(errors.iter().copied(), false);
        Self::failed_if(!errors.is_empty())
    }
}

pub fn run(Cli { command, flags }: Cli) -> Result<Status> {
    let request = |Source { source }, out: Option<PathBuf>| Request { flags: flags.clone(), source, out };
    let open = |source, out| -> Result<Project> {
        let mut project = Project::open(request(source, out).load()?)?;
        project.prepare();
        Ok(project)
    };
    match command {
        Command::Init(source) => init::run(&request(source, None)),
        Command::Build { source, destination, strict, force } => {
            build_once(&request(source, destination.out.clone()), &destination, strict, force)
        }
        Command::Watch { source, destination: Destination { out, json, verbose }, serve, poll } => {
            watch::run(request(source, out), watch::Options { json, verbose, serve, poll }).map(|()| Status::Done)
        }
        Command::Cycles { source, format, deny } => Ok(cycles::run(&open(source, None)?, format, deny)),
        Command::Classnames(source) => Ok(inspect::class_names(&open(source, None)?)),
        Command::Methodcalls(source) => Ok(inspect::method_calls(&open(source, None)?)),
        Command::Report { source, format, out } => inspect::report(&open(source, out)?, format),
        Command::Check { source, format, strict } => Ok(inspect::check(&open(source, None)?, format, strict)),
        Command::Eject { files } => eject::run(&request(Source::default(), None), &files),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "e2r", &mut script);
            terminal::document(String::from_utf8_lossy(&script));
            Ok(Status::Done)
        }
    }
}

fn build_once(request: &Request, destination: &Destination, strict: bool, force: bool) -> Result<Status> {
    let started = Instant::now();
    let config = request.load()?;
    output::check_destination(&config)?;
    let mut project = Project::open_for_output(config)?;
    let mut writer = Writer::open(&project.config.out, force)?;
    let built = build::run(&mut project, &mut writer, Vec::new(), started, &|| false).expect("nothing interrupts it");
    terminal::show_problems(&built.problems, destination.verbose);
    built.announce(destination.json);
    // Freeing a large project piece by piece would only delay the exit.
    std::mem::forget(project);
    Ok(Status::failed_if(built.errors() > 0 || (strict && built.warnings() > 0)))
}
