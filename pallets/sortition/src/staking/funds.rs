//! Funds going on hold and coming off it.

use crate::{
	BalanceOf, Config, CurrentEpoch, Error, Event, HoldReason, Ledger, Ledgers, Pallet, Stake,
	Status, TotalHeld,
};
use frame_support::{
	pallet_prelude::*,
	traits::{
		fungible::{Inspect, MutateHold},
		tokens::Precision,
		DefensiveOption,
	},
};
use sp_runtime::{ArithmeticError, TokenError};

impl<T: Config> Pallet<T> {
	pub(crate) fn do_join(who: T::AccountId, stake: BalanceOf<T>) -> DispatchResult {
		let mut ledger = Ledgers::<T>::get(&who).unwrap_or_default();
		ensure!(ledger.status == Status::Left, Error::<T>::AlreadyJoined);
		ledger.active = Self::to_stake(stake)?;
		Self::admit(&who, &mut ledger)?;
		let stake = Self::hold(&who, stake)?;
		Self::store(&who, ledger)?;
		Self::deposit_event(Event::Joined { who, stake });
		Ok(())
	}

	pub(crate) fn do_add_stake(who: T::AccountId, amount: BalanceOf<T>) -> DispatchResult {
		let mut ledger = Self::joined_ledger(&who)?;
		let amount = Self::hold(&who, amount)?;
		ledger.active = ledger.active.checked_add(amount).ok_or(Error::<T>::TotalStakeOverflow)?;
		Self::store(&who, ledger)?;
		Self::deposit_event(Event::StakeAdded { who, amount });
		Ok(())
	}

	/// Unstakes `amount`, or else everything.
	pub(crate) fn do_unstake(who: T::AccountId, amount: Option<BalanceOf<T>>) -> DispatchResult {
		let mut ledger = Self::joined_ledger(&who)?;
		let amount = amount.map_or(Ok(ledger.active), Self::positive)?;
		let remaining = ledger.active.checked_sub(amount).ok_or(Error::<T>::MoreThanStaked)?;
		let minimum = Self::required_parameters()?.min_stake;
		ensure!(remaining == 0 || remaining >= minimum, Error::<T>::BelowMinimum);
		let now = CurrentEpoch::<T>::get();
		let unlock_epoch =
			now.checked_add(T::UnbondingDelay::get()).ok_or(ArithmeticError::Overflow)?;
		ledger.make_room(now)?;
		ledger.unbond(amount, unlock_epoch)?;
		Self::deposit_event(Event::Unstaked { who: who.clone(), amount, unlock_epoch });
		Self::store_reduced(who, ledger)
	}

	pub(crate) fn do_cancel_unstake(who: T::AccountId, amount: BalanceOf<T>) -> DispatchResult {
		let mut ledger = Ledgers::<T>::get(&who).ok_or(Error::<T>::NotJoined)?;
		let amount = Self::positive(amount)?;
		ensure!(ledger.take_latest(amount) == 0, Error::<T>::MoreThanUnbonding);
		ledger.active = ledger.active.checked_add(amount).ok_or(Error::<T>::TotalStakeOverflow)?;
		if ledger.status == Status::Left {
			Self::admit(&who, &mut ledger)?;
			Self::deposit_event(Event::Joined { who: who.clone(), stake: ledger.active });
		}
		Self::store(&who, ledger)?;
		Self::deposit_event(Event::UnstakeCancelled { who, amount });
		Ok(())
	}

	pub(crate) fn do_withdraw(who: T::AccountId) -> DispatchResult {
		let mut ledger = Ledgers::<T>::get(&who).ok_or(Error::<T>::NotJoined)?;
		ensure!(ledger.unlocked_by(CurrentEpoch::<T>::get())? > 0, Error::<T>::NothingUnlocked);
		let amount = Self::withdrawable(&who, &ledger)?;
		ensure!(amount > 0, Error::<T>::StillSeated);
		Self::ensure_none_missing(ledger.take_earliest(amount))?;
		let balance = Self::to_balance(amount)?;
		Self::release_whole(&HoldReason::Stake.into(), &who, balance)?;
		Self::note_released(amount)?;
		Self::store(&who, ledger)?;
		Self::deposit_event(Event::Withdrawn { who, amount });
		Ok(())
	}

	/// Releases `amount` of any hold, and loses none of the account's funds. On an error, the caller
	/// must roll storage back.
	///
	/// The currency lowers a hold before it credits the free balance. If that ends the last hold, and
	/// a raised existential deposit exceeds the free balance, it reaps the account in between.
	pub fn release_whole(
		reason: &T::RuntimeHoldReason,
		who: &T::AccountId,
		amount: BalanceOf<T>,
	) -> DispatchResult {
		let total = T::Currency::total_balance(who);
		let is_short = T::Currency::balance(who) < T::Currency::minimum_balance();
		// One unit on hold keeps the account alive while the rest arrives.
		let last = if is_short { amount.min(One::one()) } else { amount };
		for part in [amount - last, last].into_iter().filter(|part| !part.is_zero()) {
			T::Currency::release(reason, who, part, Precision::Exact).map_err(
				|error| match error {
					DispatchError::Token(TokenError::CannotCreate) => {
						Error::<T>::BelowExistentialDeposit.into()
					}
					other => other,
				},
			)?;
		}
		ensure!(T::Currency::total_balance(who) == total, Error::<T>::BelowExistentialDeposit);
		Ok(())
	}

	/// Stores a ledger whose active stake may have fallen to nothing.
	pub(super) fn store_reduced(who: T::AccountId, mut ledger: Ledger) -> DispatchResult {
		if ledger.active == 0 && ledger.status != Status::Left {
			ledger.status = Status::Left;
			Self::deposit_event(Event::Left { who: who.clone() });
		}
		Self::store_or_pause(&who, ledger)
	}

	fn positive(amount: BalanceOf<T>) -> Result<Stake, Error<T>> {
		Some(Self::to_stake(amount)?).filter(|amount| *amount > 0).ok_or(Error::ZeroAmount)
	}

	pub(crate) fn hold(who: &T::AccountId, balance: BalanceOf<T>) -> Result<Stake, DispatchError> {
		let amount = Self::positive(balance)?;
		let total =
			TotalHeld::<T>::get().checked_add(amount).ok_or(Error::<T>::TotalStakeOverflow)?;
		T::Currency::hold(&HoldReason::Stake.into(), who, balance).map_err(
			|error| match error {
				DispatchError::Token(TokenError::FundsUnavailable) => {
					Error::<T>::InsufficientFunds.into()
				}
				other => other,
			},
		)?;
		TotalHeld::<T>::put(total);
		Ok(amount)
	}

	/// For taking from unbonding funds what they are known to have.
	pub(super) fn ensure_none_missing(shortfall: Stake) -> DispatchResult {
		(shortfall == 0).then_some(()).defensive_ok_or(DispatchError::Corruption)
	}

	pub(super) fn note_released(amount: Stake) -> DispatchResult {
		let total =
			TotalHeld::<T>::get().checked_sub(amount).defensive_ok_or(DispatchError::Corruption)?;
		TotalHeld::<T>::put(total);
		Ok(())
	}
}
