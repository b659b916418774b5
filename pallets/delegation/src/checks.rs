//! The invariants of storage.

use crate::{
	books::Books,
	lots::{Lot, Lots},
	pool::Pool,
	settlement::Delegation,
	views::dry_run,
	Config, Delegations, Marks, Pallet, PoolLots, Pools, Slashes,
};
use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::{pallet_prelude::*, traits::fungible::InspectHold};
use pallet_sortition::{Backings, Ledgers, Stake};
use sp_runtime::ArithmeticError;

type Listed<T> = (<T as frame_system::Config>::AccountId, Delegation<T>);

fn add(sum: &mut Stake, amount: Stake) -> DispatchResult {
	*sum = sum.checked_add(amount).ok_or(ArithmeticError::Overflow)?;
	Ok(())
}

impl<T: Config> Pallet<T> {
	/// Checks every invariant, reading all of the pallet's storage. `try_state` runs this.
	///
	/// `pallet-sortition` checks that the index has each candidate's backing.
	pub fn check_state() -> DispatchResult {
		let mut held: BTreeMap<T::AccountId, Stake> = BTreeMap::new();
		let mut pools: BTreeMap<T::AccountId, Vec<Listed<T>>> =
			Pools::<T>::iter_keys().map(|candidate| (candidate, Vec::new())).collect();
		for (who, candidate, delegation) in Delegations::<T>::iter() {
			add(held.entry(who.clone()).or_insert(0), delegation.lots().held()?)?;
			pools.get_mut(&candidate).ok_or("a delegation has no pool")?.push((who, delegation));
		}
		for (who, amount) in held {
			let on_hold = Self::to_stake(T::Currency::balance_on_hold(&Self::reason(), &who))?;
			ensure!(on_hold == amount, "a hold differs from its delegations");
		}
		let mut keys = PoolLots::<T>::iter_keys()
			.chain(Backings::<T>::iter_keys())
			.chain(Marks::<T>::iter_keys().map(|(candidate, _)| candidate))
			.chain(Slashes::<T>::iter_keys().map(|(candidate, _)| candidate));
		ensure!(keys.all(|candidate| pools.contains_key(&candidate)), "a pool left storage behind");
		pools.iter().try_for_each(|(candidate, delegations)| {
			dry_run(|| {
				let pool = Pool::<T>::open(candidate)?.ok_or("a pool does not decode")?;
				Pools::<T>::insert(candidate, &pool);
				Self::check_counts(candidate, &pool, delegations)?;
				Self::check_sums(candidate, &pool, delegations)
			})
		})
	}

	fn check_counts(
		candidate: &T::AccountId,
		pool: &Pool<T>,
		delegations: &[Listed<T>],
	) -> DispatchResult {
		let all = || delegations.iter().map(|(_, delegation)| delegation);
		let backers = all().filter(|delegation| delegation.lots.iter().any(Lot::is_active));
		ensure!(pool.delegations as usize == delegations.len(), "delegations are miscounted");
		ensure!(pool.backers as usize == backers.count(), "backers are miscounted");
		ensure!(pool.delegations > 0 || Ledgers::<T>::contains_key(candidate), "a pool is unused");

		let readers = Marks::<T>::iter_prefix_values(candidate)
			.map(|mark| mark.readers)
			.chain(pool.timeline.steps().iter().map(|step| step.readers));
		let awaited: usize = all().map(|delegation| delegation.awaited().len()).sum();
		ensure!(readers.sum::<u64>() == awaited as u64, "the readers of marks are miscounted");
		ensure!(all().all(|it| it.awaited().len() <= 4), "a delegation awaits too many marks");
		for (number, slash) in Slashes::<T>::iter_prefix(candidate) {
			let behind = all().filter(|delegation| delegation.next_slash <= number).count();
			ensure!(behind > 0 && slash.readers as usize == behind, "a slash is miscounted");
		}
		Ok(())
	}

	fn check_sums(
		candidate: &T::AccountId,
		pool: &Pool<T>,
		delegations: &[Listed<T>],
	) -> DispatchResult {
		let mut backing: Lots = pool.lots(candidate)?;
		let told = Backings::<T>::get(candidate).map_or(0, |backing| backing.stake);
		ensure!(backing.active()? == pool.timeline.backing(), "a backing differs from its lots");
		ensure!(told == pool.timeline.backing(), "a backing differs from the one for the index");
		let mut claims = 0;
		for (who, _) in delegations {
			let (lots, rewards) = dry_run(|| {
				let books = Books::<T>::settle_all(who, candidate)?;
				Ok((books.lots.clone(), books.rewards()?))
			})?;
			add(&mut claims, rewards)?;
			for lot in lots.0.iter().filter(|lot| lot.is_active()) {
				backing.subtract(lot).or(Err("a pool's lots do not cover its delegations"))?;
			}
		}
		ensure!(claims <= pool.pot, "the pot does not cover all claims");
		let may_have_remainders = pool.slashes > 0 && pool.backers > 0;
		ensure!(may_have_remainders || backing.active()? == 0, "a backing exceeds its delegations");
		Ok(())
	}
}
