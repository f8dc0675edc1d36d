//! Measures the `e2r` binary from outside, as a user meets it. Each result is a ratio of two figures from this run.
//! `cargo bench -- NAME` runs one measure; docs/performance.md explains them.

mod daemon;
mod project;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use daemon::{Daemon, E2R};
use project::Project;

const RUNS: usize = 5;
const SAVES: usize = 60;

fn main() {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let measures: [(&str, fn()); 5] = [
        ("prettier", against_prettier),
        ("save", save_to_file),
        ("scale", cold_scaling),
        ("leak", memory_growth),
        ("idle", idle),
    ];
    for (name, measure) in measures {
        if wanted.is_empty() || wanted.iter().any(|own| own == name) {
            measure();
        }
    }
}

fn against_prettier() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let sdk = std::env::var_os("EXT6_SDK").map_or(root.join(".cache/extjs-gpl"), PathBuf::from);
    let (samples, prettier) =
        (sdk.join("examples/kitchensink/classic/samples"), root.join("node_modules/prettier/bin/prettier.cjs"));
    if !samples.is_dir() || !prettier.is_file() {
        return println!("prettier: skipped; it needs `npm ci`, and Ext JS 6.2 in EXT6_SDK");
    }
    let runs = (0..RUNS).map(|_| {
        let scratch = tempfile::tempdir().unwrap();
        let ours = time(Command::new(E2R).arg("build").arg(&samples).current_dir(&scratch));
        (
            ours,
            time(Command::new("node").arg(&prettier).args(["--no-config", "--check", "**/*.js"]).current_dir(&samples)),
        )
    });
    let (ours, theirs) = runs.unzip();
    report("Prettier's check of the Kitchen Sink samples against a cold build", median(theirs), median(ours), "ms");
}

fn save_to_file() {
    let [small, large] = [100, 10_000].map(|files| {
        let project = Project::generate(files);
        let mut daemon = Daemon::start(&project);
        let (written, announced) = (0..SAVES).map(|round| daemon.save(&project, round * 7 % files, round + 1)).unzip();
        (median(written), median(announced))
    });
    report("Save to file written, 10,000 files against 100", large.0, small.0, "ms");
    report("Save to build announced, 10,000 files against 100", large.1, small.1, "ms");
}

fn cold_scaling() {
    let [small, large] = [1000, 10_000].map(|files| {
        let project = Project::generate(files);
        let started = Instant::now();
        let daemon = Daemon::start(&project);
        (milliseconds(started.elapsed()), daemon.memory("VmHWM"))
    });
    report("Cold build, 10,000 files against 1,000", large.0, small.0, "ms");
    report_memory("Peak memory, 10,000 files against 1,000", large.1, small.1);
}

/// Every third change creates a file under a new name, and every third deletes it.
fn memory_growth() {
    const FILES: usize = 100;
    let project = Project::generate(FILES);
    let mut daemon = Daemon::start(&project);
    let mut change = |rounds: std::ops::Range<usize>| {
        for round in rounds {
            match round % 3 {
                0 => project.write(FILES + round, 0),
                1 => project.delete(FILES + round - 1),
                _ => project.write(round * 7 % FILES, round),
            }
            daemon.await_build();
        }
        daemon.memory("VmRSS")
    };
    let (early, late) = (change(0..100), change(100..10_000));
    report_memory("Memory after 10,000 changes against 100", late, early);
}

fn idle() {
    let project = Project::generate(1000);
    let daemon = Daemon::start(&project);
    std::thread::sleep(Duration::from_secs(1));
    let before = daemon.cpu_ticks();
    std::thread::sleep(Duration::from_secs(5));
    match before.zip(daemon.cpu_ticks()) {
        Some((before, after)) => println!("Clock ticks of CPU in 5 idle seconds: {}", after - before),
        None => println!("Idle CPU: measured on Linux only"),
    }
    drop(daemon);
    let output = Command::new(E2R).args(["build", "ext", "--json"]).current_dir(project.folder()).output().unwrap();
    let built: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    println!("Files written by a repeated build: {}", built["written"].as_array().unwrap().len());
}

/// Both programs exit with 1 for findings in their input, and with more if they did not do the work.
fn time(command: &mut Command) -> f64 {
    let started = Instant::now();
    let status = command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap();
    assert!(matches!(status.code(), Some(0 | 1)), "{command:?} ended with {status}");
    milliseconds(started.elapsed())
}

fn milliseconds(duration: Duration) -> f64 {
    duration.as_secs_f64() * 1000.0
}

fn median(mut figures: Vec<f64>) -> f64 {
    figures.sort_by(f64::total_cmp);
    figures[figures.len() / 2]
}

fn report(measure: &str, figure: f64, base: f64, unit: &str) {
    println!("{measure}: {:.2} times ({figure:.1} {unit} against {base:.1} {unit})", figure / base);
}

fn report_memory(measure: &str, figure: Option<f64>, base: Option<f64>) {
    match figure.zip(base) {
        Some((figure, base)) => report(measure, figure, base, "MiB"),
        None => println!("{measure}: measured on Linux only"),
    }
}
