//! Constants that cannot work together.

use crate::mock::*;
use frame_support::weights::Weight;
use pallet_sortition::{config_preludes::SolochainHookBudget, CurrentParameters, Parameters};

/// Expects the configuration to pass, and after `change` to be refused with `words`.
#[track_caller]
fn is_refused(words: &str, change: impl FnOnce()) {
	sp_io::TestExternalities::default().execute_with(|| {
		assert_eq!((Sortition::check_config(), Collators::check_config()), (Ok(()), Ok(())));
		assert!(!CurrentParameters::<Test>::exists());
		change();
		let refusal = Collators::check_config().unwrap_err();
		assert!(refusal.contains(words), "{refusal}");
	});
}

#[test]
fn a_list_that_aura_would_truncate() {
	is_refused("MaxAuthorities must be at least ListLength", || MaxAuthorities::set(399));
}

#[test]
fn a_list_with_fewer_entries_than_seats() {
	is_refused("ListLength must be at least MaxSeats", || ListLength::set(99));
}

#[test]
fn a_margin_that_collators_see_past() {
	is_refused("RelayMargin must exceed RelayParentOffset", || RelayParentOffset::set(5));
}

#[test]
fn a_solochain_s_budget_even_if_the_runtime_sets_no_limit_on_proofs() {
	is_refused("HookBudget exceeds", || HookBudget::set(SolochainHookBudget::get()));
}

#[test]
fn a_block_without_room_for_the_turn() {
	is_refused("the turn of a session exceeds a block", || {
		let turn = Collators::turn_weight(100);
		BlockLimit::set(BlockLimit::get().set_proof_size(turn.proof_size() - 1));
		HookBudget::set(Weight::zero());
	});
}

#[test]
fn first_parameters_that_a_migration_could_not_set() {
	is_refused("first parameters are refused", || FirstParameters::set(Parameters::new(101, 1, 1)));
}
