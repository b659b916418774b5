//! Turning exact votes into integer weights.
//!
//! Members are taken in order of rank, and each gets the step that its vote makes in the running
//! total, rounded down. That is its vote rounded down or up, and the weights sum exactly. A member
//! left with 0 gets 1 from the heaviest. So no weight exceeds its vote rounded up, which is all
//! that the guarantees assume.

use crate::{
	arithmetic::{narrow, u512, Checked, U512},
	Error, Located,
};
use alloc::vec::Vec;

/// The sum of a committee's weights.
pub const TOTAL_WEIGHT: u64 = 1_000_000_000_000_000_000;

/// A member of a committee.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seat {
	/// The member's rank in the index that it was drawn from.
	pub rank: u32,
	/// The member's stake.
	pub stake: u128,
	/// The member's vote out of [`TOTAL_WEIGHT`]: at least 1.
	pub weight: u64,
}

/// A member whose vote is its height over the sum of the committee's heights.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pick {
	pub rank: u32,
	pub stake: u128,
	pub height: U512,
}

impl Pick {
	#[inline]
	pub fn new(candidate: Located, height: U512) -> Self {
		Self { rank: candidate.rank, stake: candidate.stake, height }
	}
}

/// The most weight that a vote of `height / total` can be rounded to.
pub(crate) fn weight_ceiling(height: U512, total: U512) -> Result<u64, Error> {
	narrow(height.times(u512(TOTAL_WEIGHT))?.over_ceil(total)?)
}

/// Seats `picks`, which are in order of rank.
pub(crate) fn round_weights(picks: &[Pick]) -> Result<Vec<Seat>, Error> {
	let total = picks.iter().try_fold(U512::ZERO, |sum, pick| sum.plus(pick.height))?;
	let total = TotalHeight::new(total)?;
	let (mut running, mut handed_out, mut borrowed) = (U512::ZERO, 0_u64, 0_u64);
	let mut seats = Vec::with_capacity(picks.len());
	for &Pick { rank, stake, height } in picks {
		running = running.plus(height)?;
		let due = total.weight_of(&running)?;
		let weight = due.minus(handed_out)?;
		handed_out = due;
		borrowed = borrowed.plus(u64::from(weight == 0))?;
		seats.push(Seat { rank, stake, weight: weight.max(1) });
	}
	let heaviest = heaviest(&mut seats)?;
	heaviest.weight = heaviest.weight.minus(borrowed)?;
	Ok(seats)
}

/// Of equals, the last.
pub(crate) fn heaviest(seats: &mut [Seat]) -> Result<&mut Seat, Error> {
	seats.iter_mut().max_by_key(|seat| seat.weight).ok_or(Error::NoCandidates)
}

/// A committee's total height. Wide division would take most of a draw's time, so the leading bits
/// decide a weight wherever they can.
struct TotalHeight {
	exact: U512,
	dropped_bits: usize,
	leading: u128,
}

impl TotalHeight {
	/// The most bits that can be multiplied by [`TOTAL_WEIGHT`] in a `u128`.
	const LEADING_BITS: usize = 68;

	fn new(exact: U512) -> Result<Self, Error> {
		let dropped_bits = exact.bit_len().max(Self::LEADING_BITS).minus(Self::LEADING_BITS)?;
		Ok(Self { exact, dropped_bits, leading: narrow(exact.wrapping_shr(dropped_bits))? })
	}

	/// `TOTAL_WEIGHT * part / total`, rounded down.
	#[inline]
	fn weight_of(&self, part: &U512) -> Result<u64, Error> {
		let whole = u128::from(TOTAL_WEIGHT);
		let scaled = whole.times(narrow(part.wrapping_shr(self.dropped_bits))?)?;
		let weight = scaled.over(self.leading)?;
		let remainder = scaled.minus(weight.times(self.leading)?)?;
		// The dropped bits add less than 1 to either term, which these margins absorb.
		let is_certain = remainder >= weight && remainder.plus(whole)? <= self.leading;
		if self.dropped_bits == 0 || is_certain {
			return narrow(weight);
		}
		narrow(part.times(u512(TOTAL_WEIGHT))?.over(self.exact)?)
	}
}

/// Seats `members`, which are in order of rank, with equal votes.
pub(crate) fn equal_seats(
	members: impl Iterator<Item = Result<Located, Error>>,
) -> Result<Vec<Seat>, Error> {
	let picks = members.map(|member| Ok(Pick::new(member?, U512::ONE)));
	round_weights(&picks.collect::<Result<Vec<Pick>, Error>>()?)
}

/// Seats `members` with votes in proportion to their stakes, as a committee that is not drawn.
pub fn seats_by_stake(members: &[Located]) -> Result<Vec<Seat>, Error> {
	let picks: Vec<Pick> =
		members.iter().map(|member| Pick::new(*member, u512(member.stake))).collect();
	round_weights(&picks)
}
