//! Fixing a draw's entrants and parameters.

use super::{rotation::KeptBecause, state::Cycle};
use crate::{
	index::{entrants, Entrants},
	wrs, Config, Event, Fallback, Freeze, LastDraw, MinTotalStake, Pallet, Parameters,
	TableAttestor, WeightInfo, WrsTable,
};
use frame_support::{defensive, pallet_prelude::*, weights::WeightMeter};
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{Algorithm, Error, StakeIndex};

impl<T: Config> Pallet<T> {
	/// Why the chosen algorithm will not draw from this many entrants, if a freeze can tell.
	pub(crate) fn foreseen_fallback(parameters: &Parameters, candidates: u32) -> Option<Fallback> {
		let limit = match parameters.algorithm {
			Algorithm::Stitch if parameters.shuffle => T::MaxShuffled::get(),
			Algorithm::Wrs if T::Attestor::AVAILABLE => wrs::MAX_CANDIDATES,
			// An upgrade has removed the attestor since WRS was chosen.
			Algorithm::Wrs => return Some(Fallback::NoTable),
			// An upgrade has lowered the budget, or raised a limit, since Plateau was chosen.
			Algorithm::Plateau if !Self::plateau_fits(parameters.seats) => {
				return Some(Fallback::OverBudget)
			}
			_ => return None,
		};
		(candidates > limit).then_some(Fallback::TooManyCandidates { limit })
	}

	/// Why no draw can be made from `entrants`, if they fall short of what governance requires.
	pub(crate) fn shortage(
		parameters: &Parameters,
		entrants: &impl StakeIndex,
	) -> Option<KeptBecause> {
		if entrants.len() < parameters.floor {
			return Some(KeptBecause::TooFewCandidates);
		}
		(entrants.total() < MinTotalStake::<T>::get()).then_some(KeptBecause::TooLittleStake)
	}

	/// Freezes the index, unless it has too few entrants or too little stake.
	pub(crate) fn try_freeze(now: BlockNumberFor<T>, meter: &mut WeightMeter) {
		meter.consume(T::WeightInfo::freeze());
		let Some(parameters) = Self::parameters_in_force() else { return };
		let outcome = entrants::<T>(parameters.min_stake).and_then(|index| {
			let outcome = Self::freeze(&index, parameters, now, meter);
			meter.consume(index.inner().spent());
			outcome
		});
		if let Err(error) = outcome {
			defensive!("cannot freeze the stake index", error);
		}
	}

	fn freeze(
		index: &Entrants<T>,
		parameters: Parameters,
		now: BlockNumberFor<T>,
		meter: &mut WeightMeter,
	) -> Result<(), Error> {
		let (candidates, total_stake) = (index.len(), index.total());
		if Self::shortage(&parameters, index).is_some() {
			return Ok(());
		}
		let parameters = parameters.for_freeze()?;
		let number = LastDraw::<T>::get().checked_add(1).ok_or(Error::Arithmetic)?;
		let fallback = Self::foreseen_fallback(&parameters, candidates);
		let freeze =
			Freeze { number, frozen_at: now, parameters, candidates, total_stake, fallback };
		let table_inputs = (freeze.algorithm() == Algorithm::Wrs)
			.then(|| {
				meter.consume(T::WeightInfo::freeze_for_wrs(candidates));
				wrs::inputs_hash(index, &freeze)
			})
			.transpose()?;

		LastDraw::<T>::put(number);
		Self::deposit_event(Event::Frozen { draw: number, candidates, total_stake });
		let is_adopted = |inputs| WrsTable::<T>::get().is_some_and(|table| table.inputs == inputs);
		match table_inputs.filter(|inputs| !is_adopted(*inputs)) {
			Some(inputs) => Cycle::<T>::await_table(freeze, inputs),
			None => Cycle::<T>::start_gathering(freeze),
		}
		Ok(())
	}
}
