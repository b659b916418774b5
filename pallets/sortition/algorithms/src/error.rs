//! Why a committee could not be drawn.

use crate::{Share, MAX_SEATS};

/// Why an input cannot be served, and what would work instead.
///
/// Chains store these values, so a new variant goes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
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
#[non_exhaustive]
pub enum Error {
	/// The list is empty.
	#[error("there are no candidates: list at least one stake")]
	NoCandidates,
	/// A stake is zero.
	#[error("a stake is zero: leave that candidate out")]
	ZeroStake,
	/// The stakes sum to more than `u128::MAX`.
	#[error("the stakes sum to more than 2^128 - 1: express them in a larger unit")]
	TotalStakeOverflow,
	/// The list is longer than a rank can count.
	#[error("there are more than 2^32 - 1 candidates: shorten the list")]
	TooManyCandidates,
	/// The number of seats is zero or above [`MAX_SEATS`].
	#[error("a committee has between 1 and {MAX_SEATS} seats")]
	SeatsOutOfRange,
	/// Members are distinct, so each seat needs a candidate of its own.
	#[error("each seat needs a candidate of its own: ask for at most {}", SeatCount(*.candidates))]
	MoreSeatsThanCandidates {
		/// How many candidates there are.
		candidates: u32,
	},
	/// Stitch cannot seat a candidate that holds more than one seat's share.
	#[error("Stitch allows at most {}: one candidate holds {largest}", SeatCount(*.max_seats))]
	StakeTooLargeForStitch {
		/// The most seats that Stitch can fill from these stakes.
		max_seats: u32,
		/// The largest candidate's share.
		largest: Share,
	},
	/// CRS seats everyone often, which is more than the smallest candidate is owed.
	#[error("CRS allows at most {}: one candidate holds only {smallest}", SeatCount(*.max_seats))]
	StakeTooSmallForCrs {
		/// The most seats that CRS can fill from these stakes.
		max_seats: u32,
		/// The smallest candidate's share.
		smallest: Share,
	},
	/// The spread is not a number in its range.
	#[error("the spread is a number from 1 to 100 with at most two decimals, such as 2 or 1.5")]
	InvalidSpread,
	/// No algorithm has this name.
	#[error("unknown algorithm: choose stitch, crs, wrs, rec, graded or plateau")]
	UnknownAlgorithm,
	/// The stream gave 128 unusable values in a row, which ChaCha20 does with a chance of 2^-128.
	#[error("the random stream gave no usable value in 128 tries: it is not random")]
	StreamExhausted,
	/// The index lacks a rank or ticket that its length and total promise.
	#[error("the stake index has no such rank or ticket")]
	NotInIndex,
	/// A value left its range. A draw from a sound index cannot cause this.
	#[error("a value left its range: an argument or the stake index is inconsistent")]
	Arithmetic,
	/// The text or fraction is not a share.
	#[error("a share is a number from 0 to 1 or a percentage, such as 0.05 or 5%")]
	InvalidShare,
	/// Counting would take too long.
	#[error("WRS allows at most {} seats: ask for fewer, or use Graded", crate::wrs::MAX_SEATS)]
	TooManySeatsForWrs,
	/// Some candidate could never sit, or a draw would need too many tries.
	#[error("WRS allows an α of at most {max_alpha}: too few committees hold more of the stake")]
	AlphaTooHigh {
		/// The highest α that WRS can serve for these stakes, rounded down.
		max_alpha: Share,
	},
	/// The table cannot be a true one for these stakes and rules.
	#[error("the WRS table does not fit these stakes, seats and α: build it again")]
	TableMismatch,
	/// A stored index lacks a page, or holds one that it cannot.
	#[error("the stake index contradicts itself: only a migration can repair it")]
	CorruptIndex,
}

struct SeatCount(u32);

impl core::fmt::Display for SeatCount {
	fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
		write!(f, "{} seat{}", self.0, if self.0 == 1 { "" } else { "s" })
	}
}
