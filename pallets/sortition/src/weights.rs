//! Weights of `pallet_sortition`, written by `benchmarking/run weights`. Do not edit them.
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
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Session::NextKeys` (r:1 w:0)
	/// Proof: `Session::NextKeys` (`max_values`: None, `max_size`: None, mode: `Measured`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Waits` (r:1 w:0)
	/// Proof: `Sortition::Waits` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::TotalHeld` (r:1 w:1)
	/// Proof: `Sortition::TotalHeld` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:1 w:1)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	/// Storage: `Balances::Holds` (r:1 w:1)
	/// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(85), added: 2560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:2)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn join() -> Weight {
		Weight::from_parts(113_169_000, 10_642).saturating_add(Db::get().reads_writes(11, 8))
	}
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::TotalHeld` (r:1 w:1)
	/// Proof: `Sortition::TotalHeld` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:1 w:1)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	/// Storage: `Balances::Holds` (r:1 w:1)
	/// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(85), added: 2560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:2)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn add_stake() -> Weight {
		Weight::from_parts(87_140_000, 4_189).saturating_add(Db::get().reads_writes(6, 8))
	}
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:2)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn unstake() -> Weight {
		Weight::from_parts(68_262_000, 4_189).saturating_add(Db::get().reads_writes(6, 6))
	}
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Session::NextKeys` (r:1 w:0)
	/// Proof: `Session::NextKeys` (`max_values`: None, `max_size`: None, mode: `Measured`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Waits` (r:1 w:0)
	/// Proof: `Sortition::Waits` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:2)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn cancel_unstake() -> Weight {
		Weight::from_parts(94_901_000, 10_236).saturating_add(Db::get().reads_writes(8, 5))
	}
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::PenaltiesPending` (r:1 w:0)
	/// Proof: `Sortition::PenaltiesPending` (`max_values`: Some(1), `max_size`: Some(1), added: 496, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:7 w:0)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:7 w:0)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:1 w:1)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	/// Storage: `Balances::Holds` (r:1 w:1)
	/// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(85), added: 2560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::TotalHeld` (r:1 w:1)
	/// Proof: `Sortition::TotalHeld` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:1)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	/// `c` was measured from 3 to 7.
	fn withdraw(c: u32) -> Weight {
		Weight::from_parts(113_285_896, 4_189)
			.saturating_add(Db::get().reads_writes(9, 6))
			.saturating_add(Weight::from_parts(16_965_066, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 6_333).saturating_mul(c.into()))
			.saturating_add(Db::get().reads(2).saturating_mul(c.into()))
	}
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:2)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn pause() -> Weight {
		Weight::from_parts(57_255_000, 4_189).saturating_add(Db::get().reads_writes(4, 6))
	}
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Session::NextKeys` (r:1 w:0)
	/// Proof: `Session::NextKeys` (`max_values`: None, `max_size`: None, mode: `Measured`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Waits` (r:1 w:0)
	/// Proof: `Sortition::Waits` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:2)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn resume() -> Weight {
		Weight::from_parts(91_737_000, 10_237).saturating_add(Db::get().reads_writes(8, 5))
	}
	/// Storage: `Sortition::CurrentParameters` (r:1 w:1)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	fn set_parameters() -> Weight {
		Weight::from_parts(10_035_000, 1_518).saturating_add(Db::get().reads_writes(1, 1))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Attestations` (r:1 w:1)
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(64002), added: 64497, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:1 w:0)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	fn attest_table() -> Weight {
		Weight::from_parts(224_504_000, 65_487).saturating_add(Db::get().reads_writes(5, 2))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:0)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:1 w:0)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Attestations` (r:1 w:0)
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(64002), added: 64497, mode: `MaxEncodedLen`)
	/// Storage: `System::BlockHash` (r:1 w:0)
	/// Proof: `System::BlockHash` (`max_values`: None, `max_size`: Some(44), added: 2519, mode: `MaxEncodedLen`)
	/// Storage: `Session::Validators` (r:1 w:0)
	/// Proof: `Session::Validators` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Babe::Authorities` (r:1 w:0)
	/// Proof: `Babe::Authorities` (`max_values`: Some(1), `max_size`: Some(40002), added: 40497, mode: `MaxEncodedLen`)
	fn authorize_attest_table() -> Weight {
		Weight::from_parts(314_429_000, 143_541).saturating_add(Db::get().reads_writes(9, 0))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Babe::AuthorVrfRandomness` (r:1 w:0)
	/// Proof: `Babe::AuthorVrfRandomness` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::WrsTable` (r:0 w:1)
	/// Proof: `Sortition::WrsTable` (`max_values`: Some(1), `max_size`: Some(2376), added: 2871, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Attestations` (r:0 w:1)
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(64002), added: 64497, mode: `MaxEncodedLen`)
	fn submit_table() -> Weight {
		Weight::from_parts(82_022_000, 3_658).saturating_add(Db::get().reads_writes(2, 3))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	fn authorize_submit_table() -> Weight {
		Weight::from_parts(22_664_000, 3_658).saturating_add(Db::get().reads_writes(1, 0))
	}
	/// Storage: `Babe::Initialized` (r:1 w:0)
	/// Proof: `Babe::Initialized` (`max_values`: Some(1), `max_size`: Some(110), added: 605, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:0)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogRota` (r:1 w:0)
	/// Proof: `Sortition::BacklogRota` (`max_values`: Some(1), `max_size`: Some(2), added: 497, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:1 w:0)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn idle() -> Weight {
		Weight::from_parts(24_987_000, 6_360).saturating_add(Db::get().reads_writes(6, 0))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:0)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogRota` (r:1 w:1)
	/// Proof: `Sortition::BacklogRota` (`max_values`: Some(1), `max_size`: Some(2), added: 497, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:3 w:1)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Waits` (r:0 w:1)
	/// Proof: `Sortition::Waits` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:0 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	fn follow_ledger() -> Weight {
		Weight::from_parts(64_737_000, 8_538).saturating_add(Db::get().reads_writes(7, 5))
	}
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:1 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::MinTotalStake` (r:1 w:0)
	/// Proof: `Sortition::MinTotalStake` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastDraw` (r:1 w:1)
	/// Proof: `Sortition::LastDraw` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Babe::AuthorVrfRandomness` (r:1 w:0)
	/// Proof: `Babe::AuthorVrfRandomness` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Attestations` (r:0 w:1)
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(64002), added: 64497, mode: `MaxEncodedLen`)
	fn freeze() -> Weight {
		Weight::from_parts(23_635_000, 3_658).saturating_add(Db::get().reads_writes(7, 3))
	}
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:128 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::MinTotalStake` (r:1 w:0)
	/// Proof: `Sortition::MinTotalStake` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastDraw` (r:1 w:1)
	/// Proof: `Sortition::LastDraw` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::WrsTable` (r:1 w:0)
	/// Proof: `Sortition::WrsTable` (`max_values`: Some(1), `max_size`: Some(2376), added: 2871, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// `n` was measured from 1 to 4096.
	fn freeze_for_wrs(n: u32) -> Weight {
		Weight::from_parts(4_514_116, 4_053)
			.saturating_add(Db::get().reads_writes(6, 2))
			.saturating_add(Weight::from_parts(250_002, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 51).saturating_mul(n.into()))
	}
	/// Storage: `Babe::AuthorVrfRandomness` (r:1 w:0)
	/// Proof: `Babe::AuthorVrfRandomness` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	fn gather() -> Weight {
		Weight::from_parts(18_387_000, 3_658).saturating_add(Db::get().reads_writes(2, 1))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:125 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:16)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn draw_stitch(m: u32) -> Weight {
		Weight::from_parts(10_280_498, 3_990)
			.saturating_add(Db::get().reads_writes(2, 4))
			.saturating_add(Weight::from_parts(2_109_536, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 205).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:5 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:313 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:16)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `n` was measured from 1000 to 10000.
	fn draw_shuffled_stitch(n: u32) -> Weight {
		Weight::from_parts(985_208_015, 3_990)
			.saturating_add(Db::get().reads_writes(3, 19))
			.saturating_add(Weight::from_parts(375_475, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 51).saturating_mul(n.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:125 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:16)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn draw_crs(m: u32) -> Weight {
		Weight::from_parts(62_973_000, 3_990)
			.saturating_add(Db::get().reads_writes(2, 4))
			.saturating_add(Weight::from_parts(2_947_527, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 205).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:125 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:16)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn draw_rec(m: u32) -> Weight {
		Weight::from_parts(75_903_000, 3_990)
			.saturating_add(Db::get().reads_writes(2, 4))
			.saturating_add(Weight::from_parts(3_290_595, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 205).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:125 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:16)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn draw_graded(m: u32) -> Weight {
		Weight::from_parts(33_418_562, 3_990)
			.saturating_add(Db::get().reads_writes(2, 4))
			.saturating_add(Weight::from_parts(4_047_300, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 205).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:125 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:16)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn draw_plateau(m: u32) -> Weight {
		Weight::from_parts(422_156_186, 3_990)
			.saturating_add(Db::get().reads_writes(2, 4))
			.saturating_add(Weight::from_parts(6_852_614, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 205).saturating_mul(m.into()))
	}
	/// `b` was measured from 6 to 32.
	fn search_edge(b: u32) -> Weight {
		Weight::from_parts(10_951_589, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(3_938_679, 0).saturating_mul(b.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:128 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::WrsTable` (r:1 w:0)
	/// Proof: `Sortition::WrsTable` (`max_values`: Some(1), `max_size`: Some(2376), added: 2871, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:2)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	fn draw_wrs_most_seats() -> Weight {
		Weight::from_parts(91_489_551_000, 211_467).saturating_add(Db::get().reads_writes(133, 5))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:128 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::WrsTable` (r:1 w:0)
	/// Proof: `Sortition::WrsTable` (`max_values`: Some(1), `max_size`: Some(2376), added: 2871, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:1)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:1)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	fn draw_wrs_most_tries() -> Weight {
		Weight::from_parts(58_586_130_000, 213_196).saturating_add(Db::get().reads_writes(133, 4))
	}
	/// Storage: `Sortition::Terms` (r:1 w:1)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:1)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:3 w:3)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:1 w:3)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// Storage: `Session::NextKeys` (r:1000 w:0)
	/// Proof: `Session::NextKeys` (`max_values`: None, `max_size`: None, mode: `Measured`)
	/// Storage: `Sortition::Ledgers` (r:1000 w:33)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:984 w:16)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:33 w:33)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:3 w:3)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastTurn` (r:0 w:1)
	/// Proof: `Sortition::LastTurn` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:0 w:48)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:33)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Dropped` (r:0 w:3)
	/// Proof: `Sortition::Dropped` (`max_values`: None, `max_size`: Some(32014), added: 34489, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn start_epoch(m: u32) -> Weight {
		Weight::from_parts(329_394_251, 176_457)
			.saturating_add(Db::get().reads_writes(28, 115))
			.saturating_add(Weight::from_parts(14_743_130, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(m.into()))
			.saturating_add(Db::get().reads(3).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:1000 w:0)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:1000 w:0)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:1000 w:1000)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn pay(m: u32) -> Weight {
		Weight::from_parts(507_920_305, 1_550)
			.saturating_add(Db::get().reads_writes(2, 0))
			.saturating_add(Weight::from_parts(36_755_907, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(m.into()))
			.saturating_add(Db::get().reads(3).saturating_mul(m.into()))
			.saturating_add(Db::get().writes(1).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:1 w:0)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:1 w:1)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	fn pay_author() -> Weight {
		Weight::from_parts(37_366_000, 3_593).saturating_add(Db::get().reads_writes(4, 1))
	}
	/// `p` was measured from 2 to 2000.
	fn scan_pages(p: u32) -> Weight {
		Weight::from_parts(9_306, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(124_508, 0).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexLeaves` (r:300 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 300.
	fn read_leaves(p: u32) -> Weight {
		Weight::from_parts(11_590_918, 990)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(4_461_201, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3_533).saturating_mul(p.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexLeaves` (r:0 w:20)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 20.
	fn write_leaves(p: u32) -> Weight {
		Weight::from_parts(114_677, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(2_012_309, 0).saturating_mul(p.into()))
			.saturating_add(Db::get().writes(1).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexBranches` (r:300 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 300.
	fn read_branches(p: u32) -> Weight {
		Weight::from_parts(479_106, 990)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(5_704_090, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 6_367).saturating_mul(p.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexBranches` (r:0 w:20)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 20.
	fn write_branches(p: u32) -> Weight {
		Weight::from_parts(800_211, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(3_124_316, 0).saturating_mul(p.into()))
			.saturating_add(Db::get().writes(1).saturating_mul(p.into()))
	}
}

/// The measured weights, with storage priced by `RocksDbWeight`.
impl WeightInfo for () {
	fn join() -> Weight {
		<Measured>::join()
	}
	fn add_stake() -> Weight {
		<Measured>::add_stake()
	}
	fn unstake() -> Weight {
		<Measured>::unstake()
	}
	fn cancel_unstake() -> Weight {
		<Measured>::cancel_unstake()
	}
	fn withdraw(c: u32) -> Weight {
		<Measured>::withdraw(c)
	}
	fn pause() -> Weight {
		<Measured>::pause()
	}
	fn resume() -> Weight {
		<Measured>::resume()
	}
	fn set_parameters() -> Weight {
		<Measured>::set_parameters()
	}
	fn attest_table() -> Weight {
		<Measured>::attest_table()
	}
	fn authorize_attest_table() -> Weight {
		<Measured>::authorize_attest_table()
	}
	fn submit_table() -> Weight {
		<Measured>::submit_table()
	}
	fn authorize_submit_table() -> Weight {
		<Measured>::authorize_submit_table()
	}
	fn idle() -> Weight {
		<Measured>::idle()
	}
	fn follow_ledger() -> Weight {
		<Measured>::follow_ledger()
	}
	fn freeze() -> Weight {
		<Measured>::freeze()
	}
	fn freeze_for_wrs(n: u32) -> Weight {
		<Measured>::freeze_for_wrs(n)
	}
	fn gather() -> Weight {
		<Measured>::gather()
	}
	fn draw_stitch(m: u32) -> Weight {
		<Measured>::draw_stitch(m)
	}
	fn draw_shuffled_stitch(n: u32) -> Weight {
		<Measured>::draw_shuffled_stitch(n)
	}
	fn draw_crs(m: u32) -> Weight {
		<Measured>::draw_crs(m)
	}
	fn draw_rec(m: u32) -> Weight {
		<Measured>::draw_rec(m)
	}
	fn draw_graded(m: u32) -> Weight {
		<Measured>::draw_graded(m)
	}
	fn draw_plateau(m: u32) -> Weight {
		<Measured>::draw_plateau(m)
	}
	fn search_edge(b: u32) -> Weight {
		<Measured>::search_edge(b)
	}
	fn draw_wrs_most_seats() -> Weight {
		<Measured>::draw_wrs_most_seats()
	}
	fn draw_wrs_most_tries() -> Weight {
		<Measured>::draw_wrs_most_tries()
	}
	fn start_epoch(m: u32) -> Weight {
		<Measured>::start_epoch(m)
	}
	fn pay(m: u32) -> Weight {
		<Measured>::pay(m)
	}
	fn pay_author() -> Weight {
		<Measured>::pay_author()
	}
	fn scan_pages(p: u32) -> Weight {
		<Measured>::scan_pages(p)
	}
	fn read_leaves(p: u32) -> Weight {
		<Measured>::read_leaves(p)
	}
	fn write_leaves(p: u32) -> Weight {
		<Measured>::write_leaves(p)
	}
	fn read_branches(p: u32) -> Weight {
		<Measured>::read_branches(p)
	}
	fn write_branches(p: u32) -> Weight {
		<Measured>::write_branches(p)
	}
}
