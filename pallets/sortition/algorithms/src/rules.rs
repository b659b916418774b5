//! What a chain or a user chooses about a draw.

use crate::{arithmetic::Checked, share::parse_decimal, Error, StakeIndex};
use core::{fmt, ops::RangeInclusive, str::FromStr};

/// The most seats in a committee. It keeps the rounding of weights far below any real vote.
pub const MAX_SEATS: u32 = 1_000_000;

/// What every algorithm asks of its input.
pub(crate) fn check_seats(index: &impl StakeIndex, seats: u32) -> Result<(), Error> {
	if index.is_empty() {
		Err(Error::NoCandidates)
	} else if !(1..=MAX_SEATS).contains(&seats) {
		Err(Error::SeatsOutOfRange)
	} else if seats > index.len() {
		Err(Error::MoreSeatsThanCandidates { candidates: index.len() })
	} else {
		Ok(())
	}
}

/// A way to draw a committee. All are fair; they differ in what they guarantee.
///
/// Chains store these values, so a new variant goes last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
#[cfg_attr(
	feature = "serde",
	derive(serde::Serialize, serde::Deserialize),
	serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum Algorithm {
	/// Equal votes, from evenly spaced tickets. No candidate may exceed one seat's share.
	Stitch,
	/// Cumulative rejection sampling: equal votes, for nearly equal stakes.
	Crs,
	/// Weighted rejection sampling: only committees that hold enough stake can sit.
	Wrs,
	/// Representative electoral college: one member from each group of neighbours in stake.
	Rec,
	/// Chances clamped between a base and a cap, with votes to match. It takes any stakes.
	#[default]
	Graded,
	/// Graded with no base under the smallest stakes: costlier to capture, with a low λ. It takes
	/// any stakes.
	Plateau,
}

impl Algorithm {
	/// Every algorithm.
	pub const ALL: &'static [Self] =
		&[Self::Stitch, Self::Crs, Self::Wrs, Self::Rec, Self::Graded, Self::Plateau];

	/// The name used in flags and JSON.
	pub const fn name(self) -> &'static str {
		match self {
			Self::Stitch => "stitch",
			Self::Crs => "crs",
			Self::Wrs => "wrs",
			Self::Rec => "rec",
			Self::Graded => "graded",
			Self::Plateau => "plateau",
		}
	}
}

impl fmt::Display for Algorithm {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.pad(self.name())
	}
}

impl FromStr for Algorithm {
	type Err = Error;

	fn from_str(name: &str) -> Result<Self, Error> {
		let named = |algorithm: &Self| algorithm.name().eq_ignore_ascii_case(name);
		Self::ALL.iter().copied().find(named).ok_or(Error::UnknownAlgorithm)
	}
}

/// The trade between a small top seat (1) and a high base (more), in hundredths. The base sets
/// Graded's λ and Plateau's capture stake.
///
/// A decoded value may be out of range: [`Spread::is_valid`] tells, and a lottery refuses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Spread(u16);

impl Spread {
	const HUNDREDTHS: RangeInclusive<u16> = 100..=10_000;

	/// Every valid spread, in ascending order.
	pub fn all() -> impl Iterator<Item = Self> {
		Self::HUNDREDTHS.map(Self)
	}

	/// A spread of `hundredths / 100`, from 1 to 100.
	pub fn from_hundredths(hundredths: u16) -> Result<Self, Error> {
		Some(Self(hundredths)).filter(|spread| spread.is_valid()).ok_or(Error::InvalidSpread)
	}

	/// The spread times 100.
	pub const fn hundredths(self) -> u16 {
		self.0
	}

	/// Whether the spread lies between 1 and 100.
	pub fn is_valid(self) -> bool {
		Self::HUNDREDTHS.contains(&self.0)
	}

	/// Numerator and denominator in lowest terms.
	pub(crate) fn fraction(self) -> Result<(u32, u32), Error> {
		let hundredths = u32::from(Self::from_hundredths(self.0)?.0);
		let divisors_of_100 = [100, 50, 25, 20, 10, 5, 4, 2];
		let common = divisors_of_100.into_iter().find(|d| hundredths.is_multiple_of(*d));
		Ok((hundredths.over(common.unwrap_or(1))?, 100_u32.over(common.unwrap_or(1))?))
	}
}

impl Default for Spread {
	fn default() -> Self {
		Self(200)
	}
}

impl fmt::Display for Spread {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		match (self.0 / 100, self.0 % 100) {
			(whole, 0) => write!(f, "{whole}"),
			(whole, rest) if rest % 10 == 0 => write!(f, "{whole}.{}", rest / 10),
			(whole, rest) => write!(f, "{whole}.{rest:02}"),
		}
	}
}

impl FromStr for Spread {
	type Err = Error;

	fn from_str(text: &str) -> Result<Self, Error> {
		Self::from_hundredths(parse_decimal(text.trim(), 2).ok_or(Error::InvalidSpread)?)
	}
}

/// The algorithm, the committee's size and the algorithm's parameters.
///
/// Start from [`Rules::new`] and set the fields that differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rules {
	/// How members are picked.
	pub algorithm: Algorithm,
	/// How many members are picked.
	pub seats: u32,
	/// The spread of Graded and Plateau. WRS also uses it, in the rare case that it falls back.
	pub spread: Spread,
	/// Whether Stitch shuffles the candidates. Without it, some always sit together.
	pub shuffle: bool,
	/// WRS's α: the share of the stake that a committee must hold. `None` searches for the best.
	pub alpha: Option<crate::Share>,
}

impl Rules {
	/// Rules with the default parameters.
	pub fn new(algorithm: Algorithm, seats: u32) -> Self {
		Self { algorithm, seats, spread: Spread::default(), shuffle: true, alpha: None }
	}
}
