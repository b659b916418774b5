//! Full pages, and the work on them that the benchmarks time.

use super::{
	extent::{BRANCH_CAPACITY, LEAF_CAPACITY},
	page::{Child, Item, Tally},
	Entry, Traffic,
};
use crate::Config;
use core::hint::black_box;
use sortition_algorithms::Error;
use sp_std::{rc::Rc, vec, vec::Vec};

/// The most candidates under a root with no branches.
pub(crate) const FULL_ROOT: u32 = LEAF_CAPACITY * BRANCH_CAPACITY;

/// A full leaf or a full branch.
pub(crate) enum FullPage<T: Config> {
	Leaf(Vec<Entry<T::AccountId>>),
	Branch(Vec<Child<T::AccountId>>),
}

impl<T: Config> FullPage<T> {
	pub fn leaf(account: T::AccountId) -> Self {
		Self::Leaf(vec![Entry { stake: 1, account }; LEAF_CAPACITY as usize])
	}

	pub fn branch(account: T::AccountId) -> Self {
		let child = Child { first: Entry { stake: 1, account }, page: 0, tally: Tally::default() };
		Self::Branch(vec![child; BRANCH_CAPACITY as usize])
	}

	/// Writes it as the first `count` pages, with the copying and summing that an edit does.
	pub fn write(&self, count: u32) -> Result<(), Error> {
		match self {
			Self::Leaf(items) => write::<T, _>(items, count),
			Self::Branch(items) => write::<T, _>(items, count),
		}
	}

	/// Reads the first `count` pages of its kind, as a reader's cache takes them.
	pub fn read(&self, count: u32) -> Result<(), Error> {
		match self {
			Self::Leaf(_) => read::<T, Entry<T::AccountId>>(count),
			Self::Branch(_) => read::<T, Child<T::AccountId>>(count),
		}
	}
}

fn write<T: Config, I: Item<T>>(items: &[I], count: u32) -> Result<(), Error> {
	(0..count).try_for_each(|page| {
		let items = black_box(items.to_vec()).to_vec();
		black_box(Tally::of(&items)?);
		I::write(page.into(), items, &mut Traffic::default())
	})
}

fn read<T: Config, I: Item<T>>(count: u32) -> Result<(), Error> {
	(0..count).try_for_each(|page| {
		black_box(Rc::<[I]>::from(I::read(page.into(), &mut Traffic::default())?));
		Ok(())
	})
}
