//! Who held which key in the sessions that can still be punished.
//!
//! The chain remembers the owners itself, so a proof of ownership only has to name the session.

use crate::{
	finality::Finality, session::Sessions, Config, KeyDirectories, KeyOwners, KeyPages, MaxSeats,
	OldestSession, Pallet, Sortition, ValidatorCounts,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::KeyOwnerProofSystem};
use pallet_session::CurrentIndex;
use pallet_sortition::{paged::PagedLists, CommitteeProvider, EpochIndex, Hash32};
use sp_runtime::{traits::OpaqueKeys, KeyTypeId};
use sp_session::{GetSessionNumber, GetValidatorCount};
use sp_staking::SessionIndex;

/// One is enough in a steady state. Two catch up after the unbonding delay is lowered.
const PRUNED_PER_SESSION: usize = 2;

/// The `KeyOwnerProof` of BABE and GRANDPA.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct SeatProof {
	/// The session in which the key was in use.
	pub session: SessionIndex,
	/// The size of that session's committee, which a report's weight depends on.
	pub validator_count: u32,
}

impl GetSessionNumber for SeatProof {
	fn session(&self) -> SessionIndex {
		self.session
	}
}

impl GetValidatorCount for SeatProof {
	fn validator_count(&self) -> u32 {
		self.validator_count
	}
}

/// A validator in one session.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode)]
pub struct Offender<AccountId> {
	/// The validator.
	pub account: AccountId,
	/// The session.
	pub session: SessionIndex,
}

/// The keys of a full committee.
pub(crate) struct MaxKeys<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxKeys<T> {
	fn get() -> u32 {
		MaxSeats::<T>::get().saturating_mul(T::Keys::key_ids().len() as u32)
	}
}

/// Each epoch's keys, by their hash.
struct Owners<T>(PhantomData<T>);

impl<T: Config> PagedLists<Hash32, T::AccountId> for Owners<T> {
	type MaxEntries = MaxKeys<T>;
	type Directories = KeyDirectories<T>;
	type Pages = KeyPages<T>;
}

fn key_hash(kind: KeyTypeId, key: &[u8]) -> Hash32 {
	(kind, key).using_encoded(sp_io::hashing::blake2_256)
}

impl<T: Config> Pallet<T> {
	pub(crate) fn record_key_owners<Keys: OpaqueKeys>(validators: &[(T::AccountId, Keys)]) {
		let epoch = Sortition::<T>::epoch();
		let owners: Vec<(Hash32, T::AccountId)> = validators
			.iter()
			.flat_map(|(who, keys)| {
				Keys::key_ids()
					.iter()
					.map(|kind| (key_hash(*kind, keys.get_raw(*kind)), who.clone()))
			})
			.collect();
		Owners::<T>::write(epoch, owners);
		ValidatorCounts::<T>::insert(epoch, validators.len() as u32);

		// A case has one more epoch in which to be settled.
		let mut kept =
			OldestSession::<T>::get().unwrap_or(epoch)..Self::oldest_punishable().saturating_sub(1);
		for expired in kept.by_ref().take(PRUNED_PER_SESSION) {
			Owners::<T>::remove(expired);
			ValidatorCounts::<T>::remove(expired);
			KeyOwners::<T>::remove(expired);
			Self::close_case(expired);
		}
		OldestSession::<T>::put(kept.start);
	}

	/// A seat holds its stake for the unbonding delay after its term, and no longer.
	fn oldest_punishable() -> EpochIndex {
		Sortition::<T>::epoch().saturating_sub(T::UnbondingDelay::get())
	}

	/// Who held a key in `session`, if that can be punished, and how many validators there were.
	fn owner_in(session: SessionIndex, kind: KeyTypeId, key: &[u8]) -> Option<(T::AccountId, u32)> {
		if kind == sp_consensus_grandpa::KEY_TYPE && !Finality::<T>::has_voters(session) {
			return None;
		}
		let epoch =
			Sessions::<T>::epoch_of(session).filter(|epoch| *epoch >= Self::oldest_punishable())?;
		let hash = key_hash(kind, key);
		if let Ok(owner) = Owners::<T>::find(epoch, &hash) {
			return owner.zip(ValidatorCounts::<T>::get(epoch));
		}
		let owners = KeyOwners::<T>::get(epoch);
		// An upgrade may have changed the number of keys that each has.
		let validators = owners.chunk_by(|(_, one), (_, next)| one == next).count();
		let (_, account) = owners.into_iter().find(|(owned, _)| *owned == hash)?;
		Some((account, validators.try_into().ok()?))
	}
}

impl<T: Config, Key: AsRef<[u8]>> KeyOwnerProofSystem<(KeyTypeId, Key)> for Pallet<T> {
	type Proof = SeatProof;
	type IdentificationTuple = Offender<T::AccountId>;

	fn prove((kind, key): (KeyTypeId, Key)) -> Option<SeatProof> {
		let session = match kind {
			sp_consensus_grandpa::KEY_TYPE => Finality::<T>::voting_session()?,
			_ => CurrentIndex::<T>::get(),
		};
		let (_, validator_count) = Self::owner_in(session, kind, key.as_ref())?;
		Some(SeatProof { session, validator_count })
	}

	fn check_proof(
		(kind, key): (KeyTypeId, Key),
		SeatProof { session, validator_count }: SeatProof,
	) -> Option<Offender<T::AccountId>> {
		let (account, validators) = Self::owner_in(session, kind, key.as_ref())?;
		(validator_count == validators).then_some(Offender { account, session })
	}
}
