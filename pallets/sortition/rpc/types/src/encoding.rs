//! Values that JSON carries as strings.

use serde::{de::Error, Deserialize, Deserializer, Serialize, Serializer};
use std::{fmt, str::FromStr};

/// An integer written as a decimal string.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Decimal<Integer>(pub Integer);

impl<Integer: fmt::Display> Serialize for Decimal<Integer> {
	fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
		serializer.collect_str(&self.0)
	}
}

impl<'de, Integer: FromStr<Err: fmt::Display>> Deserialize<'de> for Decimal<Integer> {
	fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
		String::deserialize(deserializer)?.parse().map(Self).map_err(D::Error::custom)
	}
}

/// 32 bytes written as `0x` and 64 hex digits. The prefix is optional on input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hex32(pub [u8; 32]);

impl fmt::Display for Hex32 {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		write!(f, "0x{}", hex::encode(self.0))
	}
}

impl FromStr for Hex32 {
	type Err = hex::FromHexError;

	fn from_str(text: &str) -> Result<Self, Self::Err> {
		hex::FromHex::from_hex(text.strip_prefix("0x").unwrap_or(text)).map(Self)
	}
}

impl Serialize for Hex32 {
	fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
		serializer.collect_str(self)
	}
}

impl<'de> Deserialize<'de> for Hex32 {
	fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
		String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn the_largest_amount_survives_json() {
		let json = serde_json::to_string(&Decimal(u128::MAX)).unwrap();
		assert_eq!(json, "\"340282366920938463463374607431768211455\"");
		assert_eq!(serde_json::from_str::<Decimal<u128>>(&json).unwrap().0, u128::MAX);
	}

	#[test]
	fn hex_needs_exactly_32_bytes() {
		assert_eq!("ab".repeat(32).parse(), Ok(Hex32([0xab; 32])));
		assert_eq!(Hex32([1; 32]).to_string().parse(), Ok(Hex32([1; 32])));
		assert!("ab".repeat(31).parse::<Hex32>().is_err());
	}
}
