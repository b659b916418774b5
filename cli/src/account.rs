//! The bytes of an account, from the text that a node gives for it.

const ACCOUNT_BYTES: usize = 32;
const CHECKSUM_BYTES: usize = 2;

/// The account in an SS58 address or in hex. An address's checksum is not checked.
pub fn bytes(text: &str) -> Option<Vec<u8>> {
	if let Some(digits) = text.strip_prefix("0x") {
		return hex::decode(digits).ok();
	}
	let mut address = [0; 2 + ACCOUNT_BYTES + CHECKSUM_BYTES];
	let length = bs58::decode(text).onto(&mut address).ok()?;
	// Networks from 64 on take two bytes.
	let prefix = if address[0] < 64 { 1 } else { 2 };
	let end = prefix + ACCOUNT_BYTES;
	(length == end + CHECKSUM_BYTES).then(|| address[prefix..end].to_vec())
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn every_form_of_an_account_gives_its_bytes() {
		let alice =
			bytes("0xd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d").unwrap();
		assert_eq!((alice.len(), alice[0], alice[31]), (32, 0xd4, 0x7d));
		let long_prefix = bs58::encode([&[0x50, 0x01], &alice[..], &[0, 0]].concat()).into_string();
		for address in [
			"5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY",
			"15oF4uVJwmo4TdGW7VfQxNLavjCXviqxT9S1MgbjMNHr6Sp5",
			&long_prefix,
		] {
			assert_eq!(bytes(address).as_ref(), Some(&alice), "{address}");
		}
		for text in ["", "7", "account-1", "0xabc", "0x+1", "0xéé", &"z".repeat(99)] {
			assert_eq!(bytes(text), None, "{text}");
		}
	}
}
