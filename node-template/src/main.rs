//! A node for the example Sortition chain: BABE authors, GRANDPA finalises, and both follow the
//! weights of the drawn committee.

// The SDK's error types are large, and they pass only through start-up code.
#![allow(clippy::result_large_err)]

mod chain_spec;
mod cli;
mod command;
mod components;
mod development;
mod health;
mod rounds;
mod rpc;
mod service;
mod status;

use std::process::ExitCode;

fn main() -> ExitCode {
	match command::run() {
		Ok(()) => ExitCode::SUCCESS,
		Err(error) => {
			eprintln!("error: {error}");
			ExitCode::FAILURE
		}
	}
}
