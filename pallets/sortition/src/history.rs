//! Which committee sits in which epoch.
//!
//! A committee is stored once, under its draw's number, however many epochs it sits for.

use crate::{
	paged::PagedLists, Binding, Committee, Config, CurrentEpoch, CurrentPhase, DrawIndex, Dropped,
	EpochIndex, Member, Members, NoCommittee, PenaltiesPending, Record, Records, Seat,
	SeatDirectories, SeatPages, Terms,
};
use frame_support::{
	pallet_prelude::*,
	traits::{Defensive, DefensiveOption},
};
use frame_system::pallet_prelude::BlockNumberFor;
use sp_std::vec::Vec;

/// One is enough in a steady state. Two catch up after `HistoryDepth` is lowered.
const PRUNED_PER_EPOCH: usize = 2;

/// A committee's time in office. It lasts until the next term begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Term {
	/// The epoch in which it begins.
	pub first_epoch: EpochIndex,
	/// The draw that chose the committee.
	pub draw: DrawIndex,
}

/// The terms that are remembered: one per epoch of history, the sitting one and the queued one.
pub struct MaxTerms<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxTerms<T> {
	fn get() -> u32 {
		T::HistoryDepth::get().saturating_add(2)
	}
}

/// Each committee's seats by account.
pub(crate) struct Seats<T>(PhantomData<T>);

impl<T: Config> PagedLists<T::AccountId, Seat> for Seats<T> {
	type MaxEntries = T::MaxSeats;
	type Directories = SeatDirectories<T>;
	type Pages = SeatPages<T>;
}

pub(crate) fn by_account<AccountId: Clone>(
	members: &[Member<AccountId>],
) -> impl Iterator<Item = (AccountId, Seat)> + '_ {
	(0..).zip(members).map(|(place, member)| {
		(member.account.clone(), Seat { place, stake: member.stake, weight: member.weight })
	})
}

pub(crate) struct History<T> {
	pub epoch: EpochIndex,
	pub terms: Vec<Term>,
	config: PhantomData<T>,
}

impl<T: Config> History<T> {
	pub fn load() -> Self {
		let terms = Terms::<T>::get().into_inner();
		Self { epoch: CurrentEpoch::<T>::get(), terms, config: PhantomData }
	}

	/// Stores the epoch and the terms, and forgets committees that are too old.
	pub fn save(mut self) {
		// A term that still holds stake stays, even if the history is no deeper than the delay.
		let is_shallow = T::HistoryDepth::get() <= T::UnbondingDelay::get();
		let depth = if is_shallow { Self::binding_epochs() } else { T::HistoryDepth::get() };
		let expired = self.ended_at_least(depth).min(PRUNED_PER_EPOCH);
		self.terms.drain(..expired).for_each(|term| Self::forget(term.draw));
		CurrentEpoch::<T>::put(self.epoch);
		Terms::<T>::put(WeakBoundedVec::force_from(self.terms, None));
	}

	pub fn remember(
		draw: DrawIndex,
		members: Vec<Member<T::AccountId>>,
		record: Record<BlockNumberFor<T>>,
	) {
		Seats::<T>::write(draw, by_account(&members).collect());
		Members::<T>::insert(draw, WeakBoundedVec::force_from(members, None));
		Records::<T>::insert(draw, record);
	}

	pub fn forget(draw: DrawIndex) {
		Seats::<T>::remove(draw);
		Members::<T>::remove(draw);
		Records::<T>::remove(draw);
		Dropped::<T>::remove(draw);
	}

	/// The members of a draw that has a term or waits for one. Only corrupt storage lacks them.
	pub fn members_of(draw: DrawIndex) -> Option<Vec<Member<T::AccountId>>> {
		Members::<T>::get(draw).defensive().map(WeakBoundedVec::into_inner)
	}

	pub fn seat_of(draw: DrawIndex, who: &T::AccountId) -> Option<Seat> {
		Seats::<T>::find(draw, who).unwrap_or_else(|_| {
			by_account(&Self::members_of(draw)?)
				.find(|(account, _)| account == who)
				.map(|(_, seat)| seat)
		})
	}

	pub fn term_in(&self, epoch: EpochIndex) -> Result<Term, NoCommittee> {
		let oldest = self.terms.first().ok_or(NoCommittee::NotStarted)?.first_epoch;
		let latest = self.epoch.saturating_add(1);
		ensure!(epoch <= latest, NoCommittee::Future { latest });
		let none = if oldest > self.epoch {
			NoCommittee::NotStarted
		} else {
			NoCommittee::Pruned { oldest }
		};
		self.terms.iter().rfind(|term| term.first_epoch <= epoch).copied().ok_or(none)
	}

	/// The term in progress.
	pub fn sitting(&self) -> Option<Term> {
		self.term_in(self.epoch).ok()
	}

	/// The term that begins in the next epoch.
	pub fn queued(&self) -> Option<Term> {
		self.terms.last().filter(|term| term.first_epoch > self.epoch).copied()
	}

	pub fn members_in(&self, epoch: EpochIndex) -> Option<Vec<Member<T::AccountId>>> {
		Self::members_of(self.term_in(epoch).ok()?.draw)
	}

	pub fn committee(
		&self,
		epoch: Option<EpochIndex>,
	) -> Result<Committee<T::AccountId, BlockNumberFor<T>>, NoCommittee> {
		let epoch = epoch.unwrap_or(self.epoch);
		let Term { first_epoch, draw } = self.term_in(epoch)?;
		let (members, record) = Self::members_of(draw)
			.zip(Records::<T>::get(draw))
			.defensive_ok_or(NoCommittee::NotStarted)?;
		let dropped = Dropped::<T>::get(draw).map_or_else(Vec::new, WeakBoundedVec::into_inner);
		Ok(Committee { epoch, first_epoch, members, dropped, record })
	}

	/// The most committees that [`Self::seats_that_bind`] reads: those within the delay, one more
	/// while penalties are pending, and the sitting, queued and drawn ones.
	pub fn most_binding_committees() -> u32 {
		T::UnbondingDelay::get().saturating_add(4)
	}

	/// The seats of `who` that it can still be slashed for.
	pub fn seats_that_bind(&self, who: &T::AccountId) -> Vec<Binding> {
		let epochs = Self::binding_epochs();
		// The sitting or queued term lasts through the next epoch, and a drawn one follows it.
		let ends = self.terms.iter().skip(1).map(|next| next.first_epoch);
		let ends = ends.chain([self.epoch.saturating_add(2)]);
		let terms = self.terms.iter().map(|term| term.draw).zip(ends);
		let drawn = CurrentPhase::<T>::get().drawn().zip(self.epoch.checked_add(3));
		let bind = |(draw, end): (DrawIndex, EpochIndex)| {
			let stake = Self::seat_of(draw, who)?.stake;
			Some(Binding { draw, stake, free_epoch: end.saturating_add(epochs) })
		};
		terms.skip(self.ended_at_least(epochs)).chain(drawn).filter_map(bind).collect()
	}

	/// The terms that bind stake, or would if penalties were pending.
	pub fn slashable_terms(&self) -> impl Iterator<Item = &Term> {
		self.terms.iter().skip(self.ended_at_least(T::UnbondingDelay::get().saturating_add(1)))
	}

	/// For how long after its term a seat holds its stake.
	fn binding_epochs() -> EpochIndex {
		T::UnbondingDelay::get().saturating_add(PenaltiesPending::<T>::get().into())
	}

	/// How many terms have been over for at least `epochs` whole epochs.
	fn ended_at_least(&self, epochs: EpochIndex) -> usize {
		let successors = self.terms.iter().skip(1);
		successors
			.take_while(|next| self.epoch.checked_sub(next.first_epoch) >= Some(epochs))
			.count()
	}
}
