//! `scripts/parachain`: the example parachain's Wasm in Chopsticks, which has no RPC of ours.

use crate::harness::{binary, json_lines, project_file, Process};
use std::{collections::BTreeSet, fs, process::Command};
use tempfile::TempDir;

fn script(scratch: &TempDir) -> Command {
	let mut command = Command::new(project_file("scripts/parachain"));
	command.env("SORTITION_BIN_DIR", binary("sortition").parent().unwrap());
	command.env("TMPDIR", scratch.path());
	command
}

#[tokio::test]
async fn three_committees_have_different_seeds_and_can_be_verified() {
	let scratch = TempDir::new().unwrap();
	let stakes = scratch.path().join("stakes.txt");
	fs::write(&stakes, (1..=30).map(|rank| format!("{}\n", 9_000 / rank)).collect::<String>())
		.unwrap();
	let mut chain = Process::spawn(
		script(&scratch).args(["--epochs", "3", "--seats", "12", "--stakes"]).arg(&stakes),
	);
	let url = chain.line_after("RPC at ").await.split(',').next().unwrap().to_owned();

	chain.line_after("Epoch 2: drawn by graded").await;
	let verify = ["verify", "--json", "--epoch", "2", "--url", &url];
	let verdict = Process::succeed(Command::new(binary("sortition")).args(verify)).await;
	assert_eq!(json_lines(&verdict)[0]["verified"], true);

	assert!(chain.exit().await.success());
	let output = chain.output();
	let seeds: BTreeSet<&str> =
		output.lines().filter_map(|line| Some(line.split_once(" with seed ")?.1)).collect();
	assert_eq!(seeds.len(), 3);
	assert!(output.contains("Seats: 12, candidates: 30"));
}

#[tokio::test]
async fn what_the_parachain_cannot_draw_is_refused_before_it_starts() {
	let scratch = TempDir::new().unwrap();
	Process::refuse(script(&scratch).args(["--seats", "101"]), "from 1 to 100").await;
	Process::refuse(script(&scratch).args(["--algorithm", "wrs"]), "has no WRS").await;
}
