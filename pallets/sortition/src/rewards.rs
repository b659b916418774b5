//! Income in proportion to the vote.

use crate::{
	CommitteeHooks, Config, EpochIndex, Member, Pallet, WeightInfo, LOG_TARGET, TOTAL_WEIGHT,
};
use core::marker::PhantomData;
use frame_support::{
	traits::{fungible::Mutate, Get},
	weights::Weight,
};
use sp_runtime::Perquintill;

/// Mints `Reward` for every epoch and shares it among the members by voting weight, rounded down.
///
/// A candidate's expected vote is its share of the stake, so its expected income is too. A member
/// whose seat's stake was slashed gets nothing.
pub struct PayByWeight<T, Reward>(PhantomData<(T, Reward)>);

impl<T, Reward> CommitteeHooks<T::AccountId> for PayByWeight<T, Reward>
where
	T: Config<Currency: Mutate<T::AccountId>>,
	Reward: Get<crate::BalanceOf<T>>,
{
	fn on_epoch_end(epoch: EpochIndex, members: &[Member<T::AccountId>]) {
		let Ok(reward) = TryInto::<u128>::try_into(Reward::get()) else { return };
		for Member { account, weight, .. } in
			members.iter().filter(|member| Pallet::<T>::is_backed(member))
		{
			let part = Perquintill::from_rational(*weight, TOTAL_WEIGHT).mul_floor(reward);
			// A part of the reward fits wherever the whole does.
			let Some(part) = part.try_into().ok().filter(|_| part > 0) else { continue };
			if let Err(error) = T::Currency::mint_into(account, part) {
				log::warn!(target: LOG_TARGET, "no reward for {account:?} in epoch {epoch}: {error:?}");
			}
		}
	}

	fn weight(seats: u32) -> Weight {
		T::WeightInfo::pay(seats)
	}
}
