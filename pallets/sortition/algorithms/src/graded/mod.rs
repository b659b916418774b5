//! Graded: chances clamped between a base and a cap, and votes that make up the difference.
//!
//! The *base* t is the lower clamp on stakes, and the *cap* C the upper. A candidate's chance is
//! its clamped stake over C, so the base gives a least chance of t / C.
//!
//! The chances lie end to end in one row per seat, and each row picks one candidate by Deville's
//! systematic sampling. A member's vote is its height, stake over chance, out of the committee's
//! total height T. That is fair if committees are also favoured in proportion to T.
//!
//! No rejection loop is needed for this. One member, the anchor, is picked by stake, and the other
//! rows are filled given that it sits: a committee then has its plain probability times the sum of
//! its members' share over chance, which is T / S. Deville's rule reads the same in both
//! directions, so the rows are filled outwards from the anchor's.
//!
//! Nothing here depends on how the chances were chosen, so Plateau draws with this code too.

mod cap;
mod layout;
mod worst_case;

pub(crate) use cap::Cap;

use crate::{
	arithmetic::{narrow, widen, Checked},
	random::below,
	seats::{round_weights, Pick},
	Error, Located, RandomSource, Seat, Share, Spread, StakeIndex, U256,
};
use alloc::vec::Vec;
use layout::{Layout, Span};

#[derive(Debug)]
pub(crate) struct Graded<'a, Index> {
	layout: Layout<'a, Index>,
	rows: Vec<Row>,
}

#[derive(Debug)]
struct Row {
	start: U256,
	/// The candidate at `start`. It straddles this row and the one below if it begins earlier.
	first: Span,
}

/// A row's lower boundary, as seen by the neighbouring row that picks second.
struct Crossing {
	straddler: Located,
	/// The straddler's length in the row that has picked.
	behind: U256,
	/// The straddler's length in the row that picks now.
	ahead: U256,
	/// Where the rest of the row that picks now begins.
	others_start: U256,
}

impl Row {
	/// The first candidate's lengths below and above the boundary: both zero unless it straddles.
	#[inline]
	fn overlap(&self) -> Result<(U256, U256), Error> {
		if self.first.start == self.start {
			return Ok((U256::ZERO, U256::ZERO));
		}
		Ok((self.start.minus(self.first.start)?, self.first.end.minus(self.start)?))
	}
}

impl<'a, Index: StakeIndex> Graded<'a, Index> {
	pub fn new(index: &'a Index, seats: u32, spread: Spread) -> Result<Self, Error> {
		Self::with_edge(index, &Cap::new(index, seats, spread)?, None)
	}

	/// With no base below `edge`, which must leave enough candidates to fill the rows.
	pub fn with_edge(index: &'a Index, cap: &Cap, edge: Option<Located>) -> Result<Self, Error> {
		let layout = Layout::new(index, cap, edge)?;
		let mut rows = Vec::with_capacity(cap.seats as usize);
		let mut start = U256::ZERO;
		for _ in 0..cap.seats {
			rows.push(Row { start, first: layout.span(layout.candidate_at(start)?)? });
			start = start.plus(layout.row)?;
		}
		Ok(Self { layout, rows })
	}

	pub fn draw(&self, source: &mut impl RandomSource) -> Result<Vec<Seat>, Error> {
		let index = self.layout.index;
		let anchor = index.at_ticket(below(source, index.total())?)?;
		self.draw_around(anchor, source)
	}

	/// Deville's sample, given that `anchor` is in it.
	fn draw_around(
		&self,
		anchor: Located,
		source: &mut impl RandomSource,
	) -> Result<Vec<Seat>, Error> {
		let anchor_row = self.row_of(self.layout.span(anchor)?, source)?;
		let mut picks = Vec::with_capacity(self.rows.len());

		let mut member = anchor;
		for row in self.rows.iter().take(anchor_row.plus(1)?).skip(1).rev() {
			let (ahead, behind) = row.overlap()?;
			let others_start = row.start.minus(self.layout.row)?;
			let crossing = Crossing { straddler: row.first.candidate, behind, ahead, others_start };
			member = self.pick_across(&crossing, member, source)?;
			picks.push(self.pick(member)?);
		}
		picks.reverse();
		picks.push(self.pick(anchor)?);

		let mut member = anchor;
		for row in self.rows.iter().skip(anchor_row.plus(1)?) {
			let (behind, ahead) = row.overlap()?;
			let others_start = row.start.plus(ahead)?;
			let crossing = Crossing { straddler: row.first.candidate, behind, ahead, others_start };
			member = self.pick_across(&crossing, member, source)?;
			picks.push(self.pick(member)?);
		}
		round_weights(&picks)
	}

	/// The row in which the anchor sits: one of its two, by length, if it straddles.
	fn row_of(&self, anchor: Span, source: &mut impl RandomSource) -> Result<usize, Error> {
		let lower: usize = narrow(anchor.start.over(self.layout.row)?)?;
		let in_upper = match self.rows.get(lower.plus(1)?) {
			Some(upper) if upper.start < anchor.end => {
				source.chance(anchor.end.minus(upper.start)?, anchor.end.minus(anchor.start)?)?
			}
			_ => false,
		};
		lower.plus(usize::from(in_upper))
	}

	/// The pick of the row beyond `crossing`, given that the row behind it picked `previous`.
	#[inline]
	fn pick_across(
		&self,
		crossing: &Crossing,
		previous: Located,
		source: &mut impl RandomSource,
	) -> Result<Located, Error> {
		let row = self.layout.row;
		let is_free = !crossing.ahead.is_zero() && previous.rank != crossing.straddler.rank;
		if is_free && source.chance(crossing.ahead, row.minus(crossing.behind)?)? {
			return Ok(crossing.straddler);
		}
		let offset = source.below(row.minus(crossing.ahead)?)?;
		self.layout.candidate_at(crossing.others_start.plus(offset)?)
	}

	#[inline]
	fn pick(&self, member: Located) -> Result<Pick, Error> {
		Ok(Pick::new(member, self.layout.height(member)?))
	}

	/// How many candidates lie below the edge.
	pub fn tail_len(&self) -> u32 {
		self.layout.edge.map_or(0, |edge| edge.rank)
	}

	/// The clamped chance π, before committees are favoured by their height.
	pub fn chance(&self, candidate: Located) -> Result<Share, Error> {
		let Span { start, end, .. } = self.layout.span(candidate)?;
		Share::rounded_down(widen(end.minus(start)?), widen(self.layout.row))
	}
}
