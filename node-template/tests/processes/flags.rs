//! Bad flags and stake files are refused before anything starts.

use crate::harness::{binary, node_command, project_file, Process};
use nix::sys::signal::Signal;
use std::{fs, process::Command};
use tempfile::TempDir;

#[tokio::test]
async fn the_node_names_what_is_wrong_and_writes_nothing() {
	let folder = TempDir::new().unwrap();
	fs::write(folder.path().join("negative.txt"), "5\n-3\n").unwrap();
	fs::write(folder.path().join("huge.txt"), format!("{}\n1\n", u128::MAX / 2)).unwrap();
	let cases: [(&[&str], &str); 11] = [
		(&["--dev", "--seats", "0"], "1..=100"),
		(&["--dev", "--seats", "1001"], "1..=1000"),
		(&["--dev", "--algorithm", "dice"], "graded"),
		(&["--dev", "--alpha", "2"], "from 0 to 1"),
		(&["--dev", "--stakes", "missing.txt"], "missing.txt"),
		(&["--dev", "--stakes", "negative.txt"], "line 2"),
		(&["--dev", "--stakes", "huge.txt"], "larger unit"),
		(&["--dev", "--stakes", "huge.txt", "--where", "status"], "FIELD=VALUE"),
		(&["--dev", "--validator-account", "5Grwva"], "SS58"),
		(&["--seats", "5"], "--dev"),
		(&["--dev", "--chain", "local", "--seats", "5"], "cannot be used with"),
	];
	for (flags, expected) in cases {
		let mut node = Command::new(binary("sortition-node"));
		node.current_dir(folder.path()).args(["--base-path", "data"]).args(flags);
		node.args(["--listen-addr", "/ip4/127.0.0.1/tcp/0", "--rpc-port", "0", "--no-prometheus"]);
		Process::refuse(&mut node, expected).await;
	}
	assert!(!folder.path().join("data").exists());
}

#[tokio::test]
async fn where_keeps_the_matching_rows_of_a_stake_file() {
	let folder = TempDir::new().unwrap();
	let file = folder.path().join("stakes.csv");
	fs::write(&file, "name,status,stake\na,active,5\nb,jailed,6\nc,active,7\n").unwrap();
	let mut node = node_command(&folder.path().join("data"));
	node.args(["--dev", "--where", "status=active", "--stakes"]).arg(file);
	let mut node = Process::spawn(&mut node);
	assert_eq!(node.line_after("Stake file: ").await, "2 candidates");
	node.signal(Signal::SIGKILL);
}

#[tokio::test]
async fn the_run_script_checks_its_flags_before_it_builds() {
	let cases: [(&[&str], &str); 5] = [
		(&["--epochs", "0"], "--epochs takes a whole number"),
		(&["--rpc-port=70000"], "--rpc-port takes a whole number"),
		(&["--stakes", "missing.txt"], "missing.txt"),
		(&["--seats"], "--seats needs a value"),
		(&["--sets", "3"], "unknown argument '--sets'"),
	];
	for (flags, expected) in cases {
		Process::refuse(Command::new(project_file("scripts/run")).args(flags), expected).await;
	}
}
