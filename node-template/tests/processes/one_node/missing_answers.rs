//! The RPC says why it has no committee to give.

use crate::harness::{staker, wait_until, write_raw_spec, Node};
use jsonrpsee::{core::client::ClientT, rpc_params};
use pallet_sortition::Parameters;
use sortition_rpc_types::{error_code, Committee};
use sortition_runtime::{
	opaque::Block, AccountId, BlockNumber, Hash, Runtime, WASM_BINARY, WASM_BINARY_BLOATY,
};
use sortition_runtime_api::SortitionApi;
use sp_api::RuntimeApiInfo;
use sp_keyring::Sr25519Keyring::Alice;
use tempfile::TempDir;

/// The runtime, with the pallet's API struck from the list that tells a node what it offers.
fn runtime_without_the_api() -> Vec<u8> {
	let id = &<dyn SortitionApi<Block, AccountId, BlockNumber>>::ID;
	let mut code = WASM_BINARY_BLOATY.unwrap().to_vec();
	let places: Vec<usize> = (0..code.len()).filter(|at| code[*at..].starts_with(id)).collect();
	assert!(!places.is_empty());
	for at in places {
		code[at] ^= 1;
	}
	code
}

#[tokio::test]
async fn a_block_before_the_pallet_and_a_future_epoch_are_told_apart() {
	let folder = TempDir::new().unwrap();
	let (stakers, parameters) = (vec![staker(Alice, 100)], Parameters::new(1, 1, 1));
	let spec = write_raw_spec(folder.path(), &runtime_without_the_api(), stakers, parameters).await;
	let node = Node::start(&["--dev", "--chain", &spec]).await;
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
