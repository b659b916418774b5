//! The index's stored form. Changing any of it needs a migration.

use super::{
	extent::{Extent, BRANCH_CAPACITY, LEAF_CAPACITY},
	traffic::{Pages, Traffic},
};
use crate::{Config, IndexBranches, IndexLeaves, Stake};
use codec::FullCodec;
use frame_support::{pallet_prelude::*, storage::StorageMap};
use sortition_algorithms::Error;
use sp_runtime::Saturating;
use sp_std::vec::Vec;

pub(crate) type PageId = u64;
pub(crate) type LeafPage<AccountId> = BoundedVec<Entry<AccountId>, ConstU32<LEAF_CAPACITY>>;
pub(crate) type BranchPage<AccountId> = BoundedVec<Child<AccountId>, ConstU32<BRANCH_CAPACITY>>;

/// A candidate in the index. The order of the fields is the order of the index.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Entry<AccountId> {
	/// The stake that it stands with.
	pub stake: Stake,
	/// Who stands.
	pub account: AccountId,
}

/// A page, as its parent sees it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Child<AccountId> {
	/// The least entry under the page.
	pub first: Entry<AccountId>,
	pub page: PageId,
	pub tally: Tally,
}

/// A number of candidates, and the sum of their stakes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Tally {
	pub count: u32,
	pub sum: Stake,
}

impl Tally {
	pub fn plus(self, other: Self) -> Result<Self, Error> {
		Ok(Self {
			count: self.count.checked_add(other.count).ok_or(Error::TooManyCandidates)?,
			sum: self.sum.checked_add(other.sum).ok_or(Error::TotalStakeOverflow)?,
		})
	}

	pub(super) fn of<T: Config, I: Item<T>>(items: &[I]) -> Result<Self, Error> {
		items.iter().try_fold(Self::default(), |tally, item| tally.plus(item.tally()))
	}
}

#[derive(Clone, Debug, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Root<AccountId> {
	pub children: BranchPage<AccountId>,
	/// The levels of branches between the root and the leaves.
	pub depth: u8,
	/// Ids are never reused.
	pub next_page: PageId,
}

impl<AccountId> Default for Root<AccountId> {
	fn default() -> Self {
		Self { children: BoundedVec::new(), depth: 0, next_page: 0 }
	}
}

/// Tells the proof-size estimate how many leaves there can be.
pub(crate) struct MaxLeaves<T>(PhantomData<T>);

impl<T: Config> Get<Option<u32>> for MaxLeaves<T> {
	fn get() -> Option<u32> {
		Some(Extent::of(T::MaxCandidates::get()).leaves)
	}
}

/// Tells the proof-size estimate how many branches there can be.
pub(crate) struct MaxBranches<T>(PhantomData<T>);

impl<T: Config> Get<Option<u32>> for MaxBranches<T> {
	fn get() -> Option<u32> {
		Some(Extent::of(T::MaxCandidates::get()).branches)
	}
}

/// What a page is a list of, so that leaves and branches share their code.
pub(super) trait Item<T: Config>: Clone + FullCodec + MaxEncodedLen {
	type Capacity: Get<u32>;
	type Storage: StorageMap<
		PageId,
		BoundedVec<Self, Self::Capacity>,
		Query = Option<BoundedVec<Self, Self::Capacity>>,
	>;

	fn first(&self) -> &Entry<T::AccountId>;
	fn tally(&self) -> Tally;
	fn counters(traffic: &mut Traffic) -> &mut Pages;

	fn capacity() -> usize {
		Self::Capacity::get() as usize
	}

	fn read(page: PageId, traffic: &mut Traffic) -> Result<Vec<Self>, Error> {
		Self::counters(traffic).read.saturating_inc();
		let items = Self::Storage::get(page).ok_or(Error::CorruptIndex)?;
		let spare = Self::capacity().abs_diff(items.len()) * Self::max_encoded_len();
		traffic.spare_bytes.saturating_accrue(spare as u64);
		Ok(items.into_inner())
	}

	/// Writes a page, or deletes it if `items` is empty.
	fn write(page: PageId, items: Vec<Self>, traffic: &mut Traffic) -> Result<(), Error> {
		Self::counters(traffic).written.saturating_inc();
		let items = BoundedVec::try_from(items).map_err(|_| Error::CorruptIndex)?;
		Self::Storage::set(page, Some(items).filter(|items| !items.is_empty()));
		Ok(())
	}
}

impl<T: Config> Item<T> for Entry<T::AccountId> {
	type Capacity = ConstU32<LEAF_CAPACITY>;
	type Storage = IndexLeaves<T>;

	fn first(&self) -> &Self {
		self
	}

	fn tally(&self) -> Tally {
		Tally { count: 1, sum: self.stake }
	}

	fn counters(traffic: &mut Traffic) -> &mut Pages {
		&mut traffic.leaves
	}
}

impl<T: Config> Item<T> for Child<T::AccountId> {
	type Capacity = ConstU32<BRANCH_CAPACITY>;
	type Storage = IndexBranches<T>;

	fn first(&self) -> &Entry<T::AccountId> {
		&self.first
	}

	fn tally(&self) -> Tally {
		self.tally
	}

	fn counters(traffic: &mut Traffic) -> &mut Pages {
		&mut traffic.branches
	}
}
