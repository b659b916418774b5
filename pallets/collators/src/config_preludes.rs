//! Defaults for `pallet_sortition::Config` in a parachain, for use with `derive_impl`.

use frame_support::{
	derive_impl,
	pallet_prelude::inject_runtime_type,
	parameter_types, register_default_impl,
	traits::{ConstU32, Everything},
	weights::{constants::WEIGHT_REF_TIME_PER_MILLIS, Weight},
};
use pallet_sortition::weights::Measured;

parameter_types! {
	/// A twentieth of a 2-second block, and a tenth of a 10 MB proof.
	pub const ParachainHookBudget: Weight =
		Weight::from_parts(100 * WEIGHT_REF_TIME_PER_MILLIS, 1_000_000);
}

/// For a parachain whose sessions have some hundreds of blocks. Its limits are those whose dearest
/// draw fits [`ParachainHookBudget`]. It has no WRS, which does not.
pub struct ParachainDefaultConfig;

#[derive_impl(frame_system::config_preludes::ParaChainDefaultConfig, no_aggregated_types)]
impl frame_system::DefaultConfig for ParachainDefaultConfig {}

#[register_default_impl(ParachainDefaultConfig)]
impl pallet_sortition::DefaultConfig for ParachainDefaultConfig {
	#[inject_runtime_type]
	type RuntimeHoldReason = ();
	type Eligibility = Everything;
	type Hooks = ();
	type Slashed = ();
	type Attestor = ();
	type MaxSeats = ConstU32<100>;
	type MaxCandidates = ConstU32<3_000>;
	type MaxShuffled = ConstU32<2_000>;
	type UnbondingDelay = ConstU32<4>;
	type HistoryDepth = ConstU32<28>;
	type OpenBlocks = ConstU32<20>;
	type SeedContributions = ConstU32<32>;
	type TableWindow = ConstU32<50>;
	type HookBudget = ParachainHookBudget;
	type WeightInfo = Measured;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = ();
}
