//! Blocks, balances and fees.

use super::collators::Fees;
use crate::{
	Aura, Balance, Balances, Block, PalletInfo, Runtime, RuntimeCall, RuntimeEvent,
	RuntimeFreezeReason, RuntimeHoldReason, RuntimeOrigin, RuntimeTask, System, UNIT, VERSION,
};
use cumulus_primitives_core::relay_chain::MAX_POV_SIZE;
use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstU128, ConstU8},
	weights::{
		constants::{RocksDbWeight, WEIGHT_REF_TIME_PER_SECOND},
		ConstantMultiplier, Weight, WeightToFee,
	},
};
use frame_system::limits::BlockWeights;
use pallet_transaction_payment::{ConstFeeMultiplier, FungibleAdapter, Multiplier};
use sp_runtime::Perbill;

/// The relay chain gives a block two seconds. A quarter of its proof is left for the block itself.
const BLOCK_LIMIT: Weight =
	Weight::from_parts(2 * WEIGHT_REF_TIME_PER_SECOND, MAX_POV_SIZE as u64 / 4 * 3);

parameter_types! {
	pub Limits: BlockWeights =
		BlockWeights::with_sensible_defaults(BLOCK_LIMIT, Perbill::from_percent(75));
	pub const Version: sp_version::RuntimeVersion = VERSION;
	pub const Steady: Multiplier = Multiplier::from_u32(1);
}

#[derive_impl(frame_system::config_preludes::ParaChainDefaultConfig)]
impl frame_system::Config for Runtime {
	type OnSetCode = cumulus_pallet_parachain_system::ParachainSetCode<Self>;
	type AccountData = pallet_balances::AccountData<Balance>;
	type SS58Prefix = frame_support::traits::ConstU16<42>;
	type Version = Version;
	type Block = Block;
	type BlockWeights = Limits;
	type DbWeight = RocksDbWeight;
}

impl parachain_info::Config for Runtime {}

impl pallet_timestamp::Config for Runtime {
	type OnTimestampSet = Aura;
	// Two blocks can share a slot.
	type MinimumPeriod = ();
	type Moment = u64;
	type WeightInfo = pallet_timestamp::weights::SubstrateWeight<Self>;
}

impl pallet_balances::Config for Runtime {
	type Balance = Balance;
	type ExistentialDeposit = ConstU128<{ UNIT / 1_000 }>;
	type AccountStore = System;
	type MaxLocks = ();
	type MaxReserves = ();
	type MaxFreezes = ();
	type FreezeIdentifier = RuntimeFreezeReason;
	type ReserveIdentifier = ();
	type DoneSlashHandler = ();
	type DustRemoval = ();
	type RuntimeFreezeReason = RuntimeFreezeReason;
	type RuntimeHoldReason = RuntimeHoldReason;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_balances::weights::SubstrateWeight<Self>;
}

/// Charges for time or for proof, whichever takes more of a block.
pub struct ByScarcerResource;

impl WeightToFee for ByScarcerResource {
	type Balance = Balance;

	fn weight_to_fee(weight: &Weight) -> Balance {
		let per_byte = BLOCK_LIMIT.ref_time() / BLOCK_LIMIT.proof_size();
		let for_proof = Balance::from(weight.proof_size()) * Balance::from(per_byte);
		for_proof.max(weight.ref_time().into())
	}
}

impl pallet_transaction_payment::Config for Runtime {
	type OnChargeTransaction = FungibleAdapter<Balances, Fees>;
	type WeightToFee = ByScarcerResource;
	type LengthToFee = ConstantMultiplier<Balance, ConstU128<{ UNIT / 1_000_000 }>>;
	type OperationalFeeMultiplier = ConstU8<5>;
	type FeeMultiplierUpdate = ConstFeeMultiplier<Steady>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_transaction_payment::weights::SubstrateWeight<Self>;
}

impl pallet_sudo::Config for Runtime {
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_sudo::weights::SubstrateWeight<Self>;
}
