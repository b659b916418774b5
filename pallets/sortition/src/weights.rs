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
		Weight::from_parts(122_302_000, 10_560).saturating_add(Db::get().reads_writes(11, 8))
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
		Weight::from_parts(112_508_000, 4_189).saturating_add(Db::get().reads_writes(6, 8))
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
		Weight::from_parts(46_329_000, 4_189).saturating_add(Db::get().reads_writes(6, 6))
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
		Weight::from_parts(84_626_000, 10_191).saturating_add(Db::get().reads_writes(8, 5))
	}
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:6 w:0)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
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
	/// `c` was measured from 3 to 6.
	fn withdraw(c: u32) -> Weight {
		Weight::from_parts(109_150_082, 4_189)
			.saturating_add(Db::get().reads_writes(8, 6))
			.saturating_add(Weight::from_parts(11_899_672, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 8_089).saturating_mul(c.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(c.into()))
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
		Weight::from_parts(63_054_000, 4_189).saturating_add(Db::get().reads_writes(4, 6))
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
		Weight::from_parts(61_822_000, 10_192).saturating_add(Db::get().reads_writes(8, 5))
	}
	/// Storage: `Sortition::CurrentParameters` (r:1 w:1)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	fn set_parameters() -> Weight {
		Weight::from_parts(11_477_000, 1_518).saturating_add(Db::get().reads_writes(1, 1))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Attestations` (r:1 w:1)
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(6402), added: 6897, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:1 w:0)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	fn attest_table() -> Weight {
		Weight::from_parts(48_333_000, 9_079).saturating_add(Db::get().reads_writes(5, 2))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:1 w:0)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Attestations` (r:1 w:0)
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(6402), added: 6897, mode: `MaxEncodedLen`)
	/// Storage: `System::BlockHash` (r:1 w:0)
	/// Proof: `System::BlockHash` (`max_values`: None, `max_size`: Some(44), added: 2519, mode: `MaxEncodedLen`)
	/// Storage: `Session::Validators` (r:1 w:0)
	/// Proof: `Session::Validators` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Babe::Authorities` (r:1 w:0)
	/// Proof: `Babe::Authorities` (`max_values`: Some(1), `max_size`: Some(4002), added: 4497, mode: `MaxEncodedLen`)
	fn authorize_attest_table() -> Weight {
		Weight::from_parts(145_247_000, 21_706).saturating_add(Db::get().reads_writes(8, 0))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Babe::AuthorVrfRandomness` (r:1 w:0)
	/// Proof: `Babe::AuthorVrfRandomness` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::WrsTable` (r:0 w:1)
	/// Proof: `Sortition::WrsTable` (`max_values`: Some(1), `max_size`: Some(2376), added: 2871, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Attestations` (r:0 w:1)
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(6402), added: 6897, mode: `MaxEncodedLen`)
	fn submit_table() -> Weight {
		Weight::from_parts(47_841_000, 3_658).saturating_add(Db::get().reads_writes(2, 3))
	}
	/// Storage: `Sortition::CurrentPhase` (r:1 w:0)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	fn authorize_submit_table() -> Weight {
		Weight::from_parts(12_278_000, 3_658).saturating_add(Db::get().reads_writes(1, 0))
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
		Weight::from_parts(22_523_000, 6_360).saturating_add(Db::get().reads_writes(6, 0))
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
		Weight::from_parts(65_848_000, 8_538).saturating_add(Db::get().reads_writes(7, 5))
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
	/// Proof: `Sortition::Attestations` (`max_values`: Some(1), `max_size`: Some(6402), added: 6897, mode: `MaxEncodedLen`)
	fn freeze() -> Weight {
		Weight::from_parts(36_335_000, 3_658).saturating_add(Db::get().reads_writes(7, 3))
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
		Weight::from_parts(12_927_504, 4_008)
			.saturating_add(Db::get().reads_writes(6, 2))
			.saturating_add(Weight::from_parts(214_228, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 51).saturating_mul(n.into()))
	}
	/// Storage: `Babe::AuthorVrfRandomness` (r:1 w:0)
	/// Proof: `Babe::AuthorVrfRandomness` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	fn gather() -> Weight {
		Weight::from_parts(13_170_000, 3_658).saturating_add(Db::get().reads_writes(2, 1))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:13 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 100.
	fn draw_stitch(m: u32) -> Weight {
		Weight::from_parts(93_831_113, 16_964)
			.saturating_add(Db::get().reads_writes(11, 2))
			.saturating_add(Weight::from_parts(1_065_253, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 69).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:5 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:313 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `n` was measured from 100 to 10000.
	fn draw_shuffled_stitch(n: u32) -> Weight {
		Weight::from_parts(330_296_224, 1_387)
			.saturating_add(Db::get().reads_writes(2, 2))
			.saturating_add(Weight::from_parts(263_885, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 51).saturating_mul(n.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:13 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 100.
	fn draw_crs(m: u32) -> Weight {
		Weight::from_parts(110_019_117, 15_822)
			.saturating_add(Db::get().reads_writes(10, 2))
			.saturating_add(Weight::from_parts(1_593_454, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 83).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:13 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 100.
	fn draw_rec(m: u32) -> Weight {
		Weight::from_parts(120_877_719, 17_435)
			.saturating_add(Db::get().reads_writes(11, 2))
			.saturating_add(Weight::from_parts(1_942_032, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 63).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:13 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 100.
	fn draw_graded(m: u32) -> Weight {
		Weight::from_parts(109_674_645, 19_036)
			.saturating_add(Db::get().reads_writes(12, 2))
			.saturating_add(Weight::from_parts(2_236_156, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 39).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:13 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 100.
	fn draw_plateau(m: u32) -> Weight {
		Weight::from_parts(159_242_814, 21_748)
			.saturating_add(Db::get().reads_writes(14, 2))
			.saturating_add(Weight::from_parts(4_335_293, 0).saturating_mul(m.into()))
	}
	/// `b` was measured from 6 to 32.
	fn search_edge(b: u32) -> Weight {
		Weight::from_parts(4_905_846, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(3_448_301, 0).saturating_mul(b.into()))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:128 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::WrsTable` (r:1 w:0)
	/// Proof: `Sortition::WrsTable` (`max_values`: Some(1), `max_size`: Some(2376), added: 2871, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	fn draw_wrs_most_seats() -> Weight {
		Weight::from_parts(57_706_990_000, 211_391).saturating_add(Db::get().reads_writes(132, 2))
	}
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `Ignored`)
	/// Storage: `Sortition::IndexBranches` (r:2 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `Ignored`)
	/// Storage: `Sortition::IndexLeaves` (r:128 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `Ignored`)
	/// Storage: `Sortition::WrsTable` (r:1 w:0)
	/// Proof: `Sortition::WrsTable` (`max_values`: Some(1), `max_size`: Some(2376), added: 2871, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:0 w:1)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:0 w:1)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	fn draw_wrs_most_tries() -> Weight {
		Weight::from_parts(49_324_107_000, 213_120).saturating_add(Db::get().reads_writes(132, 2))
	}
	/// Storage: `Sortition::Terms` (r:1 w:1)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:1)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:3 w:3)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(5614), added: 8089, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentPhase` (r:1 w:1)
	/// Proof: `Sortition::CurrentPhase` (`max_values`: Some(1), `max_size`: Some(2173), added: 2668, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Records` (r:1 w:3)
	/// Proof: `Sortition::Records` (`max_values`: None, `max_size`: Some(2264), added: 4739, mode: `MaxEncodedLen`)
	/// Storage: `Session::NextKeys` (r:100 w:0)
	/// Proof: `Session::NextKeys` (`max_values`: None, `max_size`: None, mode: `Measured`)
	/// Storage: `Sortition::Ledgers` (r:100 w:99)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:18 w:16)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:99 w:99)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastTurn` (r:0 w:1)
	/// Proof: `Sortition::LastTurn` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:99)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Dropped` (r:0 w:3)
	/// Proof: `Sortition::Dropped` (`max_values`: None, `max_size`: Some(3214), added: 5689, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 100.
	fn start_epoch(m: u32) -> Weight {
		Weight::from_parts(124_008_315, 46_476)
			.saturating_add(Db::get().reads_writes(26, 27))
			.saturating_add(Weight::from_parts(25_279_954, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(m.into()))
			.saturating_add(Db::get().reads(3).saturating_mul(m.into()))
			.saturating_add(Db::get().writes(3).saturating_mul(m.into()))
	}
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:100 w:0)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:100 w:0)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:100 w:100)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 100.
	fn pay(m: u32) -> Weight {
		Weight::from_parts(116_859_887, 1_550)
			.saturating_add(Db::get().reads_writes(2, 0))
			.saturating_add(Weight::from_parts(28_840_410, 0).saturating_mul(m.into()))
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
		Weight::from_parts(34_081_000, 3_593).saturating_add(Db::get().reads_writes(4, 1))
	}
	/// `p` was measured from 2 to 2000.
	fn scan_pages(p: u32) -> Weight {
		Weight::from_parts(530_000, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(114_290, 0).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexLeaves` (r:300 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 300.
	fn read_leaves(p: u32) -> Weight {
		Weight::from_parts(9_674_000, 990)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(5_477_088, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3_533).saturating_mul(p.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexLeaves` (r:0 w:20)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 20.
	fn write_leaves(p: u32) -> Weight {
		Weight::from_parts(1_549_396, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(2_178_986, 0).saturating_mul(p.into()))
			.saturating_add(Db::get().writes(1).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexBranches` (r:300 w:0)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 300.
	fn read_branches(p: u32) -> Weight {
		Weight::from_parts(7_912_000, 990)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(5_415_606, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 6_367).saturating_mul(p.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(p.into()))
	}
	/// Storage: `Sortition::IndexBranches` (r:0 w:20)
	/// Proof: `Sortition::IndexBranches` (`max_values`: Some(2014), `max_size`: Some(4882), added: 6367, mode: `MaxEncodedLen`)
	/// `p` was measured from 1 to 20.
	fn write_branches(p: u32) -> Weight {
		Weight::from_parts(572_097, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(3_116_004, 0).saturating_mul(p.into()))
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
