//! How committees fare against an adversary: bounds, simulations and other systems' rules.

pub mod analysis;
pub mod baselines;
pub mod coalition;
pub mod recommendation;
pub mod simulation;
pub mod tail_bound;
pub mod zipf;

use serde::Serialize;
use sortition_algorithms::{Algorithm, Error, Rules, SliceIndex, StakeIndex};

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
	#[serde(flatten)]
	pub result: Option<T>,
	#[serde(skip_serializing_if = "Option::is_none")]
	pub unavailable: Option<String>,
}

impl<T> Named<T> {
	pub fn new(name: &'static str, result: Result<T, impl ToString>) -> Self {
		let unavailable = result.as_ref().err().map(ToString::to_string);
		Self { name, result: result.ok(), unavailable }
	}

	/// A sentence on why there is no result.
	pub fn excuse(&self) -> Option<String> {
		self.unavailable.as_ref().map(|why| format!("{} is unavailable. {why}.", self.name))
	}
}

/// `rules` with another algorithm.
pub fn under(mut rules: Rules, algorithm: Algorithm) -> Rules {
	rules.algorithm = algorithm;
	rules
}

/// The share of all stake that `stake` is.
pub fn share_of(stake: u128, index: &Index) -> f64 {
	stake as f64 / index.total() as f64
}

#[cfg(test)]
pub fn zipf_index(candidates: u32, exponent: f64) -> Index {
	index_of(zipf::Zipf { candidates, exponent }.stakes()).unwrap()
}
