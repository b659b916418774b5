//! The tasks that keep running beside the network: authoring, voting, workers and status.

use super::{
	parts::{Babe, GrandpaLink, JUSTIFICATION_PERIOD},
	voting_rule,
};
use crate::{
	components::{AuthoritySet, Backend, Client, Pool},
	health, status,
};
use futures::FutureExt;
use sc_client_api::Backend as _;
use sc_consensus_babe::{BabeParams, SlotProportion};
use sc_consensus_grandpa::{GrandpaParams, SharedVoterState};
use sc_network::{service::traits::NetworkService, NotificationService, ProtocolName};
use sc_network_sync::SyncingService;
use sc_offchain::{OffchainWorkerOptions, OffchainWorkers};
use sc_service::{Error, Role, SpawnEssentialTaskHandle, SpawnTaskHandle};
use sc_telemetry::TelemetryHandle;
use sc_transaction_pool_api::OffchainTransactionPoolFactory;
use sortition_runtime::{opaque::Block, AccountId, SLOT_MILLIS};
use sp_keystore::KeystorePtr;
use std::{sync::Arc, time::Duration};
use substrate_prometheus_endpoint::Registry;

const GOSSIP_DURATION: Duration = Duration::from_millis(SLOT_MILLIS / 3);
/// The rest of a slot is left for the block to reach the next author.
const SLOT_SHARE_FOR_AUTHORING: f32 = 2.0 / 3.0;

/// What the tasks share.
pub struct Tasks {
	pub client: Arc<Client>,
	pub keystore: KeystorePtr,
	pub pool: Arc<Pool>,
	pub network: Arc<dyn NetworkService>,
	pub sync: Arc<SyncingService<Block>>,
	pub role: Role,
	pub registry: Option<Registry>,
	pub telemetry: Option<TelemetryHandle>,
	pub spawner: SpawnTaskHandle,
	/// The node stops when one of these ends.
	pub essential: SpawnEssentialTaskHandle,
}

/// GRANDPA's place on the network.
pub struct Gossip {
	pub protocol: ProtocolName,
	pub service: Box<dyn NotificationService>,
}

impl Tasks {
	pub fn spawn_offchain_workers(&self, backend: &Backend) -> Result<(), Error> {
		let workers = OffchainWorkers::new(OffchainWorkerOptions {
			runtime_api_provider: self.client.clone(),
			keystore: Some(self.keystore.clone()),
			offchain_db: backend.offchain_storage(),
			transaction_pool: Some(OffchainTransactionPoolFactory::new(self.pool.clone())),
			network_provider: Arc::new(self.network.clone()),
			is_validator: self.role.is_authority(),
			enable_http_requests: false,
			custom_extensions: |_| Vec::new(),
		})?;
		let workers = workers.run(self.client.clone(), self.spawner.clone()).boxed();
		self.spawner.spawn("offchain-workers", "offchain-worker", workers);
		Ok(())
	}

	pub fn spawn_status(&self, account: Option<AccountId>) -> Result<(), Error> {
		let (client, keystore) = (self.client.clone(), self.keystore.clone());
		let reporter = status::Reporter::new(client, keystore, account, self.registry.as_ref())?;
		self.spawner.spawn_blocking("validator-status", None, reporter.run());
		Ok(())
	}

	pub fn spawn_health(&self, authority_set: AuthoritySet) -> Result<(), Error> {
		let monitor =
			health::Monitor::new(self.client.clone(), authority_set, self.registry.as_ref())?;
		self.spawner.spawn_blocking("chain-health", None, monitor.run());
		Ok(())
	}

	pub fn spawn_voter(
		&self,
		name: String,
		link: GrandpaLink,
		gossip: Gossip,
		state: SharedVoterState,
	) -> Result<(), Error> {
		let voter = sc_consensus_grandpa::run_grandpa_voter(GrandpaParams {
			config: sc_consensus_grandpa::Config {
				gossip_duration: GOSSIP_DURATION,
				justification_generation_period: JUSTIFICATION_PERIOD,
				observer_enabled: false,
				local_role: self.role,
				name: Some(name),
				keystore: self.role.is_authority().then(|| self.keystore.clone()),
				telemetry: self.telemetry.clone(),
				protocol_name: gossip.protocol,
			},
			link,
			network: self.network.clone(),
			sync: self.sync.clone(),
			notification_service: gossip.service,
			voting_rule: voting_rule::near_the_best_block(),
			prometheus_registry: self.registry.clone(),
			shared_voter_state: state,
			telemetry: self.telemetry.clone(),
			offchain_tx_pool_factory: OffchainTransactionPoolFactory::new(self.pool.clone()),
		})?;
		self.essential.spawn_blocking("grandpa-voter", None, voter);
		Ok(())
	}

	pub fn spawn_author(&self, babe: Babe, force_authoring: bool) -> Result<(), Error> {
		let proposer = sc_basic_authorship::ProposerFactory::new(
			self.spawner.clone(),
			self.client.clone(),
			self.pool.clone(),
			self.registry.as_ref(),
			self.telemetry.clone(),
		);
		let author = sc_consensus_babe::start_babe(BabeParams {
			keystore: self.keystore.clone(),
			client: self.client.clone(),
			select_chain: babe.select_chain,
			env: proposer,
			block_import: babe.import,
			sync_oracle: self.sync.clone(),
			justification_sync_link: self.sync.clone(),
			create_inherent_data_providers: babe.inherents,
			force_authoring,
			// Recovery from stalled finality takes blocks, so authors must not slow down then.
			backoff_authoring_blocks: None::<()>,
			babe_link: babe.link,
			block_proposal_slot_portion: SlotProportion::new(SLOT_SHARE_FOR_AUTHORING),
			max_block_proposal_slot_portion: None,
			telemetry: self.telemetry.clone(),
		})?;
		self.essential.spawn_blocking("babe-author", "block-authoring", author);
		Ok(())
	}
}
