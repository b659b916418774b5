//! The RPC methods that this node adds to the SDK's own.

use crate::service::{Backend, Client, Pool};
use jsonrpsee::{core::RegisterMethodError, RpcModule};
use pallet_transaction_payment_rpc::{TransactionPayment, TransactionPaymentApiServer};
use sc_client_api::Backend as _;
use sc_consensus_grandpa::{
	FinalityProofProvider, GrandpaJustificationStream, SharedAuthoritySet, SharedVoterState,
};
use sc_consensus_grandpa_rpc::{Grandpa, GrandpaApiServer};
use sortition_rpc::{Sortition, SortitionApiServer};
use sortition_runtime::{opaque::Block, AccountId, BlockNumber, Hash};
use sp_core::traits::SpawnNamed;
use std::sync::Arc;
use substrate_frame_rpc_system::{System, SystemApiServer};

/// What the methods read.
pub struct Sources {
	pub client: Arc<Client>,
	pub backend: Arc<Backend>,
	pub pool: Arc<Pool>,
	pub authority_set: SharedAuthoritySet<Hash, BlockNumber>,
	pub voter_state: SharedVoterState,
	pub justifications: GrandpaJustificationStream<Block>,
}

impl Sources {
	pub fn methods(
		&self,
		executor: Arc<dyn SpawnNamed>,
	) -> Result<RpcModule<()>, RegisterMethodError> {
		let sortition = Sortition::<_, _, Block, AccountId>::new(
			self.client.clone(),
			self.backend.offchain_storage(),
		);
		let authority_set = self.authority_set.clone();
		let grandpa = Grandpa::new(
			executor,
			authority_set.clone(),
			self.voter_state.clone(),
			self.justifications.clone(),
			FinalityProofProvider::new_for_service(self.backend.clone(), Some(authority_set)),
		);

		let mut methods = RpcModule::new(());
		methods.merge(sortition.into_rpc())?;
		methods.merge(grandpa.into_rpc())?;
		methods.merge(System::new(self.client.clone(), self.pool.clone()).into_rpc())?;
		methods.merge(TransactionPayment::new(self.client.clone()).into_rpc())?;
		Ok(methods)
	}
}
