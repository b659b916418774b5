//! Provisional guesses, not measurements. `benchmarking/run weights` replaces this file.

use crate::WeightInfo;
use core::marker::PhantomData;
use frame_support::{
	traits::Get,
	weights::{constants::RocksDbWeight, RuntimeDbWeight, Weight},
};

/// The weights, with storage priced by the runtime `T`.
pub type SubstrateWeight<T> = Measured<<T as frame_system::Config>::DbWeight>;

/// The weights, with storage priced by `Db`.
pub struct Measured<Db = RocksDbWeight>(PhantomData<Db>);

impl<Db: Get<RuntimeDbWeight>> WeightInfo for Measured<Db> {
	fn set_reserved(_r: u32) -> Weight {
		Weight::from_parts(20_000_000, 4_000).saturating_add(Db::get().reads_writes(1, 1))
	}
	fn open_and_close_block() -> Weight {
		Weight::from_parts(200_000_000, 30_000).saturating_add(Db::get().reads_writes(6, 2))
	}
	fn watch_relay() -> Weight {
		Weight::from_parts(200_000_000, 10_000).saturating_add(Db::get().reads_writes(4, 1))
	}
	fn note_author() -> Weight {
		Weight::from_parts(100_000_000, 20_000).saturating_add(Db::get().reads_writes(6, 2))
	}
	fn penalise_author() -> Weight {
		Weight::from_parts(200_000_000, 20_000).saturating_add(Db::get().reads_writes(12, 8))
	}
	fn turn(_m: u32) -> Weight {
		Weight::from_parts(40_000_000_000, 1_500_000)
			.saturating_add(Db::get().reads_writes(400, 250))
	}
}

impl WeightInfo for () {
	fn set_reserved(r: u32) -> Weight {
		<Measured>::set_reserved(r)
	}
	fn open_and_close_block() -> Weight {
		<Measured>::open_and_close_block()
	}
	fn watch_relay() -> Weight {
		<Measured>::watch_relay()
	}
	fn note_author() -> Weight {
		<Measured>::note_author()
	}
	fn penalise_author() -> Weight {
		<Measured>::penalise_author()
	}
	fn turn(m: u32) -> Weight {
		<Measured>::turn(m)
	}
}
