//! The algorithms' definitions in plain fractions and by brute force, sharing no code with the
//! crate. Stakes are in ascending order.

use crate::{exact, fraction, Fraction};
use num_bigint::BigInt;
use num_traits::One;
use sortition_algorithms::{Algorithm, Rules, Share};

/// For each candidate, what its vote is in proportion to. WRS needs its α to be set.
pub fn heights(stakes: &[u128], rules: &Rules) -> Vec<Fraction> {
	let seats = rules.seats as usize;
	let stake_over = |divisors: Vec<Fraction>| {
		stakes.iter().zip(divisors).map(|(stake, divisor)| fraction(*stake, 1) / divisor).collect()
	};
	match rules.algorithm {
		Algorithm::Stitch | Algorithm::Crs => vec![Fraction::one(); stakes.len()],
		Algorithm::Rec => {
			let (mut rest, mut heights) = (stakes, Vec::new());
			for groups_left in (1..=seats).rev() {
				let (group, later) = rest.split_at(rest.len().div_ceil(groups_left));
				heights.extend(vec![fraction(group.iter().sum::<u128>(), 1); group.len()]);
				rest = later;
			}
			heights
		}
		Algorithm::Graded => stake_over(Clamp::new(stakes, rules).chances(stakes)),
		Algorithm::Wrs => {
			let accepted = accepted_committees(stakes, seats, rules.alpha.expect("α is set"));
			let counts = memberships(stakes.len(), &accepted);
			stake_over(counts.into_iter().map(|count| fraction(count, 1)).collect())
		}
		other => panic!("{other} has no plain reference"),
	}
}

/// Graded's floor t and cap C.
pub struct Clamp {
	pub floor: Fraction,
	pub cap: Fraction,
}

impl Clamp {
	/// Both equations are piecewise linear, so each piece's root is tried until one fits.
	pub fn new(stakes: &[u128], rules: &Rules) -> Self {
		let seats = fraction(rules.seats, 1);
		let fills_seats = |clamp: &Self| clamp.chances(stakes).iter().sum::<Fraction>() == seats;
		let plain_caps = (0..rules.seats as usize).map(|certain| {
			let rest: u128 = stakes[..stakes.len() - certain].iter().sum();
			Self { floor: fraction(0, 1), cap: fraction(rest, rules.seats as usize - certain) }
		});
		let plain = plain_caps.into_iter().find(fills_seats).expect("some cap fills the seats");
		let cap = plain.cap * fraction(rules.spread.hundredths(), 100);
		let mut floors = (1..=stakes.len()).map(|dust| {
			let capped = stakes[dust..].iter().map(|stake| fraction(*stake, 1).min(cap.clone()));
			let floor = (&seats * &cap - capped.sum::<Fraction>()) / fraction(dust, 1);
			Self { floor: floor.min(cap.clone()), cap: cap.clone() }
		});
		floors.find(fills_seats).expect("some floor fills the seats")
	}

	pub fn chances(&self, stakes: &[u128]) -> Vec<Fraction> {
		let clamped =
			|stake: &u128| fraction(*stake, 1).max(self.floor.clone()).min(self.cap.clone());
		stakes.iter().map(|stake| clamped(stake) / &self.cap).collect()
	}
}

/// Every set of `seats` ranks.
pub fn committees(len: usize, seats: usize) -> Vec<Vec<usize>> {
	let sets = (0_u32..1 << len).filter(|set| set.count_ones() as usize == seats);
	sets.map(|set| (0..len).filter(|rank| set >> rank & 1 == 1).collect()).collect()
}

/// The number of `committees` that each rank belongs to.
pub fn memberships(len: usize, committees: &[Vec<usize>]) -> Vec<usize> {
	(0..len).map(|rank| committees.iter().filter(|set| set.contains(&rank)).count()).collect()
}

/// WRS's quantised stakes, and the number of levels to a unit of stake.
pub fn levels(stakes: &[u128], seats: usize) -> (Vec<BigInt>, Fraction) {
	let excess = |stake: &u128| stake - stakes[0];
	let range: u128 = stakes.iter().rev().take(seats - 1).map(excess).sum();
	let steps = range.min(128 * (seats as u128 - 1)).min(2_048);
	let scale = fraction(steps, range.max(1));
	(stakes.iter().map(|stake| (&scale * fraction(excess(stake), 1)).to_integer()).collect(), scale)
}

pub fn accepted_committees(stakes: &[u128], seats: usize, alpha: Share) -> Vec<Vec<usize>> {
	let (levels, scale) = levels(stakes, seats);
	let needed = (exact(alpha) * fraction(stakes.iter().sum::<u128>(), 1)).ceil();
	let excess = needed - fraction(stakes[0] * seats as u128, 1);
	if excess > fraction(0, 1) && scale == fraction(0, 1) {
		return Vec::new();
	}
	let threshold = (excess * scale).ceil().to_integer();
	let mut accepted = committees(stakes.len(), seats);
	accepted.retain(|set| set.iter().map(|rank| &levels[*rank]).sum::<BigInt>() >= threshold);
	accepted
}
