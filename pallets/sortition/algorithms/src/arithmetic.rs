//! Checked arithmetic that reads left to right.
//!
//! The operators of wide integers wrap silently, and those of native ones panic. Neither is
//! acceptable where a committee is decided, so every operation here returns an error instead.

use crate::Error;
pub use ruint::aliases::U256;
pub(crate) use ruint::aliases::U512;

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
				if divisor == Self::default() {
					return Err(Error::Arithmetic);
				}
				Ok(self.div_ceil(divisor))
			}
		}
	)*};
}

impl_checked!(u32, u64, u128, usize, U256, U512);

#[inline]
pub(crate) fn u256(value: impl Into<u128>) -> U256 {
	U256::from(value.into())
}

#[inline]
pub(crate) fn u512(value: impl Into<u128>) -> U512 {
	U512::from(value.into())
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
