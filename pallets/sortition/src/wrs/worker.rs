//! The offchain worker: it builds the awaited table, attests to it and hands it in.
//!
//! A run starts for every new best block, so runs overlap. One at a time builds, under a lock,
//! and saves its progress so that a later run, or a restarted node, can carry on.

use super::{
	local::{builder_key, table_hash, table_key, LocalTable, LOCK_KEY, RECENT_KEY},
	AwaitedTable, EncodedTable,
};
use crate::{
	index::entrants, Algorithm, Attestation, Call, CommitteeProvider, Config, CurrentPhase, Hash32,
	Pallet, TableAttestor, LOG_TARGET,
};
use codec::{Decode, Encode};
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{
	wrs::{Builder, Progress, Table},
	Error,
};
use sp_io::offchain::timestamp;
use sp_runtime::offchain::{
	storage::StorageValueRef,
	storage_lock::{StorageLock, Time},
	Duration,
};
use sp_std::vec::Vec;

/// How long a dead worker keeps others out.
pub(crate) const LOCK_MILLIS: u64 = 10_000;
/// How much work a restart can lose.
const CHECKPOINT_MILLIS: u64 = 2_000;
/// A run then ends, so that one for an abandoned fork gives way.
const CHECKPOINTS_PER_RUN: u32 = 5;
/// Enough for the forks that can be alive together.
pub(crate) const TABLES_KEPT: usize = 4;

type Awaited<T> = AwaitedTable<BlockNumberFor<T>>;

pub(crate) fn run<T: Config>() {
	let Some(awaited) = CurrentPhase::<T>::get().awaited_table() else { return };
	if matches!(read(&table_key(&awaited.inputs)), None | Some(LocalTable::Building { .. })) {
		build::<T>(&awaited);
	}
	if let Some(LocalTable::Ready(table)) = read(&table_key(&awaited.inputs)) {
		offer::<T>(&awaited, &table);
	}
}

fn build<T: Config>(awaited: &Awaited<T>) {
	let mut lock = StorageLock::<Time>::with_deadline(LOCK_KEY, Duration::from_millis(LOCK_MILLIS));
	let Ok(mut guard) = lock.try_lock() else { return };
	let inputs = &awaited.inputs;
	// Another run may have finished between the caller's look and the lock.
	if matches!(read(&table_key(inputs)), Some(LocalTable::Ready(_))) {
		return;
	}
	note_recent(inputs);
	let mut builder = match read(&builder_key(inputs)).map_or_else(|| start::<T>(awaited), Ok) {
		Ok(builder) => builder,
		Err(error) => return finish(inputs, Err(error)),
	};
	for _ in 0..CHECKPOINTS_PER_RUN {
		let outcome = work_until_checkpoint(&mut builder).transpose();
		if guard.extend_lock().is_err() {
			// The lock expired and may be another run's now, so it must not be released.
			return guard.forget();
		}
		if let Some(outcome) = outcome {
			return finish(inputs, outcome);
		}
		let Progress { done, total } = builder.progress();
		write(&builder_key(inputs), &builder);
		write(&table_key(inputs), &LocalTable::Building { done, total });
	}
}

fn start<T: Config>(awaited: &Awaited<T>) -> Result<Builder, Error> {
	let parameters = awaited.freeze.parameters;
	let rules = parameters.rules(Algorithm::Wrs, awaited.freeze.candidates)?;
	Builder::new(&entrants::<T>(parameters.min_stake)?, rules.seats, rules.alpha)
}

/// Takes at least one of the builder's finitely many steps.
fn work_until_checkpoint(builder: &mut Builder) -> Result<Option<Table>, Error> {
	let checkpoint = timestamp().add(Duration::from_millis(CHECKPOINT_MILLIS));
	loop {
		let table = builder.step()?;
		if table.is_some() || timestamp() >= checkpoint {
			return Ok(table);
		}
	}
}

fn finish(inputs: &Hash32, outcome: Result<Table, Error>) {
	match &outcome {
		Ok(_) => log::info!(target: LOG_TARGET, "built the WRS table"),
		Err(error) => log::warn!(target: LOG_TARGET, "cannot build the WRS table: {error}"),
	}
	write(&table_key(inputs), &outcome.map_or_else(LocalTable::Failed, LocalTable::Ready));
	StorageValueRef::persistent(&builder_key(inputs)).clear();
}

/// Marks `inputs` as the latest, and deletes what is stored for the oldest.
fn note_recent(inputs: &Hash32) {
	let mut recent: Vec<Hash32> = read(RECENT_KEY).unwrap_or_default();
	recent.retain(|other| other != inputs);
	recent.push(*inputs);
	for old in recent.drain(..recent.len().saturating_sub(TABLES_KEPT)) {
		StorageValueRef::persistent(&table_key(&old)).clear();
		StorageValueRef::persistent(&builder_key(&old)).clear();
	}
	write(RECENT_KEY, &recent);
}

/// Attests for each member whose key is here, or hands the table in once it is approved.
fn offer<T: Config>(awaited: &Awaited<T>, table: &Table) {
	let Ok(table) = EncodedTable::try_from(table.encode()) else { return };
	let (draw, hash) = (awaited.freeze.number, table_hash(&table));
	match awaited.approved {
		Some(approved) if approved == hash => submit::<T>(Call::submit_table { draw, table }),
		Some(_) => {
			log::error!(target: LOG_TARGET, "the committee approved another WRS table than ours")
		}
		None => attest::<T>(awaited, hash),
	}
}

fn attest<T: Config>(awaited: &Awaited<T>, table: Hash32) {
	let (draw, epoch) = (awaited.freeze.number, Pallet::<T>::epoch());
	let attesters = Pallet::<T>::attesters();
	// Before the first committee nobody can attest, and Graded draws.
	let Some(members) = Pallet::<T>::current() else { return };
	let signers = T::Attestor::signers(members.into_iter().map(|seat| seat.account).collect());
	for member in signers.into_iter().filter(|member| !attesters.contains(member)) {
		let attestation = Attestation { draw, epoch, member, table };
		let payload = attestation.payload::<T>(&awaited.inputs);
		if let Some(signature) = T::Attestor::sign(&attestation.member, &payload) {
			submit::<T>(Call::attest_table { attestation, signature });
		}
	}
}

fn submit<T: Config>(call: Call<T>) {
	if !T::Attestor::submit(call) {
		// Most often an earlier run's copy is still waiting. The next run tries again.
		log::debug!(target: LOG_TARGET, "the pool refused a transaction about the WRS table");
	}
}

/// A value that does not decode counts as absent, and is built again.
fn read<Value: Decode>(key: &[u8]) -> Option<Value> {
	StorageValueRef::persistent(key).get().ok().flatten()
}

fn write(key: &[u8], value: &impl Encode) {
	StorageValueRef::persistent(key).set(value);
}
