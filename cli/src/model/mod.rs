//! How committees fare against an adversary: bounds, simulations and other systems' rules.

pub mod analysis;
pub mod baselines;
pub mod coalition;
pub mod plan;
pub mod recommendation;
pub mod simulation;
pub mod split;
pub mod tail_bound;
pub mod zipf;

use serde::Serialize;
use sortition_algorithms::{
	Algorithm, Capture, Error, Rules, Share, SliceIndex, Spread, StakeIndex,
};
use sortition_rpc_types::Guarantee;

/// Candidates are identified by their position in the list, which also orders equal stakes.
pub type Index = SliceIndex<u32>;

pub fn index_of(stakes: impl IntoIterator<Item = u128>) -> Result<Index, Error> {
	SliceIndex::new((0..).zip(stakes).collect())
}

/// A part of the vote that matters to consensus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum Threshold {
	Third,
	Half,
	#[value(alias = "two_thirds")]
	TwoThirds,
}

impl Threshold {
	pub const ALL: [Self; 3] = [Self::Third, Self::Half, Self::TwoThirds];

	pub fn share(self) -> f64 {
		match self {
			Self::Third => 1.0 / 3.0,
			Self::Half => 0.5,
			Self::TwoThirds => 2.0 / 3.0,
		}
	}

	pub fn capture_stake(self, capture: &Capture) -> Share {
		match self {
			Self::Third => capture.third,
			Self::Half => capture.half,
			Self::TwoThirds => capture.two_thirds,
		}
	}

	/// The capture stake, as it is shown.
	pub fn capture_in(self, guarantee: &Guarantee) -> f64 {
		match self {
			Self::Third => guarantee.capture.third,
			Self::Half => guarantee.capture.half,
			Self::TwoThirds => guarantee.capture.two_thirds,
		}
	}

	pub fn in_words(self) -> &'static str {
		match self {
			Self::Third => "a third",
			Self::Half => "half",
			Self::TwoThirds => "two thirds",
		}
	}
}

/// A result under a name, or why there is none.
#[derive(Serialize)]
pub struct Named<T> {
	pub name: &'static str,
	#[serde(skip_serializing_if = "Option::is_none")]
	pub spread: Option<f64>,
	#[serde(flatten)]
	pub result: Option<T>,
	#[serde(skip_serializing_if = "Option::is_none")]
	pub unavailable: Option<String>,
}

impl<T> Named<T> {
	pub fn new(name: &'static str, result: Result<T, impl ToString>) -> Self {
		let unavailable = result.as_ref().err().map(ToString::to_string);
		Self { name, spread: None, result: result.ok(), unavailable }
	}

	pub fn of_algorithm(rules: &Rules, result: Result<T, impl ToString>) -> Self {
		Self { spread: spread_in(rules), ..Self::new(rules.algorithm.name(), result) }
	}

	/// A sentence on why there is no result.
	pub fn excuse(&self) -> Option<String> {
		self.unavailable.as_ref().map(|why| format!("{} is unavailable. {why}.", self.name))
	}
}

/// The algorithms whose draws a spread shapes.
pub const WITH_SPREAD: [Algorithm; 2] = [Algorithm::Graded, Algorithm::Plateau];

/// The spread, if the algorithm has one.
pub fn spread_in(rules: &Rules) -> Option<f64> {
	WITH_SPREAD.contains(&rules.algorithm).then(|| spread_as_float(rules.spread))
}

pub fn spread_as_float(spread: Spread) -> f64 {
	f64::from(spread.hundredths()) / 100.0
}

/// The share of all stake that `stake` is.
pub fn share_of(stake: u128, index: &Index) -> f64 {
	stake as f64 / index.total() as f64
}

#[cfg(test)]
pub fn zipf_index(candidates: u32, exponent: f64) -> Index {
	index_of(zipf::Zipf { candidates, exponent }.stakes()).unwrap()
}
