//! The invariants of storage.

use crate::{
	history::{by_account, History, Seats},
	index::entrants,
	index::{checked_entries, Entry},
	paged::{pages_for, NoList, PagedLists},
	Attestations, Backlog, BacklogPlaces, BacklogSpan, Config, CurrentParameters, CurrentPhase,
	DrawIndex, Dropped, HoldReason, Ledger, Ledgers, Member, Members, Pallet, Phase, Records,
	SeatDirectories, SeatPages, SortedBacklog, Stake, Status, TotalHeld, Waits, TOTAL_WEIGHT,
};
use frame_support::{pallet_prelude::*, traits::fungible::InspectHold};
use sortition_algorithms::StakeIndex;
use sp_runtime::ArithmeticError;
use sp_std::{collections::btree_set::BTreeSet, vec::Vec};

impl<T: Config> Pallet<T> {
	/// Checks every invariant, reading all of the pallet's storage. `try_state` runs this.
	pub fn check_state() -> DispatchResult {
		if let Some(parameters) = CurrentParameters::<T>::get() {
			parameters.check::<T>()?;
		}
		Self::check_ledgers()?;
		Self::check_history()?;
		Self::check_phase()
	}

	fn check_ledgers() -> DispatchResult {
		let (mut total, mut indexed, mut waiting) = (0, Vec::new(), BTreeSet::new());
		for (account, ledger) in Ledgers::<T>::iter() {
			let on_hold = T::Currency::balance_on_hold(&HoldReason::Stake.into(), &account);
			ensure!(Self::to_stake(on_hold)? == ledger.held()?, "a ledger differs from its hold");
			ensure!(!ledger.is_spent(), "an empty ledger was left behind");
			ensure!((ledger.status == Status::Left) == (ledger.active == 0), "a status is wrong");
			ensure!(
				ledger.unbonding.iter().all(|part| part.amount > 0),
				"an empty part is unbonding"
			);
			ensure!(
				ledger.unbonding.is_sorted_by(|one, next| one.unlock_epoch < next.unlock_epoch),
				"unbonding parts are out of order"
			);
			ensure!(
				ledger.queued || Self::standing(&account, &ledger)? == ledger.indexed,
				"a change is not in the backlog"
			);
			let is_counted = Self::backing_of(&account).is_none_or(|it| it.counts_from.is_some());
			ensure!(ledger.queued || is_counted, "the index has a backing that no draw counts");
			total = Stake::checked_add(total, ledger.held()?).ok_or(ArithmeticError::Overflow)?;
			waiting.extend(ledger.queued.then(|| account.clone()));
			indexed
				.extend((ledger.indexed > 0).then_some(Entry { stake: ledger.indexed, account }));
		}
		ensure!(total == TotalHeld::<T>::get(), "the total differs from the ledgers");
		indexed.sort_unstable();
		ensure!(indexed == checked_entries::<T>()?, "the index differs from the ledgers");
		ensure!(Waits::<T>::iter_keys().all(Ledgers::<T>::contains_key), "a wait has no ledger");
		Self::check_backlog(waiting)
	}

	fn check_backlog(mut waiting: BTreeSet<T::AccountId>) -> DispatchResult {
		let span = BacklogSpan::<T>::get();
		let departing = Ledgers::<T>::iter_values().filter(Ledger::is_departing).count();
		ensure!(departing == span.departures as usize, "departures are miscounted");
		for (place, who) in SortedBacklog::<T>::iter() {
			ensure!(BacklogPlaces::<T>::get(&who) == Some(place), "a place is not its holder's");
			ensure!(waiting.remove(&who), "the backlog has an account without a change");
		}
		ensure!(
			BacklogPlaces::<T>::iter_keys().count() == SortedBacklog::<T>::iter_keys().count(),
			"an account has a place that is not in the backlog"
		);
		let plain = span.head..span.tail;
		for place in plain.clone() {
			waiting.remove(&Backlog::<T>::get(place).ok_or("the backlog has a gap")?);
		}
		ensure!(
			Backlog::<T>::iter_keys().all(|place| plain.contains(&place)),
			"the backlog has a stray place"
		);
		ensure!(waiting.is_empty(), "a change is missing from the backlog");
		Ok(())
	}

	fn check_history() -> DispatchResult {
		let History { epoch, terms, .. } = History::<T>::load();
		ensure!(
			terms.is_sorted_by(
				|one, next| one.first_epoch < next.first_epoch && one.draw < next.draw
			),
			"terms are out of order"
		);
		ensure!(
			terms.iter().all(|term| term.first_epoch <= epoch.saturating_add(1)),
			"a term begins after the next epoch"
		);
		let mut draws: BTreeSet<DrawIndex> = terms.iter().map(|term| term.draw).collect();
		draws.extend(CurrentPhase::<T>::get().drawn());
		ensure!(draws == Members::<T>::iter_keys().collect(), "members are missing or stray");
		ensure!(draws == Records::<T>::iter_keys().collect(), "a record is missing or stray");
		ensure!(Dropped::<T>::iter_keys().all(|draw| draws.contains(&draw)), "a stray drop list");
		ensure!(SeatDirectories::<T>::iter_keys().all(|draw| draws.contains(&draw)), "stray seats");
		let mut pages = 0;
		for draw in draws {
			ensure!(Records::<T>::get(draw).is_some(), "a record does not decode");
			let members = Members::<T>::get(draw).ok_or("members do not decode")?;
			Self::check_members(&members)?;
			for (who, seat) in by_account(&members) {
				let found = Seats::<T>::find(draw, &who);
				ensure!(
					[Ok(Some(seat)), Err(NoList)].contains(&found),
					"a seat differs from its member"
				);
			}
			if SeatDirectories::<T>::contains_key(draw) {
				pages += pages_for(members.len() as u32) as usize;
			}
		}
		ensure!(SeatPages::<T>::iter_keys().count() == pages, "a page of seats is stray");
		Ok(())
	}

	fn check_members(members: &[Member<T::AccountId>]) -> DispatchResult {
		let accounts: BTreeSet<&T::AccountId> = members.iter().map(|seat| &seat.account).collect();
		ensure!(accounts.len() == members.len(), "a member sits twice");
		ensure!(members.iter().all(|member| member.weight > 0), "a member has no vote");
		let vote: u128 = members.iter().map(|member| u128::from(member.weight)).sum();
		ensure!(vote == u128::from(TOTAL_WEIGHT), "a committee's weights do not sum to the whole");
		Ok(())
	}

	fn check_phase() -> DispatchResult {
		let phase = CurrentPhase::<T>::get();
		ensure!(
			matches!(phase, Phase::AwaitingTable(_)) || Attestations::<T>::get().is_empty(),
			"attestations outlived the wait for a table"
		);
		let Some(freeze) = phase.freeze() else { return Ok(()) };
		let index =
			entrants::<T>(freeze.parameters.min_stake).map_err(|_| "the index is corrupt")?;
		ensure!(
			(index.len(), index.total()) == (freeze.candidates, freeze.total_stake),
			"the index changed while it was frozen"
		);
		Ok(())
	}
}
