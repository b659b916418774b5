//! BABE authorities with the committee's votes, and the reward of one block.

use crate::{session::Sessions, Config, Sortition};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	traits::{Defensive, OneSessionHandler},
};
use pallet_babe::{Authorities, EpochConfig, NextAuthorities};
use pallet_sortition::{BalanceOf, CommitteeProvider};
use sp_consensus_babe::{AllowedSlots, AuthorityId, BabeAuthorityWeight};
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding, BoundToRuntimeAppPublic, Rounding,
};

/// Stands in for `pallet_babe::Pallet` in a runtime's session keys.
///
/// Primary slots then follow the votes. Secondary slots ignore them, so turn those off.
pub struct WeightedBabe<T>(PhantomData<T>);

type AuthorityList<T> =
	WeakBoundedVec<(AuthorityId, BabeAuthorityWeight), <T as pallet_babe::Config>::MaxAuthorities>;

fn bounded<T: pallet_babe::Config>(
	list: Vec<(AuthorityId, BabeAuthorityWeight)>,
) -> AuthorityList<T> {
	WeakBoundedVec::force_from(list, Some("the committee exceeds BABE's MaxAuthorities"))
}

impl<T> BoundToRuntimeAppPublic for WeightedBabe<T> {
	type Public = AuthorityId;
}

impl<T: Config + pallet_babe::Config> OneSessionHandler<T::AccountId> for WeightedBabe<T> {
	type Key = AuthorityId;

	fn on_genesis_session<'a, I>(validators: I)
	where
		I: Iterator<Item = (&'a T::AccountId, AuthorityId)> + 'a,
	{
		let first = bounded::<T>(Sessions::<T>::with_votes(Sortition::<T>::current(), validators));
		Authorities::<T>::put(&first);
		NextAuthorities::<T>::put(&first);
	}

	fn on_new_session<'a, I>(_changed: bool, validators: I, queued: I)
	where
		I: Iterator<Item = (&'a T::AccountId, AuthorityId)> + 'a,
	{
		let sitting = Sessions::<T>::with_votes(Sortition::<T>::current(), validators);
		let announced = NextAuthorities::<T>::get();
		// Nodes go by what was announced. On a fork, that was not this committee's votes.
		let was_announced =
			announced.iter().map(|(key, _)| key).eq(sitting.iter().map(|(key, _)| key));
		pallet_babe::Pallet::<T>::enact_epoch_change(
			if was_announced { announced } else { bounded::<T>(sitting) },
			bounded::<T>(Sessions::<T>::with_votes(Sortition::<T>::next(), queued)),
			Some(pallet_session::CurrentIndex::<T>::get()),
		);
	}

	fn on_disabled(validator: u32) {
		<pallet_babe::Pallet<T> as OneSessionHandler<T::AccountId>>::on_disabled(validator);
	}
}

/// The reward for one block that makes `EpochReward` the expected emission of an epoch.
///
/// With primary slots only, a share c of the slots gets a block while every member is online. This
/// follows BABE's configuration, so changing c does not change the emission.
pub struct PerBabeBlock<T, EpochReward>(PhantomData<(T, EpochReward)>);

impl<T, EpochReward> Get<BalanceOf<T>> for PerBabeBlock<T, EpochReward>
where
	T: Config + pallet_babe::Config,
	EpochReward: Get<BalanceOf<T>>,
{
	fn get() -> BalanceOf<T> {
		let per_block = || -> Option<BalanceOf<T>> {
			let config = EpochConfig::<T>::get()?;
			let (filled, slots) = match config.allowed_slots {
				AllowedSlots::PrimarySlots => (config.c.0.min(config.c.1), config.c.1),
				_ => (1, 1),
			};
			let blocks = u128::from(T::EpochDuration::get()) * u128::from(filled);
			let reward: u128 = EpochReward::get().try_into().ok()?;
			multiply_by_rational_with_rounding(reward, slots.into(), blocks, Rounding::Down)?
				.try_into()
				.ok()
		};
		per_block().defensive_unwrap_or_else(Zero::zero)
	}
}
