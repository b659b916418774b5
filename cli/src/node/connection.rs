//! Blocking JSON-RPC over WebSocket, with failures in a user's words.

use crate::output::Progress;
use anyhow::{anyhow, bail, Context, Result};
use jsonrpsee::{
	core::{
		client::{ClientT, Error, SubscriptionClientT},
		params::ArrayParams,
	},
	rpc_params,
	types::ErrorObjectOwned,
	ws_client::{PingConfig, WsClient, WsClientBuilder},
};
use serde::de::DeserializeOwned;
use sortition_rpc_types::error_code;
use std::{
	fmt::Display,
	rc::Rc,
	time::{Duration, Instant},
};
use tokio::runtime::{Builder, Runtime};

const RETRY_PAUSE: Duration = Duration::from_millis(250);
/// The SDK's `state_call` has no code for pruned state, only these words.
const DISCARDED: &str = "State already discarded";

#[derive(Clone)]
pub struct Connection {
	client: Rc<WsClient>,
	runtime: Rc<Runtime>,
}

impl Connection {
	/// Connects, trying again for `wait` seconds.
	pub fn open(url: &str, wait: u32) -> Result<Self> {
		let url = websocket_url(url)?;
		let runtime = Builder::new_current_thread().enable_all().build()?;
		let deadline = Instant::now() + Duration::from_secs(wait.into());
		let patience = Duration::from_secs(wait.max(10).into());
		let _progress = Progress::spinner("Waiting for the node");
		loop {
			// Pings find a dead connection between epochs, which may be hours apart.
			let pings = PingConfig::new().inactive_limit(Duration::from_secs(120));
			let connecting = WsClientBuilder::new().enable_ws_ping(pings).build(&url);
			let cause = match runtime
				.block_on(async { tokio::time::timeout(patience, connecting).await })
			{
				Ok(Ok(client)) => {
					return Ok(Self { client: client.into(), runtime: runtime.into() })
				}
				Ok(Err(error)) => error.to_string(),
				Err(_) => "it does not answer".into(),
			};
			if Instant::now() >= deadline {
				bail!("cannot reach a node at {url} ({cause}): start one, or correct --url");
			}
			std::thread::sleep(RETRY_PAUSE);
		}
	}

	/// The node's reply or its refusal. The outer error is for a node that gives neither.
	pub fn ask<Reply: DeserializeOwned>(
		&self,
		method: &str,
		params: ArrayParams,
	) -> Result<Result<Reply, ErrorObjectOwned>> {
		match self.runtime.block_on(self.client.request(method, params)) {
			Ok(reply) => Ok(Ok(reply)),
			Err(Error::Call(refusal)) => Ok(Err(refusal)),
			Err(error) => Err(explain(error)),
		}
	}

	pub fn call<Reply: DeserializeOwned>(
		&self,
		method: &str,
		params: ArrayParams,
	) -> Result<Reply> {
		self.ask(method, params)?.map_err(|refusal| explain(refusal.into()))
	}

	/// The iterator never ends: the end of the subscription is an error.
	pub fn subscribe<Item: DeserializeOwned + 'static>(
		&self,
		subscribe: &str,
		unsubscribe: &str,
	) -> Result<impl Iterator<Item = Result<Item>> + '_> {
		let subscribing = self.client.subscribe::<Item, _>(subscribe, rpc_params![], unsubscribe);
		let mut subscription = self.runtime.block_on(subscribing).map_err(explain)?;
		Ok(std::iter::repeat_with(move || {
			let next = self.runtime.block_on(subscription.next());
			let next = next.context("the node closed the connection: check that it still runs")?;
			next.map_err(unreadable)
		}))
	}
}

/// A node serves WebSocket and HTTP on one port.
fn websocket_url(url: &str) -> Result<String> {
	match url.split_once("://") {
		Some(("ws" | "http", rest)) => Ok(format!("ws://{rest}")),
		Some(("wss" | "https", rest)) => Ok(format!("wss://{rest}")),
		_ => bail!("{url} is not a node's address: give one such as ws://127.0.0.1:9944"),
	}
}

pub fn unreadable(cause: impl Display) -> anyhow::Error {
	anyhow!("the node's reply cannot be read ({cause}): use the sortition of the chain's release")
}

pub fn pruned() -> anyhow::Error {
	anyhow!(
		"the node has pruned the state that holds this draw's candidates: \
		 ask a node that runs with --state-pruning archive, or check a later epoch"
	)
}

fn explain(error: Error) -> anyhow::Error {
	match error {
		Error::Call(refusal)
			if refusal.code() == error_code::STATE_PRUNED
				|| refusal.message().contains(DISCARDED) =>
		{
			pruned()
		}
		Error::Call(refusal) => anyhow!("the node answers: {}", refusal.message()),
		Error::ParseError(error) => unreadable(error),
		other => anyhow!("the node stopped answering ({other}): check that it still runs"),
	}
}
