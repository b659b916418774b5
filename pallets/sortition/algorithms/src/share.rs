//! A fraction between 0 and 1, fine enough for the share of one unit in a `u128` total.

use crate::{
	arithmetic::{narrow, u512, Checked, U512},
	Error,
};
use core::fmt;

/// A fraction between 0 and 1, in parts per 10^38. It displays as a percentage.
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
pub struct Share(u128);

impl Share {
	/// The number of decimal places kept.
	pub const DECIMALS: u32 = 38;
	/// Nothing.
	pub const ZERO: Self = Self(0);
	/// The whole.
	pub const ONE: Self = Self(10_u128.pow(Self::DECIMALS));

	/// The numerator over 10^38.
	pub const fn parts(self) -> u128 {
		self.0
	}

	/// `part / whole`, rounded down. Fails unless `part <= whole` and `whole > 0`.
	pub fn floor(part: u128, whole: u128) -> Result<Self, Error> {
		Self::floor_wide(u512(part), u512(whole))
	}

	pub(crate) fn floor_wide(part: U512, whole: U512) -> Result<Self, Error> {
		if part > whole {
			return Err(Error::Arithmetic);
		}
		narrow(part.times(u512(Self::ONE.0))?.over(whole)?).map(Self)
	}
}

impl fmt::Display for Share {
	/// Three significant digits, rounded to the nearest.
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		const PERCENT_DECIMALS: u32 = Share::DECIMALS - 2;
		let Some(magnitude) = self.0.checked_ilog10() else { return f.write_str("0%") };
		let percent = || -> Result<(u128, u128, u32), Error> {
			let dropped = magnitude.clamp(2, Share::DECIMALS).minus(2)?;
			let step = 10_u128.pow(dropped);
			let digits = self.0.plus(step.over(2)?)?.over(step)?;
			let decimals = PERCENT_DECIMALS.minus(dropped)?;
			let unit = 10_u128.pow(decimals);
			let whole = digits.over(unit)?;
			Ok((whole, digits.minus(whole.times(unit)?)?, decimals))
		};
		match percent().map_err(|_| fmt::Error)? {
			(whole, _, 0) => write!(f, "{whole}%"),
			(whole, rest, decimals) =>
				write!(f, "{whole}.{rest:0width$}%", width = decimals as usize),
		}
	}
}
