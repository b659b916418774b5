//! The best deal that each row can be for an adversary.
//!
//! A vote is largest when every other row picks its lowest candidate. Stake per vote is then a
//! member's chance times the committee's total height. Within a row it is least for the first
//! candidate or, since heights fall there, for the edge.

use super::{Graded, Row};
use crate::{
	arithmetic::{Checked, U512},
	guarantee::Offer,
	seats::weight_ceiling,
	Error, Guarantee, Located, StakeIndex,
};
use alloc::vec::Vec;

/// The heights that a row can add to a committee.
struct Heights {
	low: U512,
	high: U512,
	/// The edge, if it follows part of the tail in this row. It then has the low height, and the
	/// row's first candidate the high one.
	edge: Option<Located>,
}

impl<Index: StakeIndex> Graded<'_, Index> {
	pub fn guarantee(&self) -> Result<Guarantee, Error> {
		let mut heights = Vec::with_capacity(self.rows.len());
		for (position, row) in self.rows.iter().enumerate() {
			heights.push(self.heights(row, self.rows.get(position.plus(1)?))?);
		}
		let least_total = heights.iter().try_fold(U512::ZERO, |sum, row| sum.plus(row.low))?;
		let offers = self
			.rows
			.iter()
			.zip(&heights)
			.map(|(row, heights)| heights.offer(row.first.candidate.stake, least_total));
		Guarantee::from_offers(offers.collect::<Result<_, Error>>()?, self.layout.index.total())
	}

	fn heights(&self, row: &Row, next: Option<&Row>) -> Result<Heights, Error> {
		let layout = &self.layout;
		let first = layout.height(row.first.candidate)?;
		let Some(edge) = layout.edge.filter(|edge| row.first.candidate.rank < edge.rank) else {
			let high = layout.height(self.upper_bound(row, next)?)?;
			return Ok(Heights { low: first, high, edge: None });
		};
		// The tail has the cap's height, and only whales, who share no row, have more.
		Ok(if layout.span(edge)?.start < row.start.plus(layout.row)? {
			Heights { low: layout.height(edge)?, high: first, edge: Some(edge) }
		} else {
			Heights { low: first, high: first, edge: None }
		})
	}

	/// For a row past the tail, a candidate at least as high as any in it, found without reading
	/// further pages.
	fn upper_bound(&self, row: &Row, next: Option<&Row>) -> Result<Located, Error> {
		let first_whale = self.layout.first_whale;
		match next {
			_ if row.first.end.minus(row.start)? == self.layout.row => Ok(row.first.candidate),
			Some(next) if next.first.candidate.rank < first_whale => Ok(next.first.candidate),
			_ => self.layout.index.at_rank(first_whale.minus(1)?),
		}
	}
}

impl Heights {
	fn offer(&self, first_stake: u128, least_total: U512) -> Result<Offer, Error> {
		let Self { low, high, edge } = *self;
		let weight = weight_ceiling(low, least_total)?;
		if high == low {
			return Ok(Offer::fixed(first_stake, weight));
		}
		let most = weight_ceiling(high, least_total.minus(low)?.plus(high)?)?;
		Ok(match edge {
			None => Offer::rising(first_stake, weight, most)?,
			Some(edge) => core::cmp::min_by(
				Offer::fixed(first_stake, most),
				Offer::rising(edge.stake, weight, most)?,
				Offer::by_price,
			),
		})
	}
}
