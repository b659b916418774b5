//! Reads the pallet at one block.

use crate::{error::Error, json};
use codec::Codec;
use pallet_sortition::{Committee, EpochIndex, Hash32};
use sortition_rpc_types as types;
use sortition_runtime_api::SortitionApi;
use sp_api::{ApiExt, ProvideRuntimeApi};
use sp_blockchain::HeaderBackend;
use sp_runtime::traits::{Block as BlockT, Header, NumberFor};
use std::{fmt::Display, marker::PhantomData};

/// A known block whose runtime includes the pallet.
pub(crate) struct Reader<'a, Client, Block: BlockT, AccountId> {
	client: &'a Client,
	pub at: Block::Hash,
	_account: PhantomData<AccountId>,
}

impl<'a, Client, Block, AccountId> Reader<'a, Client, Block, AccountId>
where
	Block: BlockT,
	Client: ProvideRuntimeApi<Block> + HeaderBackend<Block>,
	Client::Api: SortitionApi<Block, AccountId, NumberFor<Block>>,
	AccountId: Codec + Clone + Display,
{
	/// Reads at `at`, or else at the best block.
	pub fn new(client: &'a Client, at: Option<Block::Hash>) -> Result<Self, Error> {
		let at = at.unwrap_or_else(|| client.info().best_hash);
		if client.header(at)?.is_none() {
			return Err(Error::UnknownBlock(json::hex(at.as_ref())));
		}
		let api = client.runtime_api();
		// `has_api` would refuse every later version.
		api.api_version::<dyn SortitionApi<Block, AccountId, NumberFor<Block>>>(at)?
			.ok_or(Error::NoPallet)?;
		Ok(Self { client, at, _account: PhantomData })
	}

	pub fn committee(
		&self,
		epoch: Option<EpochIndex>,
	) -> Result<Committee<AccountId, NumberFor<Block>>, Error> {
		Ok(self.client.runtime_api().committee(self.at, epoch)??)
	}

	/// The committee of a past epoch, if the chain's history still holds it.
	pub fn remembered(&self, epoch: EpochIndex) -> Result<Option<types::Committee>, Error> {
		Ok(self.client.runtime_api().committee(self.at, Some(epoch))?.ok().map(json::committee))
	}

	pub fn next_committee(&self) -> Result<Option<types::Committee>, Error> {
		Ok(self.client.runtime_api().next_committee(self.at)?.map(json::committee))
	}

	pub fn candidate(&self, account: AccountId) -> Result<Option<types::Candidate>, Error> {
		let view = self.client.runtime_api().candidate(self.at, account.clone())?;
		Ok(view.map(|view| json::candidate(&account, view)))
	}

	pub fn awaited_table(&self) -> Result<Option<Hash32>, Error> {
		Ok(self.client.runtime_api().awaited_table(self.at)?)
	}

	pub fn live_candidates(&self, start: u32, limit: u32) -> Result<types::CandidatePage, Error> {
		let page = self.client.runtime_api().candidates(self.at, None, start, limit)?;
		let page = page.ok_or(Error::Corrupt("the stake index"))?;
		Ok(json::candidate_page(page, start, self.at.as_ref()))
	}

	/// The chain keeps no copy of a draw's candidates, so they come from the drawing block's state.
	pub fn drawn_candidates(
		&self,
		epoch: EpochIndex,
		start: u32,
		limit: u32,
	) -> Result<types::CandidatePage, Error> {
		let draw = self.committee(Some(epoch))?.record.draw.ok_or(Error::NotDrawn)?;
		let (freeze, at) = (draw.freeze, self.ancestor(draw.drawn_at)?);
		let min_stake = Some(freeze.parameters.min_stake);
		let page = self.client.runtime_api().candidates(at, min_stake, start, limit)?;
		let mut page = page
			.filter(|page| {
				page.count == freeze.candidates && page.total_stake == freeze.total_stake
			})
			.ok_or(Error::Corrupt("the frozen stake index"))?;
		page.parameters = Some(freeze.parameters);
		Ok(json::candidate_page(page, start, at.as_ref()))
	}

	/// The block at height `number` on this block's branch, which need not be the best one.
	fn ancestor(&self, number: NumberFor<Block>) -> Result<Block::Hash, Error> {
		let mut hash = self.at;
		loop {
			// A node that has warp synced lacks old headers, along with their state.
			let header = self.client.header(hash)?.ok_or(Error::StatePruned)?;
			if *header.number() <= number {
				return Ok(hash);
			}
			if self.client.hash(*header.number())? == Some(hash) {
				return self.client.hash(number)?.ok_or(Error::StatePruned);
			}
			hash = *header.parent_hash();
		}
	}
}
