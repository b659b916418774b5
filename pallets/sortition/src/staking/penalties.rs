//! What a fault costs beside funds: the seats that were already won, or time out of the draws.

use crate::{
	history::History, Config, CurrentEpoch, DrawIndex, EpochIndex, Event, Forfeits, LastDraw,
	Ledgers, Member, Pallet, PenaltiesPending, Waits,
};
use frame_support::pallet_prelude::*;
use sp_runtime::ArithmeticError;
use sp_std::vec::Vec;

/// The wait after a first silence, in epochs. It doubles with each further one.
const FIRST_WAIT: EpochIndex = 2;
/// The longest wait. As long again without a silence, and the next counts as a first.
const LONGEST_WAIT: EpochIndex = 64;
/// How many forfeits the turn of an epoch looks at, to forget those that have run out.
pub(crate) const FORFEITS_SWEPT: u32 = 16;

/// A forfeit of every draw until the index has followed the slash. A draw that is frozen sooner
/// counts stake that is gone. A ledger shows that, but nothing does for its backing.
const UNTIL_IN_STEP: DrawIndex = DrawIndex::MAX;

/// The time that an account must stay out of the draws for its latest silence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Wait {
	/// The first epoch in which it may stand again.
	pub until: EpochIndex,
	/// How long the wait is.
	pub epochs: EpochIndex,
}

impl<T: Config> Pallet<T> {
	pub(super) fn impose_wait(who: &T::AccountId) -> DispatchResult {
		let now = CurrentEpoch::<T>::get();
		let recent = Waits::<T>::get(who)
			.filter(|last| now.checked_sub(last.until).is_none_or(|since| since < LONGEST_WAIT));
		let epochs = recent.map_or(FIRST_WAIT, |last| last.epochs.min(LONGEST_WAIT / 2) * 2);
		let until = now.checked_add(epochs).ok_or(ArithmeticError::Overflow)?;
		Waits::<T>::insert(who, Wait { until, epochs });
		Self::deposit_event(Event::WaitImposed { who: who.clone(), until });
		Ok(())
	}

	pub(super) fn must_wait(who: &T::AccountId) -> bool {
		Waits::<T>::get(who).is_some_and(|wait| CurrentEpoch::<T>::get() < wait.until)
	}

	/// Voids the seats of `who` in every draw that is frozen by now.
	///
	/// This outlives the ledger, or one that lost everything could join again and keep them.
	pub(super) fn forfeit_seats(who: &T::AccountId) {
		let through = if Self::HAS_BACKERS { UNTIL_IN_STEP } else { LastDraw::<T>::get() };
		Forfeits::<T>::insert(who, through);
	}

	/// Ends a forfeit that was waiting for the index.
	pub(super) fn close_forfeit(who: &T::AccountId) {
		if Self::HAS_BACKERS && Forfeits::<T>::get(who) == Some(UNTIL_IN_STEP) {
			Forfeits::<T>::insert(who, LastDraw::<T>::get());
		}
	}

	/// Says whether the caller has slashes that it has yet to make, for want of weight. While it has,
	/// seats hold their stake for one epoch more than the unbonding delay. Only one pallet may call this.
	pub fn note_penalties_pending(are_pending: bool) {
		if PenaltiesPending::<T>::get() != are_pending {
			PenaltiesPending::<T>::put(are_pending);
		}
	}

	pub(crate) fn has_forfeited(who: &T::AccountId, draw: DrawIndex) -> bool {
		Forfeits::<T>::get(who) >= Some(draw)
	}

	/// Whether `member` has not been slashed since `draw` was frozen, and has the seat's stake.
	pub(crate) fn deserves_seat(member: &Member<T::AccountId>, draw: DrawIndex) -> bool {
		let holds_it = Ledgers::<T>::get(&member.account)
			.is_some_and(|ledger| ledger.held().is_ok_and(|held| held >= member.stake));
		(holds_it || Self::backing_of(&member.account).is_some())
			&& !Self::has_forfeited(&member.account, draw)
	}

	/// Forgets some of the forfeits that only concern committees which no longer sit.
	pub(crate) fn sweep_forfeits() {
		let Some(sitting) = History::<T>::load().sitting() else { return };
		let some: Vec<(T::AccountId, DrawIndex)> =
			Forfeits::<T>::iter().take(FORFEITS_SWEPT as usize).collect();
		for (who, _) in some.into_iter().filter(|(_, through)| *through < sitting.draw) {
			Forfeits::<T>::remove(who);
		}
	}
}
