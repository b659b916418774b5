//! Candidates, singly and by the page.

use crate::{Decimal, Parameters};
use serde::{Deserialize, Serialize};

/// One account's stake and prospects.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
	/// Its address.
	pub account: String,
	/// `candidate`, `below_minimum`, `paused` or `left`.
	pub status: String,
	/// `requested`, `silent`, `ineligible`, `displaced` or `slashed`, if it is paused.
	pub pause_reason: Option<String>,
	/// Its stake, without what is unbonding.
	pub stake: Decimal<u128>,
	/// The stake that the index has for it, which follows `stake` between draws.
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
