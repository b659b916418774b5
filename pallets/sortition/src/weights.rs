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
	fn join() -> Weight {
		Weight::from_parts(261_958_000, 10_344).saturating_add(Db::get().reads_writes(8, 6))
	}
	fn add_stake() -> Weight {
		Weight::from_parts(213_537_000, 4_189).saturating_add(Db::get().reads_writes(5, 6))
	}
	fn unstake() -> Weight {
		Weight::from_parts(103_003_000, 4_189).saturating_add(Db::get().reads_writes(4, 3))
	}
	fn cancel_unstake() -> Weight {
		Weight::from_parts(135_521_000, 10_013).saturating_add(Db::get().reads_writes(5, 3))
	}
	fn withdraw(c: u32) -> Weight {
		Weight::from_parts(196_881_753, 4_189)
			.saturating_add(Db::get().reads_writes(7, 4))
			.saturating_add(Weight::from_parts(8_574_232, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 8_089).saturating_mul(c.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(c.into()))
	}
	fn pause() -> Weight {
		Weight::from_parts(84_986_000, 4_189).saturating_add(Db::get().reads_writes(2, 3))
	}
	fn resume() -> Weight {
		Weight::from_parts(133_668_000, 10_014).saturating_add(Db::get().reads_writes(5, 3))
	}
	fn set_parameters() -> Weight {
		Weight::from_parts(24_796_000, 1_518).saturating_add(Db::get().reads_writes(1, 1))
	}
	fn attest_table() -> Weight {
		Weight::from_parts(116_373_000, 9_079).saturating_add(Db::get().reads_writes(5, 2))
	}
	fn authorize_attest_table() -> Weight {
		Weight::from_parts(215_409_000, 21_706).saturating_add(Db::get().reads_writes(8, 0))
	}
	fn submit_table() -> Weight {
		Weight::from_parts(101_781_000, 3_658).saturating_add(Db::get().reads_writes(2, 3))
	}
	fn authorize_submit_table() -> Weight {
		Weight::from_parts(31_587_000, 3_658).saturating_add(Db::get().reads_writes(1, 0))
	}
	fn idle() -> Weight {
		Weight::from_parts(40_480_000, 6_360).saturating_add(Db::get().reads_writes(4, 0))
	}
	fn follow_ledger() -> Weight {
		Weight::from_parts(71_446_000, 7_115).saturating_add(Db::get().reads_writes(4, 3))
	}
	fn freeze() -> Weight {
		Weight::from_parts(55_722_000, 1_703).saturating_add(Db::get().reads_writes(5, 3))
	}
	fn freeze_for_wrs(n: u32) -> Weight {
		Weight::from_parts(119_046_104, 4_008)
			.saturating_add(Db::get().reads_writes(4, 2))
			.saturating_add(Weight::from_parts(412_249, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 51).saturating_mul(n.into()))
	}
	fn gather() -> Weight {
		Weight::from_parts(18_508_000, 1_518).saturating_add(Db::get().reads_writes(1, 1))
	}
	fn draw_stitch(m: u32) -> Weight {
		Weight::from_parts(209_995_748, 16_964)
			.saturating_add(Db::get().reads_writes(11, 2))
			.saturating_add(Weight::from_parts(2_078_250, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 69).saturating_mul(m.into()))
	}
	fn draw_shuffled_stitch(n: u32) -> Weight {
		Weight::from_parts(249_690_000, 1_387)
			.saturating_add(Db::get().reads_writes(2, 2))
			.saturating_add(Weight::from_parts(698_535, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 51).saturating_mul(n.into()))
	}
	fn draw_crs(m: u32) -> Weight {
		Weight::from_parts(240_429_086, 15_822)
			.saturating_add(Db::get().reads_writes(10, 2))
			.saturating_add(Weight::from_parts(2_469_939, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 83).saturating_mul(m.into()))
	}
	fn draw_rec(m: u32) -> Weight {
		Weight::from_parts(225_887_129, 17_435)
			.saturating_add(Db::get().reads_writes(11, 2))
			.saturating_add(Weight::from_parts(2_763_377, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 63).saturating_mul(m.into()))
	}
	fn draw_graded(m: u32) -> Weight {
		Weight::from_parts(238_422_890, 19_036)
			.saturating_add(Db::get().reads_writes(12, 2))
			.saturating_add(Weight::from_parts(3_581_003, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 39).saturating_mul(m.into()))
	}
	fn draw_wrs_most_seats() -> Weight {
		Weight::from_parts(121_438_561_000, 211_391).saturating_add(Db::get().reads_writes(132, 2))
	}
	fn draw_wrs_most_tries() -> Weight {
		Weight::from_parts(99_900_036_000, 213_120).saturating_add(Db::get().reads_writes(132, 2))
	}
	fn start_epoch(m: u32) -> Weight {
		Weight::from_parts(594_262_573, 25_257)
			.saturating_add(Db::get().reads_writes(8, 10))
			.saturating_add(Weight::from_parts(84_174_549, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(m.into()))
			.saturating_add(Db::get().reads(3).saturating_mul(m.into()))
			.saturating_add(Db::get().writes(3).saturating_mul(m.into()))
	}
	fn pay(m: u32) -> Weight {
		Weight::from_parts(59_969_000, 990)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(55_147_263, 0).saturating_mul(m.into()))
			.saturating_add(Weight::from_parts(0, 3_199).saturating_mul(m.into()))
			.saturating_add(Db::get().reads(2).saturating_mul(m.into()))
			.saturating_add(Db::get().writes(1).saturating_mul(m.into()))
	}
	fn scan_pages(p: u32) -> Weight {
		Weight::from_parts(5_883_589, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(164_466, 0).saturating_mul(p.into()))
	}
	fn read_leaves(p: u32) -> Weight {
		Weight::from_parts(12_498_000, 990)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(8_637_612, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3_533).saturating_mul(p.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(p.into()))
	}
	fn write_leaves(p: u32) -> Weight {
		Weight::from_parts(2_453_540, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(3_996_245, 0).saturating_mul(p.into()))
			.saturating_add(Db::get().writes(1).saturating_mul(p.into()))
	}
	fn read_branches(p: u32) -> Weight {
		Weight::from_parts(18_137_000, 990)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(11_242_055, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 6_367).saturating_mul(p.into()))
			.saturating_add(Db::get().reads(1).saturating_mul(p.into()))
	}
	fn write_branches(p: u32) -> Weight {
		Weight::from_parts(2_016_284, 0)
			.saturating_add(Db::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(6_488_386, 0).saturating_mul(p.into()))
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
