//! Lists that are written once, and in which a look-up reads two small items whatever their length.

use codec::FullCodec;
use frame_support::{pallet_prelude::*, storage::StorageMap};
use sp_std::vec::Vec;

const PAGE_LENGTH: u32 = 64;

/// The first key of each page of a list that has at most `MaxEntries`.
pub type Directory<Key, MaxEntries> = WeakBoundedVec<Key, PagesFor<MaxEntries>>;

/// A run of a list, in ascending order of key.
pub type Page<Key, Value> = BoundedVec<(Key, Value), ConstU32<PAGE_LENGTH>>;

/// The pages that a list of `MaxEntries` takes.
pub struct PagesFor<MaxEntries>(PhantomData<MaxEntries>);

impl<MaxEntries: Get<u32>> Get<u32> for PagesFor<MaxEntries> {
	fn get() -> u32 {
		pages_for(MaxEntries::get())
	}
}

/// The pages that a list of `entries` takes. Writing or removing it writes these and its directory.
pub fn pages_for(entries: u32) -> u32 {
	entries.div_ceil(PAGE_LENGTH)
}

/// No list has been written under that number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoList;

/// Numbered lists in two maps of storage.
///
/// They are sorted and not hashed, so nobody can crowd a page by choosing keys.
pub trait PagedLists<Key: Ord + Clone + FullCodec, Value: FullCodec> {
	/// The longest list.
	type MaxEntries: Get<u32>;
	/// Each list's directory.
	type Directories: StorageMap<
		u32,
		Directory<Key, Self::MaxEntries>,
		Query = Option<Directory<Key, Self::MaxEntries>>,
	>;
	/// Each page, by its list and its place there.
	type Pages: StorageMap<(u32, u32), Page<Key, Value>, Query = Option<Page<Key, Value>>>;

	/// Writes `list`, in place of any that has its number.
	fn write(list: u32, mut entries: Vec<(Key, Value)>) {
		Self::remove(list);
		entries.sort_unstable_by(|(one, _), (other, _)| one.cmp(other));
		let mut entries = entries.into_iter().peekable();
		let mut first_keys: Vec<Key> = Vec::new();
		for place in 0.. {
			let Some((first, _)) = entries.peek() else { break };
			first_keys.push(first.clone());
			let page = entries.by_ref().take(PAGE_LENGTH as usize).collect();
			Self::Pages::insert((list, place), Page::truncate_from(page));
		}
		Self::Directories::insert(
			list,
			Directory::<Key, Self::MaxEntries>::force_from(first_keys, None),
		);
	}

	/// The value of `key` in `list`, if it is there.
	fn find(list: u32, key: &Key) -> Result<Option<Value>, NoList> {
		let first_keys = Self::Directories::get(list).ok_or(NoList)?;
		let Some(place) = first_keys.partition_point(|first| first <= key).checked_sub(1) else {
			return Ok(None);
		};
		let page =
			frame_support::traits::Defensive::defensive(Self::Pages::get((list, place as u32)));
		Ok(page.into_iter().flatten().find(|(other, _)| other == key).map(|(_, value)| value))
	}

	/// Removes `list`, if there is one.
	fn remove(list: u32) {
		for (place, _) in (0..).zip(Self::Directories::take(list).into_iter().flatten()) {
			Self::Pages::remove((list, place));
		}
	}
}
