//! Fixing a draw's candidates and settings.

use super::{
	draw::{eligible, Eligible},
	AwaitedTable, Phase,
};
use crate::{
	index::Extent, wrs, Config, CurrentPhase, Event, Fallback, Freeze, LastDraw, Pallet,
	Parameters, TableAttestor, WeightInfo, WrsTable, LOG_TARGET,
};
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{Algorithm, Error, StakeIndex};
use sp_runtime::Saturating;

/// Applying the minimum stake takes one look-up for its rank and one for the sum below it.
pub(super) const LOOK_UPS_FOR_MINIMUM: u32 = 2;

impl<T: Config> Pallet<T> {
	/// Why the chosen algorithm will not draw from this many candidates, if a freeze can tell.
	pub(crate) fn foreseen_fallback(parameters: &Parameters, candidates: u32) -> Option<Fallback> {
		let limit = match parameters.algorithm {
			Algorithm::Stitch if parameters.shuffle => T::MaxShuffled::get(),
			Algorithm::Wrs if T::Attestor::AVAILABLE => wrs::MAX_CANDIDATES,
			// An upgrade has removed the attestor since WRS was chosen.
			Algorithm::Wrs => return Some(Fallback::NoTable),
			_ => return None,
		};
		(candidates > limit).then_some(Fallback::TooManyCandidates { limit })
	}

	/// The most that a freeze weighs. The dearest kind hashes the inputs of a WRS table.
	pub(crate) fn freeze_weight_bound() -> Weight {
		let (hashing, leaves) = if T::Attestor::AVAILABLE {
			let hashed = wrs::MAX_CANDIDATES;
			(T::WeightInfo::freeze_for_wrs(hashed), Extent::of(hashed).leaves)
		} else {
			(Weight::zero(), 0)
		};
		// Stakes under the minimum can make the index of a WRS draw as deep as any.
		let reading = Extent::of(T::MaxCandidates::get()).reading(leaves + LOOK_UPS_FOR_MINIMUM);
		T::WeightInfo::freeze().saturating_add(hashing).saturating_add(reading.weight::<T>())
	}

	/// Freezes the index, unless it has too few candidates or too little stake.
	pub(crate) fn try_freeze(now: BlockNumberFor<T>, spent: &mut Weight) {
		spent.saturating_accrue(T::WeightInfo::freeze());
		let Some(parameters) = Self::parameters_in_force() else { return };
		let outcome = eligible::<T>(parameters.min_stake).and_then(|index| {
			let outcome = Self::freeze(&index, parameters, now, spent);
			spent.saturating_accrue(index.inner().spent());
			outcome
		});
		if let Err(error) = outcome {
			log::error!(target: LOG_TARGET, "cannot freeze the stake index: {error:?}");
		}
	}

	fn freeze(
		index: &Eligible<T>,
		parameters: Parameters,
		now: BlockNumberFor<T>,
		spent: &mut Weight,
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
				spent.saturating_accrue(T::WeightInfo::freeze_for_wrs(candidates));
				wrs::inputs_hash(index, &freeze)
			})
			.transpose()?;

		LastDraw::<T>::put(number);
		Self::deposit_event(Event::Frozen { draw: number, candidates, total_stake });
		let is_adopted = |inputs| WrsTable::<T>::get().is_some_and(|table| table.inputs == inputs);
		match table_inputs.filter(|inputs| !is_adopted(*inputs)) {
			Some(inputs) => {
				let deadline = now.saturating_add(T::TableWindow::get().into());
				let awaited = AwaitedTable { freeze, inputs, deadline, approved: None };
				CurrentPhase::<T>::put(Phase::AwaitingTable(awaited));
			}
			None => Self::start_gathering(freeze),
		}
		Ok(())
	}
}
