//! The values of flags.

use crate::output;
use sortition_algorithms::{seed_from_text, Seed};
use sortition_rpc_types::Hex32;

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
	fn a_fraction_has_several_spellings() {
		for text in ["15%", "0.15", "15e-2", "3/20"] {
			assert_eq!(parse_fraction(text), Ok(0.15));
		}
		for text in ["15", "0", "100%", "-1%", "NaN", "1/0", ""] {
			assert!(parse_fraction(text).is_err(), "{text}");
		}
	}
}
