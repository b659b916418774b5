//! Paying members.

use crate::{
	history::History, BackingWork, BalanceOf, CommitteeHooks, Config, EpochIndex, Event, Member,
	Pallet, Stake, Term, WeightInfo, LOG_TARGET, TOTAL_WEIGHT,
};
use core::marker::PhantomData;
use frame_support::{
	defensive,
	pallet_prelude::DispatchResult,
	storage::with_storage_layer,
	traits::{fungible::Mutate, Defensive, Get},
	weights::Weight,
};
use sp_runtime::{ArithmeticError, Perquintill};

impl<T: Config<Currency: Mutate<T::AccountId>>> Pallet<T> {
	/// Pays `amount` for this block to its author, and to whoever backed its seat. It is minted, and
	/// weighs [`Self::pay_author_weight`].
	///
	/// Nobody is paid before the first committee sits, nor for a seat that a slash has forfeited.
	/// The caller vouches that `author` sits, so that no block has to read the committee.
	pub fn pay_author(author: &T::AccountId, amount: BalanceOf<T>) {
		let history = History::<T>::load();
		if history.sitting().is_some_and(|term| !Self::has_forfeited(author, term.draw)) {
			Self::pay(author, amount, history.epoch);
		}
	}

	fn pay(who: &T::AccountId, reward: BalanceOf<T>, epoch: EpochIndex) {
		let pay = || -> DispatchResult {
			let reward = Self::to_stake(reward)?;
			let shared = with_storage_layer(|| T::Hooks::share_pay(who, epoch, reward))?;
			Self::mint(who, reward.checked_sub(shared).ok_or(ArithmeticError::Underflow)?, epoch)
		};
		if let Err(error) = pay() {
			log::warn!(target: LOG_TARGET, "no reward for {who:?} in epoch {epoch}: {error:?}");
		}
	}

	fn mint(who: &T::AccountId, amount: Stake, epoch: EpochIndex) -> DispatchResult {
		if amount > 0 {
			let amount = Self::to_stake(T::Currency::mint_into(who, Self::to_balance(amount)?)?)?;
			Self::deposit_event(Event::Rewarded { who: who.clone(), amount, epoch });
		}
		Ok(())
	}
}

impl<T: Config> Pallet<T> {
	/// The most that [`Self::pay_author`] weighs.
	pub fn pay_author_weight() -> Weight {
		T::WeightInfo::pay_author().saturating_add(T::Hooks::backing_weight(BackingWork::Pay))
	}
}

/// Mints `Reward` for every epoch and shares it among the members by vote, rounded down.
///
/// **It pays the absent:** a member earns the same whether or not it does its work. It is for
/// runtimes whose members author no blocks. Others should use `PayByBlock` of `sortition-sessions`.
///
/// A candidate's expected vote is its share of the stake, so its expected income is too. A member
/// that was slashed since the freeze gets nothing.
pub struct PayByWeight<T, Reward>(PhantomData<(T, Reward)>);

impl<T, Reward> CommitteeHooks<T::AccountId> for PayByWeight<T, Reward>
where
	T: Config<Currency: Mutate<T::AccountId>>,
	Reward: Get<BalanceOf<T>>,
{
	fn on_epoch_end(epoch: EpochIndex, members: &[Member<T::AccountId>]) {
		let Ok(Term { draw, .. }) = History::<T>::load().term_in(epoch).defensive() else { return };
		for member in members.iter().filter(|member| Pallet::<T>::deserves_seat(member, draw)) {
			let vote = Perquintill::from_rational(member.weight, TOTAL_WEIGHT);
			let part = Pallet::<T>::to_stake(Reward::get()).map(|whole| vote.mul_floor(whole));
			match part.map(Pallet::<T>::to_balance) {
				Ok(Ok(part)) => Pallet::<T>::pay(&member.account, part, epoch),
				_ => {
					defensive!("a part of the reward fits wherever the whole does");
				}
			}
		}
	}

	fn weight(seats: u32) -> Weight {
		let sharing = T::Hooks::backing_weight(BackingWork::Pay).saturating_mul(seats.into());
		T::WeightInfo::pay(seats).saturating_add(sharing)
	}
}
