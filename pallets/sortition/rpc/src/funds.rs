//! Reads `SortitionFundsApi`, which not every runtime implements.

use crate::{error::Error, json};
use codec::Codec;
use sortition_rpc_types::{Candidate, CandidateDetails, Delegation};
use sortition_runtime_api::SortitionFundsApi;
use sp_api::{ApiExt, ProvideRuntimeApi};
use sp_runtime::traits::Block as BlockT;
use std::fmt::Display;

/// Hides the API's trait bound, so that a node whose runtime lacks the API compiles without it.
///
/// A block from before the runtime gained the API has no backing, delegations or free epochs.
pub(crate) trait Funds<Block: BlockT, AccountId>: Send + Sync {
	fn details(
		&self,
		at: Block::Hash,
		account: AccountId,
		candidate: Candidate,
	) -> Result<CandidateDetails, Error>;

	fn delegations(&self, at: Block::Hash, account: AccountId) -> Result<Vec<Delegation>, Error>;
}

impl<Client, Block, AccountId> Funds<Block, AccountId> for Client
where
	Block: BlockT,
	Client: ProvideRuntimeApi<Block> + Send + Sync,
	Client::Api: SortitionFundsApi<Block, AccountId>,
	AccountId: Codec + Clone + Display,
{
	fn details(
		&self,
		at: Block::Hash,
		account: AccountId,
		candidate: Candidate,
	) -> Result<CandidateDetails, Error> {
		let api = self.runtime_api();
		if api.api_version::<dyn SortitionFundsApi<Block, AccountId>>(at)?.is_none() {
			return Ok(candidate.into());
		}
		let releases = api.releases(at, account.clone())?;
		Ok(json::candidate_details(candidate, releases, api.backing(at, account)?))
	}

	fn delegations(&self, at: Block::Hash, account: AccountId) -> Result<Vec<Delegation>, Error> {
		let api = self.runtime_api();
		if api.api_version::<dyn SortitionFundsApi<Block, AccountId>>(at)?.is_none() {
			return Ok(Vec::new());
		}
		Ok(api.delegations(at, account)?.into_iter().map(json::delegation).collect())
	}
}
