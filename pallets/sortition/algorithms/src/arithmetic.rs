//! Checked arithmetic that reads left to right.
//!
//! The operators of wide integers wrap silently, and those of native ones panic. Neither is
//! acceptable where a committee is decided, so every operation here returns an error instead.

use crate::Error;
pub use ruint::aliases::U256;
pub(crate) use ruint::aliases::U512;
use ruint::Uint;

pub(crate) trait Checked: Sized {
	fn plus(self, other: Self) -> Result<Self, Error>;
	fn minus(self, other: Self) -> Result<Self, Error>;
	fn times(self, other: Self) -> Result<Self, Error>;
	/// The quotient, rounded down.
	fn over(self, divisor: Self) -> Result<Self, Error>;
	/// The quotient, rounded up.
	fn over_ceil(self, divisor: Self) -> Result<Self, Error>;
}

macro_rules! impl_checked {
	($($integer:ty),*) => {$(
		impl Checked for $integer {
			#[inline]
			fn plus(self, other: Self) -> Result<Self, Error> {
				self.checked_add(other).ok_or(Error::Arithmetic)
			}
			#[inline]
			fn minus(self, other: Self) -> Result<Self, Error> {
				self.checked_sub(other).ok_or(Error::Arithmetic)
			}
			#[inline]
			fn times(self, other: Self) -> Result<Self, Error> {
				self.checked_mul(other).ok_or(Error::Arithmetic)
			}
			#[inline]
			fn over(self, divisor: Self) -> Result<Self, Error> {
				self.checked_div(divisor).ok_or(Error::Arithmetic)
			}
			#[inline]
			fn over_ceil(self, divisor: Self) -> Result<Self, Error> {
				(divisor != 0).then(|| self.div_ceil(divisor)).ok_or(Error::Arithmetic)
			}
		}
	)*};
}

impl_checked!(u32, u64, u128, usize);

/// Most wide values are small in practice, and native products and quotients are much faster.
impl<const BITS: usize, const LIMBS: usize> Checked for Uint<BITS, LIMBS> {
	#[inline]
	fn plus(self, other: Self) -> Result<Self, Error> {
		self.checked_add(other).ok_or(Error::Arithmetic)
	}

	#[inline]
	fn minus(self, other: Self) -> Result<Self, Error> {
		self.checked_sub(other).ok_or(Error::Arithmetic)
	}

	#[inline(always)]
	fn times(self, other: Self) -> Result<Self, Error> {
		match as_native(&self).zip(as_native(&other)).and_then(|(a, b)| a.checked_mul(b)) {
			Some(product) => Ok(from_native(product)),
			None => self.checked_mul(other).ok_or(Error::Arithmetic),
		}
	}

	#[inline(always)]
	fn over(self, divisor: Self) -> Result<Self, Error> {
		match as_native(&self).zip(as_native(&divisor)) {
			Some((dividend, divisor)) => dividend.over(divisor).map(from_native),
			None => self.checked_div(divisor).ok_or(Error::Arithmetic),
		}
	}

	fn over_ceil(self, divisor: Self) -> Result<Self, Error> {
		(!divisor.is_zero()).then(|| self.div_ceil(divisor)).ok_or(Error::Arithmetic)
	}
}

#[inline(always)]
fn as_native<const BITS: usize, const LIMBS: usize>(value: &Uint<BITS, LIMBS>) -> Option<u128> {
	let ([low, high], rest) = value.as_limbs().split_first_chunk()?;
	let fits = rest.iter().fold(0, |bits, limb| bits | limb) == 0;
	fits.then_some(u128::from(*high) << 64 | u128::from(*low))
}

#[inline(always)]
fn from_native<const BITS: usize, const LIMBS: usize>(value: u128) -> Uint<BITS, LIMBS> {
	const { assert!(BITS >= 128) };
	Uint::from_limbs(core::array::from_fn(|limb| match limb {
		0 => value as u64,
		1 => (value >> 64) as u64,
		_ => 0,
	}))
}

#[inline(always)]
pub(crate) fn u256(value: impl Into<u128>) -> U256 {
	from_native(value.into())
}

#[inline(always)]
pub(crate) fn u512(value: impl Into<u128>) -> U512 {
	from_native(value.into())
}

#[inline]
pub(crate) fn widen(value: U256) -> U512 {
	let [a, b, c, d] = value.into_limbs();
	U512::from_limbs([a, b, c, d, 0, 0, 0, 0])
}

#[inline]
pub(crate) fn narrow<Narrow: TryFrom<Wide>, Wide>(value: Wide) -> Result<Narrow, Error> {
	Narrow::try_from(value).map_err(|_| Error::Arithmetic)
}

/// The first value in `0..end` for which `holds` is true, or `end`. Once true, it must stay true.
pub(crate) fn first_where(
	end: u32,
	mut holds: impl FnMut(u32) -> Result<bool, Error>,
) -> Result<u32, Error> {
	let (mut low, mut high) = (0_u32, end);
	while low < high {
		let middle = low.midpoint(high);
		if holds(middle)? {
			high = middle;
		} else {
			low = middle.plus(1)?;
		}
	}
	Ok(low)
}
