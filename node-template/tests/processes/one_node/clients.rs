//! The TypeScript examples stake and read the committee.

use crate::harness::{account, project_file, Node, Process};
use serde_json::{json, Value};
use sp_keyring::Sr25519Keyring::{self, Bob, Charlie};
use std::process::Command;

/// Odd, so that a float would change it.
const PAST_A_FLOAT: u128 = (1 << 53) + 1;

async fn run_example(script: &str, who: Sr25519Keyring, node: &Node) {
	let script = project_file("examples/clients/dist").join(script);
	assert!(script.exists(), "the examples are not compiled; run scripts/test network");
	let arguments = [&node.url, &who.to_seed(), &PAST_A_FLOAT.to_string()];
	let output = Process::succeed(Command::new("node").arg(script).args(arguments)).await;
	let report = output.lines().find(|line| line.starts_with('{')).unwrap();
	let report: Value = serde_json::from_str(report).unwrap();

	assert_eq!(report["account"], account(who));
	assert_eq!(report["staked"], "9007199254740993");
	assert_eq!(node.candidate(&who.to_account_id()).await.unwrap().stake.0, PAST_A_FLOAT);
	assert_eq!(report["totalWeight"], "1000000000000000000");
	let epoch = serde_json::from_value(report["epoch"].clone()).unwrap();
	assert_eq!(report["members"], json!(node.committee(epoch, None).await.members));
}

#[tokio::test]
async fn both_npm_clients_keep_large_amounts_intact() {
	let node =
		Node::with_stakes((1..=5).map(|times| times * PAST_A_FLOAT), &["--seats", "3"]).await;
	node.wait_for_finality(1).await;
	tokio::join!(run_example("polkadot-js.js", Bob, &node), run_example("papi.js", Charlie, &node));
}
