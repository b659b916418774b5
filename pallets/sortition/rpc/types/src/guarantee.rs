//! A guarantee as JSON numbers, still on the safe side of the exact figures.

use serde::{Deserialize, Serialize};
use sortition_algorithms::{self as exact, Share};

/// Decimals of this length survive a trip through `f64` unchanged.
const SIGNIFICANT_DIGITS: u32 = 15;

/// Bounds that hold for every seed, as shares between 0 and 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guarantee {
	/// No member's vote exceeds its share of the stake divided by this.
	pub lambda: f64,
	/// No member's vote exceeds this.
	pub top_seat: f64,
	/// What a coalition must hold to have any chance of a large part of the vote.
	pub capture: Capture,
}

/// Shares of the stake below which no coalition reaches a part of the vote.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Capture {
	/// For a third of the vote.
	pub third: f64,
	/// For half of the vote.
	pub half: f64,
	/// For two thirds of the vote.
	pub two_thirds: f64,
}

impl From<exact::Guarantee> for Guarantee {
	fn from(exact::Guarantee { lambda, top_seat, capture }: exact::Guarantee) -> Self {
		Self {
			lambda: share_rounded_down(lambda),
			top_seat: share_rounded_up(top_seat),
			capture: Capture {
				third: share_rounded_down(capture.third),
				half: share_rounded_down(capture.half),
				two_thirds: share_rounded_down(capture.two_thirds),
			},
		}
	}
}

/// `share`, rounded down to 15 significant digits.
pub fn share_rounded_down(share: Share) -> f64 {
	rounded(share, |parts, step| parts / step)
}

/// `share`, rounded up to 15 significant digits.
pub fn share_rounded_up(share: Share) -> f64 {
	rounded(share, u128::div_ceil)
}

fn rounded(share: Share, divide: fn(u128, u128) -> u128) -> f64 {
	let length = share.parts().checked_ilog10().map_or(0, |magnitude| magnitude + 1);
	let dropped = length.saturating_sub(SIGNIFICANT_DIGITS);
	let digits = divide(share.parts(), 10_u128.pow(dropped));
	// The parser rounds correctly, which a division by a large power of ten does not.
	format!("{digits}e-{}", Share::DECIMALS - dropped)
		.parse()
		.expect("digits with an exponent are a valid float; qed")
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn shares_round_in_the_direction_asked() {
		let two_thirds = Share::floor(2, 3).unwrap();
		assert_eq!(share_rounded_down(two_thirds), 0.666666666666666);
		assert_eq!(share_rounded_up(two_thirds), 0.666666666666667);
		assert_eq!(share_rounded_up(Share::ONE), 1.0);
		assert_eq!(share_rounded_down(Share::ZERO), 0.0);
		assert_eq!(share_rounded_down(Share::floor(1, 10_u128.pow(38)).unwrap()), 1e-38);
	}
}
