//! The fewest seats at which Graded or Plateau provably meets a target.

use super::{
	spread_as_float,
	tail_bound::{Attack, Bound},
	Index, Threshold, WITH_SPREAD,
};
use crate::output::format::{percent, Round};
use anyhow::{ensure, Context, Result};
use rayon::prelude::*;
use serde::Serialize;
use sortition_algorithms::{Algorithm, Error, Rules, Spread, StakeIndex, MAX_SEATS};
use sortition_rpc_types::Guarantee;
use std::cmp::Reverse;

const SPREADS_IN_HUNDREDTHS: [u16; 5] = [100, 125, 150, 200, 300];

/// A coalition with `adversary` of the stake reaches `threshold` with a chance of at most `risk`.
#[derive(Clone, Copy, Serialize)]
pub struct Target {
	pub adversary: f64,
	pub threshold: Threshold,
	pub risk: f64,
}

#[derive(Serialize)]
pub struct Recommendation {
	pub target: Target,
	/// Graded's best choice. Readers that know no other algorithm take these fields to be Graded's.
	#[serde(flatten)]
	pub graded: Choice,
	/// Graded's choices.
	pub by_spread: Vec<Choice>,
	/// The best of `choices`.
	pub best: Choice,
	/// The choices of each algorithm that was asked for.
	pub choices: Vec<Choice>,
}

impl Recommendation {
	/// The seats and spread at which `algorithms` are compared: Graded's, unless it is left out.
	pub fn to_tabulate(&self, algorithms: &[Algorithm]) -> Choice {
		if algorithms.contains(&Algorithm::Graded) {
			self.graded
		} else {
			self.best
		}
	}
}

#[derive(Clone, Copy, Serialize)]
pub struct Choice {
	pub algorithm: Algorithm,
	pub seats: u32,
	#[serde(serialize_with = "as_number")]
	pub spread: Spread,
	pub risk_bound: f64,
	pub guarantee: Guarantee,
	/// The seats that meet the target however the stakes change.
	pub seats_for_any_stakes: Option<u32>,
}

pub fn as_number<S: serde::Serializer>(spread: &Spread, serializer: S) -> Result<S::Ok, S::Error> {
	serializer.serialize_f64(spread_as_float(*spread))
}

impl Target {
	fn attack(self) -> Attack {
		Attack { share: self.adversary, threshold: self.threshold }
	}

	/// Tries the usual spreads, or only the one given. Graded stands in if `algorithms` has none
	/// whose risk can be bounded.
	pub fn recommend(
		self,
		index: &Index,
		spread: Option<Spread>,
		algorithms: &[Algorithm],
	) -> Result<Recommendation> {
		let adversary = percent(self.adversary, Round::Nearest);
		ensure!(
			self.adversary < self.threshold.share(),
			"a fair draw gives {adversary} of the stake {adversary} of the vote on average, which \
			 is {} or more: lower --adversary or raise --threshold",
			self.threshold.in_words()
		);
		let usual = SPREADS_IN_HUNDREDTHS.into_iter().map(Spread::from_hundredths);
		let spreads = spread.map_or_else(|| usual.collect(), |spread| Ok(vec![spread]))?;
		let choices_of = |algorithm: Algorithm| -> Result<Vec<Choice>, Error> {
			let choose = |spread: &Spread| self.choose(index, algorithm, *spread).transpose();
			spreads.par_iter().filter_map(choose).collect()
		};
		let by_spread = choices_of(Algorithm::Graded)?;
		let choices = match WITH_SPREAD.map(|algorithm| algorithms.contains(&algorithm)) {
			[_, false] => by_spread.clone(),
			[false, true] => choices_of(Algorithm::Plateau)?,
			[true, true] => [by_spread.clone(), choices_of(Algorithm::Plateau)?].concat(),
		};
		let (graded, best) = (self.best_of(&by_spread)?, self.best_of(&choices)?);
		Ok(Recommendation { target: self, graded, by_spread, best, choices })
	}

	/// The fewest seats. Of equals, each algorithm offers its highest spread, and Plateau wins only
	/// with a higher capture stake.
	fn best_of(self, choices: &[Choice]) -> Result<Choice> {
		let offers = WITH_SPREAD.into_iter().filter_map(|algorithm| {
			let own = choices.iter().filter(|choice| choice.algorithm == algorithm);
			own.min_by_key(|choice| (choice.seats, Reverse(choice.spread)))
		});
		let capture = |choice: &Choice| self.threshold.capture_in(&choice.guarantee);
		let best =
			offers.min_by(|a, b| a.seats.cmp(&b.seats).then(capture(b).total_cmp(&capture(a))));
		best.copied().context("no committee meets the target: lower --adversary or raise --risk")
	}

	fn choose(
		self,
		index: &Index,
		algorithm: Algorithm,
		spread: Spread,
	) -> Result<Option<Choice>, Error> {
		let attack = self.attack();
		let with = |seats: u32| {
			let mut rules = Rules::new(algorithm, seats);
			rules.spread = spread;
			rules
		};
		let here = |seats: u32| Ok(attack.bound(index, &with(seats))?.risk <= self.risk);
		let anywhere = |seats: u32| Ok(attack.bound_for_any_stakes(&with(seats)) <= self.risk);
		let Some(seats) = fewest(index.len().min(MAX_SEATS), here)? else { return Ok(None) };
		let Bound { risk: risk_bound, guarantee } = attack.bound(index, &with(seats))?;
		let seats_for_any_stakes = fewest(MAX_SEATS, anywhere)?;
		Ok(Some(Choice { algorithm, seats, spread, risk_bound, guarantee, seats_for_any_stakes }))
	}
}

/// A number of seats that is enough while one fewer is not, by doubling and then bisection.
fn fewest(most: u32, is_enough: impl Fn(u32) -> Result<bool, Error>) -> Result<Option<u32>, Error> {
	let (mut short, mut enough) = (0, 1);
	while !is_enough(enough)? {
		if enough == most {
			return Ok(None);
		}
		(short, enough) = (enough, most.min(enough * 2));
	}
	while enough - short > 1 {
		let middle = short.midpoint(enough);
		*(if is_enough(middle)? { &mut enough } else { &mut short }) = middle;
	}
	Ok(Some(enough))
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::model::zipf_index;

	#[test]
	fn no_smaller_committee_meets_the_target() {
		let index = zipf_index(120, 0.5);
		let target = Target { adversary: 0.1, threshold: Threshold::Third, risk: 1e-3 };
		let Recommendation { best, choices, .. } =
			target.recommend(&index, None, Algorithm::ALL).unwrap();
		assert!(best.risk_bound <= target.risk);
		for choice in choices {
			assert!(
				best.seats <= choice.seats && Some(choice.seats) <= choice.seats_for_any_stakes
			);
		}
		for seats in 1..best.seats {
			let mut rules = Rules::new(best.algorithm, seats);
			rules.spread = best.spread;
			assert!(target.attack().bound(&index, &rules).unwrap().risk > target.risk);
		}
	}
}
