//! The `sortition` command, run as a user runs it.

mod advice;
mod analyze;
mod draw;
mod mock_node;
mod node;
mod remedies;
mod report;
mod simulate;

use serde_json::Value;
use std::{
	io::Write,
	process::{Child, Command, Stdio},
};

struct Run {
	status: i32,
	stdout: String,
	stderr: String,
}

/// Starts the command with arguments that hold no spaces.
fn start(args: &str) -> Child {
	let mut command = Command::new(env!("CARGO_BIN_EXE_sortition"));
	command.args(args.split(' ')).stdin(Stdio::piped());
	command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn finish(child: Child) -> Run {
	let output = child.wait_with_output().unwrap();
	let text = |bytes| String::from_utf8(bytes).unwrap();
	let status = output.status.code().unwrap();
	Run { status, stdout: text(output.stdout), stderr: text(output.stderr) }
}

fn run(args: &str) -> Run {
	finish(start(args))
}

fn run_on(input: &str, args: &str) -> Run {
	let mut child = start(args);
	child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
	finish(child)
}

impl Run {
	#[track_caller]
	fn text(&self) -> &str {
		assert_eq!(self.status, 0, "{}", self.stderr);
		&self.stdout
	}

	#[track_caller]
	fn json_lines(&self) -> Vec<Value> {
		self.text().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
	}

	#[track_caller]
	fn json(&self) -> Value {
		serde_json::from_str(self.text()).unwrap()
	}

	#[track_caller]
	fn assert_says(&self, text: &str) {
		assert!(self.text().replace('\n', " ").contains(text), "{}", self.stdout);
	}

	#[track_caller]
	fn assert_refused(&self, cause: &str) {
		assert_eq!((self.status, self.stdout.as_str()), (2, ""), "{}", self.stderr);
		assert!(self.stderr.contains(cause), "{}", self.stderr);
	}
}

#[test]
fn every_command_has_help_with_an_example() {
	for command in ["draw", "analyze", "simulate", "watch", "verify", "completions"] {
		let help = run(&format!("{command} --help"));
		help.assert_says("Example");
		help.assert_says("--json");
	}
}

#[test]
fn completions_know_the_flags() {
	for shell in ["bash", "zsh", "fish"] {
		run(&format!("completions {shell}")).assert_says("decimal-mark");
	}
	assert_eq!(run("completions zsh --json").json()["script"], run("completions zsh").text());
}

#[test]
fn a_closed_pipe_is_a_quiet_success() {
	let mut child = start("draw --zipf 100,1 -m 20 --count 1000000 --json");
	drop(child.stdout.take());
	let run = finish(child);
	assert_eq!((run.status, run.stderr.as_str()), (0, ""));
}
