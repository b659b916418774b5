//! The paper's experiments: 1,000 candidates whose stakes follow Zipf's law, and 20 seats.

use anyhow::Result;
use rayon::prelude::*;
use sortition_algorithms::{
	capture_limit, wrs::Table, Algorithm, Error, Lottery, Rules, Share, SliceIndex, Spread,
	StakeIndex,
};

pub const CANDIDATES: u32 = 1_000;
pub const SEATS: u32 = 20;
/// The paper has no figure of capture stakes. This size is nearer to what consensus needs.
pub const CAPTURE_SEATS: u32 = 100;

pub struct Zipf {
	pub exponent: f64,
	index: SliceIndex<u32>,
	smallest: u128,
	largest: u128,
}

fn as_float(share: Share) -> f64 {
	share.parts() as f64 / Share::ONE.parts() as f64
}

impl Zipf {
	pub fn new(exponent: f64) -> Result<Self> {
		let stake = |rank: u32| (1e15 / f64::from(rank).powf(exponent)).round() as u128;
		let index = SliceIndex::new((1..=CANDIDATES).map(|rank| (rank, stake(rank))).collect())?;
		Ok(Self { exponent, index, smallest: stake(CANDIDATES), largest: stake(1) })
	}

	pub fn most_seats(&self, algorithm: Algorithm) -> Result<u32, Error> {
		match Lottery::new(&self.index, &Rules::new(algorithm, CANDIDATES)) {
			Ok(_) => Ok(CANDIDATES),
			Err(
				Error::StakeTooLargeForStitch { max_seats, .. }
				| Error::StakeTooSmallForCrs { max_seats, .. },
			) => Ok(max_seats),
			Err(other) => Err(other),
		}
	}

	/// The paper asks that every share lie from (M − 1) / (M(N − 1)) to
	/// (N − 2M + M²) / (M²(N − 1)). Only the first bound is needed.
	pub fn most_seats_in_papers_crs_range(&self) -> u32 {
		let (n, total) = (u128::from(CANDIDATES), self.index.total());
		let is_in_range = |seats: &u32| {
			let m = u128::from(*seats);
			self.smallest * m * (n - 1) >= (m - 1) * total
				&& self.largest * m * m * (n - 1) <= (n + m * m - 2 * m) * total
		};
		(1..=CANDIDATES).rfind(is_in_range).unwrap_or(0)
	}

	/// For WRS, the λ of its accepted committees at the best α.
	pub fn lambda(&self, algorithm: Algorithm) -> Result<f64, Error> {
		match algorithm {
			Algorithm::Wrs => self.wrs_lambda(None),
			_ => {
				let lottery = Lottery::new(&self.index, &Rules::new(algorithm, SEATS))?;
				Ok(as_float(lottery.guarantee()?.lambda))
			}
		}
	}

	/// Graded's highest λ over every spread.
	pub fn best_graded_lambda(&self) -> Result<f64, Error> {
		let mut rules = Rules::new(Algorithm::Graded, SEATS);
		let best = Spread::all().try_fold(Share::ZERO, |best, spread| {
			rules.spread = spread;
			Ok::<Share, Error>(best.max(Lottery::new(&self.index, &rules)?.guarantee()?.lambda))
		});
		best.map(as_float)
	}

	/// The percentage of the stake that captures a third of the vote.
	pub fn capture_stake(&self, algorithm: Algorithm) -> Result<f64, Error> {
		let lottery = Lottery::new(&self.index, &Rules::new(algorithm, CAPTURE_SEATS))?;
		Ok(100.0 * as_float(lottery.guarantee()?.capture.third))
	}

	/// The most that any fair algorithm can make that percentage.
	pub fn capture_limit(&self) -> Result<f64, Error> {
		Ok(100.0 * as_float(capture_limit(&self.index, CAPTURE_SEATS)?.third))
	}

	fn wrs_lambda(&self, alpha: Option<Share>) -> Result<f64, Error> {
		Ok(as_float(Table::build(&self.index, SEATS, alpha)?.guarantee(&self.index)?.lambda))
	}

	/// (α, λ), from an α that accepts every committee to the highest that WRS can serve.
	pub fn wrs_by_alpha(&self) -> Result<Vec<(f64, f64)>> {
		const STEPS_IN_A_DECADE: i32 = 16;
		const WHOLE: u128 = 1_000_000_000;
		let least = self.smallest as f64 * f64::from(SEATS) / self.index.total() as f64 / 1.5;
		let point = |step: i32| {
			let alpha = least * 10_f64.powf(f64::from(step) / f64::from(STEPS_IN_A_DECADE));
			let share = Share::floor((alpha.min(1.0) * WHOLE as f64) as u128, WHOLE)?;
			match self.wrs_lambda(Some(share)) {
				Err(Error::AlphaTooHigh { .. }) => Ok(None),
				lambda => Ok(Some((alpha, lambda?))),
			}
		};
		let steps = (-least.log10() * f64::from(STEPS_IN_A_DECADE)) as i32;
		(0..=steps).into_par_iter().filter_map(|step| point(step).transpose()).collect()
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn the_papers_range_for_crs_lies_within_ours() {
		for tenths in 0..=20 {
			let list = Zipf::new(f64::from(tenths) / 10.0).unwrap();
			let crs = list.most_seats_in_papers_crs_range();
			assert_eq!((crs >= 20, crs == 1), (tenths == 0, tenths >= 6), "{tenths}");
			assert!(crs <= list.most_seats(Algorithm::Crs).unwrap());
		}
	}
}
