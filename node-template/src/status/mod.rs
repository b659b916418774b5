//! Tells the operator, once in each epoch, whether this node sits and can do its work.

mod metrics;
mod standing;

use crate::components::Client;
use codec::DecodeAll;
use futures::StreamExt;
use metrics::Metrics;
use pallet_sortition::{EpochIndex, Member, Wait, Waits, TOTAL_WEIGHT};
use sc_client_api::{BlockchainEvents, StorageKey, StorageProvider};
use sortition_runtime::{AccountId, Hash, Runtime, SessionKeys};
use sortition_runtime_api::SortitionApi;
use sp_api::ProvideRuntimeApi;
use sp_consensus_babe::BabeApi;
use sp_consensus_grandpa::GrandpaApi;
use sp_io::hashing::twox_128;
use sp_keystore::KeystorePtr;
use sp_runtime::RuntimeAppPublic;
use standing::{Seat, Standing, Status};
use std::{collections::HashSet, error::Error, sync::Arc};
use substrate_prometheus_endpoint::{PrometheusError, Registry};

const LOG: &str = "sortition";

type Result<T, E = Box<dyn Error>> = std::result::Result<T, E>;

pub struct Reporter {
	client: Arc<Client>,
	keystore: KeystorePtr,
	account: Option<AccountId>,
	metrics: Option<Metrics>,
	reported: Option<EpochIndex>,
	/// Whether the last report failed, so that a lasting fault is logged once.
	is_failing: bool,
}

impl Reporter {
	pub fn new(
		client: Arc<Client>,
		keystore: KeystorePtr,
		account: Option<AccountId>,
		registry: Option<&Registry>,
	) -> Result<Self, PrometheusError> {
		let metrics = registry.map(Metrics::register).transpose()?;
		Ok(Self { client, keystore, account, metrics, reported: None, is_failing: false })
	}

	/// A syncing node announces no imports, so past epochs go unreported.
	pub async fn run(mut self) {
		let mut imports = self.client.import_notification_stream();
		while let Some(block) = imports.next().await {
			if !block.is_new_best {
				continue;
			}
			let outcome = self.report(block.hash);
			let was_failing = std::mem::replace(&mut self.is_failing, outcome.is_err());
			if let (Err(error), false) = (outcome, was_failing) {
				log::warn!(
					target: LOG,
					"No validator status from block {}, so the gauges stand still: {error}. After a \
					 runtime upgrade, update the node.",
					block.hash,
				);
			}
		}
	}

	fn report(&mut self, at: Hash) -> Result<()> {
		let Ok(committee) = self.client.runtime_api().committee(at, None)? else { return Ok(()) };
		let (epoch, members) = (committee.epoch, committee.members);
		if self.reported >= Some(epoch) {
			return Ok(());
		}
		let standing = Standing::new(
			self.seats_now(at, &members)?,
			self.seats_next(at)?,
			self.account.as_ref(),
		);
		let accounts: HashSet<&AccountId> = standing.now.iter().map(|seat| &seat.account).collect();
		let own = members.iter().filter(|member| accounts.contains(&member.account));
		let vote = own.map(|member| member.weight).sum::<u64>() as f64 / TOTAL_WEIGHT as f64;
		if let Some(metrics) = &self.metrics {
			metrics.set(epoch, &standing, vote);
		}

		let detail = match standing.status() {
			Status::Seated | Status::SeatedWithMissingKey => {
				format!("it holds {:.2}% of the vote", vote * 100.0)
			}
			Status::SeatedNext => "keep it running".into(),
			Status::NotDrawn => self.prospects(at, epoch)?,
		};
		let status = standing.status().label();
		log::info!(target: LOG, "Validator status in epoch {epoch}: {status} ({detail})");
		for (term, seats) in [("this", &standing.now), ("the next", &standing.next)] {
			for (seat, keys) in seats.iter().filter_map(|seat| Some((seat, seat.missing_keys()?))) {
				log::warn!(
					target: LOG,
					"{} sits in {term} epoch, but this node lacks its {keys}. Restore the keystore, \
					 or register new keys with session.set_keys.",
					seat.account,
				);
			}
		}
		self.reported = Some(epoch);
		Ok(())
	}

	/// The authority lists are in the members' order.
	fn seats_now(&self, at: Hash, members: &[Member<AccountId>]) -> Result<Vec<Seat>> {
		let api = self.client.runtime_api();
		let (babe, grandpa) = (api.current_epoch(at)?.authorities, api.grandpa_authorities(at)?);
		let is_change_pending = self.stored(at, "Grandpa", "PendingChange")?.is_some();
		let weights = members.iter().map(|member| member.weight);
		let voters = voters_of(weights, &grandpa, is_change_pending);

		let seats = members.iter().zip(&babe).enumerate().map(|(position, (member, (key, _)))| {
			let has_babe_key = self.holds(key);
			let grandpa_key = voters.and_then(|voters| voters.get(position));
			let has_grandpa_key = grandpa_key.map_or(has_babe_key, |(key, _)| self.holds(key));
			Seat { account: member.account.clone(), has_babe_key, has_grandpa_key }
		});
		Ok(seats.collect())
	}

	/// No runtime API gives the next GRANDPA keys, so they come from `pallet-session`'s storage.
	fn seats_next(&self, at: Hash) -> Result<Vec<Seat>> {
		let queued = self.stored(at, "Session", "QueuedKeys")?.ok_or("no keys are queued")?;
		let queued = Vec::<(AccountId, SessionKeys)>::decode_all(&mut queued.as_slice())?;
		let seats = queued.into_iter().map(|(account, keys)| Seat {
			account,
			has_babe_key: self.holds(&keys.babe),
			has_grandpa_key: self.holds(&keys.grandpa),
		});
		Ok(seats.collect())
	}

	/// Whether a node without a seat can hope for one.
	fn prospects(&self, at: Hash, epoch: EpochIndex) -> Result<String> {
		let Some(account) = self.account.clone() else {
			return Ok("going by its keys; pass --validator-account to be sure".into());
		};
		let wait =
			self.client.storage(at, &StorageKey(Waits::<Runtime>::hashed_key_for(&account)))?;
		let wait = wait.map(|wait| Wait::decode_all(&mut wait.0.as_slice())).transpose()?;
		let when = match wait.filter(|wait| epoch < wait.until) {
			Some(wait) => format!(" from epoch {}", wait.until),
			None => String::new(),
		};
		let view = self.client.runtime_api().candidate(at, account)?;
		let status = view.map(|view| (view.ledger.status, view.below_minimum));
		Ok(match status {
			None | Some((pallet_sortition::Status::Left, _)) => {
				format!("no stake; call sortition.join{when}")
			}
			Some((pallet_sortition::Status::Paused(reason), _)) => {
				format!("paused as {}; call sortition.resume{when}", reason.name())
			}
			Some((_, true)) => "under the minimum stake; call sortition.add_stake".into(),
			Some((_, false)) => "it stands in every draw".into(),
		})
	}

	fn stored(&self, at: Hash, pallet: &str, item: &str) -> Result<Option<Vec<u8>>> {
		let key = StorageKey([pallet, item].map(|name| twox_128(name.as_bytes())).concat());
		Ok(self.client.storage(at, &key)?.map(|value| value.0))
	}

	fn holds<Key: RuntimeAppPublic>(&self, key: &Key) -> bool {
		self.keystore.has_keys(&[(key.to_raw_vec(), Key::ID)])
	}
}

/// GRANDPA's list, unless it is that of another committee than the one with these `weights`. It is
/// while a forced change is pending, and if that change made it miss one.
fn voters_of<Key>(
	weights: impl IntoIterator<Item = u64>,
	grandpa: &[(Key, u64)],
	is_change_pending: bool,
) -> Option<&[(Key, u64)]> {
	let has_the_weights = grandpa.iter().map(|(_, weight)| *weight).eq(weights);
	(has_the_weights && !is_change_pending).then_some(grandpa)
}

#[cfg(test)]
mod tests {
	use super::voters_of;

	#[test]
	fn the_voters_of_another_committee_raise_no_alert() {
		let grandpa = [("first", 5), ("second", 5)];
		assert_eq!(voters_of([5, 5], &grandpa, false), Some(&grandpa[..]));
		assert_eq!(voters_of([6, 4], &grandpa, false), None);
		assert_eq!(voters_of([5, 5], &grandpa, true), None, "equal votes fit any committee");
	}
}
