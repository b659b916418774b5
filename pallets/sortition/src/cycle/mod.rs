//! The cycle: what the hook does in each block, and what happens when an epoch turns.

mod cost;
pub(crate) mod draw;
pub(crate) mod entropy;
mod freeze;
mod phase;
mod rotation;
mod state;
mod table;

pub use entropy::Entropy;
pub use phase::Phase;
pub use rotation::KeptBecause;
pub(crate) use state::Cycle;

use crate::{Config, CurrentEpoch, EpochSchedule, Fallback, Freeze, Pallet, WeightInfo};
use frame_support::{pallet_prelude::*, traits::Defensive, weights::WeightMeter};
use frame_system::pallet_prelude::BlockNumberFor;

impl<T: Config> Pallet<T> {
	/// The hook. Returns its weight, which is within `HookBudget`.
	pub(crate) fn advance(now: BlockNumberFor<T>) -> Weight {
		let turning = T::Schedule::turns_at(now);
		let phase = Cycle::<T>::phase();
		// A draw cannot be cut short, even if an upgrade has lowered the budget since its freeze.
		let is_drawing = matches!(phase, Phase::Gathering { .. });
		let meter = &mut WeightMeter::with_limit(if is_drawing {
			Weight::MAX
		} else {
			T::HookBudget::get()
		});
		meter.consume(T::WeightInfo::idle());
		match phase {
			Phase::Gathering { freeze, mut entropy } => {
				meter.consume(T::WeightInfo::gather());
				entropy::gather::<T>(&mut entropy, now);
				if entropy::is_complete::<T>(&entropy) && !turning {
					Cycle::<T>::finish_draw(Self::draw(freeze, entropy.contributions, now, meter));
				} else {
					Cycle::<T>::keep_gathering(freeze, entropy);
				}
			}
			Phase::AwaitingTable(awaited) if now >= awaited.deadline => {
				meter.consume(T::WeightInfo::gather());
				let fallback = Some(Fallback::NoTable);
				Cycle::<T>::start_gathering(Freeze { fallback, ..awaited.freeze });
			}
			Phase::AwaitingTable(_) => {}
			_ if turning => {}
			Phase::Open { freeze_at } if now >= freeze_at => {
				Self::follow_ledgers(meter, Self::freeze_weight_bound());
				Self::try_freeze(now, meter);
			}
			Phase::Open { .. } | Phase::Drawn { .. } | Phase::Failed => {
				Self::follow_ledgers(meter, Weight::zero())
			}
		}
		if turning && T::Schedule::SELF_DRIVEN {
			if let Some(next) = CurrentEpoch::<T>::get().checked_add(1).defensive() {
				meter.consume(Self::rotation_weight());
				Self::start_epoch(next);
			}
		}
		meter.consumed()
	}
}
