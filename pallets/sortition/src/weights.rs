//! Weights of the calls and of the hook's steps.
//!
//! The times here are estimates, not benchmark results. Storage is priced at `RocksDbWeight`.

use frame_support::weights::{
	constants::{RocksDbWeight, WEIGHT_REF_TIME_PER_MICROS},
	Weight,
};

use crate::WeightInfo;

/// The trie nodes above one item of a large map.
const PROOF_PER_READ: u64 = 2_500;

fn cost(micros: u64, reads: u64, writes: u64, bytes_read: u64) -> Weight {
	Weight::from_parts(micros * WEIGHT_REF_TIME_PER_MICROS, reads * PROOF_PER_READ + bytes_read)
		.saturating_add(RocksDbWeight::get().reads_writes(reads, writes))
}

fn each(count: u32, weight: Weight) -> Weight {
	weight.saturating_mul(count.into())
}

impl WeightInfo for () {
	fn join() -> Weight {
		cost(150, 8, 6, 6_000)
	}
	fn add_stake() -> Weight {
		cost(120, 5, 6, 1_000)
	}
	fn unstake() -> Weight {
		cost(60, 4, 3, 1_000)
	}
	fn cancel_unstake() -> Weight {
		cost(80, 5, 3, 6_000)
	}
	fn withdraw(c: u32) -> Weight {
		cost(120, 7, 4, 4_000).saturating_add(each(c, cost(20, 1, 0, 5_700)))
	}
	fn pause() -> Weight {
		cost(40, 2, 3, 1_000)
	}
	fn resume() -> Weight {
		cost(70, 5, 3, 6_000)
	}
	fn set_parameters() -> Weight {
		cost(25, 1, 1, 100)
	}
	fn attest_table() -> Weight {
		cost(300, 5, 2, 15_000)
	}
	fn authorize_attest_table() -> Weight {
		cost(250, 8, 0, 22_000)
	}
	fn submit_table() -> Weight {
		cost(80, 2, 3, 2_300)
	}
	fn authorize_submit_table() -> Weight {
		cost(40, 1, 0, 2_300)
	}
	fn idle() -> Weight {
		cost(30, 7, 0, 7_200)
	}
	fn follow_ledger() -> Weight {
		cost(50, 3, 3, 1_000)
	}
	fn freeze() -> Weight {
		cost(60, 4, 3, 9_000)
	}
	fn freeze_for_wrs(n: u32) -> Weight {
		each(n.div_ceil(16), cost(2, 0, 0, 0))
	}
	fn gather() -> Weight {
		cost(30, 1, 2, 100)
	}
	fn draw_stitch(m: u32) -> Weight {
		cost(1_000, 2, 3, 9_000).saturating_add(each(m, cost(60, 0, 0, 0)))
	}
	fn draw_crs(m: u32) -> Weight {
		cost(1_000, 2, 3, 9_000).saturating_add(each(m, cost(60, 0, 0, 0)))
	}
	fn draw_rec(m: u32) -> Weight {
		cost(1_000, 2, 3, 9_000).saturating_add(each(m, cost(60, 0, 0, 0)))
	}
	fn draw_graded(m: u32) -> Weight {
		cost(1_000, 2, 3, 9_000).saturating_add(each(m, cost(60, 0, 0, 0)))
	}
	fn draw_shuffled_stitch(n: u32) -> Weight {
		Self::draw_stitch(100).saturating_add(each(n, cost(2, 0, 0, 0)))
	}
	fn draw_wrs_most_tries() -> Weight {
		Self::draw_wrs_most_seats()
	}
	fn draw_wrs_most_seats() -> Weight {
		cost(120_000, 2, 3, 9_000)
	}
	fn start_epoch(m: u32) -> Weight {
		cost(200, 10, 13, 22_000).saturating_add(each(m, cost(50, 3, 3, 1_000)))
	}
	fn pay(m: u32) -> Weight {
		cost(10, 1, 1, 100).saturating_add(each(m, cost(40, 1, 1, 200)))
	}
	fn scan_pages(p: u32) -> Weight {
		each(p, cost(2, 0, 0, 0))
	}
	fn read_leaves(p: u32) -> Weight {
		each(p, cost(6, 1, 0, 1_600))
	}
	fn read_branches(p: u32) -> Weight {
		each(p, cost(12, 1, 0, 4_900))
	}
	fn write_leaves(p: u32) -> Weight {
		each(p, cost(8, 0, 1, 0))
	}
	fn write_branches(p: u32) -> Weight {
		each(p, cost(16, 0, 1, 0))
	}
}
