//! What must be true of the weights that BABE and GRANDPA have.

use crate::{
	finality::Finality, session::Sessions, Config, LastRecovery, Pallet, Sortition, VoterSets,
};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	storage::{storage_prefix, unhashed},
};
use pallet_grandpa::{Authorities, CurrentSetId, PendingChange};
use pallet_sortition::{CommitteeProvider, Member};
use scale_info::{TypeDef, Variant};
use sp_runtime::traits::OpaqueKeys;

/// Whether `authorities` have the votes of `members`, if there are any.
fn have_votes<Key, AccountId>(
	authorities: &[(Key, u64)],
	members: Option<Vec<Member<AccountId>>>,
) -> bool {
	let weights = authorities.iter().map(|(_, weight)| *weight);
	members.is_none_or(|members| members.iter().map(|member| member.weight).eq(weights))
}

/// The name of `pallet-babe` in the runtime. [`Config`] does not require that pallet, so its storage
/// cannot be reached by type.
fn babe_name<T: Config>() -> Option<&'static str> {
	let calls = <T as frame_system::Config>::RuntimeCall::type_info();
	let TypeDef::Variant(pallets) = calls.type_def else { return None };
	let is_babe = |pallet: &&Variant| {
		let mut crates = pallet.fields.iter().map(|call| call.ty.type_info().path.segments);
		crates.any(|path| path.first() == Some(&"pallet_babe"))
	};
	pallets.variants.iter().find(is_babe).map(|pallet| pallet.name)
}

impl<T: Config> Pallet<T> {
	/// Checks that `pallet-session` has the committees' members, and that BABE and GRANDPA have
	/// their votes. `try_state` runs this.
	pub fn check_state() -> DispatchResult {
		Sessions::<T>::check_state()?;
		Finality::<T>::check_state()?;
		Self::check_babe()?;
		Self::check_grandpa()
	}

	fn check_babe() -> DispatchResult {
		let is_used = T::Keys::key_ids().contains(&sp_consensus_babe::KEY_TYPE);
		let Some(babe) = babe_name::<T>().filter(|_| is_used) else { return Ok(()) };
		for (item, members) in [
			("Authorities", Sortition::<T>::current()),
			("NextAuthorities", Sortition::<T>::next()),
		] {
			let authorities: Vec<(sp_consensus_babe::AuthorityId, u64)> =
				unhashed::get(&storage_prefix(babe.as_bytes(), item.as_bytes()))
					.ok_or("BABE has no authorities")?;
			ensure!(
				have_votes(&authorities, members),
				"BABE's weights are not the votes: is `WeightedBabe` in the session keys?"
			);
		}
		Ok(())
	}

	fn check_grandpa() -> DispatchResult {
		// A forced set that is older than the history may span sessions, and not say which is its own.
		let is_forced =
			LastRecovery::<T>::get().is_some_and(|(_, id)| id == CurrentSetId::<T>::get());
		if is_forced && !VoterSets::<T>::exists() {
			return Ok(());
		}
		let voters = PendingChange::<T>::get()
			.map_or_else(Authorities::<T>::get, |change| change.next_authorities);
		let epoch = Finality::<T>::voting_session().and_then(Sessions::<T>::epoch_of);
		ensure!(
			have_votes(&voters, epoch.and_then(Sortition::<T>::members_in)),
			"GRANDPA's weights are not the votes: is `WeightedGrandpa` in the session keys?"
		);
		Ok(())
	}
}
