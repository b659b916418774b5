//! The rules of other systems, set to hand out as many votes as there are seats.
//!
//! They are for comparison only. Most give one candidate several votes, and some a committee of
//! varying size.

mod draws;
mod turns;

use super::{share_of, Index};
use sortition_algorithms::{Error, Guarantee, Seat, StakeIndex, TOTAL_WEIGHT};

/// The chance that a Praos slot has a leader, as on Cardano.
const ACTIVE_SLOTS: f64 = 0.05;
/// About as many validators as Ethereum has.
const VALIDATORS: u128 = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
	/// Each unit of stake wins a vote independently, so a candidate's votes are binomial.
	Algorand,
	/// A candidate's votes are Poisson, with a mean in proportion to its stake.
	Filecoin,
	/// A share w leads each slot with chance 1 − (1 − f)^w. A run of slots makes a committee.
	Praos,
	/// Stakes are cut into equal deposits, which are shuffled. What is left over has no vote.
	Ethereum,
	/// Turns come at intervals in inverse proportion to stake. A run of turns makes a committee.
	RoundRobin,
	/// The largest stakes sit, and vote by stake.
	TopStake,
	/// Each vote goes to a candidate picked by stake, with replacement.
	Replacement,
}

impl System {
	pub const ALL: [Self; 7] = [
		Self::Algorand,
		Self::Filecoin,
		Self::Praos,
		Self::Ethereum,
		Self::RoundRobin,
		Self::TopStake,
		Self::Replacement,
	];

	pub fn name(self) -> &'static str {
		match self {
			Self::Algorand => "algorand",
			Self::Filecoin => "filecoin",
			Self::Praos => "praos",
			Self::Ethereum => "ethereum",
			Self::RoundRobin => "round-robin",
			Self::TopStake => "top-stake",
			Self::Replacement => "replacement",
		}
	}
}

/// A system at work on one list of stakes.
pub struct Baseline<'a> {
	system: System,
	index: &'a Index,
	seats: u32,
	/// By rank.
	stakes: Vec<u128>,
	/// For Ethereum, the number of deposits up to and including each rank.
	deposits: Vec<usize>,
}

impl<'a> Baseline<'a> {
	/// `seats` is from 1 to the number of candidates.
	pub fn new(system: System, index: &'a Index, seats: u32) -> Result<Self, Error> {
		let stakes = index.stakes_from(0)?;
		let deposits = match system {
			System::Ethereum => running_deposits(&stakes, index.total(), seats),
			_ => Vec::new(),
		};
		Ok(Self { system, index, seats, stakes, deposits })
	}

	fn share(&self, rank: usize) -> f64 {
		share_of(self.stakes[rank], self.index)
	}

	fn ranks(&self) -> std::ops::Range<usize> {
		0..self.stakes.len()
	}

	fn top_ranks(&self) -> std::ops::Range<usize> {
		self.stakes.len() - self.seats as usize..self.stakes.len()
	}

	fn deposits_of(&self, rank: usize) -> usize {
		self.deposits[rank] - rank.checked_sub(1).map_or(0, |below| self.deposits[below])
	}

	/// The share of the expected votes that goes to others than the stakes would have it.
	pub fn unfairness(&self) -> f64 {
		let expected = |rank: usize| match self.system {
			System::Praos => -(self.share(rank) * (-ACTIVE_SLOTS).ln_1p()).exp_m1(),
			System::Ethereum => self.deposits_of(rank) as f64,
			System::TopStake if !self.top_ranks().contains(&rank) => 0.0,
			_ => self.share(rank),
		};
		let total: f64 = self.ranks().map(expected).sum();
		let gap = |rank: usize| (expected(rank) / total - self.share(rank)).abs();
		let distance = self.ranks().map(gap).sum::<f64>() / 2.0;
		// Less is the rounding of the sums.
		if distance < 1e-9 {
			0.0
		} else {
			distance
		}
	}

	/// The worst case, from the most that each candidate can get.
	pub fn guarantee(&self) -> Result<Guarantee, Error> {
		let offer = |rank: usize, weight: u64| Seat { rank: 0, stake: self.stakes[rank], weight };
		let with_votes = |rank: usize, votes: usize| {
			let (votes, seats) = (votes.min(self.seats as usize) as u128, u128::from(self.seats));
			let weight = (votes * u128::from(TOTAL_WEIGHT)).div_ceil(seats) as u64;
			(votes > 0).then(|| offer(rank, weight))
		};
		let offers: Vec<Seat> = match self.system {
			// The smallest candidate may be the only one to win.
			System::Algorand | System::Filecoin | System::Praos | System::Replacement => {
				vec![offer(0, TOTAL_WEIGHT)]
			}
			System::Ethereum => {
				self.ranks().filter_map(|rank| with_votes(rank, self.deposits_of(rank))).collect()
			}
			System::RoundRobin => {
				let turns = turns::most_in_a_run(&self.stakes, self.seats);
				self.ranks().filter_map(|rank| with_votes(rank, turns[rank])).collect()
			}
			System::TopStake => {
				let members = self.top_ranks().map(|rank| self.index.at_rank(rank as u32));
				sortition_algorithms::seats_by_stake(&members.collect::<Result<Vec<_>, Error>>()?)?
			}
		};
		Guarantee::of_committee(&offers, self.index.total())
	}
}

/// The deposit divides every stake, unless that makes more than [`VALIDATORS`] of them.
fn running_deposits(stakes: &[u128], total: u128, seats: u32) -> Vec<usize> {
	let exact = stakes.iter().copied().fold(0, num_integer::gcd);
	let mut deposit = exact.max(total / VALIDATORS);
	while stakes.iter().map(|stake| stake / deposit).sum::<u128>() < seats.into() {
		deposit = exact.max(deposit / 2);
	}
	let add = |sum: &mut usize, stake: &u128| {
		*sum += (stake / deposit) as usize;
		Some(*sum)
	};
	stakes.iter().scan(0, add).collect()
}

#[cfg(test)]
mod tests;
