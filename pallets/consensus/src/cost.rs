//! What our work weighs inside other pallets' calls and hooks, which have to leave room for it.

use crate::{Config, MaxSeats, Pallet, Sortition, WeightInfo};
use frame_support::pallet_prelude::*;
use pallet_sortition::paged::pages_for;
use sp_runtime::traits::OpaqueKeys;

impl<T: Config> Pallet<T> {
	/// Counting a block for its author. `pallet-authorship` reads the list of validators to name that
	/// author, and charges nothing for it.
	pub(crate) fn author_weight() -> Weight {
		let validators = u64::from(MaxSeats::<T>::get()) * T::AccountId::max_encoded_len() as u64;
		<T as Config>::WeightInfo::note_author().saturating_add(Weight::from_parts(0, validators))
	}

	/// The most that our part of a report of equivocation weighs. BABE's and GRANDPA's
	/// `MaxNominators` must make their weights for reports cover it.
	pub fn report_weight() -> Weight {
		<T as Config>::WeightInfo::punish()
			.saturating_add(Sortition::<T>::entrants_weight())
			.saturating_add(Sortition::<T>::backed_slash_weight())
	}

	/// The most that both pallets' part of a session's start weighs, if no committee has more than
	/// `seats` members. `pallet-session` books the whole block, which must have room for it.
	pub fn turn_weight(seats: u32) -> Weight {
		// One epoch's keys are written, and two are forgotten.
		let keys = seats.saturating_mul(T::Keys::key_ids().len() as u32);
		let key_pages = T::DbWeight::get().writes(3 * u64::from(pages_for(keys)));
		Sortition::<T>::turn_weight(seats)
			.saturating_add(Sortition::<T>::entrants_weight())
			.saturating_add(<T as Config>::WeightInfo::end_session(seats))
			.saturating_add(key_pages)
	}
}
