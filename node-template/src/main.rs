//! A node for the example Sortition chain: BABE authors, GRANDPA finalises, and both follow the
//! weights of the drawn committee.

// The SDK's error types are large, and they pass only through start-up code.
#![allow(clippy::result_large_err)]

mod addresses;
mod chain_spec;
mod cli;
mod command;
mod components;
mod development;
mod genesis;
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
			match error {
				sc_cli::Error::Service(sc_service::Error::Other(cause)) => {
					eprintln!("error: {cause}")
				}
				error => eprintln!("error: {error}"),
			}
			ExitCode::FAILURE
		}
	}
}
