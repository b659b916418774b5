//! One candidate's running totals.

use crate::{
	commission::Commission,
	lots::{Kept, Lots},
	timeline::{MaxSteps, Revision, Timeline},
	Config, Marks, PoolLots, Pools, Sortition,
};
use frame_support::pallet_prelude::*;
use pallet_sortition::{Backings, CommitteeProvider, DrawIndex, Ledgers, Stake};
use sp_core::U256;

/// Rewards are counted in 2^-128 of a unit. All that a currency can mint then fits in 256 bits.
pub(crate) const FRACTION_BITS: u32 = 128;

#[derive(
	CloneNoBound,
	DebugNoBound,
	frame_support::DefaultNoBound,
	Encode,
	Decode,
	MaxEncodedLen,
	TypeInfo,
)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound())]
pub(crate) struct Pool<T: Config> {
	pub timeline: Timeline<T>,
	/// The revision of the sitting committee's draw. Pay goes to the funds that were in it.
	pub reached: Revision,
	pub reward_index: U256,
	/// The rewards that were shared and not claimed. It is rounded up, and each claim down.
	pub pot: Stake,
	pub delegations: u32,
	/// How many of them had active funds when they were last settled.
	pub backers: u32,
	/// How many entries the log of slashes has ever had.
	pub slashes: u64,
	/// How much of each live seat's stake has been slashed.
	pub slashed_seats: WeakBoundedVec<(DrawIndex, Stake), MaxSteps<T>>,
	pub commission: Commission,
	pub is_closed: bool,
}

/// The reward index when a revision was reached.
#[derive(Clone, Copy, Debug, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Mark {
	pub reward_index: U256,
	/// How many moves of delegations still need it.
	pub readers: u64,
}

/// An entry of a pool's log.
#[derive(Clone, Copy, Debug, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Slash {
	/// The draw that gave the seat.
	pub draw: DrawIndex,
	/// It falls on the funds that were in this revision.
	pub revision: Revision,
	pub kept: Kept,
	/// Pay up to here goes by the amounts before the slash.
	pub reward_index: U256,
	/// How many delegations have yet to replay it.
	pub readers: u32,
}

impl<T: Config> Pool<T> {
	/// The pool, with what the index and the sitting term have made of it since it was written.
	pub fn read(candidate: &T::AccountId) -> Option<Self> {
		let mut pool = Pools::<T>::get(candidate)?;
		let backing = pool.timeline.is_open().then(|| Backings::<T>::get(candidate)).flatten();
		if let Some(draw) = backing.and_then(|backing| backing.counts_from) {
			pool.timeline.seal(draw);
		}
		if let Some(term) = Sortition::<T>::sitting_term() {
			pool.commission.enter_term(term.first_epoch);
		}
		pool.commission.limit_to(T::MaxCommission::get());
		Some(pool)
	}

	/// [`Self::read`], for a caller that will write it back. It marks the sitting committee's
	/// revision, and forgets those that no longer matter.
	pub fn open(candidate: &T::AccountId) -> Result<Option<Self>, DispatchError> {
		let Some(mut pool) = Self::read(candidate) else { return Ok(None) };
		let sitting = Sortition::<T>::sitting_term().and_then(|it| pool.timeline.in_draw(it.draw));
		if let Some(step) = sitting.filter(|step| step.revision > pool.reached) {
			pool.reached = step.revision;
			let readers = pool.timeline.take_readers(step.revision)?;
			let mark = (readers > 0).then_some(Mark { reward_index: pool.reward_index, readers });
			mark.into_iter().for_each(|mark| {
				Marks::<T>::insert(candidate, step.revision.to_be_bytes(), mark);
			});
		}
		let live = Sortition::<T>::live_draws();
		pool.timeline.forget_all_but(&live)?;
		pool.slashed_seats.retain(|(draw, _)| live.contains(draw));
		Ok(Some(pool))
	}

	/// The mark of a revision that has been reached, with its key. Several revisions can be reached
	/// at once, and share the mark of the last.
	pub fn mark_of(candidate: &T::AccountId, revision: Revision) -> Option<([u8; 8], Mark)> {
		let before = Marks::<T>::hashed_key_for(candidate, revision.checked_sub(1)?.to_be_bytes());
		Marks::<T>::iter_prefix_from(candidate, before).next()
	}

	pub fn tidy(&self, lots: &mut Lots) -> DispatchResult {
		Ok(lots.tidy(Sortition::<T>::epoch(), |revision| self.timeline.rounded(revision))?)
	}

	/// Its backing, in lots.
	pub fn lots(&self, candidate: &T::AccountId) -> Result<Lots, DispatchError> {
		let mut lots = Lots(PoolLots::<T>::get(candidate).into_inner());
		self.tidy(&mut lots)?;
		Ok(lots)
	}

	/// Writes the pool with `lots` as its backing, and has the index follow.
	pub fn write_backing(mut self, candidate: &T::AccountId, lots: Lots) -> DispatchResult {
		let backing = lots.active()?;
		self.timeline.set_backing(backing)?;
		PoolLots::<T>::insert(candidate, WeakBoundedVec::force_from(lots.0, None));
		Pools::<T>::insert(candidate, self);
		Sortition::<T>::set_backing(candidate, backing)
	}

	/// Removes the pool if it has no delegations, and its candidate no stake.
	pub fn close_if_unused(candidate: &T::AccountId) {
		let is_empty = Pools::<T>::get(candidate).is_some_and(|pool| pool.delegations == 0);
		if is_empty && !Ledgers::<T>::contains_key(candidate) {
			Pools::<T>::remove(candidate);
			PoolLots::<T>::remove(candidate);
			Sortition::<T>::forget_backing(candidate);
		}
	}
}
