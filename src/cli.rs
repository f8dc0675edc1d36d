//! The command line. The doc comments here are the `--help` text.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use serde::Deserialize;

/// Converts an ExtJS application into a React, Redux and Blueprint project, and keeps it current.
#[derive(Parser)]
#[command(name = "e2r", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub flags: Flags,
}

#[derive(Args, Clone, Default)]
pub struct Flags {
    /// The config file: TOML, or extjs2react's config.json [default: the nearest e2r.toml]
    #[arg(long, global = true, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// The toolkit that the application is converted for [default: as in app.json, else classic]
    #[arg(long, global = true)]
    pub toolkit: Option<ToolkitName>,
    /// The platform that the output runs on [default: web]
    #[arg(long, global = true)]
    pub target: Option<Target>,
}

#[derive(Args, Clone, Default)]
pub struct Source {
    /// A Sencha Cmd application, a page with script tags, or a folder of scripts [default: `source` in the config]
    pub source: Option<PathBuf>,
}

#[derive(Args, Clone, Default)]
pub struct Destination {
    /// The folder of the React project [default: `out` in the config, else ./out]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Print one line of JSON for each build
    #[arg(long)]
    pub json: bool,
    /// Show every diagnostic, instead of a summary of the repeats
    #[arg(long, short)]
    pub verbose: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a commented e2r.toml for the application in this folder
    Init(Source),
    /// Convert the application once
    Build {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        destination: Destination,
        /// Fail on warnings too, gaps among them
        #[arg(long)]
        strict: bool,
        /// Overwrite generated files that were edited by hand
        #[arg(long)]
        force: bool,
    },
    /// Convert the application, and again after each save
    Watch {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        destination: Destination,
        /// Install the output's packages when needed, and run its dev server
        #[arg(long)]
        serve: bool,
        /// Look for changes every MS milliseconds, for drives that send no events
        #[arg(long, value_name = "MS", value_parser = clap::value_parser!(u64).range(1..))]
        poll: Option<u64>,
    },
    /// List the groups of files that import each other
    Cycles {
        #[command(flatten)]
        source: Source,
        #[arg(long, default_value = "text")]
        format: CyclesFormat,
        /// Fail if there is a cycle of this kind
        #[arg(long, value_name = "KIND")]
        deny: Option<Deny>,
    },
    /// List each class with the name that it gets in the output
    Classnames(Source),
    /// List the methods that the application calls, the most called first
    Methodcalls(Source),
    /// Say how much of the application converts, and where to start on the rest
    Report {
        #[command(flatten)]
        source: Source,
        #[arg(long, default_value = "text")]
        format: ReportFormat,
        /// The React project whose ejected files are counted [default: `out` in the config, else ./out]
        #[arg(long, value_name = "DIR")]
        out: Option<PathBuf>,
    },
    /// Find faults in the ExtJS source that will hurt a migration
    Check {
        #[command(flatten)]
        source: Source,
        #[arg(long, default_value = "text")]
        format: CheckFormat,
        /// Fail if there is any finding
        #[arg(long)]
        strict: bool,
    },
    /// Take generated files over for good; run it again once a later change of their source is ported
    Eject {
        /// Files of the React project
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ToolkitName {
    Classic,
    Modern,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Target {
    Web,
    Native,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CyclesFormat {
    Text,
    Json,
    Dot,
    Mermaid,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Deny {
    LoadTime,
    Any,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ReportFormat {
    Text,
    Json,
    Html,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CheckFormat {
    Text,
    Json,
}
