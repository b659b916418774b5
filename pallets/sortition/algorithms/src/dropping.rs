//! Removing members from a committee that is already drawn.

use crate::{
	arithmetic::{narrow, u512, Checked},
	seats::heaviest,
	Capture, Error, Guarantee, Seat, Share, MAX_SEATS, TOTAL_WEIGHT,
};
use alloc::vec::Vec;

/// What is left of a committee that has lost members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remainder {
	/// The members that stay, in their old order and proportions, with the whole vote.
	pub seats: Vec<Seat>,
	/// What still holds for every seed.
	pub guarantee: Guarantee,
}

impl Remainder {
	/// Spreads the vote over `staying`, which have the weights that they were drawn with, and
	/// weakens the draw's guarantee to match.
	pub fn new(staying: &[Seat], drawn: Guarantee) -> Result<Self, Error> {
		match staying.iter().try_fold(0_u64, |sum, seat| sum.plus(seat.weight))? {
			0 => Err(Error::NoCandidates),
			TOTAL_WEIGHT => Ok(Self { seats: staying.to_vec(), guarantee: drawn }),
			weight @ ..TOTAL_WEIGHT => {
				Ok(Self { seats: reweigh(staying, weight)?, guarantee: weaken(drawn, weight)? })
			}
			_ => Err(Error::Arithmetic),
		}
	}
}

/// Weights are rounded down and the heaviest takes what is left, since one more unit could double
/// the vote of a very light member.
fn reweigh(staying: &[Seat], staying_weight: u64) -> Result<Vec<Seat>, Error> {
	let mut seats = staying.to_vec();
	let mut handed_out = 0_u64;
	for seat in &mut seats {
		let scaled = u128::from(seat.weight).times(TOTAL_WEIGHT.into())?;
		seat.weight = narrow(scaled.over(staying_weight.into())?.max(1))?;
		handed_out = handed_out.plus(seat.weight)?;
	}
	let heaviest = heaviest(&mut seats)?;
	heaviest.weight = heaviest.weight.plus(TOTAL_WEIGHT)?.minus(handed_out)?;
	Ok(seats)
}

fn weaken(drawn: Guarantee, staying_weight: u64) -> Result<Guarantee, Error> {
	// No vote grows by more than `after / before`. Reweighing adds under M units to a weight of at
	// least 1/M of the whole.
	let before = u512(staying_weight);
	let after = u512(TOTAL_WEIGHT).plus(u512(MAX_SEATS).times(u512(MAX_SEATS))?)?;
	let one = u512(Share::ONE.parts());
	let lambda = Share::rounded_down(u512(drawn.lambda.parts()).times(before)?, one.times(after)?)?;
	let top_seat = u512(drawn.top_seat.parts()).times(after)?.over_ceil(before)?.min(one);

	// Cheap votes run out first, so a capture stake does not scale down with its target. What holds
	// is λ's bound, and the stake for any part of the old vote that is still needed.
	let capture = |sixths: u32| -> Result<Share, Error> {
		let by_lambda = u512(lambda.parts()).times(u512(sixths))?;
		let mut stake = Share::rounded_down(by_lambda, one.times(u512(6_u32))?)?;
		for (old_sixths, old_stake) in [(2_u32, drawn.capture.third), (3, drawn.capture.half)] {
			if before.times(u512(sixths))? >= after.times(u512(old_sixths))? {
				stake = stake.max(old_stake);
			}
		}
		Ok(stake)
	};
	Ok(Guarantee {
		lambda,
		top_seat: Share::rounded_down(top_seat, one)?,
		capture: Capture { third: capture(2)?, half: capture(3)?, two_thirds: capture(4)? },
	})
}
