//! Slashing for equivocation, by voting weight.
//!
//! If the offenders of one session hold a share W of the vote together, each loses (3W)² of the
//! stake that won its seat. A lone fault is cheap, and a third of the vote, which is what breaking
//! safety takes, loses everything. The stock formula is the same but counts heads.

use crate::{Config, Event, Offender, Offenders, Pallet, Sortition, LOG_TARGET};
use alloc::vec::Vec;
use frame_support::pallet_prelude::*;
use pallet_sortition::{CommitteeProvider, Member, PauseReason, Stake, TOTAL_WEIGHT};
use sp_runtime::Perquintill;
use sp_staking::offence::{Offence, OffenceError, ReportOffence};

fn slash_fraction(offending_weight: u128) -> Perquintill {
	let whole = u128::from(TOTAL_WEIGHT);
	Perquintill::from_rational(offending_weight.saturating_mul(3).min(whole), whole).square()
}

impl<T: Config> Pallet<T> {
	fn is_punished(Offender { account, session }: &Offender<T::AccountId>) -> bool {
		Offenders::<T>::get(session).iter().any(|(who, _)| who == account)
	}

	/// Adds an offender to its session's, and charges them all the increase.
	fn punish(Offender { account, session }: Offender<T::AccountId>) {
		// Validators from before the first committee have no seat, and no stake behind it.
		let members = Sortition::<T>::members_in(session).unwrap_or_default();
		let mut offenders = Offenders::<T>::get(session).into_inner();
		offenders.push((account.clone(), 0));
		let seats = offenders.iter().filter_map(|(who, _)| Member::find(&members, who));
		let fraction = slash_fraction(seats.map(|seat| u128::from(seat.weight)).sum());
		for (who, charged) in &mut offenders {
			let due: Stake =
				Member::find(&members, who).map_or(0, |seat| fraction.mul_ceil(seat.stake));
			let Some(increase) = due.checked_sub(*charged).filter(|more| *more > 0) else {
				continue;
			};
			match Sortition::<T>::slash(who, increase) {
				Ok(_) => *charged = due,
				Err(error) => log::error!(target: LOG_TARGET, "cannot slash {who:?}: {error:?}"),
			}
		}
		Offenders::<T>::insert(session, WeakBoundedVec::force_from(offenders, None));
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
			if !Self::is_punished(&offender) {
				Self::punish(offender);
				outcome = Ok(());
			}
		}
		outcome
	}

	fn is_known_offence(offenders: &[Offender<T::AccountId>], _: &O::Slot) -> bool {
		offenders.iter().all(Self::is_punished)
	}
}
