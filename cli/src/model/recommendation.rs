//! The fewest seats at which Graded provably meets a target.

use super::{
	tail_bound::{Attack, Bound},
	Index, Threshold,
};
use crate::output::format::{percent, Round};
use anyhow::{ensure, Context, Result};
use rayon::prelude::*;
use serde::Serialize;
use sortition_algorithms::{Error, Spread, StakeIndex, MAX_SEATS};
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
	/// The fewest seats and, of the spreads that allow them, the highest.
	#[serde(flatten)]
	pub best: Choice,
	pub by_spread: Vec<Choice>,
}

#[derive(Clone, Copy, Serialize)]
pub struct Choice {
	pub seats: u32,
	#[serde(serialize_with = "as_number")]
	pub spread: Spread,
	pub risk_bound: f64,
	pub guarantee: Guarantee,
	/// The seats that meet the target however the stakes change.
	pub seats_for_any_stakes: Option<u32>,
}

pub fn as_number<S: serde::Serializer>(spread: &Spread, serializer: S) -> Result<S::Ok, S::Error> {
	serializer.serialize_f64(f64::from(spread.hundredths()) / 100.0)
}

impl Target {
	pub fn attack(self) -> Attack {
		Attack { share: self.adversary, threshold: self.threshold }
	}

	/// Tries the usual spreads, or only the one given.
	pub fn recommend(self, index: &Index, spread: Option<Spread>) -> Result<Recommendation> {
		let adversary = percent(self.adversary, Round::Nearest);
		ensure!(
			self.adversary < self.threshold.share(),
			"a fair draw gives {adversary} of the stake {adversary} of the vote on average, which \
			 is {} or more: lower --adversary or raise --threshold",
			self.threshold.in_words()
		);
		let usual = SPREADS_IN_HUNDREDTHS.into_iter().map(Spread::from_hundredths);
		let spreads = spread.map_or_else(|| usual.collect(), |spread| Ok(vec![spread]))?;
		let choices = spreads.into_par_iter().filter_map(|one| self.choose(index, one).transpose());
		let by_spread = choices.collect::<Result<Vec<Choice>, Error>>()?;
		let best = by_spread.iter().min_by_key(|choice| (choice.seats, Reverse(choice.spread)));
		let best =
			*best.context("no committee meets the target: lower --adversary or raise --risk")?;
		Ok(Recommendation { target: self, best, by_spread })
	}

	fn choose(self, index: &Index, spread: Spread) -> Result<Option<Choice>, Error> {
		let attack = self.attack();
		let here = |seats: u32| Ok(attack.bound(index, seats, spread)?.risk <= self.risk);
		let anywhere = |seats: u32| Ok(attack.bound_for_any_stakes(seats, spread) <= self.risk);
		let Some(seats) = fewest(index.len().min(MAX_SEATS), here)? else { return Ok(None) };
		let Bound { risk: risk_bound, guarantee } = attack.bound(index, seats, spread)?;
		let seats_for_any_stakes = fewest(MAX_SEATS, anywhere)?;
		Ok(Some(Choice { seats, spread, risk_bound, guarantee, seats_for_any_stakes }))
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
		let Recommendation { best, by_spread, .. } = target.recommend(&index, None).unwrap();
		assert!(best.risk_bound <= target.risk);
		for choice in by_spread {
			assert!(
				best.seats <= choice.seats && Some(choice.seats) <= choice.seats_for_any_stakes
			);
		}
		for seats in 1..best.seats {
			assert!(target.attack().bound(&index, seats, best.spread).unwrap().risk > target.risk);
		}
	}
}
