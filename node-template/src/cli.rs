//! The node's command line.

use crate::{
	addresses,
	chain_spec::{self, Source},
	development,
};
use sc_cli::{ChainSpec, SubstrateCli};
use sortition_runtime::AccountId;

#[derive(Debug, clap::Parser)]
pub struct Cli {
	#[command(subcommand)]
	pub subcommand: Option<Subcommand>,

	#[command(flatten)]
	pub run: sc_cli::RunCmd,

	/// The staking account whose status the node logs and exports.
	///
	/// Without it the node goes by its keys, and cannot see a seat for which it has no key at all.
	#[arg(long, value_name = "ADDRESS", value_parser = addresses::parse)]
	pub validator_account: Option<AccountId>,

	#[command(flatten)]
	pub development: development::Flags,
}

#[derive(Debug, clap::Subcommand)]
pub enum Subcommand {
	/// Generate, inspect and insert keys.
	#[command(subcommand)]
	Key(sc_cli::KeySubcommand),
	/// Write a chain specification as JSON.
	ExportChainSpec(sc_cli::ExportChainSpecCmd),
	/// Write a block's state as a chain specification.
	ExportState(sc_cli::ExportStateCmd),
	/// Write blocks to a file.
	ExportBlocks(sc_cli::ExportBlocksCmd),
	/// Import blocks from a file.
	ImportBlocks(sc_cli::ImportBlocksCmd),
	/// Undo blocks that are not final.
	Revert(sc_cli::RevertCmd),
	/// Delete the chain's database.
	PurgeChain(sc_cli::PurgeChainCmd),
	/// Measure the weights of a pallet.
	#[cfg(feature = "runtime-benchmarks")]
	#[command(subcommand)]
	Benchmark(Benchmark),
}

#[cfg(feature = "runtime-benchmarks")]
#[derive(Debug, clap::Subcommand)]
pub enum Benchmark {
	/// Measure the weights of a pallet's calls and hooks.
	Pallet(Box<frame_benchmarking_cli::PalletCmd>),
}

impl SubstrateCli for Cli {
	fn impl_name() -> String {
		"Sortition node".into()
	}

	fn impl_version() -> String {
		env!("SUBSTRATE_CLI_IMPL_VERSION").into()
	}

	fn description() -> String {
		env!("CARGO_PKG_DESCRIPTION").into()
	}

	fn author() -> String {
		"the Sortition project".into()
	}

	fn support_url() -> String {
		"the Sortition project's issue tracker".into()
	}

	fn copyright_start_year() -> i32 {
		2026
	}

	fn load_spec(&self, id: &str) -> Result<Box<dyn ChainSpec>, String> {
		let spec = match Source::of(id) {
			Source::Development => self.development.chain_spec()?,
			Source::Local => chain_spec::local()?,
			Source::File => chain_spec::from_file(id)?,
		};
		addresses::adopt_prefix(&spec.properties())?;
		Ok(Box::new(spec))
	}
}
