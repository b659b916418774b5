//! Which candidates an adversary holds.

use super::{share_of, Index};
use serde::Serialize;
use sortition_algorithms::{Error, StakeIndex};

/// Where in the list the adversary's stake lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Placement {
	/// The largest candidates that its share pays for.
	Whales,
	/// The smallest candidates.
	Dust,
	/// Its share of every size of candidate.
	Even,
}

impl Placement {
	pub const ALL: [Self; 3] = [Self::Whales, Self::Dust, Self::Even];

	pub fn name(self) -> &'static str {
		match self {
			Self::Whales => "whales",
			Self::Dust => "dust",
			Self::Even => "even",
		}
	}
}

/// Whole candidates, who together hold at most the adversary's share.
pub struct Coalition {
	pub placement: Placement,
	/// By rank.
	pub holds: Vec<bool>,
	pub share: f64,
}

impl Coalition {
	pub fn new(index: &Index, placement: Placement, share: f64) -> Result<Self, Error> {
		let mut holds = vec![false; index.len() as usize];
		let mut held = 0;
		for step in 0..index.len() {
			let rank = if placement == Placement::Dust { step } else { index.len() - 1 - step };
			let candidate = index.at_rank(rank)?;
			let within = match placement {
				Placement::Even => index.total() - candidate.below,
				_ => index.total(),
			};
			// Without the slack, rounding would deny 15% the last of 15 equal stakes in 100.
			if (held + candidate.stake) as f64 <= share * within as f64 * (1.0 + 1e-14) {
				held += candidate.stake;
				holds[rank as usize] = true;
			}
		}
		Ok(Self { placement, holds, share: share_of(held, index) })
	}

	pub fn of_each_placement(index: &Index, share: f64) -> Result<Vec<Self>, Error> {
		Placement::ALL.into_iter().map(|placement| Self::new(index, placement, share)).collect()
	}

	pub fn size(&self) -> usize {
		self.holds.iter().filter(|held| **held).count()
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::model::index_of;

	#[test]
	fn each_placement_spends_the_share_in_its_own_way() {
		let index = index_of([2, 3, 5, 10, 10, 10, 20, 40]).unwrap();
		let ranks = |placement| {
			let coalition = Coalition::new(&index, placement, 0.25).unwrap();
			((0..8).filter(|rank| coalition.holds[*rank]).collect::<Vec<_>>(), coalition.share)
		};
		assert_eq!(ranks(Placement::Whales), (vec![2, 6], 0.25));
		assert_eq!(ranks(Placement::Dust), (vec![0, 1, 2, 3], 0.2));
		assert_eq!(ranks(Placement::Even), (vec![0, 1, 4, 5], 0.25));
	}
}
