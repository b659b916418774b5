//! The example pallet in a runtime without BABE, GRANDPA or sessions.

// The runtime macro does not document what it generates.
#![allow(missing_docs)]

use frame_support::{
	assert_noop, assert_ok, derive_impl, parameter_types,
	traits::{ConstU32, Randomness},
	weights::{constants::WEIGHT_REF_TIME_PER_MILLIS, Weight},
};
use pallet_approvals::{Accepted, Error};
use pallet_sortition::{
	Algorithm, AlwaysSome, CommitteeProvider, CurrentParameters, Fallback, Parameters, Periodic,
};
use sp_runtime::{testing::H256, BuildStorage};

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Balances: pallet_balances,
		Sortition: pallet_sortition,
		Approvals: pallet_approvals,
	}
);

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Runtime {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u64>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
	type AccountStore = System;
}

/// A source that always has an output. Anyone can predict it, so it is for tests only.
pub struct Beacon;

impl Randomness<H256, u64> for Beacon {
	fn random(_: &[u8]) -> (H256, u64) {
		(H256::from_low_u64_be(System::block_number()), System::block_number())
	}
}

parameter_types! {
	/// Too little for a WRS draw.
	pub const HookBudget: Weight = Weight::from_parts(50 * WEIGHT_REF_TIME_PER_MILLIS, 1_000_000);
}

#[derive_impl(pallet_sortition::config_preludes::SolochainDefaultConfig)]
impl pallet_sortition::Config for Runtime {
	type Currency = Balances;
	type Randomness = AlwaysSome<Beacon>;
	type Schedule = Periodic<ConstU32<100>>;
	type AdminOrigin = frame_system::EnsureRoot<u64>;
	type Hooks = Approvals;
	type HookBudget = HookBudget;
	type MaxSeats = ConstU32<50>;
	type MaxCandidates = ConstU32<2_000>;
	type MaxShuffled = ConstU32<1_000>;
}

parameter_types! {
	pub const Free: Weight = Weight::zero();
}

impl pallet_approvals::Config for Runtime {
	type Committee = Sortition;
	type MaxSeats = <Self as pallet_sortition::Config>::MaxSeats;
	type ApproveWeight = Free;
}

const PRICE: H256 = H256::repeat_byte(1);
const OTHER_PRICE: H256 = H256::repeat_byte(2);

/// Runs `test` under a drawn committee whose members 1 to 4 hold 10%, 20%, 30% and 40%.
fn with_drawn_committee(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (1..=5).map(|who| (who, 1_000)).collect();
	genesis.sortition.parameters = Some(Parameters::new(4, 1, 1));
	genesis.sortition.stakers = (1..=4).map(|who| (who, who * 100)).collect();
	sp_io::TestExternalities::from(genesis.build_storage().unwrap()).execute_with(|| {
		System::run_to_block::<AllPalletsWithSystem>(200);
		assert!(Sortition::committee(None).unwrap().record.draw.is_some());
		test();
	});
}

fn approve(who: u64, statement: H256) -> Option<H256> {
	assert_ok!(Approvals::approve(RuntimeOrigin::signed(who), statement));
	Accepted::<Runtime>::get()
}

#[test]
fn weight_decides_and_not_heads() {
	with_drawn_committee(|| {
		assert_eq!([1, 2, 3, 3].map(|who| approve(who, OTHER_PRICE)), [None; 4]);
		assert_eq!([4, 3].map(|who| approve(who, PRICE)), [None, Some(PRICE)]);
		System::assert_last_event(pallet_approvals::Event::Accepted { statement: PRICE }.into());
	});
}

#[test]
fn an_outsider_has_no_say() {
	with_drawn_committee(|| {
		assert_noop!(
			Approvals::approve(RuntimeOrigin::signed(5), PRICE),
			Error::<Runtime>::NotAMember
		);
	});
}

#[test]
fn approvals_end_with_their_committee() {
	with_drawn_committee(|| {
		assert_eq!(approve(4, PRICE), None);
		System::run_to_block::<AllPalletsWithSystem>(300);
		assert_eq!((Sortition::epoch(), approve(3, PRICE)), (3, None));
	});
}

#[test]
fn without_an_attestor_wrs_needs_no_budget_and_never_draws() {
	with_drawn_committee(|| {
		assert_eq!(Sortition::check_config(), Ok(()));
		// As an upgrade that removed the attestor would leave it.
		let chosen = Parameters { algorithm: Algorithm::Wrs, ..Parameters::new(4, 1, 1) };
		CurrentParameters::<Runtime>::put(chosen);
		System::run_to_block::<AllPalletsWithSystem>(300);
		let record = Sortition::next_committee().unwrap().record;
		assert_eq!(record.algorithm, Algorithm::Graded);
		assert_eq!(record.draw.unwrap().freeze.fallback, Some(Fallback::NoTable));
	});
}
