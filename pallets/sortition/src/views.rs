//! Answers for clients. They may read a lot, so blocks do not call them.

use crate::{
	index::{entrants, Entry},
	CommitteeProvider, Config, CurrentPhase, EpochIndex, Ledger, Ledgers, Pallet, Parameters,
	Stake, MAX_PAGE,
};
use frame_support::{pallet_prelude::*, traits::Defensive};
use sortition_algorithms::{Algorithm, Error, Lottery, Share, StakeIndex};
use sp_std::vec::Vec;

/// One account's stake and prospects.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct CandidateView {
	/// Its funds and status.
	pub ledger: Ledger,
	/// Whether its stake is under the minimum in force, which keeps it out of draws.
	pub below_minimum: bool,
	/// What it can withdraw now.
	pub withdrawable: Stake,
	/// Its chance of a seat in a draw from the index as it stands. WRS has no formula for it.
	pub chance: Option<Share>,
	/// Its vote in the sitting committee, if it sits.
	pub seat_now: Option<u64>,
	/// Its vote in the next epoch, if it will sit.
	pub seat_next: Option<u64>,
}

/// An amount on its way out, and when it can be withdrawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Release {
	/// How much.
	pub amount: Stake,
	/// The epoch in which its unbonding delay is over.
	pub unlock_epoch: EpochIndex,
	/// The first epoch in which all of it can be free, given the seats that are known. A seat that
	/// is still to be drawn, or a committee that is kept, puts it off.
	pub free_epoch: EpochIndex,
}

/// A run of the indexed candidates that hold a minimum stake.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct CandidatePage<AccountId> {
	/// The parameters in force.
	pub parameters: Option<Parameters>,
	/// How many candidates hold the minimum.
	pub count: u32,
	/// The sum of their stakes.
	pub total_stake: Stake,
	/// The run, in ascending order of stake and then of account.
	pub candidates: Vec<Entry<AccountId>>,
}

impl<T: Config> Pallet<T> {
	pub(crate) fn view_candidate(account: T::AccountId) -> Option<CandidateView> {
		let ledger = Ledgers::<T>::get(&account)?;
		let parameters = Self::parameters_in_force().defensive()?;
		let vote_in = |epoch: EpochIndex| Some(Self::seat_in(epoch, &account)?.weight);
		let entry = Entry { stake: ledger.indexed, account: account.clone() };
		Some(CandidateView {
			below_minimum: ledger.active < parameters.min_stake,
			// A fault in either must not hide the stake itself.
			withdrawable: Self::withdrawable(&account, &ledger).defensive_unwrap_or(0),
			chance: Self::chance(&entry, &parameters).defensive_unwrap_or(None),
			seat_now: vote_in(Self::epoch()),
			seat_next: Self::epoch().checked_add(1).and_then(vote_in),
			ledger,
		})
	}

	fn chance(
		entry: &Entry<T::AccountId>,
		parameters: &Parameters,
	) -> Result<Option<Share>, Error> {
		let index = entrants::<T>(parameters.min_stake)?;
		if entry.stake < parameters.min_stake || Self::shortage(parameters, &index).is_some() {
			return Ok(Some(Share::ZERO));
		}
		let algorithm = match Self::foreseen_fallback(parameters, index.len()) {
			Some(_) => Algorithm::Graded,
			None if parameters.algorithm == Algorithm::Wrs => return Ok(None),
			None => parameters.algorithm,
		};
		// While a draw is frozen, the index is that draw's, and so is the spread.
		let frozen = CurrentPhase::<T>::get().freeze().map(|freeze| freeze.parameters);
		let Parameters { spread, .. } = match frozen {
			Some(frozen) if frozen.algorithm == parameters.algorithm => frozen,
			_ => parameters.for_freeze()?,
		};
		let lottery = |algorithm: Algorithm| {
			// The shuffle changes who sits together, but nobody's chance.
			let unshuffled = Parameters { shuffle: false, spread, ..*parameters };
			Lottery::new(&index, &unshuffled.rules(algorithm, index.len())?)
		};
		let rank = index.inner().count_before(|other| other < entry)?;
		let rank = index.rank_from_inner(rank).ok_or(Error::NotInIndex)?;
		lottery(algorithm).or_else(|_| lottery(Algorithm::Graded))?.chance(rank)
	}

	pub(crate) fn view_candidates(
		min_stake: Option<Stake>,
		start: u32,
		limit: u32,
	) -> Result<CandidatePage<T::AccountId>, Error> {
		let parameters = Self::parameters_in_force();
		let index = entrants::<T>(min_stake.or(parameters.map(|set| set.min_stake)).unwrap_or(0))?;
		let candidates = (start..index.len())
			.take(limit.min(MAX_PAGE) as usize)
			.map(|rank| {
				Ok(Entry { stake: index.at_rank(rank)?.stake, account: index.id_at(rank)? })
			})
			.collect::<Result<Vec<Entry<T::AccountId>>, Error>>()?;
		Ok(CandidatePage { parameters, count: index.len(), total_stake: index.total(), candidates })
	}
}
