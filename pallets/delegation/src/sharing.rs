//! Sharing a seat's pay and slashes with the funds that were behind it. No delegation is touched.

use crate::{
	lots::Kept,
	pool::{Pool, Slash, FRACTION_BITS},
	Config, Event, Pallet, Pools, Slashes, Sortition, WeightInfo,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::DefensiveOption};
use pallet_sortition::{BackingWork, Binding, CommitteeHooks, DrawIndex, EpochIndex, Stake};
use sp_core::{U256, U512};
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding, ArithmeticError, PerThing, Perbill,
	Rounding,
};

/// What each unit of a seat's `stake` earns of `amount`, after `commission`.
fn per_unit(amount: Stake, commission: Perbill, stake: Stake) -> Option<U256> {
	// Under 2^128 · 2^30 · 2^128.
	let pay = (U512::from(amount) * commission.left_from_one().deconstruct()) << FRACTION_BITS;
	pay.checked_div(U512::from(stake) * Perbill::ACCURACY)?.try_into().ok()
}

/// What `backing` earns at that rate, rounded up.
fn owed(per_unit: U256, backing: Stake) -> Option<Stake> {
	let fraction = (U256::one() << FRACTION_BITS) - 1;
	let owed = per_unit.checked_mul(backing.into())?.checked_add(fraction)?;
	(owed >> FRACTION_BITS).try_into().ok()
}

impl<T: Config> Pool<T> {
	/// Takes `amount` more of the `stake` of a seat, and returns what that leaves of its funds.
	fn slash_seat(&mut self, draw: DrawIndex, stake: Stake, amount: Stake) -> Option<Kept> {
		let (same, mut seats): (Vec<_>, Vec<_>) =
			self.slashed_seats.iter().partition(|(slashed, _)| *slashed == draw);
		let before = stake.checked_sub(same.first().map_or(0, |(_, taken)| *taken))?;
		let after = before - amount.min(before);
		seats.push((draw, stake - after));
		self.slashed_seats = WeakBoundedVec::force_from(seats, None);
		(after < before).then_some(Kept { numerator: after, denominator: before })
	}

	/// Each further offender in an epoch raises the slash of the earlier ones. While nothing else has
	/// happened, those share one entry.
	fn log(&mut self, candidate: &T::AccountId, mut slash: Slash) -> DispatchResult {
		let last = self.slashes.checked_sub(1);
		let last = last.and_then(|number| Some((number, Slashes::<T>::get(candidate, number)?)));
		let summary = |slash: &Slash| (slash.draw, slash.reward_index, slash.readers);
		match last.filter(|(_, last)| summary(last) == summary(&slash)) {
			Some((number, last)) => {
				slash.kept.denominator = last.kept.denominator;
				Slashes::<T>::insert(candidate, number, slash);
			}
			None => {
				Slashes::<T>::insert(candidate, self.slashes, slash);
				self.slashes = self.slashes.checked_add(1).ok_or(ArithmeticError::Overflow)?;
			}
		}
		Ok(())
	}
}

impl<T: Config> CommitteeHooks<T::AccountId> for Pallet<T> {
	const BACKS_CANDIDATES: bool = true;

	/// A turn asks nothing of this pallet. Each pool catches up when it is next used.
	fn weight(_seats: u32) -> Weight {
		Weight::zero()
	}

	fn subtract_backing(who: &T::AccountId, bindings: &mut [Binding]) {
		let Some(pool) = Pool::<T>::read(who) else { return };
		for binding in bindings {
			let backing = pool.timeline.in_draw(binding.draw).map_or(0, |step| step.backing);
			binding.stake = binding
				.stake
				.checked_sub(backing)
				.defensive_map_or_else(|| binding.stake, |own| own);
		}
	}

	fn share_pay(
		who: &T::AccountId,
		epoch: EpochIndex,
		amount: Stake,
	) -> Result<Stake, DispatchError> {
		let Some(mut pool) = Pool::<T>::open(who)? else { return Ok(0) };
		let step = Sortition::<T>::sitting_term().and_then(|term| pool.timeline.in_draw(term.draw));
		let backing = step.map_or(0, |step| step.backing);
		let seat = (backing > 0).then(|| Sortition::<T>::seat_in(epoch, who)).flatten();
		let mut share = |stake: Stake| {
			let per_unit = per_unit(amount, pool.commission.rate(), stake)?;
			let shared = owed(per_unit, backing)?;
			pool.reward_index = pool.reward_index.checked_add(per_unit)?;
			pool.pot = pool.pot.checked_add(shared)?;
			Some(shared)
		};
		let amount = seat.map_or(Some(0), |seat| share(seat.stake));
		let amount = amount.ok_or(ArithmeticError::Overflow)?;
		Pools::<T>::insert(who, pool);
		if amount > 0 {
			Self::deposit_event(Event::PayShared { candidate: who.clone(), amount, epoch });
		}
		Ok(amount)
	}

	fn share_slash(
		who: &T::AccountId,
		draw: DrawIndex,
		stake: Stake,
		amount: Stake,
	) -> Result<Stake, DispatchError> {
		let Some(mut pool) = Pool::<T>::open(who)? else { return Ok(0) };
		// Funds that were behind an older seat may be gone, and are no longer told from the others.
		let is_live = Sortition::<T>::live_draws().contains(&draw);
		ensure!(is_live, pallet_sortition::Error::<T>::NoSeat);
		let Some(step) = pool.timeline.in_draw(draw).filter(|step| step.backing > 0) else {
			Pools::<T>::insert(who, pool);
			return Ok(0);
		};
		let mut lots = pool.lots(who)?;
		if let Some(kept) = pool.slash_seat(draw, stake, amount).filter(|_| pool.delegations > 0) {
			// Delegations round down, so that a pool's lot always covers theirs.
			lots.slash(step.revision, kept, Rounding::Up)?;
			let (reward_index, readers) = (pool.reward_index, pool.delegations);
			pool.log(who, Slash { draw, revision: step.revision, kept, reward_index, readers })?;
		}
		pool.write_backing(who, lots)?;
		let amount =
			multiply_by_rational_with_rounding(amount, step.backing, stake, Rounding::Down)
				.ok_or(ArithmeticError::Overflow)?;
		Self::deposit_event(Event::SlashShared { candidate: who.clone(), amount, draw });
		Ok(amount)
	}

	fn on_ledger_closed(who: &T::AccountId) {
		Pool::<T>::close_if_unused(who);
	}

	fn backing_weight(work: BackingWork) -> Weight {
		match work {
			BackingWork::LookUp => <T as Config>::WeightInfo::subtract_backing(),
			BackingWork::Pay => <T as Config>::WeightInfo::share_pay(),
			BackingWork::Close => <T as Config>::WeightInfo::close_pool(),
			// This is the dearest, should `pallet-sortition` ever ask for more.
			_ => <T as Config>::WeightInfo::share_slash(),
		}
	}
}
