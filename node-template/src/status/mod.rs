//! Tells the operator whether this node sits, can do its work, and stands in later draws.

mod candidacy;
mod metrics;
mod standing;
mod view;

use crate::components::Client;
use candidacy::{describe_funds, Candidacy};
use futures::StreamExt;
use metrics::Metrics;
use pallet_sortition::{EpochIndex, Member, TOTAL_WEIGHT};
use sc_client_api::BlockchainEvents;
use sortition_runtime::{AccountId, SessionKeys};
use sp_keystore::KeystorePtr;
use standing::{Held, Operator, Standing, Status};
use std::{collections::HashSet, sync::Arc};
use substrate_prometheus_endpoint::{PrometheusError, Registry};
use view::{Result, View};

const LOG: &str = "sortition";

pub struct Reporter {
	client: Arc<Client>,
	keystore: KeystorePtr,
	report: Report,
}

/// What has been said, so that nothing is said twice in an epoch.
#[derive(Default)]
struct Report {
	metrics: Option<Metrics>,
	/// The account that the operator has named.
	named: Option<AccountId>,
	/// Without a named account, the one that last registered this node's keys.
	key_owner: Option<AccountId>,
	epoch: Option<EpochIndex>,
	candidacy: Option<Candidacy>,
	registered: Option<SessionKeys>,
	/// The last keys of the named account that this node held.
	own_keys: Option<SessionKeys>,
}

impl Reporter {
	pub fn new(
		client: Arc<Client>,
		keystore: KeystorePtr,
		named: Option<AccountId>,
		registry: Option<&Registry>,
	) -> Result<Self, PrometheusError> {
		let metrics = registry.map(Metrics::register).transpose()?;
		Ok(Self { client, keystore, report: Report { metrics, named, ..Report::default() } })
	}

	/// A syncing node announces no imports, so past epochs go unreported.
	pub async fn run(mut self) {
		let mut imports = self.client.import_notification_stream();
		let mut was_failing = false;
		while let Some(block) = imports.next().await {
			if !block.is_new_best {
				continue;
			}
			let view = View { client: &self.client, keystore: &self.keystore, at: block.hash };
			let outcome = self.report.update(&view);
			if let (Err(error), false) = (&outcome, was_failing) {
				log::warn!(
					target: LOG,
					"No validator status from block {}, so the gauges stand still: {error}. After a \
					 runtime upgrade, update the node.",
					block.hash,
				);
			}
			was_failing = outcome.is_err();
		}
	}
}

impl Report {
	/// An epoch can last for hours, so new keys and a pause are reported in their own block.
	fn update(&mut self, view: &View) -> Result<()> {
		let Some(committee) = view.committee()? else { return Ok(()) };
		let (epoch, is_new_epoch) = (committee.epoch, self.epoch < Some(committee.epoch));
		if is_new_epoch && self.named.is_none() {
			self.key_owner = view.sole_key_owner()?.or(self.key_owner.take());
		}
		let prospects = self.check_candidacy(view, epoch, is_new_epoch)?;

		let registered = self.named.as_ref().map(|named| view.registered_keys(named));
		let registered = registered.transpose()?.flatten();
		if !is_new_epoch && registered == self.registered {
			return Ok(());
		}
		let standing = self.standing(view, &committee.members, registered.as_ref())?;
		let vote = vote_of(&standing, &committee.members);
		if let Some(metrics) = &self.metrics {
			metrics.set(epoch, &standing, vote);
		}
		if is_new_epoch {
			let detail = match standing.status() {
				Status::NotDrawn => prospects,
				Status::SeatedNext => "keep it running".into(),
				_ => format!("it holds {:.2}% of the vote", vote * 100.0),
			};
			let status = standing.status().label();
			log::info!(target: LOG, "Validator status in epoch {epoch}: {status} ({detail})");
			self.epoch = Some(epoch);
		}
		for warning in standing.warnings() {
			log::warn!(target: LOG, "{warning}");
		}
		self.registered = registered;
		Ok(())
	}

	/// Reports an account that does not stand, and its unbonding funds. Returns its prospects.
	fn check_candidacy(
		&mut self,
		view: &View,
		epoch: EpochIndex,
		is_new_epoch: bool,
	) -> Result<String> {
		let Some(account) = self.named.as_ref().or(self.key_owner.as_ref()) else {
			return Ok("going by its keys; pass --validator-account to be sure".into());
		};
		let candidate = view.candidate(account)?;
		let candidacy = Candidacy::of(candidate.as_ref());
		let prospects = candidacy.describe(view.wait_until(account, epoch)?);
		if let Some(metrics) = &self.metrics {
			metrics.set_stands(account, candidacy == Candidacy::Stands);
		}
		if self.candidacy.replace(candidacy) == Some(candidacy) && !is_new_epoch {
			return Ok(prospects);
		}
		if candidacy != Candidacy::Stands {
			log::warn!(target: LOG, "{account} stands in no draw: {prospects}.");
		}
		let withdrawable = candidate.map_or(0, |candidate| candidate.withdrawable);
		if let Some(funds) = describe_funds(withdrawable, &view.releases(account)?, epoch) {
			log::info!(target: LOG, "{account} {funds}.");
		}
		Ok(prospects)
	}

	fn standing(
		&mut self,
		view: &View,
		members: &[Member<AccountId>],
		registered: Option<&SessionKeys>,
	) -> Result<Standing> {
		let is_held = |keys: &&SessionKeys| view.held(keys) == Held::BOTH;
		self.own_keys =
			registered.filter(is_held).or(self.own_keys.as_ref().filter(is_held)).cloned();
		let operator = self.named.as_ref().map(|account| Operator {
			account,
			registered: registered.map(|keys| view.held(keys)),
			holds_earlier_keys: self.own_keys.is_some(),
		});
		Ok(Standing::new(view.seats_now(members)?, view.seats_next()?, operator))
	}
}

fn vote_of(standing: &Standing, members: &[Member<AccountId>]) -> f64 {
	let accounts: HashSet<&AccountId> = standing.now.iter().map(|seat| &seat.account).collect();
	let own = members.iter().filter(|member| accounts.contains(&member.account));
	own.map(|member| member.weight).sum::<u64>() as f64 / TOTAL_WEIGHT as f64
}
