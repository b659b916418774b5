//! Who stands for a seat.

use crate::{
	cycle::draw::eligible, index::Reader, BacklogSpan, Config, Error, Event, Ledger, Pallet,
	PauseReason, Status,
};
use frame_support::{pallet_prelude::*, traits::Contains};
use sortition_algorithms::StakeIndex;

impl<T: Config> Pallet<T> {
	/// Makes `who` a candidate with the ledger's active stake, if it may be one.
	pub(super) fn admit(who: &T::AccountId, ledger: &mut Ledger) -> DispatchResult {
		ensure!(ledger.active >= Self::required_parameters()?.min_stake, Error::<T>::BelowMinimum);
		ensure!(T::Eligibility::contains(who), Error::<T>::NotEligible);
		let index = Reader::<T>::open().map_err(|_| Error::<T>::IndexCorrupt)?;
		let has_room = ledger.indexed > 0 || index.len() < T::MaxCandidates::get();
		let outbids = index.smallest().is_some_and(|smallest| ledger.active > smallest.stake);
		ensure!(has_room || outbids, Error::<T>::ListFull);
		ledger.status = Status::Candidate;
		Ok(())
	}

	pub(crate) fn do_pause(who: &T::AccountId, reason: PauseReason) -> DispatchResult {
		let ledger = Self::joined_ledger(who)?;
		ensure!(ledger.status == Status::Candidate, Error::<T>::AlreadyPaused);
		Self::store(who, Ledger { status: Status::Paused(reason), ..ledger })?;
		Self::deposit_event(Event::Paused { who: who.clone(), reason });
		Ok(())
	}

	pub(crate) fn do_resume(who: T::AccountId) -> DispatchResult {
		let mut ledger = Self::joined_ledger(&who)?;
		ensure!(ledger.status != Status::Candidate, Error::<T>::NotPaused);
		Self::admit(&who, &mut ledger)?;
		Self::store(&who, ledger)?;
		Self::deposit_event(Event::Resumed { who });
		Ok(())
	}

	/// Pauses a candidate for a fault, unless that could leave fewer candidates than the floor.
	pub fn suspend(who: &T::AccountId, reason: PauseReason) -> DispatchResult {
		let parameters = Self::required_parameters()?;
		let index = eligible::<T>(parameters.min_stake).map_err(|_| Error::<T>::IndexCorrupt)?;
		let staying = index.len().checked_sub(BacklogSpan::<T>::get().departures);
		ensure!(staying > Some(parameters.floor), Error::<T>::NeededForFloor);
		Self::do_pause(who, reason)
	}
}
