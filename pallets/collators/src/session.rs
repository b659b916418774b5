//! This pallet in the places where `pallet-sortition` and `pallet-session` ask for one.
//! `sortition-sessions` turns the epochs and keeps attendance.

use crate::{
	list::count, Absences, Config, Event, KeysToRequeue, LastSession, Pallet, Presence, QueuedList,
	Reserved, SittingList, Sortition,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, storage_alias, traits::Contains};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_session::{SessionManager, ShouldEndSession, Validators};
use pallet_sortition::{CommitteeProvider, EpochIndex, EpochSchedule, Member, TOTAL_WEIGHT};
use sp_staking::SessionIndex;

pub(crate) type Sessions<T> = sortition_sessions::Sessions<T, Host>;

pub(crate) struct Host;

/// No version of this pallet has kept attendance by account, so this is always empty.
#[storage_alias]
pub(crate) type Attendance<T: Config> =
	StorageValue<Pallet<T>, sortition_sessions::Attendance<T>, ValueQuery>;

impl<T: Config> sortition_sessions::Host<T> for Host {
	type Presence = Presence<T>;
	type Attendance = Attendance<T>;
	type Absences = Absences<T>;
	type MaxValidators = T::ListLength;
	type KeysToRequeue = KeysToRequeue<T>;
	type LastSession = LastSession<T>;
	type MissedBlocksToPause = T::MissedBlocksToPause;

	fn on_session_jump(previous: SessionIndex, session: SessionIndex, epoch: EpochIndex) {
		Pallet::<T>::deposit_event(Event::SessionJumped { previous, session, epoch });
	}

	/// A member is due blocks by its entries, so one that was rounded to none misses none.
	fn with_slot_shares(
		mut members: Vec<Member<T::AccountId>>,
	) -> Option<Vec<Member<T::AccountId>>> {
		let list = Validators::<T>::get();
		let (entries, one_entry) = (count(&list), TOTAL_WEIGHT.checked_div(list.len() as u64)?);
		for member in &mut members {
			member.weight = entries.get(&member.account).map_or(0, |n| one_entry * u64::from(*n));
		}
		Some(members)
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn is_turning(now: BlockNumberFor<T>) -> bool {
		T::ShouldEndSession::should_end_session(now)
	}
}

impl<T: Config> EpochSchedule<BlockNumberFor<T>> for Pallet<T> {
	const SELF_DRIVEN: bool = false;

	fn turns_at(now: BlockNumberFor<T>) -> bool {
		Self::is_turning(now)
	}
}

/// The accounts that have session keys.
impl<T: Config> Contains<T::AccountId> for Pallet<T> {
	fn contains(who: &T::AccountId) -> bool {
		Sessions::<T>::has_keys(who)
	}
}

impl<T: Config> SessionManager<T::AccountId> for Pallet<T> {
	/// Sessions 0 and 1 have the same list, since `pallet-session` gives Aura only the second.
	fn new_session_genesis(session: SessionIndex) -> Option<Vec<T::AccountId>> {
		// This refuses stakers without keys, and a panic is the only way for a genesis to fail.
		Sessions::<T>::new_session_genesis(session);
		assert!(
			Self::all_have_keys(&Reserved::<T>::get()),
			"invalid genesis: a reserved collator has no session keys: list them in `session.keys`"
		);
		Self::make_list(0, Sortition::<T>::committee(None).ok()).map(|(entries, _)| entries)
	}

	fn end_session(session: SessionIndex) {
		Sessions::<T>::end_session(session);
	}

	fn start_session(session: SessionIndex) {
		SittingList::<T>::set(QueuedList::<T>::get());
		Sessions::<T>::start_session(session);
	}

	/// A committee that stays is rounded afresh, so a light member's luck evens out over its term.
	fn new_session(session: SessionIndex) -> Option<Vec<T::AccountId>> {
		let next_epoch = Sortition::<T>::epoch().checked_add(1);
		let committee = Sortition::<T>::committee(next_epoch).ok();
		let Some((entries, record)) = Self::make_list(session, committee) else {
			Sessions::<T>::keep_validators();
			Self::deposit_event(Event::ListKept { session });
			return None;
		};
		let length = entries.len() as u32;
		Self::deposit_event(Event::ListQueued { session, draw: record.draw, length });
		Some(entries)
	}
}
