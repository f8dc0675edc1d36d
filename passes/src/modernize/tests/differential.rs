//! Runs generated programs in Node.js before and after modernization. `E2R_SEEDS` sets how many.

use std::io::Write;
use std::process::{Command, Stdio};

use super::{modernized, programs};
use crate::SyntaxOptions;

const DEFAULT_SEEDS: u64 = 1500;

#[test]
fn modernized_programs_behave_as_before() {
    let count = option_env!("E2R_SEEDS").map_or(DEFAULT_SEEDS, |count| count.parse().expect("a number of seeds"));
    let pairs =
        (0..count).map(programs::generate).map(|before| [modernized(&before, SyntaxOptions::default()), before]);
    let pairs: Vec<_> = pairs.collect();

    // The comparison means little unless every rewrite takes place, and some variables are left alone.
    for mark in ["let ", "const ", "var ", "=>", "${"] {
        assert!(pairs.iter().filter(|[after, _]| after.contains(mark)).count() * 20 > pairs.len(), "few have {mark}");
    }

    let mut node = Command::new("node")
        .args(["--input-type=module", "--eval", include_str!("compare.mjs")])
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("Node.js on the PATH");
    node.stdin.take().unwrap().write_all(&serde_json::to_vec(&pairs).unwrap()).unwrap();
    let output = node.wait_with_output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
