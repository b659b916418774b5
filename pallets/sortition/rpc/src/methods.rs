//! The names and parameters under which [`SortitionApiServer`] is served.
//!
//! The macro serves every function of its trait. The public trait has two for
//! `sortition_candidate`, so it is a trait apart.

use crate::SortitionApiServer;
use jsonrpsee::{
	core::{async_trait, RpcResult, SubscriptionResult},
	proc_macros::rpc,
	PendingSubscriptionSink,
};
use sortition_rpc_types::{CandidateDetails, CandidatePage, Committee, Delegation, WrsTable};

#[rpc(server, namespace = "sortition")]
pub trait Methods<Hash, Account> {
	#[method(name = "committee", blocking)]
	fn serve_committee(&self, epoch: Option<u32>, at: Option<Hash>) -> RpcResult<Committee>;

	#[method(name = "nextCommittee", blocking)]
	fn serve_next_committee(&self, at: Option<Hash>) -> RpcResult<Option<Committee>>;

	#[subscription(
		name = "subscribeCommittees" => "committees",
		unsubscribe = "unsubscribeCommittees",
		item = sortition_rpc_types::Notice
	)]
	async fn serve_committees(&self) -> SubscriptionResult;

	#[method(name = "candidate", blocking)]
	fn serve_candidate(
		&self,
		account: Account,
		at: Option<Hash>,
	) -> RpcResult<Option<CandidateDetails>>;

	#[method(name = "delegations", blocking)]
	fn serve_delegations(&self, account: Account, at: Option<Hash>) -> RpcResult<Vec<Delegation>>;

	#[method(name = "candidates", blocking)]
	fn serve_candidates(
		&self,
		epoch: Option<u32>,
		start: Option<u32>,
		limit: Option<u32>,
		at: Option<Hash>,
	) -> RpcResult<CandidatePage>;

	#[method(name = "wrsTable", blocking)]
	fn serve_wrs_table(&self, at: Option<Hash>) -> RpcResult<Option<WrsTable>>;
}

#[async_trait]
impl<Server: SortitionApiServer<Hash, Account>, Hash, Account> MethodsServer<Hash, Account>
	for Server
{
	fn serve_committee(&self, epoch: Option<u32>, at: Option<Hash>) -> RpcResult<Committee> {
		self.committee(epoch, at)
	}

	fn serve_next_committee(&self, at: Option<Hash>) -> RpcResult<Option<Committee>> {
		self.next_committee(at)
	}

	async fn serve_committees(&self, pending: PendingSubscriptionSink) -> SubscriptionResult {
		self.subscribe_committees(pending).await
	}

	fn serve_candidate(
		&self,
		account: Account,
		at: Option<Hash>,
	) -> RpcResult<Option<CandidateDetails>> {
		self.candidate_details(account, at)
	}

	fn serve_delegations(&self, account: Account, at: Option<Hash>) -> RpcResult<Vec<Delegation>> {
		self.delegations(account, at)
	}

	fn serve_candidates(
		&self,
		epoch: Option<u32>,
		start: Option<u32>,
		limit: Option<u32>,
		at: Option<Hash>,
	) -> RpcResult<CandidatePage> {
		self.candidates(epoch, start, limit, at)
	}

	fn serve_wrs_table(&self, at: Option<Hash>) -> RpcResult<Option<WrsTable>> {
		self.wrs_table(at)
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use serde_json::{json, Value};
	use sortition_rpc_types::{Candidate, Decimal, Unbonding};

	/// Implements only what the trait requires, and builds the replies field by field.
	struct Outsider;

	fn refusal<Reply>() -> RpcResult<Reply> {
		Err(crate::error::Error::NoPallet.into())
	}

	#[async_trait]
	impl SortitionApiServer<u8, String> for Outsider {
		fn committee(&self, _: Option<u32>, _: Option<u8>) -> RpcResult<Committee> {
			refusal()
		}

		fn next_committee(&self, _: Option<u8>) -> RpcResult<Option<Committee>> {
			refusal()
		}

		async fn subscribe_committees(&self, _: PendingSubscriptionSink) -> SubscriptionResult {
			Ok(())
		}

		fn candidate(&self, account: String, _: Option<u8>) -> RpcResult<Option<Candidate>> {
			Ok(Some(Candidate {
				account,
				status: "candidate".into(),
				pause_reason: None,
				stake: Decimal(1),
				indexed_stake: Decimal(1),
				unbonding: vec![Unbonding { amount: Decimal(2), unlock_epoch: 3 }],
				withdrawable: Decimal(0),
				chance: None,
				seat_now: None,
				seat_next: None,
			}))
		}

		fn candidates(
			&self,
			_: Option<u32>,
			_: Option<u32>,
			_: Option<u32>,
			_: Option<u8>,
		) -> RpcResult<CandidatePage> {
			refusal()
		}

		fn wrs_table(&self, _: Option<u8>) -> RpcResult<Option<WrsTable>> {
			refusal()
		}
	}

	#[test]
	fn a_server_that_knows_no_delegation_serves_every_method() {
		let module = SortitionApiServer::into_rpc(Outsider);
		let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
		let ask = |method| runtime.block_on(module.call::<_, Value>(method, ["ann"])).unwrap();
		let candidate = ask("sortition_candidate");
		assert_eq!(json!([candidate["account"], candidate["backing"]]), json!(["ann", "0"]));
		assert_eq!(ask("sortition_delegations"), json!([]));
	}
}
