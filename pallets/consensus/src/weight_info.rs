//! What has to be measured.

use frame_support::weights::Weight;

/// Weights of this pallet's work.
pub trait WeightInfo {
	/// Any call that plans or cancels a recovery.
	fn recover_finality() -> Weight;
	/// Counting a block for its author.
	fn note_author() -> Weight;
	/// Announcing the second change of a recovery.
	fn force_again() -> Weight {
		// It reads and writes a list of the members, as counting a block does, and three small items.
		Self::note_author().saturating_mul(4)
	}
	/// Checking a key's owner, and charging one offender.
	fn punish() -> Weight {
		Self::settle(3)
	}
	/// Charging `n` earlier offenders what later reports have added.
	fn settle(n: u32) -> Weight {
		// A slash reads and writes eight items, and that call writes two.
		Self::recover_finality().saturating_mul(5).saturating_mul(u64::from(n) + 1)
	}
	/// Settling the attendance of `m` members, and announcing as many to GRANDPA with their keys.
	fn end_session(m: u32) -> Weight {
		Self::note_author().saturating_mul(u64::from(m) + 1)
	}
	/// The call, with `s` voter sets that can be punished.
	fn realign_set_id(s: u32) -> Weight {
		// Each set's entry is removed and written anew, and that call makes two writes too.
		Self::recover_finality().saturating_mul(u64::from(s) + 4)
	}
}
