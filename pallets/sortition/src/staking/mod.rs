//! Stakes. A ledger changes at once, and the index follows through the backlog.

pub(crate) mod backlog;
mod following;
mod funds;
pub(crate) mod ledger;
pub(crate) mod penalties;
mod standing;

use crate::{BalanceOf, Config, Error, Ledger, Ledgers, Pallet, Stake, Status, Waits};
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
		let change = ledger.standing().abs_diff(ledger.indexed);
		backlog::place::<T>(who, change)?;
		ledger.queued = change > 0;
		let was_departing = Ledgers::<T>::get(who).is_some_and(|old| old.is_departing());
		backlog::count_departure::<T>(was_departing, ledger.is_departing())?;
		if ledger.is_spent() {
			Ledgers::<T>::remove(who);
			Waits::<T>::remove(who);
		} else {
			Ledgers::<T>::insert(who, ledger);
		}
		Ok(())
	}
}
