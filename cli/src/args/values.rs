//! The values of flags.

use crate::output::{self, format};
use anyhow::{ensure, Context, Result};
use sortition_algorithms::{seed_from_text, Seed};
use sortition_rpc_types::Hex32;
use sortition_stake_file::{DecimalMark, Options};
use std::str::FromStr;

/// A positive stake, read as exactly as one in a file: `digits` over ten to the power `decimals`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount {
	digits: u128,
	decimals: u32,
}

impl Amount {
	/// The amount in the whole units of a list that has `decimals`.
	pub fn scaled_to(self, decimals: u32) -> Result<u128> {
		let shown = format::amount(self.digits, self.decimals);
		let unit = format::amount(1, decimals);
		ensure!(
			self.decimals <= decimals,
			"{shown} is finer than the stakes: give a multiple of {unit}"
		);
		let scale = 10_u128.checked_pow(decimals - self.decimals);
		let scaled = scale.and_then(|scale| scale.checked_mul(self.digits));
		scaled.with_context(|| format!("{shown} is more than any stake can be: give less"))
	}
}

impl FromStr for Amount {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Self, Self::Err> {
		let mut options = Options::default();
		options.decimal_mark = Some(DecimalMark::Point);
		// A file's reader would take separators and units as cells, titles or guesses.
		let is_plain = text.chars().all(|c| c.is_ascii_digit() || ".eE+-".contains(c));
		let list = sortition_stake_file::parse(text.as_bytes(), &options).ok().filter(|_| is_plain);
		let amount = list.and_then(|list| {
			Some(Self { digits: list.candidates.first()?.stake, decimals: list.decimals })
		});
		amount.ok_or("give an amount above 0 with no separators or unit, such as 250, 0.5 or 1e12")
	}
}

/// A number strictly between 0 and 1, written as `0.15`, `15%`, `1e-6` or `1/1000`.
pub fn parse_fraction(text: &str) -> Result<f64, String> {
	let (part, whole) = match text.strip_suffix('%') {
		Some(percent) => (percent, "100"),
		None => text.split_once('/').unwrap_or((text, "1")),
	};
	match (part.trim().parse::<f64>(), whole.trim().parse::<f64>()) {
		(Ok(part), Ok(whole)) if part / whole > 0.0 && part / whole < 1.0 => Ok(part / whole),
		_ => Err("give a number above 0 and below 1, such as 15%, 0.15, 1e-6 or 1/1000".into()),
	}
}

/// 32 bytes of hex are the seed, and other text is hashed.
pub fn parse_seed(text: &str) -> Seed {
	if let Ok(Hex32(seed)) = text.parse() {
		return seed;
	}
	if text.starts_with("0x") {
		output::warn("the seed is not 64 hex digits, so it was hashed as text");
	}
	seed_from_text(text)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn an_amount_is_scaled_exactly() {
		let scaled =
			|text: &str, decimals| text.parse::<Amount>().unwrap().scaled_to(decimals).ok();
		assert_eq!(scaled("250", 2), Some(25_000));
		assert_eq!(scaled("1.250", 2), Some(125));
		assert_eq!(scaled("1e30", 0), Some(10_u128.pow(30)));
		assert_eq!([scaled("0.5", 0), scaled("1e30", 9)], [None, None]);
		for text in ["", "0", "-1", "1,000", "5 DOT", "5%", "1.2.3", "e", "1e99"] {
			assert!(text.parse::<Amount>().is_err(), "{text}");
		}
	}

	#[test]
	fn a_fraction_has_several_spellings() {
		for text in ["15%", "0.15", "15e-2", "3/20"] {
			assert_eq!(parse_fraction(text), Ok(0.15));
		}
		for text in ["15", "0", "100%", "-1%", "NaN", "1/0", ""] {
			assert!(parse_fraction(text).is_err(), "{text}");
		}
	}
}
