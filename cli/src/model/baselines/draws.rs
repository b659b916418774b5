//! The baselines' committees. Each is drawn from its rule's exact law, without a visit to every
//! candidate.

use super::{Baseline, System, ACTIVE_SLOTS};
use crate::model::simulation::{Selection, Votes};
use rand::{seq::index::sample, Rng};
use rand_chacha::ChaCha8Rng;
use rand_distr::Exp1;
use sortition_algorithms::{Error, StakeIndex};
use std::{cmp::Reverse, collections::BinaryHeap};

/// A rotation is joined at a random time up to this many turns in.
const ROTATION_AGE: f64 = 1e9;

impl Selection for Baseline<'_> {
	fn run(
		&self,
		epochs: u32,
		rng: &mut ChaCha8Rng,
		seat: &mut dyn FnMut(Votes),
	) -> Result<(), Error> {
		let mut rotation = None;
		for _ in 0..epochs {
			let ranks = match self.system {
				System::Algorand => self.winning_units(rng)?,
				System::Filecoin => {
					let wins = arrivals(self.seats.into(), rng).len();
					self.picks_by_stake(wins, rng)?
				}
				System::Praos => self.slot_leaders(rng)?,
				System::Ethereum => self.shuffled_deposits(rng),
				System::RoundRobin => {
					let rotation = rotation.get_or_insert_with(|| Rotation::new(self, rng));
					(0..self.seats).filter_map(|_| rotation.turn(self)).collect()
				}
				System::TopStake => self.top_ranks().map(|rank| rank as u32).collect(),
				System::Replacement => self.picks_by_stake(self.seats as usize, rng)?,
			};
			let vote = |rank: u32| match self.system {
				System::TopStake => self.share(rank as usize),
				_ => 1.0,
			};
			seat(ranks.into_iter().map(|rank| (rank, vote(rank))).collect());
		}
		Ok(())
	}
}

impl Baseline<'_> {
	fn picks_by_stake(&self, count: usize, rng: &mut ChaCha8Rng) -> Result<Vec<u32>, Error> {
		let pick = |_| Ok(self.index.at_ticket(rng.gen_range(0..self.index.total()))?.rank);
		(0..count).map(pick).collect()
	}

	/// The gaps between units that win independently are geometric.
	fn winning_units(&self, rng: &mut ChaCha8Rng) -> Result<Vec<u32>, Error> {
		let total = self.index.total();
		let rate = -(-f64::from(self.seats) / total as f64).ln_1p();
		let (mut winners, mut next) = (Vec::new(), 0_u128);
		loop {
			let unit = next.saturating_add((rng.sample::<f64, _>(Exp1) / rate) as u128);
			if unit >= total {
				return Ok(winners);
			}
			winners.push(self.index.at_ticket(unit)?.rank);
			next = unit + 1;
		}
	}

	/// A share w has at least one Poisson win in a slot with chance 1 − (1 − f)^w, if wins come at
	/// the rate −ln(1 − f). Further wins in that slot do not count.
	fn slot_leaders(&self, rng: &mut ChaCha8Rng) -> Result<Vec<u32>, Error> {
		let rate = -(-ACTIVE_SLOTS).ln_1p();
		let slots = (f64::from(self.seats) / rate).round();
		let times = arrivals(slots * rate, rng);
		let winners = self.picks_by_stake(times.len(), rng)?;
		let mut leaders: Vec<(u64, u32)> =
			times.iter().map(|time| (time / rate) as u64).zip(winners).collect();
		leaders.sort_unstable();
		leaders.dedup();
		Ok(leaders.into_iter().map(|(_, rank)| rank).collect())
	}

	fn shuffled_deposits(&self, rng: &mut ChaCha8Rng) -> Vec<u32> {
		let owner = |deposit: usize| self.deposits.partition_point(|sum| *sum <= deposit) as u32;
		let validators = self.deposits.last().copied().unwrap_or_default();
		sample(rng, validators, self.seats as usize).into_iter().map(owner).collect()
	}
}

/// The times before `end` of a Poisson process with rate 1.
fn arrivals(end: f64, rng: &mut ChaCha8Rng) -> Vec<f64> {
	let mut time = 0.0;
	let next = || {
		time += rng.sample::<f64, _>(Exp1);
		time
	};
	std::iter::repeat_with(next).take_while(|time| *time < end).collect()
}

/// A share w has its k-th turn at time (k + ½) / w. The queue holds each candidate's next time, as
/// bits that sort like the float, with its rank and k.
struct Rotation(BinaryHeap<Reverse<(u64, u32, u64)>>);

impl Rotation {
	fn new(baseline: &Baseline, rng: &mut ChaCha8Rng) -> Self {
		let now = rng.gen_range(0.0..ROTATION_AGE);
		let first = |rank: usize| {
			Self::entry(baseline, rank as u32, (now * baseline.share(rank)).round() as u64)
		};
		Self(baseline.ranks().map(first).collect())
	}

	fn entry(baseline: &Baseline, rank: u32, turn: u64) -> Reverse<(u64, u32, u64)> {
		// A rounded share would break ties between unequal stakes one way and then the other.
		let time = (turn as f64 + 0.5) / baseline.stakes[rank as usize] as f64;
		Reverse((time.to_bits(), rank, turn))
	}

	fn turn(&mut self, baseline: &Baseline) -> Option<u32> {
		let mut next = self.0.peek_mut()?;
		let Reverse((_, rank, turn)) = *next;
		*next = Self::entry(baseline, rank, turn + 1);
		Some(rank)
	}
}
