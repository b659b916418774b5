//! A committee, and what is needed to repeat its draw.

use crate::{Decimal, Guarantee, Hex32};
use serde::{Deserialize, Serialize};
use sortition_algorithms::{Algorithm, Error, Rules, Share, Spread};

/// The committee of one epoch.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Committee {
	/// The epoch that was asked for.
	pub epoch: u32,
	/// The epoch in which its term began. It is earlier than `epoch` if the term was extended.
	pub first_epoch: u32,
	/// The algorithm that drew it, which after a fallback is not the one chosen.
	pub algorithm: Algorithm,
	/// `None` for the genesis committee, which is the largest stakes and is not drawn.
	pub seed: Option<Hex32>,
	/// In ascending order of stake, as in the authority lists.
	pub members: Vec<Member>,
	/// What held for every seed.
	pub guarantee: Guarantee,
	/// `None` for the genesis committee.
	pub draw: Option<Draw>,
}

impl Committee {
	/// What stays the same while this committee sits, and differs for any other.
	pub fn term(&self) -> Term {
		Term { first_epoch: self.first_epoch, seed: self.seed }
	}
}

/// Why a chain cannot give an epoch's committee.
#[derive(Clone, Copy, Debug, PartialEq, Eq, codec::Decode, thiserror::Error)]
pub enum NoCommittee {
	/// None has been seated since the pallet was added.
	#[error("the pallet has not seated a committee yet; ask again after its first draw")]
	NotStarted,
	/// The epoch precedes the history that the chain keeps.
	#[error(
		"the chain keeps committees from epoch {oldest} on; for an earlier one, ask an archive \
		 node at a block of that epoch"
	)]
	Pruned {
		/// The first epoch that is kept.
		oldest: u32,
	},
	/// The epoch's committee is not decided.
	#[error("that epoch's committee is not decided yet; the latest decided epoch is {latest}")]
	Future {
		/// The last epoch that is decided.
		latest: u32,
	},
}

/// Tells committees apart. After a reorganisation, two can have the same first epoch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
	first_epoch: u32,
	seed: Option<Hex32>,
}

/// A seat on a committee.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Member {
	/// The member's address.
	pub account: String,
	/// Its own stake plus its backing, at the freeze.
	pub stake: Decimal<u128>,
	/// Its vote out of 10^18.
	pub weight: Decimal<u64>,
}

/// How a committee was drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draw {
	/// The draw's number, which goes into the seed.
	pub number: u32,
	/// The contributions that make up the seed, in order.
	pub entropy: Vec<Hex32>,
	/// The block that froze the candidates.
	pub frozen_at: u64,
	/// The block that made the draw. Its state holds the frozen candidates.
	pub drawn_at: u64,
	/// How many candidates took part.
	pub candidates: u32,
	/// The sum of their stakes.
	pub total_stake: Decimal<u128>,
	/// What governance had chosen at the freeze. After a fallback, the spread is the one that drew.
	pub parameters: Parameters,
	/// Why the chosen algorithm was not used, if it was not.
	pub fallback: Option<String>,
	/// Drawn members that were slashed, punished or ineligible when queued. The rest share their
	/// vote.
	pub dropped: Vec<String>,
}

/// What governance chooses about a draw.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameters {
	/// The chosen algorithm.
	pub algorithm: Algorithm,
	/// The committee's size, given enough candidates.
	pub seats: u32,
	/// The fewest candidates that a draw is made from.
	pub floor: u32,
	/// The least stake that takes part.
	pub min_stake: Decimal<u128>,
	/// The spread of Graded and Plateau, with at most two decimals.
	pub spread: f64,
	/// Whether Stitch shuffles the candidates.
	pub shuffle: bool,
	/// WRS's α, with at most nine decimals. `None` means the best one.
	pub alpha: Option<f64>,
}

impl Parameters {
	/// The rules under which a chain runs `algorithm` on this many candidates.
	pub fn rules(&self, algorithm: Algorithm, candidates: u32) -> Result<Rules, Error> {
		let from_billionths =
			|alpha: f64| Share::floor((alpha * 1e9).round() as u128, 1_000_000_000);
		let mut rules = Rules::new(algorithm, self.seats.min(candidates));
		rules.spread = Spread::from_hundredths((self.spread * 100.0).round() as u16)?;
		rules.shuffle = self.shuffle;
		rules.alpha = self.alpha.map(from_billionths).transpose()?;
		Ok(rules)
	}
}
