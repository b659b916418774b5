//! Weights of this pallet's work. `pallet-session` books the block of a rotation as full, so
//! what happens there needs none.
//!
//! The times here are estimates, not benchmark results. Storage is priced at `RocksDbWeight`.

use frame_support::weights::{constants::RocksDbWeight, Weight};

use crate::WeightInfo;

impl WeightInfo for () {
	fn recover_finality() -> Weight {
		Weight::from_parts(20_000_000, 1_500)
			.saturating_add(RocksDbWeight::get().reads_writes(1, 2))
	}

	fn note_author() -> Weight {
		Weight::from_parts(30_000_000, 4_700)
			.saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}
}
