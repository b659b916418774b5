//! `scripts/run`, on the binaries that are already built.

use crate::harness::{binary, project_file, wait_until, Process};
use nix::sys::signal::Signal;
use std::{fs, path::Path, process::Command};
use tempfile::TempDir;

fn run_script(scratch: &Path, flags: &[&str]) -> Process {
	Process::spawn(
		// Tests that run in the background inherit an ignored SIGINT, which a shell cannot trap.
		Command::new("env")
			.arg("--default-signal=INT")
			.arg(project_file("scripts/run"))
			.env("SORTITION_BIN_DIR", binary("sortition").parent().unwrap())
			.env("TMPDIR", scratch)
			.args(["--rpc-port", "0"])
			.args(flags),
	)
}

/// How many processes run `program` with an argument that holds `text`.
fn running(program: &str, text: &str) -> usize {
	let listing = Command::new("ps").args(["-A", "-ww", "-o", "args="]).output().unwrap();
	let listing = String::from_utf8_lossy(&listing.stdout);
	let program = binary(program).display().to_string() + " ";
	listing.lines().filter(|line| line.starts_with(&program) && line.contains(text)).count()
}

#[tokio::test]
async fn it_stops_by_itself_after_the_last_committee() {
	let scratch = TempDir::new().unwrap();
	let mut script = run_script(scratch.path(), &["--epochs", "1"]);
	assert!(script.exit().await.success());
	assert!(script.output().contains("graded"));
	assert!(script.output().contains("The chain is final up to block"));
	assert_eq!(running("sortition-node", scratch.path().to_str().unwrap()), 0);
}

#[tokio::test]
async fn a_signal_leaves_no_process_and_no_file() {
	for (signal, code) in [(Signal::SIGTERM, 143), (Signal::SIGINT, 130)] {
		let scratch = TempDir::new().unwrap();
		let mut script = run_script(scratch.path(), &[]);
		let url = script.line_after("RPC at ").await.split(',').next().unwrap().to_owned();
		let children = || {
			(
				running("sortition-node", scratch.path().to_str().unwrap()),
				running("sortition", &url),
			)
		};
		wait_until("the watcher", async || children() == (1, 1)).await;

		script.signal(signal);
		assert_eq!(script.exit().await.code(), Some(code));
		assert_eq!(children(), (0, 0));
		assert_eq!(fs::read_dir(scratch.path()).unwrap().count(), 0);
	}
}
