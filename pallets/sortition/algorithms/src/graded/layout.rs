//! Graded's cap and floor, and the line on which the candidates' chances lie end to end.
//!
//! The cap C and the floor t are fractions. Lengths on the line are scaled by their common
//! denominator, so that a chance is exactly a length over [`Layout::row`]. With 128-bit stakes,
//! 32-bit ranks and at most 2^20 seats, positions stay under 2^194 and heights under 2^330.

use crate::{
	arithmetic::{first_where, narrow, u256, u512, widen, Checked, U512},
	Error, Located, Spread, StakeIndex, U256,
};

/// Ranks fall into three runs: dust below the floor, the middle, and whales at or above the cap.
#[derive(Debug)]
pub(super) struct Layout<'a, Index> {
	pub index: &'a Index,
	/// The length of a row, which is also that of a whale.
	pub row: U256,
	pub first_whale: u32,
	dust_count: u32,
	dust_stake: u128,
	dust_length: U256,
	/// The length of one unit of stake in the middle.
	unit_length: U256,
	middle_start: U256,
	whales_start: U256,
	dust_height_per_stake: U512,
	middle_height: U512,
	whale_height_per_stake: U512,
}

/// A candidate and the positions `start..end` that it covers.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
	pub candidate: Located,
	pub start: U256,
	pub end: U256,
}

/// The cap, as `numerator / denominator` units of stake.
struct Cap {
	numerator: U256,
	denominator: U256,
}

impl Cap {
	/// `spread` times the cap C₀ at which the chances min(1, s / C₀) sum to `seats`.
	fn new(index: &impl StakeIndex, seats: u32, spread: Spread) -> Result<Self, Error> {
		let largest_after = |certain: u32| index.at_rank(index.len().minus(certain)?.minus(1)?);
		let stake_through = |candidate: Located| candidate.below.plus(candidate.stake);
		let certain = first_where(seats, |certain| {
			let largest = largest_after(certain)?;
			let filled = u256(largest.stake).times(u256(seats.minus(certain)?))?;
			Ok(filled <= u256(stake_through(largest)?))
		})?;
		let (numerator, denominator) = spread.fraction()?;
		Ok(Self {
			numerator: u256(stake_through(largest_after(certain)?)?).times(u256(numerator))?,
			denominator: u256(seats.minus(certain)?).times(u256(denominator))?,
		})
	}
}

impl<'a, Index: StakeIndex> Layout<'a, Index> {
	pub fn new(index: &'a Index, seats: u32, spread: Spread) -> Result<Self, Error> {
		let cap = Cap::new(index, seats, spread)?;
		let first_whale = match u128::try_from(cap.numerator.over_ceil(cap.denominator)?) {
			Ok(whale_stake) => index.first_at_least(whale_stake)?,
			Err(_) => index.len(),
		};
		// Chances sum to `seats` and a whale's is 1, so whales never outnumber the rows.
		let shared_rows = seats.minus(index.len().minus(first_whale)?)?;
		let shared_length = cap.numerator.times(u256(shared_rows))?;
		let shared_stake = index.sum_below(first_whale)?;

		// A candidate is dust if a floor at its own stake would leave the rows short.
		let dust_count = first_where(first_whale, |rank| {
			let Located { stake, below, .. } = index.at_rank(rank)?;
			let raised = u256(stake).times(u256(rank))?.plus(u256(shared_stake.minus(below)?))?;
			Ok(raised.times(cap.denominator)? >= shared_length)
		})?;
		let dust_stake = index.sum_below(dust_count)?;
		let middle_length = u256(shared_stake.minus(dust_stake)?).times(cap.denominator)?;
		let dust_length = shared_length.minus(middle_length)?;

		// Without dust there is no floor, and neither of its terms enters the common denominator.
		let scale = u256(dust_count.max(1));
		let height_scale = widen(dust_length.max(U256::ONE));
		let row = cap.numerator.times(scale)?;
		Ok(Self {
			index,
			row,
			first_whale,
			dust_count,
			dust_stake,
			dust_length,
			unit_length: cap.denominator.times(scale)?,
			middle_start: dust_length.times(u256(dust_count))?,
			whales_start: row.times(u256(shared_rows))?,
			dust_height_per_stake: widen(row).times(widen(cap.denominator))?,
			middle_height: widen(cap.numerator).times(height_scale)?,
			whale_height_per_stake: widen(cap.denominator).times(height_scale)?,
		})
	}

	/// The candidate that covers `position`.
	#[inline]
	pub fn candidate_at(&self, position: U256) -> Result<Located, Error> {
		if position < self.middle_start {
			self.index.at_rank(narrow(position.over(self.dust_length)?)?)
		} else if position < self.whales_start {
			let ticket = narrow(position.minus(self.middle_start)?.over(self.unit_length)?)?;
			self.index.at_ticket(self.dust_stake.plus(ticket)?)
		} else {
			let whale = narrow(position.minus(self.whales_start)?.over(self.row)?)?;
			self.index.at_rank(self.first_whale.plus(whale)?)
		}
	}

	#[inline]
	pub fn span(&self, candidate: Located) -> Result<Span, Error> {
		let (start, length) = if candidate.rank < self.dust_count {
			(self.dust_length.times(u256(candidate.rank))?, self.dust_length)
		} else if candidate.rank < self.first_whale {
			let offset = self.unit_length.times(u256(candidate.below.minus(self.dust_stake)?))?;
			(self.middle_start.plus(offset)?, self.unit_length.times(u256(candidate.stake))?)
		} else {
			let offset = self.row.times(u256(candidate.rank.minus(self.first_whale)?))?;
			(self.whales_start.plus(offset)?, self.row)
		};
		Ok(Span { candidate, start, end: start.plus(length)? })
	}

	/// Stake over chance, times a constant that makes it whole. It never falls as rank rises.
	#[inline]
	pub fn height(&self, candidate: Located) -> Result<U512, Error> {
		if candidate.rank < self.dust_count {
			self.dust_height_per_stake.times(u512(candidate.stake))
		} else if candidate.rank < self.first_whale {
			Ok(self.middle_height)
		} else {
			self.whale_height_per_stake.times(u512(candidate.stake))
		}
	}
}
