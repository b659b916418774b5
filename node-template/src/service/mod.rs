//! Puts a running node together.

mod parts;

pub use parts::{GrandpaImport, Parts};

use crate::{development, rpc, status};
use futures::FutureExt;
use sc_client_api::Backend as _;
use sc_consensus_babe::{BabeParams, SlotProportion};
use sc_consensus_grandpa::{warp_proof, GrandpaParams, SharedVoterState, VotingRulesBuilder};
use sc_network::{config::FullNetworkConfiguration, NetworkBackend};
use sc_offchain::{OffchainWorkerOptions, OffchainWorkers};
use sc_service::{
	BuildNetworkParams, Configuration, Error, SpawnTasksParams, TaskManager, WarpSyncConfig,
};
use sc_transaction_pool_api::OffchainTransactionPoolFactory;
use sortition_runtime::{opaque::Block, AccountId, BlockNumber, Hash, RuntimeApi, SLOT_MILLIS};
use sp_blockchain::HeaderBackend;
use std::{sync::Arc, time::Duration};

type Executor = sc_executor::WasmExecutor<sp_io::SubstrateHostFunctions>;
pub type Client = sc_service::TFullClient<Block, RuntimeApi, Executor>;
pub type Backend = sc_service::TFullBackend<Block>;
pub type Pool = sc_transaction_pool::TransactionPoolHandle<Block, Client>;

/// The most blocks between stored justifications. Each change of committee stores one anyway.
const JUSTIFICATION_PERIOD: u32 = 512;
const GOSSIP_DURATION: Duration = Duration::from_millis(SLOT_MILLIS / 3);
/// The rest of a slot is left for the block to reach the next author.
const SLOT_SHARE_FOR_AUTHORING: f32 = 2.0 / 3.0;

/// What the command line adds to the SDK's configuration.
pub struct Options {
	/// Whether the node acts for every member, as on a development chain.
	pub alone: bool,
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
	} = Parts::new(&config)?;
	let (spawner, essential) = (task_manager.spawn_handle(), task_manager.spawn_essential_handle());
	let registry = config.prometheus_registry().cloned();
	let telemetry_handle = telemetry.as_ref().map(|telemetry| telemetry.handle());
	let offchain_pool = OffchainTransactionPoolFactory::new(pool.clone());
	let authority_set = grandpa_link.shared_authority_set().clone();
	let voter_state = SharedVoterState::empty();
	let is_authority = config.role.is_authority();
	let rpc_sources = rpc::Sources {
		client: client.clone(),
		backend: backend.clone(),
		pool: pool.clone(),
		authority_set: authority_set.clone(),
		voter_state: voter_state.clone(),
		justifications: grandpa_link.justification_stream(),
	};

	let metrics = Network::register_notification_metrics(registry.as_ref());
	let mut net_config =
		FullNetworkConfiguration::<Block, Hash, Network>::new(&config.network, registry.clone());
	let grandpa_protocol = sc_consensus_grandpa::protocol_standard_name(
		&client.info().genesis_hash,
		&config.chain_spec,
	);
	let grandpa_gossip = (!config.disable_grandpa && !options.alone).then(|| {
		let (protocol, gossip) = sc_consensus_grandpa::grandpa_peers_set_config::<Block, Network>(
			grandpa_protocol.clone(),
			metrics.clone(),
			net_config.peer_store_handle(),
		);
		net_config.add_notification_protocol(protocol);
		gossip
	});
	let warp_proofs =
		warp_proof::NetworkProvider::new(backend.clone(), authority_set.clone(), vec![]);
	let (network, system_rpc_tx, tx_handler_controller, sync, bitswap) =
		sc_service::build_network(BuildNetworkParams {
			config: &config,
			net_config,
			client: client.clone(),
			transaction_pool: pool.clone(),
			spawn_handle: spawner.clone(),
			spawn_essential_handle: essential.clone(),
			import_queue,
			block_announce_validator_builder: None,
			warp_sync_config: Some(WarpSyncConfig::WithProvider(Arc::new(warp_proofs))),
			block_relay: None,
			metrics,
			gap_sync_body_policy: None,
		})?;
	task_manager.keep_alive(bitswap);

	if options.alone {
		development::load_keys(&*config.chain_spec, &keystore)
			.map_err(|error| Error::Application(error.into()))?;
	}
	if options.alone && !config.disable_grandpa {
		let finaliser = development::Finaliser {
			client: client.clone(),
			keystore: keystore.clone(),
			authority_set: authority_set.clone(),
			import: grandpa_import,
		};
		essential.spawn_blocking("development-finaliser", None, finaliser.run());
	}

	if config.offchain_worker.enabled {
		let workers = OffchainWorkers::new(OffchainWorkerOptions {
			runtime_api_provider: client.clone(),
			keystore: Some(keystore.clone()),
			offchain_db: backend.offchain_storage(),
			transaction_pool: Some(offchain_pool.clone()),
			network_provider: Arc::new(network.clone()),
			is_validator: is_authority,
			enable_http_requests: false,
			custom_extensions: |_| Vec::new(),
		})?;
		let workers = workers.run(client.clone(), spawner.clone()).boxed();
		spawner.spawn("offchain-workers", "offchain-worker", workers);
	}

	if is_authority || options.account.is_some() {
		let reporter = status::Reporter::new(
			client.clone(),
			keystore.clone(),
			options.account,
			registry.as_ref(),
		)?;
		spawner.spawn_blocking("validator-status", None, reporter.run());
	}

	let (force_authoring, local_role) = (config.force_authoring, config.role);
	let name = config.network.node_name.clone();
	sc_service::spawn_tasks(SpawnTasksParams {
		config,
		client: client.clone(),
		backend,
		task_manager: &mut task_manager,
		keystore: keystore.clone(),
		transaction_pool: pool.clone(),
		rpc_builder: Box::new(move |executor| {
			rpc_sources.methods(executor).map_err(|error| Error::Application(error.into()))
		}),
		network: network.clone(),
		system_rpc_tx,
		tx_handler_controller,
		sync_service: sync.clone(),
		telemetry: telemetry.as_mut(),
		tracing_execute_block: None,
	})?;

	// A voter looks for its key only when a round begins, so it starts after `spawn_tasks` has
	// loaded the keys of flags such as `--alice`.
	if let Some(notification_service) = grandpa_gossip {
		let voter = sc_consensus_grandpa::run_grandpa_voter(GrandpaParams {
			config: sc_consensus_grandpa::Config {
				gossip_duration: GOSSIP_DURATION,
				justification_generation_period: JUSTIFICATION_PERIOD,
				observer_enabled: false,
				local_role,
				name: Some(name),
				keystore: is_authority.then(|| keystore.clone()),
				telemetry: telemetry_handle.clone(),
				protocol_name: grandpa_protocol,
			},
			link: grandpa_link,
			network,
			sync: sync.clone(),
			notification_service,
			voting_rule: VotingRulesBuilder::default().build(),
			prometheus_registry: registry.clone(),
			shared_voter_state: voter_state,
			telemetry: telemetry_handle.clone(),
			offchain_tx_pool_factory: offchain_pool,
		})?;
		essential.spawn_blocking("grandpa-voter", None, voter);
	}

	if is_authority {
		let proposer = sc_basic_authorship::ProposerFactory::new(
			spawner,
			client.clone(),
			pool,
			registry.as_ref(),
			telemetry_handle.clone(),
		);
		let author = sc_consensus_babe::start_babe(BabeParams {
			keystore,
			client,
			select_chain: babe.select_chain,
			env: proposer,
			block_import: babe.import,
			sync_oracle: sync.clone(),
			justification_sync_link: sync,
			create_inherent_data_providers: babe.inherents,
			force_authoring,
			// Recovery from stalled finality takes blocks, so authors must not slow down then.
			backoff_authoring_blocks: None::<()>,
			babe_link: babe.link,
			block_proposal_slot_portion: SlotProportion::new(SLOT_SHARE_FOR_AUTHORING),
			max_block_proposal_slot_portion: None,
			telemetry: telemetry_handle,
		})?;
		essential.spawn_blocking("babe-author", "block-authoring", author);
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
