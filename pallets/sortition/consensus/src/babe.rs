//! BABE authorities with the committee's weights.

use crate::{session::weighted, Config};
use frame_support::{pallet_prelude::*, traits::OneSessionHandler};
use pallet_babe::{Authorities, NextAuthorities};
use sp_consensus_babe::{AuthorityId, BabeAuthorityWeight};
use sp_runtime::BoundToRuntimeAppPublic;
use sp_staking::SessionIndex;

/// Stands in for `pallet_babe::Pallet` in a runtime's session keys.
///
/// Primary slots then follow the weights. Secondary slots ignore them, so turn those off.
pub struct WeightedBabe<T>(PhantomData<T>);

type AuthorityList<T> =
	WeakBoundedVec<(AuthorityId, BabeAuthorityWeight), <T as pallet_babe::Config>::MaxAuthorities>;

fn authorities<'a, T: Config + pallet_babe::Config>(
	session: SessionIndex,
	validators: impl Iterator<Item = (&'a T::AccountId, AuthorityId)>,
) -> AuthorityList<T> {
	let warning = Some("the committee exceeds BABE's MaxAuthorities");
	WeakBoundedVec::force_from(weighted::<T, _>(session, validators), warning)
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
		let first = authorities::<T>(0, validators);
		Authorities::<T>::put(&first);
		NextAuthorities::<T>::put(&first);
	}

	fn on_new_session<'a, I>(_changed: bool, validators: I, queued: I)
	where
		I: Iterator<Item = (&'a T::AccountId, AuthorityId)> + 'a,
	{
		let session = pallet_session::CurrentIndex::<T>::get();
		pallet_babe::Pallet::<T>::enact_epoch_change(
			authorities::<T>(session, validators),
			authorities::<T>(session.saturating_add(1), queued),
			Some(session),
		);
	}

	fn on_disabled(validator: u32) {
		<pallet_babe::Pallet<T> as OneSessionHandler<T::AccountId>>::on_disabled(validator);
	}
}
