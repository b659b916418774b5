//! A child process that cannot outlive its test.

use super::wait_for;
use nix::{
	sys::signal::{kill, Signal},
	unistd::Pid,
};
use serde_json::Value;
use std::{
	fs,
	path::{Path, PathBuf},
	process::{Child, Command, ExitStatus, Stdio},
};
use tempfile::NamedTempFile;

const LINES_SHOWN_ON_FAILURE: usize = 40;

/// One of the workspace's binaries.
pub fn binary(name: &str) -> PathBuf {
	let path = Path::new(env!("CARGO_BIN_EXE_sortition-node")).with_file_name(name);
	assert!(path.exists(), "{name} is not built; run scripts/test network");
	path
}

/// A path within the repository.
pub fn project_file(path: &str) -> PathBuf {
	Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// The whole lines of `output` that are JSON objects.
pub fn json_lines(output: &str) -> Vec<Value> {
	let lines = output.split_inclusive('\n');
	let objects = lines.filter(|line| line.starts_with('{') && line.ends_with('\n'));
	objects.map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub struct Process {
	child: Child,
	output: NamedTempFile,
}

impl Process {
	pub fn spawn(command: &mut Command) -> Self {
		let output = NamedTempFile::new().unwrap();
		let file = || output.as_file().try_clone().unwrap();
		let child = command.stdin(Stdio::null()).stdout(file()).stderr(file()).spawn().unwrap();
		Self { child, output }
	}

	/// Runs `command`, which must succeed, and returns its output.
	pub async fn succeed(command: &mut Command) -> String {
		let mut process = Self::spawn(command);
		assert!(process.exit().await.success(), "{command:?} failed");
		process.output()
	}

	/// Runs `command`, which must fail and say `expected`, and returns its output.
	pub async fn refuse(command: &mut Command, expected: &str) -> String {
		let mut process = Self::spawn(command);
		assert!(!process.exit().await.success(), "{command:?} succeeded");
		assert!(process.output().contains(expected), "{command:?} did not say '{expected}'");
		process.output()
	}

	/// Standard output and standard error so far.
	pub fn output(&self) -> String {
		String::from_utf8_lossy(&fs::read(self.output.path()).unwrap()).into_owned()
	}

	/// Waits for a line that holds `marker`, and returns the rest of it.
	pub async fn line_after(&mut self, marker: &str) -> String {
		wait_for(marker, async || {
			let has_exited = self.child.try_wait().unwrap().is_some();
			let output = self.output();
			let line = output.split_once(marker).and_then(|(_, rest)| rest.split_once('\n'));
			assert!(line.is_some() || !has_exited, "the process ended before it said '{marker}'");
			line.map(|(line, _)| line.trim().to_owned())
		})
		.await
	}

	pub async fn exit(&mut self) -> ExitStatus {
		wait_for("a process to end", async || self.child.try_wait().unwrap()).await
	}

	pub fn signal(&mut self, signal: Signal) {
		// Once the child is reaped, its id may belong to another process.
		if self.child.try_wait().unwrap().is_none() {
			kill(Pid::from_raw(self.child.id().try_into().unwrap()), signal).unwrap();
		}
	}
}

impl Drop for Process {
	fn drop(&mut self) {
		if std::thread::panicking() {
			let output = self.output();
			let lines: Vec<&str> = output.lines().collect();
			let last = &lines[lines.len().saturating_sub(LINES_SHOWN_ON_FAILURE)..];
			eprintln!("--- process {} ---\n{}", self.child.id(), last.join("\n"));
		}
		// SIGTERM lets a script stop its own children.
		self.signal(Signal::SIGTERM);
		self.child.wait().unwrap();
	}
}
