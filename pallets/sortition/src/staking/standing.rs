//! Who stands for a seat.

use super::ledger::excess;
use crate::{
	index::{entrants, Reader},
	BacklogSpan, Config, Error, Event, Ledger, Ledgers, MinTotalStake, Pallet, PauseReason, Status,
};
use frame_support::{pallet_prelude::*, traits::Contains};
use sortition_algorithms::StakeIndex;

impl<T: Config> Pallet<T> {
	/// Makes `who` a candidate with the ledger's active stake, if it may be one.
	pub(super) fn admit(who: &T::AccountId, ledger: &mut Ledger) -> DispatchResult {
		let parameters = Self::required_parameters()?;
		ensure!(ledger.active >= parameters.min_stake, Error::<T>::BelowMinimum);
		ensure!(T::Eligibility::contains(who), Error::<T>::NotEligible);
		let index = Reader::<T>::open().map_err(|_| Error::<T>::IndexCorrupt)?;
		// A wait must not be what keeps the sitting committee in office.
		let is_needed = || {
			entrants::<T>(parameters.min_stake)
				.is_ok_and(|entrants| Self::shortage(&parameters, &entrants).is_some())
		};
		ensure!(!Self::must_wait(who) || is_needed(), Error::<T>::StillWaiting);
		let has_room = ledger.indexed > 0 || index.len() < T::MaxCandidates::get();
		let stake = Self::with_backing(who, ledger.active)?;
		let outbids = index.smallest().is_some_and(|smallest| stake > smallest.stake);
		ensure!(has_room || outbids, Error::<T>::ListFull);
		ledger.status = Status::Candidate;
		Ok(())
	}

	/// What [`Self::admit`] and backing add to the measured weight of a call.
	pub(crate) fn admission_weight() -> Weight {
		Self::entrants_weight().saturating_add(Self::backing_weight())
	}

	pub(crate) fn do_pause(who: &T::AccountId, reason: PauseReason) -> DispatchResult {
		let ledger = Self::joined_ledger(who)?;
		ensure!(ledger.status == Status::Candidate, Error::<T>::AlreadyPaused);
		Self::store_paused(who, ledger, reason)
	}

	pub(crate) fn do_resume(who: T::AccountId) -> DispatchResult {
		let mut ledger = Self::joined_ledger(&who)?;
		ensure!(ledger.status != Status::Candidate, Error::<T>::NotPaused);
		Self::admit(&who, &mut ledger)?;
		Self::store(&who, ledger)?;
		Self::deposit_event(Event::Resumed { who });
		Ok(())
	}

	/// Pauses a candidate for a fault, unless the draws need it for the floor or the least total
	/// stake. Without draws, the committee that it is in would stay.
	///
	/// [`PauseReason::Silent`] also imposes a [`Wait`](crate::Wait). It does so even on an account
	/// that has paused itself or left, which could otherwise step aside for just this block.
	pub fn suspend(who: &T::AccountId, reason: PauseReason) -> DispatchResult {
		let is_silent = reason == PauseReason::Silent;
		let ledger = Ledgers::<T>::get(who).ok_or(Error::<T>::NotJoined)?;
		match ledger.status {
			Status::Left if is_silent => {}
			Status::Paused(PauseReason::Requested) if is_silent => {
				Self::store_paused(who, ledger, reason)?
			}
			_ => {
				Self::ensure_draws_can_spare(&ledger)?;
				Self::do_pause(who, reason)?
			}
		}
		if is_silent {
			Self::impose_wait(who)?;
		}
		Ok(())
	}

	fn ensure_draws_can_spare(ledger: &Ledger) -> DispatchResult {
		let parameters = Self::required_parameters()?;
		let index = entrants::<T>(parameters.min_stake).map_err(|_| Error::<T>::IndexCorrupt)?;
		let staying = index.len().checked_sub(BacklogSpan::<T>::get().departures);
		ensure!(staying > Some(parameters.floor), Error::<T>::NeededForFloor);
		let others = excess(index.total(), ledger.indexed);
		ensure!(others >= MinTotalStake::<T>::get(), Error::<T>::NeededForTotalStake);
		Ok(())
	}

	pub(super) fn store_paused(
		who: &T::AccountId,
		ledger: Ledger,
		reason: PauseReason,
	) -> DispatchResult {
		Self::store(who, Ledger { status: Status::Paused(reason), ..ledger })?;
		Self::deposit_event(Event::Paused { who: who.clone(), reason });
		Ok(())
	}
}
