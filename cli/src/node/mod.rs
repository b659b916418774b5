//! A blocking client for a chain's committees and candidates.
//!
//! It uses the node's `sortition_` methods if they answer, and otherwise the runtime API.

mod address;
mod connection;
mod runtime_api;

use crate::output::Progress;
use anyhow::{ensure, Result};
use connection::Connection;
use jsonrpsee::{rpc_params, types::error::METHOD_NOT_FOUND_CODE};
use runtime_api::RuntimeApi;
use serde::de::IgnoredAny;
use sortition_rpc_types::{error_code, CandidatePage, Committee, Notice};
use sortition_stake_file::MAX_ROWS;

pub struct Node {
	connection: Connection,
	/// Present if the node's own methods cannot be used.
	runtime_api: Option<RuntimeApi>,
}

type Notices<'a> = Box<dyn Iterator<Item = Result<Notice>> + 'a>;

impl Node {
	/// Connects, trying again for `wait` seconds.
	pub fn connect(url: &str, wait: u32) -> Result<Self> {
		let connection = Connection::open(url, wait)?;
		let runtime_api = fallback(&connection)?;
		Ok(Self { connection, runtime_api })
	}

	pub fn committee(&self, epoch: Option<u32>) -> Result<Committee> {
		match &self.runtime_api {
			Some(api) => api.committee(epoch),
			None => self.connection.call("sortition_committee", rpc_params![epoch]),
		}
	}

	/// Every entrant of an epoch's draw or, with no epoch, of the live index, as one page.
	pub fn candidates(&self, epoch: Option<u32>) -> Result<CandidatePage> {
		if let Some(api) = &self.runtime_api {
			let page = api.candidate_pages(epoch)?;
			return gather(page(0)?, page);
		}
		let first: CandidatePage =
			self.connection.call("sortition_candidates", rpc_params![epoch])?;
		// The live index changes between blocks, so all of it is read at the first page's block.
		let at = epoch.is_none().then(|| first.at.clone());
		gather(first, |start| {
			let params = rpc_params![epoch, start, None::<u32>, &at];
			self.connection.call("sortition_candidates", params)
		})
	}

	/// The sitting committee, then each new one. The end of the subscription is an error.
	pub fn committees(&self) -> Result<Notices<'_>> {
		Ok(match &self.runtime_api {
			Some(api) => Box::new(api.committees()?),
			None => {
				Box::new(self.connection.subscribe(
					"sortition_subscribeCommittees",
					"sortition_unsubscribeCommittees",
				)?)
			}
		})
	}
}

/// The runtime API, if the node has it and its own methods do not answer.
///
/// A gateway may refuse them with a code of its own. A node that is older than its runtime's API
/// says that the pallet is missing, though `state_call` reaches it.
fn fallback(connection: &Connection) -> Result<Option<RuntimeApi>> {
	// An epoch that cannot be decided costs the node least.
	let probe = connection.ask::<IgnoredAny>("sortition_committee", rpc_params![u32::MAX])?;
	let code = match probe.map_err(|refusal| refusal.code()) {
		Ok(_) | Err(error_code::EPOCH_IN_FUTURE | error_code::NO_COMMITTEE) => return Ok(None),
		Err(code) => code,
	};
	let api = RuntimeApi::find(connection)?;
	ensure!(
		api.is_some() || code != METHOD_NOT_FOUND_CODE,
		"the node does not serve the Sortition RPC, and its runtime has no SortitionApi: check that \
		 --url is your chain's, and that the node has synced"
	);
	Ok(api)
}

/// Adds the pages that follow to the first.
fn gather(
	mut all: CandidatePage,
	page_from: impl Fn(u32) -> Result<CandidatePage>,
) -> Result<CandidatePage> {
	ensure!(all.count as usize <= MAX_ROWS, "the node lists more than {MAX_ROWS} candidates");
	let progress = Progress::bar("Fetching candidates", all.count.into());
	progress.advance(all.candidates.len() as u64);
	while let Some(start) = all.next.filter(|_| all.candidates.len() < all.count as usize) {
		let page = page_from(start)?;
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
