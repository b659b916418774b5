//! Funds that came and went together.

use crate::{
	timeline::{MaxSteps, Revision},
	Config,
};
use alloc::vec::Vec;
use core::cmp::Ordering;
use frame_support::pallet_prelude::*;
use pallet_sortition::{EpochIndex, Stake};
use sp_runtime::{helpers_128bit::multiply_by_rational_with_rounding, ArithmeticError, Rounding};

/// Funds can leave and come back twice while the seats that they backed are live, and leave again.
pub(crate) const MAX_MOVES: u32 = 6;
/// The most lots of one pool that have been away. Each pattern of absence needs a sum of its own.
pub(crate) const MAX_RETURNED_LOTS: u32 = 96;

/// The most lots in a delegation. Without cancellations, each revision adds one and splits one, and
/// each epoch of the delay splits one more, so this is never reached.
pub(crate) struct MaxLots<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxLots<T> {
	fn get() -> u32 {
		MaxSteps::<T>::get().saturating_mul(3)
	}
}

pub(crate) struct MaxPoolLots<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxPoolLots<T> {
	fn get() -> u32 {
		MaxSteps::<T>::get().saturating_add(MAX_RETURNED_LOTS)
	}
}

/// The revisions in which funds came and went, in turn. They are in the revision in which they
/// come, and not in the one in which they go.
#[derive(Clone, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Moves(BoundedVec<Revision, ConstU32<MAX_MOVES>>);

/// One more move does not fit. Since the limit is even, it would have been a return.
pub(crate) struct TooManyMoves;

impl Moves {
	/// Adds a move in `revision`, the latest. Two in one revision undo each other.
	pub fn then(mut self, revision: Revision) -> Result<Self, TooManyMoves> {
		if self.0.last() == Some(&revision) {
			self.0.pop();
		} else {
			self.0.try_push(revision).map_err(|_| TooManyMoves)?;
		}
		Ok(self)
	}

	pub fn revisions(&self) -> impl Iterator<Item = Revision> + '_ {
		self.0.iter().copied()
	}

	/// Each coming, with the going that followed it.
	pub fn stays(&self) -> impl Iterator<Item = (Revision, Option<Revision>)> + '_ {
		self.0.chunks(2).filter_map(|stay| Some((*stay.first()?, stay.get(1).copied())))
	}

	pub fn are_in(&self, revision: Revision) -> bool {
		self.revisions().filter(|moved| *moved <= revision).count() % 2 == 1
	}

	pub fn have_returned(&self) -> bool {
		self.0.len() > 2
	}

	/// `Greater` if these funds were in at the first revision in which the two differ.
	fn compare_seniority(&self, other: &Self) -> Ordering {
		let moves = self.revisions().chain(other.revisions());
		let parting = moves.filter(|moved| self.are_in(*moved) != other.are_in(*moved)).min();
		parting.map_or(Ordering::Equal, |moved| self.are_in(moved).cmp(&other.are_in(moved)))
	}

	/// Puts each move off to `rounded` of it, which must keep their order.
	fn round(&self, rounded: impl Fn(Revision) -> Revision) -> Result<Self, TooManyMoves> {
		self.revisions().map(rounded).try_fold(Self::default(), Self::then)
	}
}

#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Lot {
	pub amount: Stake,
	pub moves: Moves,
	/// If it is unbonding, the epoch in which the delay is over.
	pub unlock_epoch: Option<EpochIndex>,
}

impl Lot {
	pub fn is_active(&self) -> bool {
		self.unlock_epoch.is_none()
	}

	pub fn is_unlocked(&self, now: EpochIndex) -> bool {
		self.unlock_epoch.is_some_and(|epoch| epoch <= now)
	}

	/// Lots that have finished unbonding count as one kind.
	fn kind(&self, now: EpochIndex) -> Option<EpochIndex> {
		self.unlock_epoch.map(|epoch| epoch.max(now))
	}
}

/// The part of some funds that a slash leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Kept {
	pub numerator: Stake,
	pub denominator: Stake,
}

/// The lots of a delegation or of a pool.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lots(pub Vec<Lot>);

impl Lots {
	pub fn sum(&self, counts: impl Fn(&Lot) -> bool) -> Result<Stake, ArithmeticError> {
		let mut amounts = self.0.iter().filter(|lot| counts(lot)).map(|lot| lot.amount);
		amounts.try_fold(0, Stake::checked_add).ok_or(ArithmeticError::Overflow)
	}

	pub fn active(&self) -> Result<Stake, ArithmeticError> {
		self.sum(Lot::is_active)
	}

	pub fn held(&self) -> Result<Stake, ArithmeticError> {
		self.sum(|_| true)
	}

	/// Puts each move off to `rounded` of it, and merges the lots that are then alike.
	///
	/// It leaves them in the order in which they are taken: the active ones, the newest first, and
	/// then the unbonding ones, the latest last.
	pub fn tidy(
		&mut self,
		now: EpochIndex,
		rounded: impl Fn(Revision) -> Revision,
	) -> Result<(), ArithmeticError> {
		let mut lots = core::mem::take(&mut self.0);
		lots.retain(|lot| lot.amount > 0);
		for lot in &mut lots {
			lot.moves = lot.moves.round(&rounded).map_err(|_| ArithmeticError::Overflow)?;
		}
		lots.sort_by(|one, other| {
			let by_kind = one.kind(now).cmp(&other.kind(now));
			by_kind.then_with(|| one.moves.compare_seniority(&other.moves))
		});
		for lot in lots {
			match self.0.last_mut() {
				Some(last) if last.kind(now) == lot.kind(now) && last.moves == lot.moves => {
					last.amount =
						last.amount.checked_add(lot.amount).ok_or(ArithmeticError::Overflow)?;
					last.unlock_epoch = last.unlock_epoch.max(lot.unlock_epoch);
				}
				_ => self.0.push(lot),
			}
		}
		Ok(())
	}

	/// Splits off `amount` of the active funds, the newest first. `None` if there is less.
	pub fn take_active(&mut self, amount: Stake) -> Option<Vec<Lot>> {
		take(self.0.iter_mut().filter(|lot| lot.is_active()), amount)
	}

	/// Splits off `amount` of the unbonding funds, the latest first. `None` if there is less.
	pub fn take_unbonding(&mut self, amount: Stake) -> Option<Vec<Lot>> {
		take(self.0.iter_mut().rev().filter(|lot| !lot.is_active()), amount)
	}

	/// Takes `part` out of the lot that is like it. Both must be tidy.
	pub fn subtract(&mut self, part: &Lot) -> Result<(), ArithmeticError> {
		let like = self.0.iter_mut().find(|lot| lot.moves == part.moves);
		let lot = like.ok_or(ArithmeticError::Underflow)?;
		lot.amount = lot.amount.checked_sub(part.amount).ok_or(ArithmeticError::Underflow)?;
		Ok(())
	}

	/// Slashes the lots that were in `revision`.
	pub fn slash(
		&mut self,
		revision: Revision,
		Kept { numerator, denominator }: Kept,
		rounding: Rounding,
	) -> Result<(), ArithmeticError> {
		for lot in self.0.iter_mut().filter(|lot| lot.moves.are_in(revision)) {
			lot.amount =
				multiply_by_rational_with_rounding(lot.amount, numerator, denominator, rounding)
					.ok_or(ArithmeticError::DivisionByZero)?;
		}
		Ok(())
	}
}

fn take<'a>(lots: impl Iterator<Item = &'a mut Lot>, amount: Stake) -> Option<Vec<Lot>> {
	let (mut parts, mut wanted) = (Vec::new(), amount);
	for lot in lots {
		let amount = wanted.min(lot.amount);
		if amount > 0 {
			(lot.amount, wanted) = (lot.amount - amount, wanted - amount);
			parts.push(Lot { amount, ..lot.clone() });
		}
	}
	(wanted == 0).then_some(parts)
}
