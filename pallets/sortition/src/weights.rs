//! Weights of the calls and of the hook's steps.
//!
//! The times here are estimates, not benchmark results. Storage is priced at `RocksDbWeight`.

use frame_support::weights::{
	constants::{RocksDbWeight, WEIGHT_REF_TIME_PER_MICROS},
	Weight,
};

/// Weights of the calls and of the hook's steps. The hook adds the index's pages as it uses them.
pub trait WeightInfo {
	/// The call.
	fn join() -> Weight;
	/// The call.
	fn add_stake() -> Weight;
	/// The call, and `leave`.
	fn unstake() -> Weight;
	/// The call.
	fn cancel_unstake() -> Weight;
	/// The call, with `c` committees to search for a seat.
	fn withdraw(c: u32) -> Weight;
	/// The call.
	fn pause() -> Weight;
	/// The call.
	fn resume() -> Weight;
	/// Any call that changes the parameters.
	fn set_parameters() -> Weight;
	/// The call.
	fn attest_table() -> Weight;
	/// Checking an attestation.
	fn authorize_attest_table() -> Weight;
	/// The call.
	fn submit_table() -> Weight;
	/// Checking a table against its approved hash.
	fn authorize_submit_table() -> Weight;
	/// A hook with nothing to do.
	fn idle() -> Weight;
	/// Taking one account from the backlog.
	fn follow_ledger() -> Weight;
	/// Fixing a draw's inputs.
	fn freeze() -> Weight;
	/// Hashing `n` stakes as the inputs of a WRS table.
	fn hash_inputs(n: u32) -> Weight;
	/// Taking one contribution to the seed.
	fn gather() -> Weight;
	/// Drawing and storing `m` members with their guarantee.
	fn draw(m: u32) -> Weight;
	/// What Stitch's shuffle of `n` candidates adds to a draw.
	fn shuffle(n: u32) -> Weight;
	/// What a WRS table for `n` candidates and `m` seats adds to a draw.
	fn apply_table(n: u32, m: u32) -> Weight;
	/// The turn of an epoch with `m` seats, without its hooks.
	fn start_epoch(m: u32) -> Weight;
	/// Paying `m` members.
	fn pay(m: u32) -> Weight;
	/// One descent through pages that are already decoded.
	fn look_up() -> Weight;
	/// Reading a full leaf of the index.
	fn read_leaf() -> Weight;
	/// Reading a full branch of the index.
	fn read_branch() -> Weight;
	/// Writing a full leaf of the index.
	fn write_leaf() -> Weight;
	/// Writing a full branch of the index.
	fn write_branch() -> Weight;
}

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
	fn hash_inputs(n: u32) -> Weight {
		each(n.div_ceil(16), cost(2, 0, 0, 0))
	}
	fn gather() -> Weight {
		cost(30, 1, 2, 100)
	}
	fn draw(m: u32) -> Weight {
		cost(1_000, 2, 3, 9_000).saturating_add(each(m, cost(60, 0, 0, 0)))
	}
	fn shuffle(n: u32) -> Weight {
		each(n, cost(2, 0, 0, 0))
	}
	fn apply_table(n: u32, m: u32) -> Weight {
		each(n, cost(10, 0, 0, 0)).saturating_add(each(m, cost(800, 0, 0, 0)))
	}
	fn start_epoch(m: u32) -> Weight {
		cost(200, 10, 13, 22_000).saturating_add(each(m, cost(50, 3, 3, 1_000)))
	}
	fn pay(m: u32) -> Weight {
		cost(10, 1, 1, 100).saturating_add(each(m, cost(40, 1, 1, 200)))
	}
	fn look_up() -> Weight {
		cost(2, 0, 0, 0)
	}
	fn read_leaf() -> Weight {
		cost(6, 1, 0, 1_600)
	}
	fn read_branch() -> Weight {
		cost(12, 1, 0, 4_900)
	}
	fn write_leaf() -> Weight {
		cost(8, 0, 1, 0)
	}
	fn write_branch() -> Weight {
		cost(16, 0, 1, 0)
	}
}
