//! Results go to standard output; progress and diagnostics go to standard error. A reader that has gone away is no
//! reason to fail, so neither stream's errors are reported.

mod problems;

use std::fmt::Display;
use std::io::Write;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

pub use problems::{frame, list_problems, show_problems};

/// A smaller job ends before anyone could read its bar.
const FILES_WORTH_A_BAR: usize = 20;

pub fn result(text: impl Display) {
    let text = text.to_string();
    if !text.is_empty() {
        let _ = writeln!(anstream::stdout().lock(), "{}", text.trim_end_matches('\n'));
    }
}

/// For JSON, HTML and the like, which must reach their reader byte for byte.
pub fn document(text: impl Display) {
    let _ = writeln!(std::io::stdout().lock(), "{}", text.to_string().trim_end_matches('\n'));
}

pub fn status(text: impl Display) {
    let _ = writeln!(anstream::stderr().lock(), "{text}");
}

pub fn failure(error: &anyhow::Error) {
    let red = clap::builder::styling::AnsiColor::Red.on_default().bold();
    status(format!("{red}error{red:#}: {error:#}"));
}

/// A bar that is drawn only on a terminal.
pub fn progress(verb: &'static str, files: usize) -> ProgressBar {
    if files < FILES_WORTH_A_BAR {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("{msg:>10} [{bar:30}] {pos}/{len}").expect("the template is valid");
    ProgressBar::new(files as u64).with_style(style.progress_chars("=> ")).with_message(verb)
}

pub fn milliseconds(duration: Duration) -> f64 {
    (duration.as_secs_f64() * 10_000.0).round() / 10.0
}

/// `1 file`, `2 files`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
