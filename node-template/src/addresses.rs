//! Addresses with the chain's own prefix.

use sc_service::Properties;
use sortition_runtime::AccountId;
use sp_core::crypto::{set_default_ss58_version, Ss58AddressFormat, Ss58Codec};

/// SS58 has fourteen bits for a prefix.
const LARGEST_PREFIX: u16 = (1 << 14) - 1;

/// From now on the node reads the prefix that the specification names, and writes it.
pub fn adopt_prefix(properties: &Properties) -> Result<(), String> {
	let Some(named) = properties.get("ss58Format").filter(|named| !named.is_null()) else {
		return Ok(());
	};
	let prefix = named.as_u64().or_else(|| named.as_str()?.parse().ok());
	let prefix = prefix.and_then(|prefix| u16::try_from(prefix).ok());
	let format = prefix.filter(|prefix| *prefix <= LARGEST_PREFIX).map(Ss58AddressFormat::custom);
	let format = format.filter(|format| !format.is_reserved()).ok_or_else(|| {
		format!(
			"the specification's ss58Format is {named}: give a number from 0 to {LARGEST_PREFIX}, \
			 other than the reserved 46 and 47"
		)
	})?;
	set_default_ss58_version(format);
	Ok(())
}

/// Takes hex or any prefix, since flags are read before the specification is.
pub fn parse(text: &str) -> Result<AccountId, &'static str> {
	let address = AccountId::from_ss58check_with_version(text).map(|(account, _)| account);
	address.or_else(|_| text.parse()).map_err(|_| "expected an SS58 address, or 32 bytes in hex")
}

#[cfg(test)]
mod tests {
	use super::*;
	use serde_json::json;

	#[test]
	fn an_account_is_read_in_any_form_that_has_a_true_checksum() {
		let account = AccountId::from([7; 32]);
		let custom = account.to_ss58check_with_version(Ss58AddressFormat::custom(7777));
		for text in [&custom, &account.to_string(), &format!("0x{}", "07".repeat(32))] {
			assert_eq!(parse(text).as_ref(), Ok(&account), "{text}");
		}
		assert!(parse(&custom.replacen(&custom[9..12], "abc", 1)).is_err());
	}

	#[test]
	fn a_prefix_that_no_address_can_have_is_refused() {
		for prefix in [json!(16_384), json!(65_578), json!(46), json!(-1), json!("x")] {
			let properties = Properties::from_iter([("ss58Format".into(), prefix)]);
			assert!(adopt_prefix(&properties).unwrap_err().contains("from 0 to 16383"));
		}
		assert_eq!(
			adopt_prefix(&Properties::from_iter([("ss58Format".into(), json!("42"))])),
			Ok(())
		);
	}
}
