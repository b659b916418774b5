//! Bringing one delegation up to date with its pool's pay and slashes.

use crate::{
	lots::{Lot, Lots, MaxLots},
	pool::{Mark, Pool, Slash},
	timeline::Revision,
	Config, Event, Marks, Pallet, Slashes, SLASHES_PER_CALL,
};
use alloc::collections::{BTreeMap, BTreeSet};
use frame_support::{pallet_prelude::*, traits::DefensiveOption};
use sp_core::U256;
use sp_runtime::{ArithmeticError, Rounding};

/// One account's funds behind one candidate.
#[derive(CloneNoBound, DebugNoBound, Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound())]
pub(crate) struct Delegation<T: Config> {
	pub lots: WeakBoundedVec<Lot, MaxLots<T>>,
	/// The revision that the pool had reached. It is counted as a reader of every later move's mark.
	pub reached: Revision,
	/// The pool's reward index up to which `rewards` is counted.
	pub reward_index: U256,
	/// What it has earned and not claimed, in fractions of a unit.
	pub rewards: U256,
	/// The first entry of the pool's log that it has not replayed.
	pub next_slash: u64,
	pub compounds: bool,
}

/// The reward index at which each move takes effect. `U256::MAX` for one that is not reached.
struct Starts(BTreeMap<Revision, U256>);

impl Starts {
	/// A move that needs no mark took effect before all that is left to count.
	fn of(&self, revision: Revision) -> U256 {
		self.0.get(&revision).copied().unwrap_or(U256::zero())
	}
}

impl<T: Config> Delegation<T> {
	pub fn new(pool: &Pool<T>) -> Self {
		Self {
			lots: WeakBoundedVec::default(),
			reached: pool.reached,
			reward_index: pool.reward_index,
			rewards: U256::zero(),
			next_slash: pool.slashes,
			compounds: false,
		}
	}

	pub fn lots(&self) -> Lots {
		Lots(self.lots.to_vec())
	}

	/// The moves that need a mark. There are at most four: those for the queued committee, the frozen
	/// or drawn one and the next draw, and those that the index had not taken.
	pub fn awaited(&self) -> BTreeSet<Revision> {
		let moves = self.lots.iter().flat_map(|lot| lot.moves.revisions());
		moves.filter(|revision| *revision > self.reached).collect()
	}

	pub fn is_behind(&self, pool: &Pool<T>) -> bool {
		self.next_slash < pool.slashes
	}

	/// Replays up to [`SLASHES_PER_CALL`] slashes, takes them from the account, and counts the pay up
	/// to the first that is left.
	pub fn replay(
		&mut self,
		who: &T::AccountId,
		candidate: &T::AccountId,
		pool: &Pool<T>,
	) -> DispatchResult {
		let (starts, mut lots) = (self.starts(candidate, pool)?, self.lots());
		let held = lots.held()?;
		for number in (self.next_slash..pool.slashes).take(SLASHES_PER_CALL as usize) {
			let slash = Self::read_slash(candidate, number)?;
			self.earn(&lots, &starts, slash.reward_index).ok_or(ArithmeticError::Overflow)?;
			lots.slash(slash.revision, slash.kept, Rounding::Down)?;
			self.next_slash = number + 1;
		}
		if !self.is_behind(pool) {
			self.earn(&lots, &starts, pool.reward_index).ok_or(ArithmeticError::Overflow)?;
		}
		let amount = held.checked_sub(lots.held()?).ok_or(ArithmeticError::Underflow)?;
		self.lots = WeakBoundedVec::force_from(lots.0, None);
		if amount > 0 {
			Pallet::<T>::confiscate(who, amount)?;
			let (who, candidate) = (who.clone(), candidate.clone());
			Pallet::<T>::deposit_event(Event::Slashed { who, candidate, amount });
		}
		Ok(())
	}

	fn starts(&self, candidate: &T::AccountId, pool: &Pool<T>) -> Result<Starts, DispatchError> {
		let start = |revision: Revision| {
			if revision > pool.reached {
				return Ok((revision, U256::MAX));
			}
			Ok((revision, Self::mark(candidate, revision)?.1.reward_index))
		};
		self.awaited().into_iter().map(start).collect::<Result<_, _>>().map(Starts)
	}

	fn mark(
		candidate: &T::AccountId,
		revision: Revision,
	) -> Result<([u8; 8], Mark), DispatchError> {
		Pool::<T>::mark_of(candidate, revision).defensive_ok_or(DispatchError::Corruption)
	}

	/// Counts the pay of `lots` until the reward index was `until`.
	fn earn(&mut self, lots: &Lots, starts: &Starts, until: U256) -> Option<()> {
		for lot in &lots.0 {
			for (came, went) in lot.moves.stays() {
				let from = starts.of(came).max(self.reward_index);
				let to = went.map_or(until, |went| starts.of(went).min(until));
				if to > from {
					self.rewards =
						self.rewards.checked_add((to - from).checked_mul(lot.amount.into())?)?;
				}
			}
		}
		self.reward_index = until;
		Some(())
	}

	/// The last reader removes the entry.
	fn read_slash(candidate: &T::AccountId, number: u64) -> Result<Slash, DispatchError> {
		let slash =
			Slashes::<T>::get(candidate, number).defensive_ok_or(DispatchError::Corruption)?;
		match slash.readers.checked_sub(1).filter(|others| *others > 0) {
			Some(readers) => Slashes::<T>::insert(candidate, number, Slash { readers, ..slash }),
			None => Slashes::<T>::remove(candidate, number),
		}
		Ok(slash)
	}

	/// Stops being a reader of any mark. The last reader of one removes it.
	pub fn release_marks(
		&mut self,
		candidate: &T::AccountId,
		pool: &mut Pool<T>,
	) -> DispatchResult {
		for revision in self.awaited() {
			if revision > pool.reached {
				pool.timeline.count_reader(revision, -1)?;
				continue;
			}
			let (key, mark) = Self::mark(candidate, revision)?;
			match mark.readers.checked_sub(1).filter(|others| *others > 0) {
				Some(readers) => Marks::<T>::insert(candidate, key, Mark { readers, ..mark }),
				None => Marks::<T>::remove(candidate, key),
			}
		}
		self.reached = pool.reached;
		Ok(())
	}

	pub fn await_marks(&self, pool: &mut Pool<T>) -> DispatchResult {
		self.awaited().into_iter().try_for_each(|revision| pool.timeline.count_reader(revision, 1))
	}
}
