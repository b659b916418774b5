//! The stake index: a B+-tree in storage, ordered by stake and then by account.
//!
//! A branch keeps the count and the sum of each child, so a look-up by rank or by ticket reads one
//! page per level. Every page is at least half full, except a leaf that is the only one.

#[cfg(any(feature = "std", feature = "try-runtime"))]
mod check;
mod editor;
mod page;
mod reader;
#[cfg(test)]
mod tests;

#[cfg(any(feature = "std", feature = "try-runtime"))]
pub(crate) use check::checked_entries;
pub(crate) use editor::Editor;
pub use page::Entry;
pub(crate) use page::{BranchPage, LeafPage, MaxBranches, MaxLeaves, PageId, Root};
pub(crate) use reader::Reader;

use crate::{Config, Pallet, WeightInfo};
use frame_support::weights::Weight;
use page::{BRANCH_CAPACITY, LEAF_CAPACITY};
use sortition_algorithms::{Error, StakeIndex};

impl<T: Config> Pallet<T> {
	/// The index as it stands, with stakes under the minimum. A look-up reads one page per level.
	pub fn stake_index() -> Result<impl StakeIndex<Id = T::AccountId>, Error> {
		Reader::<T>::open()
	}
}

/// The most pages that an index of some size can have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
	leaves: u32,
	branches: u32,
	/// The levels of branches under the root.
	depth: u32,
}

impl Extent {
	pub fn of(candidates: u32) -> Self {
		let leaves = (candidates / (LEAF_CAPACITY / 2)).max(1);
		let half = BRANCH_CAPACITY / 2;
		// A level of one page would have become the root.
		let levels = core::iter::successors(Some(leaves / half), |pages| Some(pages / half))
			.take_while(|pages| *pages > 1);
		Self { leaves, branches: levels.clone().sum(), depth: levels.map(|_| 1).sum() }
	}

	/// The most that opening the index and making `look_ups` can weigh.
	pub fn reading<T: Config>(self, look_ups: u32) -> Weight {
		let branches = look_ups.saturating_mul(self.depth).min(self.branches).saturating_add(1);
		T::WeightInfo::look_up()
			.saturating_mul(look_ups.into())
			.saturating_add(
				T::WeightInfo::read_leaf().saturating_mul(look_ups.min(self.leaves).into()),
			)
			.saturating_add(T::WeightInfo::read_branch().saturating_mul(branches.into()))
	}

	/// The most that reading every stake can weigh.
	pub fn scanning<T: Config>(self) -> Weight {
		self.reading::<T>(self.leaves)
	}

	/// The most that one insertion or removal can weigh: a page and its sibling on each level,
	/// and the root with the two halves that it may split into.
	pub fn editing<T: Config>(self) -> Weight {
		let leaf = T::WeightInfo::read_leaf().saturating_add(T::WeightInfo::write_leaf());
		let branch = T::WeightInfo::read_branch().saturating_add(T::WeightInfo::write_branch());
		let branches = u64::from(self.depth) * 2 + 3;
		leaf.saturating_mul(2).saturating_add(branch.saturating_mul(branches))
	}
}
