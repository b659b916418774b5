//! Accounts as the chain's own node would write them.

use blake2::{Blake2b512, Digest};
use serde_json::Value;

/// The SDK's prefix for a chain that names none.
const GENERIC_PREFIX: u16 = 42;
/// SS58 has fourteen bits for a prefix.
const PREFIXES: u64 = 1 << 14;

#[derive(Clone, Copy)]
pub struct AddressFormat {
	prefix: u16,
}

impl AddressFormat {
	/// Takes the reply of `system_properties`.
	pub fn from_properties(properties: &Value) -> Self {
		let prefix = properties["ss58Format"].as_u64().filter(|prefix| *prefix < PREFIXES);
		Self { prefix: prefix.map_or(GENERIC_PREFIX, |prefix| prefix as u16) }
	}

	/// SS58 for 32 bytes, and hex for an account in Ethereum's style.
	pub fn write(self, account: &[u8]) -> String {
		if account.len() != 32 {
			return format!("0x{}", hex::encode(account));
		}
		let mut address = match self.prefix.to_le_bytes() {
			[low @ ..64, 0] => vec![low],
			[low, high] => vec![0x40 | (low >> 2), (low << 6) | high],
		};
		address.extend(account);
		let checksum = Blake2b512::new_with_prefix("SS58PRE").chain_update(&address).finalize();
		address.extend(&checksum[..2]);
		bs58::encode(address).into_string()
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use serde_json::json;

	#[test]
	fn addresses_are_those_that_wallets_show() {
		let alice = "d43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d";
		let written = |prefix: Value, account: &str| {
			let format = AddressFormat::from_properties(&json!({ "ss58Format": prefix }));
			format.write(&hex::decode(account).unwrap())
		};
		assert_eq!(written(json!(null), alice), "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY");
		assert_eq!(written(json!(0), alice), "15oF4uVJwmo4TdGW7VfQxNLavjCXviqxT9S1MgbjMNHr6Sp5");
		assert_eq!(
			written(json!(7777), alice),
			"fvJdNW3p1BT1RfWzfZegj9tbVTUAXWf6Zf5kD9sJukyeafVR8"
		);
		assert_eq!(written(json!(1284), &"ab".repeat(20)), format!("0x{}", "ab".repeat(20)));
	}
}
