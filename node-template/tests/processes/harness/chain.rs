//! A chain, as one node's RPC shows it.

use super::{wait_for, wait_until, PATIENCE};
use codec::DecodeAll;
use jsonrpsee::{
	core::{
		client::{ClientT, Error, SubscriptionClientT},
		params::ArrayParams,
		DeserializeOwned,
	},
	rpc_params,
	ws_client::{WsClient, WsClientBuilder},
};
use sc_consensus_grandpa::GrandpaJustification;
use sortition_rpc_types::{Candidate, Committee};
use sortition_runtime::{opaque::Block, AccountId, BlockNumber, Hash};
use sp_core::Bytes;

type Header = <Block as sp_runtime::traits::Block>::Header;

pub struct Chain {
	pub url: String,
	pub client: WsClient,
}

impl Chain {
	pub async fn connect(url: String) -> Self {
		Self { client: WsClientBuilder::new().build(&url).await.unwrap(), url }
	}

	pub async fn ask<T: DeserializeOwned>(&self, method: &str, params: ArrayParams) -> T {
		self.client
			.request(method, params)
			.await
			.unwrap_or_else(|error| panic!("{method}: {error}"))
	}

	/// The code of the error with which a request must fail.
	pub async fn refusal(&self, method: &str, params: ArrayParams) -> i32 {
		match self.client.request::<serde_json::Value, _>(method, params).await {
			Err(Error::Call(error)) => error.code(),
			other => panic!("{method} was not refused: {other:?}"),
		}
	}

	/// Calls a runtime API function that takes no arguments.
	pub async fn call<T: DecodeAll>(&self, function: &str, at: Hash) -> T {
		let result: Bytes = self.ask("state_call", rpc_params![function, "0x", at]).await;
		T::decode_all(&mut &result[..]).unwrap()
	}

	pub async fn best(&self) -> Header {
		self.ask("chain_getHeader", rpc_params![]).await
	}

	pub async fn finalised(&self) -> Header {
		let hash: Hash = self.ask("chain_getFinalizedHead", rpc_params![]).await;
		self.ask("chain_getHeader", rpc_params![hash]).await
	}

	pub async fn hash(&self, number: BlockNumber) -> Hash {
		self.ask("chain_getBlockHash", rpc_params![number]).await
	}

	pub async fn committee(&self, epoch: Option<u32>, at: Option<Hash>) -> Committee {
		self.ask("sortition_committee", rpc_params![epoch, at]).await
	}

	pub async fn candidate(&self, account: &AccountId) -> Option<Candidate> {
		self.ask("sortition_candidate", rpc_params![account]).await
	}

	pub async fn wait_for_finality(&self, number: BlockNumber) {
		let what = format!("block {number} to be final");
		wait_until(&what, async || self.finalised().await.number >= number).await;
	}

	/// Checks the next justification against the set id and weighted authorities in the state.
	pub async fn assert_runtime_knows_who_finalises(&self) {
		let (subscribe, unsubscribe) =
			("grandpa_subscribeJustifications", "grandpa_unsubscribeJustifications");
		let mut notices =
			self.client.subscribe(subscribe, rpc_params![], unsubscribe).await.unwrap();
		let notice = tokio::time::timeout(PATIENCE, notices.next()).await;
		let encoded: Bytes = notice.expect("nothing was finalised").unwrap().unwrap();
		let justification = GrandpaJustification::<Block>::decode(&encoded).unwrap();

		// A block that changes the set is finalised by the old one.
		let parent = self.hash(justification.target().0 - 1).await;
		let set_id = self.call("GrandpaApi_current_set_id", parent).await;
		let authorities = self.call("GrandpaApi_grandpa_authorities", parent).await;
		justification.verify(set_id, &authorities).unwrap();
	}

	/// Waits for a final block whose committee is as `wanted`.
	pub async fn final_committee(
		&self,
		what: &str,
		wanted: impl Fn(&Committee) -> bool,
	) -> (Hash, Committee) {
		wait_for(what, async || {
			let at = self.finalised().await.hash();
			Some((at, self.committee(None, Some(at)).await)).filter(|(_, found)| wanted(found))
		})
		.await
	}
}
