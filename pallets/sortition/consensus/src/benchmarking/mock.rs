//! The least runtime that can run the benchmarks. The example runtime tests the behaviour.

use crate::{Seated, WeightedGrandpa};
use alloc::vec::Vec;
use frame_support::{
	derive_impl,
	traits::{ConstU32, ConstU64, Randomness},
};
use pallet_session::PeriodicSessions;
use sp_runtime::{testing::H256, traits::ConvertInto};

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Sortition: pallet_sortition,
		Seats: crate,
		Session: pallet_session,
		Grandpa: pallet_grandpa,
	}
);

sp_runtime::impl_opaque_keys! {
	pub struct Keys {
		pub grandpa: WeightedGrandpa<Test>,
	}
}

pub struct NoRandomness;

impl Randomness<Option<H256>, u64> for NoRandomness {
	fn random(_: &[u8]) -> (Option<H256>, u64) {
		(None, 0)
	}
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Test>;
	type AccountData = pallet_balances::AccountData<u64>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type AccountStore = System;
}

#[derive_impl(pallet_sortition::config_preludes::SolochainDefaultConfig)]
impl pallet_sortition::Config for Test {
	type Currency = Balances;
	type Randomness = NoRandomness;
	type Schedule = Seats;
	type AdminOrigin = frame_system::EnsureRoot<u64>;
}

impl crate::Config for Test {
	type MissedBlocksToPause = ConstU32<12>;
	type WeightInfo = crate::weights::Measured;
}

impl pallet_session::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type ValidatorId = u64;
	type ValidatorIdOf = ConvertInto;
	type ShouldEndSession = PeriodicSessions<ConstU64<10>, ()>;
	type NextSessionRotation = ();
	type SessionManager = Seats;
	type SessionHandler = Seated<Self, (WeightedGrandpa<Self>,)>;
	type Keys = Keys;
	type DisablingStrategy = ();
	type Currency = Balances;
	type KeyDeposit = ();
	type WeightInfo = ();
}

impl pallet_grandpa::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type MaxAuthorities = ConstU32<100>;
	type MaxNominators = ();
	type MaxSetIdSessionEntries = ();
	type KeyOwnerProof = crate::SeatProof;
	type EquivocationReportSystem = ();
	type WeightInfo = ();
}
