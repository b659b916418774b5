//! Pausing members that should have authored and did not.
//!
//! A member with a share w of the vote is due w of the blocks that were really made, so an outage
//! of the whole chain counts against nobody. What it is due adds up over its terms until it
//! authors. A light member is therefore given as long as it needs.

use crate::{author::true_author, Host, SessionRuntime, Sessions, Sortition};
use alloc::{
	collections::{BTreeMap, BTreeSet},
	vec::Vec,
};
use core::cmp::Reverse;
use frame_support::{pallet_prelude::*, storage::StorageValue};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_session::Validators;
use pallet_sortition::{
	CommitteeProvider, Error, Ledgers, Member, PauseReason, Status, TOTAL_WEIGHT,
};

/// The longest absences are remembered for this many committees' worth of members.
const COMMITTEES_REMEMBERED: u32 = 4;

type AccountOf<T> = <T as frame_system::Config>::AccountId;

/// The number of blocks in a session, and who authored any.
pub type Attendance<T> =
	(u32, WeakBoundedVec<AccountOf<T>, <T as pallet_sortition::Config>::MaxSeats>);

/// The blocks that members were due since they last authored, in units of `TOTAL_WEIGHT`.
pub type Absences<T> = WeakBoundedVec<(AccountOf<T>, u128), MaxAbsences<T>>;

/// The most absences that are remembered.
pub struct MaxAbsences<T>(PhantomData<T>);

impl<T: pallet_sortition::Config> Get<u32> for MaxAbsences<T> {
	fn get() -> u32 {
		T::MaxSeats::get().saturating_mul(COMMITTEES_REMEMBERED)
	}
}

/// The host registers the weight of this.
impl<T: SessionRuntime, H: Host<T>> pallet_authorship::EventHandler<T::AccountId, BlockNumberFor<T>>
	for Sessions<T, H>
{
	fn note_author(named: T::AccountId) {
		let (blocks, authors) = H::Attendance::get();
		let mut authors = authors.into_inner();
		let newcomer = true_author::<T>(named).filter(|author| !authors.contains(author));
		authors.extend(newcomer);
		H::Attendance::put((blocks.saturating_add(1), WeakBoundedVec::force_from(authors, None)));
	}
}

impl<T: SessionRuntime, H: Host<T>> Sessions<T, H> {
	/// Settles the attendance of the session that is ending.
	pub(crate) fn pause_silent() {
		let attendance = H::Attendance::take();
		// A committee that was not the validator set had no chance to author.
		let could_author = |members: &Vec<Member<T::AccountId>>| {
			members.iter().map(|member| &member.account).eq(&Validators::<T>::get())
		};
		let Some(members) = Sortition::<T>::current().filter(could_author) else { return };
		let limit = u128::from(H::MissedBlocksToPause::get()) * u128::from(TOTAL_WEIGHT);
		// When most fall silent at once, the fault is more likely the network's than theirs.
		let mut pauses_left = (members.len() / 3).max(1);
		let mut absences = Self::absences_after(attendance, &members);
		absences.retain(|(who, due)| {
			if *due < limit || pauses_left == 0 {
				return true;
			}
			let outcome = Sortition::<T>::suspend(who, PauseReason::Silent);
			pauses_left -= usize::from(outcome.is_ok());
			let needed = [Error::<T>::NeededForFloor, Error::<T>::NeededForTotalStake];
			needed.into_iter().any(|cause| outcome == Err(cause.into()))
		});
		absences.truncate(MaxAbsences::<T>::get() as usize);
		H::Absences::put(WeakBoundedVec::force_from(absences, None));
	}

	/// The absences with this session's added, longest first. One that did not sit is forgotten
	/// if it has left, or if the chain has paused it.
	fn absences_after(
		(blocks, authors): Attendance<T>,
		members: &[Member<T::AccountId>],
	) -> Vec<(T::AccountId, u128)> {
		let authors: BTreeSet<T::AccountId> = authors.into_iter().collect();
		let mut earlier: BTreeMap<T::AccountId, u128> = H::Absences::get().into_iter().collect();
		let mut absences: Vec<(T::AccountId, u128)> = Vec::new();
		for Member { account, weight, .. } in members {
			let before = earlier.remove(account).unwrap_or(0);
			if !authors.contains(account) && Self::is_answerable(account) {
				let due = before.saturating_add(u128::from(blocks) * u128::from(*weight));
				absences.push((account.clone(), due));
			}
		}
		let may_sit_again = |who: &T::AccountId| {
			matches!(
				Self::status(who),
				Some(Status::Candidate | Status::Paused(PauseReason::Requested))
			)
		};
		absences.extend(earlier.into_iter().filter(|(who, _)| may_sit_again(who)));
		absences.sort_by_key(|(who, due)| (Reverse(*due), who.clone()));
		absences
	}

	/// One that the chain has paused still serves out its terms, and they must not count against it
	/// once it resumes. One that stepped aside by itself owes its terms like any other.
	fn is_answerable(who: &T::AccountId) -> bool {
		matches!(
			Self::status(who),
			Some(Status::Candidate | Status::Left | Status::Paused(PauseReason::Requested))
		)
	}

	fn status(who: &T::AccountId) -> Option<Status> {
		Ledgers::<T>::get(who).map(|ledger| ledger.status)
	}
}
