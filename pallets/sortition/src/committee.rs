//! A committee, and the record of how it came to be.

use crate::{DrawIndex, EpochIndex, Hash32, Parameters, Stake, MAX_CONTRIBUTIONS};
use core::fmt;
use frame_support::pallet_prelude::*;
use sortition_algorithms::{Algorithm, Guarantee, Rules, Seed};
use sp_std::vec::Vec;

/// An account with its seat on a committee.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Member<AccountId> {
	/// Who sits.
	pub account: AccountId,
	/// The stake that won the seat.
	pub stake: Stake,
	/// The vote, out of [`TOTAL_WEIGHT`](crate::TOTAL_WEIGHT). It is at least 1.
	pub weight: u64,
}

impl<AccountId: PartialEq> Member<AccountId> {
	/// The seat of `account` among `members`. It searches them all, so keep it out of loops.
	pub fn find<'a>(members: &'a [Self], account: &AccountId) -> Option<&'a Self> {
		members.iter().find(|member| member.account == *account)
	}
}

/// One account's seat, as [`Pallet::seat_in`](crate::Pallet::seat_in) finds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Seat {
	/// Its place among the members, from 0.
	pub place: u32,
	/// The stake that won it.
	pub stake: Stake,
	/// The vote, out of [`TOTAL_WEIGHT`](crate::TOTAL_WEIGHT).
	pub weight: u64,
}

/// The committee of one epoch.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Committee<AccountId, BlockNumber> {
	/// The epoch that was asked for.
	pub epoch: EpochIndex,
	/// The epoch in which its term began.
	pub first_epoch: EpochIndex,
	/// In ascending order of stake and then of account. It is never empty.
	pub members: Vec<Member<AccountId>>,
	/// Those that were drawn, but were slashed or ineligible when the committee was queued.
	pub dropped: Vec<AccountId>,
	/// How it was chosen.
	pub record: Record<BlockNumber>,
}

/// Why an epoch's committee cannot be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub enum NoCommittee {
	/// No committee has been seated since the pallet was added.
	NotStarted,
	/// The epoch precedes the history that the chain keeps.
	Pruned {
		/// The first epoch that is kept.
		oldest: EpochIndex,
	},
	/// The epoch's committee is not decided.
	Future {
		/// The last epoch that is decided.
		latest: EpochIndex,
	},
}

/// How a committee was chosen.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Record<BlockNumber> {
	/// The algorithm that drew it. For genesis, the one chosen for later draws.
	pub algorithm: Algorithm,
	/// What held for every seed. For genesis, the figures of that one committee.
	pub guarantee: Guarantee,
	/// `None` for genesis, which seats the largest stakes.
	pub draw: Option<Draw<BlockNumber>>,
}

/// Everything needed to repeat a draw, apart from the candidates.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Draw<BlockNumber> {
	/// What was fixed before the seed.
	pub freeze: Freeze<BlockNumber>,
	/// The contributions to the seed, in order.
	pub entropy: Contributions,
	/// The hash of the draw's number and `entropy`.
	pub seed: Seed,
	/// The block that made the draw. Its state still holds the frozen index.
	pub drawn_at: BlockNumber,
}

/// Hashed outputs of the randomness source.
pub type Contributions = BoundedVec<Hash32, ConstU32<MAX_CONTRIBUTIONS>>;

/// What is fixed about a draw before its seed can be known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Freeze<BlockNumber> {
	/// The draw's number.
	pub number: DrawIndex,
	/// The block that froze the index.
	pub frozen_at: BlockNumber,
	/// The parameters in force at that block. Under Stitch and CRS, the spread is their fallback's.
	pub parameters: Parameters,
	/// How many entrants there were.
	pub candidates: u32,
	/// The sum of their stakes.
	pub total_stake: Stake,
	/// Why Graded draws instead of the chosen algorithm.
	pub fallback: Option<Fallback>,
}

impl<BlockNumber> Freeze<BlockNumber> {
	/// The algorithm that draws.
	pub fn algorithm(&self) -> Algorithm {
		self.fallback.map_or(self.parameters.algorithm, |_| Algorithm::Graded)
	}

	/// The rules of the algorithm that draws.
	pub(crate) fn rules(&self) -> Result<Rules, sortition_algorithms::Error> {
		self.parameters.rules(self.algorithm(), self.candidates)
	}

	/// The number of members that are drawn.
	pub fn seats(&self) -> u32 {
		self.parameters.seats.min(self.candidates)
	}
}

/// Why the chosen algorithm did not draw. No cause depends on the seed.
#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
#[non_exhaustive]
pub enum Fallback {
	/// The algorithm cannot serve these stakes.
	Refused(sortition_algorithms::Error),
	/// The algorithm reads every candidate, and there are too many for one block.
	TooManyCandidates {
		/// The most that it takes.
		limit: u32,
	},
	/// No WRS table was adopted by the deadline.
	NoTable,
	/// The adopted WRS table does not decode.
	UnreadableTable,
	/// The hook's budget no longer has room for the chosen algorithm.
	OverBudget,
}

impl fmt::Display for Fallback {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		match self {
			Self::Refused(error) => write!(f, "{error}"),
			Self::TooManyCandidates { limit } => {
				write!(f, "the chosen algorithm takes at most {limit} candidates on chain")
			}
			Self::NoTable => f.write_str("no WRS table was adopted by the deadline"),
			Self::UnreadableTable => f.write_str("the adopted WRS table does not decode"),
			Self::OverBudget => f.write_str("the chosen algorithm does not fit the hook's budget"),
		}
	}
}
