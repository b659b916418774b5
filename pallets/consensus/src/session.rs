//! This pallet in the places where `pallet-sortition`, `pallet-session` and `pallet-authorship` ask
//! for one. The work is done by `sortition-sessions`.

use crate::{
	Absences, Attendance, Config, Event, KeysToRequeue, LastSession, MaxSeats, Pallet, Presence,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::Contains};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_authorship::EventHandler;
use pallet_session::{SessionHandler, SessionManager, ShouldEndSession};
use pallet_sortition::{EpochIndex, EpochSchedule};
use sp_runtime::{traits::OpaqueKeys, KeyTypeId};
use sp_staking::SessionIndex;

pub(crate) type Sessions<T> = sortition_sessions::Sessions<T, Host>;

pub(crate) struct Host;

impl<T: Config> sortition_sessions::Host<T> for Host {
	type Presence = Presence<T>;
	type Attendance = Attendance<T>;
	type Absences = Absences<T>;
	type MaxValidators = MaxSeats<T>;
	type KeysToRequeue = KeysToRequeue<T>;
	type LastSession = LastSession<T>;
	type MissedBlocksToPause = T::MissedBlocksToPause;

	fn on_session_jump(previous: SessionIndex, session: SessionIndex, epoch: EpochIndex) {
		Pallet::<T>::deposit_event(Event::SessionJumped { previous, session, epoch });
	}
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
		Sessions::<T>::has_keys(who)
	}
}

impl<T: Config> SessionManager<T::AccountId> for Pallet<T> {
	fn new_session_genesis(session: SessionIndex) -> Option<Vec<T::AccountId>> {
		Sessions::<T>::new_session_genesis(session)
	}

	fn end_session(session: SessionIndex) {
		Sessions::<T>::end_session(session);
	}

	fn start_session(session: SessionIndex) {
		Sessions::<T>::start_session(session);
	}

	fn new_session(session: SessionIndex) -> Option<Vec<T::AccountId>> {
		Sessions::<T>::new_session(session)
	}
}

impl<T: Config> EventHandler<T::AccountId, BlockNumberFor<T>> for Pallet<T> {
	fn note_author(author: T::AccountId) {
		Sessions::<T>::note_author(author);
		frame_system::Pallet::<T>::register_extra_weight_unchecked(
			Self::author_weight(),
			DispatchClass::Mandatory,
		);
	}
}

/// Wraps a runtime's session handlers, so that they always see whole committees.
///
/// If a committee stays although some members purged their keys, those keep the keys that they have.
pub struct Seated<T, Handlers>(PhantomData<(T, Handlers)>);

impl<T: Config, Handlers: SessionHandler<T::AccountId>> SessionHandler<T::AccountId>
	for Seated<T, Handlers>
{
	const KEY_TYPE_IDS: &'static [KeyTypeId] = Handlers::KEY_TYPE_IDS;

	fn on_genesis_session<Keys: OpaqueKeys>(validators: &[(T::AccountId, Keys)]) {
		Pallet::<T>::record_key_owners(validators);
		Handlers::on_genesis_session(validators);
	}

	fn on_new_session<Keys: OpaqueKeys>(
		changed: bool,
		validators: &[(T::AccountId, Keys)],
		queued: &[(T::AccountId, Keys)],
	) {
		Pallet::<T>::record_key_owners(validators);
		Sessions::<T>::announce::<Handlers, Keys>(changed, validators, queued);
	}

	fn on_before_session_ending() {
		Handlers::on_before_session_ending();
	}

	fn on_disabled(validator: u32) {
		Handlers::on_disabled(validator);
	}
}
