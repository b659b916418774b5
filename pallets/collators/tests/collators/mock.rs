//! The least runtime that has the pallet, with constants that a test can change.

// The runtime macro does not document what it generates.
#![allow(missing_docs)]

use cumulus_pallet_parachain_system::{AnyRelayNumber, ExpectParentIncluded, ParachainSetCode};
use cumulus_primitives_core::ParaId;
use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstBool, ConstU32, ConstU64},
	weights::Weight,
};
use frame_system::limits::BlockWeights;
use pallet_session::PeriodicSessions;
use pallet_sortition::Parameters;
use sortition_collators::{
	config_preludes::{ParachainDefaultConfig, ParachainHookBudget},
	FromCollatorSelection,
};
use sp_runtime::traits::ConvertInto;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		ParachainSystem: cumulus_pallet_parachain_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Sortition: pallet_sortition,
		Collators: sortition_collators,
		Session: pallet_session,
		Aura: pallet_aura,
	}
);

parameter_types! {
	pub static ListLength: u32 = 400;
	pub static MaxAuthorities: u32 = 400;
	pub static RelayParentOffset: u32 = 1;
	pub static HookBudget: Weight = ParachainHookBudget::get();
	pub static BlockLimit: Weight = Weight::from_parts(2_000_000_000_000, u64::MAX);
	pub static FirstParameters: Parameters = Parameters::new(4, 1, 1);
	pub Limits: BlockWeights = BlockWeights::simple_max(BlockLimit::get());
	pub const OldPallet: &'static str = "CollatorSelection";
	pub const Id: ParaId = ParaId::new(1);
}

sp_runtime::impl_opaque_keys! {
	pub struct Keys {
		pub aura: Aura,
	}
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type OnSetCode = ParachainSetCode<Self>;
	type BlockWeights = Limits;
	type AccountData = pallet_balances::AccountData<u64>;
	type Block = frame_system::mocking::MockBlock<Self>;
}

impl cumulus_pallet_parachain_system::Config for Test {
	type OnSystemEvent = Collators;
	type RelayParentOffset = RelayParentOffset;
	type SchedulingSignatureVerifier = ();
	type CheckAssociatedRelayNumber = AnyRelayNumber;
	type ConsensusHook = ExpectParentIncluded;
	type SelfParaId = Id;
	type DmpQueue = ();
	type XcmpMessageHandler = ();
	type OutboundXcmpMessageSource = ();
	type ReservedDmpWeight = ();
	type ReservedXcmpWeight = ();
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Test {}

#[derive_impl(ParachainDefaultConfig as pallet_sortition::DefaultConfig)]
impl pallet_sortition::Config for Test {
	type HookBudget = HookBudget;
	type AdminOrigin = frame_system::EnsureRoot<u64>;
	type Currency = Balances;
	type Eligibility = Collators;
	type Schedule = Collators;
	type Randomness = Collators;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Collators;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type AccountStore = System;
}

impl sortition_collators::Config for Test {
	type ListLength = ListLength;
	type MaxReserved = ConstU32<20>;
	type RelayMargin = ConstU32<5>;
	type MissedBlocksToPause = ConstU32<12>;
	type Pay = ();
	type Migration = FromCollatorSelection<Self, OldPallet, Balances, FirstParameters>;
	type WeightInfo = ();
}

impl pallet_session::Config for Test {
	type SessionManager = Collators;
	type Keys = Keys;
	type SessionHandler = (Aura,);
	type ShouldEndSession = PeriodicSessions<ConstU64<10>, ()>;
	type NextSessionRotation = ();
	type ValidatorId = u64;
	type ValidatorIdOf = ConvertInto;
	type Currency = Balances;
	type KeyDeposit = ();
	type DisablingStrategy = ();
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}

impl pallet_aura::Config for Test {
	type MaxAuthorities = MaxAuthorities;
	type AuthorityId = sp_consensus_aura::sr25519::AuthorityId;
	type SlotDuration = ConstU64<6_000>;
	type AllowMultipleBlocksPerSlot = ConstBool<false>;
	type DisabledValidators = ();
}
