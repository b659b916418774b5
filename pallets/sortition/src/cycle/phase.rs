//! The states of the cycle.

use super::entropy::Entropy;
use crate::{wrs::AwaitedTable, DrawIndex, Freeze};
use frame_support::pallet_prelude::*;

/// How far the next draw has come. The index is frozen in `AwaitingTable` and `Gathering`.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub enum Phase<BlockNumber> {
	/// No draw is under way.
	Open {
		/// From this block, the index is frozen as soon as it has enough entrants and stake.
		freeze_at: BlockNumber,
	},
	/// WRS is chosen, and its table is not here yet.
	AwaitingTable(AwaitedTable<BlockNumber>),
	/// Only the seed is missing.
	Gathering {
		/// What is fixed.
		freeze: Freeze<BlockNumber>,
		/// The seed so far.
		entropy: Entropy<BlockNumber>,
	},
	/// A committee waits for the next epoch to be queued.
	Drawn {
		/// The draw's number.
		draw: DrawIndex,
	},
	/// This epoch's draw failed.
	Failed,
}

impl<BlockNumber: Zero> Default for Phase<BlockNumber> {
	fn default() -> Self {
		Self::Open { freeze_at: Zero::zero() }
	}
}

impl<BlockNumber> Phase<BlockNumber> {
	/// The draw that waits to be queued, if that is the phase.
	pub fn drawn(self) -> Option<DrawIndex> {
		match self {
			Self::Drawn { draw } => Some(draw),
			_ => None,
		}
	}

	/// What is fixed, if the index is frozen.
	pub fn freeze(self) -> Option<Freeze<BlockNumber>> {
		match self {
			Self::AwaitingTable(AwaitedTable { freeze, .. }) | Self::Gathering { freeze, .. } => {
				Some(freeze)
			}
			_ => None,
		}
	}

	/// The wait for a table, if that is the phase.
	pub fn awaited_table(self) -> Option<AwaitedTable<BlockNumber>> {
		match self {
			Self::AwaitingTable(awaited) => Some(awaited),
			_ => None,
		}
	}
}
