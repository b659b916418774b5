//! An example chain whose BABE and GRANDPA authorities are drawn by `pallet-sortition`.
//!
//! Its epochs last 30 seconds and it has a sudo key, so it is for trying the pallet out.
//! [`genesis::patch`] describes a chain that starts from any list of stakers:
//!
//! ```
//! use sortition_runtime::genesis::{development_parameters, development_stakers, patch};
//!
//! let stakers = development_stakers();
//! let sudo = stakers[0].account.clone();
//! let genesis = patch(stakers, development_parameters(), sudo);
//! assert_eq!(genesis["sortition"]["parameters"]["seats"], 4);
//! ```

#![cfg_attr(not(feature = "std"), no_std)]
#![recursion_limit = "256"]
// The SDK's runtime macros do not document all that they generate.
#![allow(missing_docs)]

extern crate alloc;

mod apis;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarks;
mod configs;
pub mod genesis;
mod transaction;

#[cfg(feature = "std")]
include!(concat!(env!("OUT_DIR"), "/wasm_binary.rs"));

pub use apis::RuntimeApi;
pub use configs::{ProxyType, SessionKeys, BABE_GENESIS_EPOCH_CONFIG};
pub use transaction::{signed_extension, SignedPayload, TxExtension, UncheckedExtrinsic};

use alloc::{borrow::Cow, vec::Vec};
use sp_runtime::{generic, traits::BlakeTwo256, MultiAddress, MultiSignature};
use sp_version::RuntimeVersion;

/// An account.
pub type AccountId = sp_runtime::AccountId32;
/// How a transaction names an account.
pub type Address = MultiAddress<AccountId, ()>;
/// An amount of the currency.
pub type Balance = u128;
/// A block's height.
pub type BlockNumber = u32;
/// Counts an account's transactions.
pub type Nonce = u32;
/// The hash of a block or of a state.
pub type Hash = sp_core::H256;
/// A transaction's signature.
pub type Signature = MultiSignature;
/// A block's header.
pub type Header = generic::Header<BlockNumber, BlakeTwo256>;
/// A block.
pub type Block = generic::Block<Header, UncheckedExtrinsic>;
/// Runs blocks.
pub type Executive = frame_executive::Executive<
	Runtime,
	Block,
	frame_system::ChainContext<Runtime>,
	Runtime,
	AllPalletsWithSystem,
>;

/// Types as a node sees them, which outlive upgrades of the runtime.
pub mod opaque {
	/// A block whose transactions are not decoded.
	pub type Block = sp_runtime::generic::Block<super::Header, sp_runtime::OpaqueExtrinsic>;
}

/// One token.
pub const UNIT: Balance = 1_000_000_000_000;
/// The most seats that governance can ask for.
pub const MAX_SEATS: u32 = 1_000;
/// The most candidates.
pub const MAX_CANDIDATES: u32 = 1_000_000;
/// The length of a slot. About half of all slots get a block.
pub const SLOT_MILLIS: u64 = 1_000;
/// The length of an epoch.
pub const EPOCH_SLOTS: u64 = 30;

/// This runtime's version.
#[sp_version::runtime_version]
pub const VERSION: RuntimeVersion = RuntimeVersion {
	spec_name: Cow::Borrowed("sortition"),
	impl_name: Cow::Borrowed("sortition"),
	authoring_version: 1,
	spec_version: 3,
	impl_version: 1,
	apis: apis::RUNTIME_API_VERSIONS,
	transaction_version: 1,
	system_version: 1,
};

#[frame_support::runtime]
mod runtime {
	#[runtime::runtime]
	#[runtime::derive(
		RuntimeCall,
		RuntimeEvent,
		RuntimeError,
		RuntimeOrigin,
		RuntimeFreezeReason,
		RuntimeHoldReason,
		RuntimeTask,
		RuntimeViewFunction
	)]
	pub struct Runtime;

	#[runtime::pallet_index(0)]
	pub type System = frame_system;
	#[runtime::pallet_index(1)]
	pub type Babe = pallet_babe;
	#[runtime::pallet_index(2)]
	pub type Timestamp = pallet_timestamp;
	#[runtime::pallet_index(3)]
	pub type Balances = pallet_balances;
	#[runtime::pallet_index(4)]
	pub type TransactionPayment = pallet_transaction_payment;
	#[runtime::pallet_index(5)]
	pub type Sudo = pallet_sudo;
	#[runtime::pallet_index(6)]
	pub type Proxy = pallet_proxy;
	#[runtime::pallet_index(7)]
	pub type Utility = pallet_utility;
	#[runtime::pallet_index(8)]
	pub type Multisig = pallet_multisig;

	// Genesis and hooks run in this order, and these six depend on it.
	#[runtime::pallet_index(9)]
	pub type Delegation = sortition_delegation;
	#[runtime::pallet_index(10)]
	pub type Sortition = pallet_sortition;
	#[runtime::pallet_index(11)]
	pub type Seats = sortition_consensus;
	#[runtime::pallet_index(12)]
	pub type Session = pallet_session;
	#[runtime::pallet_index(13)]
	pub type Grandpa = pallet_grandpa;
	#[runtime::pallet_index(14)]
	pub type Authorship = pallet_authorship;
}
