//! One account's held funds and status.

use crate::{EpochIndex, Stake, MAX_UNBONDING};
use frame_support::pallet_prelude::*;
use sp_runtime::ArithmeticError;

/// Whether an account stands for a seat.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub enum Status {
	/// It has no stake, apart from what is unbonding.
	#[default]
	Left,
	/// It stands in every draw for which it holds the minimum.
	Candidate,
	/// It keeps its stake but does not stand, until it calls `resume`.
	Paused(PauseReason),
}

/// Why a candidate was paused.
#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
#[non_exhaustive]
pub enum PauseReason {
	/// It asked to be.
	Requested,
	/// It did no work while it sat.
	Silent,
	/// It won a seat but was no longer eligible: in a validator set, it had no keys.
	Ineligible,
	/// The list was full and its stake was the smallest.
	Displaced,
	/// It was slashed, and its setup may still be faulty.
	Slashed,
	/// It has backing, and its own stake fell under the minimum.
	BelowMinimum,
}

impl PauseReason {
	/// The name used in JSON and logs.
	pub const fn name(self) -> &'static str {
		match self {
			Self::Requested => "requested",
			Self::Silent => "silent",
			Self::Ineligible => "ineligible",
			Self::Displaced => "displaced",
			Self::Slashed => "slashed",
			Self::BelowMinimum => "below_minimum",
		}
	}
}

/// An amount on its way out. It stays held, and can be slashed, until it is withdrawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Unbonding {
	/// How much.
	pub amount: Stake,
	/// The first epoch in which it can be withdrawn, unless a seat still holds it.
	pub unlock_epoch: EpochIndex,
}

/// One account's stake. The funds on hold are always `active` plus all of `unbonding`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Ledger {
	/// Whether it stands for a seat. It is [`Status::Left`] exactly when `active` is zero.
	pub status: Status,
	/// The stake that it stands with.
	pub active: Stake,
	/// Oldest first.
	pub unbonding: BoundedVec<Unbonding, ConstU32<MAX_UNBONDING>>,
	/// The stake that the index has for it, with any backing. Zero if it is not there.
	pub indexed: Stake,
	/// Whether it is in the backlog: the index has yet to follow a change.
	pub queued: bool,
}

impl Ledger {
	/// The stake that the index should have for it, apart from any backing.
	pub(crate) fn own_standing(&self) -> Stake {
		if self.status == Status::Candidate {
			self.active
		} else {
			0
		}
	}

	/// Whether the index has it and is about to lose it.
	pub(crate) fn is_departing(&self) -> bool {
		self.indexed > 0 && self.own_standing() == 0
	}

	/// All that is on hold.
	pub fn held(&self) -> Result<Stake, ArithmeticError> {
		self.active.checked_add(self.unlocked_by(EpochIndex::MAX)?).ok_or(ArithmeticError::Overflow)
	}

	/// The unbonding funds whose delay is over in `epoch`.
	pub(crate) fn unlocked_by(&self, epoch: EpochIndex) -> Result<Stake, ArithmeticError> {
		let mut unlocked = self.unbonding.iter().filter(|part| part.unlock_epoch <= epoch);
		unlocked
			.try_fold(0, |sum: Stake, part| sum.checked_add(part.amount))
			.ok_or(ArithmeticError::Overflow)
	}

	/// If no more parts fit, merges those whose delay is over in `epoch`. That puts none of them off.
	pub(crate) fn make_room(&mut self, epoch: EpochIndex) -> Result<(), ArithmeticError> {
		let amount = self.unlocked_by(epoch)?;
		let last_mature = self.unbonding.iter().rposition(|part| part.unlock_epoch <= epoch);
		if let Some(last) = last_mature.filter(|_| self.unbonding.is_full()) {
			self.unbonding.drain(..last);
			self.unbonding.iter_mut().take(1).for_each(|merged| merged.amount = amount);
		}
		Ok(())
	}

	/// Moves `amount` from the active stake to the unbonding funds.
	pub(crate) fn unbond(
		&mut self,
		amount: Stake,
		unlock_epoch: EpochIndex,
	) -> Result<(), ArithmeticError> {
		self.active = self.active.checked_sub(amount).ok_or(ArithmeticError::Underflow)?;
		let full = self.unbonding.is_full();
		match self.unbonding.iter_mut().next_back() {
			// Delaying the last part is better than refusing to let an account leave.
			Some(last) if full || last.unlock_epoch >= unlock_epoch => {
				last.amount = last.amount.checked_add(amount).ok_or(ArithmeticError::Overflow)?;
				last.unlock_epoch = last.unlock_epoch.max(unlock_epoch);
				Ok(())
			}
			_ => self
				.unbonding
				.try_push(Unbonding { amount, unlock_epoch })
				.map_err(|_| ArithmeticError::Overflow),
		}
	}

	/// Takes up to `amount` from the unbonding funds that unlock first, and returns the shortfall.
	pub(crate) fn take_earliest(&mut self, amount: Stake) -> Stake {
		let missing = self.unbonding.iter_mut().fold(amount, take_from);
		self.unbonding.retain(|part| part.amount > 0);
		missing
	}

	/// Takes up to `amount` from the unbonding funds that unlock last, and returns the shortfall.
	pub(crate) fn take_latest(&mut self, amount: Stake) -> Stake {
		let missing = self.unbonding.iter_mut().rev().fold(amount, take_from);
		self.unbonding.retain(|part| part.amount > 0);
		missing
	}

	/// Whether nothing is left to remember.
	pub(crate) fn is_spent(&self) -> bool {
		*self == Self::default()
	}
}

fn take_from(wanted: Stake, part: &mut Unbonding) -> Stake {
	let missing = excess(wanted, part.amount);
	part.amount = excess(part.amount, wanted);
	missing
}

/// By how much `amount` exceeds `other`: zero if it does not.
pub(crate) fn excess(amount: Stake, other: Stake) -> Stake {
	amount.saturating_sub(other)
}
