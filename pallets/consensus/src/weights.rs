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
	/// Storage: `Grandpa::CurrentSetId` (r:1 w:0)
	/// Proof: `Grandpa::CurrentSetId` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Seats::VoterSets` (r:1 w:0)
	/// Proof: `Seats::VoterSets` (`max_values`: Some(1), `max_size`: Some(4098), added: 4593, mode: `MaxEncodedLen`)
	/// Storage: `Seats::LastRecovery` (r:1 w:0)
	/// Proof: `Seats::LastRecovery` (`max_values`: Some(1), `max_size`: Some(12), added: 507, mode: `MaxEncodedLen`)
	/// Storage: `Seats::StalledSet` (r:0 w:1)
	/// Proof: `Seats::StalledSet` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::Stalled` (r:0 w:1)
	/// Proof: `Grandpa::Stalled` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	fn recover_finality() -> Weight {
		Weight::from_parts(24_797_000, 5_583).saturating_add(Db::get().reads_writes(3, 2))
	}
	/// Storage: `Seats::LastRecovery` (r:1 w:1)
	/// Proof: `Seats::LastRecovery` (`max_values`: Some(1), `max_size`: Some(12), added: 507, mode: `MaxEncodedLen`)
	/// Storage: `Seats::VoterSets` (r:1 w:1)
	/// Proof: `Seats::VoterSets` (`max_values`: Some(1), `max_size`: Some(4098), added: 4593, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::CurrentSetId` (r:1 w:1)
	/// Proof: `Grandpa::CurrentSetId` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::SetIdSession` (r:0 w:10)
	/// Proof: `Grandpa::SetIdSession` (`max_values`: None, `max_size`: Some(20), added: 2495, mode: `MaxEncodedLen`)
	/// `s` was measured from 1 to 4.
	fn realign_set_id(s: u32) -> Weight {
		Weight::from_parts(29_977_655, 5_583)
			.saturating_add(Db::get().reads_writes(3, 5))
			.saturating_add(Weight::from_parts(4_065_384, 0).saturating_mul(s.into()))
			.saturating_add(Db::get().writes(2).saturating_mul(s.into()))
	}
	/// Storage: `Seats::SecondChange` (r:1 w:1)
	/// Proof: `Seats::SecondChange` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::PendingChange` (r:1 w:1)
	/// Proof: `Grandpa::PendingChange` (`max_values`: Some(1), `max_size`: Some(4015), added: 4510, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::Authorities` (r:1 w:0)
	/// Proof: `Grandpa::Authorities` (`max_values`: Some(1), `max_size`: Some(4002), added: 4497, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::NextForced` (r:0 w:1)
	/// Proof: `Grandpa::NextForced` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	fn force_again() -> Weight {
		Weight::from_parts(12_499_000, 5_500).saturating_add(Db::get().reads_writes(3, 3))
	}
	/// Storage: `Seats::Attendance` (r:1 w:1)
	/// Proof: `Seats::Attendance` (`max_values`: Some(1), `max_size`: Some(3206), added: 3701, mode: `MaxEncodedLen`)
	/// Storage: `Babe::Initialized` (r:1 w:1)
	/// Proof: `Babe::Initialized` (`max_values`: Some(1), `max_size`: Some(110), added: 605, mode: `MaxEncodedLen`)
	fn note_author() -> Weight {
		Weight::from_parts(13_851_000, 4_691).saturating_add(Db::get().reads_writes(2, 2))
	}
}

/// The measured weights, with storage priced by `RocksDbWeight`.
impl WeightInfo for () {
	fn recover_finality() -> Weight {
		<Measured>::recover_finality()
	}
	fn realign_set_id(s: u32) -> Weight {
		<Measured>::realign_set_id(s)
	}
	fn force_again() -> Weight {
		<Measured>::force_again()
	}
	fn note_author() -> Weight {
		<Measured>::note_author()
	}
}
