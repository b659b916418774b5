//! What must be true of a runtime's configuration, and of the pallet's storage.

#[cfg(any(feature = "std", feature = "try-runtime"))]
mod state;

use crate::{Config, EpochSchedule, Pallet, MAX_CONTRIBUTIONS};
use frame_support::pallet_prelude::*;

impl<T: Config> Pallet<T> {
	/// Checks the constants of `Config` against each other. `integrity_test` runs this.
	pub fn check_config() -> Result<(), &'static str> {
		let seats = T::MaxSeats::get();
		ensure!(seats > 0, "MaxSeats must be at least 1");
		ensure!(seats <= sortition_algorithms::MAX_SEATS, "MaxSeats must be at most 1,000,000");
		ensure!(T::MaxCandidates::get() >= seats, "MaxCandidates must be at least MaxSeats");
		ensure!(T::UnbondingDelay::get() > 0, "UnbondingDelay must be at least 1");
		ensure!(
			T::HistoryDepth::get() >= T::UnbondingDelay::get(),
			"HistoryDepth must be at least UnbondingDelay, or seats would release stake early"
		);
		ensure!(T::OpenBlocks::get() > 0, "OpenBlocks must be at least 1");
		ensure!(
			(1..=MAX_CONTRIBUTIONS).contains(&T::SeedContributions::get()),
			"SeedContributions must be between 1 and 64"
		);
		ensure!(T::TableWindow::get() > 2, "TableWindow must leave blocks to attest and to submit");
		Self::check_budget()
	}

	fn check_budget() -> Result<(), &'static str> {
		let budget = T::HookBudget::get();
		let fits = Self::fits_budget;
		// An upgrade may have lowered `MaxCandidates`, and only steps shrink the index to it.
		let step = Self::follow_step_weight(u32::MAX);
		ensure!(budget.all_lte(T::BlockWeights::get().max_block), "HookBudget exceeds a block");
		ensure!(fits(Self::draw_weight_bound()), "HookBudget is too small for a draw");
		ensure!(
			fits(Self::freeze_weight_bound().saturating_add(step)),
			"HookBudget is too small for a change to the index and a freeze"
		);
		ensure!(
			!T::Schedule::SELF_DRIVEN || fits(Self::rotation_weight()),
			"HookBudget is too small for the turn of an epoch"
		);
		Ok(())
	}
}
