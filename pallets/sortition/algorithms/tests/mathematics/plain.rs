//! The algorithms' definitions in plain fractions and by brute force, sharing no code with the
//! crate. Stakes are in ascending order.

use crate::{exact, fraction, Fraction};
use num_bigint::BigInt;
use num_traits::{One, Signed};
use sortition_algorithms::{Algorithm, Rules, Share};

/// For each candidate, what its vote is in proportion to. WRS needs its α to be set, and only
/// Plateau has an edge.
pub fn heights(stakes: &[u128], rules: &Rules, edge: u32) -> Vec<Fraction> {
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
		Algorithm::Plateau => {
			let clamp = Clamp::new(stakes, rules).with_edge(stakes, rules, edge as usize);
			stake_over(clamp.expect("the edge leaves enough candidates").chances(stakes))
		}
		Algorithm::Wrs => {
			let accepted = accepted_committees(stakes, seats, rules.alpha.expect("α is set"));
			let counts = memberships(stakes.len(), &accepted);
			stake_over(counts.into_iter().map(|count| fraction(count, 1)).collect())
		}
		other => panic!("{other} has no plain reference"),
	}
}

/// The base t and the cap C. The base starts at the edge, which for Graded is 0.
pub struct Clamp {
	pub base: Fraction,
	pub cap: Fraction,
	pub edge: usize,
}

impl Clamp {
	/// Both equations are piecewise linear, so each piece's root is tried until one fits.
	pub fn new(stakes: &[u128], rules: &Rules) -> Self {
		let mut plain_caps = (0..rules.seats as usize).map(|certain| {
			let rest: u128 = stakes[..stakes.len() - certain].iter().sum();
			let cap = fraction(rest, rules.seats as usize - certain);
			Self { base: fraction(0, 1), cap, edge: 0 }
		});
		let mut clamp =
			plain_caps.find(|clamp| clamp.fills(stakes, rules)).expect("some cap fills the seats");
		clamp.cap *= fraction(rules.spread.hundredths(), 100);
		clamp.with_edge(stakes, rules, 0).expect("some base fills the seats")
	}

	/// The same cap with a base from `edge` up, if any such base fills the seats.
	pub fn with_edge(&self, stakes: &[u128], rules: &Rules, edge: usize) -> Option<Self> {
		let capped = |stakes: &[u128]| -> Fraction {
			stakes.iter().map(|stake| fraction(*stake, 1).min(self.cap.clone())).sum()
		};
		let above_tail = fraction(rules.seats, 1) * &self.cap - capped(&stakes[..edge]);
		let mut bases = (edge + 1..=stakes.len()).map(|end| {
			let base = (&above_tail - capped(&stakes[end..])) / fraction(end - edge, 1);
			Self { base: base.min(self.cap.clone()), cap: self.cap.clone(), edge }
		});
		bases.find(|clamp| clamp.fills(stakes, rules))
	}

	fn fills(&self, stakes: &[u128], rules: &Rules) -> bool {
		self.chances(stakes).iter().sum::<Fraction>() == fraction(rules.seats, 1)
	}

	pub fn chances(&self, stakes: &[u128]) -> Vec<Fraction> {
		let clamped = |(rank, stake): (usize, &u128)| {
			let base = if rank < self.edge { fraction(0, 1) } else { self.base.clone() };
			fraction(*stake, 1).max(base).min(self.cap.clone()) / &self.cap
		};
		stakes.iter().enumerate().map(clamped).collect()
	}
}

/// The edge that Plateau's search favours, with every rung tried against every end.
pub fn most_promising_edge(stakes: &[u128], rules: &Rules) -> usize {
	let (len, cap) = (stakes.len(), Clamp::new(stakes, rules).cap);
	let below = |rank: usize| fraction(stakes[..rank].iter().sum::<u128>(), 1);
	let first_whale = stakes.partition_point(|stake| fraction(*stake, 1) < cap);
	let slack = &cap * fraction(rules.seats as usize + first_whale - len, 1) - below(first_whale);
	let widths = std::iter::successors(Some(len), |width| Some(width * 15 / 16));
	let rungs: Vec<usize> =
		widths.map(|width| len - width).take_while(|rank| *rank < first_whale).collect();

	let score = |edge: usize| {
		let ends = rungs.iter().copied().filter(|end| *end > edge).chain([first_whale]);
		let level = |end: usize| (&slack + below(end) - below(edge)) / fraction(end - edge, 1);
		let base = ends.map(level).min()?;
		let lacking = fraction(1, 3) - below(edge) / below(len);
		let is_wide = len - edge >= rules.seats as usize / 4;
		let is_tried = slack.is_positive() && lacking.is_positive() && base <= cap && is_wide;
		is_tried.then(|| (base * lacking, edge))
	};
	rungs.iter().filter_map(|edge| score(*edge)).max().map_or(0, |(_, edge)| edge)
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
