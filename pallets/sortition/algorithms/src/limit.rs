//! The most that any fair algorithm can make a capture cost.

use crate::{
	arithmetic::{first_where, u512, Checked, U512},
	rules::check_seats,
	Capture, Error, Share, StakeIndex,
};

/// Capture stakes that no fair algorithm with this many seats passes, each rounded up.
///
/// For a part θ of the vote, it is the greatest (seats / j) · (θ − tail(j)) with j ≥ seats, where
/// tail(j) is the share of the stake outside the j largest candidates. As in a
/// [`Guarantee`](crate::Guarantee), an adversary may buy part of a seat.
///
/// ```
/// use sortition_algorithms::{capture_limit, Share, SliceIndex};
///
/// let equal_stakes = SliceIndex::new((0..100).map(|id| (id, 7)).collect())?;
/// assert_eq!(capture_limit(&equal_stakes, 10)?.half, Share::floor(5, 100)?);
/// # Ok::<(), sortition_algorithms::Error>(())
/// ```
pub fn capture_limit(index: &impl StakeIndex, seats: u32) -> Result<Capture, Error> {
	check_seats(index, seats)?;
	Ok(Capture {
		third: limit_at(index, seats, 1, 3)?,
		half: limit_at(index, seats, 1, 2)?,
		two_thirds: limit_at(index, seats, 2, 3)?,
	})
}

/// The limit for `part / whole` of the vote.
fn limit_at(index: &impl StakeIndex, seats: u32, part: u8, whole: u8) -> Result<Share, Error> {
	let target = u512(index.total()).times(u512(part))?;
	let scaled = |stake: U512| stake.times(u512(whole));
	// One more candidate helps while its stake exceeds the mean so far, (θ − tail(j)) / j. Stakes
	// only fall, so once it does not help, none does.
	let further = first_where(index.len().minus(seats)?, |further| {
		let largest = seats.plus(further)?;
		let next = index.at_rank(index.len().minus(largest)?.minus(1)?)?;
		let tail = u512(next.below.plus(next.stake)?);
		Ok(scaled(u512(next.stake).times(u512(largest))?.plus(tail)?)? <= target)
	})?;
	let largest = seats.plus(further)?;
	let tail = u512(index.sum_below(index.len().minus(largest)?)?);
	Share::rounded_up(
		target.minus(scaled(tail)?)?.times(u512(seats))?,
		scaled(u512(index.total()))?.times(u512(largest))?,
	)
}
