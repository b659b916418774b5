//! What has to be measured.

use frame_support::weights::Weight;

/// Weights of this pallet's work. `pallet-session` books the block of a rotation as full, so what
/// happens there needs none.
pub trait WeightInfo {
	/// The call.
	fn recover_finality() -> Weight;
	/// Counting a block for its author.
	fn note_author() -> Weight;
}
