//! A blocking client for a node's Sortition RPC.

use crate::output::Progress;
use anyhow::{anyhow, bail, ensure, Context, Result};
use jsonrpsee::{
	core::{
		client::{ClientT, Error, SubscriptionClientT},
		params::ArrayParams,
	},
	rpc_params,
	types::error::METHOD_NOT_FOUND_CODE,
	ws_client::{PingConfig, WsClient, WsClientBuilder},
};
use serde::de::DeserializeOwned;
use sortition_rpc_types::{error_code, CandidatePage, Committee};
use sortition_stake_file::MAX_ROWS;
use std::time::{Duration, Instant};
use tokio::runtime::{Builder, Runtime};

const RETRY_PAUSE: Duration = Duration::from_millis(250);

pub struct Node {
	client: WsClient,
	runtime: Runtime,
}

impl Node {
	/// Connects, trying again for `wait` seconds.
	pub fn connect(url: &str, wait: u32) -> Result<Self> {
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
				Ok(Ok(client)) => return Ok(Self { client, runtime }),
				Ok(Err(error)) => error.to_string(),
				Err(_) => "it does not answer".into(),
			};
			if Instant::now() >= deadline {
				bail!("cannot reach a node at {url} ({cause}): start one, or correct --url");
			}
			std::thread::sleep(RETRY_PAUSE);
		}
	}

	fn call<Reply: DeserializeOwned>(&self, method: &str, params: ArrayParams) -> Result<Reply> {
		self.runtime.block_on(self.client.request(method, params)).map_err(explain)
	}

	pub fn committee(&self, epoch: Option<u32>) -> Result<Committee> {
		self.call("sortition_committee", rpc_params![epoch])
	}

	/// Every entrant of an epoch's draw or, with no epoch, of the live index, as one page.
	pub fn candidates(&self, epoch: Option<u32>) -> Result<CandidatePage> {
		let mut all: CandidatePage = self.call("sortition_candidates", rpc_params![epoch])?;
		ensure!(all.count as usize <= MAX_ROWS, "the node lists more than {MAX_ROWS} candidates");
		// The live index changes between blocks, so all of it is read at the first page's block.
		let at = epoch.is_none().then(|| all.at.clone());
		let progress = Progress::bar("Fetching candidates", all.count.into());
		progress.advance(all.candidates.len() as u64);
		while let Some(start) = all.next.filter(|_| all.candidates.len() < all.count as usize) {
			let params = rpc_params![epoch, start, None::<u32>, &at];
			let page: CandidatePage = self.call("sortition_candidates", params)?;
			progress.advance(page.candidates.len() as u64);
			all.next = page.next.filter(|_| !page.candidates.is_empty());
			all.candidates.extend(page.candidates);
		}
		ensure!(
			all.candidates.len() == all.count as usize,
			"the node promised {} candidates and sent {}: try another node",
			all.count,
			all.candidates.len()
		);
		Ok(all)
	}

	/// The sitting committee, then each new one. The end of the subscription is an error.
	pub fn committees(&self) -> Result<impl Iterator<Item = Result<Committee>> + '_> {
		let subscribing = self.client.subscribe::<Committee, _>(
			"sortition_subscribeCommittees",
			rpc_params![],
			"sortition_unsubscribeCommittees",
		);
		let mut subscription = self.runtime.block_on(subscribing).map_err(explain)?;
		Ok(std::iter::repeat_with(move || {
			let next = self.runtime.block_on(subscription.next());
			let next = next.context("the node closed the connection: check that it still runs")?;
			next.map_err(|error| explain(error.into()))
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

fn explain(error: Error) -> anyhow::Error {
	match error {
		Error::Call(error) => match error.code() {
			METHOD_NOT_FOUND_CODE => anyhow!(
				"the node does not serve the Sortition RPC: check that --url is your chain's"
			),
			error_code::STATE_PRUNED => anyhow!(
				"the node has pruned the state that holds this draw's candidates: \
				 ask a node that runs with --state-pruning archive, or check a later epoch"
			),
			_ => anyhow!("the node answers: {}", error.message()),
		},
		Error::ParseError(error) => anyhow!(
			"the node's reply cannot be read ({error}): use the sortition of the node's release"
		),
		other => anyhow!("the node stopped answering ({other}): check that it still runs"),
	}
}
