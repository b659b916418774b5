//! Exact counts of the committees that fall short of a threshold.
//!
//! Let d_m(x) count the sets of m candidates by their sum of levels, and q_m(x) those sets that
//! leave out one given candidate of level l. The paper relates the two, and counting each set once
//! per member gives d_m from the q of the size before:
//!
//! ```text
//! q_m = d_m − x^l · q_(m−1)          m · d_m = Σ over candidates of x^l · q_(m−1)
//! ```
//!
//! Candidates of one level have the same q, so a step costs one pass per level, however many
//! candidates there are. Starting from q_0 = 1 + x + x² + … makes each coefficient count the sets
//! with *at most* that sum, so one run serves every threshold up to its horizon.
//!
//! A polynomial is one big integer, in which each coefficient has a cell too wide to overflow.

// Big integers grow instead of overflowing. What can fail, subtraction and division, is guarded.
#![allow(clippy::arithmetic_side_effects)]

use super::{grid::Grid, table::UNIT_FACTOR};
use crate::{
	arithmetic::{narrow, Checked},
	Error,
};
use alloc::{vec, vec::Vec};
use num_bigint::BigUint;

#[derive(Clone, Debug)]
struct Packed(BigUint);

/// The polynomials q_m of every level, on the way to m = M − 1.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "scale", derive(codec::Encode, codec::Decode))]
pub(super) struct Counter {
	size: u32,
	horizon: u32,
	/// The width of a cell, in digits of 32 bits.
	cell_digits: u32,
	polynomials: Vec<Packed>,
}

/// For each level, how many choices of M − 1 companions have at most each sum of levels.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "scale", derive(codec::Encode, codec::Decode))]
pub(super) struct Counts {
	/// The highest threshold that can be looked up.
	pub horizon: u32,
	cell_digits: u32,
	/// The number of committees that contain a given candidate.
	committees: Packed,
	/// Little-endian cells, without trailing zeros.
	cells: Vec<Vec<u32>>,
}

impl Counter {
	pub fn new(grid: &Grid, horizon: u32) -> Self {
		let ones = Packed(BigUint::new([1, 0].repeat(horizon as usize)));
		Self { size: 0, horizon, cell_digits: 2, polynomials: vec![ones; grid.levels.len()] }
	}

	/// How many companions have been counted.
	pub fn size(&self) -> u32 {
		self.size
	}

	/// Goes from sets of one size to sets of the next.
	pub fn advance(&mut self, grid: &Grid) -> Result<(), Error> {
		self.size = self.size.plus(1)?;
		self.widen_cells(&binomial(grid.candidates.minus(1)?, self.size)?)?;
		let bits = |cells: u32| u64::from(cells).times(u64::from(self.cell_digits).times(32)?);
		let mask = (BigUint::from(1_u8) << bits(self.horizon)?) - 1_u8;
		let mut once_per_member = BigUint::ZERO;
		for (Packed(polynomial), level) in self.polynomials.iter_mut().zip(&grid.levels) {
			*polynomial = if level.value < self.horizon {
				(&*polynomial << bits(level.value)?) & &mask
			} else {
				BigUint::ZERO
			};
			match level.count {
				1 => once_per_member += &*polynomial,
				count => once_per_member += &*polynomial * count,
			}
		}
		let all_sets = once_per_member / self.size;
		for Packed(polynomial) in &mut self.polynomials {
			*polynomial = difference(&all_sets, core::mem::take(polynomial))?;
		}
		Ok(())
	}

	/// Cells grow only as the counts do, which about halves the work.
	fn widen_cells(&mut self, largest_count: &BigUint) -> Result<(), Error> {
		// Whole 64-bit words make the shifts plain copies.
		let cell_digits: u32 = narrow(largest_count.bits().over_ceil(64)?.times(2)?)?;
		if cell_digits <= self.cell_digits {
			return Ok(());
		}
		for Packed(polynomial) in &mut self.polynomials {
			let narrower = polynomial.to_u32_digits();
			let mut wider = vec![0; self.horizon.times(cell_digits)? as usize];
			let cells = narrower.chunks(self.cell_digits.max(1) as usize);
			for (to, from) in wider.chunks_mut(cell_digits as usize).zip(cells) {
				to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
			}
			*polynomial = BigUint::new(wider);
		}
		self.cell_digits = cell_digits;
		Ok(())
	}

	/// The counts, once M − 1 companions have been counted.
	pub fn counts(&self, grid: &Grid) -> Result<Counts, Error> {
		Ok(Counts {
			horizon: self.horizon,
			cell_digits: self.cell_digits,
			committees: Packed(binomial(grid.candidates.minus(1)?, self.size)?),
			cells: self.polynomials.iter().map(|packed| packed.0.to_u32_digits()).collect(),
		})
	}
}

impl Counts {
	/// For each level, the number of committees that contain a given candidate and reach
	/// `threshold`.
	pub fn accepted(&self, grid: &Grid, threshold: u32) -> Result<Vec<BigUint>, Error> {
		if threshold > self.horizon {
			return Err(Error::Arithmetic);
		}
		let per_level = grid.levels.iter().zip(&self.cells).map(|(level, cells)| {
			let rejected = match threshold.checked_sub(level.value.plus(1)?) {
				Some(highest_short_sum) => {
					let start = highest_short_sum.times(self.cell_digits)? as usize;
					let rest = cells.get(start..).unwrap_or_default();
					BigUint::from_slice(rest.get(..self.cell_digits as usize).unwrap_or(rest))
				}
				None => BigUint::ZERO,
			};
			difference(&self.committees.0, rejected)
		});
		per_level.collect()
	}

	/// Each level's factor, unless one is too large for a table.
	pub fn factors(&self, grid: &Grid, threshold: u32) -> Result<Option<Vec<u128>>, Error> {
		let scaled = &self.committees.0 * UNIT_FACTOR;
		let factor = |accepted: BigUint| {
			(accepted != BigUint::ZERO).then(|| u128::try_from(&scaled / accepted).ok()).flatten()
		};
		Ok(self.accepted(grid, threshold)?.into_iter().map(factor).collect())
	}
}

fn difference(whole: &BigUint, part: BigUint) -> Result<BigUint, Error> {
	(part <= *whole).then(|| whole - part).ok_or(Error::Arithmetic)
}

fn binomial(n: u32, k: u32) -> Result<BigUint, Error> {
	(0..k).try_fold(BigUint::from(1_u8), |ways, taken| Ok(ways * n.minus(taken)? / taken.plus(1)?))
}

#[cfg(feature = "scale")]
impl codec::Encode for Packed {
	fn size_hint(&self) -> usize {
		self.0.iter_u32_digits().len().plus(2).and_then(|words| words.times(4)).unwrap_or(0)
	}

	fn encode_to<Output: codec::Output + ?Sized>(&self, output: &mut Output) {
		self.0.to_u32_digits().encode_to(output);
	}
}

#[cfg(feature = "scale")]
impl codec::Decode for Packed {
	fn decode<Input: codec::Input>(input: &mut Input) -> Result<Self, codec::Error> {
		Vec::<u32>::decode(input).map(|digits| Self(BigUint::new(digits)))
	}
}
