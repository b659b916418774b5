//! Delegating, a candidate's terms, genesis, and bad input.

use crate::chain::*;
use sp_runtime::BuildStorage;

#[test]
fn funds_stay_with_the_delegator_and_count_in_the_seat() {
	with_backers(&[], || {
		run_to_epoch(1);
		delegate(ANN, 100);
		delegate(ANN, 1);
		assert_ok!(Delegation::delegate(signed(ANN), RIVAL, 50));
		System::assert_has_event(
			Event::Delegated { who: ANN, candidate: RIVAL, amount: 50 }.into(),
		);
		assert_eq!((held(ANN), Balances::free_balance(ANN)), (151, FUNDS - 151));
		assert_eq!((view(ANN).stake, backing(), own_stake()), (101, 101, OWN));
		assert_eq!(Delegation::delegations(ANN).len(), 2);
		run_to_epoch(3);
		assert_eq!([2, 3].map(seat_stake), [Some(OWN), Some(OWN + 101)]);
	});
}

#[test]
fn bad_input_changes_nothing() {
	with_backers(&[(ANN, 100)], || {
		let delegate =
			|who, candidate, amount| Delegation::delegate(signed(who), candidate, amount);
		assert_noop!(delegate(BEN, CANDIDATE, 0), Error::ZeroAmount);
		assert_noop!(delegate(BEN, CANDIDATE, 9), Error::BelowMinimum);
		assert_noop!(delegate(BEN, CANDIDATE, FUNDS), Error::InsufficientFunds);
		assert_noop!(delegate(ANN, CANDIDATE, u128::MAX), Error::InsufficientFunds);
		assert_noop!(delegate(99, CANDIDATE, 10), Error::InsufficientFunds);
		assert_noop!(delegate(BEN, ANN, 10), Error::NotCandidate);
		assert_noop!(delegate(CANDIDATE, CANDIDATE, 10), Error::OwnCandidacy);

		let undelegate = |who, amount| Delegation::undelegate(signed(who), CANDIDATE, amount);
		assert_noop!(undelegate(ANN, 0), Error::ZeroAmount);
		assert_noop!(undelegate(ANN, 91), Error::BelowMinimum);
		assert_noop!(undelegate(ANN, 101), Error::MoreThanDelegated);
		assert_noop!(undelegate(BEN, 10), Error::NoDelegation);
		assert_noop!(withdraw(ANN), Error::NothingUnlocked);
		assert_noop!(Delegation::claim(signed(ANN), CANDIDATE), Error::NoRewards);
		assert_noop!(Delegation::settle(signed(ANN), BEN, CANDIDATE), Error::NoDelegation);

		leave(ANN);
		let cancel = |amount| Delegation::cancel_undelegate(signed(ANN), CANDIDATE, amount);
		assert_noop!(Delegation::leave(signed(ANN), CANDIDATE), Error::NothingDelegated);
		assert_noop!(cancel(101), Error::MoreThanUnbonding);
		assert_noop!(cancel(9), Error::BelowMinimum);

		let commission = |who, rate| Delegation::set_commission(signed(who), rate);
		let over_cap = Perbill::from_parts(500_000_001);
		assert_noop!(commission(CANDIDATE, over_cap), Error::CommissionOverCap);
		assert_noop!(commission(ANN, Perbill::zero()), Error::NotCandidate);
	});
}

#[test]
fn a_closed_candidate_keeps_those_it_has() {
	with_backers(&[(ANN, 100)], || {
		assert_ok!(Delegation::set_open(signed(CANDIDATE), false));
		assert_noop!(Delegation::delegate(signed(BEN), CANDIDATE, 100), Error::Closed);
		delegate(ANN, 5);
		assert_ok!(Delegation::set_open(signed(CANDIDATE), true));
		delegate(BEN, 100);
		assert_eq!(backing(), 205);
	});
}

#[test]
fn backing_does_not_stand_in_for_the_minimum_stake() {
	let status = || Ledgers::<Test>::get(CANDIDATE).unwrap().status;
	let below = pallet_sortition::Error::<Test>::BelowMinimum;
	with_backers(&[(ANN, 1_000_000)], || {
		assert_noop!(Sortition::unstake(signed(CANDIDATE), OWN - MIN_STAKE + 1), below);
		assert_ok!(Sortition::slash(&CANDIDATE, OWN - 1));
		assert_eq!(status(), Status::Paused(PauseReason::BelowMinimum));
		assert_eq!(view(ANN).stake, 1_000_000);
	});
	with_backers(&[(ANN, 1_000_000)], || {
		assert_ok!(Sortition::set_min_stake(RuntimeOrigin::root(), OWN + 1));
		settle(ANN);
		assert_eq!(status(), Status::Paused(PauseReason::BelowMinimum));
		assert!(Sortition::resume(signed(CANDIDATE)).is_err());
		assert_ok!(Sortition::add_stake(signed(CANDIDATE), 1));
		assert_ok!(Sortition::resume(signed(CANDIDATE)));
	});
}

#[test]
fn genesis_delegations_count_in_the_first_committee() {
	with_backers(&[(ANN, 1_000), (BEN, 1_000), (BEN, 1_000)], || {
		assert_eq!(seat_stake(0), Some(4_000));
		pay(4_000);
		assert_earned(ANN, 1_000);
		assert_earned(BEN, 2_000);
	});
}

#[test]
fn a_genesis_mistake_is_named() {
	let mistakes = [
		((ANN, CANDIDATE, 9), "delegation 1 (10) is under `MinDelegation`"),
		((ANN, CANDIDATE, FUNDS), "is more than the balance"),
		((CANDIDATE, CANDIDATE, 10), "is to itself"),
		((ANN, BEN, 10), "11 has delegations but no stake"),
	];
	for (delegation, cause) in mistakes {
		let panic =
			std::panic::catch_unwind(|| genesis(&[delegation]).build_storage()).unwrap_err();
		let message = panic.downcast_ref::<String>().unwrap();
		assert!(message.contains(cause), "{message}");
	}
}

#[test]
fn a_crowd_leaves_the_pool_as_small_as_one_delegator_does() {
	with_backers(&[], || {
		for who in 100..2_100 {
			assert_ok!(Balances::force_set_balance(RuntimeOrigin::root(), who, 11));
			delegate(who, 10);
			System::reset_events();
		}
		assert_eq!(
			(backing(), Delegation::backing(CANDIDATE).unwrap().delegators),
			(20_000, 2_000)
		);
		assert_eq!(["Pools", "PoolLots", "Marks", "Slashes"].map(stored), [1, 1, 0, 0]);
	});
}
