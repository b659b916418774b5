//! What has to be measured.

use frame_support::weights::Weight;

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
	/// A freeze that hashes `n` stakes as the inputs of a WRS table. It is charged beside `freeze`,
	/// since one that can reuse a table also starts the seed.
	fn freeze_for_wrs(n: u32) -> Weight;
	/// Taking one contribution to the seed.
	fn gather() -> Weight;
	/// Drawing and storing `m` members and their guarantee with Stitch, unshuffled.
	fn draw_stitch(m: u32) -> Weight;
	/// The same with the most seats, shuffling `n` candidates.
	fn draw_shuffled_stitch(n: u32) -> Weight;
	/// The same for `m` seats with CRS.
	fn draw_crs(m: u32) -> Weight;
	/// The same with WRS at its limits, and a table that uses up every try.
	fn draw_wrs_most_seats() -> Weight;
	/// The same with the most seats that still get the most tries.
	fn draw_wrs_most_tries() -> Weight;
	/// The same for `m` seats with REC.
	fn draw_rec(m: u32) -> Weight;
	/// The same for `m` seats with Graded.
	fn draw_graded(m: u32) -> Weight;
	/// The same for `m` seats with Plateau, which lays out two draws and states three guarantees.
	fn draw_plateau(m: u32) -> Weight {
		Self::draw_graded(m).saturating_mul(3)
	}
	/// Plateau's search for its edge, among a number of entrants that has `b` bits.
	fn search_edge(b: u32) -> Weight {
		// It tries eleven edges for each bit, and an edge takes less arithmetic than a seat.
		Self::draw_graded(b.saturating_mul(11))
	}
	/// The turn of an epoch with `m` seats, of which some are dropped and paused.
	fn start_epoch(m: u32) -> Weight;
	/// Paying `m` members.
	fn pay(m: u32) -> Weight;
	/// Paying a block's author.
	fn pay_author() -> Weight {
		Self::pay(1).saturating_add(Self::idle())
	}
	/// Searching `p` decoded pages of the index to their end.
	fn scan_pages(p: u32) -> Weight;
	/// Reading `p` full leaves.
	fn read_leaves(p: u32) -> Weight;
	/// Reading `p` full branches.
	fn read_branches(p: u32) -> Weight;
	/// Rebuilding and writing `p` full leaves.
	fn write_leaves(p: u32) -> Weight;
	/// Rebuilding and writing `p` full branches.
	fn write_branches(p: u32) -> Weight;
}
