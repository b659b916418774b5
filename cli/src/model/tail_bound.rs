//! An upper bound on the chance that any coalition of a given share captures a committee of Graded
//! or Plateau.
//!
//! Let candidate n have share w, chance π and height h = w / π. Before committees are favoured by
//! their total height T, they follow Deville's systematic sampling, under which T has mean 1.
//!
//! 1. Rows are in order of height, so T is within d of 1, where d is the range of the heights of
//!    those who may or may not sit. The row that holds Plateau's edge spans that range once more,
//!    which doubles d.
//! 2. A coalition with θ of the vote therefore has a total height A ≥ θ(1 − d), and the favouring
//!    makes no event more than 1 + d times as likely.
//! 3. Deville's sampling is ordered pivotal sampling, whose inclusions are negatively correlated in
//!    every subset, so E[e^(tA)] ≤ ∏ (1 + π(e^(th) − 1)) over the coalition, for every t ≥ 0.
//! 4. A fractional knapsack gives the largest such product that the coalition's share can buy, and
//!    Markov's inequality the bound. Any t is sound, and the best is searched for.

use super::{share_of, spread_as_float, Index, Threshold};
use sortition_algorithms::{Algorithm, Error, Lottery, Rules, StakeIndex};
use sortition_rpc_types::{share_rounded_down, Guarantee};

/// Taken off the threshold, for the rounding of weights and of floats.
const MARGIN: f64 = 1e-9;
/// Stakes within one part in this many are treated as one band.
const BAND_FINENESS: u128 = 200;
/// Under any true chance. It stands in for one that is too small for a share to show.
const LEAST_CHANCE: f64 = 1e-60;

/// Neighbours in stake, each credited with the most that any of them could offer.
struct Band {
	share: f64,
	least_chance: f64,
	greatest_height: f64,
}

impl Band {
	/// The log of a member's factor in the product, over its share. It falls with the chance and
	/// rises with the height.
	fn gain(&self, t: f64) -> f64 {
		if self.least_chance >= 1.0 {
			return t;
		}
		let factor = self.least_chance * (t * self.greatest_height).exp_m1();
		factor.ln_1p() / (self.least_chance * self.greatest_height)
	}
}

/// A coalition's share of the stake, and the part of the vote that it is after.
#[derive(Clone, Copy)]
pub struct Attack {
	pub share: f64,
	pub threshold: Threshold,
}

/// The most that an attack's chance can be, in a draw with this guarantee.
pub struct Bound {
	pub risk: f64,
	pub guarantee: Guarantee,
}

impl Attack {
	/// The adversary's share when none is given.
	pub const USUAL_SHARE: f64 = 0.15;

	/// The bound for every coalition of the listed candidates. `rules` are Graded's or Plateau's.
	pub fn bound(self, index: &Index, rules: &Rules) -> Result<Bound, Error> {
		let lottery = Lottery::new(index, rules)?;
		let guarantee = Guarantee::from(lottery.guarantee()?);
		if self.share < self.threshold.capture_in(&guarantee) {
			return Ok(Bound { risk: 0.0, guarantee });
		}
		let (cap, has_edge) = (greatest_cap(rules), lottery.edge() > 0);
		let (bands, least_height) = bands(index, &lottery, cap)?;
		let risk = self.chernoff(&bands, least_height, has_edge).min(self.under_cap(cap, has_edge));
		Ok(Bound { risk, guarantee })
	}

	/// The bound whatever the stakes are, so also after the adversary splits or merges its own.
	pub fn bound_for_any_stakes(self, rules: &Rules) -> f64 {
		// With a spread of 1 there is no base, and so no edge.
		let may_have_edge =
			rules.algorithm == Algorithm::Plateau && rules.spread.hundredths() > 100;
		self.under_cap(greatest_cap(rules), may_have_edge)
	}

	/// If no uncertain height passes `cap`, the worst coalition has many members of that height with
	/// tiny chances. The best t then has a closed form.
	fn under_cap(self, cap: f64, has_edge: bool) -> f64 {
		let range = range_of_total(cap, has_edge);
		let needed = self.height_needed(range);
		if needed <= self.share {
			return 1.0;
		}
		let exponent = (needed - self.share - needed * (needed / self.share).ln()) / cap;
		probability(exponent, range)
	}

	fn height_needed(self, range: f64) -> f64 {
		(self.threshold.share() - MARGIN) * (1.0 - range)
	}

	fn chernoff(self, bands: &[Band], least_height: f64, has_edge: bool) -> f64 {
		let uncertain = bands.iter().filter(|band| band.least_chance < 1.0);
		let tallest = uncertain.fold(least_height, |top, band| band.greatest_height.max(top));
		let range = range_of_total(tallest - least_height, has_edge);
		let exponent = |steepness: f64| {
			let t = steepness.exp() / tallest;
			self.best_purchase(bands, t) - t * self.height_needed(range)
		};
		// The exponent is convex in t. The upper end keeps e^(th) within a float.
		let (mut low, mut high) = (-8.0, 6.0);
		for _ in 0..20 {
			let third = (high - low) / 3.0;
			if exponent(low + third) < exponent(high - third) {
				high -= third;
			} else {
				low += third;
			}
		}
		probability(exponent(low), range)
	}

	fn best_purchase(self, bands: &[Band], t: f64) -> f64 {
		let mut offers: Vec<(f64, f64)> = bands.iter().map(|b| (b.gain(t), b.share)).collect();
		offers.sort_by(|(a, _), (b, _)| b.total_cmp(a));
		let mut left = self.share;
		let buy = |(gain, share): (f64, f64)| {
			let bought = share.min(left);
			left -= bought;
			gain * bought
		};
		offers.into_iter().map(buy).sum()
	}
}

/// The cap is at most this share of the stake.
fn greatest_cap(rules: &Rules) -> f64 {
	spread_as_float(rules.spread) / f64::from(rules.seats)
}

fn range_of_total(range_of_heights: f64, has_edge: bool) -> f64 {
	range_of_heights * if has_edge { 2.0 } else { 1.0 }
}

/// Zero is kept for what cannot happen.
fn probability(exponent: f64, range: f64) -> f64 {
	((1.0 + range) * exponent.exp()).clamp(f64::MIN_POSITIVE, 1.0)
}

/// The bands, and the least height, which is the edge's. On either side of the edge, chances and
/// heights rise with rank, so no band crosses it.
fn bands(index: &Index, lottery: &Lottery<Index>, cap: f64) -> Result<(Vec<Band>, f64), Error> {
	let edge = lottery.edge();
	let chance =
		|rank: u32| Ok(lottery.chance(rank)?.map_or(1.0, share_rounded_down).max(LEAST_CHANCE));
	let height = |rank: u32| {
		let share = share_of(index.at_rank(rank)?.stake, index);
		Ok((share / chance(rank)?).min(cap.max(share)))
	};
	let mut bands = Vec::new();
	let mut rank = 0;
	while rank < index.len() {
		let first = index.at_rank(rank)?;
		let ceiling = first.stake.saturating_add(first.stake / BAND_FINENESS + 1);
		let end = index.first_at_least(ceiling)?.max(rank + 1);
		let end = if rank < edge { end.min(edge) } else { end };
		bands.push(Band {
			share: share_of(index.sum_below(end)? - first.below, index),
			least_chance: chance(rank)?,
			greatest_height: height(end - 1)?,
		});
		rank = end;
	}
	height(edge).map(|least| (bands, least))
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::model::{coalition::Coalition, index_of, simulation::Simulation, zipf_index};

	const ATTACK: Attack = Attack { share: 0.2, threshold: Threshold::Third };

	#[test]
	fn stakes_of_any_size_have_a_bound() {
		let index =
			index_of([vec![1; 9], vec![1 << 100; 20], vec![1 << 120; 200]].concat()).unwrap();
		let rules = Rules::new(Algorithm::Plateau, 60);
		assert_eq!(Lottery::new(&index, &rules).unwrap().edge(), 29);
		let risk = ATTACK.bound(&index, &rules).unwrap().risk;
		assert!(risk > 1e-6 && risk < ATTACK.bound_for_any_stakes(&rules), "{risk}");
	}

	#[test]
	fn no_simulated_coalition_beats_the_bound() {
		let mut captures = 0;
		for (algorithm, exponent, seats, spread) in [
			(Algorithm::Graded, 0.0, 30, "1"),
			(Algorithm::Graded, 0.7, 40, "2"),
			(Algorithm::Graded, 1.0, 30, "1"),
			(Algorithm::Graded, 1.5, 20, "2"),
			(Algorithm::Plateau, 1.0, 60, "2"),
			(Algorithm::Plateau, 1.5, 20, "2"),
		] {
			let index = zipf_index(600, exponent);
			let mut rules = Rules::new(algorithm, seats);
			rules.spread = spread.parse().unwrap();
			let bound = ATTACK.bound(&index, &rules).unwrap().risk;
			let coalitions = Coalition::of_each_placement(&index, ATTACK.share).unwrap();
			let simulation = Simulation {
				coalitions: &coalitions,
				trials: 1_000,
				seed: [2; 32],
				progress: None,
			};
			for fortune in
				simulation.run(&Lottery::new(&index, &rules).unwrap()).unwrap().placements
			{
				assert!(fortune.third.low <= bound && bound < 1.0, "{fortune:?} against {bound}");
				captures += fortune.third.hits;
			}
		}
		assert!(captures > 0, "the cases are too safe to test anything");
	}

	/// With equal stakes and whole rows, a coalition with a fifth of each row wins each seat
	/// independently.
	#[test]
	fn the_bound_covers_an_exact_binomial_tail_and_stays_near_it() {
		for seats in [30_u32, 150, 300] {
			let mut term = 0.8_f64.powi(seats as i32);
			let mut tail = 0.0;
			for won in 1..=seats {
				term *= f64::from(seats - won + 1) / f64::from(won) * 0.25;
				tail += if won * 3 >= seats { term } else { 0.0 };
			}
			let index = zipf_index(seats * 5, 0.0);
			let bound = ATTACK.bound(&index, &Rules::new(Algorithm::Graded, seats)).unwrap().risk;
			assert!(tail <= bound && bound < tail.sqrt() * 2.0, "{seats}: {tail} against {bound}");
		}
	}

	#[test]
	fn seating_everyone_leaves_no_risk() {
		let everyone = Rules::new(Algorithm::Graded, 50);
		assert_eq!(ATTACK.bound(&zipf_index(50, 1.0), &everyone).unwrap().risk, 0.0);
	}
}
