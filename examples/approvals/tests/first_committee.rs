//! The smallest runtime that draws a committee. `docs/integration.md` walks through it.

// The runtime macro does not document what it generates.
#![allow(missing_docs)]

use frame_support::{
	derive_impl,
	traits::{ConstU32, Randomness},
};
use pallet_sortition::{CommitteeProvider, Parameters, Periodic, TOTAL_WEIGHT};
use sp_runtime::{testing::H256, BuildStorage};

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Balances: pallet_balances,
		Sortition: pallet_sortition,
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

/// Anyone can predict this, so it is for tests only.
pub struct Counter;

impl Randomness<Option<H256>, u64> for Counter {
	fn random(_subject: &[u8]) -> (Option<H256>, u64) {
		let now = System::block_number();
		(Some(H256::from_low_u64_be(now)), now)
	}
}

#[derive_impl(pallet_sortition::config_preludes::SolochainDefaultConfig)]
impl pallet_sortition::Config for Runtime {
	type Currency = Balances;
	type Randomness = Counter;
	type Schedule = Periodic<ConstU32<100>>;
	type AdminOrigin = frame_system::EnsureRoot<u64>;
}

#[test]
fn draws_a_committee() {
	let (seats, floor, min_stake) = (3, 2, 10);
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (1..=8).map(|who| (who, 1_000)).collect();
	genesis.sortition.parameters = Some(Parameters::new(seats, floor, min_stake));
	genesis.sortition.stakers = (1..=8).map(|who| (who, 100 * who)).collect();

	sp_io::TestExternalities::from(genesis.build_storage().unwrap()).execute_with(|| {
		// The draw of epoch 0 is queued in epoch 1, and sits from epoch 2.
		System::run_to_block::<AllPalletsWithSystem>(200);
		assert!(Sortition::committee(None).unwrap().record.draw.is_some());
		let members = Sortition::current().unwrap();
		assert_eq!(members.len(), 3);
		assert_eq!(members.iter().map(|member| member.weight).sum::<u64>(), TOTAL_WEIGHT);
	});
}
