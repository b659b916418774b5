//! The shares of the list that governance gives out.

use crate::{session::Sessions, Config, Error, Event, Pallet, Reserved};
use alloc::{collections::BTreeSet, vec::Vec};
use frame_support::pallet_prelude::*;
use sp_runtime::Perbill;

/// The most that can be reserved. The rest keeps the chain going if no reserved collator authors.
pub const MAX_RESERVED_SHARE: Perbill = Perbill::from_percent(90);

impl<T: Config> Pallet<T> {
	pub(crate) fn check_shares(reserved: &[(T::AccountId, Perbill)]) -> Result<(), Error<T>> {
		ensure!(reserved.len() <= T::MaxReserved::get() as usize, Error::TooManyReserved);
		let mut named = BTreeSet::new();
		let mut taken = 0_u64;
		for (who, share) in reserved {
			ensure!(named.insert(who), Error::ReservedTwice);
			ensure!(share.mul_floor(T::ListLength::get()) > 0, Error::ShareTooSmall);
			taken += u64::from(share.deconstruct());
		}
		ensure!(taken <= MAX_RESERVED_SHARE.deconstruct().into(), Error::SharesTooLarge);
		Ok(())
	}

	pub(crate) fn all_have_keys(reserved: &[(T::AccountId, Perbill)]) -> bool {
		reserved.iter().all(|(who, _)| Sessions::<T>::has_keys(who))
	}

	/// The shares must have passed [`Self::check_shares`].
	pub(crate) fn store_reserved(reserved: Vec<(T::AccountId, Perbill)>) {
		Reserved::<T>::put(WeakBoundedVec::force_from(reserved.clone(), None));
		Self::deposit_event(Event::ReservedSet { reserved });
	}
}
