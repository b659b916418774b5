//! JSON-RPC methods for `pallet-sortition`.
//!
//! Every method is safe to expose: none changes anything, and none reads more than a page of
//! candidates or one account's delegations. Results and error codes are those of
//! [`sortition_rpc_types`].
//!
//! A node makes a [`Sortition`] from its client and its backend's offchain storage, calls
//! [`Sortition::with_funds_api`] if its runtime has that API, and merges
//! [`SortitionApiServer::into_rpc`] into its own methods. [`json`] turns what the runtime answers
//! into a reply:
//!
//! ```
//! use pallet_sortition::{CandidatePage, Entry};
//!
//! let candidates = vec![Entry { stake: u128::MAX, account: "Alice" }];
//! let page = CandidatePage { parameters: None, count: 1, total_stake: u128::MAX, candidates };
//! let reply = serde_json::json!(sortition_rpc::json::candidate_page(page, 0, &[0; 32]));
//! assert_eq!(reply["candidates"][0]["stake"], "340282366920938463463374607431768211455");
//! ```

mod error;
mod funds;
pub mod json;
mod methods;
mod reader;
mod server;
mod shared_read;
mod subscriber;
mod wrs_table;

pub use server::Sortition;

use jsonrpsee::{
	core::{async_trait, RpcResult, SubscriptionResult},
	PendingSubscriptionSink, RpcModule,
};
use serde::de::DeserializeOwned;
use sortition_rpc_types::{
	Candidate, CandidateDetails, CandidatePage, Committee, Delegation, WrsTable,
};

/// Committees, candidates and delegations. Where `at` is missing, the best block answers.
#[async_trait]
pub trait SortitionApiServer<BlockHash, AccountId>: Sized + Send + Sync + 'static {
	/// The committee of `epoch`, or the active one.
	fn committee(&self, epoch: Option<u32>, at: Option<BlockHash>) -> RpcResult<Committee>;

	/// The committee that is queued to replace the active one, if there is one.
	fn next_committee(&self, at: Option<BlockHash>) -> RpcResult<Option<Committee>>;

	/// The active committee, and then each one that takes its place on the best chain.
	async fn subscribe_committees(&self, pending: PendingSubscriptionSink) -> SubscriptionResult;

	/// One account's stake and prospects, if it has a stake.
	fn candidate(&self, account: AccountId, at: Option<BlockHash>) -> RpcResult<Option<Candidate>>;

	/// What `sortition_candidate` answers: [`Self::candidate`], and by default no backing.
	fn candidate_details(
		&self,
		account: AccountId,
		at: Option<BlockHash>,
	) -> RpcResult<Option<CandidateDetails>> {
		Ok(self.candidate(account, at)?.map(Into::into))
	}

	/// All that an account has delegated: by default nothing, as on a chain without delegation.
	fn delegations(
		&self,
		_account: AccountId,
		_at: Option<BlockHash>,
	) -> RpcResult<Vec<Delegation>> {
		Ok(Vec::new())
	}

	/// A page of the candidates from which the committee of `epoch` was drawn or, with no epoch,
	/// of the live index.
	fn candidates(
		&self,
		epoch: Option<u32>,
		start: Option<u32>,
		limit: Option<u32>,
		at: Option<BlockHash>,
	) -> RpcResult<CandidatePage>;

	/// This node's work on the WRS table that the chain awaits, or else on its latest one.
	fn wrs_table(&self, at: Option<BlockHash>) -> RpcResult<Option<WrsTable>>;

	/// The `sortition_` methods, for a node to merge into its own.
	fn into_rpc(self) -> RpcModule<Self>
	where
		BlockHash: DeserializeOwned + Send + Sync + 'static,
		AccountId: DeserializeOwned + Send + Sync + 'static,
	{
		<Self as methods::MethodsServer<BlockHash, AccountId>>::into_rpc(self)
	}
}
