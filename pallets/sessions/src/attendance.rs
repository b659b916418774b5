//! Pausing members that should have authored and did not.
//!
//! A member with a share w of the slots is due w of the blocks that were really made, so an outage
//! of the whole chain counts against nobody. What it is due adds up over its terms until it
//! authors. A light member is therefore given as long as it needs.

use crate::{author::true_author, Host, SessionRuntime, Sessions, Sortition};
use alloc::{
	collections::{BTreeMap, BTreeSet},
	vec::Vec,
};
use frame_support::{pallet_prelude::*, storage::StorageValue};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_sortition::{
	CommitteeProvider, Error, Ledgers, Member, PauseReason, Status, MAX_PAUSES_PER_TURN,
	TOTAL_WEIGHT,
};

/// The longest absences are remembered for this many committees' worth of members.
const COMMITTEES_REMEMBERED: u32 = 4;

type AccountOf<T> = <T as frame_system::Config>::AccountId;

/// How many absences of accounts that did not sit one turn checks for leavers.
const CHECKED_FOR_LEAVERS: usize = 100;

/// The number of blocks in a session, and a bit for each place in the committee that authored any.
pub type Presence<T> = (u32, WeakBoundedVec<u8, PresenceBytes<T>>);

/// A bit for each seat.
pub struct PresenceBytes<T>(PhantomData<T>);

impl<T: pallet_sortition::Config> Get<u32> for PresenceBytes<T> {
	fn get() -> u32 {
		T::MaxSeats::get().div_ceil(u8::BITS)
	}
}

fn byte_and_bit(place: u32) -> (usize, u8) {
	((place / u8::BITS) as usize, 1 << (place % u8::BITS))
}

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
		let (blocks, places) = H::Presence::get();
		let mut places = places.into_inner();
		let seat = true_author::<T>(named)
			.and_then(|author| Sortition::<T>::seat_in(Sortition::<T>::epoch(), &author));
		if let Some((byte, bit)) = seat.map(|seat| byte_and_bit(seat.place)) {
			places.resize(places.len().max(byte + 1), 0);
			places.get_mut(byte).into_iter().for_each(|bits| *bits |= bit);
		}
		H::Presence::put((blocks.saturating_add(1), WeakBoundedVec::force_from(places, None)));
	}
}

impl<T: SessionRuntime, H: Host<T>> Sessions<T, H> {
	/// Settles the attendance of the session that is ending.
	pub(crate) fn pause_silent() {
		let (presence, attendance) = (H::Presence::take(), H::Attendance::take());
		let Some(members) = Sortition::<T>::current().and_then(H::with_slot_shares) else { return };
		let limit = u128::from(H::MissedBlocksToPause::get()) * u128::from(TOTAL_WEIGHT);
		// When most fall silent at once, the fault is more likely the network's than theirs.
		let mut pauses_left = (members.len() / 3).clamp(1, MAX_PAUSES_PER_TURN as usize);
		let mut tries_left = 2 * MAX_PAUSES_PER_TURN;
		let mut absences = Self::absences_after(presence, attendance, &members);
		absences.retain(|(who, due)| {
			if *due < limit || pauses_left == 0 || tries_left == 0 {
				return true;
			}
			let outcome = Sortition::<T>::suspend(who, PauseReason::Silent);
			(pauses_left, tries_left) =
				(pauses_left - usize::from(outcome.is_ok()), tries_left - 1);
			let needed = [Error::<T>::NeededForFloor, Error::<T>::NeededForTotalStake];
			needed.into_iter().any(|cause| outcome == Err(cause.into()))
		});
		absences.truncate(MaxAbsences::<T>::get() as usize);
		H::Absences::put(WeakBoundedVec::force_from(absences, None));
	}

	/// The absences with this session's added, longest first. One that did not sit is forgotten
	/// if it has left, or if the chain has paused it.
	fn absences_after(
		(blocks, places): Presence<T>,
		(earlier_blocks, authors): Attendance<T>,
		members: &[Member<T::AccountId>],
	) -> Vec<(T::AccountId, u128)> {
		let authors: BTreeSet<T::AccountId> = authors.into_iter().collect();
		let blocks = u128::from(blocks) + u128::from(earlier_blocks);
		let has_authored = |place: u32, who: &T::AccountId| {
			let (byte, bit) = byte_and_bit(place);
			places.get(byte).is_some_and(|bits| bits & bit != 0) || authors.contains(who)
		};
		let mut earlier: BTreeMap<T::AccountId, u128> = H::Absences::get().into_iter().collect();
		let mut absences: Vec<(T::AccountId, u128)> = Vec::new();
		for (place, Member { account, weight, .. }) in (0..).zip(members) {
			let before = earlier.remove(account).unwrap_or(0);
			if !has_authored(place, account) && Self::is_answerable(account) {
				let due = before.saturating_add(blocks * u128::from(*weight));
				absences.push((account.clone(), due));
			}
		}
		let may_sit_again = |who: &T::AccountId| {
			matches!(
				Self::status(who),
				Some(Status::Candidate | Status::Paused(PauseReason::Requested))
			)
		};
		// Each turn checks another part, so that the turn's reads do not grow with the list.
		let parts = earlier.len().div_ceil(CHECKED_FOR_LEAVERS);
		let part = (Sortition::<T>::epoch() as usize).checked_rem(parts);
		let is_kept = |(place, (who, _)): &(usize, (T::AccountId, u128))| {
			Some(place / CHECKED_FOR_LEAVERS) != part || may_sit_again(who)
		};
		absences
			.extend(earlier.into_iter().enumerate().filter(is_kept).map(|(_, absence)| absence));
		absences.sort_unstable_by(|(one, due), (other, others_due)| {
			(others_due, one).cmp(&(due, other))
		});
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
