//! Answers about delegation. They are here so that a client needs no pallet that its chain lacks.

use alloc::vec::Vec;
use codec::{Decode, Encode};
use pallet_sortition::{EpochIndex, Release, Stake};
use scale_info::TypeInfo;
use sp_runtime::Perbill;

/// What is delegated to one candidate, and on what terms.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct BackingView {
	/// The delegated stake, without what is unbonding.
	pub backing: Stake,
	/// How many accounts have a stake behind it.
	pub delegators: u32,
	/// The part of its delegators' pay that it keeps in the term in progress.
	pub commission: Perbill,
	/// A higher commission that it has announced.
	pub rise: Option<CommissionRise>,
	/// Whether it takes new delegators.
	pub is_open: bool,
}

/// A commission that does not apply yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct CommissionRise {
	/// The new commission.
	pub commission: Perbill,
	/// It applies to terms that begin in this epoch or later.
	pub from_epoch: EpochIndex,
}

/// One account's funds behind one candidate, net of every slash, settled or not.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct DelegationView<AccountId> {
	/// The candidate.
	pub candidate: AccountId,
	/// The delegated stake, without what is unbonding.
	pub stake: Stake,
	/// What has been undelegated and not withdrawn, the earliest first.
	pub unbonding: Vec<Release>,
	/// What `withdraw` would release now.
	pub withdrawable: Stake,
	/// What `claim` would pay now.
	pub rewards: Stake,
	/// Whether anyone may add the rewards to the stake.
	pub compounds: bool,
}
