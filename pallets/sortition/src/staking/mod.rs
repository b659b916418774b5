//! Stakes. A ledger changes at once, and the index follows through the backlog.

pub(crate) mod backing;
pub(crate) mod backlog;
pub(crate) mod binding;
mod following;
mod funds;
pub(crate) mod ledger;
pub(crate) mod penalties;
mod slashing;
mod standing;

use crate::{
	BalanceOf, CommitteeHooks, Config, Error, Ledger, Ledgers, Pallet, Stake, Status, Waits,
};
use frame_support::pallet_prelude::*;
use sp_runtime::ArithmeticError;

impl<T: Config> Pallet<T> {
	pub(crate) fn to_stake(balance: BalanceOf<T>) -> Result<Stake, Error<T>> {
		balance.try_into().map_err(|_| Error::TotalStakeOverflow)
	}

	pub(crate) fn to_balance(stake: Stake) -> Result<BalanceOf<T>, ArithmeticError> {
		stake.try_into().map_err(|_| ArithmeticError::Overflow)
	}

	/// The ledger of an account that has an active stake.
	fn joined_ledger(who: &T::AccountId) -> Result<Ledger, Error<T>> {
		Ledgers::<T>::get(who)
			.filter(|ledger| ledger.status != Status::Left)
			.ok_or(Error::NotJoined)
	}

	/// Writes `ledger`, and puts it in the backlog if the index has to follow.
	fn store(who: &T::AccountId, mut ledger: Ledger) -> DispatchResult {
		let change = Self::standing(who, &ledger)?.abs_diff(ledger.indexed);
		backlog::place::<T>(who, change, Self::backing_of(who).is_some())?;
		ledger.queued = change > 0;
		if !ledger.queued {
			Self::note_in_step(who)?;
		}
		let old = Ledgers::<T>::get(who);
		let was_departing = old.as_ref().is_some_and(Ledger::is_departing);
		backlog::count_departure::<T>(was_departing, ledger.is_departing())?;
		if !ledger.is_spent() {
			Ledgers::<T>::insert(who, ledger);
		} else if old.is_some() {
			Ledgers::<T>::remove(who);
			Waits::<T>::remove(who);
			T::Hooks::on_ledger_closed(who);
		}
		Ok(())
	}
}
