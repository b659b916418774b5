//! A settled delegation and its pool, while a call changes them together.

use crate::{
	lots::{Lot, Lots, MaxLots, Moves, MAX_RETURNED_LOTS},
	pool::{Pool, FRACTION_BITS},
	settlement::Delegation,
	timeline::Revision,
	Config, Delegations, Error, Event, Pallet, Pools, Sortition,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, storage::with_storage_layer, traits::DefensiveOption};
use pallet_sortition::{CommitteeProvider, EpochIndex, Stake};
use sp_core::U256;
use sp_runtime::ArithmeticError;

/// The only writer of a delegation.
///
/// While it exists, the delegation is settled and is no reader of any mark. On an error, the caller
/// must roll storage back, as a dispatch does.
pub(crate) struct Books<'a, T: Config> {
	who: &'a T::AccountId,
	candidate: &'a T::AccountId,
	/// Its counts leave this delegation out.
	pub pool: Pool<T>,
	/// Its lots are out of date. See `lots`.
	pub delegation: Delegation<T>,
	pub lots: Lots,
	/// The pool's lots, if they have changed.
	backing: Option<Lots>,
}

/// The revisions that must stay on hold, each with the first epoch in which it can be free.
pub(crate) struct Bound(Vec<(Revision, EpochIndex)>);

impl Bound {
	/// The first epoch in which nothing may bind `lot`. `None` if nothing does.
	pub fn until(&self, lot: &Lot) -> Option<EpochIndex> {
		let binding = self.0.iter().filter(|(revision, _)| lot.moves.are_in(*revision));
		binding.map(|(_, epoch)| *epoch).max()
	}

	pub fn is_free(&self, lot: &Lot, now: EpochIndex) -> bool {
		lot.is_unlocked(now) && self.until(lot).is_none()
	}
}

fn count(counter: &mut u32, change: i32) -> DispatchResult {
	*counter = counter.checked_add_signed(change).ok_or(ArithmeticError::Overflow)?;
	Ok(())
}

impl<'a, T: Config> Books<'a, T> {
	/// Settles a delegation, lets `change` have it, and writes it back.
	pub fn amend(
		who: &'a T::AccountId,
		candidate: &'a T::AccountId,
		change: impl FnOnce(&mut Self) -> DispatchResult,
	) -> DispatchResult {
		let mut books = Self::replay(who, candidate)?.ok_or(Error::<T>::SettleFirst)?;
		change(&mut books)?;
		books.write()
	}

	/// The same, with an empty delegation if there is none.
	pub fn amend_or_create(
		who: &'a T::AccountId,
		candidate: &'a T::AccountId,
		change: impl FnOnce(&mut Self) -> DispatchResult,
	) -> DispatchResult {
		if Delegations::<T>::contains_key(who, candidate) {
			return Self::amend(who, candidate, change);
		}
		let pool = Pool::<T>::open(candidate)?.unwrap_or_default();
		let delegation = Delegation::new(&pool);
		let mut books =
			Self { who, candidate, pool, delegation, lots: Lots::default(), backing: None };
		change(&mut books)?;
		books.write()
	}

	/// Settles a delegation as far as one call can.
	pub fn settle_some(who: &'a T::AccountId, candidate: &'a T::AccountId) -> DispatchResult {
		Self::replay(who, candidate)?.map_or(Ok(()), Self::write)
	}

	/// Settles a delegation however far behind it is. It is for callers outside a block.
	pub fn settle_all(
		who: &'a T::AccountId,
		candidate: &'a T::AccountId,
	) -> Result<Self, DispatchError> {
		// Each round replays some of a finite log.
		loop {
			if let Some(books) = Self::replay(who, candidate)? {
				return Ok(books);
			}
		}
	}

	/// `None` if slashes are left. What was replayed is then written.
	fn replay(
		who: &'a T::AccountId,
		candidate: &'a T::AccountId,
	) -> Result<Option<Self>, DispatchError> {
		let mut delegation =
			Delegations::<T>::get(who, candidate).ok_or(Error::<T>::NoDelegation)?;
		let mut pool = Pool::<T>::open(candidate)?.defensive_ok_or(DispatchError::Corruption)?;
		let was_backer = delegation.lots.iter().any(Lot::is_active);
		delegation.replay(who, candidate, &pool)?;
		if delegation.is_behind(&pool) {
			Delegations::<T>::insert(who, candidate, delegation);
			Pools::<T>::insert(candidate, pool);
			return Ok(None);
		}
		delegation.release_marks(candidate, &mut pool)?;
		count(&mut pool.delegations, -1)?;
		count(&mut pool.backers, -i32::from(was_backer))?;
		let mut lots = delegation.lots();
		pool.tidy(&mut lots)?;
		Ok(Some(Self { who, candidate, pool, delegation, lots, backing: None }))
	}

	fn write(mut self) -> DispatchResult {
		self.pool.tidy(&mut self.lots)?;
		// A lowered delay lowers the limit, and must not keep anyone from leaving.
		let most_lots = self.delegation.lots.len().max(MaxLots::<T>::get() as usize);
		ensure!(self.lots.0.len() <= most_lots, Error::<T>::TooManyParts);
		if self.lots.0.is_empty() {
			// Rewards that the account cannot take yet keep the delegation, and hold up nothing else.
			with_storage_layer(|| self.claim()).ok();
		}
		count(&mut self.pool.backers, self.lots.0.iter().any(Lot::is_active).into())?;
		if self.pool.backers == 0 && self.pool.timeline.backing() > 0 {
			// What is left is the rounding of slashes.
			self.backing = Some(Lots::default());
		}
		let is_spent = self.lots.0.is_empty() && self.rewards()? == 0;
		let Self { who, candidate, mut pool, mut delegation, lots, backing } = self;
		if is_spent {
			Delegations::<T>::remove(who, candidate);
		} else {
			delegation.lots = WeakBoundedVec::force_from(lots.0, None);
			delegation.await_marks(&mut pool)?;
			count(&mut pool.delegations, 1)?;
			Delegations::<T>::insert(who, candidate, delegation);
		}
		match backing {
			Some(mut backing) => {
				pool.tidy(&mut backing)?;
				pool.write_backing(candidate, backing)?;
			}
			None => Pools::<T>::insert(candidate, pool),
		}
		if is_spent {
			Pool::<T>::close_if_unused(candidate);
		}
		Ok(())
	}

	/// Lets `change` alter the delegation's lots and the pool's, in the revision that it is given.
	fn shift(
		&mut self,
		change: impl FnOnce(&mut Lots, &mut Lots, Revision) -> DispatchResult,
	) -> DispatchResult {
		let mut backing = self.backing.take().map_or_else(|| self.pool.lots(self.candidate), Ok)?;
		let returned = |lots: &Lots| lots.0.iter().filter(|lot| lot.moves.have_returned()).count();
		let most_returned = returned(&backing).max(MAX_RETURNED_LOTS as usize);
		change(&mut self.lots, &mut backing, self.pool.timeline.open()?)?;
		self.pool.tidy(&mut backing)?;
		ensure!(returned(&backing) <= most_returned, Error::<T>::TooManyCancellations);
		self.backing = Some(backing);
		Ok(())
	}

	/// Puts funds that are on hold behind the candidate.
	pub fn add(&mut self, amount: Stake) -> DispatchResult {
		self.shift(|lots, backing, revision| {
			let lot = Lot { amount, moves: Moves::default(), unlock_epoch: None };
			Self::enter(lot, revision, [lots, backing])
		})
	}

	pub fn unbond(&mut self, amount: Stake, unlock_epoch: EpochIndex) -> DispatchResult {
		self.shift(|lots, backing, revision| {
			for part in lots.take_active(amount).ok_or(Error::<T>::MoreThanDelegated)? {
				backing.subtract(&part)?;
				let moves = part.moves.then(revision).map_err(|_| DispatchError::Corruption)?;
				lots.0.push(Lot { moves, unlock_epoch: Some(unlock_epoch), ..part });
			}
			Ok(())
		})
	}

	pub fn rebond(&mut self, amount: Stake) -> DispatchResult {
		self.shift(|lots, backing, revision| {
			for part in lots.take_unbonding(amount).ok_or(Error::<T>::MoreThanUnbonding)? {
				Self::enter(part, revision, [lots, backing])?;
			}
			Ok(())
		})
	}

	fn enter(lot: Lot, revision: Revision, into: [&mut Lots; 2]) -> DispatchResult {
		let moves = lot.moves.then(revision).map_err(|_| Error::<T>::TooManyCancellations)?;
		let lot = Lot { moves, unlock_epoch: None, ..lot };
		into.into_iter().for_each(|lots| lots.0.push(lot.clone()));
		Ok(())
	}

	/// What binds the candidate's own stake binds the funds that were behind it in that draw.
	pub fn bound(&self) -> Bound {
		let bindings = Sortition::<T>::bindings(self.candidate).into_iter();
		let revisions = bindings.filter_map(|binding| {
			Some((self.pool.timeline.in_draw(binding.draw)?.revision, binding.free_epoch))
		});
		Bound(revisions.collect())
	}

	/// Removes the lots that are free, and returns their sum.
	pub fn take_free(&mut self) -> Result<Stake, DispatchError> {
		let (bound, now) = (self.bound(), Sortition::<T>::epoch());
		let amount = self.lots.sum(|lot| bound.is_free(lot, now))?;
		self.lots.0.retain(|lot| !bound.is_free(lot, now));
		Ok(amount)
	}

	/// The whole units that it has earned.
	pub fn rewards(&self) -> Result<Stake, ArithmeticError> {
		(self.delegation.rewards >> FRACTION_BITS).try_into().or(Err(ArithmeticError::Overflow))
	}

	/// Mints the rewards, and returns them. On an error, `self` is as it was.
	pub fn claim(&mut self) -> Result<Stake, DispatchError> {
		let amount = self.rewards()?;
		ensure!(amount > 0, Error::<T>::NoRewards);
		let pot = self.pool.pot.checked_sub(amount).defensive_ok_or(DispatchError::Corruption)?;
		Pallet::<T>::mint(self.who, amount)?;
		self.pool.pot = pot;
		self.delegation.rewards -= U256::from(amount) << FRACTION_BITS;
		let (who, candidate) = (self.who.clone(), self.candidate.clone());
		Pallet::<T>::deposit_event(Event::Claimed { who, candidate, amount });
		Ok(amount)
	}
}
