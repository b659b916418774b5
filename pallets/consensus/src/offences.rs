//! Slashing for equivocation, by vote.
//!
//! If the offenders of one session hold a share W of the vote together, each loses (3W)² of the
//! stake that won its seat, and so do its delegators. A lone fault is cheap, and a third of the vote,
//! which is what breaking safety takes, loses everything. The stock formula is the same but counts
//! heads.
//!
//! A report charges its own offender, so it makes one slash however many there are. What it adds
//! for the earlier ones is charged in the spare weight of this block and the next ones.

use crate::{
	session::Sessions, Cases, ChargedOffences, ChargedOrder, Config, Event, NextCharged, Offender,
	Offenders, Pallet, Sortition, WeightInfo,
};
use alloc::{collections::BTreeSet, vec::Vec};
use frame_support::{defensive, pallet_prelude::*, weights::WeightMeter};
use pallet_sortition::{CommitteeProvider, EpochIndex, Hash32, PauseReason, Stake, TOTAL_WEIGHT};
use sp_runtime::Perquintill;
use sp_staking::offence::{Offence, OffenceError, ReportOffence};

/// How many of the latest offences are known again, whichever session a report names.
const OFFENCES_REMEMBERED: u32 = 4_096;
/// The most earlier offenders that one block charges.
pub(crate) const MOST_SETTLED: u32 = 100;

/// The offences of one epoch, taken together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Case {
	pub epoch: EpochIndex,
	/// The offenders' vote together.
	pub vote: u64,
	/// The place in `Offenders` that is settled next. It goes round, so that new reports cannot
	/// keep it from the later places.
	pub next: u32,
	/// How many places must be passed until all have been charged for `vote`.
	pub unsettled: u32,
}

impl Case {
	fn fraction(&self) -> Perquintill {
		Perquintill::from_rational(self.vote.saturating_mul(3).min(TOTAL_WEIGHT), TOTAL_WEIGHT)
			.square()
	}
}

/// The epochs that can be punished, and the one before, whose case may still be unsettled.
pub(crate) struct MaxCases<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxCases<T> {
	fn get() -> u32 {
		T::UnbondingDelay::get().saturating_add(2)
	}
}

/// Names an offence by what was signed. A recovery gives a set id to another session, in which the
/// same two votes would be a valid proof again.
fn fingerprint<AccountId: Encode, O: Offence<Offender<AccountId>>>(
	offender: &Offender<AccountId>,
	slot: &O::Slot,
) -> Hash32 {
	(O::ID, slot, &offender.account).using_encoded(sp_io::hashing::blake2_256)
}

impl<T: Config> Pallet<T> {
	/// The epoch to charge, unless this offence or another of that session has been charged.
	fn epoch_to_charge(offender: &Offender<T::AccountId>, offence: Hash32) -> Option<EpochIndex> {
		let epoch = Sessions::<T>::epoch_of(offender.session)?;
		let is_charged = ChargedOffences::<T>::contains_key(offence)
			|| Offenders::<T>::get(epoch).iter().any(|(who, _)| *who == offender.account);
		(!is_charged).then_some(epoch)
	}

	fn remember(offence: Hash32) {
		let place = NextCharged::<T>::get() % OFFENCES_REMEMBERED;
		ChargedOrder::<T>::get(place).into_iter().for_each(ChargedOffences::<T>::remove);
		ChargedOrder::<T>::insert(place, offence);
		ChargedOffences::<T>::insert(offence, ());
		NextCharged::<T>::put(place + 1);
	}

	/// Adds an offender to those of its epoch, and charges it.
	fn punish(Offender { account, session }: Offender<T::AccountId>, epoch: EpochIndex) {
		// Validators from before the first committee have no seat, and no stake behind it.
		let vote_of =
			|who: &T::AccountId| Sortition::<T>::seat_in(epoch, who).map_or(0, |seat| seat.weight);
		let (mut cases, mut offenders) =
			(Cases::<T>::get().into_inner(), Offenders::<T>::get(epoch).into_inner());
		let mut case = match cases.iter().position(|case| case.epoch == epoch) {
			Some(place) => cases.remove(place),
			// Offenders can be on record from a runtime that kept no cases.
			None => {
				Case { epoch, vote: Self::vote_of_all(epoch, &offenders), next: 0, unsettled: 0 }
			}
		};
		// The votes of one committee sum to `TOTAL_WEIGHT`.
		case.vote = case.vote.saturating_add(vote_of(&account));
		let charged = Self::charge(&account, 0, &case);
		offenders.push((account.clone(), charged));
		case.unsettled = if offenders.len() > 1 { offenders.len() as u32 } else { 0 };
		cases.push(case);
		Offenders::<T>::insert(epoch, WeakBoundedVec::force_from(offenders, None));
		Self::store_cases(cases);
		// This fails if it does not stand, or if the draws need it. Neither is a fault.
		Sortition::<T>::suspend(&account, PauseReason::Slashed).ok();
		Self::deposit_event(Event::Equivocated {
			who: account,
			session,
			fraction: case.fraction(),
		});
	}

	fn vote_of_all(epoch: EpochIndex, offenders: &[(T::AccountId, Stake)]) -> u64 {
		let accounts: BTreeSet<&T::AccountId> = offenders.iter().map(|(who, _)| who).collect();
		let members = (!accounts.is_empty()).then(|| Sortition::<T>::members_in(epoch)).flatten();
		let seats = members.into_iter().flatten().filter(|seat| accounts.contains(&seat.account));
		seats.map(|seat| seat.weight).sum()
	}

	/// Slashes `who` up to what `case` makes it due, and returns what it has been charged by then.
	fn charge(who: &T::AccountId, charged: Stake, case: &Case) -> Stake {
		// Even the lightest loses a unit, since it is the slash that forfeits its seats.
		let due = Sortition::<T>::seat_in(case.epoch, who)
			.map_or(0, |seat| case.fraction().mul_ceil(seat.stake).max(1));
		let Some(increase) = due.checked_sub(charged).filter(|more| *more > 0) else {
			return charged;
		};
		match Sortition::<T>::slash_seat(who, case.epoch, increase) {
			Ok(_) => due,
			Err(error) => {
				defensive!("cannot slash an offender", error);
				charged
			}
		}
	}

	/// Charges earlier offenders of the oldest unsettled case, as many as `meter` allows.
	pub(crate) fn settle(meter: &mut WeightMeter) {
		if meter.try_consume(T::DbWeight::get().reads(1)).is_err() {
			return;
		}
		let mut cases = Cases::<T>::get().into_inner();
		let open = cases.iter_mut().filter(|case| case.unsettled > 0);
		let Some(case) = open.min_by_key(|case| case.epoch) else { return };
		let weight = |count: u32| {
			let backers = Sortition::<T>::backed_slash_weight().saturating_mul(count.into());
			<T as Config>::WeightInfo::settle(count).saturating_add(backers)
		};
		let mut counts = (1..=case.unsettled.min(MOST_SETTLED)).rev();
		let Some(count) = counts.find(|count| meter.can_consume(weight(*count))) else { return };
		meter.consume(weight(count));

		let mut offenders = Offenders::<T>::get(case.epoch).into_inner();
		for _ in 0..count {
			if let Some((who, charged)) = offenders.get_mut(case.next as usize) {
				*charged = Self::charge(who, *charged, case);
			}
			case.next =
				Some(case.next + 1).filter(|next| (*next as usize) < offenders.len()).unwrap_or(0);
		}
		case.unsettled -= count;
		Offenders::<T>::insert(case.epoch, WeakBoundedVec::force_from(offenders, None));
		Self::store_cases(cases);
	}

	/// Forgets the offences of `epoch`, whose seats hold no stake any more.
	pub(crate) fn close_case(epoch: EpochIndex) {
		Offenders::<T>::remove(epoch);
		let mut cases = Cases::<T>::get().into_inner();
		if let Some(place) = cases.iter().position(|case| case.epoch == epoch) {
			cases.remove(place);
			Self::store_cases(cases);
		}
	}

	fn store_cases(cases: Vec<Case>) {
		Sortition::<T>::note_penalties_pending(cases.iter().any(|case| case.unsettled > 0));
		Cases::<T>::put(WeakBoundedVec::force_from(cases, None));
	}
}

/// A member is punished once per session, whatever the number and kind of its equivocations.
impl<T: Config, O: Offence<Offender<T::AccountId>>>
	ReportOffence<T::AccountId, Offender<T::AccountId>, O> for Pallet<T>
{
	fn report_offence(_reporters: Vec<T::AccountId>, offence: O) -> Result<(), OffenceError> {
		let mut outcome = Err(OffenceError::DuplicateReport);
		for offender in offence.offenders() {
			let fingerprint = fingerprint::<_, O>(&offender, &offence.slot());
			if let Some(epoch) = Self::epoch_to_charge(&offender, fingerprint) {
				Self::remember(fingerprint);
				Self::punish(offender, epoch);
				outcome = Ok(());
			}
		}
		outcome
	}

	fn is_known_offence(offenders: &[Offender<T::AccountId>], slot: &O::Slot) -> bool {
		offenders.iter().all(|offender| {
			Self::epoch_to_charge(offender, fingerprint::<_, O>(offender, slot)).is_none()
		})
	}
}
