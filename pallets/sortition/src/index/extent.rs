//! The size of the index's pages, and how many of them some work can touch.

use super::traffic::{Pages, Traffic};

/// Changing either needs a migration.
pub(crate) const LEAF_CAPACITY: u32 = 32;
pub(crate) const BRANCH_CAPACITY: u32 = 64;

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
