//! Who authored this block.

use crate::SessionRuntime;
use pallet_session::{QueuedKeys, ShouldEndSession, Validators};
use pallet_sortition::LastTurn;
use sp_runtime::ConsensusEngineId;

/// Under Aura, the block that turns a session is by the outgoing set.
const AURA: ConsensusEngineId = *b"aura";

/// The author for which `pallet-authorship` has named `named`.
///
/// If its hook runs before that of `pallet-session`, it looks a session's first author up in the
/// outgoing set. No test of a runtime's configuration can see that order, so it is made up for here.
pub(crate) fn true_author<T: SessionRuntime>(named: T::AccountId) -> Option<T::AccountId> {
	let now = frame_system::Pallet::<T>::block_number();
	if !T::ShouldEndSession::should_end_session(now) || LastTurn::<T>::get() == Some(now) {
		return Some(named);
	}
	let digest = frame_system::Pallet::<T>::digest();
	if digest.logs.iter().any(|item| matches!(item.as_pre_runtime(), Some((AURA, _)))) {
		return Some(named);
	}
	let place = Validators::<T>::get().iter().position(|who| *who == named)?;
	QueuedKeys::<T>::get().into_iter().nth(place).map(|(who, _)| who)
}
