//! An index of any length that takes no storage, to measure searches that grow with the length.

use sortition_algorithms::{Error, Located, StakeIndex};

/// A tenth of the stakes are 1, and the rest are equal and as wide as can be. The best edge of
/// Plateau is then near the bottom, so its search tries nearly all.
pub struct TwoSizes {
	dust: u32,
	large: u32,
	stake: u128,
}

impl TwoSizes {
	pub fn new(candidates: u32) -> Self {
		let dust = candidates / 10;
		Self { dust, large: candidates - dust, stake: (1 << 126) / u128::from(candidates) }
	}
}

impl StakeIndex for TwoSizes {
	type Id = u32;

	fn len(&self) -> u32 {
		self.dust + self.large
	}

	fn total(&self) -> u128 {
		u128::from(self.dust) + u128::from(self.large) * self.stake
	}

	fn at_rank(&self, rank: u32) -> Result<Located, Error> {
		self.id_at(rank)?;
		Ok(match rank.checked_sub(self.dust) {
			None => Located { rank, stake: 1, below: rank.into() },
			Some(large) => {
				let below = u128::from(self.dust) + u128::from(large) * self.stake;
				Located { rank, stake: self.stake, below }
			}
		})
	}

	fn at_ticket(&self, ticket: u128) -> Result<Located, Error> {
		let dust = u128::from(self.dust);
		let rank = ticket.checked_sub(dust).map_or(ticket, |past| dust + past / self.stake);
		self.at_rank(rank.try_into().map_err(|_| Error::NotInIndex)?)
	}

	fn first_at_least(&self, stake: u128) -> Result<u32, Error> {
		Ok(match stake {
			0 | 1 => 0,
			_ if stake <= self.stake => self.dust,
			_ => self.len(),
		})
	}

	fn id_at(&self, rank: u32) -> Result<u32, Error> {
		(rank < self.len()).then_some(rank).ok_or(Error::NotInIndex)
	}
}
