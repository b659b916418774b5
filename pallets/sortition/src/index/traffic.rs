//! What using the index costs.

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
