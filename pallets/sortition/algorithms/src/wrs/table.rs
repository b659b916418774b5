//! The result of counting, in the form that a chain stores.

use super::{
	grid::{Grid, MAX_LEVELS},
	max_tries, worst_case, Builder,
};
use crate::{
	arithmetic::{u512, widen, Checked},
	Error, Guarantee, Share, StakeIndex,
};
use alloc::vec::Vec;

/// The factor of a candidate whose every committee is accepted.
pub(super) const UNIT_FACTOR: u128 = 1 << 64;
/// With this many times the expected number of tries, all fail with a chance under e^-45 < 2^-64.
const TRIES_MARGIN: u32 = 45;

/// One factor for each quantised stake: what a stake is multiplied by to give its height.
///
/// A table may come from anyone. Drawing checks its shape and derives the guarantee from its
/// factors, so a false table can make the draw unfair, but cannot overstate the guarantee.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
	feature = "scale",
	derive(codec::Encode, codec::Decode, codec::DecodeWithMemTracking, scale_info::TypeInfo)
)]
pub struct Table {
	seats: u32,
	total_stake: u128,
	alpha: Share,
	factors: Vec<u128>,
}

impl Table {
	/// No table that fits any stakes encodes to more bytes than this.
	pub const MAX_ENCODED_LEN: u32 = 4 + 16 + 16 + 2 + 16 * MAX_LEVELS;

	/// Runs a [`Builder`] to the end. Without `alpha`, it searches for the one with the best λ.
	pub fn build(index: &impl StakeIndex, seats: u32, alpha: Option<Share>) -> Result<Self, Error> {
		let mut builder = Builder::new(index, seats, alpha)?;
		let steps = builder.progress().total;
		(0..steps).find_map(|_| builder.step().transpose()).unwrap_or(Err(Error::Arithmetic))
	}

	/// A table from its parts, which are not checked until it is used.
	pub fn from_parts(seats: u32, total_stake: u128, alpha: Share, factors: Vec<u128>) -> Self {
		Self { seats, total_stake, alpha, factors }
	}

	/// The α that was asked for, or that the search found.
	pub fn alpha(&self) -> Share {
		self.alpha
	}

	/// For each level in ascending order, 2^64 over the part of a candidate's committees that is
	/// accepted, rounded down.
	pub fn factors(&self) -> &[u128] {
		&self.factors
	}

	/// What holds for every accepted committee: the paper's λ.
	///
	/// [`Lottery::guarantee`](crate::Lottery::guarantee) also covers the fallback.
	pub fn guarantee(&self, index: &impl StakeIndex) -> Result<Guarantee, Error> {
		let grid = Grid::new(index, self.seats)?;
		worst_case::guarantee(&grid, self.threshold_on(&grid)?, &self.factors)
	}

	/// The threshold that α stands for, if the table has the shape of a true one for `grid`.
	pub(super) fn threshold_on(&self, grid: &Grid) -> Result<u32, Error> {
		let fits = self.seats == grid.seats
			&& self.total_stake == grid.total
			&& self.factors.len() == grid.levels.len()
			&& self.factors.iter().all(|factor| *factor >= UNIT_FACTOR)
			&& self.factors.is_sorted_by(|lower, higher| lower >= higher)
			&& accepts_in_time(grid, &self.factors)?;
		grid.threshold(self.alpha)?.filter(|_| fits).ok_or(Error::TableMismatch)
	}
}

/// A factor is the number of tries expected when its candidate is taken first, and their mean by
/// stake is the number expected of a draw.
pub(super) fn accepts_in_time(grid: &Grid, factors: &[u128]) -> Result<bool, Error> {
	let heights = widen(grid.running_heights(factors)?.pop().ok_or(Error::TableMismatch)?);
	let allowed = u512(grid.total).times(u512(UNIT_FACTOR))?.times(u512(max_tries(grid.seats)?))?;
	Ok(heights.times(u512(TRIES_MARGIN))? <= allowed)
}

#[cfg(feature = "scale")]
impl codec::MaxEncodedLen for Table {
	fn max_encoded_len() -> usize {
		Self::MAX_ENCODED_LEN as usize
	}
}
