//! Building a table in short steps, and the search for α.

use super::{
	counts::{Counter, Counts},
	grid::Grid,
	table::accepts_in_time,
	worst_case, Table,
};
use crate::{
	arithmetic::{first_where, narrow, Checked},
	Error, Share, StakeIndex,
};
use alloc::vec::Vec;

/// The search tries at most this many thresholds across their range, and then at most as many
/// again around the best of them.
const TRIALS_PER_PASS: u32 = 64;

/// A [`Table`] in the making. It holds all that it needs of the index, so that a worker can store
/// it between steps and resume.
///
/// With 4,096 candidates and 100 seats it takes about 10 MiB.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "scale", derive(codec::Encode, codec::Decode))]
pub struct Builder {
	grid: Grid,
	alpha: Option<Share>,
	stage: Stage,
}

/// How far a [`Builder`] has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
	/// The steps that are done, or that proved needless.
	pub done: u32,
	/// The steps in all. It never changes.
	pub total: u32,
}

#[derive(Clone, Debug)]
#[cfg_attr(feature = "scale", derive(codec::Encode, codec::Decode))]
enum Stage {
	Counting(Counter),
	Searching(Search),
	Done(Table),
}

#[derive(Clone, Debug)]
#[cfg_attr(feature = "scale", derive(codec::Encode, codec::Decode))]
struct Search {
	counts: Counts,
	highest: u32,
	/// The distance between the thresholds of this pass. The last pass has 1.
	stride: u32,
	pending: Vec<u32>,
	best_threshold: u32,
	best_lambda: Share,
}

impl Builder {
	/// Reads what it needs of `index`. Without `alpha`, it will search for the one with the best λ.
	pub fn new(index: &impl StakeIndex, seats: u32, alpha: Option<Share>) -> Result<Self, Error> {
		let grid = Grid::new(index, seats)?;
		// An α that is too high is counted in full as well, to find the highest that would work.
		let asked = alpha.map(|alpha| grid.threshold(alpha)).transpose()?.flatten();
		let counter = Counter::new(&grid, asked.unwrap_or(grid.max_threshold));
		Ok(Self { grid, alpha, stage: Stage::Counting(counter) })
	}

	/// Counts one more seat or tries one more α, and returns the table once it is complete.
	pub fn step(&mut self) -> Result<Option<Table>, Error> {
		let grid = &self.grid;
		match &mut self.stage {
			Stage::Counting(counter) if counter.size().plus(1)? < grid.seats => {
				counter.advance(grid)?
			}
			Stage::Counting(counter) => {
				let counts = counter.counts(grid)?;
				self.stage = match self.alpha {
					Some(alpha) => Stage::Done(table_for(alpha, grid, &counts)?),
					None => Stage::Searching(Search::new(grid, counts)?),
				};
			}
			Stage::Searching(search) => {
				if let Some(alpha) = search.step(grid)? {
					self.stage = Stage::Done(table_for(alpha, grid, &search.counts)?);
				}
			}
			Stage::Done(_) => {}
		}
		Ok(match &self.stage {
			Stage::Done(table) => Some(table.clone()),
			_ => None,
		})
	}

	/// How many of its steps are done.
	pub fn progress(&self) -> Progress {
		let progress = || -> Result<Progress, Error> {
			let trials = if self.alpha.is_some() { 0 } else { TRIALS_PER_PASS.times(2)? };
			let total = self.grid.seats.plus(trials)?;
			let done = match &self.stage {
				Stage::Counting(counter) => counter.size(),
				Stage::Searching(search) => total.minus(search.most_trials_left()?)?,
				Stage::Done(_) => total,
			};
			Ok(Progress { done, total })
		};
		// Only a builder decoded from damaged bytes is out of range.
		progress().unwrap_or(Progress { done: 0, total: 1 })
	}
}

impl Search {
	fn new(grid: &Grid, counts: Counts) -> Result<Self, Error> {
		let highest = highest_threshold(grid, &counts)?;
		let stride = highest.plus(1)?.over_ceil(TRIALS_PER_PASS)?;
		let pending = (0..=highest).step_by(stride as usize).collect();
		Ok(Self { counts, highest, stride, pending, best_threshold: 0, best_lambda: Share::ZERO })
	}

	/// Tries one threshold, and returns the best α after the last. Of equals, the lowest wins.
	fn step(&mut self, grid: &Grid) -> Result<Option<Share>, Error> {
		if let Some(threshold) = self.pending.pop() {
			let table = table_for(grid.alpha(threshold)?, grid, &self.counts)?;
			let lambda =
				worst_case::guarantee(grid, table.threshold_on(grid)?, table.factors())?.lambda;
			if (lambda, self.best_threshold) > (self.best_lambda, threshold) {
				(self.best_lambda, self.best_threshold) = (lambda, threshold);
			}
		}
		if self.pending.is_empty() {
			let best = self.best_threshold;
			let is_near = |other: &u32| *other != best && other.abs_diff(best) < self.stride;
			self.pending = (0..=self.highest).filter(is_near).collect();
			self.stride = 1;
		}
		self.pending.is_empty().then(|| grid.alpha(self.best_threshold)).transpose()
	}

	fn most_trials_left(&self) -> Result<u32, Error> {
		let next_pass = if self.stride > 1 { TRIALS_PER_PASS } else { 0 };
		next_pass.plus(narrow(self.pending.len())?)
	}
}

fn table_for(alpha: Share, grid: &Grid, counts: &Counts) -> Result<Table, Error> {
	let factors = grid.threshold(alpha)?.map(|threshold| usable_factors(grid, counts, threshold));
	match factors.transpose()?.flatten() {
		Some(factors) => Ok(Table::from_parts(grid.seats, grid.total, alpha, factors)),
		None => {
			let max_alpha =
				grid.alpha(highest_threshold(grid, counts)?)?.rounded_down_to_display()?;
			Err(Error::AlphaTooHigh { max_alpha })
		}
	}
}

/// The factors for `threshold`, unless too few tries would be accepted.
fn usable_factors(
	grid: &Grid,
	counts: &Counts,
	threshold: u32,
) -> Result<Option<Vec<u128>>, Error> {
	let Some(factors) = counts.factors(grid, threshold)? else { return Ok(None) };
	Ok(accepts_in_time(grid, &factors)?.then_some(factors))
}

/// Factors only grow with the threshold, and a threshold of 0 accepts every try.
fn highest_threshold(grid: &Grid, counts: &Counts) -> Result<u32, Error> {
	first_where(counts.horizon, |threshold| {
		Ok(usable_factors(grid, counts, threshold.plus(1)?)?.is_none())
	})
}
