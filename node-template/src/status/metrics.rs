//! The validator's status as Prometheus gauges.

use super::standing::{KeyMove, Standing, Status};
use pallet_sortition::EpochIndex;
use sortition_runtime::AccountId;
use substrate_prometheus_endpoint::{
	register, Gauge, GaugeVec, Opts, PrometheusError, Registry, F64, U64,
};

pub struct Metrics {
	epoch: Gauge<U64>,
	status: GaugeVec<U64>,
	vote: Gauge<F64>,
	next_key_missing: Gauge<U64>,
	keys_moving: GaugeVec<U64>,
	stands: GaugeVec<U64>,
}

impl Metrics {
	pub fn register(registry: &Registry) -> Result<Self, PrometheusError> {
		let epoch = Gauge::new("sortition_epoch", "The epoch of the last status report")?;
		let status = Opts::new("sortition_validator_status", "1 for this node's status, else 0");
		let vote = Gauge::new("sortition_validator_vote", "This node's share of the vote")?;
		let next_key_missing = Gauge::new(
			"sortition_validator_next_key_missing",
			"1 if this node sits in the next epoch and lacks a key for it",
		)?;
		let keys_moving = Opts::new(
			"sortition_validator_keys_moving",
			"1 while the account's work moves in to this node, or out of it",
		);
		let stands = Opts::new("sortition_validator_stands", "1 if the account stands in draws");
		Ok(Self {
			epoch: register(epoch, registry)?,
			status: register(GaugeVec::new(status, &["status"])?, registry)?,
			vote: register(vote, registry)?,
			next_key_missing: register(next_key_missing, registry)?,
			keys_moving: register(GaugeVec::new(keys_moving, &["direction"])?, registry)?,
			stands: register(GaugeVec::new(stands, &["account"])?, registry)?,
		})
	}

	pub fn set(&self, epoch: EpochIndex, standing: &Standing, vote: f64) {
		for status in Status::ALL {
			self.status
				.with_label_values(&[status.label()])
				.set((status == standing.status()).into());
		}
		for (label, direction) in [("in", KeyMove::In), ("out", KeyMove::Out)] {
			self.keys_moving
				.with_label_values(&[label])
				.set((standing.key_move == Some(direction)).into());
		}
		self.vote.set(vote);
		self.next_key_missing.set(standing.faulty(&standing.next).next().is_some().into());
		self.epoch.set(epoch.into());
	}

	pub fn set_stands(&self, account: &AccountId, stands: bool) {
		self.stands.with_label_values(&[&account.to_string()]).set(stands.into());
	}
}
