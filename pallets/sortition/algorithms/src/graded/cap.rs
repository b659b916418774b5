//! The cap, and the part of the rows that chances in proportion to stake leave empty.

use crate::{
	arithmetic::{first_where, u256, Checked},
	Error, Located, Spread, StakeIndex, U256,
};

/// The stake from which a candidate always sits: `numerator / denominator`.
///
/// Lengths here are scaled so that a row is `numerator` and a unit of stake is `denominator`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cap {
	pub seats: u32,
	pub numerator: U256,
	pub denominator: U256,
	/// Whales are the candidates at or above the cap. Each fills a row.
	pub first_whale: u32,
	/// The rows that the others share.
	pub shared_rows: u32,
	/// The stake that the others hold.
	pub shared_stake: u128,
	/// The length by which that stake falls short of those rows. The base fills it.
	pub slack: U256,
}

impl Cap {
	/// `spread` times the cap C₀ at which the chances min(1, s / C₀) sum to `seats`.
	pub fn new(index: &impl StakeIndex, seats: u32, spread: Spread) -> Result<Self, Error> {
		let largest_after = |certain: u32| index.at_rank(index.len().minus(certain)?.minus(1)?);
		let stake_through = |candidate: Located| candidate.below.plus(candidate.stake);
		let certain = first_where(seats, |certain| {
			let largest = largest_after(certain)?;
			let filled = u256(largest.stake).times(u256(seats.minus(certain)?))?;
			Ok(filled <= u256(stake_through(largest)?))
		})?;
		let (spread_over, spread_under) = spread.fraction()?;
		let numerator = u256(stake_through(largest_after(certain)?)?).times(u256(spread_over))?;
		let denominator = u256(seats.minus(certain)?).times(u256(spread_under))?;

		let first_whale = match u128::try_from(numerator.over_ceil(denominator)?) {
			Ok(whale_stake) => index.first_at_least(whale_stake)?,
			Err(_) => index.len(),
		};
		// Chances sum to `seats` and a whale's is 1, so whales never outnumber the rows.
		let shared_rows = seats.minus(index.len().minus(first_whale)?)?;
		let shared_stake = index.sum_below(first_whale)?;
		let filled = denominator.times(u256(shared_stake))?;
		let slack = numerator.times(u256(shared_rows))?.minus(filled)?;
		Ok(Self { seats, numerator, denominator, first_whale, shared_rows, shared_stake, slack })
	}

	/// The length of a run of candidates who hold `stake` and take up all the slack.
	pub fn length_with_slack(&self, stake: u128) -> Result<U256, Error> {
		self.denominator.times(u256(stake))?.plus(self.slack)
	}
}
