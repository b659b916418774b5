//! Provisional weights, until `benchmarking/run weights` replaces them.

use crate::WeightInfo;
use core::marker::PhantomData;
use frame_support::weights::Weight;

/// Provisional.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T> WeightInfo for SubstrateWeight<T> {
	fn delegate() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn undelegate() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn withdraw() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn claim() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn set_commission() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn cancel_undelegate() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn compound() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn settle() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn subtract_backing() -> Weight {
		Weight::from_parts(100_000_000, 7_000)
	}
	fn share_pay() -> Weight {
		Weight::from_parts(500_000_000, 16_000)
	}
	fn share_slash() -> Weight {
		Weight::from_parts(1_300_000_000, 30_000)
	}
	fn close_pool() -> Weight {
		Weight::from_parts(350_000_000, 4_000)
	}
}

impl WeightInfo for () {
	fn delegate() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn undelegate() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn withdraw() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn claim() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn set_commission() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn cancel_undelegate() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn compound() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn settle() -> Weight {
		Weight::from_parts(3_000_000_000, 60_000)
	}
	fn subtract_backing() -> Weight {
		Weight::from_parts(100_000_000, 7_000)
	}
	fn share_pay() -> Weight {
		Weight::from_parts(500_000_000, 16_000)
	}
	fn share_slash() -> Weight {
		Weight::from_parts(1_300_000_000, 30_000)
	}
	fn close_pool() -> Weight {
		Weight::from_parts(350_000_000, 4_000)
	}
}
