//! Warns of faults of the whole chain, in the log and in gauges, and says what mends them.

mod finality;

use crate::components::{AuthoritySet, Client};
use finality::{FinalityWatch, Observation};
use futures::StreamExt;
use pallet_sortition::EpochIndex;
use sc_client_api::BlockchainEvents;
use sortition_consensus::runtime_api::FinalityApi;
use sortition_runtime::{opaque::Block, AccountId, BlockNumber, Hash};
use sortition_runtime_api::SortitionApi;
use sp_api::{ApiError, ApiExt, ProvideRuntimeApi};
use sp_blockchain::HeaderBackend;
use sp_consensus_babe::{AllowedSlots, BabeApi};
use std::sync::Arc;
use substrate_prometheus_endpoint::{register, GaugeVec, Opts, PrometheusError, Registry, U64};

const LOG: &str = "sortition";

/// The genesis committee sits for two epochs, and any other for one unless a draw is late.
const EPOCHS_UNTIL_OVERDUE: EpochIndex = 2;

pub struct Monitor {
	client: Arc<Client>,
	authority_set: AuthoritySet,
	faults: Option<GaugeVec<U64>>,
	finality: FinalityWatch,
	/// BABE's index of the epoch that was checked last.
	checked_epoch: Option<u64>,
}

impl Monitor {
	pub fn new(
		client: Arc<Client>,
		authority_set: AuthoritySet,
		registry: Option<&Registry>,
	) -> Result<Self, PrometheusError> {
		let faults = Opts::new("sortition_chain_fault", "1 while the chain has this fault, else 0");
		let faults = GaugeVec::new(faults, &["fault"])?;
		let faults = registry.map(|registry| register(faults, registry)).transpose()?;
		Ok(Self {
			client,
			authority_set,
			faults,
			finality: FinalityWatch::default(),
			checked_epoch: None,
		})
	}

	/// A syncing node announces no imports, so its lag is not taken for a stall.
	pub async fn run(mut self) {
		let mut imports = self.client.import_notification_stream();
		let mut was_failing = false;
		while let Some(block) = imports.next().await {
			if !block.is_new_best {
				continue;
			}
			let outcome = self.check_finality(block.hash).and(self.check_epoch(block.hash));
			if let (Err(error), false) = (&outcome, was_failing) {
				log::warn!(target: LOG, "The chain's health at {} is unknown: {error}", block.hash);
			}
			was_failing = outcome.is_err();
		}
	}

	fn check_finality(&mut self, at: Hash) -> Result<(), ApiError> {
		let api = self.client.runtime_api();
		if api.api_version::<dyn FinalityApi<Block, BlockNumber>>(at)?.is_none() {
			return Ok(());
		}
		let (finalized, set_id) =
			(self.client.info().finalized_number, self.authority_set.set_id());
		let chain = api.finality(at, finalized)?;
		for advice in self.finality.observe(Observation { finalized, set_id, chain }) {
			log::warn!(target: LOG, "{advice}");
		}
		self.set_gauge("finality_stalled", self.finality.is_stalled());
		self.set_gauge("set_id_misaligned", self.finality.is_misaligned());
		Ok(())
	}

	fn check_epoch(&mut self, at: Hash) -> Result<(), ApiError> {
		let api = self.client.runtime_api();
		let babe = api.current_epoch(at)?;
		if self.checked_epoch.replace(babe.epoch_index) == Some(babe.epoch_index) {
			return Ok(());
		}
		let has_secondary_slots = babe.config.allowed_slots != AllowedSlots::PrimarySlots;
		self.set_gauge("secondary_slots", has_secondary_slots);
		if has_secondary_slots {
			log::warn!(
				target: LOG,
				"BABE's secondary slots are on. They go to all members equally, so blocks and pay do \
				 not follow the vote. As root, call babe.plan_config_change with PrimarySlots.",
			);
		}

		if api.api_version::<dyn SortitionApi<Block, AccountId, BlockNumber>>(at)?.is_none() {
			return Ok(());
		}
		let committee = api.committee(at, None)?;
		let age = committee.map_or(0, |sitting| sitting.epoch.saturating_sub(sitting.first_epoch));
		self.set_gauge("committee_overdue", age >= EPOCHS_UNTIL_OVERDUE);
		if age >= EPOCHS_UNTIL_OVERDUE {
			log::warn!(
				target: LOG,
				"The committee is overdue: it was seated {age} epochs ago. The event \
				 sortition.CommitteeKept says why. If candidates or stake are short, more must join, \
				 or governance must ask for less.",
			);
		}
		Ok(())
	}

	fn set_gauge(&self, fault: &str, is_present: bool) {
		if let Some(faults) = &self.faults {
			faults.with_label_values(&[fault]).set(is_present.into());
		}
	}
}
