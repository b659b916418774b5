//! Chain specifications for tests that need a genesis of their own.

use super::{binary, Process};
use pallet_sortition::Parameters;
use serde_json::{json, Value};
use sortition_runtime::{
	genesis::{self, Staker},
	Balance, SessionKeys,
};
use sp_core::{ed25519, Bytes, Pair};
use sp_keyring::Sr25519Keyring;
use std::{fs, path::Path, process::Command};

/// The address of a test account, as the RPC writes it.
pub fn account(who: Sr25519Keyring) -> String {
	who.to_account_id().to_string()
}

/// A candidate with the keys that a node gets from the flag of its name.
pub fn staker(who: Sr25519Keyring, stake: Balance) -> Staker {
	let grandpa = ed25519::Pair::from_string(&who.to_seed(), None).unwrap().public();
	let keys = SessionKeys { babe: who.public().into(), grandpa: grandpa.into() };
	Staker { account: who.to_account_id(), keys, stake }
}

/// Alice holds the sudo key.
pub fn genesis_patch(stakers: Vec<Staker>, parameters: Parameters) -> Value {
	genesis::patch(stakers, parameters, Sr25519Keyring::Alice.to_account_id())
}

/// Writes a specification into `folder` and returns its path.
pub async fn write_raw_spec(
	folder: &Path,
	code: &[u8],
	stakers: Vec<Staker>,
	parameters: Parameters,
) -> String {
	write_raw_spec_of(folder, code, genesis_patch(stakers, parameters)).await
}

pub async fn write_raw_spec_of(folder: &Path, code: &[u8], patch: Value) -> String {
	make_raw(&write_plain_spec(folder, code, patch, json!({}))).await
}

/// Writes the raw form of a specification beside it, and returns its path.
pub async fn make_raw(plain: &str) -> String {
	let raw = format!("{plain}.raw");
	Process::succeed(export_raw(plain).args(["--output", &raw])).await;
	raw
}

pub fn write_plain_spec(folder: &Path, code: &[u8], patch: Value, properties: Value) -> String {
	let spec = json!({
		"name": "Test",
		"id": "test",
		"chainType": "Local",
		"bootNodes": [],
		"properties": properties,
		"genesis": { "runtimeGenesis": { "code": Bytes(code.to_vec()), "patch": patch } },
	});
	let plain = folder.join("plain.json");
	fs::write(&plain, spec.to_string()).unwrap();
	plain.to_str().unwrap().to_owned()
}

pub fn export_raw(spec: &str) -> Command {
	let mut export = Command::new(binary("sortition-node"));
	export.args(["export-chain-spec", "--raw", "--chain", spec]);
	export
}
