//! Writing to standard output and standard error.

pub mod format;
mod members;
mod progress;
mod table;

pub use members::{members_table, NamedSeat};
pub use progress::Progress;
pub use table::Table;

use anyhow::{Context, Result};
use serde::Serialize;
use sortition_stake_file::{printable, steers_terminal};
use std::{
	fmt,
	io::{self, IsTerminal, Write},
};

/// The reader of standard output has gone, which is no failure.
#[derive(Debug, thiserror::Error)]
#[error("standard output is closed")]
pub struct ClosedPipe;

pub fn bytes(bytes: &[u8]) -> Result<()> {
	match io::stdout().lock().write_all(bytes) {
		Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(ClosedPipe.into()),
		written => written.context("cannot write to standard output"),
	}
}

/// Prints text that is already safe for a terminal.
pub fn line(text: impl fmt::Display) -> Result<()> {
	bytes(format!("{text}\n").as_bytes())
}

/// Prints a sentence that may hold anyone's text, wrapped to a narrow terminal.
pub fn paragraph(text: &str) -> Result<()> {
	const WIDTH: usize = 100;
	let mut current = String::new();
	for word in printable(text).split(' ') {
		if !current.is_empty() && current.chars().count() + word.chars().count() >= WIDTH {
			line(std::mem::take(&mut current))?;
		}
		current.extend([if current.is_empty() { "" } else { " " }, word]);
	}
	line(current)
}

/// Prints one document, with escapes for the controls that JSON itself would allow in a string.
pub fn json(value: &impl Serialize) -> Result<()> {
	let mut escaped = String::new();
	for c in serde_json::to_string(value)?.chars() {
		if steers_terminal(c) {
			escaped += &format!("\\u{:04x}", u32::from(c));
		} else {
			escaped.push(c);
		}
	}
	line(escaped)
}

pub fn note(message: &str) {
	diagnose("note", "36", message);
}

pub fn warn(message: &str) {
	diagnose("warning", "33", message);
}

pub fn error(message: &str) {
	diagnose("error", "31", message);
}

fn diagnose(label: &str, colour: &str, message: &str) {
	let is_declined = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
		|| std::env::var_os("TERM").is_some_and(|term| term == "dumb");
	let label = if io::stderr().is_terminal() && !is_declined {
		format!("\x1b[1;{colour}m{label}\x1b[0m")
	} else {
		label.into()
	};
	// With standard error closed, there is nobody to tell.
	let _ = writeln!(io::stderr(), "{label}: {}", printable(message));
}
