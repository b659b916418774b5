//! `sortition completions`.

use crate::{args::Cli, output};
use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;
use serde_json::json;

pub fn run(shell: Shell, json: bool) -> Result<()> {
	// The generator panics if its writer fails, so it writes to memory.
	let mut script = Vec::new();
	clap_complete::generate(shell, &mut Cli::command(), "sortition", &mut script);
	if json {
		output::json(&json!({ "shell": shell.to_string(), "script": String::from_utf8(script)? }))
	} else {
		output::bytes(&script)
	}
}
