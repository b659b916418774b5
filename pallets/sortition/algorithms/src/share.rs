//! Shares of the stake and of the vote.

use crate::{
	arithmetic::{narrow, u512, Checked, U512},
	Error,
};
use alloc::{format, string::String};
use core::{fmt, str::FromStr};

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
		Self::rounded_down(u512(part), u512(whole)).map_err(|_| Error::InvalidShare)
	}

	/// Whether the share is at most 1, which a decoded value may not be.
	pub fn is_valid(self) -> bool {
		self <= Self::ONE
	}

	pub(crate) fn rounded_down(part: U512, whole: U512) -> Result<Self, Error> {
		if part > whole {
			return Err(Error::Arithmetic);
		}
		narrow(part.times(u512(Self::ONE.0))?.over(whole)?).map(Self)
	}

	pub(crate) fn rounded_up(part: U512, whole: U512) -> Result<Self, Error> {
		if part > whole {
			return Err(Error::Arithmetic);
		}
		narrow(part.times(u512(Self::ONE.0))?.over_ceil(whole)?).map(Self)
	}

	/// Rounded down to the digits that are displayed, so that a limit can be typed back in.
	pub(crate) fn rounded_down_to_display(self) -> Result<Self, Error> {
		let step = 10_u128.pow(self.hidden_digits()?);
		self.0.over(step)?.times(step).map(Self)
	}

	fn hidden_digits(self) -> Result<u32, Error> {
		self.0.checked_ilog10().unwrap_or(0).max(2).minus(2)
	}
}

const PERCENT_DECIMALS: u32 = Share::DECIMALS - 2;

impl fmt::Display for Share {
	/// Three significant digits, rounded to the nearest.
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		if *self == Self::ZERO {
			return f.write_str("0%");
		}
		let percent = || -> Result<String, Error> {
			let hidden = self.hidden_digits()?;
			let step = u512(10_u128.pow(hidden));
			let rounded = u512(self.0).plus(step.over(u512(2_u8))?)?.over(step)?;
			let (digits, hidden): (u128, u32) = match narrow(rounded)? {
				1_000 => (100, hidden.plus(1)?),
				digits => (digits, hidden),
			};
			let decimals = PERCENT_DECIMALS.minus(hidden)?;
			let unit = 10_u128.pow(decimals);
			let whole = digits.over(unit)?;
			Ok(match (digits.minus(whole.times(unit)?)?, decimals as usize) {
				(_, 0) => format!("{whole}%"),
				(rest, width) => format!("{whole}.{rest:0width$}%"),
			})
		};
		f.write_str(&percent().map_err(|_| fmt::Error)?)
	}
}

impl FromStr for Share {
	type Err = Error;

	/// Reads a decimal such as `0.05` or a percentage such as `5%`, exactly.
	fn from_str(text: &str) -> Result<Self, Error> {
		let (number, places) = match text.trim().strip_suffix('%') {
			Some(percent) => (percent.trim_end(), PERCENT_DECIMALS),
			None => (text.trim(), Self::DECIMALS),
		};
		let share = parse_decimal(number, places).map(Self);
		share.filter(|share| share.is_valid()).ok_or(Error::InvalidShare)
	}
}

/// `text` times 10^`places`, if it is a plain decimal for which that is whole.
pub(crate) fn parse_decimal<Integer: FromStr>(text: &str, places: u32) -> Option<Integer> {
	let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
	let mut digits = whole.bytes().chain(decimals.bytes()).peekable();
	let is_plain = digits.peek().is_some() && digits.all(|digit| digit.is_ascii_digit());
	let (decimals, places) = (decimals.trim_end_matches('0'), places as usize);
	if !is_plain || decimals.len() > places {
		return None;
	}
	format!("{whole}{decimals:0<places$}").parse().ok()
}
