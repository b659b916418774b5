//! Made-up stakes of any skew.

use sortition_stake_file::MAX_ROWS;
use std::str::FromStr;

/// Stakes that follow Zipf's law.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zipf {
	pub candidates: u32,
	pub exponent: f64,
}

impl Zipf {
	/// 10^15 / rank^exponent, rounded and at least 1, from rank 1 on.
	pub fn stakes(self) -> impl Iterator<Item = u128> {
		let stake = move |rank: u32| (1e15 / f64::from(rank).powf(self.exponent)).round() as u128;
		(1..=self.candidates).map(stake).map(|stake| stake.max(1))
	}
}

impl FromStr for Zipf {
	type Err = String;

	fn from_str(text: &str) -> Result<Self, String> {
		let parsed = text.split_once(',').and_then(|(candidates, exponent)| {
			let candidates = candidates.trim().parse().ok()?;
			Some(Self { candidates, exponent: exponent.trim().parse().ok()? })
		});
		let is_in_range = |zipf: &Self| {
			(1..=MAX_ROWS).contains(&(zipf.candidates as usize))
				&& (0.0..=10.0).contains(&zipf.exponent)
		};
		parsed.filter(is_in_range).ok_or_else(|| {
			format!(
				"give 1 to {MAX_ROWS} candidates and an exponent from 0 to 10, such as 1000,1.5"
			)
		})
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn zipf_stakes_fall_with_rank_and_stay_positive() {
		let stakes =
			|text: &str| text.parse::<Zipf>().map(|zipf| zipf.stakes().collect::<Vec<_>>());
		assert_eq!(stakes("3,1").unwrap()[1..], [500_000_000_000_000, 333_333_333_333_333]);
		assert_eq!(stakes("100,10").unwrap()[99], 1);
		for text in ["0,1", "5", "5,-1", "5,NaN", "99000000,1"] {
			assert!(stakes(text).is_err(), "{text}");
		}
	}
}
