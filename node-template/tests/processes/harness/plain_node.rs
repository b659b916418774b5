//! A node as it would be without the `sortition_` methods.

use super::Chain;
use jsonrpsee::{
	core::{
		client::{ClientT, Error, SubscriptionClientT},
		SubscriptionResult,
	},
	rpc_params,
	server::{Server, ServerHandle},
	RpcModule, SubscriptionMessage,
};
use serde_json::Value;

const METHODS: [&str; 4] =
	["chain_getBlockHash", "state_call", "state_getRuntimeVersion", "system_properties"];
const SUBSCRIBE: &str = "chain_subscribeNewHeads";
const UNSUBSCRIBE: &str = "chain_unsubscribeNewHeads";

/// Passes a few of the SDK's methods on to a real node, until it is dropped.
pub struct PlainNode {
	pub url: String,
	_server: ServerHandle,
}

impl PlainNode {
	pub async fn before(node: &Chain) -> Self {
		let mut module = RpcModule::new(Chain::connect(node.url.clone()).await);
		for method in METHODS {
			module
				.register_async_method(method, move |params, node, _| async move {
					let params = params.parse::<Option<Vec<Value>>>()?.unwrap_or_default();
					node.client.request::<Value, _>(method, params).await.map_err(|error| {
						let Error::Call(refusal) = error else { panic!("{method}: {error}") };
						refusal
					})
				})
				.unwrap();
		}
		module
			.register_subscription(
				SUBSCRIBE,
				"chain_newHead",
				UNSUBSCRIBE,
				|_, pending, node, _| async move {
					let heads =
						node.client.subscribe::<Value, _>(SUBSCRIBE, rpc_params![], UNSUBSCRIBE);
					let (mut heads, sink) = (heads.await?, pending.accept().await?);
					while let Some(head) = heads.next().await {
						sink.send(SubscriptionMessage::from_json(&head?)?).await?;
					}
					SubscriptionResult::Ok(())
				},
			)
			.unwrap();
		let server = Server::builder().build("127.0.0.1:0").await.unwrap();
		Self {
			url: format!("ws://{}", server.local_addr().unwrap()),
			_server: server.start(module),
		}
	}
}
