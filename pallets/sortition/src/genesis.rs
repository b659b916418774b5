//! The first stakes and the first committee.

use crate::{
	cycle::{draw::members_at, Cycle},
	history::History,
	index::{entrants, Editor, Entry, Traffic},
	Backing, Backings, BalanceOf, Config, CurrentParameters, Error, GenesisConfig, Guarantee,
	Ledger, Ledgers, Pallet, Parameters, Record, Status, Term,
};
use frame_support::pallet_prelude::*;
use scale_info::prelude::{format, string::String};
use sortition_algorithms::{seats_by_stake, Located, StakeIndex};
use sp_std::vec::Vec;

impl<T: Config> GenesisConfig<T> {
	pub(crate) fn try_build(&self) -> Result<(), String> {
		let Some(parameters) = self.parameters else {
			ensure!(self.stakers.is_empty(), "there are stakers but no parameters: set them");
			return Self::check_backed();
		};
		parameters.check::<T>().map_err(|error| format!("bad parameters: {error:?}"))?;
		let (count, floor, limit) = (self.stakers.len(), parameters.floor, T::MaxCandidates::get());
		ensure!(count > 0, "there are no stakers: list at least one");
		ensure!(
			count >= floor as usize,
			format!("{count} stakers are fewer than the floor of {floor}")
		);
		ensure!(
			count <= limit as usize,
			format!("{count} stakers are more than the limit of {limit}")
		);

		let entries = (1..).zip(&self.stakers).map(|(position, (who, stake)): (u64, _)| {
			Self::enrol(who, *stake, &parameters)
				.map_err(|cause| format!("staker {position} ({who:?}) {cause}"))
		});
		let entries = entries.collect::<Result<Vec<Entry<T::AccountId>>, String>>()?;
		Self::check_backed()?;
		Self::seat_largest(entries, &parameters).map_err(|error| format!("{error}"))?;
		CurrentParameters::<T>::put(parameters);
		Cycle::<T>::open();
		Ok(())
	}

	/// Backing is set by an earlier pallet's genesis, which cannot know the stakers.
	fn check_backed() -> Result<(), String> {
		match Backings::<T>::iter_keys().find(|who| !Ledgers::<T>::contains_key(who)) {
			Some(who) => Err(format!("{who:?} has delegations but no stake: list it as a staker")),
			None => Ok(()),
		}
	}

	/// Eligibility is not checked here, since it may depend on a later pallet's genesis.
	fn enrol(
		who: &T::AccountId,
		stake: BalanceOf<T>,
		parameters: &Parameters,
	) -> Result<Entry<T::AccountId>, String> {
		ensure!(!Ledgers::<T>::contains_key(who), "is listed twice: merge its stakes");
		let minimum = parameters.min_stake;
		ensure!(
			Pallet::<T>::to_stake(stake).is_ok_and(|stake| stake >= minimum),
			format!("stakes less than the minimum of {minimum}")
		);
		let stake = Pallet::<T>::hold(who, stake).map_err(|error| {
			if error == Error::<T>::InsufficientFunds.into() {
				"stakes more than its balance: endow it with its stake and the existential deposit"
					.into()
			} else {
				format!("cannot stake: {}", <&str>::from(error))
			}
		})?;
		let indexed = Pallet::<T>::with_backing(who, stake).map_err(<&str>::from)?;
		if let Some(backing) = Pallet::<T>::backing_of(who) {
			Backings::<T>::insert(who, Backing { counts_from: Some(0), ..backing });
		}
		let ledger =
			Ledger { status: Status::Candidate, active: stake, indexed, ..Ledger::default() };
		Ledgers::<T>::insert(who, ledger);
		Ok(Entry { stake: indexed, account: who.clone() })
	}

	/// No seed exists yet, so the largest stakes sit, with votes in proportion.
	fn seat_largest(
		mut entries: Vec<Entry<T::AccountId>>,
		parameters: &Parameters,
	) -> Result<(), sortition_algorithms::Error> {
		entries.sort_unstable();
		let mut unmetered = Traffic::default();
		let mut editor = Editor::<T>::open(&mut unmetered);
		editor.fill(entries)?;
		editor.save()?;

		let index = entrants::<T>(parameters.min_stake)?;
		let largest = (index.len().saturating_sub(parameters.seats)..index.len())
			.map(|rank| index.at_rank(rank))
			.collect::<Result<Vec<Located>, sortition_algorithms::Error>>()?;
		let seats = seats_by_stake(&largest)?;
		let guarantee = Guarantee::of_committee(&seats, index.total())?;
		let record = Record { algorithm: parameters.algorithm, guarantee, draw: None };
		History::<T>::remember(0, members_at(&index, &seats)?, record);
		let mut history = History::<T>::load();
		history.terms.push(Term { first_epoch: 0, draw: 0 });
		history.save();
		Ok(())
	}
}
