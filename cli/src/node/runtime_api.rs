//! The pallet's runtime API, through the methods that every Substrate node has.

use super::{
	address::AddressFormat,
	connection::{pruned, unreadable, Connection},
};
use anyhow::{Context, Result};
use blake2::{digest::consts::U8, Blake2b, Digest};
use codec::Encode;
use jsonrpsee::rpc_params;
use serde::{de::IgnoredAny, Deserialize};
use serde_json::Value;
use sortition_rpc_types::{scale, CandidatePage, Committee, Follower, NoCommittee, Notice};
use std::collections::VecDeque;

const API: &str = "SortitionApi";

#[derive(Deserialize)]
struct RuntimeVersion {
	/// The hash of each API's name, and its version.
	apis: Vec<(String, u32)>,
}

pub struct RuntimeApi {
	connection: Connection,
	addresses: AddressFormat,
}

impl RuntimeApi {
	/// `None` unless the best block's runtime has the API.
	pub fn find(connection: &Connection) -> Result<Option<Self>> {
		let id = format!("0x{}", hex::encode(Blake2b::<U8>::digest(API)));
		let version = connection.ask::<RuntimeVersion>("state_getRuntimeVersion", rpc_params![])?;
		if !version.is_ok_and(|version| version.apis.iter().any(|(offered, _)| *offered == id)) {
			return Ok(None);
		}
		let properties = connection.ask::<Value>("system_properties", rpc_params![])?;
		let addresses = AddressFormat::from_properties(&properties.unwrap_or_default());
		Ok(Some(Self { connection: connection.clone(), addresses }))
	}

	pub fn committee(&self, epoch: Option<u32>) -> Result<Committee> {
		Ok(self.committee_at(&self.best_block()?, epoch)??)
	}

	/// Gives the page that begins at a rank, of an epoch's entrants or else of the live index.
	pub fn candidate_pages(
		&self,
		epoch: Option<u32>,
	) -> Result<impl Fn(u32) -> Result<CandidatePage> + '_> {
		let (at, frozen) = match epoch {
			None => (self.best_block()?, None),
			// The chain keeps no copy of the entrants, but the drawing block's state has them.
			Some(epoch) => {
				let draw = self.committee(Some(epoch))?.draw;
				let draw =
					draw.with_context(|| format!("epoch {epoch}'s committee was not drawn"))?;
				let at: Option<String> =
					self.connection.call("chain_getBlockHash", rpc_params![draw.drawn_at])?;
				(at.ok_or_else(pruned)?, Some(draw.parameters))
			}
		};
		Ok(move |start: u32| {
			let min_stake = frozen.map(|parameters| parameters.min_stake.0);
			// The runtime cuts the limit down to its own.
			let answer = self.call("candidates", (min_stake, start, u32::MAX), &at)?;
			let page = scale::candidate_page(&answer, start, &at, |who| self.addresses.write(who))
				.map_err(unreadable)?
				.context("the chain's stake index is corrupt: please report this")?;
			Ok(CandidatePage { parameters: frozen.or(page.parameters), ..page })
		})
	}

	/// The sitting committee, then each new one on the best chain.
	pub fn committees(&self) -> Result<impl Iterator<Item = Result<Notice>> + '_> {
		let mut heads = self
			.connection
			.subscribe::<IgnoredAny>("chain_subscribeNewHeads", "chain_unsubscribeNewHeads")?;
		let (mut follower, mut due) = (Follower::default(), VecDeque::new());
		let mut last_read = None;
		Ok(std::iter::repeat_with(move || loop {
			if let Some(notice) = due.pop_front() {
				return Ok(notice);
			}
			// A header has no hash, so a new one only says that it is time to look again.
			if last_read.is_some() {
				heads.next().transpose()?;
			}
			let best = self.best_block()?;
			if last_read.replace(best.clone()).as_ref() == Some(&best) {
				continue;
			}
			if let Some(change) = follower.observe(&self.committee_at(&best, None)??) {
				let remembered = |epoch| self.committee_at(&best, Some(epoch)).map(Result::ok);
				due.extend(change.notices(remembered)?);
			}
		}))
	}

	fn best_block(&self) -> Result<String> {
		self.connection.call("chain_getBlockHash", rpc_params![])
	}

	fn committee_at(&self, at: &str, epoch: Option<u32>) -> Result<Result<Committee, NoCommittee>> {
		let answer = self.call("committee", epoch, at)?;
		scale::committee(&answer, |who| self.addresses.write(who)).map_err(unreadable)
	}

	fn call(&self, function: &str, arguments: impl Encode, at: &str) -> Result<Vec<u8>> {
		let arguments = format!("0x{}", hex::encode(arguments.encode()));
		let params = rpc_params![format!("{API}_{function}"), arguments, at];
		let answer: String = self.connection.call("state_call", params)?;
		hex::decode(answer.trim_start_matches("0x")).map_err(unreadable)
	}
}
