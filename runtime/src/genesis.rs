//! Genesis states: the two presets, and a patch for any list of stakers.

use crate::{AccountId, Balance, SessionKeys, BABE_GENESIS_EPOCH_CONFIG, UNIT};
use alloc::{collections::BTreeMap, string::ToString, vec, vec::Vec};
use pallet_sortition::Parameters;
use serde_json::{json, Value};
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_keyring::{Ed25519Keyring, Sr25519Keyring};

/// What a staker has beside its stake, for fees.
const SPENDING_MONEY: Balance = 10 * UNIT;
/// What each well-known development account has beside any stake.
const KEYRING_ENDOWMENT: Balance = 1 << 70;

/// A candidate at genesis.
#[derive(Clone, Debug)]
pub struct Staker {
	/// Who stakes.
	pub account: AccountId,
	/// Its session keys.
	pub keys: SessionKeys,
	/// Its stake. It is endowed with this, and a little more.
	pub stake: Balance,
}

/// Six well-known accounts, with unequal stakes.
pub fn development_stakers() -> Vec<Staker> {
	let stakers = [
		(Sr25519Keyring::Alice, Ed25519Keyring::Alice, 3_000),
		(Sr25519Keyring::Bob, Ed25519Keyring::Bob, 2_200),
		(Sr25519Keyring::Charlie, Ed25519Keyring::Charlie, 1_800),
		(Sr25519Keyring::Dave, Ed25519Keyring::Dave, 1_400),
		(Sr25519Keyring::Eve, Ed25519Keyring::Eve, 1_000),
		(Sr25519Keyring::Ferdie, Ed25519Keyring::Ferdie, 600),
	];
	let staker = |(sr, ed, tokens): (Sr25519Keyring, Ed25519Keyring, Balance)| Staker {
		account: sr.to_account_id(),
		keys: SessionKeys { babe: sr.public().into(), grandpa: ed.public().into() },
		stake: tokens * UNIT,
	};
	stakers.map(staker).into()
}

/// Four seats, of which one is enough, drawn by Graded.
pub fn development_parameters() -> Parameters {
	Parameters::new(4, 1, UNIT)
}

/// What differs from the default genesis on a chain with these stakers. It also endows the
/// well-known development accounts, so it is not for a public chain.
pub fn patch(stakers: Vec<Staker>, parameters: Parameters, sudo: AccountId) -> Value {
	let mut balances: BTreeMap<AccountId, Balance> =
		Sr25519Keyring::well_known().map(|key| (key.to_account_id(), KEYRING_ENDOWMENT)).collect();
	balances.entry(sudo.clone()).or_insert(SPENDING_MONEY);
	for Staker { account, stake, .. } in &stakers {
		let balance = balances.entry(account.clone()).or_insert(SPENDING_MONEY);
		// If this saturates, the genesis build refuses the total.
		*balance = balance.saturating_add(*stake);
	}
	let stakes: Vec<(&AccountId, Balance)> =
		stakers.iter().map(|staker| (&staker.account, staker.stake)).collect();
	let keys: Vec<(&AccountId, &AccountId, &SessionKeys)> =
		stakers.iter().map(|staker| (&staker.account, &staker.account, &staker.keys)).collect();
	json!({
		"balances": { "balances": Vec::from_iter(balances) },
		"babe": { "epochConfig": BABE_GENESIS_EPOCH_CONFIG },
		"sudo": { "key": sudo },
		"sortition": { "parameters": parameters, "stakers": stakes },
		"session": { "keys": keys },
	})
}

pub(crate) fn preset_names() -> Vec<PresetId> {
	vec![DEV_RUNTIME_PRESET.into(), LOCAL_TESTNET_RUNTIME_PRESET.into()]
}

pub(crate) fn preset(name: &PresetId) -> Option<Vec<u8>> {
	let parameters = match name.as_ref() {
		DEV_RUNTIME_PRESET => development_parameters(),
		LOCAL_TESTNET_RUNTIME_PRESET => Parameters { floor: 3, ..development_parameters() },
		_ => return None,
	};
	let sudo = Sr25519Keyring::Alice.to_account_id();
	Some(patch(development_stakers(), parameters, sudo).to_string().into_bytes())
}

/// Builds the state, unless the chain could not start from it or its funds could not be counted.
pub(crate) fn build_state(json: Vec<u8>) -> sp_genesis_builder::Result {
	let config: crate::RuntimeGenesisConfig = serde_json::from_slice(&json)
		.map_err(|error| alloc::format!("invalid genesis: {error}"))?;
	if config.sortition.stakers.is_empty() {
		return Err(
			"invalid genesis: there are no stakers: list some in `sortition.stakers`".into()
		);
	}
	let mut balances = config.balances.balances.iter();
	if balances.try_fold(0, |sum: Balance, (_, balance)| sum.checked_add(*balance)).is_none() {
		return Err("invalid genesis: the balances sum past 2^128 - 1: use a larger unit".into());
	}
	frame_support::traits::BuildGenesisConfig::build(&config);
	Ok(())
}
