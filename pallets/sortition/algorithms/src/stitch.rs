//! Stitch: evenly spaced tickets from a random start, and equal votes.
//!
//! The start is drawn in steps of 1/M of a ticket, which makes each chance exactly M times the
//! share.

use crate::{
	arithmetic::{narrow, u256, Checked},
	random::below,
	seats::equal_seats,
	Error, RandomSource, Seat, Share, StakeIndex,
};
use alloc::vec::Vec;

#[derive(Debug)]
pub(crate) struct Stitch<'a, Index> {
	index: &'a Index,
	seats: u32,
	/// Every stake, read only if the order is to be shuffled.
	stakes: Option<Vec<u128>>,
}

impl<'a, Index: StakeIndex> Stitch<'a, Index> {
	pub fn new(index: &'a Index, seats: u32, shuffle: bool) -> Result<Self, Error> {
		let largest = index.at_rank(index.len().minus(1)?)?.stake;
		let max_seats: u32 = narrow(index.total().over(largest)?)?;
		if seats > max_seats {
			let largest = Share::floor(largest, index.total())?;
			return Err(Error::StakeTooLargeForStitch { max_seats, largest });
		}
		Ok(Self { index, seats, stakes: shuffle.then(|| index.stakes_from(0)).transpose()? })
	}

	pub fn draw(&self, source: &mut impl RandomSource) -> Result<Vec<Seat>, Error> {
		let Some(stakes) = &self.stakes else {
			let tickets = self.tickets(source)?;
			return equal_seats(tickets.into_iter().map(|ticket| self.index.at_ticket(ticket)));
		};
		let order = shuffled_ranks(self.index.len(), source)?;
		let mut tickets = self.tickets(source)?.into_iter().peekable();
		let mut members = Vec::with_capacity(self.seats as usize);
		let mut covered = 0_u128;
		for rank in order {
			covered = covered.plus(*stakes.get(rank as usize).ok_or(Error::NotInIndex)?)?;
			if tickets.next_if(|ticket| *ticket < covered).is_some() {
				members.push(rank);
			}
		}
		members.sort_unstable();
		equal_seats(members.into_iter().map(|rank| self.index.at_rank(rank)))
	}

	fn tickets(&self, source: &mut impl RandomSource) -> Result<Vec<u128>, Error> {
		let total = u256(self.index.total());
		let start = source.below(total)?;
		(0..self.seats)
			.map(|seat| narrow(total.times(u256(seat))?.plus(start)?.over(u256(self.seats))?))
			.collect()
	}
}

/// Fisher and Yates, from the last position down.
fn shuffled_ranks(len: u32, source: &mut impl RandomSource) -> Result<Vec<u32>, Error> {
	let mut order: Vec<u32> = (0..len).collect();
	for last in (1..len).rev() {
		// `min` keeps a faulty source from causing a panic.
		let other = below(source, last.plus(1)?)?.min(last);
		order.swap(last as usize, other as usize);
	}
	Ok(order)
}
