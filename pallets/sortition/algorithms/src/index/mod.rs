//! How the algorithms see candidates.

mod at_least;
mod slice;

pub use at_least::AtLeast;
pub use slice::SliceIndex;

use crate::Error;
use alloc::vec::Vec;

/// A candidate's place in a [`StakeIndex`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Located {
	/// How many candidates come before it.
	pub rank: u32,
	/// Its stake. It holds the tickets `below..below + stake`.
	pub stake: u128,
	/// The sum of the stakes before it.
	pub below: u128,
}

/// Candidates with positive stakes, in ascending order of stake and then of identifier.
///
/// Laid end to end, the stakes number the tickets `0..total`. A look-up past the end fails with
/// [`Error::NotInIndex`].
pub trait StakeIndex {
	/// What names a candidate.
	type Id;

	/// The number of candidates.
	fn len(&self) -> u32;

	/// The sum of all stakes.
	fn total(&self) -> u128;

	/// The candidate at `rank`.
	fn at_rank(&self, rank: u32) -> Result<Located, Error>;

	/// The candidate that holds `ticket`.
	fn at_ticket(&self, ticket: u128) -> Result<Located, Error>;

	/// The identifier of the candidate at `rank`.
	fn id_at(&self, rank: u32) -> Result<Self::Id, Error>;

	/// The first rank whose stake is at least `stake`, or the length if there is none.
	fn first_at_least(&self, stake: u128) -> Result<u32, Error>;

	/// Whether there are no candidates.
	fn is_empty(&self) -> bool {
		self.len() == 0
	}

	/// The sum of the stakes before `rank`, which may equal the length.
	fn sum_below(&self, rank: u32) -> Result<u128, Error> {
		if rank == self.len() {
			return Ok(self.total());
		}
		Ok(self.at_rank(rank)?.below)
	}

	/// Every stake from `rank` up, for the algorithms that must read them all.
	fn stakes_from(&self, rank: u32) -> Result<Vec<u128>, Error> {
		(rank..self.len()).map(|rank| Ok(self.at_rank(rank)?.stake)).collect()
	}
}
