//! Who is paid, and how much.

use crate::chain::*;
use frame_support::traits::fungible::Inspect;
use num_bigint::BigUint;

#[test]
fn pay_is_split_by_the_frozen_funds_after_commission() {
	with_backers(&[(ANN, 1_000), (BEN, 3_000)], || {
		assert_ok!(Delegation::set_commission(signed(CANDIDATE), Perbill::from_percent(10)));
		run_to_epoch(6);
		let (before, issued) = (Balances::free_balance(CANDIDATE), Balances::total_issuance());
		pay(50_000);
		assert_eq!(Balances::free_balance(CANDIDATE) - before, 10_000 + 4_000);
		assert_earned(ANN, 9_000);
		assert_earned(BEN, 27_000);
		let rewards = view(ANN).rewards;
		assert_ok!(Delegation::claim(signed(ANN), CANDIDATE));
		assert_eq!((Balances::total_balance(&ANN), view(ANN).rewards), (FUNDS + rewards, 0));
		assert_eq!(Balances::total_issuance() - issued, 14_000 + rewards);
	});
}

#[test]
fn pay_by_weight_is_shared_too() {
	EpochReward::set(5_000);
	with_backers(&[(ANN, 3_000)], || {
		run_to_epoch(1);
		assert_earned(ANN, 3_000);
	});
}

#[test]
fn a_latecomer_gets_and_loses_nothing_of_a_term() {
	with_backers(&[(ANN, 1_000)], || {
		assert!(is_frozen());
		delegate(BEN, 5_000);
		run_to_epoch(2);
		delegate(CAT, 5_000);
		pay(2_000);
		slash(2, 50);
		assert_earned(ANN, 1_000);
		assert_eq!(view(ANN).stake, 500);
		assert_eq!([BEN, CAT].map(|who| (view(who).stake, view(who).rewards)), [(5_000, 0); 2]);
	});
}

#[test]
fn a_change_that_the_backlog_held_up_is_not_in_the_seat() {
	with_backers(&[(ANN, 1_000)], || {
		run_to_epoch(1);
		delegate(BEN, 5_000);
		leave(ANN);
		next_block_without_following();
		assert!(is_frozen());
		run_to_epoch(3);
		assert_eq!([3, 4].map(seat_stake), [Some(2_000), Some(6_000)]);
		pay(2_000);
		assert_earned(ANN, 1_000);
		assert_eq!(view(BEN).rewards, 0);
	});
}

#[test]
fn a_swap_that_leaves_the_sum_alone_still_moves_the_pay() {
	with_backers(&[(ANN, 1_000)], || {
		leave(ANN);
		delegate(BEN, 1_000);
		for epoch in [2, 3] {
			run_to_epoch(epoch);
			pay(2_000 * u128::from(epoch));
		}
		assert_earned(ANN, 2_000);
		assert_earned(BEN, 3_000);
	});
}

#[test]
fn a_rise_in_commission_waits_until_a_delegator_can_be_gone() {
	let set = |percent| {
		assert_ok!(Delegation::set_commission(signed(CANDIDATE), Perbill::from_percent(percent)));
	};
	let commission = || Delegation::backing(CANDIDATE).unwrap().commission;
	with_backers(&[(ANN, 1_000), (BEN, 1_000)], || {
		set(50);
		pay(3_000);
		set(0);
		assert_earned(ANN, 1_000);
		assert_eq!(Delegation::backing(CANDIDATE).unwrap().rise, None);

		set(50);
		leave(BEN);
		while withdraw(BEN).is_err() {
			next_block();
		}
		assert_eq!((Sortition::epoch(), commission()), (5, Perbill::zero()));
		// A lower rise keeps the date, and a kept committee the old rate.
		set(40);
		pass_epochs(1);
		assert_eq!(commission(), Perbill::from_percent(40));
		set(50);
		HasEntropy::set(false);
		pass_epochs(10);
		assert_eq!(commission(), Perbill::from_percent(40));
		MaxCommission::set(Perbill::from_percent(5));
		assert_eq!(commission(), Perbill::from_percent(5));
		// One that joins at the lowered cap is not surprised when the cap returns.
		delegate(CAT, 1_000);
		MaxCommission::reset();
		let terms = Delegation::backing(CANDIDATE).unwrap();
		assert_eq!((terms.commission, terms.rise), (Perbill::from_percent(5), None));
	});
}

#[test]
fn anyone_compounds_for_those_who_chose_it() {
	with_backers(&[(ANN, 1_000)], || {
		let compound = || Delegation::compound(signed(BEN), ANN, CANDIDATE);
		pay(1_000);
		assert_noop!(compound(), Error::NotCompounding);
		assert_ok!(Delegation::set_compounding(signed(ANN), CANDIDATE, true));
		assert_ok!(compound());
		assert_eq!((view(ANN).stake, view(ANN).rewards, held(ANN)), (1_500, 0, 1_500));
		pay(1_000);
		assert_earned(ANN, 500);
		leave(ANN);
		assert_noop!(compound(), Error::NothingDelegated);
	});
}

#[test]
fn a_raised_existential_deposit_changes_no_claim() {
	with_backers(&[(ANN, 1_000), (BEN, FUNDS - 1)], || {
		pay(100);
		let rewards = view(BEN).rewards;
		ExistentialDeposit::set(500);
		assert_noop!(Delegation::claim(signed(BEN), CANDIDATE), Error::BelowExistentialDeposit);
		assert_ok!(Balances::transfer_keep_alive(signed(ANN), BEN, 500));
		assert_ok!(Delegation::claim(signed(BEN), CANDIDATE));
		assert_eq!((rewards, Balances::free_balance(BEN)), (99, 600));
	});
}

#[test]
fn one_unit_beside_a_vast_delegation_earns_its_exact_part() {
	let vast = 10_u128.pow(30);
	MinDelegation::set(1);
	with_backers(&[(ANN, 1), (BEN, vast)], || {
		let issued = Balances::total_issuance();
		let payments: Vec<u128> = (0..10_000).map(|number| vast / 7 + number * 977).collect();
		for (number, amount) in payments.iter().enumerate() {
			pay(*amount);
			// Settling often must cost a delegator nothing.
			if number % 50 == 0 {
				settle(ANN);
			}
			System::reset_events();
		}
		let paid: u128 = payments.iter().sum();
		for (who, stake) in [(ANN, 1), (BEN, vast)] {
			let exact = BigUint::from(paid) * stake / (vast + 1 + OWN);
			assert_earned(who, exact.try_into().unwrap());
			assert_ok!(Delegation::claim(signed(who), CANDIDATE));
		}
		assert!(Balances::total_issuance() - issued <= paid);
	});
}
