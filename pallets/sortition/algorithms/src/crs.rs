//! Cumulative rejection sampling, without the rejection.
//!
//! The paper accepts a uniform committee with probability Σp, where pᵢ is proportional to
//! M(N−1)sᵢ − (M−1)S. Taking one member with probability pᵢ and the rest uniformly gives the same
//! law in one pass, and needs only that no pᵢ is negative.

use crate::{
	arithmetic::{first_where, narrow, u256, Checked},
	random::below,
	seats::equal_seats,
	Error, RandomSource, Seat, Share, StakeIndex, U256,
};
use alloc::{collections::BTreeSet, vec::Vec};

#[derive(Debug)]
pub(crate) struct Crs<'a, Index> {
	index: &'a Index,
	seats: u32,
}

impl<'a, Index: StakeIndex> Crs<'a, Index> {
	pub fn new(index: &'a Index, seats: u32) -> Result<Self, Error> {
		let (smallest, total) = (index.at_rank(0)?.stake, index.total());
		let others_at_smallest = smallest.times(index.len().minus(1)?.into())?;
		let max_seats: u32 = narrow(total.over(total.minus(others_at_smallest)?)?)?;
		if seats > max_seats {
			let smallest = Share::floor(smallest, total)?;
			return Err(Error::StakeTooSmallForCrs { max_seats, smallest });
		}
		Ok(Self { index, seats })
	}

	pub fn draw(&self, source: &mut impl RandomSource) -> Result<Vec<Seat>, Error> {
		let len = self.index.len();
		let members: Vec<u32> = if self.seats == len {
			(0..len).collect()
		} else {
			let ticket = source.below(self.odds_below(len)?)?;
			let first = first_where(len, |rank| Ok(self.odds_below(rank.plus(1)?)? > ticket))?;
			uniform_committee_with(first, len, self.seats, source)?
		};
		equal_seats(members.into_iter().map(|rank| self.index.at_rank(rank)))
	}

	/// The sum of the unnormalised p below `rank`.
	fn odds_below(&self, rank: u32) -> Result<U256, Error> {
		let per_stake = u256(self.seats).times(u256(self.index.len().minus(1)?))?;
		let per_head = u256(self.seats.minus(1)?).times(u256(self.index.total()))?;
		per_stake.times(u256(self.index.sum_below(rank)?))?.minus(per_head.times(u256(rank))?)
	}
}

/// The ascending ranks of `first` and of `seats - 1` others, picked uniformly by Floyd's method.
pub(crate) fn uniform_committee_with(
	first: u32,
	len: u32,
	seats: u32,
	source: &mut impl RandomSource,
) -> Result<Vec<u32>, Error> {
	// The others are numbered as if `first` were not in the list.
	let skip_first = |other: u32| other.plus(u32::from(other >= first));
	let mut members = BTreeSet::from([first]);
	for last in len.minus(seats)?..len.minus(1)? {
		if !members.insert(skip_first(below(source, last.plus(1)?)?)?) {
			members.insert(skip_first(last)?);
		}
	}
	Ok(members.into_iter().collect())
}
