//! Puts a running node together.

mod parts;
mod tasks;
mod voting_rule;

pub use parts::Parts;

use crate::{
	chain_spec::Source,
	components::{Backend, Client},
	development,
	rounds::{RoundSource, SignedRound},
	rpc,
};
use sc_consensus_grandpa::{warp_proof, SharedVoterState};
use sc_network::{config::FullNetworkConfiguration, NetworkBackend};
use sc_service::{
	BuildNetworkParams, Configuration, Error, SpawnTasksParams, TaskManager, WarpSyncConfig,
};
use sortition_runtime::{opaque::Block, AccountId, BlockNumber, Hash};
use sp_blockchain::HeaderBackend;
use std::sync::Arc;
use tasks::{Gossip, Tasks};

/// What the command line adds to the SDK's configuration.
pub struct Options {
	/// Where the chain's specification comes from.
	pub source: Source,
	/// True on a development chain, where one node holds every key.
	pub acts_for_all_members: bool,
	/// The account whose status is reported.
	pub account: Option<AccountId>,
}

pub fn start<Network: NetworkBackend<Block, Hash>>(
	config: Configuration,
	options: Options,
) -> Result<TaskManager, Error> {
	let Parts {
		client,
		backend,
		keystore,
		pool,
		import_queue,
		babe,
		grandpa_import,
		grandpa_link,
		mut telemetry,
		mut task_manager,
	} = Parts::to_run(&config, options.source)?;
	let registry = config.prometheus_registry().cloned();
	let authority_set = grandpa_link.shared_authority_set().clone();
	let voter_state = SharedVoterState::empty();
	let last_round = SignedRound::default();
	let rpc_sources = rpc::Sources {
		client: client.clone(),
		backend: backend.clone(),
		pool: pool.clone(),
		keystore: keystore.clone(),
		chain_spec: config.chain_spec.cloned_box(),
		babe_worker: babe.worker.clone(),
		rounds: RoundSource {
			authority_set: authority_set.clone(),
			voter: voter_state.clone(),
			finaliser: last_round.clone(),
		},
		justifications: grandpa_link.justification_stream(),
	};

	let metrics = Network::register_notification_metrics(registry.as_ref());
	let mut net_config =
		FullNetworkConfiguration::<Block, Hash, Network>::new(&config.network, registry.clone());
	let gossip = (!config.disable_grandpa && !options.acts_for_all_members).then(|| {
		let genesis = client.info().genesis_hash;
		let protocol = sc_consensus_grandpa::protocol_standard_name(&genesis, &config.chain_spec);
		let (peers, service) = sc_consensus_grandpa::grandpa_peers_set_config::<Block, Network>(
			protocol.clone(),
			metrics.clone(),
			net_config.peer_store_handle(),
		);
		net_config.add_notification_protocol(peers);
		Gossip { protocol, service }
	});
	let warp_proofs =
		warp_proof::NetworkProvider::new(backend.clone(), authority_set.clone(), vec![]);
	let (network, system_rpc_tx, tx_handler_controller, sync, bitswap) =
		sc_service::build_network(BuildNetworkParams {
			config: &config,
			net_config,
			client: client.clone(),
			transaction_pool: pool.clone(),
			spawn_handle: task_manager.spawn_handle(),
			spawn_essential_handle: task_manager.spawn_essential_handle(),
			import_queue,
			block_announce_validator_builder: None,
			warp_sync_config: Some(WarpSyncConfig::WithProvider(Arc::new(warp_proofs))),
			block_relay: None,
			metrics,
			gap_sync_body_policy: None,
		})?;
	task_manager.keep_alive(bitswap);

	let tasks = Tasks {
		client: client.clone(),
		keystore: keystore.clone(),
		pool: pool.clone(),
		network: network.clone(),
		sync: sync.clone(),
		role: config.role,
		registry,
		telemetry: telemetry.as_ref().map(|telemetry| telemetry.handle()),
		spawner: task_manager.spawn_handle(),
		essential: task_manager.spawn_essential_handle(),
	};
	tasks.spawn_health(authority_set.clone())?;
	if options.acts_for_all_members {
		development::load_keys(&*config.chain_spec, &keystore)
			.map_err(|error| Error::Application(error.into()))?;
		if !config.disable_grandpa {
			let (client, keystore, import) = (client.clone(), keystore.clone(), grandpa_import);
			let finaliser =
				development::Finaliser { client, keystore, authority_set, import, last_round };
			tasks.essential.spawn_blocking("development-finaliser", None, finaliser.run());
		}
	}
	if config.offchain_worker.enabled {
		tasks.spawn_offchain_workers(&backend)?;
	}
	if config.role.is_authority() || options.account.is_some() {
		tasks.spawn_status(options.account)?;
	}

	let (name, force_authoring) = (config.network.node_name.clone(), config.force_authoring);
	sc_service::spawn_tasks(SpawnTasksParams {
		config,
		client,
		backend,
		task_manager: &mut task_manager,
		keystore,
		transaction_pool: pool,
		rpc_builder: Box::new(move |executor| {
			rpc_sources.methods(executor).map_err(Error::Application)
		}),
		network,
		system_rpc_tx,
		tx_handler_controller,
		sync_service: sync,
		telemetry: telemetry.as_mut(),
		tracing_execute_block: None,
	})?;

	// A voter looks for its key only when a round begins, so it starts after `spawn_tasks` has
	// loaded the keys of flags such as `--alice`.
	if let Some(gossip) = gossip {
		tasks.spawn_voter(name, grandpa_link, gossip, voter_state)?;
	}
	if tasks.role.is_authority() {
		tasks.spawn_author(babe, force_authoring)?;
	}
	Ok(task_manager)
}

/// Takes the last `blocks` out of what BABE and GRANDPA remember.
pub fn revert_consensus(
	client: Arc<Client>,
	backend: Arc<Backend>,
	blocks: BlockNumber,
) -> sc_cli::Result<()> {
	sc_consensus_babe::revert(client.clone(), backend, blocks)?;
	Ok(sc_consensus_grandpa::revert(client, blocks)?)
}
