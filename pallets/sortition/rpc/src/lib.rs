//! JSON-RPC methods for `pallet-sortition`.
//!
//! Every method is safe to expose: none changes anything, and each does bounded work. Results and
//! error codes are those of [`sortition_rpc_types`].
//!
//! A node makes a [`Sortition`] from its client and its backend's offchain storage, and merges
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
pub mod json;
mod reader;
mod server;
mod shared_read;
mod subscriber;
mod wrs_table;

pub use server::Sortition;

use jsonrpsee::{
	core::{RpcResult, SubscriptionResult},
	proc_macros::rpc,
};
use sortition_rpc_types::{Candidate, CandidatePage, Committee, WrsTable};

/// Committees and candidates. Where `at` is missing, the best block answers.
#[rpc(server, namespace = "sortition")]
pub trait SortitionApi<BlockHash, AccountId> {
	/// The committee of `epoch`, or the active one.
	#[method(name = "committee", blocking)]
	fn committee(&self, epoch: Option<u32>, at: Option<BlockHash>) -> RpcResult<Committee>;

	/// The committee that is queued to replace the active one, if there is one.
	#[method(name = "nextCommittee", blocking)]
	fn next_committee(&self, at: Option<BlockHash>) -> RpcResult<Option<Committee>>;

	/// The active committee, and then each one that takes its place on the best chain.
	#[subscription(
		name = "subscribeCommittees" => "committees",
		unsubscribe = "unsubscribeCommittees",
		item = Committee
	)]
	async fn subscribe_committees(&self) -> SubscriptionResult;

	/// One account's stake and prospects, if it has a stake.
	#[method(name = "candidate", blocking)]
	fn candidate(&self, account: AccountId, at: Option<BlockHash>) -> RpcResult<Option<Candidate>>;

	/// A page of the candidates from which the committee of `epoch` was drawn or, with no epoch,
	/// of the live index.
	#[method(name = "candidates", blocking)]
	fn candidates(
		&self,
		epoch: Option<u32>,
		start: Option<u32>,
		limit: Option<u32>,
		at: Option<BlockHash>,
	) -> RpcResult<CandidatePage>;

	/// This node's work on the WRS table that the chain awaits, or else on its latest one.
	#[method(name = "wrsTable", blocking)]
	fn wrs_table(&self, at: Option<BlockHash>) -> RpcResult<Option<WrsTable>>;
}
