//! Runs what the command line asks for.

use crate::{
	chain_spec::Source,
	cli::{Cli, Subcommand},
	genesis,
	service::{self, Parts},
};
use sc_cli::{ExportChainSpecCmd, LoggerBuilder, Result, SubstrateCli};
use sc_network::{config::NetworkBackendType, Litep2pNetworkBackend, NetworkWorker};

pub fn run() -> Result<()> {
	let cli = Cli::from_args();
	match &cli.subcommand {
		None => run_node(&cli),
		Some(Subcommand::Key(command)) => command.run(&cli),
		Some(Subcommand::ExportChainSpec(command)) => export_chain_spec(&cli, command),
		Some(Subcommand::ExportState(command)) => cli.create_runner(command)?.async_run(|config| {
			let Parts { client, task_manager, .. } = Parts::new(&config)?;
			Ok((command.run(client, config.chain_spec), task_manager))
		}),
		Some(Subcommand::ExportBlocks(command)) => {
			cli.create_runner(command)?.async_run(|config| {
				let Parts { client, task_manager, .. } = Parts::new(&config)?;
				Ok((command.run(client, config.database), task_manager))
			})
		}
		Some(Subcommand::ImportBlocks(command)) => {
			cli.create_runner(command)?.async_run(|config| {
				let Parts { client, import_queue, task_manager, .. } = Parts::new(&config)?;
				Ok((command.run(client, import_queue), task_manager))
			})
		}
		Some(Subcommand::Revert(command)) => cli.create_runner(command)?.async_run(|config| {
			let Parts { client, backend, task_manager, .. } = Parts::new(&config)?;
			let revert_consensus = Box::new(service::revert_consensus);
			Ok((command.run(client, backend, Some(revert_consensus)), task_manager))
		}),
		Some(Subcommand::PurgeChain(command)) => {
			cli.create_runner(command)?.sync_run(|config| command.run(config.database))
		}
		#[cfg(feature = "runtime-benchmarks")]
		Some(Subcommand::Benchmark(crate::cli::Benchmark::Pallet(command))) => {
			cli.create_runner(&**command)?.sync_run(|config| {
				command
					.run_with_spec::<sp_runtime::traits::BlakeTwo256, ()>(Some(config.chain_spec))
			})
		}
	}
}

fn export_chain_spec(cli: &Cli, command: &ExportChainSpecCmd) -> Result<()> {
	let mut spec = cli.load_spec(&command.chain)?;
	if command.raw {
		// The SDK starts no logger for this command, and a runtime can only log why it panics.
		LoggerBuilder::new("error").init()?;
		spec.set_storage(genesis::storage(&*spec)?);
	}
	command.run(spec)
}

fn run_node(cli: &Cli) -> Result<()> {
	let shared = &cli.run.shared_params;
	let options = service::Options {
		source: Source::of(&shared.chain_id(shared.is_dev())),
		acts_for_all_members: shared.is_dev(),
		account: cli.validator_account.clone(),
	};
	cli.create_runner(&cli.run)?.run_node_until_exit(|config| async move {
		Ok(match config.network.network_backend {
			NetworkBackendType::Litep2p => {
				service::start::<Litep2pNetworkBackend>(config, options)?
			}
			NetworkBackendType::Libp2p => service::start::<NetworkWorker<_, _>>(config, options)?,
		})
	})
}
