//! Weights of `sortition_collators`, written by `benchmarking/run weights`. Do not edit them.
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
	/// Storage: `Session::NextKeys` (r:20 w:0)
	/// Proof: `Session::NextKeys` (`max_values`: None, `max_size`: None, mode: `Measured`)
	/// Storage: `Collators::Reserved` (r:0 w:1)
	/// Proof: `Collators::Reserved` (`max_values`: Some(1), `max_size`: Some(721), added: 1216, mode: `MaxEncodedLen`)
	/// `r` was measured from 0 to 20.
	fn set_reserved(r: u32) -> Weight {
		Weight::from_parts(19_642_496, 1_328)
			.saturating_add(Db::get().reads_writes(0, 1))
			.saturating_add(Weight::from_parts(5_120_635, 0).saturating_mul(r.into()))
			.saturating_add(Weight::from_parts(0, 2_554).saturating_mul(r.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(r.into()))
	}
	/// Storage: `Aura::Authorities` (r:1 w:0)
	/// Proof: `Aura::Authorities` (`max_values`: Some(1), `max_size`: Some(12802), added: 13297, mode: `MaxEncodedLen`)
	/// Storage: `Session::Validators` (r:1 w:0)
	/// Proof: `Session::Validators` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Collators::LastSlot` (r:1 w:1)
	/// Proof: `Collators::LastSlot` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Collators::KeysToRequeue` (r:1 w:0)
	/// Proof: `Collators::KeysToRequeue` (`max_values`: Some(1), `max_size`: Some(25602), added: 26097, mode: `MaxEncodedLen`)
	/// Storage: `Collators::FeesDue` (r:1 w:0)
	/// Proof: `Collators::FeesDue` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Collators::Author` (r:0 w:1)
	/// Proof: `Collators::Author` (`max_values`: Some(1), `max_size`: Some(34), added: 529, mode: `MaxEncodedLen`)
	fn open_and_close_block() -> Weight {
		Weight::from_parts(46_908_000, 27_329).saturating_add(Db::get().reads_writes(5, 2))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `ParachainSystem::ValidationData` (r:1 w:0)
	/// Proof: `ParachainSystem::ValidationData` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Collators::RelayWatch` (r:1 w:1)
	/// Proof: `Collators::RelayWatch` (`max_values`: Some(1), `max_size`: Some(50), added: 545, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastTurn` (r:1 w:0)
	/// Proof: `Sortition::LastTurn` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	fn watch_relay() -> Weight {
		Weight::from_parts(44_463_000, 16_845).saturating_add(Db::get().reads_writes(4, 1))
	}
	/// Storage: `Collators::Presence` (r:1 w:1)
	/// Proof: `Collators::Presence` (`max_values`: Some(1), `max_size`: Some(18), added: 513, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(241), added: 736, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:0)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(77), added: 2552, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:1 w:0)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Collators::Author` (r:0 w:1)
	/// Proof: `Collators::Author` (`max_values`: Some(1), `max_size`: Some(34), added: 529, mode: `MaxEncodedLen`)
	fn note_author() -> Weight {
		Weight::from_parts(57_227_000, 7_323).saturating_add(Db::get().reads_writes(5, 2))
	}
	/// Storage: `Collators::Author` (r:1 w:1)
	/// Proof: `Collators::Author` (`max_values`: Some(1), `max_size`: Some(34), added: 529, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexLeaves` (r:1 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(187), `max_size`: Some(1553), added: 2543, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::MinTotalStake` (r:1 w:0)
	/// Proof: `Sortition::MinTotalStake` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Backings` (r:1 w:0)
	/// Proof: `Sortition::Backings` (`max_values`: None, `max_size`: Some(69), added: 2544, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Waits` (r:1 w:1)
	/// Proof: `Sortition::Waits` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:1)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn penalise_author() -> Weight {
		Weight::from_parts(113_302_000, 6_360).saturating_add(Db::get().reads_writes(12, 7))
	}
	/// Storage: `Session::CurrentIndex` (r:1 w:1)
	/// Proof: `Session::CurrentIndex` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Session::QueuedChanged` (r:1 w:1)
	/// Proof: `Session::QueuedChanged` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Collators::Presence` (r:1 w:0)
	/// Proof: `Collators::Presence` (`max_values`: Some(1), `max_size`: Some(18), added: 513, mode: `MaxEncodedLen`)
	/// Storage: UNKNOWN KEY `0xbb0b6d23de4d75ba58050c5e36020d58404f9262a7ca866aea7fc5d7948da2ee` (r:1 w:0)
	/// Proof: UNKNOWN KEY `0xbb0b6d23de4d75ba58050c5e36020d58404f9262a7ca866aea7fc5d7948da2ee` (r:1 w:0)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:1)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:1)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(241), added: 736, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:2 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Session::Validators` (r:1 w:1)
	/// Proof: `Session::Validators` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Collators::Absences` (r:1 w:1)
	/// Proof: `Collators::Absences` (`max_values`: Some(1), `max_size`: Some(19202), added: 19697, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:200 w:33)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexLeaves` (r:1 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(187), `max_size`: Some(1553), added: 2543, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::MinTotalStake` (r:1 w:0)
	/// Proof: `Sortition::MinTotalStake` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Backings` (r:33 w:0)
	/// Proof: `Sortition::Backings` (`max_values`: None, `max_size`: Some(69), added: 2544, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:33 w:33)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Waits` (r:33 w:33)
	/// Proof: `Sortition::Waits` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	/// Storage: `Session::QueuedKeys` (r:1 w:1)
	/// Proof: `Session::QueuedKeys` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Collators::QueuedList` (r:1 w:1)
	/// Proof: `Collators::QueuedList` (`max_values`: Some(1), `max_size`: Some(855), added: 1350, mode: `MaxEncodedLen`)
	/// Storage: `Collators::LastSession` (r:1 w:1)
	/// Proof: `Collators::LastSession` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(77), added: 2552, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:1 w:0)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:1 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Dropped` (r:1 w:1)
	/// Proof: `Sortition::Dropped` (`max_values`: None, `max_size`: Some(3214), added: 5689, mode: `MaxEncodedLen`)
	/// Storage: `Collators::Reserved` (r:1 w:0)
	/// Proof: `Collators::Reserved` (`max_values`: Some(1), `max_size`: Some(721), added: 1216, mode: `MaxEncodedLen`)
	/// Storage: `Session::NextKeys` (r:120 w:0)
	/// Proof: `Session::NextKeys` (`max_values`: None, `max_size`: None, mode: `Measured`)
	/// Storage: `Collators::Carrier` (r:1 w:1)
	/// Proof: `Collators::Carrier` (`max_values`: Some(1), `max_size`: Some(32), added: 527, mode: `MaxEncodedLen`)
	/// Storage: `ParachainSystem::HostConfiguration` (r:1 w:0)
	/// Proof: `ParachainSystem::HostConfiguration` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Aura::Authorities` (r:1 w:1)
	/// Proof: `Aura::Authorities` (`max_values`: Some(1), `max_size`: Some(12802), added: 13297, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastTurn` (r:0 w:1)
	/// Proof: `Sortition::LastTurn` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:1)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:33)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	/// Storage: `Collators::Incumbents` (r:0 w:1)
	/// Proof: `Collators::Incumbents` (`max_values`: Some(1), `max_size`: Some(12802), added: 13297, mode: `MaxEncodedLen`)
	/// Storage: `Collators::SittingList` (r:0 w:1)
	/// Proof: `Collators::SittingList` (`max_values`: Some(1), `max_size`: Some(855), added: 1350, mode: `MaxEncodedLen`)
	/// Storage: `Session::DisabledValidators` (r:0 w:1)
	/// Proof: `Session::DisabledValidators` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// `m` was measured from 1 to 100.
	fn turn(m: u32) -> Weight {
		Weight::from_parts(1_827_937_202, 320_890)
			.saturating_add(Db::get().reads_writes(148, 23))
			.saturating_add(Weight::from_parts(26_975_948, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(m.into()))
			.saturating_add(Db::get().reads(3).saturating_mul(m.into()))
			.saturating_add(Db::get().writes(1).saturating_mul(m.into()))
	}
}

/// The measured weights, with storage priced by `RocksDbWeight`.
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
