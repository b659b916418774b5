//! Other accounts' funds behind a candidate.

use crate::{Decimal, Release};
use serde::{Deserialize, Serialize};

/// One account's funds behind one candidate, net of every slash, settled or not.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Delegation {
	/// The candidate's address.
	pub candidate: String,
	/// The delegated stake, without what is unbonding.
	pub stake: Decimal<u128>,
	/// What has been undelegated and not withdrawn, the earliest first.
	pub unbonding: Vec<Release>,
	/// What `withdraw` would release now.
	pub withdrawable: Decimal<u128>,
	/// What `claim` would pay now.
	pub rewards: Decimal<u128>,
	/// Whether anyone may add the rewards to the stake.
	pub compounds: bool,
}

/// A commission that does not apply yet.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CommissionRise {
	/// The new commission, as a share.
	pub commission: f64,
	/// It applies to terms that begin in this epoch or later.
	pub from_epoch: u32,
}
