//! What `polkadot-omni-node` and clients can ask of the runtime.

use crate::{
	configs::ConsensusHook, genesis, AccountId, Aura, Balance, Block, Delegation, Executive,
	Extrinsic, Header, InherentDataExt, ParachainInfo, ParachainSystem, Runtime,
	RuntimeGenesisConfig, SessionKeys, Sortition, System, TransactionPayment, VERSION,
};
use alloc::vec::Vec;
use cumulus_pallet_parachain_system::Config as ParachainConfig;
use cumulus_primitives_core::{
	self as cumulus, relay_chain::well_known_keys::CURRENT_BLOCK_RANDOMNESS,
	VerifySchedulingSignature,
};
use frame_support::{
	genesis_builder_helper, traits::Get, view_functions as views, weights::Weight,
};
use pallet_sortition::{self as sortition, EpochIndex};
use pallet_transaction_payment as payment;
use sortition_runtime_api::{BackingView, DelegationView};
use sp_consensus_aura::{sr25519::AuthorityId, Slot, SlotDuration};
use sp_core::{OpaqueMetadata, H256};
use sp_genesis_builder::PresetId;
use sp_inherents::InherentData;
use sp_runtime::transaction_validity as validity;

type LazyBlock = <Block as sp_runtime::traits::Block>::LazyBlock;
type Committee = sortition::Committee<AccountId, u32>;

#[cfg(feature = "runtime-benchmarks")]
use crate::Collators;

#[cfg(feature = "runtime-benchmarks")]
frame_benchmarking::define_benchmarks!(
	[pallet_sortition, Sortition]
	[sortition_collators, Collators]
	[sortition_delegation, Delegation]
);

sp_api::impl_runtime_apis! {
	impl sortition_runtime_api::SortitionApi<Block, AccountId, u32> for Runtime {
		fn committee(epoch: Option<EpochIndex>) -> Result<Committee, sortition::NoCommittee> {
			Sortition::committee(epoch)
		}

		fn next_committee() -> Option<Committee> {
			Sortition::next_committee()
		}

		fn candidate(who: AccountId) -> Option<sortition::CandidateView> {
			Sortition::candidate(who)
		}

		fn candidates(
			least: Option<sortition::Stake>,
			from: u32,
			most: u32,
		) -> Option<sortition::CandidatePage<AccountId>> {
			Sortition::candidates(least, from, most)
		}

		fn awaited_table() -> Option<sortition::Hash32> {
			Sortition::awaited_table()
		}
	}

	impl sortition_runtime_api::SortitionFundsApi<Block, AccountId> for Runtime {
		fn releases(who: AccountId) -> Vec<sortition::Release> {
			Sortition::releases(who)
		}

		fn backing(who: AccountId) -> Option<BackingView> {
			Delegation::backing(who)
		}

		fn delegations(who: AccountId) -> Vec<DelegationView<AccountId>> {
			Delegation::delegations(who)
		}
	}

	impl views::runtime_api::RuntimeViewFunction<Block> for Runtime {
		fn execute_view_function(
			function: views::ViewFunctionId,
			arguments: Vec<u8>,
		) -> Result<Vec<u8>, views::ViewFunctionDispatchError> {
			Runtime::execute_view_function(function, arguments)
		}
	}

	impl sp_consensus_aura::AuraApi<Block, AuthorityId> for Runtime {
		fn slot_duration() -> SlotDuration {
			SlotDuration::from_millis(Aura::slot_duration())
		}

		fn authorities() -> Vec<AuthorityId> {
			pallet_aura::Authorities::<Runtime>::get().into()
		}
	}

	impl cumulus_primitives_aura::AuraUnincludedSegmentApi<Block> for Runtime {
		fn can_build_upon(included: H256, relay_slot: Slot) -> bool {
			ConsensusHook::can_build_upon(included, relay_slot)
		}
	}

	impl cumulus::KeyToIncludeInRelayProof<Block> for Runtime {
		/// Today's nodes prove this key unasked. A collator whose node did not would be paused.
		fn keys_to_prove() -> cumulus::RelayProofRequest {
			let randomness = cumulus::RelayStorageKey::Top(CURRENT_BLOCK_RANDOMNESS.into());
			cumulus::RelayProofRequest { keys: [randomness].into() }
		}
	}

	impl cumulus::CollectCollationInfo<Block> for Runtime {
		fn collect_collation_info(built: &Header) -> cumulus::CollationInfo {
			ParachainSystem::collect_collation_info(built)
		}
	}

	impl cumulus::GetParachainInfo<Block> for Runtime {
		fn parachain_id() -> cumulus::ParaId {
			ParachainInfo::parachain_id()
		}
	}

	impl cumulus::RelayParentOffsetApi<Block> for Runtime {
		fn relay_parent_offset() -> u32 {
			<Runtime as ParachainConfig>::RelayParentOffset::get()
		}

		fn max_claim_queue_offset() -> u8 {
			ParachainSystem::max_claim_queue_offset()
		}
	}

	impl cumulus::SchedulingV3EnabledApi<Block> for Runtime {
		fn scheduling_v3_enabled() -> bool {
			<Runtime as ParachainConfig>::SchedulingSignatureVerifier::V3_SCHEDULING_ENABLED
		}
	}

	impl cumulus::TargetBlockRate<Block> for Runtime {
		fn target_block_rate() -> u32 {
			1
		}
	}

	impl sp_api::Core<Block> for Runtime {
		fn initialize_block(begun: &Header) -> sp_runtime::ExtrinsicInclusionMode {
			Executive::initialize_block(begun)
		}

		fn execute_block(imported: LazyBlock) {
			Executive::execute_block(imported)
		}

		fn version() -> sp_version::RuntimeVersion {
			VERSION
		}
	}

	impl sp_block_builder::BlockBuilder<Block> for Runtime {
		fn inherent_extrinsics(inherents: InherentData) -> Vec<Extrinsic> {
			inherents.create_extrinsics()
		}

		fn check_inherents(
			imported: LazyBlock,
			inherents: InherentData,
		) -> sp_inherents::CheckInherentsResult {
			inherents.check_extrinsics(&imported)
		}

		fn apply_extrinsic(next: Extrinsic) -> sp_runtime::ApplyExtrinsicResult {
			Executive::apply_extrinsic(next)
		}

		fn finalize_block() -> Header {
			Executive::finalize_block()
		}
	}

	impl sp_api::Metadata<Block> for Runtime {
		fn metadata_versions() -> Vec<u32> {
			Runtime::metadata_versions()
		}

		fn metadata_at_version(wanted: u32) -> Option<OpaqueMetadata> {
			Runtime::metadata_at_version(wanted)
		}

		fn metadata() -> OpaqueMetadata {
			OpaqueMetadata::new(Runtime::metadata().into())
		}
	}

	impl sp_transaction_pool::runtime_api::TaggedTransactionQueue<Block> for Runtime {
		fn validate_transaction(
			from: validity::TransactionSource,
			offered: Extrinsic,
			at: H256,
		) -> validity::TransactionValidity {
			Executive::validate_transaction(from, offered, at)
		}
	}

	impl sp_session::SessionKeys<Block> for Runtime {
		fn decode_session_keys(keys: Vec<u8>) -> Option<Vec<(Vec<u8>, sp_runtime::KeyTypeId)>> {
			SessionKeys::decode_into_raw_public_keys(&keys)
		}

		fn generate_session_keys(
			account: Vec<u8>,
			secret: Option<Vec<u8>>,
		) -> sp_session::OpaqueGeneratedSessionKeys {
			SessionKeys::generate(&account, secret).into()
		}
	}

	impl sp_offchain::OffchainWorkerApi<Block> for Runtime {
		fn offchain_worker(best: &Header) {
			Executive::offchain_worker(best)
		}
	}

	impl pallet_transaction_payment_rpc_runtime_api::TransactionPaymentApi<Block, Balance> for Runtime {
		fn query_weight_to_fee(used: Weight) -> Balance {
			TransactionPayment::weight_to_fee(used)
		}

		fn query_length_to_fee(bytes: u32) -> Balance {
			TransactionPayment::length_to_fee(bytes)
		}

		fn query_fee_details(offered: Extrinsic, bytes: u32) -> payment::FeeDetails<Balance> {
			TransactionPayment::query_fee_details(offered, bytes)
		}

		fn query_info(offered: Extrinsic, bytes: u32) -> payment::RuntimeDispatchInfo<Balance> {
			TransactionPayment::query_info(offered, bytes)
		}
	}

	impl frame_system_rpc_runtime_api::AccountNonceApi<Block, AccountId, u32> for Runtime {
		fn account_nonce(who: AccountId) -> u32 {
			System::account_nonce(who)
		}
	}

	impl sp_genesis_builder::GenesisBuilder<Block> for Runtime {
		fn preset_names() -> Vec<PresetId> {
			genesis::preset_names()
		}

		fn get_preset(wanted: &Option<PresetId>) -> Option<Vec<u8>> {
			genesis_builder_helper::get_preset::<RuntimeGenesisConfig>(wanted, genesis::preset)
		}

		fn build_state(whole: Vec<u8>) -> sp_genesis_builder::Result {
			genesis_builder_helper::build_state::<RuntimeGenesisConfig>(whole)
		}
	}

	#[cfg(feature = "runtime-benchmarks")]
	impl frame_benchmarking::Benchmark<Block> for Runtime {
		fn benchmark_metadata(
			with_extra: bool,
		) -> (Vec<frame_benchmarking::BenchmarkList>, Vec<frame_support::traits::StorageInfo>) {
			use frame_support::traits::StorageInfoTrait;

			let mut pallets = Vec::new();
			list_benchmarks!(pallets, with_extra);
			(pallets, crate::AllPalletsWithSystem::storage_info())
		}

		fn dispatch_benchmark(
			wanted: frame_benchmarking::BenchmarkConfig,
		) -> Result<Vec<frame_benchmarking::BenchmarkBatch>, alloc::string::String> {
			use frame_support::traits::WhitelistedStorageKeys;

			let free_keys = crate::AllPalletsWithSystem::whitelisted_storage_keys();
			let (request, mut results) = ((&wanted, &free_keys), Vec::new());
			add_benchmarks!(request, results);
			Ok(results)
		}
	}

	// try-runtime learns of a failed check from the panic.
	#[cfg(feature = "try-runtime")]
	impl frame_try_runtime::TryRuntime<Block> for Runtime {
		fn execute_block(
			imported: LazyBlock,
			root: bool,
			signatures: bool,
			pallets: frame_try_runtime::TryStateSelect,
		) -> Weight {
			Executive::try_execute_block(imported, root, signatures, pallets).expect("the block passes")
		}

		fn on_runtime_upgrade(wanted: frame_try_runtime::UpgradeCheckSelect) -> (Weight, Weight) {
			let limit = <Runtime as frame_system::Config>::BlockWeights::get().max_block;
			(Executive::try_runtime_upgrade(wanted).expect("the upgrade passes"), limit)
		}
	}
}
