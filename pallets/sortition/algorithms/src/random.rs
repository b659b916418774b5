//! The random stream, and unbiased integers drawn from it.
//!
//! The method is our own to specify, since the range helpers of `rand` change between releases
//! and a change here would fork a chain.

use crate::{
	arithmetic::{narrow, u256, Checked, U256},
	Error, Seed,
};
use rand_chacha::{
	rand_core::{RngCore, SeedableRng},
	ChaCha20Rng,
};

/// A try fails less than half the time, so an honest stream runs out with a chance under 2^-128.
const MAX_TRIES: u32 = 128;

/// The only way that a draw consumes randomness. Tests substitute a source that walks every
/// outcome.
pub trait RandomSource {
	/// A uniform integer in `0..bound`.
	fn below(&mut self, bound: U256) -> Result<U256, Error>;

	/// True with probability `favourable / all`.
	fn chance(&mut self, favourable: U256, all: U256) -> Result<bool, Error> {
		Ok(self.below(all)? < favourable)
	}

	/// A position in `running_totals`, with probability in proportion to the step that it makes.
	fn weighted(&mut self, running_totals: &[U256]) -> Result<usize, Error> {
		let ticket = self.below(*running_totals.last().ok_or(Error::NoCandidates)?)?;
		Ok(running_totals.partition_point(|total| *total <= ticket))
	}
}

/// [`RandomSource::below`] for native integers.
#[inline]
pub(crate) fn below<Integer: Into<u128> + TryFrom<U256>>(
	source: &mut impl RandomSource,
	bound: Integer,
) -> Result<Integer, Error> {
	narrow(source.below(u256(bound))?)
}

/// Draws integers from a stream of 64-bit words by masking and rejection.
#[derive(Clone, Debug)]
pub struct Stream<Words = ChaCha20Rng>(Words);

impl Stream {
	/// The ChaCha20 keystream under `seed`, with a zero nonce.
	pub fn new(seed: &Seed) -> Self {
		Self(ChaCha20Rng::from_seed(*seed))
	}
}

impl<Words: RngCore> Stream<Words> {
	/// A stream over any other generator of `rand_core` 0.6, for simulations and tests.
	pub fn from_words(words: Words) -> Self {
		Self(words)
	}
}

impl<Words: RngCore> RandomSource for Stream<Words> {
	#[inline]
	fn below(&mut self, bound: U256) -> Result<U256, Error> {
		let largest = bound.minus(U256::ONE)?;
		// The number of words is a constant in each arm, so that the usual ones stay in registers.
		match largest.into_limbs() {
			[0, 0, 0, 0] => Ok(U256::ZERO),
			[top, 0, 0, 0] => self.at_most::<1>(largest, top),
			[_, top, 0, 0] => self.at_most::<2>(largest, top),
			[_, _, top, 0] => self.at_most::<3>(largest, top),
			[_, _, _, top] => self.at_most::<4>(largest, top),
		}
	}
}

impl<Words: RngCore> Stream<Words> {
	/// `largest` has `COUNT` words, of which `top` is the highest.
	#[inline]
	fn at_most<const COUNT: usize>(&mut self, largest: U256, top: u64) -> Result<U256, Error> {
		let top_mask = u64::MAX >> top.leading_zeros();
		for _ in 0..MAX_TRIES {
			let mut words = [0_u64; 4];
			for (word, position) in words.iter_mut().zip(1..=COUNT) {
				*word = self.0.next_u64() & if position == COUNT { top_mask } else { u64::MAX };
			}
			let value = U256::from_limbs(words);
			if largest.checked_sub(value).is_some() {
				return Ok(value);
			}
		}
		Err(Error::StreamExhausted)
	}
}
