//! Runtimes that connect the pallets wrongly.

use crate::mock::*;
use frame_support::{assert_ok, traits::IntegrityTest};
use pallet_sortition::{KeptBecause, Parameters, PauseReason, TOTAL_WEIGHT};

#[test]
fn the_order_of_declaration_counts_and_not_that_of_the_indices() {
	Seats::integrity_test();
	with_committee(&[100, 300], || {
		assert_eq!(Grandpa::grandpa_authorities()[0], (keys(1).grandpa, TOTAL_WEIGHT / 4));
	});
}

#[test]
#[should_panic(expected = "Eligibility must refuse accounts without session keys")]
fn eligibility_that_lets_everyone_stand_is_refused() {
	EveryoneIsEligible::set(true);
	Seats::integrity_test();
}

#[test]
fn members_without_keys_never_empty_the_validator_set_even_if_they_are_eligible() {
	EveryoneIsEligible::set(true);
	without_committee().execute_with(|| {
		assert_ok!(Sortition::configure(Parameters::new(2, 1, 1)));
		assert_ok!(Sortition::join(RuntimeOrigin::signed(8), 100));
		assert_ok!(Sortition::join(RuntimeOrigin::signed(9), 100));
		run_to_session(3);
		assert_eq!(Grandpa::grandpa_authorities().len(), 4);
		let kept = pallet_sortition::Event::CommitteeKept {
			epoch: 2,
			reason: KeptBecause::TooFewEligible,
		};
		System::assert_has_event(kept.into());
		let paused = pallet_sortition::Event::Paused { who: 9, reason: PauseReason::Ineligible };
		System::assert_has_event(paused.into());
	});
}

#[test]
#[should_panic(expected = "pallet-sortition must come before pallet-session")]
fn sessions_before_the_pallet_are_refused_although_the_indices_are_in_order() {
	// Inside a function, the macro's own test of this runtime does not run. It would fail.
	#[allow(dead_code, unnameable_test_items)]
	mod sessions_first {
		use crate::mock::{runtime, EveryoneIsEligible, Mocked, Now, Turns, REWARD, SESSION};

		runtime! {
			System: frame_system = 0,
			Balances: pallet_balances = 1,
			Session: pallet_session = 4,
			Sortition: pallet_sortition = 2,
			Seats: sortition_consensus = 3,
			Grandpa: pallet_grandpa = 5,
			Authorship: pallet_authorship = 6,
		}
	}
	sessions_first::Seats::integrity_test();
}

mod authorship_first {
	use crate::mock::{
		runtime, AuthorPlace, EveryoneIsEligible, Mocked, Now, Turns, REWARD, SESSION,
	};

	runtime! {
		System: frame_system = 0,
		Balances: pallet_balances = 1,
		Authorship: pallet_authorship = 6,
		Sortition: pallet_sortition = 2,
		Seats: sortition_consensus = 3,
		Session: pallet_session = 4,
		Grandpa: pallet_grandpa = 5,
	}

	#[test]
	fn still_pays_a_session_s_first_block_to_its_true_author() {
		without_committee().execute_with(|| {
			AuthorPlace::set(Some(0));
			Sortition::configure(pallet_sortition::Parameters::new(1, 1, 1)).unwrap();
			Sortition::join(RuntimeOrigin::signed(3), 100).unwrap();
			run_to_session(1);
			Sortition::leave(RuntimeOrigin::signed(3)).unwrap();
			Sortition::join(RuntimeOrigin::signed(4), 100).unwrap();
			run_to_session(3);
			assert_eq!(Session::validators(), [4]);
			assert_eq!(Balances::free_balance(4), 900 + REWARD);
		});
	}
}
