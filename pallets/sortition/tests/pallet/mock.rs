//! A runtime with no consensus pallets: epochs of ten blocks, and a randomness source to order.

use codec::Encode;
use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstU128, ConstU32, Contains, Randomness},
	weights::Weight,
};
use pallet_sortition::{
	config_preludes::SolochainHookBudget, CommitteeHooks, EpochIndex, Member, PayByWeight,
	Periodic, TableAttestor,
};
use sp_core::H256;

pub const EPOCH: u32 = 10;
pub const DELAY: u32 = 2;
pub const REWARD: u128 = 1_000_000;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Sortition: pallet_sortition,
	}
);

pub type Source = fn(u64) -> (Option<H256>, u64);

/// What BABE gives when every block has a VRF output.
pub fn fresh_source(now: u64) -> (Option<H256>, u64) {
	let output = (now, Salt::get()).using_encoded(sp_io::hashing::blake2_256);
	(Some(output.into()), now.saturating_sub(1))
}

parameter_types! {
	pub static RandomnessSource: Source = fresh_source;
	pub static Salt: u64 = 0;
	pub static ExistentialDeposit: u128 = 1;
	pub static Keyless: Vec<u64> = vec![];
	pub static LocalKeys: Vec<u64> = vec![];
	pub static Pool: Vec<pallet_sortition::Call<Test>> = vec![];
	pub static Heard: Vec<(&'static str, EpochIndex, usize)> = vec![];
	pub static MaxSeats: u32 = 100;
	pub static MaxCandidates: u32 = 100_000;
	pub static MaxShuffled: u32 = 10_000;
	pub static OpenBlocks: u32 = 1;
	pub static HistoryDepth: u32 = 4;
	pub static HookBudget: Weight = SolochainHookBudget::get();
}

pub struct Mocked;

impl Randomness<Option<H256>, u64> for Mocked {
	fn random(_: &[u8]) -> (Option<H256>, u64) {
		RandomnessSource::get()(System::block_number())
	}
}

impl Contains<u64> for Mocked {
	fn contains(who: &u64) -> bool {
		!Keyless::get().contains(who)
	}
}

impl CommitteeHooks<u64> for Mocked {
	fn on_epoch_end(epoch: EpochIndex, members: &[Member<u64>]) {
		Heard::mutate(|heard| heard.push(("ended", epoch, members.len())));
	}

	fn on_seated(epoch: EpochIndex, members: &[Member<u64>]) {
		Heard::mutate(|heard| heard.push(("seated", epoch, members.len())));
	}

	fn on_queued(epoch: EpochIndex, members: &[Member<u64>]) {
		Heard::mutate(|heard| heard.push(("queued", epoch, members.len())));
	}

	fn weight(_: u32) -> Weight {
		Weight::zero()
	}
}

impl TableAttestor<Test> for Mocked {
	type Signature = (u64, Vec<u8>);

	fn verify(member: &u64, payload: &[u8], (signer, signed): &Self::Signature) -> bool {
		signer == member && signed == payload
	}

	fn sign(member: &u64, payload: &[u8]) -> Option<Self::Signature> {
		LocalKeys::get().contains(member).then(|| (*member, payload.to_vec()))
	}

	fn submit(call: pallet_sortition::Call<Test>) -> bool {
		Pool::mutate(|pool| pool.push(call));
		true
	}
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_sortition::benchmarking::BenchmarkHelper<u64> for Mocked {
	fn seat(members: &[u64]) {
		LocalKeys::set(members.to_vec());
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
}

#[derive_impl(pallet_sortition::config_preludes::TestDefaultConfig)]
impl pallet_sortition::Config for Test {
	type Currency = Balances;
	type Randomness = Mocked;
	type Schedule = Periodic<ConstU32<EPOCH>>;
	type AdminOrigin = frame_system::EnsureRoot<u64>;
	type Eligibility = Mocked;
	type Hooks = (Mocked, PayByWeight<Self, ConstU128<REWARD>>);
	type Attestor = Mocked;
	type MaxSeats = MaxSeats;
	type MaxCandidates = MaxCandidates;
	type MaxShuffled = MaxShuffled;
	type UnbondingDelay = ConstU32<DELAY>;
	type HistoryDepth = HistoryDepth;
	type OpenBlocks = OpenBlocks;
	type HookBudget = HookBudget;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Mocked;
}
