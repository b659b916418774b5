//! Genesis states: the two presets, and one for any list of stakers.

use crate::{AccountId, Balance, RuntimeGenesisConfig, SessionKeys, UNIT};
use alloc::{string::ToString, vec::Vec};
use pallet_sortition::Parameters;
use serde_json::{json, Value};
use sp_core::sr25519::Public;
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_keyring::Sr25519Keyring::{self, Alice, Bob, Charlie, Dave, Eve, Ferdie};
use sp_runtime::Perbill;

/// The chain's id on its relay chain.
pub const PARA_ID: u32 = 2_000;
/// What each account has at genesis beside its stake.
pub const ALLOWANCE: Balance = 10_000 * UNIT;

/// Six well-known keys with unequal stakes, each of which is both an account and its session key.
pub fn development_stakers() -> Vec<(Public, Balance)> {
	let keys = [Alice, Bob, Charlie, Dave, Eve, Ferdie].map(Sr25519Keyring::public);
	keys.into_iter().zip([3_000, 2_200, 1_800, 1_400, 1_000, 600].map(|n| n * UNIT)).collect()
}

/// Four seats, of which one is enough, drawn by Graded.
pub fn development_parameters() -> Parameters {
	Parameters::new(4, 1, UNIT)
}

/// A chain with these stakers, on which Alice has the sudo key. The stakes must sum to under 2^127.
pub fn with_stakers(stakers: &[(Public, Balance)], parameters: Parameters) -> RuntimeGenesisConfig {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.parachain_info.parachain_id = PARA_ID.into();
	genesis.sudo.key = Some(Alice.to_account_id());
	genesis.sortition.parameters = Some(parameters);
	for &(key, stake) in stakers {
		let who = AccountId::from(key);
		genesis.balances.balances.push((who.clone(), stake.saturating_add(ALLOWANCE)));
		genesis.sortition.stakers.push((who.clone(), stake));
		genesis.session.keys.push((who.clone(), who, SessionKeys { aura: key.into() }));
	}
	if stakers.iter().all(|(key, _)| *key != Alice.public()) {
		genesis.balances.balances.push((Alice.to_account_id(), ALLOWANCE));
	}
	genesis
}

pub(crate) fn preset_names() -> Vec<PresetId> {
	[DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET].map(PresetId::from).into()
}

/// On the local testnet, a fifth of the slots is reserved for each of Alice and Bob.
pub(crate) fn preset(name: &PresetId) -> Option<Vec<u8>> {
	let reserved: &[Sr25519Keyring] = match name.as_ref() {
		DEV_RUNTIME_PRESET => &[],
		LOCAL_TESTNET_RUNTIME_PRESET => &[Alice, Bob],
		_ => return None,
	};
	let mut genesis = with_stakers(&development_stakers(), development_parameters());
	let fifth = Perbill::from_percent(20);
	genesis.collators.reserved = reserved.iter().map(|key| (key.to_account_id(), fifth)).collect();
	let whole: Value = json!(genesis);
	Some(whole.to_string().into_bytes())
}
