//! A minimum stake, applied without touching the candidates below it.

use super::{Located, StakeIndex};
use crate::{arithmetic::Checked, Error};
use alloc::vec::Vec;

/// The entrants: the candidates of another index that hold a minimum stake.
#[derive(Clone, Debug)]
pub struct AtLeast<Inner> {
	inner: Inner,
	skipped: u32,
	skipped_stake: u128,
	len: u32,
	total: u128,
}

impl<Inner: StakeIndex> AtLeast<Inner> {
	/// Hides the candidates of `inner` that hold less than `minimum`.
	pub fn new(inner: Inner, minimum: u128) -> Result<Self, Error> {
		let skipped = inner.first_at_least(minimum)?;
		let skipped_stake = inner.sum_below(skipped)?;
		let (len, total) = (inner.len().minus(skipped)?, inner.total().minus(skipped_stake)?);
		Ok(Self { inner, skipped, skipped_stake, len, total })
	}

	/// The whole index.
	pub fn inner(&self) -> &Inner {
		&self.inner
	}

	/// The rank here of the candidate at `rank` in the whole index, unless it is hidden.
	pub fn rank_from_inner(&self, rank: u32) -> Option<u32> {
		rank.checked_sub(self.skipped)
	}

	fn inner_rank(&self, rank: u32) -> Result<u32, Error> {
		rank.checked_add(self.skipped).ok_or(Error::NotInIndex)
	}

	fn shift(&self, Located { rank, stake, below }: Located) -> Result<Located, Error> {
		Ok(Located {
			rank: rank.minus(self.skipped)?,
			stake,
			below: below.minus(self.skipped_stake)?,
		})
	}
}

impl<Inner: StakeIndex> StakeIndex for AtLeast<Inner> {
	type Id = Inner::Id;

	fn len(&self) -> u32 {
		self.len
	}

	fn total(&self) -> u128 {
		self.total
	}

	fn at_rank(&self, rank: u32) -> Result<Located, Error> {
		self.shift(self.inner.at_rank(self.inner_rank(rank)?)?)
	}

	fn at_ticket(&self, ticket: u128) -> Result<Located, Error> {
		let ticket = ticket.checked_add(self.skipped_stake).ok_or(Error::NotInIndex)?;
		self.shift(self.inner.at_ticket(ticket)?)
	}

	fn id_at(&self, rank: u32) -> Result<Self::Id, Error> {
		self.inner.id_at(self.inner_rank(rank)?)
	}

	fn first_at_least(&self, stake: u128) -> Result<u32, Error> {
		self.inner.first_at_least(stake)?.max(self.skipped).minus(self.skipped)
	}

	fn stakes_from(&self, rank: u32) -> Result<Vec<u128>, Error> {
		self.inner.stakes_from(self.inner_rank(rank)?)
	}
}
