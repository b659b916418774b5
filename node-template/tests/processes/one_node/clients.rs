//! The TypeScript examples stake, read the committee and sign as a wallet does.

use crate::harness::{account, json_lines, project_file, Node, Process};
use serde_json::{json, Value};
use sp_keyring::Sr25519Keyring::{self, Bob, Charlie, Dave};
use std::process::Command;

/// Odd, so that a float would change it.
const PAST_A_FLOAT: u128 = (1 << 53) + 1;

/// Runs an example against the node at `url`, and returns the JSON that it prints.
pub async fn run(script: &str, url: &str, arguments: &[&str]) -> Value {
	let script = project_file("examples/clients/dist").join(script);
	assert!(script.exists(), "the examples are not compiled; run scripts/test network");
	let output = Process::succeed(Command::new("node").arg(script).arg(url).args(arguments)).await;
	json_lines(&output).remove(0)
}

async fn run_wallet(node: &Node) {
	let report = run("wallet.js", &node.url, &[&Dave.to_seed()]).await;
	assert_eq!(report["totalWeight"], 1_000_000_000);
	assert_eq!(report["thresholdWeight"], 666_666_666);
	assert_eq!(report["hasSyncState"], true);
	assert!(report["authors"].as_u64() > Some(0) && report["fee"] != "0", "{report}");
}

async fn run_example(script: &str, who: Sr25519Keyring, node: &Node) {
	let report = run(script, &node.url, &[&who.to_seed(), &PAST_A_FLOAT.to_string()]).await;
	assert_eq!(report["account"], account(who));
	assert_eq!(report["staked"], "9007199254740993");
	assert_eq!(node.candidate(&who.to_account_id()).await.unwrap().stake.0, PAST_A_FLOAT);
	assert_eq!(report["totalWeight"], "1000000000000000000");
	let epoch = serde_json::from_value(report["epoch"].clone()).unwrap();
	assert_eq!(report["members"], json!(node.committee(epoch, None).await.members));
}

#[tokio::test]
async fn both_npm_clients_keep_large_amounts_intact_and_a_wallet_is_served() {
	let node =
		Node::with_stakes((1..=5).map(|times| times * PAST_A_FLOAT), &["--seats", "3"]).await;
	node.wait_for_finality(1).await;
	tokio::join!(
		run_example("polkadot-js.js", Bob, &node),
		run_example("papi.js", Charlie, &node),
		run_wallet(&node)
	);
}
