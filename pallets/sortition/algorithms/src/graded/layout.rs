//! The base, and the line on which the candidates' chances lie end to end.
//!
//! The cap C and the base t are fractions. Lengths on the line are scaled by their common
//! denominator, so that a chance is exactly a length over [`Layout::row`]. With 128-bit stakes,
//! 32-bit ranks and at most 2^20 seats, positions stay under 2^194 and heights under 2^330.

use super::Cap;
use crate::{
	arithmetic::{first_where, narrow, u256, u512, widen, Checked, U512},
	Error, Located, StakeIndex, U256,
};

/// Ranks fall into four runs, any of which may be empty.
///
/// | Run | Chance | Height |
/// |---|---|---|
/// | The tail, below the edge | s / C | C |
/// | The raised, from the edge up to the base | t / C | s · C / t |
/// | The middle | s / C | C |
/// | Whales | 1 | s |
#[derive(Debug)]
pub(super) struct Layout<'a, Index> {
	pub index: &'a Index,
	/// The length of a row, which is also that of a whale.
	pub row: U256,
	pub first_whale: u32,
	/// The first candidate after the tail, if there is a tail.
	pub edge: Option<Located>,
	first_raised: u32,
	first_middle: u32,
	stake_below_middle: u128,
	raised_length: U256,
	/// The length of one unit of stake in the tail and in the middle.
	unit_length: U256,
	raised_start: U256,
	middle_start: U256,
	whales_start: U256,
	raised_height_per_stake: U512,
	cap_height: U512,
	whale_height_per_stake: U512,
}

/// A candidate and the positions `start..end` that it covers.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
	pub candidate: Located,
	pub start: U256,
	pub end: U256,
}

impl<'a, Index: StakeIndex> Layout<'a, Index> {
	/// The base lies under the candidates from `edge` up, or under all of them.
	pub fn new(index: &'a Index, cap: &Cap, edge: Option<Located>) -> Result<Self, Error> {
		let (first_raised, tail_stake) = edge.map_or((0, 0), |edge| (edge.rank, edge.below));
		// A candidate is raised if a base at its own stake would leave the rows short.
		let raised_count = first_where(cap.first_whale.minus(first_raised)?, |count| {
			let Located { stake, below, .. } = index.at_rank(first_raised.plus(count)?)?;
			let lift = u256(stake).times(u256(count))?.minus(u256(below.minus(tail_stake)?))?;
			Ok(lift.times(cap.denominator)? >= cap.slack)
		})?;
		let first_middle = first_raised.plus(raised_count)?;
		let stake_below_middle = index.sum_below(first_middle)?;
		let raised_length = cap.length_with_slack(stake_below_middle.minus(tail_stake)?)?;

		// If nobody is raised, neither term of the base enters the common denominator.
		let scale = u256(raised_count.max(1));
		let height_scale = widen(raised_length.max(U256::ONE));
		let (row, unit_length) = (cap.numerator.times(scale)?, cap.denominator.times(scale)?);
		let raised_start = unit_length.times(u256(tail_stake))?;
		Ok(Self {
			index,
			row,
			first_whale: cap.first_whale,
			edge,
			first_raised,
			first_middle,
			stake_below_middle,
			raised_length,
			unit_length,
			raised_start,
			middle_start: raised_start.plus(raised_length.times(u256(raised_count))?)?,
			whales_start: row.times(u256(cap.shared_rows))?,
			raised_height_per_stake: widen(row).times(widen(cap.denominator))?,
			cap_height: widen(cap.numerator).times(height_scale)?,
			whale_height_per_stake: widen(cap.denominator).times(height_scale)?,
		})
	}

	/// The candidate that covers `position`.
	#[inline]
	pub fn candidate_at(&self, position: U256) -> Result<Located, Error> {
		if position < self.raised_start {
			self.index.at_ticket(narrow(position.over(self.unit_length)?)?)
		} else if position < self.middle_start {
			let raised = narrow(position.minus(self.raised_start)?.over(self.raised_length)?)?;
			self.index.at_rank(self.first_raised.plus(raised)?)
		} else if position < self.whales_start {
			let ticket = narrow(position.minus(self.middle_start)?.over(self.unit_length)?)?;
			self.index.at_ticket(self.stake_below_middle.plus(ticket)?)
		} else {
			let whale = narrow(position.minus(self.whales_start)?.over(self.row)?)?;
			self.index.at_rank(self.first_whale.plus(whale)?)
		}
	}

	#[inline]
	pub fn span(&self, candidate: Located) -> Result<Span, Error> {
		let length_of = |stake: u128| self.unit_length.times(u256(stake));
		let (start, length) = if candidate.rank < self.first_raised {
			(length_of(candidate.below)?, length_of(candidate.stake)?)
		} else if candidate.rank < self.first_middle {
			let offset =
				self.raised_length.times(u256(candidate.rank.minus(self.first_raised)?))?;
			(self.raised_start.plus(offset)?, self.raised_length)
		} else if candidate.rank < self.first_whale {
			let offset = length_of(candidate.below.minus(self.stake_below_middle)?)?;
			(self.middle_start.plus(offset)?, length_of(candidate.stake)?)
		} else {
			let offset = self.row.times(u256(candidate.rank.minus(self.first_whale)?))?;
			(self.whales_start.plus(offset)?, self.row)
		};
		Ok(Span { candidate, start, end: start.plus(length)? })
	}

	/// Stake over chance, times a constant that makes it whole. It falls only at the edge.
	#[inline]
	pub fn height(&self, candidate: Located) -> Result<U512, Error> {
		if (self.first_raised..self.first_middle).contains(&candidate.rank) {
			self.raised_height_per_stake.times(u512(candidate.stake))
		} else if candidate.rank < self.first_whale {
			Ok(self.cap_height)
		} else {
			self.whale_height_per_stake.times(u512(candidate.stake))
		}
	}
}
