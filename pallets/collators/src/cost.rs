//! What this pallet's work weighs, beyond what its benchmarks see.

use crate::{Config, Pallet, Sortition, WeightInfo, Weights};
use frame_support::pallet_prelude::*;

impl<T: Config> Pallet<T> {
	/// The start and the end of every block.
	pub(crate) fn block_weight() -> Weight {
		// `pallet-aura` and `cumulus-pallet-aura-ext` each read the list, and charge no proof for it.
		let key = <T as pallet_aura::Config>::AuthorityId::max_encoded_len() as u64;
		let keys = Weight::from_parts(0, 2 * key * u64::from(T::ListLength::get()));
		Weights::<T>::open_and_close_block()
			.saturating_add(Sortition::<T>::pay_author_weight())
			.saturating_add(keys)
	}

	/// The most that the turn of a session weighs, if no committee has more than `seats` members.
	/// `pallet-session` books the whole block, which must have room for it.
	pub fn turn_weight(seats: u32) -> Weight {
		Sortition::<T>::turn_weight(seats)
			.saturating_add(Sortition::<T>::entrants_weight())
			.saturating_add(Weights::<T>::turn(seats))
			.saturating_add(Weights::<T>::note_author())
			.saturating_add(Self::block_weight())
	}
}
