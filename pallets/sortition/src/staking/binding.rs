//! The seats and draws that keep stake on hold after its unbonding delay.

use super::ledger::excess;
use crate::{
	cycle::Cycle, history::History, BackingWork, CommitteeHooks, Config, CurrentEpoch, DrawIndex,
	EpochIndex, LastDraw, Ledger, Ledgers, Pallet, Release, Stake, WeightInfo,
};
use frame_support::pallet_prelude::*;
use sp_std::vec::Vec;

/// Stake that must stay on hold, because it has won a seat in a draw or may yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
	/// The draw.
	pub draw: DrawIndex,
	/// The stake that the draw counts.
	pub stake: Stake,
	/// The first epoch in which it can be free. That is the current one while no seat is known.
	pub free_epoch: EpochIndex,
}

impl<T: Config> Pallet<T> {
	/// All that binds the stake of `who` and its backing. It weighs [`Self::bindings_weight`].
	pub fn bindings(who: &T::AccountId) -> Vec<Binding> {
		let history = History::<T>::load();
		let mut bindings = history.seats_that_bind(who);
		if let Some(stake) = Ledgers::<T>::get(who).map(|ledger| ledger.indexed) {
			let open = Self::undecided_draws().filter(|_| stake > 0);
			bindings.extend(open.map(|draw| Binding { draw, stake, free_epoch: history.epoch }));
		}
		bindings
	}

	/// The most that searching the committees for [`Self::bindings`] weighs.
	pub fn bindings_weight() -> Weight {
		T::WeightInfo::withdraw(History::<T>::most_binding_committees())
			.saturating_sub(T::WeightInfo::withdraw(0))
	}

	/// Every draw whose seats can still be paid or slashed, oldest first. The last is the next to
	/// be frozen. There are at most [`Self::most_live_draws`].
	pub fn live_draws() -> Vec<DrawIndex> {
		let history = History::<T>::load();
		let terms = history.slashable_terms().map(|term| term.draw);
		terms.chain(Cycle::<T>::phase().drawn()).chain(Self::undecided_draws()).collect()
	}

	/// Those that bind, and the next.
	pub fn most_live_draws() -> u32 {
		History::<T>::most_binding_committees().saturating_add(1)
	}

	/// The frozen draw if there is one, and the next.
	fn undecided_draws() -> impl Iterator<Item = DrawIndex> {
		let frozen = Cycle::<T>::phase().freeze().map(|freeze| freeze.number);
		frozen.into_iter().chain(LastDraw::<T>::get().checked_add(1))
	}

	fn own_bindings(who: &T::AccountId, ledger: &Ledger) -> Vec<Binding> {
		if Self::HAS_BACKERS {
			let mut bindings = Self::bindings(who);
			T::Hooks::subtract_backing(who, &mut bindings);
			return bindings;
		}
		// Nobody asks which draws may yet count the indexed stake, so their numbers are not read.
		let history = History::<T>::load();
		let indexed =
			Binding { draw: DrawIndex::MAX, stake: ledger.indexed, free_epoch: history.epoch };
		history.seats_that_bind(who).into_iter().chain([indexed]).collect()
	}

	/// What has finished unbonding, short of the stake that answers for a draw or a seat.
	pub(crate) fn withdrawable(
		who: &T::AccountId,
		ledger: &Ledger,
	) -> Result<Stake, DispatchError> {
		let bound =
			Self::own_bindings(who, ledger).iter().map(|binding| binding.stake).max().unwrap_or(0);
		Ok(ledger.unlocked_by(CurrentEpoch::<T>::get())?.min(excess(ledger.held()?, bound)))
	}

	pub(crate) fn withdraw_weight() -> Weight {
		T::WeightInfo::withdraw(History::<T>::most_binding_committees())
			.saturating_add(T::Hooks::backing_weight(BackingWork::LookUp))
			.saturating_add(Self::last_backing_weight())
	}

	pub(crate) fn view_releases(who: &T::AccountId) -> Result<Vec<Release>, DispatchError> {
		let ledger = Ledgers::<T>::get(who).unwrap_or_default();
		let (bindings, mut staying) = (Self::own_bindings(who, &ledger), ledger.held()?);
		let releases = ledger.unbonding.iter().map(|part| {
			staying = excess(staying, part.amount);
			let in_the_way = bindings.iter().filter(|binding| binding.stake > staying);
			let free_epoch =
				in_the_way.map(|binding| binding.free_epoch).fold(part.unlock_epoch, Ord::max);
			Release { amount: part.amount, unlock_epoch: part.unlock_epoch, free_epoch }
		});
		Ok(releases.collect())
	}
}
