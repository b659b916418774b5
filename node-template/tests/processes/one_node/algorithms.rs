//! Each algorithm seats a committee that consensus uses and that anybody can verify.

use crate::harness::{binary, json_lines, wait_for, Node, PlainNode, Process};
use jsonrpsee::{core::client::SubscriptionClientT, rpc_params};
use pallet_sortition::{Algorithm, TOTAL_WEIGHT};
use sortition_rpc_types::{
	error_code, Candidate, CandidatePage, Committee, ListedCandidate, WrsTable,
};
use sortition_runtime::{AccountId, Hash};
use sp_consensus_grandpa::AuthorityList;
use sp_core::{ed25519, sr25519, Bytes, Pair, H256};
use std::{collections::HashMap, process::Command};

const SEATS: usize = 8;

/// Skewed, but with no stake above one seat's share, and all past 2^64.
fn skewed_stakes(count: u128) -> Vec<u128> {
	(1..=count).map(|rank| 10_u128.pow(24) / (rank + 9)).collect()
}

async fn start(algorithm: Algorithm, stakes: &[u128]) -> Node {
	let flags = ["--algorithm", algorithm.name(), "--seats", &SEATS.to_string()];
	Node::with_stakes(stakes.iter().copied(), &flags).await
}

/// Waits for `algorithm` to seat a committee, and runs the checks that hold for every algorithm.
async fn seated_by(algorithm: Algorithm, node: &Node, stakes: &[u128]) -> (Hash, Committee) {
	let drawn = |found: &Committee| found.seed.is_some() && found.algorithm == algorithm;
	let (at, committee) = node.final_committee("a drawn committee", drawn).await;
	assert_eq!(committee.members.len(), SEATS);
	assert_eq!(committee.members.iter().map(|member| member.weight.0).sum::<u64>(), TOTAL_WEIGHT);
	assert_eq!(committee.draw.as_ref().unwrap().fallback, None);
	assert_consensus_uses(&committee, node, at, stakes).await;

	let verdict = async |url: &str| {
		let mut verify = Command::new(binary("sortition"));
		verify.args(["verify", "--json", "--url", url, "--epoch", &committee.epoch.to_string()]);
		json_lines(&Process::succeed(&mut verify).await).remove(0)
	};
	let plain = PlainNode::before(node).await;
	assert_eq!(verdict(&node.url).await, verdict(&plain.url).await);
	(at, committee)
}

/// Works out each member's keys from its place in the stake file, without asking the chain.
async fn assert_consensus_uses(committee: &Committee, node: &Node, at: Hash, stakes: &[u128]) {
	let positions: HashMap<u128, u64> = stakes.iter().copied().zip(1..).collect();
	let (mut babe, mut grandpa) = (Vec::new(), AuthorityList::new());
	for member in &committee.members {
		let seed = H256::from_low_u64_be(positions[&member.stake.0]).0;
		let key = sr25519::Pair::from_seed(&seed).public();
		assert_eq!(member.account, AccountId::from(key).to_string());
		babe.push((key.into(), member.weight.0));
		grandpa.push((ed25519::Pair::from_seed(&seed).public().into(), member.weight.0));
	}
	let epoch: sp_consensus_babe::Epoch = node.call("BabeApi_current_epoch", at).await;
	assert_eq!(epoch.authorities, babe);
	assert_eq!(node.call::<AuthorityList>("GrandpaApi_grandpa_authorities", at).await, grandpa);
}

#[tokio::test]
async fn stitch_seats_equal_votes() {
	let stakes = skewed_stakes(60);
	let node = start(Algorithm::Stitch, &stakes).await;
	let (_, committee) = seated_by(Algorithm::Stitch, &node, &stakes).await;
	assert!(committee.members.iter().all(|member| member.weight.0 == TOTAL_WEIGHT / SEATS as u64));
}

#[tokio::test]
async fn plateau_seats_no_dust() {
	let stakes = [skewed_stakes(30), (1..=60).collect()].concat();
	let node = start(Algorithm::Plateau, &stakes).await;
	let (_, committee) = seated_by(Algorithm::Plateau, &node, &stakes).await;
	assert!(committee.members.iter().all(|member| member.stake.0 > 60));
}

#[tokio::test]
async fn crs_committees_reach_a_subscriber_in_turn() {
	let stakes: Vec<u128> = (1_000..1_030).collect();
	let node = start(Algorithm::Crs, &stakes).await;
	let (subscribe, unsubscribe) =
		("sortition_subscribeCommittees", "sortition_unsubscribeCommittees");
	let mut notices = node.client.subscribe(subscribe, rpc_params![], unsubscribe).await.unwrap();
	let queued: Committee = wait_for("a queued committee", async || {
		node.ask::<Option<Committee>>("sortition_nextCommittee", rpc_params![]).await
	})
	.await;
	let (_, committee) = seated_by(Algorithm::Crs, &node, &stakes).await;
	assert_eq!((&queued.members, queued.epoch), (&committee.members, committee.first_epoch));

	let genesis: Committee = notices.next().await.unwrap().unwrap();
	assert_eq!((genesis.seed, genesis.first_epoch), (None, 0));
	assert_eq!(notices.next().await.unwrap().unwrap(), queued);
}

#[tokio::test]
async fn rec_committees_sign_real_justifications() {
	let stakes = skewed_stakes(60);
	let node = start(Algorithm::Rec, &stakes).await;
	seated_by(Algorithm::Rec, &node, &stakes).await;
	node.assert_runtime_knows_who_finalises().await;
}

#[tokio::test]
async fn wrs_draws_from_the_table_of_the_offchain_worker() {
	let stakes = skewed_stakes(60);
	let node = start(Algorithm::Wrs, &stakes).await;
	seated_by(Algorithm::Wrs, &node, &stakes).await;

	let table: WrsTable = node.ask("sortition_wrsTable", rpc_params![]).await;
	assert_eq!((table.status.as_str(), table.progress), ("ready", 1.0));
	let encoded: Bytes = table.table.unwrap().parse().unwrap();
	assert_eq!(table.hash.unwrap().0, sp_io::hashing::blake2_256(&encoded));
}

#[tokio::test]
async fn graded_draws_from_candidates_that_come_in_pages() {
	let mut stakes = skewed_stakes(1_100);
	let node = start(Algorithm::Graded, &stakes).await;
	let (at, committee) = seated_by(Algorithm::Graded, &node, &stakes).await;

	let page = async |start: u32, limit: u32| -> CandidatePage {
		node.ask("sortition_candidates", rpc_params![committee.epoch, start, limit, at]).await
	};
	let (first, second) = (page(0, u32::MAX).await, page(1_000, 500).await);
	assert_eq!((first.next, second.next), (Some(1_000), None));
	let listed: Vec<ListedCandidate> = [first.candidates, second.candidates].concat();
	stakes.sort();
	assert_eq!(listed.iter().map(|candidate| candidate.stake.0).collect::<Vec<u128>>(), stakes);
	assert_eq!(node.refusal("sortition_candidates", rpc_params![0]).await, error_code::NOT_DRAWN);

	let member = &committee.members[0];
	let params = rpc_params![&member.account, at];
	let view: Candidate = node.ask("sortition_candidate", params).await;
	assert_eq!((view.status.as_str(), view.stake), ("candidate", member.stake));
	assert_eq!(view.seat_now, Some(member.weight));
	assert!(view.chance.is_some_and(|chance| 0.0 < chance && chance < 1.0));
	assert_eq!(node.candidate(&[9; 32].into()).await, None);
}
