//! The relay chain's block randomness, as the entropy of a draw.
//!
//! A relay block's randomness is its author's VRF output. The relay parent's is in the proof that
//! Cumulus has verified, so a collator can leave it out but cannot alter it.

use crate::{Config, Pallet, RelayWatch, WeightInfo, Weights, LOG_TARGET};
use cumulus_pallet_parachain_system::{
	relay_state_snapshot::{Error, ReadEntryErr},
	OnSystemEvent, RelayChainStateProof, ValidationData,
};
use cumulus_primitives_core::{
	relay_chain::{well_known_keys::CURRENT_BLOCK_RANDOMNESS, BlockNumber as RelayNumber},
	PersistedValidationData,
};
use frame_support::{
	pallet_prelude::*,
	traits::{Defensive, Randomness},
};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_sortition::{CurrentPhase, DrawIndex, Hash32, LastTurn, Phase};
use sp_runtime::traits::Hash;

/// What has been seen of the relay chain since one draw's freeze.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Watch<BlockNumber> {
	pub draw: DrawIndex,
	/// The next relay parent to be read is at least this. It is wide, so that no sum overflows.
	pub next: u64,
	/// The randomness of the relay parent that was read last.
	pub latest: Option<Hash32>,
	/// The block that read it, if it is known to be from after the margin.
	pub fresh_at: Option<BlockNumber>,
}

impl<BlockNumber> Watch<BlockNumber> {
	/// A relay block without a VRF output repeats its parent's randomness, so the first value may be
	/// of any age. Only a change from it is new.
	fn see(&mut self, relay_parent: RelayNumber, randomness: Hash32, now: BlockNumber) {
		self.next = u64::from(relay_parent) + 1;
		if self.latest.replace(randomness).is_some_and(|earlier| earlier != randomness) {
			self.fresh_at = Some(now);
		}
	}
}

/// A proof lacks the randomness that this draw's seed was waiting for.
pub(crate) struct Omitted(pub DrawIndex);

impl<T: Config> Pallet<T> {
	/// Reads the relay parent's randomness, if a seed can use it.
	pub(crate) fn watch_relay(proof: &RelayChainStateProof) -> Result<(), Omitted> {
		let Phase::Gathering { freeze, .. } = CurrentPhase::<T>::get() else { return Ok(()) };
		let Some(data) = ValidationData::<T>::get().defensive() else { return Ok(()) };
		let (draw, relay_parent) = (freeze.number, data.relay_parent_number);
		let Some(mut watch) = RelayWatch::<T>::get().filter(|watch| watch.draw == draw) else {
			// The last block that could change this draw has a relay parent no later than this one's,
			// so it was backed before the margin's end.
			let next = u64::from(relay_parent) + u64::from(T::RelayMargin::get());
			RelayWatch::<T>::put(Watch { draw, next, latest: None, fresh_at: None });
			return Ok(());
		};
		// The block that turns a session is paid before its proof is seen, so it could omit for free.
		let now = frame_system::Pallet::<T>::block_number();
		if u64::from(relay_parent) < watch.next || LastTurn::<T>::get() == Some(now) {
			return Ok(());
		}
		match proof.read_optional_entry::<Option<Hash32>>(CURRENT_BLOCK_RANDOMNESS) {
			Ok(Some(Some(randomness))) => {
				watch.see(relay_parent, randomness, now);
				RelayWatch::<T>::put(watch);
			}
			Err(Error::ReadOptionalEntry(ReadEntryErr::Proof)) => return Err(Omitted(draw)),
			// The proof is complete, so this is the relay chain's doing.
			other => log::warn!(
				target: LOG_TARGET,
				"draw {draw} waits: relay block {relay_parent} has no randomness: {other:?}"
			),
		}
		Ok(())
	}
}

impl<T: Config> OnSystemEvent for Pallet<T> {
	fn on_validation_data(_: &PersistedValidationData) {}

	fn on_validation_code_applied() {}

	fn on_relay_state_proof(proof: &RelayChainStateProof) -> Weight {
		let judging = match Self::watch_relay(proof) {
			Ok(()) => Self::credit_author(),
			Err(Omitted(draw)) => Self::penalise_author(draw),
		};
		Weights::<T>::watch_relay().saturating_add(judging)
	}
}

/// For `pallet-sortition` only. It has new outputs only while a draw gathers its seed.
impl<T: Config> Randomness<Option<T::Hash>, BlockNumberFor<T>> for Pallet<T> {
	fn random(subject: &[u8]) -> (Option<T::Hash>, BlockNumberFor<T>) {
		match RelayWatch::<T>::get().and_then(|watch| watch.latest.zip(watch.fresh_at)) {
			Some((randomness, block)) => (Some(T::Hashing::hash_of(&(subject, randomness))), block),
			None => (None, Zero::zero()),
		}
	}
}
