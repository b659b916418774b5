//! Answers the RPC methods from a node's client and offchain storage.

use crate::{
	error::Error, funds::Funds, json, reader::Reader, shared_read::SharedRead,
	subscriber::Subscriber, wrs_table, SortitionApiServer,
};
use codec::Codec;
use futures::{future, StreamExt};
use jsonrpsee::{
	core::{async_trait, RpcResult, SubscriptionResult},
	PendingSubscriptionSink,
};
use pallet_sortition::MAX_PAGE;
use sc_client_api::BlockchainEvents;
use serde::de::DeserializeOwned;
use sortition_rpc_types::{
	Candidate, CandidateDetails, CandidatePage, Change, Committee, Delegation, Follower, Notice,
	WrsTable,
};
use sortition_runtime_api::{SortitionApi, SortitionFundsApi};
use sp_api::ProvideRuntimeApi;
use sp_blockchain::HeaderBackend;
use sp_core::offchain::OffchainStorage;
use sp_runtime::traits::{Block as BlockT, NumberFor};
use std::{fmt::Display, pin::pin, sync::Arc, time::Duration};
use tokio::task::spawn_blocking;

/// A subscriber that takes no message for this long is dropped, since the notifications that queue
/// up behind it keep their blocks from being pruned.
const SUBSCRIBER_PATIENCE: Duration = Duration::from_secs(10);

/// Serves the `sortition_` methods.
pub struct Sortition<Client, Storage, Block: BlockT, AccountId> {
	client: Arc<Client>,
	offchain_storage: Option<Storage>,
	funds: Option<Arc<dyn Funds<Block, AccountId>>>,
	active: SharedRead<Block::Hash, Committee>,
}

impl<Client, Storage, Block, AccountId> Sortition<Client, Storage, Block, AccountId>
where
	Block: BlockT,
	Client: ProvideRuntimeApi<Block> + HeaderBackend<Block> + 'static,
	Client::Api: SortitionApi<Block, AccountId, NumberFor<Block>>,
	AccountId: Codec + Clone + Display + 'static,
{
	/// Without `offchain_storage`, `sortition_wrsTable` answers `null`.
	pub fn new(client: Arc<Client>, offchain_storage: Option<Storage>) -> Self {
		Self { client, offchain_storage, funds: None, active: SharedRead::new() }
	}

	/// Also reads `SortitionFundsApi`. Without it, no candidate shows a backing or a `free_epoch`,
	/// and no account a delegation.
	pub fn with_funds_api(self) -> Self
	where
		Client::Api: SortitionFundsApi<Block, AccountId>,
	{
		Self { funds: Some(self.client.clone()), ..self }
	}

	fn at(&self, at: Option<Block::Hash>) -> Result<Reader<'_, Client, Block, AccountId>, Error> {
		Reader::new(&*self.client, at)
	}

	/// The best block, and the committee that sits there.
	async fn active_committee(&self) -> Result<(Block::Hash, Arc<Committee>), Error> {
		let (client, best) = (self.client.clone(), self.client.info().best_hash);
		let read = move || {
			let reader = Reader::<Client, Block, AccountId>::new(&client, Some(best))?;
			reader.committee(None).map(json::committee)
		};
		Ok((best, self.active.get(best, read).await?))
	}

	async fn notices(&self, change: Change, at: Block::Hash) -> Result<Vec<Notice>, Error> {
		let client = self.client.clone();
		let remembered = move |epoch| {
			Reader::<Client, Block, AccountId>::new(&client, Some(at))?.remembered(epoch)
		};
		spawn_blocking(|| change.notices(remembered)).await?
	}
}

#[async_trait]
impl<Client, Storage, Block, AccountId> SortitionApiServer<Block::Hash, AccountId>
	for Sortition<Client, Storage, Block, AccountId>
where
	Block: BlockT,
	Client: ProvideRuntimeApi<Block> + HeaderBackend<Block> + BlockchainEvents<Block> + 'static,
	Client::Api: SortitionApi<Block, AccountId, NumberFor<Block>>,
	Storage: OffchainStorage + 'static,
	AccountId: Codec + Clone + Display + DeserializeOwned + Send + Sync + 'static,
{
	fn committee(&self, epoch: Option<u32>, at: Option<Block::Hash>) -> RpcResult<Committee> {
		Ok(json::committee(self.at(at)?.committee(epoch)?))
	}

	fn next_committee(&self, at: Option<Block::Hash>) -> RpcResult<Option<Committee>> {
		Ok(self.at(at)?.next_committee()?)
	}

	async fn subscribe_committees(&self, pending: PendingSubscriptionSink) -> SubscriptionResult {
		// Listening starts before the first answer, so that no change falls between the two.
		let imports = self.client.import_notification_stream();
		let (mut best, mut active) = match self.active_committee().await {
			Ok(first) => first,
			Err(error) => {
				drop(imports);
				pending.reject(error).await;
				return Ok(());
			}
		};
		let subscriber = Subscriber::accept(pending, SUBSCRIBER_PATIENCE).await?;

		// A syncing node announces no blocks, so whole terms can pass between two of these.
		let best_blocks = imports.filter(|block| future::ready(block.is_new_best));
		let mut best_blocks = pin!(best_blocks.take_until(subscriber.closed()));
		let mut follower = Follower::default();
		loop {
			if let Some(change) = follower.observe(&active) {
				for notice in self.notices(change, best).await? {
					subscriber.send(&notice).await?;
				}
			}
			if best_blocks.next().await.is_none() {
				return Ok(());
			}
			(best, active) = self.active_committee().await?;
		}
	}

	fn candidate(
		&self,
		account: AccountId,
		at: Option<Block::Hash>,
	) -> RpcResult<Option<Candidate>> {
		Ok(self.at(at)?.candidate(account)?)
	}

	fn candidate_details(
		&self,
		account: AccountId,
		at: Option<Block::Hash>,
	) -> RpcResult<Option<CandidateDetails>> {
		let reader = self.at(at)?;
		let Some(candidate) = reader.candidate(account.clone())? else { return Ok(None) };
		Ok(Some(match &self.funds {
			Some(funds) => funds.details(reader.at, account, candidate)?,
			None => candidate.into(),
		}))
	}

	fn delegations(
		&self,
		account: AccountId,
		at: Option<Block::Hash>,
	) -> RpcResult<Vec<Delegation>> {
		let at = self.at(at)?.at;
		let Some(funds) = &self.funds else { return Ok(Vec::new()) };
		Ok(funds.delegations(at, account)?)
	}

	fn candidates(
		&self,
		epoch: Option<u32>,
		start: Option<u32>,
		limit: Option<u32>,
		at: Option<Block::Hash>,
	) -> RpcResult<CandidatePage> {
		let (start, limit) = (start.unwrap_or(0), limit.unwrap_or(MAX_PAGE));
		if limit == 0 {
			return Err(Error::ZeroLimit.into());
		}
		let reader = self.at(at)?;
		Ok(match epoch {
			Some(epoch) => reader.drawn_candidates(epoch, start, limit)?,
			None => reader.live_candidates(start, limit)?,
		})
	}

	fn wrs_table(&self, at: Option<Block::Hash>) -> RpcResult<Option<WrsTable>> {
		let awaited = self.at(at)?.awaited_table()?;
		let Some(storage) = &self.offchain_storage else { return Ok(None) };
		Ok(wrs_table::read(storage, awaited)?)
	}
}
