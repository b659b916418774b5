//! The rules for each algorithm, and the search for the best spread.

use super::Index;
use rayon::prelude::*;
use sortition_algorithms::{Algorithm, Error, Lottery, Rules, Spread};
use std::{cmp::Reverse, str::FromStr};

/// Up to this many seats, every spread is tried. A trial's time grows with the seats.
const SEATS_PER_STRIDE: u32 = 1_000;
/// Near the square root of the number of spreads, where the two passes are shortest together.
const LONGEST_STRIDE: u32 = 70;

/// What `--spread` asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpreadChoice {
	Given(Spread),
	Best,
}

impl SpreadChoice {
	pub fn given(self) -> Option<Spread> {
		match self {
			Self::Given(spread) => Some(spread),
			Self::Best => None,
		}
	}
}

impl FromStr for SpreadChoice {
	type Err = String;

	fn from_str(text: &str) -> Result<Self, String> {
		if text.trim().eq_ignore_ascii_case("best") {
			return Ok(Self::Best);
		}
		text.parse().map(Self::Given).map_err(|error| format!("{error}, or the word best"))
	}
}

/// Rules that differ between algorithms only in the spread.
#[derive(Clone, Copy)]
pub struct Plan {
	/// With Graded's spread, which WRS's fallback also uses.
	pub rules: Rules,
	plateau_spread: Spread,
}

impl Plan {
	/// `rules`, with the best spreads for `algorithms` if `choice` asks for them.
	pub fn new(
		index: &Index,
		rules: Rules,
		choice: Option<SpreadChoice>,
		algorithms: &[Algorithm],
	) -> Result<Self, Error> {
		let mut plan = Self { rules, plateau_spread: rules.spread };
		if choice != Some(SpreadChoice::Best) {
			return Ok(plan);
		}
		if algorithms.contains(&Algorithm::Plateau) {
			plan.plateau_spread = best_spread(index, plan.under(Algorithm::Plateau))?;
		}
		plan.rules.spread = match algorithms {
			[Algorithm::Plateau] => plan.plateau_spread,
			_ => best_spread(index, plan.under(Algorithm::Graded))?,
		};
		Ok(plan)
	}

	pub fn under(&self, algorithm: Algorithm) -> Rules {
		let mut rules = self.rules;
		rules.algorithm = algorithm;
		if algorithm == Algorithm::Plateau {
			rules.spread = self.plateau_spread;
		}
		rules
	}
}

/// The spread with the highest λ or, for Plateau, capture stake at a third. Of equals, the lowest.
///
/// Both figures are jagged in the spread, so a bisection would miss the peak.
fn best_spread(index: &Index, rules: Rules) -> Result<Spread, Error> {
	let trial = |spread: Spread| {
		let mut rules = rules;
		rules.spread = spread;
		let guarantee = Lottery::new(index, &rules)?.guarantee()?;
		let is_plateau = rules.algorithm == Algorithm::Plateau;
		Ok((if is_plateau { guarantee.capture.third } else { guarantee.lambda }, Reverse(spread)))
	};
	let best_of = |spreads: Vec<Spread>| {
		let trials = spreads.into_par_iter().map(trial).collect::<Result<Vec<_>, Error>>()?;
		trials.into_iter().max().map(|(_, Reverse(spread))| spread).ok_or(Error::InvalidSpread)
	};
	let stride = rules.seats.div_ceil(SEATS_PER_STRIDE).min(LONGEST_STRIDE);
	let coarse = best_of(Spread::all().step_by(stride as usize).collect())?;
	let is_near =
		|other: &Spread| u32::from(other.hundredths().abs_diff(coarse.hundredths())) < stride;
	best_of(Spread::all().filter(is_near).collect())
}
