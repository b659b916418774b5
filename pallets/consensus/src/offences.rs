//! Slashing for equivocation, by vote.
//!
//! If the offenders of one session hold a share W of the vote together, each loses (3W)² of the
//! stake that won its seat. A lone fault is cheap, and a third of the vote, which is what breaking
//! safety takes, loses everything. The stock formula is the same but counts heads.

use crate::{
	session::Sessions, ChargedOffences, ChargedOrder, Config, Event, NextCharged, Offender,
	Offenders, Pallet, Sortition,
};
use alloc::vec::Vec;
use frame_support::{defensive, pallet_prelude::*};
use pallet_sortition::{
	CommitteeProvider, EpochIndex, Hash32, Member, PauseReason, Stake, TOTAL_WEIGHT,
};
use sp_runtime::Perquintill;
use sp_staking::offence::{Offence, OffenceError, ReportOffence};

/// How many of the latest offences are known again, whichever session a report names.
const OFFENCES_REMEMBERED: u32 = 4_096;

fn slash_fraction(offending_vote: u128) -> Perquintill {
	let whole = u128::from(TOTAL_WEIGHT);
	Perquintill::from_rational(offending_vote.saturating_mul(3).min(whole), whole).square()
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

	/// Adds an offender to those of its epoch, and charges them all the increase.
	fn punish(Offender { account, session }: Offender<T::AccountId>, epoch: EpochIndex) {
		// Validators from before the first committee have no seat, and no stake behind it.
		let members = Sortition::<T>::members_in(epoch).unwrap_or_default();
		let mut offenders = Offenders::<T>::get(epoch).into_inner();
		offenders.push((account.clone(), 0));
		let seats = offenders.iter().filter_map(|(who, _)| Member::find(&members, who));
		let fraction = slash_fraction(seats.map(|seat| u128::from(seat.weight)).sum());
		for (who, charged) in &mut offenders {
			// Even the lightest loses a unit, since it is the slash that forfeits its seats.
			let due: Stake =
				Member::find(&members, who).map_or(0, |seat| fraction.mul_ceil(seat.stake).max(1));
			let Some(increase) = due.checked_sub(*charged).filter(|more| *more > 0) else {
				continue;
			};
			match Sortition::<T>::slash(who, increase) {
				Ok(_) => *charged = due,
				Err(error) => {
					defensive!("cannot slash an offender", error);
				}
			}
		}
		Offenders::<T>::insert(epoch, WeakBoundedVec::force_from(offenders, None));
		// This fails if it does not stand, or if the floor needs it. Neither is a fault.
		Sortition::<T>::suspend(&account, PauseReason::Slashed).ok();
		Self::deposit_event(Event::Equivocated { who: account, session, fraction });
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
