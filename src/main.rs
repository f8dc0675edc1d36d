//! The `e2r` command: the only code that touches files, processes and the terminal.

mod build;
mod cli;
mod commands;
mod config;
mod contain;
mod markup;
mod output;
mod paths;
mod problem;
mod project;
mod report;
mod sources;
mod stamp;
mod styles;
mod terminal;
mod text;
mod url;
mod watch;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use commands::Status;

/// Parsing and formatting spend much of their time allocating small nodes.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    match run(cli::Cli::parse()) {
        Ok(Status::Done) => ExitCode::SUCCESS,
        Ok(Status::InputHasErrors) => ExitCode::from(1),
        Err(error) => {
            terminal::failure(&error);
            ExitCode::from(2)
        }
    }
}

/// Passes recurse over the syntax tree, so every thread that runs a query needs a large stack.
fn run(cli: cli::Cli) -> Result<Status> {
    rayon::ThreadPoolBuilder::new().stack_size(e2r_passes::STACK_SIZE).build_global()?;
    let driver = std::thread::Builder::new().stack_size(e2r_passes::STACK_SIZE).spawn(|| commands::run(cli))?;
    driver.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
