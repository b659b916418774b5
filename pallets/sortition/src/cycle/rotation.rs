//! The turn of an epoch: one committee takes office, and the next is queued.

use super::state::{Cycle, Turn};
use crate::{
	history::History, index::entrants, CommitteeHooks, Config, DrawIndex, Dropped, EpochIndex,
	Event, LastTurn, Member, Pallet, PauseReason, Quorum, Records, Term, LOG_TARGET,
	MAX_PAUSES_PER_TURN,
};
use frame_support::{
	pallet_prelude::*,
	traits::{Contains, Defensive, DefensiveOption, DefensiveResult},
};
use sortition_algorithms::{Error, Guarantee, Remainder, Seat};
use sp_std::vec::Vec;

/// Members can make themselves ineligible after seeing a draw. That voids it only if what remains
/// is under this part of the vote, so only those who have just won two thirds can force a new
/// seed. Counting heads would hand that power to anyone with enough dust accounts.
const VOTE_THAT_MUST_REMAIN: Quorum = Quorum::AtLeast(1, 3);

/// Why no new committee was queued.
#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
#[non_exhaustive]
pub enum KeptBecause {
	/// Governance has not set the parameters.
	NotConfigured,
	/// There are fewer entrants than the floor.
	TooFewCandidates,
	/// The epoch ended before its freeze.
	NotFrozen,
	/// The WRS table is still awaited.
	AwaitingTable,
	/// The seed is not complete.
	AwaitingEntropy,
	/// The draw failed.
	DrawFailed,
	/// The drawn members that could still serve held under a third of the vote.
	TooFewEligible,
	/// The entrants hold less than the least total stake.
	TooLittleStake,
}

impl<T: Config> Pallet<T> {
	/// Starts `epoch`: the queued committee takes office, and the drawn one is queued.
	///
	/// Epochs follow each other, but the first call may name any, so that the pallet can adopt
	/// the numbering of a running chain.
	pub fn start_epoch(epoch: EpochIndex) {
		Self::start_epoch_among(epoch, |_| true)
	}

	/// [`Self::start_epoch`], for a caller that can seat only some accounts. Drawn members for
	/// which `can_sit` is false count as ineligible, whatever `Eligibility` says.
	pub fn start_epoch_among(epoch: EpochIndex, can_sit: impl Fn(&T::AccountId) -> bool) {
		let mut history = History::<T>::load();
		let Some(next_epoch) = epoch.checked_add(1).filter(|_| epoch > history.epoch) else {
			log::error!(target: LOG_TARGET, "epoch {epoch} cannot follow {}", history.epoch);
			return;
		};
		if let Some(members) = history.members_in(history.epoch) {
			T::Hooks::on_epoch_end(history.epoch, &members);
		}
		let seated = history.queued();
		let queued = Self::conclude_phase(&|who| T::Eligibility::contains(who) && can_sit(who));
		history.epoch = epoch;
		history.terms.extend(queued.map(|draw| Term { first_epoch: next_epoch, draw }));
		history.save();
		LastTurn::<T>::put(frame_system::Pallet::<T>::block_number());
		Self::sweep_forfeits();

		// Listeners run once storage is consistent, since they may read it.
		if let Some(Term { draw, .. }) = seated {
			Self::deposit_event(Event::CommitteeSeated { epoch, draw });
			if let Some(members) = History::<T>::members_of(draw) {
				T::Hooks::on_seated(epoch, &members);
			}
		}
		match queued {
			Ok(draw) => {
				Self::deposit_event(Event::CommitteeQueued { epoch: next_epoch, draw });
				if let Some(members) = History::<T>::members_of(draw) {
					T::Hooks::on_queued(next_epoch, &members);
				}
			}
			Err(reason) => Self::deposit_event(Event::CommitteeKept { epoch: next_epoch, reason }),
		}
	}

	/// Moves the phase into a new epoch, and returns the draw to queue.
	fn conclude_phase(
		is_eligible: &impl Fn(&T::AccountId) -> bool,
	) -> Result<DrawIndex, KeptBecause> {
		match Cycle::<T>::turn() {
			Turn::Drawn(draw) => {
				Self::drop_ineligible(draw, is_eligible).inspect_err(|_| History::<T>::forget(draw))
			}
			Turn::NotFrozen => Err(Self::why_not_frozen()),
			Turn::AwaitingTable => Err(KeptBecause::AwaitingTable),
			Turn::AwaitingEntropy => Err(KeptBecause::AwaitingEntropy),
			Turn::Abandoned(draw) => {
				Self::deposit_event(Event::DrawAbandoned { draw });
				Err(KeptBecause::AwaitingEntropy)
			}
			Turn::Failed => Err(KeptBecause::DrawFailed),
		}
	}

	fn why_not_frozen() -> KeptBecause {
		let Some(parameters) = Self::parameters_in_force() else {
			return KeptBecause::NotConfigured;
		};
		match entrants::<T>(parameters.min_stake).defensive() {
			Ok(index) => Self::shortage(&parameters, &index).unwrap_or(KeptBecause::NotFrozen),
			Err(_) => KeptBecause::DrawFailed,
		}
	}

	/// Takes members that are no longer eligible, or were slashed, out of a drawn committee. The
	/// others keep their seats and their proportions.
	fn drop_ineligible(
		draw: DrawIndex,
		is_eligible: &impl Fn(&T::AccountId) -> bool,
	) -> Result<DrawIndex, KeptBecause> {
		let (members, mut record) = History::<T>::members_of(draw)
			.zip(Records::<T>::get(draw))
			.defensive_ok_or(KeptBecause::DrawFailed)?;
		let (mut kept, dropped): (Vec<_>, Vec<_>) = members
			.into_iter()
			.partition(|member| is_eligible(&member.account) && Self::deserves_seat(member, draw));
		if dropped.is_empty() {
			return Ok(draw);
		}
		let dropped: Vec<T::AccountId> = dropped.into_iter().map(|member| member.account).collect();
		for who in &dropped {
			Self::deposit_event(Event::MemberDropped { draw, who: who.clone() });
		}
		// Any that are left over are dropped again when they are next drawn.
		let ineligible = dropped.iter().rev().filter(|who| !is_eligible(who));
		// A pause fails only for one that is paused or has left, which is as good.
		let paused = ineligible.filter_map(|who| Self::do_pause(who, PauseReason::Ineligible).ok());
		paused.take(MAX_PAUSES_PER_TURN as usize).for_each(drop);
		ensure!(VOTE_THAT_MUST_REMAIN.is_met(&kept, |_| true), KeptBecause::TooFewEligible);
		record.guarantee =
			reweigh(&mut kept, record.guarantee).defensive_map_err(|_| KeptBecause::DrawFailed)?;
		Dropped::<T>::insert(draw, WeakBoundedVec::force_from(dropped, None));
		History::<T>::remember(draw, kept, record);
		Ok(draw)
	}
}

/// Spreads the whole vote over `kept`, and returns what is left of `guarantee`.
fn reweigh<AccountId>(
	kept: &mut [Member<AccountId>],
	guarantee: Guarantee,
) -> Result<Guarantee, Error> {
	let seats: Vec<Seat> = (0..)
		.zip(kept.iter())
		.map(|(rank, member)| Seat { rank, stake: member.stake, weight: member.weight })
		.collect();
	let remainder = Remainder::new(&seats, guarantee)?;
	for (member, seat) in kept.iter_mut().zip(remainder.seats) {
		member.weight = seat.weight;
	}
	Ok(remainder.guarantee)
}
