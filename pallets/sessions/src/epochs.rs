//! Sessions as epochs.
//!
//! Each session is one epoch, and normally has its number. Epochs are the clock of unbonding, so
//! they never skip or go back: if the session index jumps, the two numbers differ from then on.

use crate::{Host, SessionRuntime, Sessions, Sortition, LOG_TARGET};
use frame_support::{defensive, storage::StorageValue};
use pallet_session::CurrentIndex;
use pallet_sortition::{CommitteeProvider, EpochIndex, Terms};
use sp_staking::SessionIndex;

impl<T: SessionRuntime, H: Host<T>> Sessions<T, H> {
	/// The epoch that `session` was, unless the session is still to come.
	pub fn epoch_of(session: SessionIndex) -> Option<EpochIndex> {
		Sortition::<T>::epoch().checked_sub(CurrentIndex::<T>::get().checked_sub(session)?)
	}

	pub(crate) fn start_epoch_for(session: SessionIndex) {
		let ending = Sortition::<T>::epoch();
		let Some(next) = ending.checked_add(1) else {
			defensive!("there is no epoch after this one", ending);
			return;
		};
		// Before the first committee no seat holds stake, so a running chain's numbering is adopted.
		let epoch = if Terms::<T>::get().is_empty() { next.max(session) } else { next };
		let previous = H::LastSession::get().unwrap_or(ending);
		if previous.checked_add(1) != Some(session) {
			log::warn!(target: LOG_TARGET, "session {session} follows {previous}, as epoch {epoch}");
			H::on_session_jump(previous, session, epoch);
		}
		H::LastSession::put(session);
		// pallet-session would drop members without keys, down to an empty set.
		Sortition::<T>::start_epoch_among(epoch, Self::has_keys);
	}
}
