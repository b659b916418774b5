//! Funds going on hold behind a candidate, and coming off it.

use crate::{books::Books, Config, Error, Event, HoldReason, Pallet, Sortition, WeightInfo};
use frame_support::{
	defensive,
	pallet_prelude::*,
	traits::{
		fungible::{BalancedHold, Mutate, MutateHold},
		OnUnbalanced,
	},
};
use pallet_sortition::{BalanceOf, CommitteeProvider, CurrentParameters, Ledgers, Stake, Status};
use sp_runtime::{ArithmeticError, TokenError};

impl<T: Config> Pallet<T> {
	pub(crate) fn do_delegate(
		who: &T::AccountId,
		candidate: &T::AccountId,
		amount: BalanceOf<T>,
	) -> DispatchResult {
		Self::ensure_candidate(candidate)?;
		Self::start_or_add(who, candidate, amount)
	}

	/// If the genesis of `pallet-sortition` is still to come, that checks the candidate.
	pub(crate) fn delegate_at_genesis(
		who: &T::AccountId,
		candidate: &T::AccountId,
		amount: BalanceOf<T>,
	) -> Result<(), &'static str> {
		let has_stakers = CurrentParameters::<T>::exists();
		let delegate = if has_stakers { Self::do_delegate } else { Self::start_or_add };
		delegate(who, candidate, amount).map_err(|error| match error {
			_ if error == Error::<T>::InsufficientFunds.into() => {
				"is more than the balance: endow the account with it and the existential deposit"
			}
			_ if error == Error::<T>::BelowMinimum.into() => "is under `MinDelegation`: raise it",
			_ if error == Error::<T>::ZeroAmount.into() => "is zero: raise it, or remove it",
			_ if error == Error::<T>::OwnCandidacy.into() => "is to itself: add it to its stake",
			_ if error == Error::<T>::NotCandidate.into() => "backs no staker: name one",
			other => other.into(),
		})
	}

	fn start_or_add(
		who: &T::AccountId,
		candidate: &T::AccountId,
		amount: BalanceOf<T>,
	) -> DispatchResult {
		ensure!(who != candidate, Error::<T>::OwnCandidacy);
		let amount = Self::positive(amount)?;
		Books::<T>::amend_or_create(who, candidate, |books| {
			Self::ensure_welcome(books, amount)?;
			Self::put_behind(books, who, candidate, amount)
		})
	}

	fn put_behind(
		books: &mut Books<T>,
		who: &T::AccountId,
		candidate: &T::AccountId,
		amount: Stake,
	) -> DispatchResult {
		T::Currency::hold(&Self::reason(), who, Self::to_balance(amount)?).map_err(|error| {
			match error {
				DispatchError::Token(
					TokenError::FundsUnavailable | TokenError::CannotCreateHold,
				) => Error::<T>::InsufficientFunds.into(),
				other => other,
			}
		})?;
		let (who, candidate) = (who.clone(), candidate.clone());
		Self::deposit_event(Event::Delegated { who, candidate, amount });
		books.add(amount)
	}

	/// Undelegates `amount`, or else everything.
	pub(crate) fn do_undelegate(
		who: &T::AccountId,
		candidate: &T::AccountId,
		amount: Option<BalanceOf<T>>,
	) -> DispatchResult {
		let unlock_epoch = Sortition::<T>::epoch()
			.checked_add(T::UnbondingDelay::get())
			.ok_or(ArithmeticError::Overflow)?;
		Books::<T>::amend(who, candidate, |books| {
			let active = books.lots.active()?;
			ensure!(active > 0, Error::<T>::NothingDelegated);
			let amount = amount.map_or(Ok(active), Self::positive)?;
			let remaining = active.checked_sub(amount).ok_or(Error::<T>::MoreThanDelegated)?;
			ensure!(remaining == 0 || remaining >= Self::minimum()?, Error::<T>::BelowMinimum);
			let (who, candidate) = (who.clone(), candidate.clone());
			Self::deposit_event(Event::Undelegated { who, candidate, amount, unlock_epoch });
			books.unbond(amount, unlock_epoch)
		})
	}

	pub(crate) fn do_cancel(
		who: &T::AccountId,
		candidate: &T::AccountId,
		amount: BalanceOf<T>,
	) -> DispatchResult {
		let amount = Self::positive(amount)?;
		Books::<T>::amend(who, candidate, |books| {
			Self::ensure_candidate(candidate)?;
			Self::ensure_welcome(books, amount)?;
			let (who, candidate) = (who.clone(), candidate.clone());
			Self::deposit_event(Event::UndelegationCancelled { who, candidate, amount });
			books.rebond(amount)
		})
	}

	pub(crate) fn do_withdraw(who: &T::AccountId, candidate: &T::AccountId) -> DispatchResult {
		Books::<T>::amend(who, candidate, |books| {
			// One that slashes have emptied only needs to be paid and removed.
			if books.lots.0.is_empty() {
				return if books.rewards()? > 0 { books.claim().map(drop) } else { Ok(()) };
			}
			let now = Sortition::<T>::epoch();
			ensure!(books.lots.sum(|lot| lot.is_unlocked(now))? > 0, Error::<T>::NothingUnlocked);
			let amount = books.take_free()?;
			ensure!(amount > 0, Error::<T>::StillSeated);
			Sortition::<T>::release_whole(&Self::reason(), who, Self::to_balance(amount)?)?;
			let (who, candidate) = (who.clone(), candidate.clone());
			Self::deposit_event(Event::Withdrawn { who, candidate, amount });
			Ok(())
		})
	}

	pub(crate) fn do_set_compounding(
		who: T::AccountId,
		candidate: T::AccountId,
		compounds: bool,
	) -> DispatchResult {
		Books::<T>::amend(&who, &candidate, |books| {
			books.delegation.compounds = compounds;
			Ok(())
		})?;
		Self::deposit_event(Event::CompoundingSet { who, candidate, compounds });
		Ok(())
	}

	pub(crate) fn do_compound(
		who: &T::AccountId,
		candidate: &T::AccountId,
		is_own: bool,
	) -> DispatchResult {
		Books::<T>::amend(who, candidate, |books| {
			ensure!(is_own || books.delegation.compounds, Error::<T>::NotCompounding);
			// Nobody else may tie up one that is leaving.
			ensure!(books.lots.active()? > 0, Error::<T>::NothingDelegated);
			Self::ensure_candidate(candidate)?;
			let amount = books.claim()?;
			Self::put_behind(books, who, candidate, amount)
		})
	}

	/// The benchmark of `settle` empties a delegation, and that of `undelegate` keeps all its lots.
	pub(crate) fn settlement_weight() -> Weight {
		<T as Config>::WeightInfo::settle().max(<T as Config>::WeightInfo::undelegate())
	}

	pub(crate) fn ensure_candidate(who: &T::AccountId) -> DispatchResult {
		let has_stake = Ledgers::<T>::get(who).is_some_and(|ledger| ledger.status != Status::Left);
		ensure!(has_stake, Error::<T>::NotCandidate);
		Ok(())
	}

	/// Whether the delegation may grow by `amount`.
	fn ensure_welcome(books: &Books<T>, amount: Stake) -> DispatchResult {
		let active = books.lots.active()?;
		ensure!(active > 0 || !books.pool.is_closed, Error::<T>::Closed);
		// An amount so large that this saturates is refused for want of funds.
		ensure!(active.saturating_add(amount) >= Self::minimum()?, Error::<T>::BelowMinimum);
		Ok(())
	}

	pub(crate) fn mint(who: &T::AccountId, amount: Stake) -> DispatchResult {
		let minted = T::Currency::mint_into(who, Self::to_balance(amount)?);
		minted.map(drop).map_err(|error| match error {
			DispatchError::Token(TokenError::BelowMinimum | TokenError::CannotCreate) => {
				Error::<T>::BelowExistentialDeposit.into()
			}
			other => other,
		})
	}

	pub(crate) fn confiscate(who: &T::AccountId, amount: Stake) -> DispatchResult {
		let (credit, missing) = T::Currency::slash(&Self::reason(), who, Self::to_balance(amount)?);
		T::Slashed::on_unbalanced(credit);
		if !missing.is_zero() {
			// To refuse would trap the rest of the hold.
			defensive!("a hold is smaller than its delegations", missing);
		}
		Ok(())
	}

	pub(crate) fn reason() -> <T as pallet_sortition::Config>::RuntimeHoldReason {
		<T as Config>::RuntimeHoldReason::from(HoldReason::Delegation).into()
	}

	fn minimum() -> Result<Stake, ArithmeticError> {
		Self::to_stake(T::MinDelegation::get())
	}

	fn positive(amount: BalanceOf<T>) -> Result<Stake, DispatchError> {
		ensure!(!amount.is_zero(), Error::<T>::ZeroAmount);
		Ok(Self::to_stake(amount)?)
	}

	pub(crate) fn to_stake(balance: BalanceOf<T>) -> Result<Stake, ArithmeticError> {
		balance.try_into().or(Err(ArithmeticError::Overflow))
	}

	pub(crate) fn to_balance(stake: Stake) -> Result<BalanceOf<T>, ArithmeticError> {
		stake.try_into().or(Err(ArithmeticError::Overflow))
	}
}
