//! A stake index in memory.

use super::{Located, StakeIndex};
use crate::{
	arithmetic::{narrow, Checked},
	Error,
};
use alloc::vec::Vec;

/// A sorted list of candidates with prefix sums.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SliceIndex<Id> {
	/// Each candidate with the sum of the stakes up to and including its own. Reusing the input's
	/// allocation keeps a cold draw close to the cost of the sort.
	running_totals: Vec<(Id, u128)>,
	len: u32,
	total: u128,
}

impl<Id: Ord> SliceIndex<Id> {
	/// Sorts `(identifier, stake)` pairs. Identifiers break ties, and should be distinct.
	pub fn new(mut candidates: Vec<(Id, u128)>) -> Result<Self, Error> {
		let len = u32::try_from(candidates.len()).map_err(|_| Error::TooManyCandidates)?;
		// Ties are sorted apart, since one comparison of two keys is slower than two of one.
		candidates.sort_unstable_by_key(|(_, stake)| *stake);
		for tied in candidates.chunk_by_mut(|(_, a), (_, b)| a == b) {
			tied.sort_unstable_by(|(a, _), (b, _)| a.cmp(b));
		}
		if let Some((_, 0)) = candidates.first() {
			return Err(Error::ZeroStake);
		}
		let mut total = 0_u128;
		for (_, stake) in &mut candidates {
			total = total.checked_add(*stake).ok_or(Error::TotalStakeOverflow)?;
			*stake = total;
		}
		Ok(Self { running_totals: candidates, len, total })
	}
}

impl<Id> SliceIndex<Id> {
	#[inline]
	fn entry(&self, rank: u32) -> Result<&(Id, u128), Error> {
		self.running_totals.get(rank as usize).ok_or(Error::NotInIndex)
	}
}

impl<Id: Clone> StakeIndex for SliceIndex<Id> {
	type Id = Id;

	fn len(&self) -> u32 {
		self.len
	}

	fn total(&self) -> u128 {
		self.total
	}

	#[inline]
	fn at_rank(&self, rank: u32) -> Result<Located, Error> {
		let (_, through) = self.entry(rank)?;
		let below = match rank.checked_sub(1) {
			Some(previous) => self.entry(previous)?.1,
			None => 0,
		};
		Ok(Located { rank, stake: through.minus(below)?, below })
	}

	#[inline]
	fn at_ticket(&self, ticket: u128) -> Result<Located, Error> {
		let rank = self.running_totals.partition_point(|(_, through)| *through <= ticket);
		self.at_rank(narrow(rank)?)
	}

	fn id_at(&self, rank: u32) -> Result<Id, Error> {
		Ok(self.entry(rank)?.0.clone())
	}

	fn first_at_least(&self, stake: u128) -> Result<u32, Error> {
		crate::arithmetic::first_where(self.len, |rank| Ok(self.at_rank(rank)?.stake >= stake))
	}
}
