//! What has to be measured.

use frame_support::weights::Weight;

/// Weights of this pallet's work.
pub trait WeightInfo {
	/// The call, with `r` reserved collators.
	fn set_reserved(r: u32) -> Weight;
	/// Finding a block's author in a full list, and closing the block without paying fees.
	fn open_and_close_block() -> Weight;
	/// Reading the relay parent's randomness from a proof.
	fn watch_relay() -> Weight;
	/// Counting a block for its author, without `Config::Pay`.
	fn note_author() -> Weight;
	/// Pausing an author that left the randomness out.
	fn penalise_author() -> Weight;
	/// Turning a session in which `m` members were silent and stay, with a full list.
	fn turn(m: u32) -> Weight;
}
