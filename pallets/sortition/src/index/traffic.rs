//! What using the index costs.

use super::page::{BRANCH_CAPACITY, LEAF_CAPACITY};
use crate::{Config, WeightInfo};
use frame_support::weights::Weight;

/// The work that was done on the index, or the most that can be.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Traffic {
	/// Pages searched, whether or not they had to be read first.
	pub scans: u32,
	pub leaves: Pages,
	/// The root counts as a branch.
	pub branches: Pages,
	/// What the pages that were read lack to be full. A proof does not carry it.
	pub spare_bytes: u64,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pages {
	pub read: u32,
	pub written: u32,
}

impl Traffic {
	pub fn weight<T: Config>(self) -> Weight {
		let Self { scans, leaves, branches, spare_bytes } = self;
		let priced = |count: u32, price: fn(u32) -> Weight| match count {
			0 => Weight::zero(),
			_ => price(count),
		};
		priced(scans, T::WeightInfo::scan_pages)
			.saturating_add(priced(leaves.read, T::WeightInfo::read_leaves))
			.saturating_add(priced(leaves.written, T::WeightInfo::write_leaves))
			.saturating_add(priced(branches.read, T::WeightInfo::read_branches))
			.saturating_add(priced(branches.written, T::WeightInfo::write_branches))
			.saturating_sub(Weight::from_parts(0, spare_bytes))
	}
}

/// The most pages that an index of some size can have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
	pub leaves: u32,
	/// Without the root.
	pub branches: u32,
	/// The levels of branches under the root. It is at most 5.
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

	/// The most that opening the index and making `look_ups` can take.
	pub fn reading(self, look_ups: u32) -> Traffic {
		let branches = look_ups.saturating_mul(self.depth).min(self.branches) + 1;
		Traffic {
			scans: look_ups.saturating_mul(self.depth + 2),
			leaves: Pages { read: look_ups.min(self.leaves), written: 0 },
			branches: Pages { read: branches, written: 0 },
			spare_bytes: 0,
		}
	}

	/// The most that `edits` insertions or removals can take. Each touches a page and its sibling
	/// on every level, and the root with the two halves that it may split into.
	pub fn editing(self, edits: u32) -> Traffic {
		let both = |pages: u32| Pages { read: pages * edits, written: pages * edits };
		Traffic { leaves: both(2), branches: both(self.depth * 2 + 3), ..Traffic::default() }
	}
}
