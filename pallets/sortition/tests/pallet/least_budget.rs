//! The hook under the least budget that `integrity_test` accepts.
//!
//! This needs a runtime of its own, since the mock's attestor makes every budget leave room for WRS.

use crate::mock::{HookBudget, MaxCandidates, MaxSeats, MaxShuffled, Mocked, EPOCH};
use frame_support::{assert_ok, derive_impl, traits::ConstU32};
use pallet_sortition::{Parameters, Periodic};
use sp_runtime::BuildStorage;

frame_support::construct_runtime!(
	pub enum Unattested {
		System: frame_system,
		Balances: pallet_balances,
		Sortition: pallet_sortition,
	}
);

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Unattested {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u64>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Unattested {
	type AccountStore = System;
}

#[derive_impl(pallet_sortition::config_preludes::SolochainDefaultConfig)]
impl pallet_sortition::Config for Unattested {
	type Currency = Balances;
	type Randomness = Mocked;
	type Schedule = Periodic<ConstU32<{ 100 * EPOCH }>>;
	type AdminOrigin = frame_system::EnsureRoot<u64>;
	type MaxSeats = MaxSeats;
	type MaxCandidates = MaxCandidates;
	type MaxShuffled = MaxShuffled;
	type OpenBlocks = ConstU32<{ 90 * EPOCH }>;
	type HookBudget = HookBudget;
}

fn is_accepted(proof_size: u64) -> bool {
	HookBudget::mutate(|budget| *budget = budget.set_proof_size(proof_size));
	Sortition::check_config().is_ok()
}

#[test]
fn an_index_far_over_a_lowered_limit_still_shrinks() {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (1..=1_100).map(|who| (who, 10_000)).collect();
	genesis.sortition.parameters = Some(Parameters::new(4, 4, 1));
	genesis.sortition.stakers = (1..=1_100).map(|who| (who, who)).collect();

	sp_io::TestExternalities::from(genesis.build_storage().unwrap()).execute_with(|| {
		MaxSeats::set(4);
		MaxCandidates::set(100);
		MaxShuffled::set(0);
		assert!((0..1_000_000).step_by(1_000).any(is_accepted));

		System::run_to_block::<AllPalletsWithSystem>((80 * EPOCH).into());
		assert_eq!(Sortition::candidates(None, 0, 0).unwrap().count, 100);
		assert_ok!(Sortition::check_state());
	});
}

#[test]
fn an_algorithm_that_the_runtime_cannot_run_is_refused_when_it_is_chosen() {
	use pallet_sortition::{Algorithm, Error};
	let choose =
		|algorithm| Sortition::configure(Parameters { algorithm, ..Parameters::new(4, 1, 1) });
	sp_io::TestExternalities::default().execute_with(|| {
		assert_eq!(choose(Algorithm::Wrs), Err(Error::<Unattested>::WrsUnavailable.into()));
		assert_ok!(choose(Algorithm::Plateau));

		MaxSeats::set(4);
		MaxCandidates::set(1_000_000);
		MaxShuffled::set(0);
		assert!((0..10_000_000).step_by(1_000).any(is_accepted));
		let over_budget = Error::<Unattested>::TooManySeatsForPlateau;
		assert_eq!(choose(Algorithm::Plateau), Err(over_budget.into()));

		// It was chosen before the budget fell, so Graded draws.
		assert_ok!(Balances::force_set_balance(RuntimeOrigin::root(), 1, 100));
		assert_ok!(Sortition::join(RuntimeOrigin::signed(1), 10));
		System::run_to_block::<AllPalletsWithSystem>(1);
		let freeze = pallet_sortition::CurrentPhase::<Unattested>::get().freeze().unwrap();
		assert_eq!(freeze.fallback, Some(pallet_sortition::Fallback::OverBudget));
	});
}
