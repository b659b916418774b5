//! One module for each subcommand.

pub mod analyze;
pub mod completions;
pub mod draw;
pub mod simulate;
pub mod verify;
pub mod watch;
