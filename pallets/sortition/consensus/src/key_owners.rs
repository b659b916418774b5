//! Who held which key in the sessions that can still be punished.
//!
//! The chain remembers the owners itself, so a proof of ownership only has to name the session.

use crate::{Config, KeyOwners, MaxSeats, Offenders, OldestSession, Pallet};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::KeyOwnerProofSystem};
use pallet_session::{CurrentIndex, Validators};
use pallet_sortition::Hash32;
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

fn key_hash(kind: KeyTypeId, key: &[u8]) -> Hash32 {
	(kind, key).using_encoded(sp_io::hashing::blake2_256)
}

impl<T: Config> Pallet<T> {
	pub(crate) fn record_key_owners<Keys: OpaqueKeys>(
		session: SessionIndex,
		validators: &[(T::AccountId, Keys)],
	) {
		let owners: Vec<(Hash32, T::AccountId)> = validators
			.iter()
			.flat_map(|(who, keys)| {
				Keys::key_ids()
					.iter()
					.map(|kind| (key_hash(*kind, keys.get_raw(*kind)), who.clone()))
			})
			.collect();
		KeyOwners::<T>::insert(session, WeakBoundedVec::force_from(owners, None));

		let mut kept =
			OldestSession::<T>::get().unwrap_or(session)..Self::oldest_punishable(session);
		for expired in kept.by_ref().take(PRUNED_PER_SESSION) {
			KeyOwners::<T>::remove(expired);
			Offenders::<T>::remove(expired);
		}
		OldestSession::<T>::put(kept.start);
	}

	/// A seat holds its stake for the unbonding delay after its term, and no longer.
	fn oldest_punishable(current: SessionIndex) -> SessionIndex {
		current.saturating_sub(T::UnbondingDelay::get())
	}
}

impl<T: Config, Key: AsRef<[u8]>> KeyOwnerProofSystem<(KeyTypeId, Key)> for Pallet<T> {
	type Proof = SeatProof;
	type IdentificationTuple = Offender<T::AccountId>;

	fn prove(key: (KeyTypeId, Key)) -> Option<SeatProof> {
		let validator_count = Validators::<T>::decode_len()?.try_into().ok()?;
		let proof = SeatProof { session: CurrentIndex::<T>::get(), validator_count };
		Self::check_proof(key, proof).map(|_| proof)
	}

	fn check_proof(
		(kind, key): (KeyTypeId, Key),
		SeatProof { session, validator_count }: SeatProof,
	) -> Option<Offender<T::AccountId>> {
		let owners = KeyOwners::<T>::get(session);
		let is_timely = session >= Self::oldest_punishable(CurrentIndex::<T>::get());
		let keys_claimed = (validator_count as usize).checked_mul(T::Keys::key_ids().len());
		let is_sized = keys_claimed == Some(owners.len());
		let hash = key_hash(kind, key.as_ref());
		let (_, account) = owners.into_iter().find(|(owned, _)| *owned == hash)?;
		(is_timely && is_sized).then_some(Offender { account, session })
	}
}
