//! GRANDPA voters with the committee's weights.

use crate::{session::weighted, Config, Pallet};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::OneSessionHandler};
use pallet_grandpa::{
	Authorities, BoundedAuthorityList, CurrentSetId, PendingChange, SetIdSession,
	StoredPendingChange,
};
use sp_consensus_grandpa::AuthorityId;
use sp_runtime::{BoundToRuntimeAppPublic, Saturating};

/// Stands in for `pallet_grandpa::Pallet` in a runtime's session keys.
///
/// The stock handler still counts sets and forces changes. This one puts the weights in.
pub struct WeightedGrandpa<T>(PhantomData<T>);

type Keyed<'a, T> = (&'a <T as frame_system::Config>::AccountId, AuthorityId);

fn voters<T: Config>(validators: &[Keyed<T>]) -> BoundedAuthorityList<T::MaxAuthorities> {
	let session = pallet_session::CurrentIndex::<T>::get();
	let warning = Some("the committee exceeds GRANDPA's MaxAuthorities");
	WeakBoundedVec::force_from(weighted::<T, _>(session, validators.iter().cloned()), warning)
}

impl<T> BoundToRuntimeAppPublic for WeightedGrandpa<T> {
	type Public = AuthorityId;
}

impl<T: Config> OneSessionHandler<T::AccountId> for WeightedGrandpa<T> {
	type Key = AuthorityId;

	fn on_genesis_session<'a, I>(validators: I)
	where
		I: Iterator<Item = Keyed<'a, T>> + 'a,
	{
		Authorities::<T>::put(voters::<T>(&validators.collect::<Vec<Keyed<T>>>()));
		SetIdSession::<T>::insert(0, 0);
	}

	fn on_new_session<'a, I>(_changed: bool, validators: I, queued: I)
	where
		I: Iterator<Item = Keyed<'a, T>> + 'a,
	{
		let (validators, queued): (Vec<Keyed<T>>, Vec<Keyed<T>>) =
			(validators.collect(), queued.collect());
		let voters = voters::<T>(&validators);
		let old_set = CurrentSetId::<T>::get();
		// Every session is a set of its own, even with the same voters. A report may name any
		// session of its set, so a longer set would let one equivocation be charged many times.
		pallet_grandpa::Pallet::<T>::on_new_session(
			true,
			validators.into_iter(),
			queued.into_iter(),
		);
		// The stock handler schedules nothing while an earlier change is pending.
		let scheduled = PendingChange::<T>::get().filter(|_| CurrentSetId::<T>::get() != old_set);
		let Some(change) = scheduled else { return };
		if change.forced.is_some() {
			let enacted_at = change.scheduled_at.saturating_add(change.delay);
			Pallet::<T>::follow_stalled_nodes(pallet_session::CurrentIndex::<T>::get(), enacted_at);
		}
		PendingChange::<T>::put(StoredPendingChange { next_authorities: voters, ..change });
	}

	fn on_disabled(validator: u32) {
		<pallet_grandpa::Pallet<T> as OneSessionHandler<T::AccountId>>::on_disabled(validator);
	}
}
