//! Reads what this node's offchain worker has stored about WRS tables.

use crate::{error::Error, json};
use codec::{Decode, DecodeAll, Encode};
use pallet_sortition::{
	wrs::local::{table_hash, table_key, LocalTable, RECENT_KEY},
	Hash32,
};
use sortition_rpc_types::{share_rounded_down, Hex32, WrsTable};
use sp_core::offchain::{OffchainStorage, STORAGE_PREFIX};

/// The table for the `awaited` inputs, or else the one that the worker took up last.
pub(crate) fn read(
	storage: &impl OffchainStorage,
	awaited: Option<Hash32>,
) -> Result<Option<WrsTable>, Error> {
	let recent: Vec<Hash32> = load(storage, RECENT_KEY)?.unwrap_or_default();
	let Some(inputs) = awaited.or(recent.last().copied()) else { return Ok(None) };
	let pending = WrsTable {
		inputs: Hex32(inputs),
		awaited: awaited.is_some(),
		status: "pending".into(),
		progress: 0.0,
		alpha: None,
		hash: None,
		table: None,
		error: None,
	};
	Ok(Some(match load(storage, &table_key(&inputs))? {
		None => pending,
		Some(LocalTable::Building { done, total }) => WrsTable {
			status: "building".into(),
			progress: f64::from(done) / f64::from(total.max(1)),
			..pending
		},
		Some(LocalTable::Ready(table)) => {
			let encoded = table.encode();
			WrsTable {
				status: "ready".into(),
				progress: 1.0,
				alpha: Some(share_rounded_down(table.alpha())),
				hash: Some(Hex32(table_hash(&encoded))),
				table: Some(json::hex(&encoded)),
				..pending
			}
		}
		Some(LocalTable::Failed(error)) => {
			WrsTable { status: "failed".into(), error: Some(error.to_string()), ..pending }
		}
	}))
}

fn load<Value: Decode>(storage: &impl OffchainStorage, key: &[u8]) -> Result<Option<Value>, Error> {
	let stored = storage.get(STORAGE_PREFIX, key);
	let decoded = stored.map(|bytes| Value::decode_all(&mut bytes.as_slice())).transpose();
	decoded.map_err(|_| Error::Corrupt("the worker's offchain storage"))
}

#[cfg(test)]
mod tests {
	use super::*;
	use sp_core::offchain::storage::InMemOffchainStorage;

	fn storage_with(tables: &[(Hash32, LocalTable)]) -> InMemOffchainStorage {
		let mut storage = InMemOffchainStorage::default();
		let recent: Vec<Hash32> = tables.iter().map(|(inputs, _)| *inputs).collect();
		storage.set(STORAGE_PREFIX, RECENT_KEY, &recent.encode());
		for (inputs, table) in tables {
			storage.set(STORAGE_PREFIX, &table_key(inputs), &table.encode());
		}
		storage
	}

	#[test]
	fn the_awaited_table_comes_before_the_latest() {
		let building = |done: u32| LocalTable::Building { done, total: 4 };
		let storage = storage_with(&[([1; 32], building(1)), ([2; 32], building(3))]);
		let shown = |awaited: Option<Hash32>| {
			let table = read(&storage, awaited).unwrap().unwrap();
			(table.inputs.0, table.awaited, table.status, table.progress)
		};
		assert_eq!(shown(Some([1; 32])), ([1; 32], true, "building".into(), 0.25));
		assert_eq!(shown(None), ([2; 32], false, "building".into(), 0.75));
		assert_eq!(shown(Some([3; 32])), ([3; 32], true, "pending".into(), 0.0));
	}

	#[test]
	fn an_idle_worker_has_no_table_and_a_corrupt_one_is_an_error() {
		let mut storage = InMemOffchainStorage::default();
		assert_eq!(read(&storage, None).unwrap(), None);

		storage.set(STORAGE_PREFIX, &table_key(&[1; 32]), &[0xff]);
		assert!(matches!(read(&storage, Some([1; 32])), Err(Error::Corrupt(_))));
	}
}
