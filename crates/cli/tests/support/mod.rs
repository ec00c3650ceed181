//! Runs the command.
#![allow(dead_code)]

use std::io::Write;
use std::process::{Command, Stdio};

pub struct Output {
    pub code: i32,
    pub out: String,
    pub err: String,
}

/// Runs in the repository's root, with `input` on standard input.
pub fn deponat(arguments: &[&str], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_deponat"));
    command.args(arguments).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    Output {
        code: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The standard output of a run that must succeed. `line` is split at spaces.
#[track_caller]
pub fn run(line: &str, input: &str) -> String {
    let output = deponat(&line.split(' ').collect::<Vec<_>>(), input);
    assert_eq!(output.code, 0, "{line}: {}", output.err);
    output.out
}

pub fn rows(csv: &str) -> Vec<Vec<&str>> {
    csv.lines().skip(1).map(|line| line.split(',').collect()).collect()
}
