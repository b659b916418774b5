//! Taking stake as a penalty.

use super::ledger::excess;
use crate::{
	history::History, CommitteeHooks, Config, EpochIndex, Error, Event, HoldReason, Ledgers,
	Pallet, Stake,
};
use frame_support::{
	pallet_prelude::*,
	storage::with_storage_layer,
	traits::{fungible::BalancedHold, Imbalance, OnUnbalanced},
};
use sp_runtime::ArithmeticError;

impl<T: Config> Pallet<T> {
	/// Takes up to `amount` of what `who` itself has on hold: the active stake first, then what is
	/// unbonding. Returns what was taken. The index follows once it is not frozen.
	///
	/// Any slash forfeits what `who` has won in the draws that are frozen by now, whatever it stakes
	/// afterwards. It loses a seat that is not queued yet, and the pay of the others.
	///
	/// This names no seat, so it reaches no delegator. [`Self::slash_seat`] does.
	pub fn slash(who: &T::AccountId, amount: Stake) -> Result<Stake, DispatchError> {
		with_storage_layer(|| Self::slash_own(who, amount, false))
	}

	/// Takes `amount` of the stake that won `who` its seat in `epoch`. Whoever backed that seat
	/// bears a part in proportion, and [`Self::slash`] takes the rest. Returns the sum of both.
	/// The backers pay less than their part if slashes for other seats have left them less.
	///
	/// Beside `slash`, it weighs [`Self::backed_slash_weight`]. It fails if there was no such seat.
	pub fn slash_seat(
		who: &T::AccountId,
		epoch: EpochIndex,
		amount: Stake,
	) -> Result<Stake, DispatchError> {
		let draw = History::<T>::load().term_in(epoch).map_err(|_| Error::<T>::NoSeat)?.draw;
		let seat = History::<T>::seat_of(draw, who).ok_or(Error::<T>::NoSeat)?;
		let amount = amount.min(seat.stake);
		with_storage_layer(|| {
			let shared = T::Hooks::share_slash(who, draw, seat.stake, amount)?;
			let rest = amount.checked_sub(shared).ok_or(ArithmeticError::Underflow)?;
			let is_backed = amount > 0 && Self::backing_of(who).is_some();
			let own = Self::slash_own(who, rest, is_backed)?;
			Ok(own.checked_add(shared).ok_or(ArithmeticError::Overflow)?)
		})
	}

	/// If `is_backed`, the seats are forfeited even when nothing of the account's own is left.
	fn slash_own(
		who: &T::AccountId,
		amount: Stake,
		is_backed: bool,
	) -> Result<Stake, DispatchError> {
		let mut ledger = Ledgers::<T>::get(who).unwrap_or_default();
		let due = Self::to_balance(amount.min(ledger.held()?))?;
		let (credit, _) = T::Currency::slash(&HoldReason::Stake.into(), who, due);
		// Slashing is best-effort, so the ledger follows what was really taken.
		let amount = Self::to_stake(credit.peek())?;
		T::Slashed::on_unbalanced(credit);
		if amount > 0 {
			let from_unbonding = excess(amount, ledger.active);
			ledger.active = excess(ledger.active, amount);
			Self::ensure_none_missing(ledger.take_latest(from_unbonding))?;
			Self::note_released(amount)?;
			Self::deposit_event(Event::Slashed { who: who.clone(), amount });
		}
		if amount > 0 || is_backed {
			Self::forfeit_seats(who);
			Self::store_reduced(who.clone(), ledger)?;
		}
		Ok(amount)
	}
}
