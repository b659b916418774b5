//! A node's offchain worker, with a keystore and a transaction pool.

use crate::chain::*;
use codec::Decode;
use frame_support::traits::Hooks;
use sp_core::offchain::{
	testing::{TestOffchainExt, TestTransactionPoolExt},
	OffchainDbExt, OffchainWorkerExt, TransactionPoolExt,
};
use sp_io::TestExternalities;
use sp_keystore::{testing::MemoryKeystore, Keystore, KeystoreExt};
use sp_runtime::Storage;

/// A node that holds every validator's key, and a way to empty its pool.
pub fn node(storage: Storage) -> (TestExternalities, impl Fn() -> Vec<UncheckedExtrinsic>) {
	let (offchain, (pool, pooled)) = (TestOffchainExt::new().0, TestTransactionPoolExt::new());
	let keystore = MemoryKeystore::new();
	for validator in 1..=VALIDATORS {
		let seed = format!("0x{}", format!("{validator:02x}").repeat(32));
		keystore.sr25519_generate_new(sp_consensus_babe::KEY_TYPE, Some(&seed)).unwrap();
	}
	let mut state = TestExternalities::from(storage);
	state.register_extension(OffchainDbExt::new(offchain.clone()));
	state.register_extension(OffchainWorkerExt::new(offchain));
	state.register_extension(TransactionPoolExt::new(pool));
	state.register_extension(KeystoreExt::new(keystore));
	let drain = move || {
		let encoded = std::mem::take(&mut pooled.write().transactions);
		encoded.iter().map(|bytes| Decode::decode(&mut &bytes[..]).unwrap()).collect()
	};
	(state, drain)
}

/// Authors blocks with the worker's transactions for as long as a table is awaited.
pub fn adopt_table(drain_pool: impl Fn() -> Vec<UncheckedExtrinsic>) {
	while Sortition::awaited_table().is_some() {
		Sortition::offchain_worker(System::block_number());
		// An attestation after the deciding one would be stale, so they go one to a block.
		next_block_with(drain_pool().into_iter().take(1).collect());
	}
}
