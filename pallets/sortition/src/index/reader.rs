//! Look-ups in the index.

use super::{
	page::{Child, Entry, Item, PageId, Root, Tally},
	traffic::Pages,
	Traffic,
};
use crate::{Config, IndexRoot, Stake};
use core::cell::Cell;
use frame_support::weights::Weight;
use sortition_algorithms::{Error, Located, StakeIndex};
use sp_std::{collections::btree_map::BTreeMap, rc::Rc, vec::Vec};

type Cache<I> = Cell<BTreeMap<PageId, Rc<[I]>>>;

/// The index as it stood when opened. Each page is decoded once, and the cost is counted.
pub(crate) struct Reader<T: Config> {
	root: Root<T::AccountId>,
	whole: Tally,
	branches: Cache<Child<T::AccountId>>,
	leaves: Cache<Entry<T::AccountId>>,
	traffic: Cell<Traffic>,
}

/// An entry within its leaf.
struct Found<AccountId> {
	leaf: Rc<[Entry<AccountId>]>,
	place: usize,
	/// All entries of the index that precede it.
	before: Tally,
}

impl<AccountId> Found<AccountId> {
	fn entry(&self) -> Result<&Entry<AccountId>, Error> {
		self.leaf.get(self.place).ok_or(Error::NotInIndex)
	}

	fn located(&self) -> Result<Located, Error> {
		Ok(Located { rank: self.before.count, stake: self.entry()?.stake, below: self.before.sum })
	}
}

impl<T: Config> Reader<T> {
	pub fn open() -> Result<Self, Error> {
		let root = IndexRoot::<T>::get();
		Ok(Self {
			whole: Tally::of::<T, _>(&root.children)?,
			root,
			branches: Cache::default(),
			leaves: Cache::default(),
			traffic: Cell::new(Traffic {
				branches: Pages { read: 1, written: 0 },
				..Traffic::default()
			}),
		})
	}

	/// What opening the index and all look-ups so far weigh.
	pub fn spent(&self) -> Weight {
		self.traffic.get().weight::<T>()
	}

	/// The least entry. The root knows it, so no page is read.
	pub fn smallest(&self) -> Option<&Entry<T::AccountId>> {
		self.root.children.iter().next().map(|child| &child.first)
	}

	/// The number of entries for which `precedes` holds. They must come before all others.
	pub fn count_before(
		&self,
		precedes: impl Fn(&Entry<T::AccountId>) -> bool,
	) -> Result<u32, Error> {
		if !self.smallest().is_some_and(&precedes) {
			return Ok(0);
		}
		let last = self.find(|_, next| next.is_some_and(&precedes))?;
		last.before.count.checked_add(1).ok_or(Error::TooManyCandidates)
	}

	fn find_rank(&self, rank: u32) -> Result<Found<T::AccountId>, Error> {
		self.find(|through, _| through.count <= rank)
	}

	/// Descends to an entry. For each item on a page, `is_further` gets the tally up to and
	/// including the item, and the entry that follows it on that page, and says whether to go on.
	fn find(
		&self,
		is_further: impl Fn(Tally, Option<&Entry<T::AccountId>>) -> bool,
	) -> Result<Found<T::AccountId>, Error> {
		let scans = self.traffic.get().scans.saturating_add(u32::from(self.root.depth) + 2);
		self.traffic.set(Traffic { scans, ..self.traffic.get() });
		let mut before = Tally::default();
		let mut page = Self::scan(&self.root.children, &mut before, &is_further)?.1.page;
		for _ in 0..self.root.depth {
			let branch = self.load(&self.branches, page)?;
			page = Self::scan(&branch, &mut before, &is_further)?.1.page;
		}
		let leaf = self.load(&self.leaves, page)?;
		let place = Self::scan(&leaf, &mut before, &is_further)?.0;
		Ok(Found { leaf, place, before })
	}

	fn scan<'a, I: Item<T>>(
		items: &'a [I],
		before: &mut Tally,
		is_further: &impl Fn(Tally, Option<&Entry<T::AccountId>>) -> bool,
	) -> Result<(usize, &'a I), Error> {
		for (place, item) in items.iter().enumerate() {
			let through = before.plus(item.tally())?;
			if !is_further(through, items.get(place + 1).map(I::first)) {
				return Ok((place, item));
			}
			*before = through;
		}
		Err(Error::NotInIndex)
	}

	fn load<I: Item<T>>(&self, cache: &Cache<I>, page: PageId) -> Result<Rc<[I]>, Error> {
		let mut pages = cache.take();
		let items = match pages.get(&page) {
			Some(items) => Ok(items.clone()),
			None => {
				let mut traffic = self.traffic.get();
				let items = I::read(page, &mut traffic);
				self.traffic.set(traffic);
				items.map(|items| pages.entry(page).or_insert(items.into()).clone())
			}
		};
		cache.set(pages);
		items
	}
}

impl<T: Config> StakeIndex for Reader<T> {
	type Id = T::AccountId;

	fn len(&self) -> u32 {
		self.whole.count
	}

	fn total(&self) -> Stake {
		self.whole.sum
	}

	fn at_rank(&self, rank: u32) -> Result<Located, Error> {
		self.find_rank(rank)?.located()
	}

	fn at_ticket(&self, ticket: Stake) -> Result<Located, Error> {
		self.find(|through, _| through.sum <= ticket)?.located()
	}

	fn id_at(&self, rank: u32) -> Result<T::AccountId, Error> {
		Ok(self.find_rank(rank)?.entry()?.account.clone())
	}

	fn first_at_least(&self, stake: Stake) -> Result<u32, Error> {
		self.count_before(|entry| entry.stake < stake)
	}

	fn stakes_from(&self, mut rank: u32) -> Result<Vec<Stake>, Error> {
		let mut stakes = Vec::new();
		// Each turn takes at least the entry that it finds.
		while rank < self.len() {
			let Found { leaf, place, before } = self.find_rank(rank)?;
			let rest = leaf.get(place..).ok_or(Error::NotInIndex)?;
			stakes.extend(rest.iter().map(|entry| entry.stake));
			rank = before.plus(Tally::of::<T, _>(rest)?)?.count;
		}
		Ok(stakes)
	}
}
