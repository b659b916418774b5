//! What must be true of a runtime's configuration, and of the lists.

use crate::{session::Sessions, Config, MaxSeats, Migration, Pallet};
use cumulus_primitives_core::{relay_chain::MAX_POV_SIZE, VerifySchedulingSignature};
use frame_support::pallet_prelude::*;

impl<T: Config> Pallet<T> {
	/// Checks how the runtime connects the pallets, and its constants. `integrity_test` runs this.
	pub fn check_config() -> Result<(), &'static str> {
		Sessions::<T>::check_config()?;
		ensure!(
			Sessions::<T>::comes_before_sessions::<Self>(),
			"sortition-collators must come before pallet-session, or it cannot tell who turned a session"
		);
		let (length, seats) = (T::ListLength::get(), MaxSeats::<T>::get());
		ensure!(length >= seats, "ListLength must be at least MaxSeats");
		ensure!(
			length <= T::MaxAuthorities::get(),
			"Aura's MaxAuthorities must be at least ListLength"
		);
		ensure!(
			T::RelayMargin::get() > T::RelayParentOffset::get(),
			"RelayMargin must exceed RelayParentOffset, since collators see that far ahead"
		);
		ensure!(
			!T::SchedulingSignatureVerifier::V3_SCHEDULING_ENABLED,
			"V3 scheduling allows relay parents of any age, which no RelayMargin covers"
		);
		let block = T::BlockWeights::get().max_block;
		let block = block.set_proof_size(block.proof_size().min(MAX_POV_SIZE.into()));
		ensure!(
			T::HookBudget::get().saturating_add(Self::block_weight()).all_lte(block),
			"HookBudget exceeds a parachain's block: use ParachainDefaultConfig"
		);
		ensure!(
			Self::turn_weight(seats).all_lte(block),
			"the turn of a session exceeds a block: lower MaxSeats"
		);
		T::Migration::check_config()
	}

	/// Checks that Aura has this session's list, and that each list is made of those who may be in it.
	/// `try_state` runs this.
	#[cfg(any(feature = "std", feature = "try-runtime"))]
	pub fn check_state() -> DispatchResult {
		use crate::{Reserved, Sortition};
		use pallet_sortition::{CommitteeProvider, Member};

		let (sitting, queued) = (Self::list(), Self::next_list());
		ensure!(!sitting.entries.is_empty() && !queued.entries.is_empty(), "a list is empty");
		ensure!(
			pallet_aura::Pallet::<T>::authorities_len() == sitting.entries.len(),
			"Aura does not have the list: is `Aura` in the session keys?"
		);
		let epoch = Sortition::<T>::epoch();
		for (list, epoch) in [(sitting, Some(epoch)), (queued, epoch.checked_add(1))] {
			let Ok(committee) = Sortition::<T>::committee(epoch) else { continue };
			let number = committee.record.draw.map_or(0, |draw| draw.freeze.number);
			let record = list.record.filter(|record| record.draw == Some(number));
			let record =
				record.ok_or("a list does not follow its committee: check SessionManager")?;
			// A list without a guarantee can have a stand-in.
			let mut drawn = list.collators.iter().filter(|one| one.entries > one.reserved);
			ensure!(
				record.guarantee.is_none()
					|| drawn.all(|one| Member::find(&committee.members, &one.account).is_some()),
				"a collator is neither reserved nor a member"
			);
		}
		let taken: u64 =
			Reserved::<T>::get().iter().map(|(_, share)| u64::from(share.deconstruct())).sum();
		ensure!(taken <= crate::MAX_RESERVED_SHARE.deconstruct().into(), "too much is reserved");
		Ok(())
	}
}
