//! The compiled runtime, as the relay chain's validators and a node run it.

use crate::{
	chain::{development, key, Built, Chain},
	limits::largest,
	pay::remark,
	relay::Randomness,
};
use codec::{DecodeAll, Encode};
use cumulus_primitives_core::{self as cumulus, ParachainBlockData};
use cumulus_primitives_proof_size_hostfunction::storage_proof_size;
use polkadot_parachain_primitives::primitives::{BlockData, ValidationParams, ValidationResult};
use sc_executor::WasmExecutor;
use sortition_parachain::{AccountId, Block, Collators, Header, UNIT, VERSION, WASM_BINARY};
use sp_api::RuntimeApiInfo;
use sp_consensus_aura::{sr25519::AuthorityId, AURA_ENGINE_ID};
use sp_core::{
	sr25519,
	traits::{CallContext, CodeExecutor, RuntimeCode, WrappedRuntimeCode},
	Pair,
};
use sp_externalities::Externalities;
use sp_genesis_builder::PresetId;
use sp_io::TestExternalities;
use sp_keyring::Sr25519Keyring::{self, Alice, Bob};
use sp_runtime::{traits::BlakeTwo256, DigestItem};
use std::sync::LazyLock;

type HostFunctions = (sp_io::SubstrateHostFunctions, storage_proof_size::HostFunctions);

/// It compiles the runtime once for all tests.
static EXECUTOR: LazyLock<WasmExecutor<HostFunctions>> =
	LazyLock::new(|| WasmExecutor::builder().build());

fn call<Answer: DecodeAll>(
	state: &mut dyn Externalities,
	function: &str,
	arguments: impl Encode,
) -> Result<Answer, String> {
	let code = WrappedRuntimeCode(WASM_BINARY.expect("the Wasm runtime is built").into());
	let code = RuntimeCode { code_fetcher: &code, heap_pages: None, hash: vec![1] };
	let (answer, _) =
		EXECUTOR.call(state, &code, function, &arguments.encode(), CallContext::Offchain);
	Ok(Answer::decode_all(&mut &answer.map_err(|error| error.to_string())?[..]).unwrap())
}

fn pair_of(who: &AccountId) -> sr25519::Pair {
	let well_known = Sr25519Keyring::from_account_id(who).map(Sr25519Keyring::pair);
	well_known
		.or_else(|| (0..).map(key).find(|pair| AccountId::from(pair.public()) == *who))
		.unwrap()
}

/// Seals a block and has `validate_block` check it, with no state but its proof. Returns the size of
/// all that a validator is sent.
fn validate(built: &Built, sealer: &AccountId) -> Result<usize, String> {
	let mut block = built.block.clone();
	let seal = pair_of(sealer).sign(block.header.hash().as_ref());
	block.header.digest.push(DigestItem::Seal(AURA_ENGINE_ID, seal.encode()));
	let proof = built.proof.to_compact_proof::<BlakeTwo256>(built.parent.state_root).unwrap();
	let data = ParachainBlockData::new(vec![block.clone()], proof, None).encode();
	let size = data.len();
	let parameters = ValidationParams {
		parent_head: built.validation_data.parent_head.clone(),
		block_data: BlockData(data),
		relay_parent_number: built.validation_data.relay_parent_number,
		relay_parent_storage_root: built.validation_data.relay_parent_storage_root,
	};
	let result: ValidationResult =
		call(&mut TestExternalities::default().ext(), "validate_block", parameters)?;
	assert_eq!(Header::decode_all(&mut &result.head_data.0[..]), Ok(block.header));
	Ok(size)
}

#[test]
fn every_block_up_to_a_drawn_committee_s_first_passes_validate_block() {
	let mut chain = Chain::new(development());
	chain.submit(
		Bob,
		sortition_delegation::Call::delegate { candidate: Alice.into(), amount: UNIT },
	);
	let mut blocks = chain.blocks(6);
	chain.relay.randomness = Randomness::Omitted;
	blocks.push(chain.block());
	chain.relay.randomness = Randomness::Own;
	blocks.extend(chain.run_to_session(2));
	chain.submit(Bob, remark());
	blocks.push(chain.block());

	assert_eq!(blocks.iter().filter(|block| block.draws()).count(), 2);
	assert!(chain.committee().record.draw.is_some());
	for built in &blocks {
		validate(built, &built.author).unwrap();
	}
}

#[test]
fn a_seal_from_another_member_of_the_list_is_refused() {
	let mut chain = Chain::new(development());
	let built = chain.block();
	let other = chain.entries().into_keys().find(|who| *who != built.author).unwrap();
	// The panic's message goes only to the log, so the same block must pass with the right seal.
	assert!(validate(&built, &other).unwrap_err().contains("unreachable"));
	validate(&built, &built.author).unwrap();
}

#[test]
fn at_the_prelude_s_limits_a_draw_and_a_turn_pass_validate_block() {
	let mut chain = Chain::new(largest());
	chain.checks_state = false;
	let blocks = chain.run_to_session(2);
	let draw = blocks.iter().find(|block| block.draws()).unwrap();
	for (name, built) in [("idle", &blocks[2]), ("draw", draw), ("turn", blocks.last().unwrap())] {
		let size = validate(built, &built.author).unwrap();
		assert!(size < 1_000_000);
		println!(
			"{name}: {size} B for a validator, of which {} B are the header",
			built.block.header.encoded_size()
		);
	}
}

#[test]
fn the_upgrade_s_own_block_passes_validate_block() {
	let mut chain = crate::before::chain_with(2, 3, &[200 * UNIT; 12], || {});
	chain.state.commit_all().unwrap();
	chain.head.state_root = *chain.state.backend.root();
	for built in chain.blocks(3) {
		validate(&built, &built.author).unwrap();
	}
}

#[test]
fn each_preset_builds_a_state_whose_list_a_view_function_gives() {
	use frame_support::view_functions::{ViewFunction, ViewFunctionDispatchError};
	type List = sortition_collators::ListViewFunction<sortition_parachain::Runtime>;

	let names: Vec<PresetId> =
		call(&mut TestExternalities::default().ext(), "GenesisBuilder_preset_names", ()).unwrap();
	let reserved_in = |name: PresetId| {
		let mut state = TestExternalities::default();
		let json: Option<Vec<u8>> =
			call(&mut state.ext(), "GenesisBuilder_get_preset", Some(name)).unwrap();
		assert_eq!(
			call(&mut state.ext(), "GenesisBuilder_build_state", json.unwrap()),
			Ok(Ok::<(), String>(()))
		);
		let keys: Vec<AuthorityId> = call(&mut state.ext(), "AuraApi_authorities", ()).unwrap();
		assert_eq!(keys.len(), 400);

		let question = (List::id(), Vec::<u8>::new());
		let answer: Result<Vec<u8>, ViewFunctionDispatchError> =
			call(&mut state.ext(), "RuntimeViewFunction_execute_view_function", question).unwrap();
		let list = state.execute_with(Collators::list);
		assert_eq!(answer.unwrap(), list.encode());
		list.collators.iter().map(|one| one.reserved).sum()
	};
	assert_eq!(names.into_iter().map(reserved_in).collect::<Vec<u32>>(), [0, 160]);
}

#[test]
fn it_has_cumulus_s_apis_and_asks_nodes_to_prove_the_randomness() {
	for id in [
		<dyn cumulus::CollectCollationInfo<Block>>::ID,
		<dyn cumulus::GetParachainInfo<Block>>::ID,
		<dyn cumulus::RelayParentOffsetApi<Block>>::ID,
		<dyn cumulus::SchedulingV3EnabledApi<Block>>::ID,
		<dyn cumulus::TargetBlockRate<Block>>::ID,
		<dyn cumulus_primitives_aura::AuraUnincludedSegmentApi<Block>>::ID,
	] {
		assert!(VERSION.api_version(&id).is_some());
	}
	let request: cumulus::RelayProofRequest =
		call(&mut TestExternalities::default().ext(), "KeyToIncludeInRelayProof_keys_to_prove", ())
			.unwrap();
	let key = frame_support::storage::storage_prefix(b"Babe", b"AuthorVrfRandomness");
	assert_eq!(request.keys, [cumulus::RelayStorageKey::Top(key.into())]);
}
