//! The search for Plateau's edge.
//!
//! An adversary gets the tail's votes almost free, and pays the base's chance for each further
//! one. So an edge scores the base times what the tail lacks of a third of the stake.
//!
//! The edges that are tried form a ladder, whose rungs are a sixteenth apart in width: the number
//! of candidates from a rung up. The base over an edge is the least level that the slack reaches
//! when it is poured over the ranks from the edge to some end. Taking the ends from the ladder too
//! overstates the base only slightly, and costs one look-up for each rung and no bisection.

use crate::{
	arithmetic::{narrow, u256, u512, widen, Checked, U512},
	graded::Cap,
	Error, Located, StakeIndex, U256,
};
use alloc::vec::Vec;

/// (15/16)^11 is under a half.
pub(super) const RUNGS_PER_HALVING: u32 = 11;
/// No edge is tried that leaves fewer candidates above it than the seats over this.
const SEATS_PER_LEAST_WIDTH: u32 = 4;

/// The edge with the best score, the highest of equals. `None` stands for rank 0, which is Graded.
pub(super) fn most_promising(index: &impl StakeIndex, cap: &Cap) -> Result<Option<Located>, Error> {
	// Without slack there is no base, and every edge gives Graded's chances.
	if cap.slack.is_zero() {
		return Ok(None);
	}
	let least_width = cap.seats.over(SEATS_PER_LEAST_WIDTH)?;
	let mut ends = Ends::new(cap);
	let mut best: Option<(Score, Located)> = None;
	for rank in ladder(index.len(), cap.first_whale)?.into_iter().rev() {
		// With an empty tail and every row to itself. It only falls from here on.
		let ceiling = Level::of_all_rows(cap, rank)?.score(u256(index.total()))?;
		if !ceiling.beats(&best)? {
			break;
		}
		let edge = index.at_rank(rank)?;
		let base = ends.base_over(edge)?;
		let lacking = u256(index.total()).checked_sub(u256(edge.below).times(u256(3_u8))?);
		let Some(lacking) = lacking.filter(|lacking| !lacking.is_zero()) else { continue };
		// A base above the cap would be a chance above 1: too few are left to fill the rows.
		let fills_rows = base.is_at_most(Level { length: cap.numerator, count: 1 })?;
		let score = base.score(lacking)?;
		if fills_rows && index.len().minus(rank)? >= least_width && score.beats(&best)? {
			best = Some((score, edge));
		}
	}
	Ok(best.map(|(_, edge)| edge).filter(|edge| edge.rank > 0))
}

/// The rungs below the whales, in ascending order from rank 0.
fn ladder(candidates: u32, first_whale: u32) -> Result<Vec<u32>, Error> {
	let (mut rungs, mut rank) = (Vec::new(), 0);
	// Each turn takes a sixteenth off the width, so there are at most 32 halvings' worth.
	while rank < first_whale {
		rungs.push(rank);
		let width = u64::from(candidates.minus(rank)?);
		rank = candidates.minus(narrow(width.times(15)?.over(16)?)?)?;
	}
	Ok(rungs)
}

/// Where a run of raised candidates may end: at the whales, or at a rung that has been read.
struct Ends<'a> {
	cap: &'a Cap,
	/// Ranks with the stake below them, in descending order.
	ends: Vec<(u32, u128)>,
	/// The place in `ends` that gave the last base.
	lowest: usize,
}

impl<'a> Ends<'a> {
	fn new(cap: &'a Cap) -> Self {
		Self { cap, ends: alloc::vec![(cap.first_whale, cap.shared_stake)], lowest: 0 }
	}

	/// The least level over `edge`, which lies below all earlier edges and becomes an end itself.
	///
	/// Stakes ascend, so the level falls and then rises along the ends. A lower edge has a lower
	/// base, which ends no higher, so the walk never turns back.
	fn base_over(&mut self, edge: Located) -> Result<Level, Error> {
		let mut levels = self.ends.iter().skip(self.lowest).map(|&(rank, below)| {
			let length = self.cap.length_with_slack(below.minus(edge.below)?)?;
			Ok::<Level, Error>(Level { length, count: rank.minus(edge.rank)? })
		});
		let mut base = levels.next().ok_or(Error::Arithmetic)??;
		for level in levels {
			let level = level?;
			if !level.is_at_most(base)? {
				break;
			}
			(base, self.lowest) = (level, self.lowest.plus(1)?);
		}
		self.ends.push((edge.rank, edge.below));
		Ok(base)
	}
}

/// What each of `count` candidates gets of a `length` that they share equally.
#[derive(Clone, Copy)]
struct Level {
	length: U256,
	count: u32,
}

impl Level {
	fn of_all_rows(cap: &Cap, edge: u32) -> Result<Self, Error> {
		let length = cap.length_with_slack(cap.shared_stake)?;
		Ok(Self { length, count: cap.first_whale.minus(edge)? })
	}

	fn is_at_most(self, other: Self) -> Result<bool, Error> {
		Ok(self.length.times(u256(other.count))? <= other.length.times(u256(self.count))?)
	}

	/// `lacking` is the total stake less three times the tail's.
	fn score(self, lacking: U256) -> Result<Score, Error> {
		Ok(Score { numerator: widen(self.length).times(widen(lacking))?, denominator: self.count })
	}
}

struct Score {
	numerator: U512,
	denominator: u32,
}

impl Score {
	fn beats(&self, best: &Option<(Self, Located)>) -> Result<bool, Error> {
		let Some((best, _)) = best else { return Ok(true) };
		let cross = |a: &Self, b: &Self| a.numerator.times(u512(b.denominator));
		Ok(cross(self, best)? > cross(best, self)?)
	}
}
