//! Weighted rejection sampling: only committees that hold a share α of the stake can sit.
//!
//! A try takes one member in proportion to its height and the others uniformly, and is accepted if
//! the members' quantised stakes reach a threshold. A member's vote is its height out of the
//! committee's total. That is fair if each height is the candidate's stake over the number of
//! accepted committees that it belongs to.
//!
//! Counting those committees is the costly part. A [`Builder`] does it in short steps and yields a
//! small [`Table`], from which [`crate::Lottery::wrs_with_table`] draws.

mod builder;
mod counts;
mod grid;
mod table;
mod worst_case;

pub use builder::{Builder, Progress};
pub use table::Table;

use crate::{
	arithmetic::{u512, Checked},
	crs::uniform_committee_with,
	graded::Graded,
	random::below,
	seats::{round_weights, Pick},
	Error, Guarantee, RandomSource, Rules, Seat, StakeIndex, U256,
};
use alloc::vec::Vec;
use grid::Grid;

/// The most seats that WRS fills. The time and memory of counting grow with their number.
pub const MAX_SEATS: u32 = 500;

/// How many tries a draw of `seats` makes before it falls back to Graded.
///
/// An α is refused unless a true table runs out of them with a chance under 2^-64.
pub fn max_tries(seats: u32) -> Result<u32, Error> {
	const MAX_PICKS: u32 = 1 << 18;
	// A try also has a cost of its own, which small committees would pay most often.
	const MAX_TRIES: u32 = 1 << 14;
	Ok(MAX_PICKS.checked_div(seats).ok_or(Error::SeatsOutOfRange)?.min(MAX_TRIES))
}

#[derive(Debug)]
pub(crate) struct Wrs<'a, Index> {
	index: &'a Index,
	grid: Grid,
	threshold: u32,
	factors: Vec<u128>,
	/// The running total of the levels' heights.
	odds: Vec<U256>,
	fallback: Graded<'a, Index>,
}

impl<'a, Index: StakeIndex> Wrs<'a, Index> {
	pub fn new(index: &'a Index, rules: &Rules, table: &Table) -> Result<Self, Error> {
		let grid = Grid::new(index, rules.seats)?;
		if rules.alpha.is_some_and(|alpha| alpha != table.alpha()) {
			return Err(Error::TableMismatch);
		}
		Ok(Self {
			index,
			threshold: table.threshold_on(&grid)?,
			factors: table.factors().to_vec(),
			odds: grid.running_heights(table.factors())?,
			grid,
			fallback: Graded::new(index, rules.seats, rules.spread)?,
		})
	}

	pub fn draw(&self, source: &mut impl RandomSource) -> Result<Vec<Seat>, Error> {
		for _ in 0..max_tries(self.grid.seats)? {
			let members = self.propose(source)?;
			if self.accepts(&members)? {
				let picks = members.into_iter().map(|rank| self.pick(rank));
				return round_weights(&picks.collect::<Result<Vec<Pick>, Error>>()?);
			}
		}
		self.fallback.draw(source)
	}

	fn propose(&self, source: &mut impl RandomSource) -> Result<Vec<u32>, Error> {
		let level = self.grid.levels.get(source.weighted(&self.odds)?).ok_or(Error::Arithmetic)?;
		let first = self.index.at_ticket(level.below.plus(below(source, level.stake)?)?)?;
		uniform_committee_with(first.rank, self.index.len(), self.grid.seats, source)
	}

	/// Whether the levels of `members`, which are in order of rank, reach the threshold.
	fn accepts(&self, mut members: &[u32]) -> Result<bool, Error> {
		let mut sum = 0_u32;
		for level in self.grid.levels.iter().rev() {
			while let Some((_, rest)) =
				members.split_last().filter(|(rank, _)| **rank >= level.first_rank)
			{
				sum = sum.plus(level.value)?;
				members = rest;
			}
		}
		Ok(sum >= self.threshold)
	}

	fn pick(&self, rank: u32) -> Result<Pick, Error> {
		let started = self.grid.levels.partition_point(|level| level.first_rank <= rank);
		let factor = self.factors.get(started.minus(1)?).ok_or(Error::TableMismatch)?;
		let member = self.index.at_rank(rank)?;
		Ok(Pick::new(member, u512(member.stake).times(u512(*factor))?))
	}

	pub fn guarantee(&self) -> Result<Guarantee, Error> {
		let accepted = worst_case::guarantee(&self.grid, self.threshold, &self.factors)?;
		Ok(accepted.weaker(self.fallback.guarantee()?))
	}
}
