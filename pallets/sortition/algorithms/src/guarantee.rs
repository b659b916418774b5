//! What an adversary can get at most, whatever the seed.
//!
//! Each algorithm describes its seats as [`Offer`]s, and all three figures follow from those. The
//! capture stakes solve a fractional knapsack: an adversary buys votes at the lowest price first.

use crate::{
	arithmetic::{narrow, u256, u512, Checked, U512},
	seats::weight_ceiling,
	Error, Seat, Share, StakeIndex, TOTAL_WEIGHT,
};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// Bounds that hold for every seed. Each is rounded to the safe side, and is true of the integer
/// weights that are handed out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
	feature = "scale",
	derive(
		codec::Encode,
		codec::Decode,
		codec::DecodeWithMemTracking,
		codec::MaxEncodedLen,
		scale_info::TypeInfo
	)
)]
pub struct Guarantee {
	/// No member's vote exceeds its share of the stake divided by λ.
	pub lambda: Share,
	/// No member's vote exceeds this.
	pub top_seat: Share,
	/// What a coalition must hold to have any chance of a large part of the vote.
	pub capture: Capture,
}

/// Shares of the stake below which no coalition reaches a part of the vote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
	feature = "scale",
	derive(
		codec::Encode,
		codec::Decode,
		codec::DecodeWithMemTracking,
		codec::MaxEncodedLen,
		scale_info::TypeInfo
	)
)]
pub struct Capture {
	/// For a third of the vote, which can stall finality.
	pub third: Share,
	/// For half of the vote.
	pub half: Share,
	/// For two thirds of the vote, which can finalise alone.
	pub two_thirds: Share,
}

/// The best deal that one seat, or one candidate, can be for an adversary.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Offer {
	/// No occupant pays less than `stake` for each `weight` that it gets.
	pub stake: u128,
	pub weight: u64,
	/// No occupant gets more than this.
	pub max_weight: u64,
}

impl Offer {
	/// A seat of one weight, whose cheapest occupant holds `stake`.
	pub fn fixed(stake: u128, weight: u64) -> Self {
		Self { stake, weight, max_weight: weight }
	}

	/// A seat whose vote rises with its occupant's stake, but no faster. The cheapest occupant holds
	/// `stake` and gets at most `weight`.
	pub fn rising(stake: u128, weight: u64, max_weight: u64) -> Result<Self, Error> {
		// Rounding up adds less than 1, which can make a slightly larger stake the better deal.
		Ok(Self { stake, weight: weight.plus(1)?, max_weight })
	}

	/// Orders offers by stake for each unit of weight.
	pub fn by_price(&self, other: &Self) -> Ordering {
		// 128 bits by 64 cannot wrap.
		let cross = |a: &Self, b: &Self| u256(a.stake).wrapping_mul(u256(b.weight));
		cross(self, other).cmp(&cross(other, self))
	}
}

impl Guarantee {
	/// The figures of one given committee, out of `total_stake`. They say nothing of other seeds.
	pub fn of_committee(seats: &[Seat], total_stake: u128) -> Result<Self, Error> {
		let offers = seats.iter().map(|seat| Offer::fixed(seat.stake, seat.weight));
		Self::from_offers(offers.collect(), total_stake)
	}

	/// What holds when either guarantee may be the one that applies.
	pub fn weaker(self, other: Self) -> Self {
		Self {
			lambda: self.lambda.min(other.lambda),
			top_seat: self.top_seat.max(other.top_seat),
			capture: Capture {
				third: self.capture.third.min(other.capture.third),
				half: self.capture.half.min(other.capture.half),
				two_thirds: self.capture.two_thirds.min(other.capture.two_thirds),
			},
		}
	}

	/// With equal votes, the worst committee is that of the smallest stakes.
	pub(crate) fn of_equal_seats(index: &impl StakeIndex, seats: u32) -> Result<Self, Error> {
		let weight = weight_ceiling(U512::ONE, u512(seats))?;
		let offers = (0..seats).map(|rank| Ok(Offer::fixed(index.at_rank(rank)?.stake, weight)));
		Self::from_offers(offers.collect::<Result<Vec<Offer>, Error>>()?, index.total())
	}

	pub(crate) fn from_offers(mut offers: Vec<Offer>, total_stake: u128) -> Result<Self, Error> {
		offers.sort_by(Offer::by_price);
		let cheapest = offers.first().ok_or(Error::NoCandidates)?;
		let top_weight = offers.iter().fold(0, |top, offer| offer.max_weight.max(top));

		let share_paid = u512(cheapest.stake).times(u512(TOTAL_WEIGHT))?;
		let vote_bought = u512(total_stake).times(u512(cheapest.weight))?;
		let capture = |numerator: u64, denominator: u64| {
			let weight = TOTAL_WEIGHT.times(numerator)?.over_ceil(denominator)?;
			cost_of(weight, &offers, total_stake)
		};
		Ok(Self {
			lambda: Share::rounded_down(share_paid, vote_bought)?,
			top_seat: Share::floor(top_weight.min(TOTAL_WEIGHT).into(), TOTAL_WEIGHT.into())?,
			capture: Capture {
				third: capture(1, 3)?,
				half: capture(1, 2)?,
				two_thirds: capture(2, 3)?,
			},
		})
	}
}

/// The least share of the stake that buys `weight` from `offers`, which are cheapest first.
fn cost_of(weight: u64, offers: &[Offer], total_stake: u128) -> Result<Share, Error> {
	// Costs are scaled up so that rounding each one down loses nothing that a `Share` can show.
	let scale = u512(Share::ONE.parts());
	let (mut missing, mut cost) = (weight, U512::ZERO);
	for offer in offers {
		let bought = offer.max_weight.min(missing);
		let price =
			u512(offer.stake).times(u512(bought))?.times(scale)?.over(u512(offer.weight))?;
		cost = cost.plus(price)?;
		missing = missing.minus(bought)?;
		if missing == 0 {
			break;
		}
	}
	Share::floor(narrow(cost.over(u512(total_stake))?)?, Share::ONE.parts())
}
