//! GRANDPA voters with the committee's votes.

use crate::{finality::Finality, session::Sessions, Config, Sortition};
use frame_support::{pallet_prelude::*, traits::OneSessionHandler};
use pallet_sortition::CommitteeProvider;
use sp_consensus_grandpa::AuthorityId;
use sp_runtime::BoundToRuntimeAppPublic;

/// Stands in for `pallet_grandpa::Pallet` in a runtime's session keys.
///
/// Each session begins a voter set of its own, even with the same voters, so that an equivocation
/// belongs to one committee.
pub struct WeightedGrandpa<T>(PhantomData<T>);

impl<T> BoundToRuntimeAppPublic for WeightedGrandpa<T> {
	type Public = AuthorityId;
}

impl<T: Config> OneSessionHandler<T::AccountId> for WeightedGrandpa<T> {
	type Key = AuthorityId;

	fn on_genesis_session<'a, I>(validators: I)
	where
		I: Iterator<Item = (&'a T::AccountId, AuthorityId)> + 'a,
	{
		Finality::<T>::begin_genesis_set(Sessions::<T>::with_votes(
			Sortition::<T>::current(),
			validators,
		));
	}

	fn on_new_session<'a, I>(_changed: bool, validators: I, _queued: I)
	where
		I: Iterator<Item = (&'a T::AccountId, AuthorityId)> + 'a,
	{
		Finality::<T>::begin_set(Sessions::<T>::with_votes(Sortition::<T>::current(), validators));
	}

	fn on_disabled(validator: u32) {
		<pallet_grandpa::Pallet<T> as OneSessionHandler<T::AccountId>>::on_disabled(validator);
	}
}
