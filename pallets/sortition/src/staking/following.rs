//! Bringing the index up to date with the ledgers.

use super::backlog;
use crate::{
	index::{Editor, Entry, Extent, Reader, Traffic},
	Config, Error, Ledger, Ledgers, Pallet, PauseReason, Stake, WeightInfo,
};
use frame_support::{
	defensive, pallet_prelude::*, storage::with_storage_layer, traits::Defensive,
	weights::WeightMeter,
};
use sortition_algorithms::StakeIndex;

impl<T: Config> Pallet<T> {
	/// The most that one step of [`Self::follow_ledgers`] weighs.
	pub(crate) fn follow_step_weight(candidates: u32) -> Weight {
		let extent = Extent::of(candidates.saturating_add(1));
		Self::ledger_weight()
			.saturating_add(extent.reading(0).weight::<T>())
			.saturating_add(extent.editing(2).weight::<T>())
	}

	/// A step without the index's pages.
	fn ledger_weight() -> Weight {
		T::WeightInfo::follow_ledger().saturating_add(Self::last_backing_weight())
	}

	/// Brings the index up to date, as far as `meter` allows with `reserved` left over.
	///
	/// The index must not be frozen.
	pub(crate) fn follow_ledgers(meter: &mut WeightMeter, reserved: Weight) {
		// Each round shortens the backlog or an over-long index, and spends from the meter.
		while let Ok(index) = Reader::<T>::open().defensive() {
			if !meter.can_consume(reserved.saturating_add(Self::follow_step_weight(index.len()))) {
				break;
			}
			let mut traffic = Traffic::default();
			let surplus = index.smallest().filter(|_| index.len() > T::MaxCandidates::get());
			let outcome = match surplus {
				Some(smallest) => Self::displace(&smallest.account, &mut traffic),
				None => match backlog::pop::<T>() {
					Some(who) => Self::follow(&who, &mut traffic),
					None => break,
				},
			};
			meter.consume(index.spent().saturating_add(Self::ledger_weight()));
			meter.consume(traffic.weight::<T>());
			if let Err(error) = outcome {
				defensive!("the stake index refused a change", error);
				break;
			}
		}
	}

	fn follow(who: &T::AccountId, traffic: &mut Traffic) -> DispatchResult {
		let Some(mut ledger) = Ledgers::<T>::get(who) else { return Ok(()) };
		let standing = Self::standing(who, &ledger)?;
		if let Err(refusal) = Self::reindex(who, &mut ledger, standing, traffic) {
			backlog::place_last::<T>(who)?;
			return Err(refusal);
		}
		Self::store(who, ledger)
	}

	fn displace(who: &T::AccountId, traffic: &mut Traffic) -> DispatchResult {
		let mut ledger = Ledgers::<T>::get(who).ok_or(Error::<T>::IndexCorrupt)?;
		Self::reindex(who, &mut ledger, 0, traffic)?;
		// One with a change in the backlog is judged on its new stake when its turn comes.
		if ledger.queued {
			Self::store(who, ledger)
		} else {
			Self::store_paused(who, ledger, PauseReason::Displaced)
		}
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
