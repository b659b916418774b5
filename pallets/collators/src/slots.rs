//! Rounding shares to a list that Aura can take turns through.
//!
//! ```
//! use sortition_algorithms::Stream;
//! use sortition_collators::slots::arrange;
//!
//! // The shares of 8 entries are 4, 2.4 and 1.6.
//! let list = arrange(&[50, 30, 20], 8, &mut Stream::new(&[7; 32]))?;
//! let entries = |holder| list.iter().filter(|entry| **entry == holder).count();
//! assert_eq!(entries(0), 4);
//! assert!(matches!((entries(1), entries(2)), (2, 2) | (3, 1)));
//! # Ok::<(), sortition_algorithms::Error>(())
//! ```

use alloc::vec::Vec;
use sortition_algorithms::{Error, RandomSource, U256};

/// A list of `length` entries, each of which is a place in `weights`.
///
/// A holder with a share v of the weight gets ⌊v·`length`⌋ or ⌈v·`length`⌉ entries, and so does any
/// run of neighbours together. Each single entry is that holder's with a chance of exactly v, so a
/// session that uses only a part of the list is fair too. In any stretch of the list, a holder's
/// count differs from its due by less than 2.
pub fn arrange(
	weights: &[u128],
	length: u32,
	source: &mut impl RandomSource,
) -> Result<Vec<usize>, Error> {
	let mut quotas = apportion(weights, length, source)?;
	// Or one owner's equal stakes, which are neighbours, would author in a row.
	for last in (1..quotas.len()).rev() {
		quotas.swap(last, below(source, last + 1)?);
	}
	let mut list = interleave(quotas, length)?;
	let offset = below(source, list.len())?;
	list.rotate_left(offset);
	Ok(list)
}

/// One holder's entries, and how many of them have a place.
struct Quota {
	holder: usize,
	entries: u64,
	placed: u64,
}

/// Systematic sampling: the weights lie end to end, and `length` evenly spaced points from a random
/// start fall on them. It leaves out holders that get none.
fn apportion(
	weights: &[u128],
	length: u32,
	source: &mut impl RandomSource,
) -> Result<Vec<Quota>, Error> {
	// Under 2^128 · 2^64 · 2^32, so nothing here wraps.
	let total: U256 = weights.iter().map(|weight| U256::from(*weight)).sum();
	if total.is_zero() || length == 0 {
		return Err(Error::NoCandidates);
	}
	let (mut reached, mut handed_out) = (source.below(total)?, 0_u64);
	let mut quotas = Vec::with_capacity(weights.len());
	for (holder, weight) in weights.iter().enumerate() {
		reached += U256::from(*weight) * U256::from(length);
		let points: u64 = (reached / total).try_into().map_err(|_| Error::Arithmetic)?;
		if points > handed_out {
			quotas.push(Quota { holder, entries: points - handed_out, placed: 0 });
		}
		handed_out = points;
	}
	Ok(quotas)
}

/// Gives each place to the holder whose next entry is due soonest, among those that are not ahead of
/// their share. Nobody then falls a whole entry behind it, or gets a whole entry ahead.
fn interleave(mut quotas: Vec<Quota>, length: u32) -> Result<Vec<usize>, Error> {
	// Every factor is at most `length`.
	let length = u64::from(length);
	let fill = |places: u64| {
		let next = quotas
			.iter_mut()
			.filter(|quota| quota.placed * length < places * quota.entries)
			.min_by(|one, other| {
				((one.placed + 1) * other.entries).cmp(&((other.placed + 1) * one.entries))
			})
			.ok_or(Error::Arithmetic)?;
		next.placed += 1;
		Ok(next.holder)
	};
	(1..=length).map(fill).collect()
}

fn below(source: &mut impl RandomSource, bound: usize) -> Result<usize, Error> {
	let value = source.below(U256::from(bound))?.try_into().ok();
	value.filter(|value| *value < bound).ok_or(Error::Arithmetic)
}
