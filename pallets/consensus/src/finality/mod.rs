//! GRANDPA's voter sets, and recovery from stalled finality. Only this module writes either.
//!
//! A node counts a set when it finalises the block that announced it. The chain cannot see finality,
//! and counts a set in each session. During a stall the two counts drift apart, and a recovery
//! sets the chain's back.
//!
//! ```text
//!         plan                a session starts             both changes are made
//! None ─────────► Planned ─────────────────────► Forcing ────────────────────────► None
//!      ◄─────────
//!        cancel
//! ```
//!
//! | [`Recovery`] | Storage | When a session starts |
//! |---|---|---|
//! | `None` | | Its committee becomes the next set. |
//! | `Planned` | GRANDPA's `Stalled` | Its committee is forced, two sets after the one that stalled. |
//! | `Forcing` | GRANDPA's `PendingChange`, or `SecondChange` | It gets no set. A new plan waits for a later session. |
//!
//! A forced change names the block that its voters start from. A node refuses it, and so every later
//! block, if it still waits to finalise a change of set at or before that block. No argument can be
//! trusted with that. Genesis is always safe to name, but voters that start there walk the whole
//! chain for every vote. So a recovery forces the same voters twice. The first change names genesis,
//! and makes the nodes drop all that they were waiting for. The second follows in the next block, and
//! can then name any block.
//!
//! Invariants:
//!
//! 1. **Every node accepts every change.** A forced change names genesis, or follows another with no
//!    ordinary change between them.
//! 2. **A forced change is delayed by at least [`SHORTEST_DELAY`].** A node applies it on import, so
//!    it would count one for each of two rival blocks that took effect at once.
//! 3. **The newest set in the history has `CurrentSetId`,** and sessions and first blocks ascend.
//! 4. **A report about a set passes for one session only:** the one whose committee it is.
//! 5. **A wrong block or set only puts the chain's set id off,** which [`Finality::realign`] mends.

mod history;

pub(crate) use history::VoterSet;

use crate::{
	Config, Error, Event, LastRecovery, Pallet, SecondChange, StalledSet, VoterSets, WeightInfo,
};
use frame_support::{
	pallet_prelude::*,
	traits::{Defensive, DefensiveResult, EstimateNextSessionRotation},
};
use frame_system::pallet_prelude::BlockNumberFor;
use history::SetHistory;
use pallet_grandpa::{Authorities, CurrentSetId, NextForced, PendingChange, SetIdSession, Stalled};
use sp_consensus_grandpa::{AuthorityList, SetId};
use sp_runtime::{traits::UniqueSaturatedInto, Saturating};
use sp_staking::SessionIndex;

/// How long a stall can last before the operator has to supply the set id.
const SETS_REMEMBERED: u32 = 256;

/// The fewest blocks between the announcement of a forced change and its effect.
const SHORTEST_DELAY: u32 = 4;

/// The sets in the history. They include all that can be punished.
pub(crate) struct MaxSets<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxSets<T> {
	fn get() -> u32 {
		SETS_REMEMBERED.max(Finality::<T>::punishable_sets())
	}
}

/// How far a recovery of finality has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub enum Recovery {
	/// There is none.
	None,
	/// The next session starts it, unless it is cancelled.
	Planned,
	/// The forced changes are under way.
	Forcing,
}

/// What the chain makes of a node's finalised block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct FinalityView<BlockNumber> {
	/// The set that such a node should be in. `None` if the block is older than the chain remembers.
	pub set_id: Option<SetId>,
	/// How far a recovery has come.
	pub recovery: Recovery,
	/// The delay that `restart_finality` uses.
	pub delay: BlockNumber,
}

pub(crate) struct Finality<T>(PhantomData<T>);

impl<T: Config> Finality<T> {
	pub fn begin_genesis_set(voters: AuthorityList) {
		let warning = Some("the committee exceeds GRANDPA's MaxAuthorities");
		Authorities::<T>::put(WeakBoundedVec::force_from(voters, warning));
		Self::edit_history(|sets| {
			sets.0.push(VoterSet { id: 0, session: 0, first_block: Zero::zero(), is_forced: false })
		});
	}

	/// Announces `voters` as the set of the session that is starting.
	pub fn begin_set(voters: AuthorityList) {
		Self::force_again_if_due();
		if PendingChange::<T>::exists() {
			return;
		}
		let (session, now) = (pallet_session::CurrentIndex::<T>::get(), Self::now());
		Self::forget_another_chain(session, now);
		let plan = Stalled::<T>::take();
		let announced = match plan {
			Some((delay, best_finalized)) => Self::force(voters, delay, best_finalized),
			None => CurrentSetId::<T>::get()
				.checked_add(1)
				.defensive()
				.and_then(|id| Self::announce(voters, Zero::zero(), None).map(|()| (id, now))),
		};
		let Some((id, first_block)) = announced else { return };
		// `pallet-grandpa` prunes like this, so its entries from before the history go as well.
		let kept = T::MaxSetIdSessionEntries::get().max(u64::from(Self::punishable_sets()) + 1);
		id.checked_sub(kept).into_iter().for_each(SetIdSession::<T>::remove);
		CurrentSetId::<T>::put(id);
		Self::edit_history(|sets| {
			sets.0.push(VoterSet { id, session, first_block, is_forced: plan.is_some() })
		});
	}

	/// Announces the first change of a recovery. Returns the id and first block of the second.
	///
	/// `Grandpa::note_stalled` makes a plan too, and checks neither of its numbers.
	fn force(
		voters: AuthorityList,
		delay: BlockNumberFor<T>,
		best_finalized: BlockNumberFor<T>,
	) -> Option<(SetId, BlockNumberFor<T>)> {
		// No set can change for two delays. Much longer, and these voters could withdraw their stake.
		let delay = delay.min(Self::longest_delay() / 2_u32.into()).max(SHORTEST_DELAY.into());
		let best_finalized = best_finalized.min(Self::now());
		let stalled_set = Self::set_of(best_finalized).or(StalledSet::<T>::take());
		let set_id =
			stalled_set.unwrap_or_else(CurrentSetId::<T>::get).checked_add(2).defensive()?;
		Self::announce(voters, delay, Some(Zero::zero()))?;
		SecondChange::<T>::put((delay, best_finalized));
		let first_block =
			Self::now().saturating_add(delay).saturating_plus_one().saturating_add(delay);
		LastRecovery::<T>::put((first_block, set_id));
		Pallet::<T>::deposit_event(Event::RecoveryStarted { set_id, first_block });
		Some((set_id, first_block))
	}

	/// Announces the second change of a recovery, in the block after the first took effect.
	pub fn force_again_if_due() -> Weight {
		let Some((delay, best_finalized)) = SecondChange::<T>::get() else {
			return T::DbWeight::get().reads(1);
		};
		if !PendingChange::<T>::exists() {
			SecondChange::<T>::kill();
			Self::announce(Authorities::<T>::get().into_inner(), delay, Some(best_finalized));
		}
		<T as Config>::WeightInfo::force_again()
	}

	/// `start` makes it a forced change, whose voters start from that block.
	fn announce(
		voters: AuthorityList,
		delay: BlockNumberFor<T>,
		start: Option<BlockNumberFor<T>>,
	) -> Option<()> {
		// Nodes need no rest between forced changes, which `pallet-grandpa` would impose.
		NextForced::<T>::kill();
		pallet_grandpa::Pallet::<T>::schedule_change(voters, delay, start).defensive_ok()
	}

	/// Plans a recovery. `claimed_set` is checked if the history can tell, and needed if it cannot.
	pub fn plan(
		delay: BlockNumberFor<T>,
		best_finalized: BlockNumberFor<T>,
		claimed_set: Option<SetId>,
	) -> DispatchResult {
		ensure!(claimed_set <= Some(CurrentSetId::<T>::get()), Error::<T>::UnknownSet);
		ensure!(best_finalized < Self::now(), Error::<T>::UnknownBlock);
		ensure!(delay <= Self::longest_delay(), Error::<T>::DelayTooLong);
		if let Some(claimed) = claimed_set {
			ensure!(Self::could_be_set_of(best_finalized, claimed), Error::<T>::BlockNotInSet);
		}
		let stalled_set = Self::set_of(best_finalized).or(claimed_set);
		StalledSet::<T>::put(stalled_set.ok_or(Error::<T>::BlockTooOld)?);
		Stalled::<T>::put((delay, best_finalized));
		Pallet::<T>::deposit_event(Event::RecoveryPlanned { best_finalized });
		Ok(())
	}

	pub fn cancel() -> DispatchResult {
		Stalled::<T>::take().ok_or(Error::<T>::NoRecoveryPlanned)?;
		StalledSet::<T>::kill();
		Pallet::<T>::deposit_event(Event::RecoveryCancelled);
		Ok(())
	}

	/// Renumbers the sets since the last recovery, so that `finalized` belongs to `set_id`.
	pub fn realign(finalized: BlockNumberFor<T>, set_id: SetId) -> DispatchResult {
		ensure!(finalized < Self::now(), Error::<T>::UnknownBlock);
		// Each set takes a block. This also keeps the ids far from overflowing.
		ensure!(set_id <= Self::now().unique_saturated_into(), Error::<T>::SetIdTooHigh);
		let counted = Self::set_of(finalized).ok_or(Error::<T>::BlockTooOld)?;
		ensure!(counted != set_id, Error::<T>::AlreadyAligned);
		let new_id = |id: SetId| id.checked_add(set_id)?.checked_sub(counted);
		let from = CurrentSetId::<T>::get();
		let to = new_id(from).ok_or(Error::<T>::SetIdTooLow)?;

		let recovery = LastRecovery::<T>::get();
		let since = recovery.map_or(Zero::zero(), |(first_block, _)| first_block);
		LastRecovery::<T>::set(recovery.and_then(|(block, id)| Some((block, new_id(id)?))));
		CurrentSetId::<T>::put(to);
		Self::edit_history(|sets| sets.renumber(since, new_id));
		Pallet::<T>::deposit_event(Event::SetIdRealigned { from, to });
		Ok(())
	}

	pub fn view(finalized: BlockNumberFor<T>) -> FinalityView<BlockNumberFor<T>> {
		FinalityView {
			set_id: Self::set_of(finalized),
			recovery: Self::recovery(),
			delay: Self::usual_delay(),
		}
	}

	fn recovery() -> Recovery {
		let is_forced = PendingChange::<T>::get().is_some_and(|change| change.forced.is_some());
		if is_forced || SecondChange::<T>::exists() {
			Recovery::Forcing
		} else if Stalled::<T>::exists() {
			Recovery::Planned
		} else {
			Recovery::None
		}
	}

	/// The session whose committee is the newest set.
	pub fn voting_session() -> Option<SessionIndex> {
		SetIdSession::<T>::get(CurrentSetId::<T>::get())
	}

	pub fn has_voters(session: SessionIndex) -> bool {
		Self::history().has_voters(session)
	}

	/// Deep enough for any reorganisation. Twice this is a quarter as many blocks as a session has slots.
	pub fn usual_delay() -> BlockNumberFor<T> {
		Self::longest_delay() / 8_u32.into()
	}

	pub fn punishable_sets() -> u32 {
		T::UnbondingDelay::get().saturating_add(1)
	}

	fn longest_delay() -> BlockNumberFor<T> {
		T::NextSessionRotation::average_session_length()
	}

	/// The set of a node that has finalised `finalized`, and imported every block.
	fn set_of(finalized: BlockNumberFor<T>) -> Option<SetId> {
		Self::forced_after(finalized).or_else(|| Self::history().set_at(finalized))
	}

	/// A forced set takes over whether or not its first block is final.
	fn forced_after(block: BlockNumberFor<T>) -> Option<SetId> {
		LastRecovery::<T>::get().filter(|(first_block, _)| block < *first_block).map(|(_, id)| id)
	}

	/// After a recovery that finalised nothing, the block's state and the nodes give different ids,
	/// and the chain needs neither.
	fn could_be_set_of(block: BlockNumberFor<T>, claimed: SetId) -> bool {
		let sets = Self::history();
		Self::forced_after(block).is_some()
			|| match sets.set_at(block) {
				Some(id) => claimed == id,
				None => sets.0.first().is_none_or(|oldest| claimed < oldest.id),
			}
	}

	/// A fork that resets GRANDPA, the sessions or the block numbers leaves a history that is not its own.
	fn forget_another_chain(session: SessionIndex, now: BlockNumberFor<T>) {
		let leads_here = |last: &VoterSet<BlockNumberFor<T>>| {
			last.id == CurrentSetId::<T>::get() && last.session < session && last.first_block < now
		};
		let is_past = |(first_block, _): (BlockNumberFor<T>, SetId)| first_block < now;
		if !VoterSets::<T>::get().last().is_none_or(leads_here)
			|| !LastRecovery::<T>::get().is_none_or(is_past)
		{
			VoterSets::<T>::kill();
			LastRecovery::<T>::kill();
		}
	}

	fn history() -> SetHistory<BlockNumberFor<T>> {
		SetHistory(VoterSets::<T>::get().into_inner())
	}

	/// Changes the history, and `SetIdSession` to match.
	fn edit_history(edit: impl FnOnce(&mut SetHistory<BlockNumberFor<T>>)) {
		let (mut sets, punishable) = (Self::history(), Self::punishable_sets() as usize);
		let mut stale = sets.last_sessions(punishable);
		edit(&mut sets);
		for (id, session) in sets.last_sessions(punishable) {
			if stale.remove(&id) != Some(session) {
				SetIdSession::<T>::insert(id, session);
			}
		}
		stale.into_keys().for_each(SetIdSession::<T>::remove);
		sets.0.drain(..sets.0.len().saturating_sub(MaxSets::<T>::get() as usize));
		VoterSets::<T>::put(WeakBoundedVec::force_from(sets.0, None));
	}

	fn now() -> BlockNumberFor<T> {
		frame_system::Pallet::<T>::block_number()
	}

	/// Checks the invariants that storage shows.
	#[cfg(any(feature = "std", feature = "try-runtime"))]
	pub fn check_state() -> DispatchResult {
		let sets = Self::history();
		ensure!(
			sets.0.is_sorted_by(|a, b| a.session < b.session && a.first_block < b.first_block),
			"the voter sets are out of order"
		);
		if let Some(newest) = sets.0.last() {
			ensure!(newest.id == CurrentSetId::<T>::get(), "the newest set is not the current one");
			ensure!(Self::voting_session() == Some(newest.session), "a set has the wrong session");
		}
		ensure!(Stalled::<T>::exists() || !StalledSet::<T>::exists(), "half of a plan was left");
		Ok(())
	}
}
