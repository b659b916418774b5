//! The queue of ledgers that the index has yet to follow, and the work of following them.
//!
//! An account is in the queue at most once, so the queue is no longer than the list of ledgers.
//! It is served in order, so a flood of changes cannot delay an earlier one.

use crate::{
	index::{Editor, Entry, Extent, Reader, Traffic},
	Backlog, BacklogSpan, Config, Error, Event, Ledger, Ledgers, Pallet, PauseReason, Stake,
	Status, WeightInfo, LOG_TARGET,
};
use frame_support::{pallet_prelude::*, storage::with_storage_layer};
use sortition_algorithms::StakeIndex;
use sp_runtime::ArithmeticError;

/// The queue fills the places `head..tail`.
#[derive(Clone, Copy, Debug, Default, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Span {
	pub head: u64,
	pub tail: u64,
	/// How many of those in the queue will leave the index.
	pub departures: u32,
}

pub(crate) fn len<T: Config>() -> u64 {
	let Span { head, tail, .. } = BacklogSpan::<T>::get();
	tail.abs_diff(head)
}

pub(super) fn push<T: Config>(who: &T::AccountId) -> DispatchResult {
	let span = BacklogSpan::<T>::get();
	let tail = span.tail.checked_add(1).ok_or(ArithmeticError::Overflow)?;
	Backlog::<T>::insert(span.tail, who);
	BacklogSpan::<T>::put(Span { tail, ..span });
	Ok(())
}

pub(super) fn count_departure<T: Config>(
	was_departing: bool,
	is_departing: bool,
) -> DispatchResult {
	if was_departing != is_departing {
		let span = BacklogSpan::<T>::get();
		let change = if is_departing { 1 } else { -1 };
		let departures =
			span.departures.checked_add_signed(change).ok_or(ArithmeticError::Overflow)?;
		BacklogSpan::<T>::put(Span { departures, ..span });
	}
	Ok(())
}

fn pop<T: Config>() -> Option<T::AccountId> {
	let span = BacklogSpan::<T>::get();
	let head = (span.head..span.tail).next()?.checked_add(1)?;
	BacklogSpan::<T>::put(Span { head, ..span });
	Backlog::<T>::take(span.head)
}

impl<T: Config> Pallet<T> {
	/// The most that one step of [`Self::follow_ledgers`] weighs.
	pub(crate) fn follow_step_weight(candidates: u32) -> Weight {
		let extent = Extent::of(candidates.saturating_add(1));
		T::WeightInfo::follow_ledger()
			.saturating_add(extent.reading(0).weight::<T>())
			.saturating_add(extent.editing(2).weight::<T>())
	}

	/// Brings the index up to date as far as `budget` allows, and returns the weight used.
	///
	/// The index must not be frozen.
	pub(crate) fn follow_ledgers(budget: Weight) -> Weight {
		let mut spent = Weight::zero();
		// Each turn shortens the queue or an over-long index, and spends from the budget.
		while let Ok(index) = Reader::<T>::open() {
			let surplus = index.smallest().filter(|_| index.len() > T::MaxCandidates::get());
			let fits = spent.saturating_add(Self::follow_step_weight(index.len())).all_lte(budget);
			if !fits || (surplus.is_none() && len::<T>() == 0) {
				break;
			}
			let mut traffic = Traffic::default();
			let outcome = match surplus {
				Some(smallest) => Self::displace(&smallest.account, &mut traffic),
				None => pop::<T>().map_or(Ok(()), |who| Self::follow(&who, &mut traffic)),
			};
			spent.saturating_accrue(index.spent().saturating_add(T::WeightInfo::follow_ledger()));
			spent.saturating_accrue(traffic.weight::<T>());
			if let Err(error) = outcome {
				log::error!(target: LOG_TARGET, "the stake index refused a change: {error:?}");
				break;
			}
		}
		spent
	}

	fn follow(who: &T::AccountId, traffic: &mut Traffic) -> DispatchResult {
		let mut ledger = Ledgers::<T>::get(who).ok_or(Error::<T>::NotJoined)?;
		let standing = ledger.standing();
		let outcome = Self::reindex(who, &mut ledger, standing, traffic);
		// A refused change goes to the back of the queue, where it holds up no other.
		Self::store(who, Ledger { queued: false, ..ledger })?;
		outcome
	}

	fn displace(who: &T::AccountId, traffic: &mut Traffic) -> DispatchResult {
		let mut ledger = Ledgers::<T>::get(who).ok_or(Error::<T>::NotJoined)?;
		Self::reindex(who, &mut ledger, 0, traffic)?;
		// One with a change in the queue is judged on its new stake when its turn comes.
		if !ledger.queued {
			let reason = PauseReason::Displaced;
			ledger.status = Status::Paused(reason);
			Self::deposit_event(Event::Paused { who: who.clone(), reason });
		}
		Self::store(who, ledger)
	}

	/// Gives `who` the indexed stake `stake`, where zero means none. On failure nothing changes.
	fn reindex(
		who: &T::AccountId,
		ledger: &mut Ledger,
		stake: Stake,
		traffic: &mut Traffic,
	) -> DispatchResult {
		let entry = |stake: Stake| (stake > 0).then(|| Entry { stake, account: who.clone() });
		let mut edit = || {
			let mut editor = Editor::<T>::open(traffic);
			entry(ledger.indexed).map_or(Ok(()), |old| editor.remove(&old))?;
			entry(stake).map_or(Ok(()), |new| editor.insert(&new))?;
			editor.save()
		};
		if stake != ledger.indexed {
			with_storage_layer(|| {
				edit().map_err(|_| DispatchError::from(Error::<T>::IndexCorrupt))
			})?;
			ledger.indexed = stake;
		}
		Ok(())
	}
}
