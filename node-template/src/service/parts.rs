//! The database, the client and the import pipeline: all that works without a network.

use crate::{
	chain_spec::Source,
	components::{Backend, Client, GrandpaImport, Pool, SelectChain},
	genesis,
};
use sc_consensus::{DefaultImportQueue, LongestChain};
use sc_consensus_babe::{BabeBlockImport, BabeLink, BabeWorkerHandle, ImportQueueParams};
use sc_consensus_grandpa::{GrandpaPruningFilter, LinkHalf};
use sc_service::{BuildGenesisBlock, Configuration, Error, GenesisBlockBuilder, TaskManager};
use sc_telemetry::{Telemetry, TelemetryWorker};
use sc_transaction_pool_api::OffchainTransactionPoolFactory;
use sortition_runtime::{opaque::Block, RuntimeApi};
use sp_consensus_babe::{
	inherents::{BabeCreateInherentDataProviders, InherentDataProvider as SlotProvider},
	SlotDuration,
};
use sp_keystore::KeystorePtr;
use sp_runtime::{traits::Block as _, Storage};
use std::sync::Arc;

/// The most blocks between stored justifications. Each change of committee stores one anyway.
pub const JUSTIFICATION_PERIOD: u32 = 512;
const TELEMETRY_BUFFER: usize = 16;

type Inherents = BabeCreateInherentDataProviders<Block>;
pub type GrandpaLink = LinkHalf<Block, Client, SelectChain>;

pub struct Parts {
	pub client: Arc<Client>,
	pub backend: Arc<Backend>,
	pub keystore: KeystorePtr,
	pub pool: Arc<Pool>,
	pub import_queue: DefaultImportQueue<Block>,
	pub babe: Babe,
	pub grandpa_import: GrandpaImport,
	pub grandpa_link: GrandpaLink,
	pub telemetry: Option<Telemetry>,
	pub task_manager: TaskManager,
}

/// What a BABE author shares with the import pipeline.
pub struct Babe {
	pub import: BabeBlockImport<Block, Client, GrandpaImport, Inherents, SelectChain>,
	pub link: BabeLink<Block>,
	pub inherents: Inherents,
	pub select_chain: SelectChain,
	pub worker: BabeWorkerHandle<Block>,
}

impl Parts {
	/// For a subcommand, which cannot be given a development chain's flags, and takes the database
	/// as it finds it.
	pub fn new(config: &Configuration) -> Result<Self, Error> {
		Self::open(config, None)
	}

	/// For running the chain from `source`, whose database this must be.
	pub fn to_run(config: &Configuration, source: Source) -> Result<Self, Error> {
		Self::open(config, Some(source))
	}

	fn open(config: &Configuration, to_run: Option<Source>) -> Result<Self, Error> {
		let telemetry = connect_telemetry(config)?;
		let telemetry_handle = telemetry.as_ref().map(|(_, telemetry)| telemetry.handle());
		let storage = genesis::storage(&*config.chain_spec)?;
		let executor = sc_service::new_wasm_executor(&config.executor);
		let mut database = config.db_config();
		// Warp proofs need the justification of every change of committee.
		database.pruning_filters = vec![Arc::new(GrandpaPruningFilter)];
		let backend = sc_service::new_db_backend::<Block>(database)?;

		let builder = |storage: Storage, commit: bool| {
			GenesisBlockBuilder::new_with_storage(
				storage,
				commit,
				backend.clone(),
				executor.clone(),
			)
		};
		if let Some(source) = to_run {
			let specified = || Ok(builder(storage.clone(), false)?.build_genesis_block()?.0.hash());
			genesis::check_database(&backend, config, source, specified)?;
		}
		let (client, backend, keystore, mut task_manager) =
			sc_service::new_full_parts_with_genesis_builder::<Block, RuntimeApi, _, _>(
				config,
				telemetry_handle.clone(),
				executor.clone(),
				backend.clone(),
				builder(storage, !config.no_genesis())?,
				false,
			)?;
		let client: Arc<Client> = Arc::new(client);
		let telemetry = telemetry.map(|(worker, telemetry)| {
			task_manager.spawn_handle().spawn("telemetry", None, worker.run());
			telemetry
		});

		let pool = sc_transaction_pool::Builder::new(
			task_manager.spawn_essential_handle(),
			client.clone(),
			config.role.is_authority().into(),
		);
		let pool = pool.with_options(config.transaction_pool.clone());
		let pool = Arc::new(pool.with_prometheus(config.prometheus_registry()).build());

		let select_chain = LongestChain::new(backend.clone());
		let (grandpa_import, grandpa_link) = sc_consensus_grandpa::block_import(
			client.clone(),
			JUSTIFICATION_PERIOD,
			&client,
			select_chain.clone(),
			telemetry_handle.clone(),
		)?;

		let babe_config = sc_consensus_babe::configuration(&*client)?;
		let slot_duration = babe_config.slot_duration();
		let inherents = inherents(slot_duration);
		let (import, link) = sc_consensus_babe::block_import(
			babe_config,
			grandpa_import.clone(),
			client.clone(),
			inherents.clone(),
			select_chain.clone(),
			OffchainTransactionPoolFactory::new(pool.clone()),
		)?;
		let (import_queue, worker): (_, BabeWorkerHandle<Block>) =
			sc_consensus_babe::import_queue(ImportQueueParams {
				link: link.clone(),
				block_import: import.clone(),
				justification_import: Some(Box::new(grandpa_import.clone())),
				client: client.clone(),
				slot_duration,
				spawner: &task_manager.spawn_essential_handle(),
				registry: config.prometheus_registry(),
				telemetry: telemetry_handle,
			})?;
		// Dropping the handle would end an essential task, and the node with it.
		task_manager.keep_alive(worker.clone());

		Ok(Self {
			client,
			backend,
			keystore: keystore.keystore(),
			pool,
			import_queue,
			babe: Babe { import, link, inherents, select_chain, worker },
			grandpa_import,
			grandpa_link,
			telemetry,
			task_manager,
		})
	}
}

fn connect_telemetry(
	config: &Configuration,
) -> Result<Option<(TelemetryWorker, Telemetry)>, Error> {
	let Some(endpoints) = config.telemetry_endpoints.clone().filter(|list| !list.is_empty()) else {
		return Ok(None);
	};
	let worker = TelemetryWorker::new(TELEMETRY_BUFFER)?;
	let telemetry = worker.handle().new_telemetry(endpoints);
	Ok(Some((worker, telemetry)))
}

fn inherents(slot_duration: SlotDuration) -> Inherents {
	Arc::new(move |_parent, ()| async move {
		let now = sp_timestamp::InherentDataProvider::from_system_time();
		Ok((SlotProvider::from_timestamp_and_slot_duration(*now, slot_duration), now))
	})
}
