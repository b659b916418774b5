//! Plateau: Graded with its base under the larger candidates only.
//!
//! Graded spends most of its spare chance on dust, whose votes are then the cheapest on offer.
//! Plateau leaves the candidates below an *edge* a chance in proportion to their stake. Their votes
//! are cheaper still, but there are few of them, and every other vote costs much more.
//!
//! Any edge gives a fair draw, so the search for it bears only on how good the guarantee is.

mod edge;

use crate::{
	arithmetic::Checked,
	graded::{Cap, Graded},
	Error, Spread, StakeIndex,
};

/// The draw with the most promising edge, or Graded's if that is as costly to capture.
pub(crate) fn sampler<Index: StakeIndex>(
	index: &Index,
	seats: u32,
	spread: Spread,
) -> Result<Graded<'_, Index>, Error> {
	let cap = Cap::new(index, seats, spread)?;
	let graded = Graded::with_edge(index, &cap, None)?;
	let Some(edge) = edge::most_promising(index, &cap)? else { return Ok(graded) };
	let plateau = Graded::with_edge(index, &cap, Some(edge))?;
	let is_dearer = plateau.guarantee()?.capture.third > graded.guarantee()?.capture.third;
	Ok(if is_dearer { plateau } else { graded })
}

/// The most calls to a [`StakeIndex`]'s look-ups that Plateau makes, whatever the stakes, to set up
/// a lottery, state its guarantee, draw once and name the members.
///
/// It is 4 · seats + 14 · b + 8, where b is the bit length of `candidates`.
pub fn max_plateau_look_ups(seats: u32, candidates: u32) -> Result<u32, Error> {
	// The rows of two layouts, the picks and the names.
	const PER_SEAT: u32 = 4;
	// The ladder, and a bisection each for the cap and for two bases.
	const PER_BIT: u32 = edge::RUNGS_PER_HALVING + 3;
	// Three for the cap, and one for each of two bases and of three guarantees.
	const FIXED: u32 = 8;
	let bits = u32::BITS.minus(candidates.leading_zeros())?;
	seats.times(PER_SEAT)?.plus(bits.times(PER_BIT)?)?.plus(FIXED)
}
