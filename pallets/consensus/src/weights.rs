//! Weights of `sortition_consensus`, written by `benchmarking/run weights`. Do not edit them.
//!
//! Measured on the example runtime in Wasm, with 20 steps and 10 repeats, on `AMD EPYC`.

use crate::WeightInfo;
use core::marker::PhantomData;
use frame_support::{
	traits::Get,
	weights::{constants::RocksDbWeight, RuntimeDbWeight, Weight},
};

/// The measured weights, with storage priced by the runtime `T`.
pub type SubstrateWeight<T> = Measured<<T as frame_system::Config>::DbWeight>;

/// The measured weights, with storage priced by `Db`.
pub struct Measured<Db = RocksDbWeight>(PhantomData<Db>);

impl<Db: Get<RuntimeDbWeight>> WeightInfo for Measured<Db> {
	fn recover_finality() -> Weight {
		Weight::from_parts(28_593_000, 1_497).saturating_add(Db::get().reads_writes(2, 2))
	}
	fn note_author() -> Weight {
		Weight::from_parts(18_687_000, 4_691).saturating_add(Db::get().reads_writes(1, 1))
	}
}

/// The measured weights, with storage priced by `RocksDbWeight`.
impl WeightInfo for () {
	fn recover_finality() -> Weight {
		<Measured>::recover_finality()
	}
	fn note_author() -> Weight {
		<Measured>::note_author()
	}
}
