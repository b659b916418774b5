//! Candidates, singly and by the page.

use crate::{CommissionRise, Decimal, Parameters};
use serde::{Deserialize, Serialize};

/// One account's stake and prospects.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
	/// Its address.
	pub account: String,
	/// `candidate`, `below_minimum`, `paused` or `left`.
	pub status: String,
	/// Why it is paused, if it is: such as `requested`, `silent` or `slashed`.
	pub pause_reason: Option<String>,
	/// Its own stake, without what is unbonding.
	pub stake: Decimal<u128>,
	/// The stake that the index has for it. Between draws it follows `stake` plus any backing.
	pub indexed_stake: Decimal<u128>,
	/// What it has unstaked and not withdrawn.
	pub unbonding: Vec<Unbonding>,
	/// What it can withdraw now.
	pub withdrawable: Decimal<u128>,
	/// Its chance of a seat in a draw from the index as it stands: an estimate under Graded, and
	/// `None` if WRS would decide it.
	pub chance: Option<f64>,
	/// Its weight in the active committee, if it sits.
	pub seat_now: Option<Decimal<u64>>,
	/// Its weight in the next epoch, if it will sit.
	pub seat_next: Option<Decimal<u64>>,
}

/// An amount on its way out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unbonding {
	/// How much.
	pub amount: Decimal<u128>,
	/// The first epoch in which it can be withdrawn, unless a seat still holds it.
	pub unlock_epoch: u32,
}

/// A [`Candidate`], with its delegators' part and the epochs in which its funds come free.
// It repeats the fields because `flatten` cannot read floats under `serde_json`'s
// `arbitrary_precision`, which the SDK turns on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CandidateDetails {
	/// See [`Candidate::account`].
	pub account: String,
	/// See [`Candidate::status`].
	pub status: String,
	/// See [`Candidate::pause_reason`].
	pub pause_reason: Option<String>,
	/// See [`Candidate::stake`].
	pub stake: Decimal<u128>,
	/// See [`Candidate::indexed_stake`].
	pub indexed_stake: Decimal<u128>,
	/// See [`Candidate::unbonding`].
	pub unbonding: Vec<Release>,
	/// See [`Candidate::withdrawable`].
	pub withdrawable: Decimal<u128>,
	/// See [`Candidate::chance`].
	pub chance: Option<f64>,
	/// See [`Candidate::seat_now`].
	pub seat_now: Option<Decimal<u64>>,
	/// See [`Candidate::seat_next`].
	pub seat_next: Option<Decimal<u64>>,
	/// What others have delegated to it, without what is unbonding.
	#[serde(default)]
	pub backing: Decimal<u128>,
	/// How many accounts have a stake behind it.
	#[serde(default)]
	pub delegators: u32,
	/// The share of its delegators' pay that it keeps.
	#[serde(default)]
	pub commission: f64,
	/// A higher commission that it has announced.
	pub commission_rise: Option<CommissionRise>,
	/// Whether it takes new delegators.
	#[serde(default)]
	pub open: bool,
}

/// The details on a chain that has no delegation and does not say when funds come free.
impl From<Candidate> for CandidateDetails {
	fn from(candidate: Candidate) -> Self {
		let release =
			|Unbonding { amount, unlock_epoch }| Release { amount, unlock_epoch, free_epoch: None };
		Self {
			account: candidate.account,
			status: candidate.status,
			pause_reason: candidate.pause_reason,
			stake: candidate.stake,
			indexed_stake: candidate.indexed_stake,
			unbonding: candidate.unbonding.into_iter().map(release).collect(),
			withdrawable: candidate.withdrawable,
			chance: candidate.chance,
			seat_now: candidate.seat_now,
			seat_next: candidate.seat_next,
			backing: Decimal(0),
			delegators: 0,
			commission: 0.0,
			commission_rise: None,
			open: false,
		}
	}
}

/// An amount on its way out, and when it can be withdrawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Release {
	/// How much.
	pub amount: Decimal<u128>,
	/// The epoch in which its unbonding delay is over.
	pub unlock_epoch: u32,
	/// The first epoch in which all of it can be free, given the seats that are known. `None` if
	/// the runtime is too old to say.
	pub free_epoch: Option<u32>,
}

/// A run of the candidates of an epoch's draw or, with no epoch given, of the live index.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CandidatePage {
	/// The block whose state was read. Pass it as `at` to page through one live index.
	pub at: String,
	/// The parameters of the draw, or those in force. `None` until governance sets them.
	pub parameters: Option<Parameters>,
	/// How many candidates there are in all.
	pub count: u32,
	/// The sum of all their stakes.
	pub total_stake: Decimal<u128>,
	/// The rank of the first candidate on this page.
	pub start: u32,
	/// At most 1,000 candidates, in ascending order of stake and then of account.
	pub candidates: Vec<ListedCandidate>,
	/// The `start` of the next page, if there is one.
	pub next: Option<u32>,
}

/// A candidate in the index.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListedCandidate {
	/// Its address.
	pub account: String,
	/// Its stake.
	pub stake: Decimal<u128>,
}
