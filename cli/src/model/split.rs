//! The guarantee once an adversary has split its stake as finely as a chain allows.
//!
//! Only members can commit an offence, so an attack puts at risk the stakes that won seats and not
//! the holding behind them. Splitting makes those as small as they can be.

use super::{
	coalition::{Coalition, Placement},
	index_of,
	plan::Plan,
	tail_bound::Attack,
	Index, Named, Threshold,
};
use crate::output::format::amount;
use anyhow::{ensure, Context, Result};
use rayon::prelude::*;
use serde::Serialize;
use sortition_algorithms::{
	self as exact, Algorithm, Error, Located, Lottery, Rules, Share, StakeIndex, U256,
};
use sortition_rpc_types::{Decimal, Guarantee};

#[derive(Serialize)]
pub struct Split {
	pub min_stake: Decimal<u128>,
	/// The listed candidates under the minimum, who take no part before or after.
	pub left_out: u32,
	/// The share that whole candidates make up, which may fall short of the one asked for.
	pub adversary: f64,
	pub holding: Decimal<u128>,
	pub pieces: u32,
	pub threshold: Threshold,
	pub algorithms: Vec<Named<Exposure>>,
}

#[derive(Serialize)]
pub struct Exposure {
	pub before: Guarantee,
	pub after: Guarantee,
	/// `None` if no seed lets the adversary reach the threshold.
	pub forfeit: Option<Forfeit>,
}

/// The least stake that sits, and so can be slashed, when the adversary reaches the threshold.
#[derive(Clone, Copy, Serialize)]
pub struct Forfeit {
	pub stake: Decimal<u128>,
	pub of_holding: f64,
}

impl Split {
	/// The adversary holds its share of every size of candidate, and splits it all.
	pub fn new(
		listed: &Index,
		decimals: u32,
		min_stake: u128,
		attack: Attack,
		plan: &Plan,
		algorithms: &[Algorithm],
	) -> Result<Self> {
		let left_out = listed.first_at_least(min_stake)?;
		ensure!(left_out < listed.len(), "no candidate holds the minimum stake: lower --min-stake");
		let stakes = listed.stakes_from(left_out)?;
		let before = index_of(stakes.iter().copied())?;
		let coalition = Coalition::new(&before, Placement::Even, attack.share)?;
		let others = stakes.into_iter().zip(&coalition.holds).filter(|(_, held)| !**held);
		let others: Vec<u128> = others.map(|(stake, _)| stake).collect();
		let holding = before.total() - others.iter().sum::<u128>();
		ensure!(
			holding > 0,
			"every candidate holds more than the adversary's share: raise --adversary"
		);

		let room = u32::MAX - others.len() as u32;
		let pieces = u32::try_from(holding / min_stake).ok().filter(|pieces| *pieces <= room);
		let pieces = pieces.with_context(|| {
			format!(
				"the split would make more than 2^32 - 1 candidates, which no draw takes: raise \
				 --min-stake to {} or more",
				amount(holding.div_ceil(room.into()), decimals)
			)
		})?;
		// One piece takes what is left over.
		let rest = index_of(others.into_iter().chain([min_stake + holding % min_stake]))?;
		let after = WithPieces { count: pieces - 1, stake: min_stake, rest };

		let exposure = |rules: Rules| -> Result<Exposure, Error> {
			let split = guarantee(&after, rules)?;
			let seated = stake_of(attack.threshold.capture_stake(&split.capture), after.total());
			let forfeit =
				Forfeit { stake: Decimal(seated), of_holding: seated as f64 / holding as f64 };
			Ok(Exposure {
				before: guarantee(&before, rules)?.into(),
				after: split.into(),
				forfeit: (seated <= holding).then_some(forfeit),
			})
		};
		let row = |algorithm: &Algorithm| {
			let rules = plan.under(*algorithm);
			Named::of_algorithm(&rules, exposure(rules))
		};
		Ok(Self {
			min_stake: Decimal(min_stake),
			left_out,
			adversary: coalition.share,
			holding: Decimal(holding),
			pieces,
			threshold: attack.threshold,
			algorithms: algorithms.par_iter().map(row).collect(),
		})
	}
}

fn guarantee(index: &impl StakeIndex, mut rules: Rules) -> Result<exact::Guarantee, Error> {
	// As on a chain, everyone sits if the minimum leaves too few.
	rules.seats = rules.seats.min(index.len());
	// The shuffle would visit every piece, and has no bearing on the guarantee.
	rules.shuffle = false;
	Lottery::new(index, &rules)?.guarantee()
}

/// `share` of `total`, rounded down.
fn stake_of(share: Share, total: u128) -> u128 {
	(U256::from(share.parts()) * U256::from(total) / U256::from(Share::ONE.parts())).to()
}

/// An index with `count` equal stakes before all of its own. They can be billions, so they are not
/// stored.
struct WithPieces {
	count: u32,
	stake: u128,
	rest: Index,
}

impl WithPieces {
	fn held_by(&self, pieces: u32) -> u128 {
		self.stake * u128::from(pieces)
	}

	fn shifted(&self, Located { rank, stake, below }: Located) -> Located {
		Located { rank: self.count + rank, stake, below: self.held_by(self.count) + below }
	}
}

impl StakeIndex for WithPieces {
	type Id = u32;

	fn len(&self) -> u32 {
		self.count + self.rest.len()
	}

	fn total(&self) -> u128 {
		self.held_by(self.count) + self.rest.total()
	}

	fn at_rank(&self, rank: u32) -> Result<Located, Error> {
		match rank.checked_sub(self.count) {
			Some(rank) => Ok(self.shifted(self.rest.at_rank(rank)?)),
			None => Ok(Located { rank, stake: self.stake, below: self.held_by(rank) }),
		}
	}

	fn at_ticket(&self, ticket: u128) -> Result<Located, Error> {
		match ticket.checked_sub(self.held_by(self.count)) {
			Some(ticket) => Ok(self.shifted(self.rest.at_ticket(ticket)?)),
			None => self.at_rank((ticket / self.stake) as u32),
		}
	}

	fn id_at(&self, rank: u32) -> Result<u32, Error> {
		Ok(self.at_rank(rank)?.rank)
	}

	fn first_at_least(&self, stake: u128) -> Result<u32, Error> {
		if stake <= self.stake {
			return Ok(0);
		}
		Ok(self.count + self.rest.first_at_least(stake)?)
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn pieces_that_are_not_stored_read_like_those_that_are() {
		let pieces = WithPieces { count: 3, stake: 2, rest: index_of([2, 3, 9]).unwrap() };
		let stored = index_of([2, 2, 2, 2, 3, 9]).unwrap();
		assert_eq!((pieces.len(), pieces.total()), (stored.len(), stored.total()));
		for value in 0..=21_u32 {
			assert_eq!(pieces.at_rank(value), stored.at_rank(value));
			assert_eq!(pieces.at_ticket(value.into()), stored.at_ticket(value.into()));
			assert_eq!(pieces.first_at_least(value.into()), stored.first_at_least(value.into()));
		}
	}
}
