//! Defaults for [`Config`](crate::Config), for use with `derive_impl`.

use crate::{weights::Measured, DefaultConfig};
use frame_support::{
	derive_impl,
	pallet_prelude::inject_runtime_type,
	parameter_types, register_default_impl,
	traits::{ConstU32, Everything},
	weights::{constants::WEIGHT_REF_TIME_PER_MILLIS, Weight},
};

parameter_types! {
	/// A tenth of a 2-second block. A solochain has no limit on proofs.
	pub const SolochainHookBudget: Weight =
		Weight::from_parts(200 * WEIGHT_REF_TIME_PER_MILLIS, u64::MAX);
}

/// For a chain whose epochs have some hundreds of blocks. It pays no rewards, burns what it
/// slashes, lets anyone stand and has no WRS.
pub struct SolochainDefaultConfig;

#[derive_impl(frame_system::config_preludes::SolochainDefaultConfig, no_aggregated_types)]
impl frame_system::DefaultConfig for SolochainDefaultConfig {}

#[register_default_impl(SolochainDefaultConfig)]
impl DefaultConfig for SolochainDefaultConfig {
	#[inject_runtime_type]
	type RuntimeHoldReason = ();
	type Eligibility = Everything;
	type Hooks = ();
	type Slashed = ();
	type Attestor = ();
	type MaxSeats = ConstU32<100>;
	type MaxCandidates = ConstU32<1_000_000>;
	type MaxShuffled = ConstU32<10_000>;
	type UnbondingDelay = ConstU32<28>;
	type HistoryDepth = ConstU32<84>;
	type OpenBlocks = ConstU32<20>;
	type SeedContributions = ConstU32<32>;
	type TableWindow = ConstU32<50>;
	type HookBudget = SolochainHookBudget;
	type WeightInfo = Measured;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = ();
}

/// For tests: [`SolochainDefaultConfig`] with spans so short that epochs of ten blocks will do.
pub struct TestDefaultConfig;

#[derive_impl(frame_system::config_preludes::TestDefaultConfig, no_aggregated_types)]
impl frame_system::DefaultConfig for TestDefaultConfig {}

#[register_default_impl(TestDefaultConfig)]
impl DefaultConfig for TestDefaultConfig {
	#[inject_runtime_type]
	type RuntimeHoldReason = ();
	type Eligibility = Everything;
	type Hooks = ();
	type Slashed = ();
	type Attestor = ();
	type MaxSeats = ConstU32<100>;
	type MaxCandidates = ConstU32<1_000_000>;
	type MaxShuffled = ConstU32<10_000>;
	type UnbondingDelay = ConstU32<2>;
	type HistoryDepth = ConstU32<4>;
	type OpenBlocks = ConstU32<1>;
	type SeedContributions = ConstU32<2>;
	type TableWindow = ConstU32<4>;
	type HookBudget = SolochainHookBudget;
	type WeightInfo = ();
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = ();
}
