//! The guarantee over accepted committees, derived from any factors, true or false.
//!
//! A member's share over its vote is T / (S · factor), where T is the committee's total height.
//! Factors fall as levels rise, so the worst member is the one of lowest rank. A dynamic programme
//! takes the levels from the top down, and finds the least T of the accepted committees whose
//! lowest member has each level. That makes λ exact but for rounding.

use super::grid::{Grid, Level};
use crate::{
	arithmetic::{narrow, u512, Checked, U512},
	guarantee::Offer,
	seats::weight_ceiling,
	Error, Guarantee,
};
use alloc::{vec, vec::Vec};

/// Heights are rounded down to this many bits, so that a committee's sum stays under [`NO_SET`].
const HEIGHT_BITS: usize = 54;
const NO_SET: u64 = 1 << 63;

pub(super) fn guarantee(grid: &Grid, threshold: u32, factors: &[u128]) -> Result<Guarantee, Error> {
	let levels =
		grid.levels.iter().zip(factors).map(|(level, factor)| Heights::new(level, *factor));
	let levels = levels.collect::<Result<Vec<Heights>, Error>>()?;
	let least_totals = least_totals(&levels, grid.seats, threshold)?;
	let least_others = sum_of_smallest(&levels, grid.seats.minus(1)?)?;

	let mut offers = Vec::new();
	let mut least_total = U512::MAX;
	for (heights, least_from_here) in levels.iter().zip(least_totals) {
		// A member of this level sits in a committee whose lowest level is no higher.
		least_total = least_total.min(least_from_here.unwrap_or(U512::MAX));
		let ceiling =
			|height: U512| weight_ceiling(height, least_total.max(height.plus(least_others)?));
		let low = *heights.smallest.first().ok_or(Error::Arithmetic)?;
		let stake = *heights.level.smallest.first().ok_or(Error::Arithmetic)?;
		let offer = match heights.largest {
			high if high == low => Offer::fixed(stake, ceiling(low)?),
			high => Offer::rising(stake, ceiling(low)?, ceiling(high)?)?,
		};
		offers.extend(core::iter::repeat_n(offer, heights.smallest.len()));
	}
	Guarantee::from_offers(offers, grid.total)
}

/// A level's stakes, times its factor.
struct Heights<'a> {
	level: &'a Level,
	smallest: Vec<U512>,
	largest: U512,
}

impl<'a> Heights<'a> {
	fn new(level: &'a Level, factor: u128) -> Result<Self, Error> {
		let height = |stake: &u128| u512(*stake).times(u512(factor));
		let smallest = level.smallest.iter().map(height).collect::<Result<Vec<U512>, Error>>()?;
		Ok(Self { level, smallest, largest: height(&level.largest)? })
	}
}

fn sum_of_smallest(levels: &[Heights], count: u32) -> Result<U512, Error> {
	let mut heights: Vec<&U512> = levels.iter().flat_map(|level| &level.smallest).collect();
	heights.sort();
	heights.into_iter().take(count as usize).try_fold(U512::ZERO, |sum, height| sum.plus(*height))
}

/// For each level, the least total height of an accepted committee with none below that level and
/// one at it.
fn least_totals(
	levels: &[Heights],
	seats: u32,
	threshold: u32,
) -> Result<Vec<Option<U512>>, Error> {
	let bits = levels.iter().fold(HEIGHT_BITS, |bits, level| bits.max(level.largest.bit_len()));
	let shift = bits.minus(HEIGHT_BITS)?;
	let coarse = |height: &U512| narrow::<u64, U512>(height.wrapping_shr(shift));

	let mut sets = LightestSets::new(seats as usize, threshold as usize)?;
	let mut totals = Vec::with_capacity(levels.len());
	for heights in levels.iter().rev() {
		let value = heights.level.value as usize;
		// A lightest committee takes a level's smallest stakes, so it has this level's first.
		let (lowest, others) = heights.smallest.split_first().ok_or(Error::Arithmetic)?;
		for (lighter, height) in others.iter().enumerate() {
			sets.admit(value, coarse(height)?, lighter)?;
		}
		let companions = sets.lightest_companions(value)?;
		totals.push(companions.map(|sum| lowest.plus(u512(sum).wrapping_shl(shift))).transpose()?);
		sets.admit(value, coarse(lowest)?, 0)?;
	}
	totals.reverse();
	Ok(totals)
}

/// The least height of a set of admitted candidates, by its size and its sum of levels. The last
/// sum, the threshold, also stands for all above it.
struct LightestSets {
	by_size: Vec<Vec<u64>>,
	threshold: usize,
}

impl LightestSets {
	fn new(seats: usize, threshold: usize) -> Result<Self, Error> {
		let mut by_size = vec![vec![NO_SET; threshold.plus(1)?]; seats];
		*by_size.first_mut().and_then(|empty| empty.first_mut()).ok_or(Error::Arithmetic)? = 0;
		Ok(Self { by_size, threshold })
	}

	/// Admits a candidate whose level is no higher than any before it, and which is only worth
	/// adding to sets that hold the `lighter` ones of its level.
	fn admit(&mut self, value: usize, height: u64, lighter: usize) -> Result<(), Error> {
		let (seats, threshold) = (self.by_size.len(), self.threshold);
		let first_sufficient = threshold.minus(value.min(threshold))?;
		for size in (lighter..seats.minus(1)?).rev() {
			let Some([from, to]) = self.by_size.get_mut(size..=size.plus(1)?) else {
				return Err(Error::Arithmetic);
			};
			// No set of this size has a lower sum, or could reach the threshold from one.
			let within_reach = threshold.minus(seats.minus(size)?.times(value)?.min(threshold))?;
			let start = size.times(value)?.max(within_reach).min(threshold);

			let short = from.get(start..first_sufficient).unwrap_or_default();
			let raised = to.get_mut(start.plus(value)?..).unwrap_or_default();
			for (to, from) in raised.iter_mut().zip(short) {
				// No cell exceeds 2^63, so this cannot wrap.
				*to = from.wrapping_add(height).min(*to);
			}
			let sufficient = lightest(from, start.max(first_sufficient))?.plus(height)?;
			let reached = to.last_mut().ok_or(Error::Arithmetic)?;
			*reached = sufficient.min(*reached);
		}
		Ok(())
	}

	/// The least height of M − 1 admitted candidates with whom one of level `value` is accepted.
	fn lightest_companions(&self, value: usize) -> Result<Option<u64>, Error> {
		let companions = self.by_size.last().ok_or(Error::Arithmetic)?;
		let height = lightest(companions, self.threshold.minus(value.min(self.threshold))?)?;
		Ok((height < NO_SET).then_some(height))
	}
}

fn lightest(by_sum: &[u64], least_sum: usize) -> Result<u64, Error> {
	by_sum.get(least_sum..).and_then(|sets| sets.iter().copied().min()).ok_or(Error::Arithmetic)
}
