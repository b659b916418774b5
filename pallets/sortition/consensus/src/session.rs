//! Sessions as epochs, and the committee as the validator set.

use crate::{Config, KeysToRequeue, Pallet, Sortition};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::Contains};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_session::{
	CurrentIndex, NextKeys, QueuedChanged, QueuedKeys, SessionHandler, SessionManager,
	ShouldEndSession, Validators,
};
use pallet_sortition::{CommitteeProvider, EpochSchedule, Ledgers, Member};
use sp_runtime::{traits::OpaqueKeys, KeyTypeId};
use sp_staking::SessionIndex;

fn accounts<AccountId>(members: Vec<Member<AccountId>>) -> Vec<AccountId> {
	members.into_iter().map(|member| member.account).collect()
}

/// Gives each key its owner's weight in `session`.
///
/// Until a running chain seats its first committee, its old validators count equally.
pub(crate) fn weighted<'a, T: Config, Key>(
	session: SessionIndex,
	validators: impl Iterator<Item = (&'a T::AccountId, Key)>,
) -> Vec<(Key, u64)> {
	let members = Sortition::<T>::members_in(session).unwrap_or_default();
	let weight = |who: &T::AccountId| Member::find(&members, who).map_or(1, |seat| seat.weight);
	validators.map(|(who, key)| (key, weight(who))).collect()
}

impl<T: Config> EpochSchedule<BlockNumberFor<T>> for Pallet<T> {
	const SELF_DRIVEN: bool = false;

	fn turns_at(now: BlockNumberFor<T>) -> bool {
		T::ShouldEndSession::should_end_session(now)
	}
}

/// The accounts that have session keys.
impl<T: Config> Contains<T::AccountId> for Pallet<T> {
	fn contains(who: &T::AccountId) -> bool {
		NextKeys::<T>::contains_key(who)
	}
}

impl<T: Config> SessionManager<T::AccountId> for Pallet<T> {
	fn new_session_genesis(_: SessionIndex) -> Option<Vec<T::AccountId>> {
		// A panic is the only way for a genesis to fail. No chain is running yet.
		if let Some(who) = Ledgers::<T>::iter_keys().find(|who| !Self::contains(who)) {
			panic!(
				"invalid genesis: staker {who:?} has no session keys: list them in `session.keys`"
			);
		}
		Sortition::<T>::current().map(accounts)
	}

	fn end_session(session: SessionIndex) {
		Self::pause_silent(session);
	}

	fn start_session(session: SessionIndex) {
		if session > 0 {
			Sortition::<T>::start_epoch(session);
		}
	}

	fn new_session(_: SessionIndex) -> Option<Vec<T::AccountId>> {
		let queued = Sortition::<T>::next_committee().map(|committee| accounts(committee.members));
		// A new committee has just been checked for keys. One that stays has not, and
		// pallet-session would drop those that purged theirs, down to an empty set.
		if queued.is_none() && !Validators::<T>::get().iter().all(Self::contains) {
			KeysToRequeue::<T>::put(QueuedKeys::<T>::get());
		}
		queued
	}
}

/// Wraps a runtime's session handlers, so that they always see whole committees.
///
/// If a committee stays although some of it purged their keys, it stays with the keys that it has.
pub struct Seated<T, Handlers>(PhantomData<(T, Handlers)>);

impl<T: Config, Handlers: SessionHandler<T::AccountId>> SessionHandler<T::AccountId>
	for Seated<T, Handlers>
{
	const KEY_TYPE_IDS: &'static [KeyTypeId] = Handlers::KEY_TYPE_IDS;

	fn on_genesis_session<Keys: OpaqueKeys>(validators: &[(T::AccountId, Keys)]) {
		Pallet::<T>::record_key_owners(0, validators);
		Handlers::on_genesis_session(validators);
	}

	fn on_new_session<Keys: OpaqueKeys>(
		changed: bool,
		validators: &[(T::AccountId, Keys)],
		queued: &[(T::AccountId, Keys)],
	) {
		Pallet::<T>::record_key_owners(CurrentIndex::<T>::get(), validators);
		let Some(keys) = KeysToRequeue::<T>::take() else {
			return Handlers::on_new_session(changed, validators, queued);
		};
		QueuedKeys::<T>::put(keys);
		QueuedChanged::<T>::put(false);
		Handlers::on_new_session(changed, validators, validators);
	}

	fn on_before_session_ending() {
		Handlers::on_before_session_ending();
	}

	fn on_disabled(validator: u32) {
		Handlers::on_disabled(validator);
	}
}

#[cfg(any(feature = "std", feature = "try-runtime"))]
impl<T: Config> Pallet<T> {
	/// Checks that `pallet-session` has the committees' members. `try_state` runs this.
	pub fn check_state() -> DispatchResult {
		ensure!(!KeysToRequeue::<T>::exists(), "the session handlers are not wrapped in `Seated`");
		let active = Validators::<T>::get();
		let queued: Vec<T::AccountId> =
			QueuedKeys::<T>::get().into_iter().map(|(who, _)| who).collect();
		ensure!(!active.is_empty() && !queued.is_empty(), "a validator set is empty");
		for (members, validators) in
			[(Sortition::<T>::current(), active), (Sortition::<T>::next(), queued)]
		{
			ensure!(
				members.is_none_or(|members| accounts(members) == validators),
				"a validator set differs from its committee"
			);
		}
		Ok(())
	}
}
