//! The committee, and the consensus that it runs.

use crate::{
	AccountId, Babe, Balances, Runtime, RuntimeEvent, RuntimeHoldReason, Seats, Session,
	EPOCH_SLOTS, MAX_CANDIDATES, MAX_SEATS, SLOT_MILLIS, UNIT,
};
use alloc::vec::Vec;
use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstU128, ConstU32, ConstU64},
	weights::{constants::WEIGHT_REF_TIME_PER_MILLIS, Weight},
};
use frame_system::EnsureRoot;
use sortition_consensus::{
	BabeAttestor, PayByBlock, PerBabeBlock, SeatProof, Seated, WeightedBabe, WeightedGrandpa,
};
use sp_consensus_babe::{AllowedSlots, BabeEpochConfiguration};
use sp_runtime::{
	traits::{ConvertInto, OpaqueKeys},
	Perbill,
};

const UNBONDING_EPOCHS: u32 = 3;

/// What an epoch is expected to mint, while every member is online.
type EpochReward = ConstU128<{ 100 * UNIT }>;

/// A report is worth keeping in the pool for as long as its offender's stake is held.
type ReportLongevity = ConstU64<{ UNBONDING_EPOCHS as u64 * EPOCH_SLOTS }>;

/// BABE and GRANDPA weigh a report by its nominators. This many cover `Seats::report_weight`.
type SlashesPerReport = ConstU32<10>;

#[cfg(not(feature = "weigh-without-delegation"))]
type Listeners = crate::Delegation;
#[cfg(feature = "weigh-without-delegation")]
type Listeners = ();

parameter_types! {
	/// The bound on a draw of 1,000 seats. It is about three times what one is really charged.
	pub const HookBudget: Weight = Weight::from_parts(375 * WEIGHT_REF_TIME_PER_MILLIS, u64::MAX);
	pub const MaxCommission: Perbill = Perbill::from_percent(50);
}

/// Primary slots only: BABE shares secondary slots out equally, whatever the weights.
pub const BABE_GENESIS_EPOCH_CONFIG: BabeEpochConfiguration =
	BabeEpochConfiguration { c: (1, 2), allowed_slots: AllowedSlots::PrimarySlots };

sp_runtime::impl_opaque_keys! {
	/// The keys that a validator's node holds.
	pub struct SessionKeys {
		/// Authors blocks and attests to WRS tables.
		pub babe: WeightedBabe<Runtime>,
		/// Votes on finality.
		pub grandpa: WeightedGrandpa<Runtime>,
	}
}

// An epoch has about 15 blocks, so every span is far shorter than a public chain should choose.
#[derive_impl(pallet_sortition::config_preludes::SolochainDefaultConfig)]
impl pallet_sortition::Config for Runtime {
	type Currency = Balances;
	type Randomness = pallet_babe::ParentBlockRandomness<Self>;
	type Schedule = Seats;
	type Eligibility = Seats;
	type AdminOrigin = EnsureRoot<AccountId>;
	type Hooks = Listeners;
	type Attestor = BabeAttestor<Self>;
	type MaxSeats = ConstU32<MAX_SEATS>;
	type MaxCandidates = ConstU32<MAX_CANDIDATES>;
	type UnbondingDelay = ConstU32<UNBONDING_EPOCHS>;
	type HistoryDepth = ConstU32<6>;
	type OpenBlocks = ConstU32<1>;
	type SeedContributions = ConstU32<3>;
	type TableWindow = ConstU32<20>;
	type HookBudget = HookBudget;
	type WeightInfo = pallet_sortition::weights::SubstrateWeight<Self>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Seats;
}

impl sortition_delegation::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type MinDelegation = ConstU128<UNIT>;
	type MaxCommission = MaxCommission;
	type WeightInfo = sortition_delegation::weights::SubstrateWeight<Self>;
}

impl sortition_consensus::Config for Runtime {
	type MissedBlocksToPause = ConstU32<12>;
	type WeightInfo = sortition_consensus::weights::SubstrateWeight<Self>;
}

impl pallet_session::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type ValidatorId = AccountId;
	type ValidatorIdOf = ConvertInto;
	type ShouldEndSession = Babe;
	type NextSessionRotation = Babe;
	type SessionManager = Seats;
	type SessionHandler = Seated<Self, <SessionKeys as OpaqueKeys>::KeyTypeIdProviders>;
	type Keys = SessionKeys;
	// The stock strategies limit disabling by heads, so they could silence most of the vote.
	type DisablingStrategy = ();
	type Currency = Balances;
	type KeyDeposit = ConstU128<{ UNIT / 100 }>;
	type WeightInfo = pallet_session::weights::SubstrateWeight<Self>;
}

impl pallet_babe::Config for Runtime {
	type EpochDuration = ConstU64<EPOCH_SLOTS>;
	type ExpectedBlockTime = ConstU64<SLOT_MILLIS>;
	type EpochChangeTrigger = pallet_babe::ExternalTrigger;
	type DisabledValidators = Session;
	type MaxAuthorities = ConstU32<MAX_SEATS>;
	type MaxNominators = SlashesPerReport;
	type KeyOwnerProof = SeatProof;
	type EquivocationReportSystem =
		pallet_babe::EquivocationReportSystem<Self, Seats, Seats, ReportLongevity>;
	type WeightInfo = ();
}

impl pallet_grandpa::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type MaxAuthorities = ConstU32<MAX_SEATS>;
	type MaxNominators = SlashesPerReport;
	type MaxSetIdSessionEntries = ConstU64<{ UNBONDING_EPOCHS as u64 + 2 }>;
	type KeyOwnerProof = SeatProof;
	type EquivocationReportSystem =
		pallet_grandpa::EquivocationReportSystem<Self, Seats, Seats, ReportLongevity>;
	type WeightInfo = ();
}

impl pallet_authorship::Config for Runtime {
	type FindAuthor = pallet_session::FindAccountFromAuthorIndex<Self, Babe>;
	type EventHandler = (Seats, PayByBlock<Self, PerBabeBlock<Self, EpochReward>>);
}
