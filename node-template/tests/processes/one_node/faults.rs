//! A careless Root and an absent member, on chains that go wrong in every way that a node warns of.

use crate::harness::{genesis_patch, staker, wait_until, write_raw_spec_of, Node};
use jsonrpsee::rpc_params;
use pallet_sortition::Parameters;
use sortition_consensus::{Call, Error};
use sortition_runtime::{Runtime, RuntimeEvent, UNIT, WASM_BINARY};
use sp_keyring::Sr25519Keyring::{Alice, Bob, One};
use tempfile::TempDir;

async fn fault(node: &mut Node, name: &str) -> f64 {
	node.metric(&format!("sortition_chain_fault{{fault=\"{name}\"")).await
}

#[tokio::test]
async fn no_recovery_halts_a_chain_that_finalises_nothing() {
	let mut node = Node::start(&["--dev", "--no-grandpa"]).await;
	let recover = |delay, best_finalized, set_id| Call::<Runtime>::recover_finality {
		delay,
		best_finalized,
		set_id,
	};
	wait_until("epoch 1", async || node.committee(None, None).await.epoch >= 1).await;
	let best = node.best().await;
	let chains_set = node.call("GrandpaApi_current_set_id", best.hash()).await;
	for (call, error) in [
		(recover(0, best.number, 0), Error::<Runtime>::BlockNotInSet),
		(recover(0, 0, 99), Error::UnknownSet),
		(recover(u32::MAX, 0, 0), Error::DelayTooLong),
	] {
		assert_eq!(node.sudo(call).await, Err(error.into()));
	}
	let advice = node.process.line_after("Finality has stalled at block 0.").await;
	assert!(advice.ends_with("seats.restart_finality(0)"), "{advice}");
	assert_eq!(fault(&mut node, "finality_stalled").await, 1.0);

	// These two numbers agree with each other, so the chain cannot tell that they are wrong.
	assert_eq!(node.sudo(recover(30, best.number, chains_set)).await, Ok(()));
	let advice = node.process.line_after("set id is not this node's").await;
	assert!(advice.ends_with("seats.realign_set_id(0, 2)"), "{advice}");
	assert_eq!(
		node.sudo(Call::<Runtime>::realign_set_id { finalized: 0, set_id: 2 }).await,
		Ok(())
	);
	let target = node.best().await.number + 2;
	wait_until("more blocks", async || node.best().await.number > target).await;
	assert_eq!(fault(&mut node, "set_id_misaligned").await, 0.0);
}

#[tokio::test]
async fn a_member_whose_keys_nobody_holds_earns_nothing_over_three_terms() {
	let stakers = [(Alice, 50), (Bob, 40), (One, 10)].map(|(who, units)| staker(who, units * UNIT));
	let mut patch = genesis_patch(stakers.into(), Parameters::new(3, 3, UNIT));
	patch["babe"]["epochConfig"]["allowed_slots"] = "PrimaryAndSecondaryVRFSlots".into();
	let folder = TempDir::new().unwrap();
	let spec = write_raw_spec_of(folder.path(), WASM_BINARY.unwrap(), patch).await;
	let mut node = Node::start(&["--dev", "--chain", &spec]).await;
	// Bob leaves too few candidates for the floor, so the committee stays from epoch 2.
	node.submit(Bob, pallet_sortition::Call::<Runtime>::leave {}).await;
	node.process.line_after("The committee is overdue").await;

	let (mut earners, best) = (Vec::new(), node.best().await.number);
	for number in 1..=best {
		for event in node.events(node.hash(number).await).await {
			if let RuntimeEvent::Sortition(pallet_sortition::Event::Rewarded { who, .. }) = event {
				earners.push(who);
			}
		}
	}
	assert_eq!(earners.len() as u32, best, "each block pays once");
	assert!(!earners.contains(&One.to_account_id()));
	let key = frame_system::Account::<Runtime>::hashed_key_for(One.to_account_id());
	let funds = async |at| {
		node.ask::<sp_core::Bytes>("state_getStorage", rpc_params![sp_core::Bytes(key.clone()), at])
			.await
	};
	assert_eq!(funds(node.hash(0).await).await, funds(node.hash(best).await).await);
	for epoch in 0..4 {
		assert_eq!(node.committee(Some(epoch), None).await.members.len(), 3);
	}

	node.process.line_after("BABE's secondary slots are on").await;
	assert_eq!(fault(&mut node, "secondary_slots").await, 1.0);
	assert_eq!(fault(&mut node, "committee_overdue").await, 1.0);
}
