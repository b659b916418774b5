//! The RPC says why it has no committee to give, and gives what an older runtime knows.

use crate::harness::{account, staker, wait_for, wait_until, write_raw_spec, Node};
use jsonrpsee::{core::client::ClientT, rpc_params};
use pallet_sortition::Parameters;
use sortition_rpc_types::{error_code, CandidateDetails, Committee, Delegation};
use sortition_runtime::{
	opaque::Block, AccountId, BlockNumber, Hash, Runtime, WASM_BINARY, WASM_BINARY_BLOATY,
};
use sortition_runtime_api::{SortitionApi, SortitionFundsApi};
use sp_api::RuntimeApiInfo;
use sp_keyring::Sr25519Keyring::Alice;
use tempfile::TempDir;

/// The runtime, with one API struck from the list that tells a node what it offers.
fn runtime_without(id: &[u8]) -> Vec<u8> {
	let mut code = WASM_BINARY_BLOATY.unwrap().to_vec();
	let places: Vec<usize> = (0..code.len()).filter(|at| code[*at..].starts_with(id)).collect();
	assert!(!places.is_empty());
	for at in places {
		code[at] ^= 1;
	}
	code
}

async fn start_without(api: &[u8], flags: &[&str]) -> Node {
	let folder = TempDir::new().unwrap();
	let (stakers, parameters) = (vec![staker(Alice, 100)], Parameters::new(1, 1, 1));
	let spec = write_raw_spec(folder.path(), &runtime_without(api), stakers, parameters).await;
	Node::start(&[&["--dev", "--chain", &spec], flags].concat()).await
}

#[tokio::test]
async fn a_runtime_that_knows_no_delegation_shows_none() {
	let api = <dyn SortitionFundsApi<Block, AccountId>>::ID;
	let mut node = start_without(&api, &["--validator-account", &account(Alice)]).await;
	node.submit(Alice, pallet_sortition::Call::<Runtime>::unstake { amount: 10 }).await;
	let alice = wait_for("the unstaking", async || {
		let alice: CandidateDetails =
			node.ask("sortition_candidate", rpc_params![account(Alice)]).await;
		Some(alice).filter(|alice| alice.stake.0 == 90)
	})
	.await;
	assert_eq!((alice.backing.0, alice.commission, alice.open), (0, 0.0, false));
	assert_eq!((alice.unbonding[0].amount.0, alice.unbonding[0].free_epoch), (10, None));
	let delegations: Vec<Delegation> =
		node.ask("sortition_delegations", rpc_params![account(Alice)]).await;
	assert_eq!(delegations, []);
	node.wait_for_metric("sortition_validator_status{status=\"seated\"", 1.0).await;
}

#[tokio::test]
async fn a_block_before_the_pallet_and_a_future_epoch_are_told_apart() {
	let node = start_without(&<dyn SortitionApi<Block, AccountId, BlockNumber>>::ID, &[]).await;
	let code = WASM_BINARY.unwrap().to_vec();
	node.sudo(frame_system::Call::<Runtime>::set_code_without_checks { code }).await.unwrap();
	let answers = async || {
		node.client.request::<Committee, _>("sortition_committee", rpc_params![]).await.is_ok()
	};
	wait_until("the upgrade", answers).await;

	let refusal = async |epoch: Option<u32>, at: Option<Hash>| {
		node.refusal("sortition_committee", rpc_params![epoch, at]).await
	};
	assert_eq!(refusal(None, Some(node.hash(0).await)).await, error_code::NO_PALLET);
	assert_eq!(refusal(Some(1_000), None).await, error_code::EPOCH_IN_FUTURE);
	assert_eq!(refusal(None, Some(Hash::repeat_byte(1))).await, error_code::RUNTIME);
}
