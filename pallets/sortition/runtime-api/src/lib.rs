//! The runtime APIs through which clients read `pallet-sortition`.
//!
//! Each method is answered by the view function of the same name, in that pallet or in
//! `sortition-delegation`. A runtime may leave [`SortitionFundsApi`] out. A node asks through its
//! client:
//!
//! ```
//! use sortition_runtime_api::SortitionApi;
//! use sp_api::{ApiError, ProvideRuntimeApi};
//! # use sp_api::__private::BlockT as Block;
//!
//! /// The size of the sitting committee, if there is one.
//! fn seats<B, Client>(client: &Client, at: B::Hash) -> Result<Option<usize>, ApiError>
//! where
//!     B: Block,
//!     Client: ProvideRuntimeApi<B, Api: SortitionApi<B, [u8; 32], u32>>,
//! {
//!     let committee = client.runtime_api().committee(at, None)?;
//!     Ok(committee.ok().map(|committee| committee.members.len()))
//! }
//! ```

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod delegation;

pub use delegation::{BackingView, CommissionRise, DelegationView};

use alloc::vec::Vec;
use codec::Codec;
use pallet_sortition::{
	CandidatePage, CandidateView, Committee, EpochIndex, Hash32, NoCommittee, Release, Stake,
};

sp_api::decl_runtime_apis! {
	/// Committees and candidates.
	#[api_version(1)]
	pub trait SortitionApi<AccountId, BlockNumber>
	where
		AccountId: Codec,
		BlockNumber: Codec,
	{
		/// The committee of `epoch`, or of the current epoch.
		fn committee(
			epoch: Option<EpochIndex>,
		) -> Result<Committee<AccountId, BlockNumber>, NoCommittee>;

		/// The committee that is queued to replace the sitting one.
		fn next_committee() -> Option<Committee<AccountId, BlockNumber>>;

		/// One account's stake and prospects, if it has a stake.
		fn candidate(account: AccountId) -> Option<CandidateView>;

		/// Up to `limit` indexed candidates from rank `start`, among those that hold `min_stake`
		/// (by default, the minimum in force). `None` means that the index is corrupt.
		fn candidates(
			min_stake: Option<Stake>,
			start: u32,
			limit: u32,
		) -> Option<CandidatePage<AccountId>>;

		/// The hash of the inputs of the WRS table that the chain is waiting for.
		fn awaited_table() -> Option<Hash32>;
	}

	/// Unbonding and delegated funds.
	///
	/// This is no second version of [`SortitionApi`], since a node that looks for version 1 of an API
	/// takes a later one for none.
	#[api_version(1)]
	pub trait SortitionFundsApi<AccountId>
	where
		AccountId: Codec,
	{
		/// What an account has unstaked and not withdrawn, and when each part can really be free.
		fn releases(account: AccountId) -> Vec<Release>;

		/// What is delegated to a candidate, and on what terms. `None` in a runtime without
		/// delegation, and for an account that has neither a stake nor delegators.
		fn backing(candidate: AccountId) -> Option<BackingView>;

		/// All that an account has delegated. It is empty in a runtime without delegation.
		fn delegations(account: AccountId) -> Vec<DelegationView<AccountId>>;
	}
}
