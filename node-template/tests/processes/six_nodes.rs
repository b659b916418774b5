//! Six validators compete for four seats, and then fail in turn.
//!
//! Starting a network and waiting for its epochs takes minutes, so one network plays every scene.
//! The stakes make the scenes hold for every seed. Alice and, once he has joined, Bob always sit,
//! and Alice has over a third of the vote. Two of the four light validators sit beside them, with
//! under a third between them.

use crate::harness::{account, staker, wait_for, wait_until, write_raw_spec, Node};
use codec::{DecodeAll, Encode};
use futures::future::join_all;
use jsonrpsee::rpc_params;
use pallet_sortition::{Parameters, TOTAL_WEIGHT};
use serde_json::Value;
use sortition_rpc_types::{error_code, Committee};
use sortition_runtime::{Balance, Hash, Runtime, RuntimeEvent, UNIT, WASM_BINARY};
use sp_consensus_grandpa::{localized_payload, EquivocationProof, OpaqueKeyOwnershipProof};
use sp_core::{ed25519, Bytes, Pair};
use sp_keyring::Sr25519Keyring::{self, Alice, Bob, Charlie, Dave, Eve, Ferdie};
use std::{collections::BTreeSet, time::Instant};
use tempfile::TempDir;

const LIGHT: [Sr25519Keyring; 4] = [Charlie, Dave, Eve, Ferdie];
const GENESIS_STAKES: [(Sr25519Keyring, Balance); 5] =
	[(Alice, 40), (Charlie, 6), (Dave, 5), (Eve, 4), (Ferdie, 3)];
const BOBS_STAKE: Balance = 30 * UNIT;
/// Many more blocks than finality ever trails by.
const BLOCKS_TO_PROVE_A_POINT: u32 = 8;

struct Network {
	alice: Node,
	bob: Node,
	light: Vec<Node>,
	spec: String,
	_folder: TempDir,
}

#[tokio::test]
async fn a_network_follows_the_weights_through_faults() {
	let start = Instant::now();
	let done = |scene: &str| println!("{:>4} s: {scene}", start.elapsed().as_secs());

	let mut network = Network::start().await;
	done("six nodes run");
	network.bob_joins_and_gets_a_seat().await;
	done("an account joined and got a seat");
	network.finality_outlives_half_of_the_heads().await;
	done("finality went on without the light members, which then caught up");
	network.a_node_with_wrong_keys_warp_syncs().await;
	done("a new node warp synced and reported its missing keys");
	network.all_agree_on_five_changes().await;
	done("all nodes agree on five final changes of committee");
	network.finality_halts_without_the_heaviest().await;
	done("finality halted without the heaviest member");
	network.root_recovers_finality().await;
	done("the recovery restored finality");
	network.an_equivocation_is_punished().await;
	done("an equivocation was punished under the nodes' set id");
	network.the_first_epoch_has_left_the_history().await;
}

/// The seats that `accounts` hold, and their weight.
fn held_by(committee: &Committee, accounts: &[Sr25519Keyring]) -> (usize, u64) {
	let accounts: Vec<String> = accounts.iter().copied().map(account).collect();
	let seats = committee.members.iter().filter(|member| accounts.contains(&member.account));
	(seats.clone().count(), seats.map(|member| member.weight.0).sum())
}

impl Network {
	async fn start() -> Self {
		let folder = TempDir::new().unwrap();
		let stakers = GENESIS_STAKES.map(|(who, units)| staker(who, units * UNIT)).into();
		let (code, parameters) = (WASM_BINARY.unwrap(), Parameters::new(4, 3, UNIT));
		let spec = write_raw_spec(folder.path(), code, stakers, parameters).await;

		let start = async |who: Sr25519Keyring| {
			// Bob starts with an empty keystore.
			let keys =
				if who == Bob { "--validator".into() } else { format!("--{who}").to_lowercase() };
			let flags =
				["--chain", &spec, "--state-pruning", "archive", &keys, "--validator-account"];
			Node::start(&[&flags[..], &[&account(who)]].concat()).await
		};
		let (alice, bob, light) =
			tokio::join!(start(Alice), start(Bob), join_all(LIGHT.map(start)));
		let network = Self { alice, bob, light, spec, _folder: folder };
		network.connect_all().await;
		network
	}

	fn nodes(&self) -> Vec<&Node> {
		[&self.alice, &self.bob].into_iter().chain(&self.light).collect()
	}

	async fn connect_all(&self) {
		let nodes = self.nodes();
		for (position, node) in nodes.iter().enumerate() {
			join_all(nodes[..position].iter().map(|other| node.connect(other))).await;
		}
	}

	async fn bob_joins_and_gets_a_seat(&mut self) {
		let bob = &mut self.bob;
		wait_until("Bob's first report", async || !bob.status_reports().is_empty()).await;
		assert_eq!(bob.metric("sortition_validator_status{status=\"not_drawn\"").await, 1.0);

		bob.submit(Bob, bob.rotate_keys(Bob).await).await;
		bob.submit(Bob, pallet_sortition::Call::<Runtime>::join { stake: BOBS_STAKE }).await;
		bob.final_committee("Bob's seat", |committee| held_by(committee, &[Bob]).0 == 1).await;

		let (epochs, mut statuses): (Vec<u32>, Vec<String>) =
			bob.status_reports().into_iter().unzip();
		assert_eq!(epochs, (0..).take(epochs.len()).collect::<Vec<u32>>(), "one report per epoch");
		statuses.dedup();
		assert_eq!(statuses, ["not_drawn", "seated_next", "seated"]);
		assert_eq!(bob.metric("sortition_validator_status{status=\"seated\"").await, 1.0);
		assert_eq!(bob.metric("sortition_validator_status{status=\"not_drawn\"").await, 0.0);
	}

	async fn finality_outlives_half_of_the_heads(&mut self) {
		join_all(self.light.iter_mut().map(Node::kill)).await;
		let target = self.alice.best().await.number + BLOCKS_TO_PROVE_A_POINT;
		self.alice.wait_for_finality(target).await;
		let hash = self.alice.hash(target).await;
		let committee = self.alice.committee(None, Some(hash)).await;
		let (heads, weight) = held_by(&committee, &LIGHT);
		assert!(3 * heads >= committee.members.len() && 3 * weight < TOTAL_WEIGHT, "{committee:?}");

		join_all(self.light.iter_mut().map(Node::restart)).await;
		for node in &self.light {
			assert!(
				(1..target).contains(&node.best().await.number),
				"it resumes from its own data"
			);
		}
		self.connect_all().await;
		for node in &self.light {
			node.wait_for_finality(target).await;
			assert_eq!(node.hash(target).await, hash);
		}
	}

	async fn a_node_with_wrong_keys_warp_syncs(&self) {
		let (_, earlier) = self.alice.final_committee("any committee", |_| true).await;
		let flags = ["--chain", &self.spec, "--sync", "warp", "--one", "--validator-account"];
		let mut newcomer = Node::start(&[&flags[..], &[&account(Alice)]].concat()).await;
		self.finality_is_past_the_second_block_of_the_epoch().await;
		join_all(self.nodes().into_iter().map(|node| newcomer.connect(node))).await;
		newcomer.process.line_after("Warp sync is complete").await;
		let target = self.alice.best().await.number + 1;
		newcomer.wait_for_finality(target).await;
		let at = Some(self.alice.hash(target).await);
		assert_eq!(newcomer.committee(None, at).await, self.alice.committee(None, at).await);

		// It never had the state of a draw from before it came.
		let refusal = newcomer.refusal("sortition_candidates", rpc_params![earlier.epoch]).await;
		assert_eq!(refusal, error_code::STATE_PRUNED);

		newcomer.process.line_after("lacks its BABE and GRANDPA keys").await;
		assert_eq!(newcomer.status_reports()[0].1, "seated_missing_key");
		let gauge = "sortition_validator_status{status=\"seated_missing_key\"";
		assert_eq!(newcomer.metric(gauge).await, 1.0);
	}

	/// The SDK cannot warp to an epoch's second block. It has that block's parent from the proof, and
	/// then looks for the parent's ancestors.
	async fn finality_is_past_the_second_block_of_the_epoch(&self) {
		wait_until("a block that a node can warp to", async || {
			let number = self.alice.finalised().await.number;
			join_all(self.nodes().into_iter().map(|node| node.wait_for_finality(number))).await;
			let earlier = self.alice.committee(None, Some(self.alice.hash(number - 2).await)).await;
			earlier.epoch == self.alice.committee(None, None).await.epoch
		})
		.await;
	}

	async fn all_agree_on_five_changes(&self) {
		// Each drawn committee, by a final block at which it sat.
		let (mut seeds, mut blocks, mut number) = (BTreeSet::new(), Vec::new(), 0);
		while seeds.len() < 5 {
			number += 1;
			self.alice.wait_for_finality(number).await;
			let at = Some(self.alice.hash(number).await);
			let committee = self.alice.committee(None, at).await;
			if committee.seed.is_some_and(|seed| seeds.insert(seed.0)) {
				blocks.push((number, committee));
			}
		}
		for node in self.nodes() {
			node.wait_for_finality(number + 1).await;
			for (number, committee) in &blocks {
				assert_eq!(&node.committee(None, Some(node.hash(*number).await)).await, committee);
			}
		}
	}

	async fn finality_halts_without_the_heaviest(&mut self) {
		self.alice.kill().await;
		let last_vote = self.bob.best().await.number + 1;
		let committee = self.bob.committee(None, None).await;
		let (heads, weight) = held_by(&committee, &[Alice]);
		assert!(3 * heads < committee.members.len() && 3 * weight > TOTAL_WEIGHT, "{committee:?}");

		let blocks_go_on =
			async || self.bob.best().await.number > last_vote + BLOCKS_TO_PROVE_A_POINT;
		wait_until("blocks without finality", blocks_go_on).await;
		for node in self.light.iter().chain([&self.bob]) {
			assert!(node.finalised().await.number <= last_vote);
		}
	}

	/// The steps of "Recovering stalled finality" in docs/validator.md.
	async fn root_recovers_finality(&mut self) {
		wait_for("a next committee without Alice", async || {
			let next: Option<Committee> =
				self.bob.ask("sortition_nextCommittee", rpc_params![]).await;
			next.filter(|committee| held_by(committee, &[Alice]).0 == 0)
		})
		.await;
		let alice = self.bob.candidate(&Alice.to_account_id()).await.unwrap();
		assert_eq!(alice.pause_reason.as_deref(), Some("silent"));

		let advice = self.bob.process.line_after("submit as root: seats.restart_finality(").await;
		let best_finalized = advice.trim_end_matches(')').parse().unwrap();
		let restart = sortition_consensus::Call::<Runtime>::restart_finality { best_finalized };
		assert_eq!(self.bob.sudo(restart).await, Ok(()));
		let survivors: Vec<&Node> = self.light.iter().chain([&self.bob]).collect();

		// Finality must also cross the next ordinary change of committee.
		let (_, forced) = self
			.bob
			.final_committee("the forced change", |found| held_by(found, &[Alice]).0 == 0)
			.await;
		self.bob.final_committee("a later change", |found| found.first_epoch > forced.epoch).await;
		let target = self.bob.finalised().await.number + 1;
		join_all(survivors.iter().map(|node| node.wait_for_finality(target))).await;

		self.bob.assert_runtime_knows_who_finalises().await;
	}

	/// The report is made as a node makes it: with its own set id, and the runtime's proof.
	async fn an_equivocation_is_punished(&self) {
		let (offender, set_id, at) = wait_for("the nodes to reach the newest set", async || {
			let rounds: Value = self.bob.ask("grandpa_roundState", rpc_params![]).await;
			assert_eq!(rounds["best"]["totalWeight"], 1_000_000_000);
			let at = self.bob.best().await.hash();
			let set_id: u64 = self.bob.call("GrandpaApi_current_set_id", at).await;
			let committee = self.bob.committee(None, Some(at)).await;
			let offender = LIGHT.into_iter().find(|who| held_by(&committee, &[*who]).0 == 1)?;
			(rounds["setId"] == set_id).then_some((offender, set_id, at))
		})
		.await;
		let pair = ed25519::Pair::from_string(&offender.to_seed(), None).unwrap();
		let asked = Bytes((set_id, pair.public()).encode());
		let method = "GrandpaApi_generate_key_ownership_proof";
		let answer: Bytes = self.bob.ask("state_call", rpc_params![method, asked, at]).await;
		let opaque = Option::<OpaqueKeyOwnershipProof>::decode_all(&mut &answer[..]).unwrap();

		let vote = |byte| {
			let prevote = finality_grandpa::Prevote::new(Hash::repeat_byte(byte), 1);
			let message = finality_grandpa::Message::Prevote(prevote.clone());
			(prevote, pair.sign(&localized_payload(1, set_id, &message)).into())
		};
		let (identity, first, second) = (pair.public().into(), vote(1), vote(2));
		let votes = finality_grandpa::Equivocation { round_number: 1, identity, first, second };
		let report = pallet_grandpa::Call::<Runtime>::report_equivocation {
			equivocation_proof: Box::new(EquivocationProof::new(set_id, votes.into())),
			key_owner_proof: opaque.unwrap().decode().unwrap(),
		};
		let events = self.bob.events(self.bob.submit(Bob, report).await).await;
		let is_slash = |event: &RuntimeEvent| {
			matches!(event, RuntimeEvent::Sortition(pallet_sortition::Event::Slashed { who, .. })
				if *who == offender.to_account_id())
		};
		assert!(events.iter().any(is_slash), "{events:?}");
	}

	async fn the_first_epoch_has_left_the_history(&self) {
		let refusal = self.bob.refusal("sortition_committee", rpc_params![0]).await;
		assert_eq!(refusal, error_code::EPOCH_PRUNED);
	}
}
