//! The `sortition` command: draws, compares and verifies stake-weighted committees.
//!
//! Committees and guarantees come from `sortition-algorithms`, the code that a chain runs. Floats
//! appear only in statistics, baselines and plots.

mod account;
mod args;
mod commands;
mod model;
mod node;
mod output;
mod report;
mod stakes;
mod summary;

use args::{Cli, Command};
use clap::Parser;
use std::process::ExitCode;

/// As with `diff`, a difference is told apart from a failure to compare.
const MISMATCH: u8 = 1;
const TROUBLE: u8 = 2;

fn main() -> ExitCode {
	let Cli { command, json } = Cli::parse();
	let outcome = match command {
		Command::Draw(args) => commands::draw::run(&args, json),
		Command::Analyze(args) => commands::analyze::run(&args, json),
		Command::Simulate(args) => commands::simulate::run(&args, json),
		Command::Watch(args) => commands::watch::run(&args, json),
		Command::Verify(args) => commands::verify::run(&args, json),
		Command::Completions { shell } => commands::completions::run(shell, json),
	};
	match outcome {
		Ok(()) => ExitCode::SUCCESS,
		Err(error) if error.is::<output::ClosedPipe>() => ExitCode::SUCCESS,
		Err(error) => {
			output::error(&format!("{error:#}"));
			ExitCode::from(if error.is::<commands::verify::Mismatch>() {
				MISMATCH
			} else {
				TROUBLE
			})
		}
	}
}
