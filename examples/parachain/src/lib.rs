//! An example parachain whose Aura collators are drawn by `pallet-sortition`.
//!
//! It has what `polkadot-omni-node` asks of a runtime. Its sessions last twelve blocks, it has a sudo
//! key and it has no XCM, so it is for trying the pallets out. `scripts/parachain` runs it.

#![cfg_attr(not(feature = "std"), no_std)]
#![recursion_limit = "256"]
// The SDK's runtime macros do not document all that they generate.
#![allow(missing_docs)]

extern crate alloc;

mod apis;
mod configs;
pub mod genesis;

#[cfg(feature = "std")]
include!(concat!(env!("OUT_DIR"), "/wasm_binary.rs"));

pub use configs::{BlockReward, FirstParameters, SessionKeys, LIST_LENGTH, SESSION_BLOCKS};

use alloc::vec::Vec;
use sp_runtime::{generic, traits::BlakeTwo256, AccountId32, MultiAddress, MultiSignature};
use sp_version::RuntimeVersion;

/// An account.
pub type AccountId = AccountId32;
/// An amount of the currency.
pub type Balance = u128;
/// A block's header.
pub type Header = generic::Header<u32, BlakeTwo256>;
/// A block.
pub type Block = generic::Block<Header, Extrinsic>;
/// A transaction or an inherent.
pub type Extrinsic =
	generic::UncheckedExtrinsic<MultiAddress<AccountId, ()>, RuntimeCall, MultiSignature, Checks>;
/// What a transaction must pass, in order.
pub type Checks = (
	frame_system::CheckNonZeroSender<Runtime>,
	frame_system::CheckSpecVersion<Runtime>,
	frame_system::CheckTxVersion<Runtime>,
	frame_system::CheckGenesis<Runtime>,
	frame_system::CheckMortality<Runtime>,
	frame_system::CheckNonce<Runtime>,
	frame_system::CheckWeight<Runtime>,
	pallet_transaction_payment::ChargeTransactionPayment<Runtime>,
);
/// Runs blocks.
pub type Executive =
	frame_executive::Executive<Runtime, Block, Context, Runtime, AllPalletsWithSystem>;
type Context = frame_system::ChainContext<Runtime>;

/// One token.
pub const UNIT: Balance = 1_000_000_000_000;
/// The length of a slot, here and on the relay chain.
pub const SLOT_MILLIS: u32 = 6_000;

/// This runtime's version.
#[sp_version::runtime_version]
pub const VERSION: RuntimeVersion = RuntimeVersion {
	spec_name: alloc::borrow::Cow::Borrowed("sortition-parachain"),
	spec_version: 1,
	impl_name: alloc::borrow::Cow::Borrowed("sortition-parachain"),
	impl_version: 1,
	apis: apis::RUNTIME_API_VERSIONS,
	authoring_version: 1,
	system_version: 1,
	transaction_version: 1,
};

#[frame_support::runtime]
mod runtime {
	#[runtime::runtime]
	#[runtime::derive(
		RuntimeCall,
		RuntimeError,
		RuntimeEvent,
		RuntimeFreezeReason,
		RuntimeHoldReason,
		RuntimeOrigin,
		RuntimeTask,
		RuntimeViewFunction
	)]
	pub struct Runtime;

	#[runtime::pallet_index(0)]
	pub type System = frame_system;
	#[runtime::pallet_index(1)]
	pub type ParachainSystem = cumulus_pallet_parachain_system;
	#[runtime::pallet_index(2)]
	pub type Timestamp = pallet_timestamp;
	#[runtime::pallet_index(3)]
	pub type ParachainInfo = parachain_info;
	#[runtime::pallet_index(10)]
	pub type Balances = pallet_balances;
	#[runtime::pallet_index(11)]
	pub type TransactionPayment = pallet_transaction_payment;
	#[runtime::pallet_index(12)]
	pub type Sudo = pallet_sudo;

	// Genesis and hooks run in this order, and `Session` needs the four before it to have run.
	#[runtime::pallet_index(17)]
	pub type Delegation = sortition_delegation;
	#[runtime::pallet_index(18)]
	pub type Sortition = pallet_sortition;
	#[runtime::pallet_index(19)]
	pub type Collators = sortition_collators;
	#[runtime::pallet_index(20)]
	pub type Authorship = pallet_authorship;
	#[runtime::pallet_index(22)]
	pub type Session = pallet_session;
	#[runtime::pallet_index(23)]
	pub type Aura = pallet_aura;
	#[runtime::pallet_index(24)]
	pub type AuraExt = cumulus_pallet_aura_ext;
}

// The function with which the relay chain's validators check a block.
cumulus_pallet_parachain_system::register_validate_block! {
	Runtime = Runtime,
	BlockExecutor = cumulus_pallet_aura_ext::BlockExecutor::<Runtime, Executive>,
}
