//! What must be true of a runtime's configuration, and of the validator sets.

use crate::{Host, SessionRuntime, Sessions, Sortition};
use frame_support::{
	pallet_prelude::*,
	traits::{Contains, PalletInfoAccess},
};
use pallet_sortition::EpochSchedule;
use scale_info::TypeDef;
use sp_runtime::traits::TrailingZeroInput;

/// Where `Pallet` comes among the pallets with events, in the order in which hooks run.
///
/// Under `construct_runtime!` that is the order of declaration, which need not be that of the
/// indices. The runtime's event type lists its variants in the same order under either macro.
fn place_in_hooks<T: frame_system::Config, Pallet: PalletInfoAccess>() -> Option<usize> {
	let TypeDef::Variant(pallets) = T::RuntimeEvent::type_info().type_def else { return None };
	pallets.variants.iter().position(|pallet| usize::from(pallet.index) == Pallet::index())
}

impl<T: SessionRuntime, H: Host<T>> Sessions<T, H> {
	/// Whether the hooks and genesis of `Pallet`, which has events, run before `pallet-session`'s.
	pub fn comes_before_sessions<Pallet: PalletInfoAccess>() -> bool {
		place_in_hooks::<T, Pallet>() < place_in_hooks::<T, pallet_session::Pallet<T>>()
	}

	/// Checks how the runtime connects the pallets. A host's `integrity_test` runs this.
	pub fn check_config() -> Result<(), &'static str> {
		ensure!(
			Self::comes_before_sessions::<Sortition<T>>(),
			"pallet-sortition must come before pallet-session, which asks it for the first committee"
		);
		ensure!(
			!T::Schedule::SELF_DRIVEN,
			"Schedule must be the consensus pallet, or epochs would turn twice"
		);
		let keyless = T::AccountId::decode(&mut TrailingZeroInput::zeroes());
		ensure!(
			!keyless.is_ok_and(|who| T::Eligibility::contains(&who)),
			"Eligibility must refuse accounts without session keys: name the consensus pallet"
		);
		ensure!(H::MissedBlocksToPause::get() > 0, "MissedBlocksToPause must be at least 1");
		Ok(())
	}

	/// Checks that `pallet-session` has the committees' members. A host's `try_state` runs this.
	#[cfg(any(feature = "std", feature = "try-runtime"))]
	pub fn check_state() -> DispatchResult {
		use crate::validators::accounts;
		use alloc::vec::Vec;
		use frame_support::storage::StorageValue;
		use pallet_session::{QueuedKeys, Validators};
		use pallet_sortition::CommitteeProvider;

		ensure!(!H::KeysToRequeue::exists(), "the session handlers are not wrapped in `Seated`");
		let sitting = Validators::<T>::get();
		let queued: Vec<T::AccountId> =
			QueuedKeys::<T>::get().into_iter().map(|(who, _)| who).collect();
		ensure!(!sitting.is_empty() && !queued.is_empty(), "a validator set is empty");
		for (members, validators) in
			[(Sortition::<T>::current(), sitting), (Sortition::<T>::next(), queued)]
		{
			ensure!(
				members.is_none_or(|members| accounts(members) == validators),
				"a validator set differs from its committee"
			);
		}
		Ok(())
	}
}
