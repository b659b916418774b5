//! The pallets whose weights this runtime can measure.

use crate::{AllPalletsWithSystem, Delegation, Seats, Sortition};
use alloc::{string::String, vec::Vec};
use frame_benchmarking::{define_benchmarks, BenchmarkBatch, BenchmarkConfig, BenchmarkList};
use frame_support::traits::{StorageInfo, StorageInfoTrait, WhitelistedStorageKeys};

define_benchmarks!([pallet_sortition, Sortition][sortition_consensus, Seats][sortition_delegation, Delegation]);

pub fn list(extra: bool) -> (Vec<BenchmarkList>, Vec<StorageInfo>) {
	let mut list: Vec<BenchmarkList> = Vec::new();
	list_benchmarks!(list, extra);
	(list, AllPalletsWithSystem::storage_info())
}

pub fn run(config: BenchmarkConfig) -> Result<Vec<BenchmarkBatch>, String> {
	let whitelist = AllPalletsWithSystem::whitelisted_storage_keys();
	let mut batches: Vec<BenchmarkBatch> = Vec::new();
	let request = (&config, &whitelist);
	add_benchmarks!(request, batches);
	Ok(batches)
}
