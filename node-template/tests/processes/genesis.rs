//! A genesis that cannot be built is refused with its cause.

use crate::harness::{
	account, binary, export_raw, genesis_patch, node_command, staker, write_plain_spec, Process,
};
use pallet_sortition::Parameters;
use serde_json::{json, Value};
use sortition_runtime::{UNIT, WASM_BINARY};
use sp_keyring::Sr25519Keyring::{Alice, Bob, Charlie};
use std::{path::Path, process::Command};
use tempfile::TempDir;

async fn assert_names(
	cause: &str,
	mistake: impl FnOnce(&mut Value),
	command: impl FnOnce(&str, &Path) -> Command,
) {
	let folder = TempDir::new().unwrap();
	let mut patch = genesis_patch(vec![staker(Alice, UNIT)], Parameters::new(1, 1, 1));
	mistake(&mut patch);
	let spec = write_plain_spec(folder.path(), WASM_BINARY.unwrap(), patch, json!({}));
	let output = Process::refuse(&mut command(&spec, &folder.path().join("data")), cause).await;
	assert!(output.contains("genesis cannot be built"), "{output}");
	assert!(!output.contains("backtrace") && !output.contains("\"balances\""), "{output}");
}

#[tokio::test]
async fn an_export_names_a_stake_that_is_over_the_balance() {
	let stake_too_much =
		|patch: &mut Value| patch["sortition"]["stakers"][0][1] = json!(1_u128 << 100);
	assert_names("stakes more than its balance", stake_too_much, |spec, _| export_raw(spec)).await;
}

#[tokio::test]
async fn a_subcommand_with_a_database_names_a_delegation_to_a_stranger() {
	let back_a_stranger = |patch: &mut Value| {
		patch["delegation"] = json!({ "delegations": [[account(Bob), account(Charlie), UNIT]] });
	};
	let export_blocks = |spec: &str, data: &Path| {
		let mut export = Command::new(binary("sortition-node"));
		export.args(["export-blocks", "--chain", spec, "--base-path"]).arg(data);
		export
	};
	assert_names("has delegations but no stake", back_a_stranger, export_blocks).await;
}

#[tokio::test]
async fn a_node_names_a_misspelt_field() {
	let misspell = |patch: &mut Value| patch["sortition"]["stakres"] = json!([]);
	let run = |spec: &str, data: &Path| {
		let mut node = node_command(data);
		node.args(["--chain", spec]);
		node
	};
	assert_names("unknown field `stakres`", misspell, run).await;
}
