//! A database belongs to the chain that it began with.

use crate::harness::{binary, node_command, Node, Process};
use std::process::Command;

#[tokio::test]
async fn a_chain_goes_on_only_with_its_own_stakes_and_rules() {
	let mut node = Node::start(&["--dev", "--seats", "3"]).await;
	node.wait_for_finality(1).await;
	let genesis = node.hash(0).await;
	node.kill().await;

	let other_seats = ["--dev", "--seats", "5"];
	let refusal = "began with other stakes or rules. Use another --base-path";
	Process::refuse(node_command(node.data()).args(other_seats), refusal).await;

	// The same name, and so the same folder, but four seats.
	let spec = node.data().join("spec.json");
	let mut export = Command::new(binary("sortition-node"));
	Process::succeed(export.args(["export-chain-spec", "--chain", "dev", "--output"]).arg(&spec))
		.await;
	let refusal = "began with another genesis";
	Process::refuse(node_command(node.data()).arg("--chain").arg(spec), refusal).await;

	node.restart().await;
	assert_eq!(node.hash(0).await, genesis);
}
