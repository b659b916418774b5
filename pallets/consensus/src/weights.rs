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
	/// Proof: `Seats::VoterSets` (`max_values`: Some(1), `max_size`: Some(4354), added: 4849, mode: `MaxEncodedLen`)
	/// Storage: `Seats::LastRecovery` (r:1 w:0)
	/// Proof: `Seats::LastRecovery` (`max_values`: Some(1), `max_size`: Some(12), added: 507, mode: `MaxEncodedLen`)
	/// Storage: `Seats::StalledSet` (r:0 w:1)
	/// Proof: `Seats::StalledSet` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::Stalled` (r:0 w:1)
	/// Proof: `Grandpa::Stalled` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	fn recover_finality() -> Weight {
		Weight::from_parts(19_910_000, 5_839).saturating_add(Db::get().reads_writes(3, 2))
	}
	/// Storage: `Seats::LastRecovery` (r:1 w:1)
	/// Proof: `Seats::LastRecovery` (`max_values`: Some(1), `max_size`: Some(12), added: 507, mode: `MaxEncodedLen`)
	/// Storage: `Seats::VoterSets` (r:1 w:1)
	/// Proof: `Seats::VoterSets` (`max_values`: Some(1), `max_size`: Some(4354), added: 4849, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::CurrentSetId` (r:1 w:1)
	/// Proof: `Grandpa::CurrentSetId` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::SetIdSession` (r:0 w:10)
	/// Proof: `Grandpa::SetIdSession` (`max_values`: None, `max_size`: Some(20), added: 2495, mode: `MaxEncodedLen`)
	/// `s` was measured from 1 to 4.
	fn realign_set_id(s: u32) -> Weight {
		Weight::from_parts(25_853_686, 5_839)
			.saturating_add(Db::get().reads_writes(3, 5))
			.saturating_add(Weight::from_parts(3_689_154, 0).saturating_mul(s.into()))
			.saturating_add(Db::get().writes(2).saturating_mul(s.into()))
	}
	/// Storage: `Seats::SecondChange` (r:1 w:1)
	/// Proof: `Seats::SecondChange` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::PendingChange` (r:1 w:1)
	/// Proof: `Grandpa::PendingChange` (`max_values`: Some(1), `max_size`: Some(40015), added: 40510, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::Authorities` (r:1 w:0)
	/// Proof: `Grandpa::Authorities` (`max_values`: Some(1), `max_size`: Some(40002), added: 40497, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::NextForced` (r:0 w:1)
	/// Proof: `Grandpa::NextForced` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	fn force_again() -> Weight {
		Weight::from_parts(33_360_000, 41_500).saturating_add(Db::get().reads_writes(3, 3))
	}
	/// Storage: `Seats::Presence` (r:1 w:1)
	/// Proof: `Seats::Presence` (`max_values`: Some(1), `max_size`: Some(131), added: 626, mode: `MaxEncodedLen`)
	/// Storage: `Babe::Initialized` (r:1 w:0)
	/// Proof: `Babe::Initialized` (`max_values`: Some(1), `max_size`: Some(110), added: 605, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:0)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:1 w:0)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	fn note_author() -> Weight {
		Weight::from_parts(103_164_000, 7_323).saturating_add(Db::get().reads_writes(6, 1))
	}
	/// Storage: `Seats::VoterSets` (r:1 w:0)
	/// Proof: `Seats::VoterSets` (`max_values`: Some(1), `max_size`: Some(4354), added: 4849, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Session::CurrentIndex` (r:1 w:0)
	/// Proof: `Session::CurrentIndex` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Seats::KeyDirectories` (r:1 w:0)
	/// Proof: `Seats::KeyDirectories` (`max_values`: None, `max_size`: Some(1037), added: 3512, mode: `MaxEncodedLen`)
	/// Storage: `Seats::KeyPages` (r:1 w:0)
	/// Proof: `Seats::KeyPages` (`max_values`: None, `max_size`: Some(4114), added: 6589, mode: `MaxEncodedLen`)
	/// Storage: `Seats::ValidatorCounts` (r:1 w:0)
	/// Proof: `Seats::ValidatorCounts` (`max_values`: None, `max_size`: Some(16), added: 2491, mode: `MaxEncodedLen`)
	/// Storage: `Seats::ChargedOffences` (r:1 w:2)
	/// Proof: `Seats::ChargedOffences` (`max_values`: None, `max_size`: Some(32), added: 2507, mode: `MaxEncodedLen`)
	/// Storage: `Seats::Offenders` (r:1 w:1)
	/// Proof: `Seats::Offenders` (`max_values`: None, `max_size`: Some(48014), added: 50489, mode: `MaxEncodedLen`)
	/// Storage: `Seats::NextCharged` (r:1 w:1)
	/// Proof: `Seats::NextCharged` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Seats::ChargedOrder` (r:1 w:1)
	/// Proof: `Seats::ChargedOrder` (`max_values`: None, `max_size`: Some(44), added: 2519, mode: `MaxEncodedLen`)
	/// Storage: `Seats::Cases` (r:1 w:1)
	/// Proof: `Seats::Cases` (`max_values`: Some(1), `max_size`: Some(101), added: 596, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:0)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:1 w:0)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:1 w:1)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Balances::Holds` (r:1 w:1)
	/// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(85), added: 2560, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:1 w:1)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::TotalHeld` (r:1 w:1)
	/// Proof: `Sortition::TotalHeld` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastDraw` (r:1 w:0)
	/// Proof: `Sortition::LastDraw` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:1 w:1)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::PenaltiesPending` (r:1 w:1)
	/// Proof: `Sortition::PenaltiesPending` (`max_values`: Some(1), `max_size`: Some(1), added: 496, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexLeaves` (r:1 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::MinTotalStake` (r:1 w:0)
	/// Proof: `Sortition::MinTotalStake` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:0 w:1)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:2)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	fn punish() -> Weight {
		Weight::from_parts(466_005_000, 73_808).saturating_add(Db::get().reads_writes(27, 17))
	}
	/// Storage: `Seats::Cases` (r:1 w:1)
	/// Proof: `Seats::Cases` (`max_values`: Some(1), `max_size`: Some(101), added: 596, mode: `MaxEncodedLen`)
	/// Storage: `Seats::Offenders` (r:1 w:1)
	/// Proof: `Seats::Offenders` (`max_values`: None, `max_size`: Some(48014), added: 50489, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatDirectories` (r:1 w:0)
	/// Proof: `Sortition::SeatDirectories` (`max_values`: None, `max_size`: Some(525), added: 3000, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SeatPages` (r:16 w:0)
	/// Proof: `Sortition::SeatPages` (`max_values`: None, `max_size`: Some(3858), added: 6333, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:100 w:100)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Balances::Holds` (r:100 w:100)
	/// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(85), added: 2560, mode: `MaxEncodedLen`)
	/// Storage: `System::Account` (r:100 w:100)
	/// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::TotalHeld` (r:1 w:1)
	/// Proof: `Sortition::TotalHeld` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::LastDraw` (r:1 w:0)
	/// Proof: `Sortition::LastDraw` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:100 w:100)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::PenaltiesPending` (r:1 w:0)
	/// Proof: `Sortition::PenaltiesPending` (`max_values`: Some(1), `max_size`: Some(1), added: 496, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Forfeits` (r:0 w:100)
	/// Proof: `Sortition::Forfeits` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:100)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	/// `n` was measured from 1 to 100.
	fn settle(n: u32) -> Weight {
		Weight::from_parts(239_637_967, 53_228)
			.saturating_add(Db::get().reads_writes(17, 4))
			.saturating_add(Weight::from_parts(60_803_291, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(n.into()))
			.saturating_add(Db::get().reads(4).saturating_mul(n.into()))
			.saturating_add(Db::get().writes(6).saturating_mul(n.into()))
	}
	/// Storage: `Seats::Presence` (r:1 w:0)
	/// Proof: `Seats::Presence` (`max_values`: Some(1), `max_size`: Some(131), added: 626, mode: `MaxEncodedLen`)
	/// Storage: `Seats::Attendance` (r:1 w:0)
	/// Proof: `Seats::Attendance` (`max_values`: Some(1), `max_size`: Some(32006), added: 32501, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentEpoch` (r:1 w:0)
	/// Proof: `Sortition::CurrentEpoch` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Terms` (r:1 w:0)
	/// Proof: `Sortition::Terms` (`max_values`: Some(1), `max_size`: Some(65), added: 560, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Members` (r:1 w:0)
	/// Proof: `Sortition::Members` (`max_values`: None, `max_size`: Some(56014), added: 58489, mode: `MaxEncodedLen`)
	/// Storage: `Session::Validators` (r:1 w:0)
	/// Proof: `Session::Validators` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Seats::Absences` (r:1 w:1)
	/// Proof: `Seats::Absences` (`max_values`: Some(1), `max_size`: Some(192002), added: 192497, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Ledgers` (r:1100 w:33)
	/// Proof: `Sortition::Ledgers` (`max_values`: None, `max_size`: Some(724), added: 3199, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::CurrentParameters` (r:1 w:0)
	/// Proof: `Sortition::CurrentParameters` (`max_values`: Some(1), `max_size`: Some(33), added: 528, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexRoot` (r:1 w:0)
	/// Proof: `Sortition::IndexRoot` (`max_values`: Some(1), `max_size`: Some(4875), added: 5370, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::IndexLeaves` (r:1 w:0)
	/// Proof: `Sortition::IndexLeaves` (`max_values`: Some(62500), `max_size`: Some(1553), added: 3533, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogSpan` (r:1 w:1)
	/// Proof: `Sortition::BacklogSpan` (`max_values`: Some(1), `max_size`: Some(20), added: 515, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::MinTotalStake` (r:1 w:0)
	/// Proof: `Sortition::MinTotalStake` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogPlaces` (r:33 w:33)
	/// Proof: `Sortition::BacklogPlaces` (`max_values`: None, `max_size`: Some(57), added: 2532, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::BacklogArrivals` (r:1 w:1)
	/// Proof: `Sortition::BacklogArrivals` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::Waits` (r:33 w:33)
	/// Proof: `Sortition::Waits` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	/// Storage: `Seats::KeyDirectories` (r:3 w:2)
	/// Proof: `Seats::KeyDirectories` (`max_values`: None, `max_size`: Some(1037), added: 3512, mode: `MaxEncodedLen`)
	/// Storage: `Seats::OldestSession` (r:1 w:1)
	/// Proof: `Seats::OldestSession` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Seats::Cases` (r:1 w:0)
	/// Proof: `Seats::Cases` (`max_values`: Some(1), `max_size`: Some(101), added: 596, mode: `MaxEncodedLen`)
	/// Storage: `Seats::SecondChange` (r:1 w:0)
	/// Proof: `Seats::SecondChange` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Session::CurrentIndex` (r:1 w:0)
	/// Proof: `Session::CurrentIndex` (`max_values`: Some(1), `max_size`: None, mode: `Measured`)
	/// Storage: `Seats::VoterSets` (r:1 w:1)
	/// Proof: `Seats::VoterSets` (`max_values`: Some(1), `max_size`: Some(4354), added: 4849, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::CurrentSetId` (r:1 w:1)
	/// Proof: `Grandpa::CurrentSetId` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::Stalled` (r:1 w:0)
	/// Proof: `Grandpa::Stalled` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	/// Storage: `Seats::KeyPages` (r:0 w:33)
	/// Proof: `Seats::KeyPages` (`max_values`: None, `max_size`: Some(4114), added: 6589, mode: `MaxEncodedLen`)
	/// Storage: `Seats::Offenders` (r:0 w:2)
	/// Proof: `Seats::Offenders` (`max_values`: None, `max_size`: Some(48014), added: 50489, mode: `MaxEncodedLen`)
	/// Storage: `Seats::KeyOwners` (r:0 w:2)
	/// Proof: `Seats::KeyOwners` (`max_values`: None, `max_size`: Some(128014), added: 130489, mode: `MaxEncodedLen`)
	/// Storage: `Seats::LastRecovery` (r:0 w:1)
	/// Proof: `Seats::LastRecovery` (`max_values`: Some(1), `max_size`: Some(12), added: 507, mode: `MaxEncodedLen`)
	/// Storage: `Seats::ValidatorCounts` (r:0 w:3)
	/// Proof: `Seats::ValidatorCounts` (`max_values`: None, `max_size`: Some(16), added: 2491, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::NextForced` (r:0 w:1)
	/// Proof: `Grandpa::NextForced` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::PendingChange` (r:0 w:1)
	/// Proof: `Grandpa::PendingChange` (`max_values`: Some(1), `max_size`: Some(40015), added: 40510, mode: `MaxEncodedLen`)
	/// Storage: `Grandpa::SetIdSession` (r:0 w:3)
	/// Proof: `Grandpa::SetIdSession` (`max_values`: None, `max_size`: Some(20), added: 2495, mode: `MaxEncodedLen`)
	/// Storage: `Sortition::SortedBacklog` (r:0 w:33)
	/// Proof: `Sortition::SortedBacklog` (`max_values`: None, `max_size`: Some(41), added: 2516, mode: `MaxEncodedLen`)
	/// `m` was measured from 1 to 1000.
	fn end_session(m: u32) -> Weight {
		Weight::from_parts(2_080_274_007, 320_890)
			.saturating_add(Db::get().reads_writes(172, 120))
			.saturating_add(Weight::from_parts(7_508_563, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(m.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(m.into()))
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
	fn punish() -> Weight {
		<Measured>::punish()
	}
	fn settle(n: u32) -> Weight {
		<Measured>::settle(n)
	}
	fn end_session(m: u32) -> Weight {
		<Measured>::end_session(m)
	}
}
