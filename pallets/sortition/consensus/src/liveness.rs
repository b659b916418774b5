//! Pausing members that should have authored and did not.
//!
//! A member with a share w of the vote is due w of the blocks that were really made, so an outage
//! of the whole chain counts against nobody. What it is due adds up over its terms until it
//! authors. A light member is therefore given as long as it needs.

use crate::{Absences, Attendance, Config, MaxSeats, Pallet, Sortition, WeightInfo};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cmp::Reverse;
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_sortition::{CommitteeProvider, Error, Member, PauseReason, TOTAL_WEIGHT};
use sp_staking::SessionIndex;

/// The longest absences are remembered for this many committees' worth of members.
const COMMITTEES_REMEMBERED: u32 = 4;

pub(crate) struct MaxAbsences<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxAbsences<T> {
	fn get() -> u32 {
		MaxSeats::<T>::get().saturating_mul(COMMITTEES_REMEMBERED)
	}
}

impl<T: Config> pallet_authorship::EventHandler<T::AccountId, BlockNumberFor<T>> for Pallet<T> {
	fn note_author(author: T::AccountId) {
		let (blocks, authors) = Attendance::<T>::get();
		let mut authors = authors.into_inner();
		if !authors.contains(&author) {
			authors.push(author);
		}
		Attendance::<T>::put((blocks.saturating_add(1), WeakBoundedVec::force_from(authors, None)));
		frame_system::Pallet::<T>::register_extra_weight_unchecked(
			<T as Config>::WeightInfo::note_author(),
			DispatchClass::Mandatory,
		);
	}
}

impl<T: Config> Pallet<T> {
	/// Settles the attendance of `session`, which is ending.
	pub(crate) fn pause_silent(session: SessionIndex) {
		let members = Sortition::<T>::members_in(session).unwrap_or_default();
		let limit = u128::from(T::MissedBlocksToPause::get()) * u128::from(TOTAL_WEIGHT);
		// When most fall silent at once, the fault is more likely the network's than theirs.
		let mut pauses_left = (members.len() / 3).max(1);
		let mut absences = Self::absences_after(&members);
		absences.retain(|(who, due)| {
			if *due < limit || pauses_left == 0 {
				return true;
			}
			let outcome = Sortition::<T>::suspend(who, PauseReason::Silent);
			pauses_left -= usize::from(outcome.is_ok());
			outcome == Err(Error::<T>::NeededForFloor.into())
		});
		absences.truncate(MaxAbsences::<T>::get() as usize);
		Absences::<T>::put(WeakBoundedVec::force_from(absences, None));
	}

	/// The absences with this session's added, longest first.
	fn absences_after(members: &[Member<T::AccountId>]) -> Vec<(T::AccountId, u128)> {
		let (blocks, authors) = Attendance::<T>::take();
		let mut absences: BTreeMap<T::AccountId, u128> = Absences::<T>::get().into_iter().collect();
		for Member { account, weight, .. } in members {
			if authors.contains(account) || !Self::stands(account) {
				absences.remove(account);
			} else {
				let due = absences.entry(account.clone()).or_default();
				*due = due.saturating_add(u128::from(blocks) * u128::from(*weight));
			}
		}
		let mut absences: Vec<(T::AccountId, u128)> = absences.into_iter().collect();
		absences.sort_by_key(|(_, due)| Reverse(*due));
		absences
	}

	/// One that is paused still serves out its terms. They must not count against it once it resumes.
	fn stands(who: &T::AccountId) -> bool {
		pallet_sortition::Ledgers::<T>::get(who)
			.is_some_and(|ledger| ledger.status == pallet_sortition::Status::Candidate)
	}
}
