//! Which voter set began where, and with which session's committee. It touches no storage.

use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::pallet_prelude::*;
use sp_consensus_grandpa::SetId;
use sp_staking::SessionIndex;

/// A voter set, as the chain numbers it. It spans the sessions up to that of the next set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct VoterSet<BlockNumber> {
	pub id: SetId,
	/// The session whose committee and keys it has. Its offences are charged to no other.
	pub session: SessionIndex,
	/// The block at which the nodes change to it.
	pub first_block: BlockNumber,
	/// Whether a recovery forced it. Its first change then took the id before `id`.
	pub is_forced: bool,
}

/// The sets that the chain has announced, oldest first.
///
/// After a stall the nodes skip the sets that they never reached, so the ids step back. A set is
/// *void* if a later one took its id or a lower one. Void sets are kept, since a realignment may
/// show that the nodes did reach them.
#[derive(Clone, Debug)]
pub(super) struct SetHistory<BlockNumber>(pub Vec<VoterSet<BlockNumber>>);

impl<BlockNumber: Copy + Ord> SetHistory<BlockNumber> {
	/// The sets that are not void, newest first.
	fn valid(&self) -> impl Iterator<Item = &VoterSet<BlockNumber>> {
		let mut lowest: Option<SetId> = None;
		self.0.iter().rev().filter(move |set| {
			let is_valid = lowest.is_none_or(|lowest| set.id < lowest);
			if is_valid {
				lowest = Some(set.id.saturating_sub(set.is_forced.into()));
			}
			is_valid
		})
	}

	/// The last set that began at `block` or before, unless the history starts later.
	pub fn set_at(&self, block: BlockNumber) -> Option<SetId> {
		self.0.iter().rfind(|set| set.first_block <= block).map(|set| set.id)
	}

	/// Whether a report may name `session`. Sessions from before the history are left to
	/// `pallet-grandpa`'s own check.
	pub fn has_voters(&self, session: SessionIndex) -> bool {
		self.0.first().is_none_or(|oldest| session < oldest.session)
			|| self.valid().any(|set| set.session == session)
	}

	/// What `SetIdSession` must hold for reports about the newest `sets` to pass.
	///
	/// `pallet-grandpa` accepts the sessions after the entry of a set's predecessor, up to its own.
	/// Of those, [`Self::has_voters`] leaves exactly one.
	pub fn last_sessions(&self, sets: usize) -> BTreeMap<SetId, SessionIndex> {
		let mut entries: BTreeMap<SetId, SessionIndex> = BTreeMap::new();
		// Newest first, so that a set's own entry replaces the one that its successor made for it.
		for set in self.valid().take(sets) {
			entries.insert(set.id, set.session);
			entries.extend(set.id.checked_sub(1).zip(set.session.checked_sub(1)));
		}
		entries
	}

	/// Gives the sets from block `since` new ids, and forgets those that get none.
	pub fn renumber(&mut self, since: BlockNumber, new_id: impl Fn(SetId) -> Option<SetId>) {
		self.0.retain_mut(|set| {
			set.first_block < since || new_id(set.id).map(|id| set.id = id).is_some()
		});
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	/// Session n begins at block 10n, with the n-th of `ids`.
	fn history(ids: &[SetId]) -> SetHistory<u32> {
		let set =
			|(session, &id)| VoterSet { id, session, first_block: session * 10, is_forced: false };
		SetHistory((0..).zip(ids).map(set).collect())
	}

	fn sessions_with_voters(history: &SetHistory<u32>) -> Vec<SessionIndex> {
		(0..9).filter(|session| history.has_voters(*session)).collect()
	}

	#[test]
	fn a_block_that_changes_the_set_belongs_to_the_new_one() {
		let sets = history(&[0, 1, 2]);
		assert_eq!([0, 9, 10, 99].map(|block| sets.set_at(block)), [0, 0, 1, 2].map(Some));
		assert_eq!(SetHistory(sets.0[1..].to_vec()).set_at(9), None);
	}

	#[test]
	fn a_forced_set_also_voids_the_id_of_its_first_change() {
		let mut sets = history(&[0, 1, 2, 3, 3]);
		sets.0[4].is_forced = true;
		assert_eq!(sessions_with_voters(&sets), [0, 1, 4]);
	}

	#[test]
	fn skipped_sets_are_void_until_a_realignment_makes_room_for_them() {
		let mut sets = history(&[0, 1, 2, 3, 2, 3]);
		assert_eq!(sessions_with_voters(&sets), [0, 1, 4, 5]);
		assert_eq!(sets.last_sessions(3), BTreeMap::from([(0, 0), (1, 1), (2, 4), (3, 5)]));

		sets.renumber(40, |id| Some(id + 1));
		assert_eq!(sessions_with_voters(&sets), [0, 1, 2, 4, 5]);
		sets.renumber(40, |id| id.checked_sub(4));
		assert_eq!(sessions_with_voters(&sets), [5]);
	}
}
