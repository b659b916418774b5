//! What is left of a draw's guarantee once votes are rounded to entries and some are reserved.

use frame_support::pallet_prelude::*;
use pallet_sortition::{Guarantee, Share, Stake};
use sortition_algorithms::Capture;
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding as mul_div,
	PerThing, Perbill,
	Rounding::{self, Down, Up},
};

/// Shares are worked out in parts of this, which leaves room to multiply them by a list's length.
const WHOLE: u128 = 1_000_000_000_000_000_000;
const SHARE_PARTS: u128 = Share::ONE.parts() / WHOLE;

/// Bounds on the slots that stake can win. They hold for every seed, and are rounded to the safe side.
///
/// They are shares of the whole list. A reserved collator holds its reserved entries on top of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct ListGuarantee {
	/// Rounding gives no coalition as much as this, beyond its vote's part of the unreserved slots.
	pub rounding: Share,
	/// The draw's bounds, with shares of the slots in place of votes.
	pub slots: Guarantee,
}

impl ListGuarantee {
	/// For a list of `length` entries, of which the share `unreserved` goes to a committee of at most
	/// `seats` members. `drawn` is its guarantee, and no member holds under `min_stake` of `total_stake`.
	///
	/// `None` means that an argument is impossible, such as a zero.
	pub fn new(
		drawn: Guarantee,
		seats: u32,
		(min_stake, total_stake): (Stake, Stake),
		unreserved: Perbill,
		length: u32,
	) -> Option<Self> {
		let length = u128::from(length);
		let unreserved =
			mul_div(unreserved.deconstruct().into(), WHOLE, Perbill::ACCURACY.into(), Up)?;
		let lambda = parts(drawn.lambda, Down)?;

		// Each run of neighbours gains under one entry, and a coalition has at most this many runs.
		let rounding = mul_div(seats.div_ceil(2).into(), WHOLE, length, Up)?;

		let top_vote = mul_div(parts(drawn.top_seat, Up)?, unreserved, WHOLE, Up)?;
		let top_seat = mul_div(mul_div(top_vote, length, WHOLE, Up)?, WHOLE, length, Up)?;

		// A stake s gets under `unreserved`·s/λ + 1/`length`, which favours the least stake most.
		let least = mul_div(min_stake, WHOLE, total_stake, Down)?.checked_mul(length)?;
		let divisor = mul_div(least, unreserved, WHOLE, Up)?.checked_add(lambda)?;
		let list_lambda = mul_div(lambda, least, divisor.max(1), Down)?;

		let Capture { third, half, two_thirds } = drawn.capture;
		let capture = |sixths: u128| {
			let from_votes = (sixths * WHOLE / 6).checked_sub(rounding);
			let vote = from_votes.map_or(Some(0), |part| mul_div(part, WHOLE, unreserved, Down))?;
			if vote >= WHOLE {
				return Some(Share::ONE);
			}
			// Cheap votes run out first, so between the draw's three figures only λ's bound holds.
			let by_lambda = share(mul_div(lambda, vote, WHOLE, Down)?)?;
			let passed = [(2, third), (3, half), (4, two_thirds)]
				.into_iter()
				.filter(|(sixths, _)| vote * 6 >= sixths * WHOLE);
			Some(passed.fold(by_lambda, |most, (_, stake)| most.max(stake)))
		};
		let slots = Guarantee {
			lambda: share(list_lambda)?,
			top_seat: share(top_seat)?,
			capture: Capture { third: capture(2)?, half: capture(3)?, two_thirds: capture(4)? },
		};
		Some(Self { rounding: share(rounding)?, slots })
	}
}

fn parts(share: Share, rounding: Rounding) -> Option<u128> {
	mul_div(share.parts(), 1, SHARE_PARTS, rounding)
}

/// Each bound here stays true if one that is over the whole becomes the whole.
fn share(parts: u128) -> Option<Share> {
	Share::floor(parts.min(WHOLE), WHOLE).ok()
}
