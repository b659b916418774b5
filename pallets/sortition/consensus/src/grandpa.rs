//! GRANDPA voters with the committee's weights.

use crate::{session::weighted, Config, StalledSet};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::OneSessionHandler};
use pallet_grandpa::{
	Authorities, BoundedAuthorityList, CurrentSetId, PendingChange, SetIdSession, Stalled,
};
use sp_consensus_grandpa::AuthorityId;
use sp_runtime::BoundToRuntimeAppPublic;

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

/// After a forced change, nodes number the new set from the one that they were stuck in.
fn follow_stalled_nodes<T: Config>(session: sp_staking::SessionIndex) {
	let Some(set_id) = StalledSet::<T>::take().and_then(|stalled| stalled.checked_add(1)) else {
		return;
	};
	SetIdSession::<T>::remove(CurrentSetId::<T>::get());
	CurrentSetId::<T>::put(set_id);
	SetIdSession::<T>::insert(set_id, session);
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

	fn on_new_session<'a, I>(changed: bool, validators: I, queued: I)
	where
		I: Iterator<Item = Keyed<'a, T>> + 'a,
	{
		let (validators, queued): (Vec<Keyed<T>>, Vec<Keyed<T>>) =
			(validators.collect(), queued.collect());
		let voters = voters::<T>(&validators);
		// The stock handler skips a change while another is pending, and never makes up for it.
		let changed = changed || *voters != *Authorities::<T>::get();
		let (old_set, stalled) = (CurrentSetId::<T>::get(), Stalled::<T>::exists());
		pallet_grandpa::Pallet::<T>::on_new_session(
			changed,
			validators.into_iter(),
			queued.into_iter(),
		);
		if CurrentSetId::<T>::get() == old_set {
			return;
		}
		PendingChange::<T>::mutate_extant(|change| change.next_authorities = voters);
		if stalled {
			follow_stalled_nodes::<T>(pallet_session::CurrentIndex::<T>::get());
		}
	}

	fn on_disabled(validator: u32) {
		<pallet_grandpa::Pallet<T> as OneSessionHandler<T::AccountId>>::on_disabled(validator);
	}
}
