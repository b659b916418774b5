//! The committee, and the collators that it becomes.

use crate::{
	AccountId, Aura, Balances, Collators, Delegation, ParachainInfo, Runtime, RuntimeEvent,
	RuntimeHoldReason, SLOT_MILLIS, UNIT,
};
use alloc::vec::Vec;
use cumulus_pallet_aura_ext::FixedVelocityConsensusHook;
use cumulus_pallet_parachain_system::RelayNumberMonotonicallyIncreases;
use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstBool, ConstU128, ConstU32, ConstU64},
};
use frame_system::EnsureRoot;
use pallet_session::{FindAccountFromAuthorIndex, PeriodicSessions};
use pallet_sortition::Parameters;
use sortition_collators::{
	config_preludes::ParachainDefaultConfig, FeesToAuthor, FromCollatorSelection, PayByBlock,
};
use sp_runtime::{traits::ConvertInto, Perbill};

/// The length of a session, which is an epoch.
pub const SESSION_BLOCKS: u32 = 12;
/// The entries that Aura takes turns through.
pub const LIST_LENGTH: u32 = 400;

// A draw must fit twelve blocks, so every span is far shorter than a public chain should choose.
#[derive_impl(ParachainDefaultConfig as pallet_sortition::DefaultConfig)]
impl pallet_sortition::Config for Runtime {
	type Currency = Balances;
	type Randomness = Collators;
	type Schedule = Collators;
	type Eligibility = Collators;
	type AdminOrigin = EnsureRoot<AccountId>;
	type Hooks = Delegation;
	// Leave these two out on a public chain.
	type OpenBlocks = ConstU32<1>;
	type SeedContributions = ConstU32<3>;
	type WeightInfo = pallet_sortition::weights::SubstrateWeight<Self>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Collators;
}

impl sortition_collators::Config for Runtime {
	type ListLength = ConstU32<LIST_LENGTH>;
	type MaxReserved = ConstU32<20>;
	// A public chain should leave more room, such as 20.
	type RelayMargin = ConstU32<5>;
	type MissedBlocksToPause = ConstU32<12>;
	type Pay = PayByBlock<Self, BlockReward>;
	type Migration = FromCollatorSelection<Self, OldPallet, Balances, FirstParameters>;
	type WeightInfo = sortition_collators::weights::SubstrateWeight<Self>;
}

parameter_types! {
	/// The name that `pallet-collator-selection` had in the runtime.
	pub const OldPallet: &'static str = "CollatorSelection";
	/// Four seats, drawn once two candidates hold 100 tokens each.
	pub FirstParameters: Parameters = Parameters::new(4, 2, 100 * UNIT);
}

/// What each slot with a block mints. A chain that mints nothing has `type Pay = ()`.
pub type BlockReward = ConstU128<UNIT>;

parameter_types! {
	pub const AuthorsShare: Perbill = Perbill::from_percent(80);
}

/// A block's author and its delegators get four fifths of its fees and tips. The rest is burnt.
pub type Fees = FeesToAuthor<Runtime, AuthorsShare>;

parameter_types! {
	pub const MaxCommission: Perbill = Perbill::from_percent(50);
}

impl sortition_delegation::Config for Runtime {
	type MinDelegation = ConstU128<UNIT>;
	type MaxCommission = MaxCommission;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = sortition_delegation::weights::SubstrateWeight<Self>;
}

sp_runtime::impl_opaque_keys! {
	/// The key that a collator's node holds.
	pub struct SessionKeys {
		/// Seals blocks.
		pub aura: Aura,
	}
}

type Sessions = PeriodicSessions<ConstU32<SESSION_BLOCKS>, ConstU32<0>>;

impl pallet_session::Config for Runtime {
	type SessionManager = Collators;
	type SessionHandler = (Aura,);
	type Keys = SessionKeys;
	type ShouldEndSession = Sessions;
	type NextSessionRotation = Sessions;
	type ValidatorId = AccountId;
	type ValidatorIdOf = ConvertInto;
	// A stock strategy would disable one of an offender's entries and leave it the others.
	type DisablingStrategy = ();
	type KeyDeposit = ConstU128<{ UNIT / 100 }>;
	type Currency = Balances;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_session::weights::SubstrateWeight<Self>;
}

impl pallet_aura::Config for Runtime {
	type AuthorityId = sp_consensus_aura::sr25519::AuthorityId;
	type MaxAuthorities = ConstU32<LIST_LENGTH>;
	type DisabledValidators = ();
	type AllowMultipleBlocksPerSlot = ConstBool<true>;
	type SlotDuration = ConstU64<{ SLOT_MILLIS as u64 }>;
}

impl cumulus_pallet_aura_ext::Config for Runtime {}

/// Only for other pallets that ask who authored. Pay and attendance do not go through it.
impl pallet_authorship::Config for Runtime {
	type FindAuthor = FindAccountFromAuthorIndex<Self, Aura>;
	type EventHandler = ();
}

/// One block for each relay block, or two to catch up, and three that are not included yet. It ties
/// a block's slot to its relay parent's, so an author cannot pick among relay parents.
pub type ConsensusHook = FixedVelocityConsensusHook<Runtime, SLOT_MILLIS, 1, 3>;

impl cumulus_pallet_parachain_system::Config for Runtime {
	type OnSystemEvent = Collators;
	type ConsensusHook = ConsensusHook;
	type CheckAssociatedRelayNumber = RelayNumberMonotonicallyIncreases;
	type RelayParentOffset = ConstU32<0>;
	type SchedulingSignatureVerifier = ();
	type SelfParaId = ParachainInfo;
	// Without XCM, no message is sent and any that comes is dropped.
	type OutboundXcmpMessageSource = ();
	type XcmpMessageHandler = ();
	type ReservedXcmpWeight = ();
	type DmpQueue = ();
	type ReservedDmpWeight = ();
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = cumulus_pallet_parachain_system::weights::SubstrateWeight<Self>;
}
