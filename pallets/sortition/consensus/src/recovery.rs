//! Restarting stalled finality, with the chain and the nodes agreeing on the set id afterwards.

use crate::{Config, Error, Event, LastRecovery, Pallet, StalledSet};
use frame_support::{pallet_prelude::*, traits::EstimateNextSessionRotation};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_grandpa::{CurrentSetId, SetIdSession, Stalled};
use sp_consensus_grandpa::SetId;
use sp_staking::SessionIndex;

impl<T: Config> Pallet<T> {
	pub(crate) fn plan_recovery(
		delay: BlockNumberFor<T>,
		best_finalized: BlockNumberFor<T>,
		set_id: SetId,
	) -> DispatchResult {
		ensure!(set_id <= CurrentSetId::<T>::get(), Error::<T>::UnknownSet);
		ensure!(
			best_finalized < frame_system::Pallet::<T>::block_number(),
			Error::<T>::UnknownBlock
		);
		ensure!(
			delay <= T::NextSessionRotation::average_session_length(),
			Error::<T>::DelayTooLong
		);
		// If finality never got past the last recovery, its state does not know of that set.
		let unfinalised = LastRecovery::<T>::get().filter(|(enacted, _)| best_finalized < *enacted);
		StalledSet::<T>::put(unfinalised.map_or(set_id, |(_, forced_set)| forced_set));
		Stalled::<T>::put((delay, best_finalized));
		Self::deposit_event(Event::RecoveryPlanned { best_finalized });
		Ok(())
	}

	/// Numbers a forced change as the nodes will: from the set that they are stuck in.
	pub(crate) fn follow_stalled_nodes(session: SessionIndex, enacted_at: BlockNumberFor<T>) {
		let Some(stalled) = StalledSet::<T>::take() else { return };
		let Some((forced, previous)) = stalled.checked_add(1).zip(session.checked_sub(1)) else {
			return;
		};
		SetIdSession::<T>::remove(CurrentSetId::<T>::get());
		// A report is checked against the sessions after its predecessor's. The stalled set now
		// spans many, in each of which one proof could be charged again, so it takes no more.
		stalled.checked_sub(1).into_iter().for_each(SetIdSession::<T>::remove);
		SetIdSession::<T>::insert(stalled, previous);
		SetIdSession::<T>::insert(forced, session);
		CurrentSetId::<T>::put(forced);
		LastRecovery::<T>::put((enacted_at, forced));
	}
}
