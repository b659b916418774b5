//! Many draws on all cores, and how often each coalition did well in them.

use super::{
	coalition::{Coalition, Placement},
	Index, Threshold,
};
use crate::output::Progress;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use serde::Serialize;
use sortition_algorithms::{Error, Lottery, Seed, Stream};

/// Each batch has a stream of its own, so that results do not depend on the number of cores.
const BATCH: u32 = 250;
/// Seven equal seats of 21 are a third, even if their integer weights fall short by a few units.
const ROUNDING: f64 = 1e-12;

/// Ranks with their votes, in any unit. A rank may come more than once.
pub type Votes = Vec<(u32, f64)>;

/// A way to choose committees.
pub trait Selection: Sync {
	/// Hands `epochs` successive committees to `seat`.
	fn run(
		&self,
		epochs: u32,
		rng: &mut ChaCha8Rng,
		seat: &mut dyn FnMut(Votes),
	) -> Result<(), Error>;
}

impl Selection for Lottery<'_, Index> {
	fn run(
		&self,
		epochs: u32,
		rng: &mut ChaCha8Rng,
		seat: &mut dyn FnMut(Votes),
	) -> Result<(), Error> {
		let mut stream = Stream::from_words(rng);
		for _ in 0..epochs {
			let members = self.draw_from(&mut stream)?;
			seat(members.iter().map(|member| (member.rank, member.weight as f64)).collect());
		}
		Ok(())
	}
}

#[derive(Debug, Serialize)]
pub struct Outcome {
	pub members: Size,
	pub placements: Vec<Fortune>,
}

/// The number of distinct members.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Size {
	pub least: usize,
	pub mean: f64,
	pub most: usize,
}

/// How one coalition did.
#[derive(Debug, Serialize)]
pub struct Fortune {
	pub placement: Placement,
	/// A fair selection makes this the coalition's share of the stake.
	pub mean_vote: f64,
	pub third: Rate,
	pub half: Rate,
	pub two_thirds: Rate,
}

impl Fortune {
	pub fn rate(&self, threshold: Threshold) -> Rate {
		match threshold {
			Threshold::Third => self.third,
			Threshold::Half => self.half,
			Threshold::TwoThirds => self.two_thirds,
		}
	}
}

/// A frequency, with Wilson's 95% interval.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Rate {
	pub hits: u32,
	pub rate: f64,
	pub low: f64,
	pub high: f64,
}

impl Rate {
	fn new(hits: u32, trials: u32) -> Self {
		const Z: f64 = 1.959_964;
		let (k, n) = (f64::from(hits), f64::from(trials));
		let centre = (k + Z * Z / 2.0) / (n + Z * Z);
		let radius = Z * (k * (n - k) / n + Z * Z / 4.0).sqrt() / (n + Z * Z);
		let low = if hits == 0 { 0.0 } else { centre - radius };
		let high = if hits == trials { 1.0 } else { centre + radius };
		Self { hits, rate: k / n, low, high }
	}
}

/// Integer sums, which come out the same in any order.
#[derive(Clone)]
struct Tally {
	least: usize,
	most: usize,
	members: u64,
	/// For each coalition, its votes in units of 2^-64 and its hits at each threshold.
	coalitions: Vec<(u128, [u32; 3])>,
}

impl Tally {
	const UNIT: f64 = (1_u128 << 64) as f64;

	fn record(&mut self, mut votes: Votes, coalitions: &[Coalition]) {
		votes.sort_unstable_by_key(|(rank, _)| *rank);
		let members = votes.chunk_by(|(a, _), (b, _)| a == b).count();
		(self.least, self.most) = (self.least.min(members), self.most.max(members));
		self.members += members as u64;
		let total: f64 = votes.iter().map(|(_, vote)| vote).sum();
		for (coalition, (sum, hits)) in coalitions.iter().zip(&mut self.coalitions) {
			let held = votes.iter().filter(|(rank, _)| coalition.holds[*rank as usize]);
			// Nobody captures an empty committee.
			let vote = held.map(|(_, vote)| vote).sum::<f64>() / total.max(f64::MIN_POSITIVE);
			*sum += (vote * Self::UNIT) as u128;
			for (hits, threshold) in hits.iter_mut().zip(Threshold::ALL) {
				*hits += u32::from(vote >= threshold.share() - ROUNDING);
			}
		}
	}

	fn merge(mut self, other: Self) -> Self {
		(self.least, self.most) = (self.least.min(other.least), self.most.max(other.most));
		self.members += other.members;
		for ((sum, hits), (more, more_hits)) in self.coalitions.iter_mut().zip(other.coalitions) {
			*sum += more;
			*hits = std::array::from_fn(|threshold| hits[threshold] + more_hits[threshold]);
		}
		self
	}
}

/// The same trial for any number of selections.
pub struct Simulation<'a> {
	pub coalitions: &'a [Coalition],
	pub trials: u32,
	pub seed: Seed,
	/// Advanced by one for each trial.
	pub progress: Option<&'a Progress>,
}

impl Simulation<'_> {
	pub fn run(&self, selection: &dyn Selection) -> Result<Outcome, Error> {
		let coalitions = vec![(0, [0; 3]); self.coalitions.len()];
		let empty = Tally { least: usize::MAX, most: 0, members: 0, coalitions };
		let batch = |number: u32| {
			let mut rng = ChaCha8Rng::from_seed(self.seed);
			rng.set_stream(number.into());
			let mut tally = empty.clone();
			selection.run(BATCH.min(self.trials - number * BATCH), &mut rng, &mut |votes| {
				tally.record(votes, self.coalitions);
				self.progress.inspect(|progress| progress.advance(1));
			})?;
			Ok(tally)
		};
		let tally = (0..self.trials.div_ceil(BATCH))
			.into_par_iter()
			.map(batch)
			.try_reduce(|| empty.clone(), |a, b| Ok::<Tally, Error>(a.merge(b)))?;

		let trials = f64::from(self.trials);
		let fortune = |(coalition, (sum, hits)): (&Coalition, (u128, [u32; 3]))| {
			let [third, half, two_thirds] = hits.map(|hits| Rate::new(hits, self.trials));
			let mean_vote = sum as f64 / Tally::UNIT / trials;
			Fortune { placement: coalition.placement, mean_vote, third, half, two_thirds }
		};
		let mean = tally.members as f64 / trials;
		Ok(Outcome {
			members: Size { least: tally.least, mean, most: tally.most },
			placements: self.coalitions.iter().zip(tally.coalitions).map(fortune).collect(),
		})
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::model::zipf_index;
	use sortition_algorithms::{Algorithm, Rules};

	#[test]
	fn the_interval_is_wilsons() {
		let Rate { low, high, .. } = Rate::new(10, 100);
		assert!((low - 0.05523).abs() < 1e-5 && (high - 0.17437).abs() < 1e-5, "{low} {high}");
		assert_eq!((Rate::new(0, 100).low, Rate::new(100, 100).high), (0.0, 1.0));
	}

	#[test]
	fn equal_stakes_give_the_hypergeometric_rates() {
		let index = zipf_index(10, 0.0);
		let lottery = Lottery::new(&index, &Rules::new(Algorithm::Crs, 3)).unwrap();
		let coalitions = [Coalition::new(&index, Placement::Dust, 0.3).unwrap()];
		let simulation =
			Simulation { coalitions: &coalitions, trials: 10_001, seed: [1; 32], progress: None };
		let outcome = simulation.run(&lottery).unwrap();
		// Of 120 committees, 85 have one of the three and 22 have two.
		let fortune = &outcome.placements[0];
		for (rate, exact) in [(fortune.third, 85.0 / 120.0), (fortune.two_thirds, 22.0 / 120.0)] {
			assert!((rate.rate - exact).abs() < 0.015, "{rate:?} against {exact}");
		}
		assert_eq!(
			(outcome.members.least, outcome.members.mean, outcome.members.most),
			(3, 3.0, 3)
		);
	}
}
