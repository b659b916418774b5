//! Other accounts' funds behind a candidate. Another pallet holds them and keeps their books.

use crate::{
	BackingWork, Backings, CommitteeHooks, Config, DrawIndex, Error, LastDraw, Ledger, Ledgers,
	Pallet, PauseReason, Stake, Status,
};
use frame_support::pallet_prelude::*;
use sp_runtime::ArithmeticError;

/// The proof of a candidate's backing and forfeit, and of the last draw's number and the parameters.
const BOOKKEEPING_PROOF: u64 = 6_200;

/// What other accounts have put behind a candidate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Backing {
	/// How much.
	pub stake: Stake,
	/// The first draw that counts it. `None` until the index has followed.
	pub counts_from: Option<DrawIndex>,
}

impl<T: Config> Pallet<T> {
	/// Whether a listener backs candidates. If none does, nothing here reads or weighs anything.
	pub(crate) const HAS_BACKERS: bool = T::Hooks::BACKS_CANDIDATES;

	/// Sets the stake that others have put behind `who`. The index will have it added to its own.
	///
	/// Only the listener with [`CommitteeHooks::BACKS_CANDIDATES`] may call this, and it must hold
	/// those funds. It calls whenever their owners change, even if the sum does not.
	/// [`Backing::counts_from`] later tells it which draws had that change.
	pub fn set_backing(who: &T::AccountId, stake: Stake) -> DispatchResult {
		ensure!(Self::HAS_BACKERS, Error::<T>::NoBackers);
		Backings::<T>::insert(who, Backing { stake, counts_from: None });
		Self::store_or_pause(who, Ledgers::<T>::get(who).unwrap_or_default())
	}

	/// Forgets an account that has no ledger and no backers any more.
	pub fn forget_backing(who: &T::AccountId) {
		Backings::<T>::remove(who);
	}

	/// Pauses `who` if a raised minimum has left it standing on its backing alone.
	pub fn enforce_own_minimum(who: &T::AccountId) -> DispatchResult {
		match Ledgers::<T>::get(who).filter(|ledger| Self::leans_on_backing(who, ledger)) {
			Some(ledger) => Self::store_paused(who, ledger, PauseReason::BelowMinimum),
			None => Ok(()),
		}
	}

	/// Draws compare the indexed stake with the minimum, and so cannot keep such a candidate out.
	fn leans_on_backing(who: &T::AccountId, ledger: &Ledger) -> bool {
		ledger.status == Status::Candidate
			&& Self::backing_of(who).is_some_and(|backing| backing.stake > 0)
			&& Self::parameters_in_force().is_some_and(|set| ledger.active < set.min_stake)
	}

	pub(super) fn store_or_pause(who: &T::AccountId, ledger: Ledger) -> DispatchResult {
		if Self::leans_on_backing(who, &ledger) {
			Self::store_paused(who, ledger, PauseReason::BelowMinimum)
		} else {
			Self::store(who, ledger)
		}
	}

	pub(crate) fn backing_of(who: &T::AccountId) -> Option<Backing> {
		Self::HAS_BACKERS.then(|| Backings::<T>::get(who)).flatten()
	}

	pub(crate) fn with_backing(who: &T::AccountId, own: Stake) -> Result<Stake, ArithmeticError> {
		let backing = Self::backing_of(who).map_or(0, |backing| backing.stake);
		own.checked_add(backing).ok_or(ArithmeticError::Overflow)
	}

	/// The stake that the index should have for `who`.
	pub(crate) fn standing(who: &T::AccountId, ledger: &Ledger) -> Result<Stake, ArithmeticError> {
		match ledger.own_standing() {
			0 => Ok(0),
			own => Self::with_backing(who, own),
		}
	}

	/// The index has for `who` what it should, so the next draw counts every change until now.
	pub(super) fn note_in_step(who: &T::AccountId) -> DispatchResult {
		if let Some(Backing { stake, counts_from: None }) = Self::backing_of(who) {
			let next = LastDraw::<T>::get().checked_add(1).ok_or(ArithmeticError::Overflow)?;
			Backings::<T>::insert(who, Backing { stake, counts_from: Some(next) });
		}
		Self::close_forfeit(who);
		Ok(())
	}

	/// What backing adds to the weight of writing one ledger.
	pub fn backing_weight() -> Weight {
		Self::if_backed(T::DbWeight::get().reads_writes(4, 2).set_proof_size(BOOKKEEPING_PROOF))
	}

	/// The same, for a ledger that may be written for the last time.
	pub(crate) fn last_backing_weight() -> Weight {
		Self::backing_weight().saturating_add(T::Hooks::backing_weight(BackingWork::Close))
	}

	/// What backing adds to the weight of [`Self::slash_seat`].
	pub fn backed_slash_weight() -> Weight {
		Self::last_backing_weight().saturating_add(T::Hooks::backing_weight(BackingWork::Slash))
	}

	/// What backing adds to the weight of a turn, which looks for each member's and pauses some.
	pub(crate) fn backed_turn_weight(seats: u32) -> Weight {
		let look_up = T::DbWeight::get().reads(1).set_proof_size(BOOKKEEPING_PROOF / 2);
		let pauses = crate::MAX_PAUSES_PER_TURN.min(seats).saturating_mul(2);
		Self::if_backed(look_up.saturating_mul(seats.into()))
			.saturating_add(Self::backing_weight().saturating_mul(pauses.into()))
	}

	fn if_backed(weight: Weight) -> Weight {
		weight.saturating_mul(Self::HAS_BACKERS.into())
	}
}
