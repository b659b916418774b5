//! The committee as the validator set.

use crate::{Host, SessionRuntime, Sessions, Sortition, LOG_TARGET};
use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::{pallet_prelude::*, storage::StorageValue};
use pallet_session::{
	NextKeys, QueuedChanged, QueuedKeys, SessionHandler, SessionManager, Validators,
};
use pallet_sortition::{CommitteeProvider, Ledgers, Member};
use sp_runtime::traits::{OpaqueKeys, TrailingZeroInput};
use sp_staking::SessionIndex;

/// A validator with its session keys.
pub type Keyed<T> = (<T as frame_system::Config>::AccountId, <T as pallet_session::Config>::Keys);

/// Up to `Max` validators with their keys, for storage. It encodes as a `Vec` of [`Keyed`] does.
pub type KeyList<T, Max> = WeakBoundedVec<
	(<T as frame_system::Config>::AccountId, FixedSize<<T as pallet_session::Config>::Keys>),
	Max,
>;

/// Session keys with the bound on their size that `pallet-session` does not ask for. They are public
/// keys, so all have the same size.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct FixedSize<Keys>(pub Keys);

impl<Keys: Encode + Decode> MaxEncodedLen for FixedSize<Keys> {
	fn max_encoded_len() -> usize {
		let any = Keys::decode(&mut TrailingZeroInput::zeroes());
		any.map_or(usize::MAX, |keys| keys.encoded_size())
	}
}

pub(crate) fn accounts<AccountId>(members: Vec<Member<AccountId>>) -> Vec<AccountId> {
	members.into_iter().map(|member| member.account).collect()
}

impl<T: SessionRuntime, H: Host<T>> SessionManager<T::AccountId> for Sessions<T, H> {
	fn new_session_genesis(_: SessionIndex) -> Option<Vec<T::AccountId>> {
		// A panic is the only way for a genesis to fail. No chain is running yet.
		if let Some(who) = Ledgers::<T>::iter_keys().find(|who| !Self::has_keys(who)) {
			panic!(
				"invalid genesis: staker {who:?} has no session keys: list them in `session.keys`"
			);
		}
		Sortition::<T>::current().map(accounts)
	}

	fn end_session(_: SessionIndex) {
		Self::pause_silent();
	}

	fn start_session(session: SessionIndex) {
		// Session 0 starts at genesis, and only there.
		if session > 0 {
			Self::start_epoch_for(session);
		}
	}

	fn new_session(_: SessionIndex) -> Option<Vec<T::AccountId>> {
		if let Some(queued) = Sortition::<T>::next_committee() {
			return Some(accounts(queued.members));
		}
		let sitting = Validators::<T>::get();
		// On a fork, the validators can be others than the committee that stays.
		let replacement = Sortition::<T>::next()
			.map(accounts)
			.filter(|members| *members != sitting && members.iter().all(Self::has_keys));
		if replacement.is_none() {
			Self::keep_validators();
		}
		replacement
	}
}

impl<T: SessionRuntime, H: Host<T>> Sessions<T, H> {
	/// Whether `who` has session keys.
	pub fn has_keys(who: &T::AccountId) -> bool {
		NextKeys::<T>::contains_key(who)
	}

	/// For a `new_session` that names no new validators. pallet-session would then drop those that
	/// purged their keys, so this saves the keys for [`Self::requeue`].
	pub fn keep_validators() {
		if !Validators::<T>::get().iter().all(Self::has_keys) {
			let sitting = QueuedKeys::<T>::get().into_iter();
			let saved = sitting.map(|(who, keys)| (who, FixedSize(keys))).collect();
			H::KeysToRequeue::put(KeyList::<T, H::MaxValidators>::force_from(saved, None));
		}
	}

	/// Queues the validators that [`Self::keep_validators`] saved, if it did, with the keys that they
	/// have. Returns them with their sitting keys, and with their queued ones.
	pub fn requeue() -> Option<[Vec<Keyed<T>>; 2]> {
		let saved = H::KeysToRequeue::take()?.into_iter();
		let sitting: Vec<Keyed<T>> = saved.map(|(who, FixedSize(keys))| (who, keys)).collect();
		let queued = Self::with_newest_keys(&sitting);
		QueuedKeys::<T>::put(&queued);
		QueuedChanged::<T>::put(queued != sitting);
		Some([sitting, queued])
	}

	/// Tells `Handlers` of a new session, after [`Self::requeue`]. An engine that is told of the queued
	/// validators needs this.
	pub fn announce<Handlers: SessionHandler<T::AccountId>, Keys: OpaqueKeys>(
		changed: bool,
		validators: &[(T::AccountId, Keys)],
		queued: &[(T::AccountId, Keys)],
	) {
		match Self::requeue() {
			Some([sitting, queued]) => Handlers::on_new_session(changed, &sitting, &queued),
			None => Handlers::on_new_session(changed, validators, queued),
		}
	}

	/// A purged key is free for another member to take. That one would then vote with a key whose
	/// offences are charged to the first, so in that case nobody's keys change.
	fn with_newest_keys(sitting: &[Keyed<T>]) -> Vec<Keyed<T>> {
		let newest = |(who, old): &Keyed<T>| {
			(who.clone(), NextKeys::<T>::get(who).unwrap_or_else(|| old.clone()))
		};
		let renewed: Vec<Keyed<T>> = sitting.iter().map(newest).collect();
		let are_distinct = T::Keys::key_ids().iter().all(|kind| {
			// A validator can be listed many times.
			let mut owners: BTreeMap<&[u8], &T::AccountId> = BTreeMap::new();
			renewed
				.iter()
				.all(|(who, keys)| *owners.entry(keys.get_raw(*kind)).or_insert(who) == who)
		});
		if are_distinct {
			renewed
		} else {
			sitting.to_vec()
		}
	}

	/// Gives each validator's key the vote that it has among `members`.
	///
	/// Validators that are not that committee count equally. A running chain has such until it seats
	/// its first committee, and a fork has them for its first two sessions.
	pub fn with_votes<'a, Key>(
		members: Option<Vec<Member<T::AccountId>>>,
		validators: impl Iterator<Item = (&'a T::AccountId, Key)>,
	) -> Vec<(Key, u64)> {
		let (accounts, keys): (Vec<&T::AccountId>, Vec<Key>) = validators.unzip();
		if let Some(members) = members {
			if members.iter().map(|member| &member.account).eq(accounts) {
				return keys.into_iter().zip(members.iter().map(|member| member.weight)).collect();
			}
			log::warn!(target: LOG_TARGET, "the validators are not the committee, and count equally");
		}
		keys.into_iter().map(|key| (key, 1)).collect()
	}
}
