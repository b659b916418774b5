//! Stakes quantised to levels, so that committees can be counted at any stake scale.
//!
//! Every committee holds M times the smallest stake, so only the excess over that stake is
//! quantised. The smallest candidate must be able to sit, so no threshold exceeds the excess of the
//! M − 1 largest, and that range is what the steps divide. Levels are rounded down and thresholds
//! up: an accepted committee truly holds α.

use super::MAX_SEATS;
use crate::{
	arithmetic::{narrow, u256, Checked},
	rules::check_seats,
	Error, Share, StakeIndex, U256,
};
use alloc::vec::Vec;

const MAX_STEPS: u32 = 2_048;
/// With few seats, fewer steps keep the table small.
const STEPS_PER_SEAT: u32 = 128;
/// Outside the M − 1 largest candidates, levels are at most [`STEPS_PER_SEAT`]. Those of the
/// largest sum to at most [`MAX_STEPS`], so fewer than 16 of them lie above that.
pub(super) const MAX_LEVELS: u32 = STEPS_PER_SEAT + MAX_STEPS / STEPS_PER_SEAT;

/// All that WRS needs to know of the stakes, short of who holds them.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "scale", derive(codec::Encode, codec::Decode))]
pub(super) struct Grid {
	pub seats: u32,
	pub candidates: u32,
	pub total: u128,
	/// The levels that some candidate has, in ascending order.
	pub levels: Vec<Level>,
	/// The highest threshold with which every candidate can sit.
	pub max_threshold: u32,
	smallest: u128,
	range: u128,
	steps: u32,
}

/// The candidates that share a quantised stake.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "scale", derive(codec::Encode, codec::Decode))]
pub(super) struct Level {
	pub value: u32,
	pub first_rank: u32,
	pub count: u32,
	/// The sum of the stakes at lower levels.
	pub below: u128,
	/// The sum of the stakes at this level.
	pub stake: u128,
	/// The smallest stakes in ascending order: as many as could sit together.
	pub smallest: Vec<u128>,
	pub largest: u128,
}

impl Grid {
	pub fn new(index: &impl StakeIndex, seats: u32) -> Result<Self, Error> {
		check_seats(index, seats)?;
		if seats > MAX_SEATS {
			return Err(Error::TooManySeatsForWrs);
		}
		let (candidates, total, others) = (index.len(), index.total(), seats.minus(1)?);
		let smallest = index.at_rank(0)?.stake;
		let first_of_largest = candidates.minus(others)?;
		let held_by_largest = total.minus(index.sum_below(first_of_largest)?)?;
		let range = held_by_largest.minus(smallest.times(others.into())?)?;
		let steps = narrow(range.min(STEPS_PER_SEAT.times(others)?.min(MAX_STEPS).into()))?;

		let levels = Vec::new();
		let mut grid =
			Self { seats, candidates, total, levels, max_threshold: 0, smallest, range, steps };
		let mut start = 0_u32;
		for _ in 0..MAX_LEVELS {
			let level = grid.level_from(index, start)?;
			let end = start.plus(level.count)?;
			let among_largest = end.max(first_of_largest).minus(start.max(first_of_largest))?;
			grid.max_threshold = grid.max_threshold.plus(level.value.times(among_largest)?)?;
			grid.levels.push(level);
			if end == candidates {
				return Ok(grid);
			}
			start = end;
		}
		Err(Error::Arithmetic)
	}

	fn level_from(&self, index: &impl StakeIndex, first_rank: u32) -> Result<Level, Error> {
		let first = index.at_rank(first_rank)?;
		let (value, end) = if self.steps == 0 {
			(0, self.candidates)
		} else {
			let (range, steps) = (u256(self.range), u256(self.steps));
			let value = u256(first.stake.minus(self.smallest)?).times(steps)?.over(range)?;
			let next_excess = value.plus(U256::ONE)?.times(range)?.over_ceil(steps)?;
			let end = match u128::try_from(next_excess.plus(u256(self.smallest))?) {
				Ok(next_stake) => index.first_at_least(next_stake)?,
				Err(_) => self.candidates,
			};
			(narrow(value)?, end)
		};
		let smallest = (first_rank..end).take(self.seats as usize);
		Ok(Level {
			value,
			first_rank,
			count: end.minus(first_rank)?,
			below: first.below,
			stake: index.sum_below(end)?.minus(first.below)?,
			smallest: smallest
				.map(|rank| Ok(index.at_rank(rank)?.stake))
				.collect::<Result<Vec<u128>, Error>>()?,
			largest: index.at_rank(end.minus(1)?)?.stake,
		})
	}

	/// The sum of levels that stands for `alpha`, unless it would shut a candidate out.
	pub fn threshold(&self, alpha: Share) -> Result<Option<u32>, Error> {
		let stake =
			u256(alpha.parts()).times(u256(self.total))?.over_ceil(u256(Share::ONE.parts()))?;
		let least = u256(self.least_committee_stake()?);
		if stake <= least {
			return Ok(Some(0));
		}
		if self.steps == 0 {
			return Ok(None);
		}
		let threshold = stake.minus(least)?.times(u256(self.steps))?.over_ceil(u256(self.range))?;
		Ok(u32::try_from(threshold).ok().filter(|threshold| *threshold <= self.max_threshold))
	}

	/// The share of the stake that every committee holds if it reaches `threshold`.
	pub fn alpha(&self, threshold: u32) -> Result<Share, Error> {
		let excess = u256(threshold).times(u256(self.range))?.over(u256(self.steps.max(1)))?;
		Share::floor(self.least_committee_stake()?.plus(narrow(excess)?)?, self.total)
	}

	fn least_committee_stake(&self) -> Result<u128, Error> {
		self.smallest.times(self.seats.into())
	}

	/// The running total of each level's stake times its factor.
	pub fn running_heights(&self, factors: &[u128]) -> Result<Vec<U256>, Error> {
		let mut running = U256::ZERO;
		let heights = self.levels.iter().zip(factors).map(|(level, factor)| {
			running = running.plus(u256(level.stake).times(u256(*factor))?)?;
			Ok(running)
		});
		heights.collect()
	}
}
