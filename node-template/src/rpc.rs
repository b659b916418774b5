//! The RPC methods that this node adds to the SDK's own.

use crate::{
	components::{Backend, Client, Pool, SelectChain},
	rounds::RoundSource,
};
use jsonrpsee::{types::ErrorObjectOwned, RpcModule};
use pallet_transaction_payment_rpc::{TransactionPayment, TransactionPaymentApiServer};
use sc_client_api::Backend as _;
use sc_consensus_babe::BabeWorkerHandle;
use sc_consensus_babe_rpc::{Babe, BabeApiServer};
use sc_consensus_grandpa::{FinalityProofProvider, GrandpaJustificationStream};
use sc_consensus_grandpa_rpc::{Grandpa, GrandpaApiServer};
use sc_service::ChainSpec;
use sc_sync_state_rpc::{SyncState, SyncStateApiServer};
use sortition_rpc::{Sortition, SortitionApiServer};
use sortition_runtime::{opaque::Block, AccountId};
use sp_core::traits::SpawnNamed;
use sp_keystore::KeystorePtr;
use std::{error::Error, sync::Arc};
use substrate_frame_rpc_system::{System, SystemApiServer};

const ROUND_STATE: &str = "grandpa_roundState";
/// The SDK's code for a node that has no round yet.
const NOT_READY: i32 = 1;

/// What the methods read.
pub struct Sources {
	pub client: Arc<Client>,
	pub backend: Arc<Backend>,
	pub pool: Arc<Pool>,
	pub keystore: KeystorePtr,
	pub chain_spec: Box<dyn ChainSpec>,
	pub babe_worker: BabeWorkerHandle<Block>,
	pub rounds: RoundSource,
	pub justifications: GrandpaJustificationStream<Block>,
}

impl Sources {
	pub fn methods(
		&self,
		executor: Arc<dyn SpawnNamed>,
	) -> Result<RpcModule<()>, Box<dyn Error + Send + Sync>> {
		let sortition = Sortition::<_, _, Block, AccountId>::new(
			self.client.clone(),
			self.backend.offchain_storage(),
		)
		.with_funds_api();
		let authority_set = self.rounds.authority_set.clone();
		let grandpa = Grandpa::new(
			executor,
			authority_set.clone(),
			self.rounds.voter.clone(),
			self.justifications.clone(),
			FinalityProofProvider::new_for_service(
				self.backend.clone(),
				Some(authority_set.clone()),
			),
		);
		let (client, worker) = (|| self.client.clone(), || self.babe_worker.clone());
		let select_chain = SelectChain::new(self.backend.clone());
		let babe = Babe::new(client(), worker(), self.keystore.clone(), select_chain);
		let sync_state =
			SyncState::new(self.chain_spec.cloned_box(), client(), authority_set, worker())?;

		let mut methods = RpcModule::new(());
		methods.merge(sortition.into_rpc())?;
		methods.merge(grandpa.into_rpc())?;
		methods.merge(babe.into_rpc())?;
		methods.merge(sync_state.into_rpc())?;
		methods.merge(System::new(client(), self.pool.clone()).into_rpc())?;
		methods.merge(TransactionPayment::new(client()).into_rpc())?;

		let source = self.rounds.clone();
		methods.remove_method(ROUND_STATE);
		methods.register_method(ROUND_STATE, move |_, _, _| {
			let not_ready = "GRANDPA has no round yet, or does not run on this node";
			source.rounds().ok_or_else(|| ErrorObjectOwned::owned(NOT_READY, not_ready, None::<()>))
		})?;
		Ok(methods)
	}
}
