//! Paying members.

use crate::{
	history::History, BalanceOf, CommitteeHooks, Config, EpochIndex, Event, Member, Pallet, Term,
	WeightInfo, LOG_TARGET, TOTAL_WEIGHT,
};
use core::marker::PhantomData;
use frame_support::{
	defensive,
	pallet_prelude::{DispatchResult, Zero},
	traits::{fungible::Mutate, Defensive, Get},
	weights::Weight,
};
use sp_runtime::Perquintill;

impl<T: Config<Currency: Mutate<T::AccountId>>> Pallet<T> {
	/// Mints `amount` for the author of this block. It weighs [`WeightInfo::pay_author`].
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
		let mint = || -> DispatchResult {
			let amount = Self::to_stake(T::Currency::mint_into(who, reward)?)?;
			Self::deposit_event(Event::Rewarded { who: who.clone(), amount, epoch });
			Ok(())
		};
		if let Some(Err(error)) = (!reward.is_zero()).then(mint) {
			log::warn!(target: LOG_TARGET, "no reward for {who:?} in epoch {epoch}: {error:?}");
		}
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
		T::WeightInfo::pay(seats)
	}
}
