//! What takes a whole unbonding to see. That is eight epochs, so one chain plays every scene.
//!
//! The chain has an address prefix of its own, and a seat for every candidate.

use super::clients;
use crate::harness::{
	binary, genesis_patch, json_lines, make_raw, staker, wait_for, wait_until, write_plain_spec,
	Chain, Node, PlainNode, Process,
};
use jsonrpsee::rpc_params;
use pallet_sortition::{Call, Parameters};
use serde_json::{json, Value};
use sortition_rpc_types::{CandidateDetails, Committee, Gap, Notice, Release};
use sortition_runtime::{Balance, Runtime, UNIT, WASM_BINARY};
use sp_core::crypto::{Ss58AddressFormat, Ss58Codec};
use sp_keyring::Sr25519Keyring::{self, Alice, Bob, Charlie};
use std::process::Command;
use tempfile::TempDir;

const PREFIX: u16 = 7777;
const STAKES: [(Sr25519Keyring, Balance); 3] =
	[(Alice, 70 * UNIT), (Bob, 20 * UNIT), (Charlie, 10 * UNIT)];
/// It shares no factor with the pay, so the rewards must be rounded.
const DELEGATED: Balance = 7 * UNIT + 1;

fn address(who: Sr25519Keyring) -> String {
	who.to_account_id().to_ss58check_with_version(Ss58AddressFormat::custom(PREFIX))
}

#[tokio::test]
async fn funds_come_back_keys_move_and_a_late_node_tells_of_each_term() {
	let folder = TempDir::new().unwrap();
	let stakers = STAKES.map(|(who, stake)| staker(who, stake)).into();
	let patch = genesis_patch(stakers, Parameters::new(3, 1, UNIT));
	let properties = json!({ "ss58Format": PREFIX });
	let spec =
		make_raw(&write_plain_spec(folder.path(), WASM_BINARY.unwrap(), patch, properties)).await;
	let follower = ["--chain", &spec, "--no-grandpa", "--validator-account", &address(Charlie)];
	let author = ["--dev", "--chain", &spec, "--validator-account", &address(Charlie)];
	let (mut old, mut new, late) =
		tokio::join!(Node::start(&author), Node::start(&follower), Node::start(&follower));
	new.connect(&old).await;

	let plain = PlainNode::before(&late).await;
	let (live, late_watchers) = (watch(&old.url), [watch(&late.url), watch(&plain.url)]);
	let url = old.url.clone();
	tokio::join!(two_accounts_delegate_and_leave(&url), async {
		charlie_moves_to_a_new_machine_and_leaves(&mut old, &mut new).await;
		charlie_is_free_when_he_was_told(&mut new).await;
	});

	for watcher in &late_watchers {
		wait_until("the genesis committee", async || notices(watcher).len() == 1).await;
	}
	wait_until("epoch 8", async || old.committee(None, None).await.epoch >= 8).await;
	late.connect(&old).await;
	for watcher in &late_watchers {
		assert_catches_up(watcher, &live).await;
	}
}

async fn two_accounts_delegate_and_leave(url: &str) {
	let report =
		clients::run("delegate.js", url, &["//Dave", "//Eve", &DELEGATED.to_string()]).await;
	let amount = |field: &Value| field.as_str().unwrap().parse::<Balance>().unwrap();
	assert_eq!(report["candidate"], address(Alice));
	assert_eq!(amount(&report["seatStake"]), STAKES[0].1 + 4 * DELEGATED);

	let [one, three] = [0, 1].map(|place| &report["delegators"][place]);
	for (delegator, stake) in [(one, DELEGATED), (three, 3 * DELEGATED)] {
		let figure = |name: &str| amount(&delegator[name]);
		assert_eq!(delegator["earlyWithdrawal"], "NothingUnlocked");
		assert_eq!((figure("heldAfterThat"), figure("heldAtEnd")), (stake, 0));
		assert!(figure("fees") > 0 && figure("rewards") >= figure("earnedInTerm"), "{report}");
		assert_eq!(figure("freeAtEnd"), figure("freeAtStart") + figure("rewards") - figure("fees"));
	}
	// Each figure is the difference of two that are rounded down.
	let [one, three] = [one, three].map(|delegator| amount(&delegator["earnedInTerm"]));
	assert!(one > UNIT / 10 && three.abs_diff(3 * one) < 4, "{report}");
}

async fn charlie_moves_to_a_new_machine_and_leaves(old: &mut Node, new: &mut Node) {
	let status = |name: &str| format!("sortition_validator_status{{status=\"{name}\"");
	let moving =
		|direction: &str| format!("sortition_validator_keys_moving{{direction=\"{direction}\"");
	let stands = format!("sortition_validator_stands{{account=\"{}\"", address(Charlie));
	new.wait_for_metric(&status("seated_missing_key"), 1.0).await;
	old.wait_for_metric(&stands, 1.0).await;

	let registered_at = old.submit(Charlie, new.rotate_keys(Charlie).await).await;
	old.wait_for_metric(&moving("out"), 1.0).await;
	new.wait_for_metric(&moving("in"), 1.0).await;
	new.wait_for_metric(&status("seated_elsewhere"), 1.0).await;
	let said_before = new.process.output().len();

	// From the next epoch on, the draw for the first term with the new keys is behind him.
	let epoch = old.committee(None, Some(registered_at)).await.epoch;
	wait_until("the next epoch", async || old.committee(None, None).await.epoch > epoch).await;
	old.submit(Charlie, Call::<Runtime>::pause {}).await;
	old.wait_for_metric(&stands, 0.0).await;
	old.process.line_after("stands in no draw: paused as requested").await;
	old.submit(Charlie, Call::<Runtime>::leave {}).await;

	new.wait_for_metric(&status("seated"), 1.0).await;
	old.wait_for_metric(&status("seated_elsewhere"), 1.0).await;
	assert_eq!(new.metric(&moving("in")).await, 0.0);
	assert!(!old.process.output().contains("lacks its"));
	assert!(!new.process.output()[said_before..].contains("lacks its"));
}

/// What the RPC says of Charlie at the best block, and that block's epoch.
async fn charlie(chain: &Chain) -> (CandidateDetails, u32) {
	let at = chain.best().await.hash();
	let details = chain.ask("sortition_candidate", rpc_params![address(Charlie), at]).await;
	(details, chain.committee(None, Some(at)).await.epoch)
}

async fn charlie_is_free_when_he_was_told(node: &mut Node) {
	let (details, _) = wait_for("Charlie's last seat to be known", async || {
		Some(charlie(node).await).filter(|(now, _)| now.status == "left" && now.seat_next.is_none())
	})
	.await;
	assert_eq!(details.account, address(Charlie));
	let [Release { amount, unlock_epoch, free_epoch: Some(free_epoch) }] = details.unbonding[..]
	else {
		panic!("{details:?}");
	};
	assert!(free_epoch > unlock_epoch, "{details:?}");
	node.process.line_after(&format!("has funds unbonding until epoch {free_epoch} ")).await;
	wait_until("his funds", async || {
		let (details, epoch) = charlie(node).await;
		assert_eq!(details.withdrawable.0, if epoch < free_epoch { 0 } else { amount.0 });
		epoch >= free_epoch
	})
	.await;
}

fn watch(url: &str) -> Process {
	Process::spawn(Command::new(binary("sortition")).args(["watch", "--json", "--url", url]))
}

fn notices(watcher: &Process) -> Vec<Notice> {
	json_lines(&watcher.output()).into_iter().map(|line| line.try_into().unwrap()).collect()
}

/// The history no longer has the genesis term, which the late watcher saw only in epoch 0.
async fn assert_catches_up(late: &Process, live: &Process) {
	let latest = notices(live).pop().unwrap().committee.first_epoch;
	let told = wait_for("the late watcher", async || {
		Some(notices(late))
			.filter(|told| told.iter().any(|one| one.committee.first_epoch == latest))
	})
	.await;
	let resumed = told[1].committee.first_epoch;
	assert_eq!(told[1].missed, Some(Gap { first_epoch: 1, last_epoch: resumed - 1 }));
	assert!(latest - resumed >= 4 && late.output().contains("warning: missed epoch"));

	let terms = |notices: Vec<Notice>| -> Vec<Committee> {
		let terms = notices.into_iter().map(|notice| Committee { epoch: 0, ..notice.committee });
		terms.filter(|term| (resumed..=latest).contains(&term.first_epoch)).collect()
	};
	assert_eq!(terms(told), terms(notices(live)));
}
