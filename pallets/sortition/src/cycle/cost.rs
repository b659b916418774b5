//! What a freeze, a draw and the turn of an epoch weigh, and the most that they can.

use crate::{
	index::{Extent, Traffic, LOOK_UPS_FOR_MINIMUM},
	paged, wrs, CommitteeHooks, Config, Freeze, Pallet, TableAttestor, WeightInfo,
};
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{max_plateau_look_ups, Algorithm};

/// What the budget allows for a draw's look-ups. It is charged for those that it really makes.
const LOOK_UPS_PER_SEAT: u32 = 8;
const LOOK_UPS_FOR_SEARCHES: u32 = 100;

impl<T: Config> Pallet<T> {
	/// The most that [`Self::start_epoch`] weighs, with its listeners.
	pub fn rotation_weight() -> Weight {
		Self::turn_weight(T::MaxSeats::get())
	}

	/// The same, if no committee has more than `seats` members.
	pub fn turn_weight(seats: u32) -> Weight {
		// Two committees are forgotten, and one is written again.
		T::WeightInfo::start_epoch(seats)
			.saturating_add(Self::seat_pages_weight(seats).saturating_mul(3))
			.saturating_add(Self::backed_turn_weight(seats))
			.saturating_add(T::Hooks::weight(seats))
	}

	/// A benchmark counts whole writes for each seat, so it misses the one that 64 seats share.
	fn seat_pages_weight(seats: u32) -> Weight {
		T::DbWeight::get().writes(paged::pages_for(seats).into())
	}

	/// Whether `HookBudget` has room for `work` beside what every block of a draw does.
	pub(crate) fn fits_budget(work: Weight) -> bool {
		let always = T::WeightInfo::idle().saturating_add(T::WeightInfo::gather());
		always.saturating_add(work).all_lte(T::HookBudget::get())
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

	/// The weight that `HookBudget` must leave for a draw with any algorithm but Plateau.
	pub(crate) fn draw_weight_bound() -> Weight {
		let (seats, shuffled) = (T::MaxSeats::get(), T::MaxShuffled::get());
		let look_ups = seats
			.saturating_mul(LOOK_UPS_PER_SEAT)
			.saturating_add(LOOK_UPS_FOR_SEARCHES + LOOK_UPS_FOR_MINIMUM);
		let whole = Extent::of(T::MaxCandidates::get());
		// One that reads every entrant touches only their pages, and the way to them.
		let reading_all = |candidates: u32| {
			let part = Extent::of(candidates);
			let scans = whole.reading(part.leaves.saturating_add(look_ups)).scans;
			Traffic { scans, ..part.reading(u32::MAX) }
				.weight::<T>()
				.saturating_add(whole.reading(2 * LOOK_UPS_FOR_MINIMUM).weight::<T>())
		};
		let searching = T::WeightInfo::draw_stitch(seats)
			.max(T::WeightInfo::draw_crs(seats))
			.max(T::WeightInfo::draw_rec(seats))
			.saturating_add(whole.reading(look_ups).weight::<T>());
		let shuffling =
			T::WeightInfo::draw_shuffled_stitch(shuffled).saturating_add(reading_all(shuffled));
		let rejecting = if T::Attestor::AVAILABLE {
			Self::wrs_weight().saturating_add(reading_all(wrs::MAX_CANDIDATES))
		} else {
			Weight::zero()
		};
		// Graded may have to draw after any of them.
		searching
			.max(shuffling)
			.max(rejecting)
			.saturating_add(T::WeightInfo::draw_graded(seats))
			.saturating_add(Self::seat_pages_weight(seats).saturating_mul(2))
	}

	/// Whether the dearest Plateau draw of `seats` fits. It serves any stakes, so nothing draws after it.
	///
	/// `integrity_test` does not ask this, so that a runtime without Plateau need leave no room for it.
	pub(crate) fn plateau_fits(seats: u32) -> bool {
		let candidates = T::MaxCandidates::get();
		max_plateau_look_ups(seats, candidates).is_ok_and(|look_ups| {
			let reading =
				Extent::of(candidates).reading(look_ups.saturating_add(LOOK_UPS_FOR_MINIMUM));
			Self::fits_budget(
				Self::plateau_weight(seats, candidates)
					.saturating_add(Self::seat_pages_weight(seats))
					.saturating_add(reading.weight::<T>()),
			)
		})
	}

	/// The most that counting the entrants weighs. [`Self::suspend`] does that, and so does a
	/// call for an account that has to wait.
	pub fn entrants_weight() -> Weight {
		Extent::of(T::MaxCandidates::get()).reading(LOOK_UPS_FOR_MINIMUM).weight::<T>()
	}

	/// The weight of a draw with `freeze`'s algorithm, without the index's pages.
	pub(super) fn draw_weight(freeze: &Freeze<BlockNumberFor<T>>) -> Weight {
		let drawing = match freeze.algorithm() {
			Algorithm::Stitch if freeze.parameters.shuffle => {
				T::WeightInfo::draw_shuffled_stitch(freeze.candidates)
			}
			Algorithm::Stitch => T::WeightInfo::draw_stitch(freeze.seats()),
			Algorithm::Crs => T::WeightInfo::draw_crs(freeze.seats()),
			Algorithm::Wrs => Self::wrs_weight(),
			Algorithm::Rec => T::WeightInfo::draw_rec(freeze.seats()),
			Algorithm::Graded => T::WeightInfo::draw_graded(freeze.seats()),
			Algorithm::Plateau => Self::plateau_weight(freeze.seats(), freeze.candidates),
			// The algorithms crate may be newer than these weights.
			_ => return Self::draw_weight_bound(),
		};
		drawing.saturating_add(Self::seat_pages_weight(freeze.seats()))
	}

	fn plateau_weight(seats: u32, candidates: u32) -> Weight {
		let bits = u32::BITS - candidates.leading_zeros();
		T::WeightInfo::draw_plateau(seats).saturating_add(T::WeightInfo::search_edge(bits))
	}

	/// More seats make the guarantee dearer, and fewer allow more tries.
	fn wrs_weight() -> Weight {
		T::WeightInfo::draw_wrs_most_seats().max(T::WeightInfo::draw_wrs_most_tries())
	}
}
