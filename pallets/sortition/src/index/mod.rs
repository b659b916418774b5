//! The stake index: a B+-tree in storage, ordered by stake and then by account.
//!
//! A branch keeps the count and the sum of each child, so a look-up by rank or by ticket reads one
//! page per level. Every page is at least half full, except a leaf that is the only one.

#[cfg(any(feature = "std", feature = "try-runtime"))]
mod check;
mod editor;
mod extent;
#[cfg(feature = "runtime-benchmarks")]
pub(crate) mod fixtures;
mod page;
mod reader;
#[cfg(test)]
mod tests;
mod traffic;

#[cfg(any(feature = "std", feature = "try-runtime"))]
pub(crate) use check::checked_entries;
pub(crate) use editor::Editor;
pub(crate) use extent::Extent;
pub use page::Entry;
pub(crate) use page::{BranchPage, LeafPage, MaxBranches, MaxLeaves, PageId, Root};
pub(crate) use reader::Reader;
pub(crate) use traffic::Traffic;

use crate::{Config, Pallet, Stake};
use sortition_algorithms::{AtLeast, Error, StakeIndex};

/// Applying the minimum stake takes one look-up for its rank and one for the sum below it.
pub(crate) const LOOK_UPS_FOR_MINIMUM: u32 = 2;

/// The candidates in the index that hold a minimum stake.
pub(crate) type Entrants<T> = AtLeast<Reader<T>>;

pub(crate) fn entrants<T: Config>(min_stake: Stake) -> Result<Entrants<T>, Error> {
	AtLeast::new(Reader::open()?, min_stake)
}

impl<T: Config> Pallet<T> {
	/// The index as it stands, with stakes under the minimum. A look-up reads one page per level.
	pub fn stake_index() -> Result<impl StakeIndex<Id = T::AccountId>, Error> {
		Reader::<T>::open()
	}
}
