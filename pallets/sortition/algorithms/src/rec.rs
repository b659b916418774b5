//! Representative electoral college.
//!
//! The ranks are cut into one group per seat, of nearly equal size, larger groups first. Each
//! group elects one of its own by stake, who votes with the whole group's stake.

use crate::{
	arithmetic::{u512, Checked},
	guarantee::Offer,
	random::below,
	seats::{round_weights, weight_ceiling, Pick},
	Error, Guarantee, Located, RandomSource, Seat, Share, StakeIndex,
};
use alloc::vec::Vec;

#[derive(Debug)]
pub(crate) struct Rec<'a, Index> {
	index: &'a Index,
	groups: Vec<Group>,
}

#[derive(Debug)]
struct Group {
	smallest: Located,
	stake: u128,
}

impl<'a, Index: StakeIndex> Rec<'a, Index> {
	pub fn new(index: &'a Index, seats: u32) -> Result<Self, Error> {
		let size = index.len().over(seats)?;
		let larger_groups = index.len().minus(size.times(seats)?)?;
		let mut groups = Vec::with_capacity(seats as usize);
		let mut start = 0_u32;
		for group in 0..seats {
			let end = start.plus(size)?.plus(u32::from(group < larger_groups))?;
			let smallest = index.at_rank(start)?;
			groups.push(Group { smallest, stake: index.sum_below(end)?.minus(smallest.below)? });
			start = end;
		}
		Ok(Self { index, groups })
	}

	pub fn draw(&self, source: &mut impl RandomSource) -> Result<Vec<Seat>, Error> {
		let mut picks = Vec::with_capacity(self.groups.len());
		for group in &self.groups {
			let ticket = group.smallest.below.plus(below(source, group.stake)?)?;
			picks.push(Pick::new(self.index.at_ticket(ticket)?, u512(group.stake)));
		}
		round_weights(&picks)
	}

	pub fn guarantee(&self) -> Result<Guarantee, Error> {
		let total = self.index.total();
		let offers = self.groups.iter().map(|group| {
			Ok(Offer::fixed(group.smallest.stake, weight_ceiling(u512(group.stake), u512(total))?))
		});
		Guarantee::from_offers(offers.collect::<Result<Vec<Offer>, Error>>()?, total)
	}

	pub fn chance(&self, candidate: Located) -> Result<Share, Error> {
		let started = self.groups.partition_point(|group| group.smallest.rank <= candidate.rank);
		let group = self.groups.get(started.minus(1)?).ok_or(Error::NotInIndex)?;
		Share::floor(candidate.stake, group.stake)
	}
}
