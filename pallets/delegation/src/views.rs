//! Answers for clients. They may read a lot, so blocks do not call them.

use crate::{books::Books, pool::Pool, BackingView, Config, DelegationView, Pallet, Sortition};
use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome},
};
use pallet_sortition::{CommitteeProvider, EpochIndex, Ledgers, Release, Stake};
use sp_runtime::ArithmeticError;

/// Runs `read` and undoes what it writes, so that an answer comes from the code that would act.
pub(crate) fn dry_run<Value>(
	read: impl FnOnce() -> Result<Value, DispatchError>,
) -> Result<Value, DispatchError> {
	with_transaction(|| TransactionOutcome::Rollback(read()))
}

impl<T: Config> Pallet<T> {
	pub(crate) fn view_backing(candidate: &T::AccountId) -> Option<BackingView> {
		let pool = Pool::<T>::read(candidate)
			.or_else(|| Ledgers::<T>::contains_key(candidate).then(Pool::default))?;
		Some(BackingView {
			backing: pool.timeline.backing(),
			delegators: pool.backers,
			commission: pool.commission.rate(),
			rise: pool.commission.rise(),
			is_open: !pool.is_closed,
		})
	}

	pub(crate) fn view_delegation(
		who: &T::AccountId,
		candidate: &T::AccountId,
	) -> Result<DelegationView<T::AccountId>, DispatchError> {
		dry_run(|| {
			let books = Books::<T>::settle_all(who, candidate)?;
			let (bound, now) = (books.bound(), Sortition::<T>::epoch());
			let mut parts: BTreeMap<(EpochIndex, EpochIndex), Stake> = BTreeMap::new();
			for lot in &books.lots.0 {
				let Some(unlock_epoch) = lot.unlock_epoch else { continue };
				let free_epoch = bound.until(lot).into_iter().fold(unlock_epoch, Ord::max);
				let sum = parts.entry((free_epoch, unlock_epoch)).or_insert(0);
				*sum = sum.checked_add(lot.amount).ok_or(ArithmeticError::Overflow)?;
			}
			let release =
				|((free_epoch, unlock_epoch), amount)| Release { amount, unlock_epoch, free_epoch };
			Ok(DelegationView {
				candidate: candidate.clone(),
				stake: books.lots.active()?,
				unbonding: parts.into_iter().map(release).collect::<Vec<Release>>(),
				withdrawable: books.lots.sum(|lot| bound.is_free(lot, now))?,
				rewards: books.rewards()?,
				compounds: books.delegation.compounds,
			})
		})
	}
}
