//! A runtime with no consensus pallets, and epochs of six blocks.

use codec::Encode;
use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstU32, Contains, Randomness, VariantCountOf},
	weights::Weight,
};
use pallet_sortition::{config_preludes::SolochainHookBudget, PayByWeight, Periodic};
use sp_core::H256;
use sp_runtime::Perbill;

pub const EPOCH: u32 = 6;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Delegation: sortition_delegation,
		Sortition: pallet_sortition,
	}
);

parameter_types! {
	pub static ExistentialDeposit: u128 = 1;
	pub static MinDelegation: u128 = 10;
	pub static MaxCommission: Perbill = Perbill::from_percent(50);
	pub static MaxCandidates: u32 = 1_000;
	pub static Delay: u32 = 2;
	pub static HookBudget: Weight = SolochainHookBudget::get();
	pub static EpochReward: u128 = 0;
	pub static HasEntropy: bool = true;
	pub static HaveKeys: bool = true;
}

pub struct Mocked;

impl Randomness<Option<H256>, u64> for Mocked {
	fn random(_: &[u8]) -> (Option<H256>, u64) {
		let now = System::block_number();
		(HasEntropy::get().then(|| now.using_encoded(sp_io::hashing::blake2_256).into()), now)
	}
}

impl Contains<u64> for Mocked {
	fn contains(_: &u64) -> bool {
		HaveKeys::get()
	}
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Test>;
	type AccountData = pallet_balances::AccountData<u128>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type Balance = u128;
	type ExistentialDeposit = ExistentialDeposit;
	type AccountStore = System;
	type MaxFreezes = VariantCountOf<RuntimeFreezeReason>;
}

#[derive_impl(pallet_sortition::config_preludes::TestDefaultConfig)]
impl pallet_sortition::Config for Test {
	type Currency = Balances;
	type Randomness = Mocked;
	type Schedule = Periodic<ConstU32<EPOCH>>;
	type AdminOrigin = frame_system::EnsureRoot<u64>;
	type Eligibility = Mocked;
	type Hooks = (Delegation, PayByWeight<Self, EpochReward>);
	type MaxSeats = ConstU32<4>;
	type MaxCandidates = MaxCandidates;
	type MaxShuffled = ConstU32<0>;
	type UnbondingDelay = Delay;
	type HistoryDepth = ConstU32<8>;
	type HookBudget = HookBudget;
}

impl sortition_delegation::Config for Test {
	type RuntimeHoldReason = RuntimeHoldReason;
	type MinDelegation = MinDelegation;
	type MaxCommission = MaxCommission;
	type WeightInfo = ();
}
