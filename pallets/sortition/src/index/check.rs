//! The index's invariants.

use super::{
	page::{Child, Entry, Item, Tally},
	Traffic,
};
use crate::{Config, IndexBranches, IndexLeaves, IndexRoot};
use frame_support::ensure;
use sp_std::vec::Vec;

/// Every entry in order, once the whole tree is found sound.
pub(crate) fn checked_entries<T: Config>() -> Result<Vec<Entry<T::AccountId>>, &'static str> {
	let root = IndexRoot::<T>::get();
	ensure!(root.depth == 0 || root.children.len() > 1, "the index's root has a lone branch");
	let mut level = root.children.into_inner();
	let mut branches = 0;
	for _ in 0..root.depth {
		branches += level.len();
		level = checked_contents::<T, _>(&level)?;
	}
	let entries: Vec<Entry<T::AccountId>> = checked_contents::<T, _>(&level)?;
	ensure!(IndexBranches::<T>::iter_keys().count() == branches, "the index has a stray branch");
	ensure!(IndexLeaves::<T>::iter_keys().count() == level.len(), "the index has a stray leaf");
	ensure!(entries.is_sorted_by(|one, next| one < next), "the index is out of order");
	Ok(entries)
}

fn checked_contents<T: Config, I: Item<T>>(
	level: &[Child<T::AccountId>],
) -> Result<Vec<I>, &'static str> {
	let mut contents = Vec::new();
	for child in level {
		let items =
			I::read(child.page, &mut Traffic::default()).map_err(|_| "a page is missing")?;
		ensure!(level.len() == 1 || items.len() >= I::capacity() / 2, "a page is under half full");
		let first = items.as_slice().first().map(I::first);
		ensure!(first == Some(&child.first), "a page's first entry is misreported");
		ensure!(Tally::of(&items) == Ok(child.tally), "a page's count or sum is misreported");
		contents.extend(items);
	}
	Ok(contents)
}
