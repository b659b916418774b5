//! Changes to the index.

use super::Traffic;
use super::{
	extent::BRANCH_CAPACITY,
	page::{Child, Entry, Item, PageId, Root, Tally},
};
use crate::{Config, IndexRoot};
use sortition_algorithms::Error;
use sp_runtime::Saturating;
use sp_std::vec::Vec;

type Entries<T> = Vec<Entry<<T as frame_system::Config>::AccountId>>;
type Children<T> = Vec<Child<<T as frame_system::Config>::AccountId>>;

/// Changes the index and counts the pages that it touches.
///
/// A failed edit may have written pages, so callers run it in a storage layer.
pub(crate) struct Editor<'a, T: Config> {
	root: Children<T>,
	depth: u8,
	next_page: PageId,
	traffic: &'a mut Traffic,
}

impl<'a, T: Config> Editor<'a, T> {
	pub fn open(traffic: &'a mut Traffic) -> Self {
		traffic.branches.read.saturating_inc();
		let Root { children, depth, next_page } = IndexRoot::<T>::get();
		Self { root: children.into_inner(), depth, next_page, traffic }
	}

	pub fn save(self) -> Result<(), Error> {
		self.traffic.branches.written.saturating_inc();
		// Readers count on the total being representable.
		Tally::of::<T, _>(&self.root)?;
		let children = self.root.try_into().map_err(|_| Error::CorruptIndex)?;
		IndexRoot::<T>::put(Root { children, depth: self.depth, next_page: self.next_page });
		Ok(())
	}

	/// Fills an empty index with `entries`, which are in order.
	pub fn fill(&mut self, entries: Entries<T>) -> Result<(), Error> {
		self.root = self.rewrite(Vec::new(), entries)?;
		self.settle_root()
	}

	pub fn insert(&mut self, entry: &Entry<T::AccountId>) -> Result<(), Error> {
		self.edit(entry, &|leaf| {
			let place = leaf.binary_search(entry).err().ok_or(Error::CorruptIndex)?;
			leaf.insert(place, entry.clone());
			Ok(())
		})
	}

	pub fn remove(&mut self, entry: &Entry<T::AccountId>) -> Result<(), Error> {
		self.edit(entry, &|leaf| {
			leaf.remove(leaf.binary_search(entry).map_err(|_| Error::NotInIndex)?);
			Ok(())
		})
	}

	/// Applies `change` to the leaf where `entry` belongs.
	fn edit(
		&mut self,
		entry: &Entry<T::AccountId>,
		change: &impl Fn(&mut Entries<T>) -> Result<(), Error>,
	) -> Result<(), Error> {
		let root = core::mem::take(&mut self.root);
		self.root = self.edit_under(root, self.depth, entry, change)?;
		self.settle_root()
	}

	fn edit_under(
		&mut self,
		children: Children<T>,
		depth: u8,
		entry: &Entry<T::AccountId>,
		change: &impl Fn(&mut Entries<T>) -> Result<(), Error>,
	) -> Result<Children<T>, Error> {
		// An entry that is less than all others belongs in the first child.
		let at = children.iter().rposition(|child| child.first <= *entry).unwrap_or(0);
		if let Some(below) = depth.checked_sub(1) {
			let branch = self.read(children.get(at))?;
			let branch = self.edit_under(branch, below, entry, change)?;
			self.replace(children, at, branch)
		} else {
			let mut leaf = self.read(children.get(at))?;
			change(&mut leaf)?;
			self.replace(children, at, leaf)
		}
	}

	fn read<I: Item<T>>(&mut self, child: Option<&Child<T::AccountId>>) -> Result<Vec<I>, Error> {
		child.map_or(Ok(Vec::new()), |child| I::read(child.page, self.traffic))
	}

	/// Gives child `at` new contents. If they are too few for a page, a sibling's join them.
	fn replace<I: Item<T>>(
		&mut self,
		mut children: Children<T>,
		at: usize,
		mut items: Vec<I>,
	) -> Result<Children<T>, Error> {
		let mut replaced = at..children.len().min(at + 1);
		if items.len() < I::capacity() / 2 {
			if let Some(left) = at.checked_sub(1) {
				items = [self.read(children.get(left))?, items].concat();
				replaced.start = left;
			} else if let Some(right) = children.get(replaced.end) {
				items.extend(self.read::<I>(Some(right))?);
				replaced.end += 1;
			}
		}
		let old = children.get(replaced.clone()).ok_or(Error::CorruptIndex)?;
		let new = self.rewrite(old.iter().map(|child| child.page).collect(), items)?;
		children.splice(replaced, new);
		Ok(children)
	}

	/// Spreads `items` evenly over the fewest pages, reusing `old_pages` or deleting them.
	fn rewrite<I: Item<T>>(
		&mut self,
		old_pages: Vec<PageId>,
		items: Vec<I>,
	) -> Result<Children<T>, Error> {
		let pages = items.len().div_ceil(I::capacity());
		let (mut old_pages, mut items) = (old_pages.into_iter(), items.into_iter());
		let mut children = Vec::with_capacity(pages);
		for pages_left in (1..=pages).rev() {
			let size = items.len().div_ceil(pages_left);
			let contents: Vec<I> = items.by_ref().take(size).collect();
			let page = old_pages.next().map_or_else(|| self.allocate(), Ok)?;
			let first = contents.as_slice().first().ok_or(Error::CorruptIndex)?.first().clone();
			children.push(Child { first, page, tally: Tally::of(&contents)? });
			I::write(page, contents, self.traffic)?;
		}
		old_pages.try_for_each(|page| I::write(page, Vec::new(), self.traffic))?;
		Ok(children)
	}

	fn allocate(&mut self) -> Result<PageId, Error> {
		let page = self.next_page;
		self.next_page = page.checked_add(1).ok_or(Error::Arithmetic)?;
		Ok(page)
	}

	/// Adds levels while the root is over capacity, or removes one if it has a lone branch.
	fn settle_root(&mut self) -> Result<(), Error> {
		while self.root.len() > BRANCH_CAPACITY as usize {
			let root = core::mem::take(&mut self.root);
			self.root = self.rewrite(Vec::new(), root)?;
			self.depth = self.depth.checked_add(1).ok_or(Error::Arithmetic)?;
		}
		if let (Some(below), [only]) = (self.depth.checked_sub(1), self.root.as_slice()) {
			let page = only.page;
			self.root = <Child<T::AccountId> as Item<T>>::read(page, self.traffic)?;
			<Child<T::AccountId> as Item<T>>::write(page, Vec::new(), self.traffic)?;
			self.depth = below;
		}
		Ok(())
	}
}
