//! The epoch cycle: what the hook does in each block, and what happens when an epoch turns.

pub(crate) mod draw;
mod entropy;
mod freeze;
mod phase;
mod rotation;

pub use entropy::Entropy;
pub use phase::{AwaitedTable, Phase};
pub use rotation::KeptBecause;

use crate::{
	Attestations, Config, CurrentEpoch, CurrentPhase, EpochSchedule, Fallback, Freeze, Pallet,
	WeightInfo,
};
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;

impl<T: Config> Pallet<T> {
	/// One block's work. Returns its weight, which is within `HookBudget`.
	pub(crate) fn advance(now: BlockNumberFor<T>) -> Weight {
		let turning = T::Schedule::turns_at(now);
		let mut spent = T::WeightInfo::idle();
		match CurrentPhase::<T>::get() {
			Phase::Gathering { freeze, mut entropy } => {
				spent.saturating_accrue(T::WeightInfo::gather());
				Self::gather(&mut entropy, now);
				let phase = if Self::is_complete(&entropy) && !turning {
					Self::draw(freeze, entropy.contributions, now, &mut spent)
				} else {
					Phase::Gathering { freeze, entropy }
				};
				CurrentPhase::<T>::put(phase);
			}
			Phase::AwaitingTable(awaited) if now >= awaited.deadline => {
				spent.saturating_accrue(T::WeightInfo::gather());
				Self::start_gathering(Freeze {
					fallback: Some(Fallback::NoTable),
					..awaited.freeze
				});
			}
			Phase::AwaitingTable(_) => {}
			_ if turning => {}
			Phase::Open { freeze_at } if now >= freeze_at => {
				let reserved = spent.saturating_add(Self::freeze_weight_bound());
				spent.saturating_accrue(Self::follow_ledgers(Self::budget_after(reserved)));
				Self::try_freeze(now, &mut spent);
			}
			Phase::Open { .. } | Phase::Drawn { .. } | Phase::Failed => {
				spent.saturating_accrue(Self::follow_ledgers(Self::budget_after(spent)))
			}
		}
		if turning && T::Schedule::SELF_DRIVEN {
			if let Some(next) = CurrentEpoch::<T>::get().checked_add(1) {
				spent.saturating_accrue(Self::rotation_weight());
				Self::start_epoch(next);
			}
		}
		spent
	}

	fn budget_after(spent: Weight) -> Weight {
		T::HookBudget::get().saturating_sub(spent)
	}

	/// Seals the last input of a draw. Only entropy revealed after this block counts.
	pub(crate) fn start_gathering(freeze: Freeze<BlockNumberFor<T>>) {
		Attestations::<T>::kill();
		CurrentPhase::<T>::put(Phase::Gathering { freeze, entropy: Self::begin_seed() });
	}
}
