//! Getting funds back, whatever the other side does.

use crate::chain::*;
use frame_support::traits::{LockableCurrency, WithdrawReasons};
use pallet_sortition::Backings;

#[track_caller]
fn assert_nothing_is_stored() {
	assert_eq!(["Delegations", "Pools", "PoolLots", "Marks", "Slashes"].map(stored), [0; 5]);
	assert_eq!(Backings::<Test>::iter().count(), 0);
}

#[test]
fn a_delegator_is_free_in_the_block_in_which_the_candidate_is() {
	for start in 0..2 * EPOCH {
		with_backers(&[(ANN, 1_000)], || {
			(0..start).for_each(|_| next_block());
			leave(ANN);
			assert_ok!(Sortition::unstake(signed(CANDIDATE), 500));
			while Sortition::withdraw(signed(CANDIDATE)).is_err() {
				assert!(withdraw(ANN).is_err());
				let free_epoch = Sortition::releases(CANDIDATE)[0].free_epoch;
				assert_eq!(view(ANN).unbonding[0].free_epoch, free_epoch);
				next_block();
			}
			assert_eq!(view(ANN).withdrawable, 1_000);
			assert_ok!(withdraw(ANN));
			assert_eq!((held(ANN), Balances::free_balance(ANN)), (0, FUNDS));
		});
	}
}

#[test]
fn the_last_withdrawal_pays_the_rewards() {
	with_backers(&[(ANN, 1_000)], || {
		leave(ANN);
		run_to_epoch(2);
		pay(500);
		assert_eq!(view(ANN).unbonding[0].free_epoch, 5);
		run_to_epoch(5);
		assert_ok!(withdraw(ANN));
		assert_eq!((Balances::free_balance(ANN), stored("Delegations")), (FUNDS + 250, 0));
	});
}

#[test]
fn dust_from_a_slash_can_leave_and_leaves_nothing_behind() {
	with_backers(&[(ANN, 13), (BEN, 17), (CAT, 10)], || {
		slash(0, 91);
		assert_eq!([ANN, BEN, CAT].map(|who| view(who).stake), [1, 1, 0]);
		leave(ANN);
		assert_ok!(Delegation::undelegate(signed(BEN), CANDIDATE, 1));
		assert_ok!(withdraw(CAT));
		assert_eq!(backing(), 0);
		assert_ok!(Sortition::leave(signed(CANDIDATE)));
		run_to_epoch(5);
		assert_ok!(withdraw(ANN));
		assert_ok!(withdraw(BEN));
		assert_ok!(Sortition::withdraw(signed(CANDIDATE)));
		assert_eq!([ANN, BEN, CAT].map(held), [0; 3]);
		assert_nothing_is_stored();
	});
}

#[test]
fn a_candidate_leaves_alone_and_finds_its_delegators_when_it_returns() {
	with_backers(&[(ANN, 1_000), (BEN, 2_000)], || {
		assert_ok!(Sortition::leave(signed(CANDIDATE)));
		run_to_epoch(5);
		assert_ok!(Sortition::withdraw(signed(CANDIDATE)));
		assert_ok!(Balances::transfer_all(signed(CANDIDATE), RIVAL, false));
		assert!(!System::account_exists(&CANDIDATE));

		leave(ANN);
		pass_epochs(2);
		assert_ok!(withdraw(ANN));

		assert_ok!(Balances::transfer_keep_alive(signed(RIVAL), CANDIDATE, 2 * OWN));
		assert_ok!(Sortition::join(signed(CANDIDATE), OWN));
		pass_epochs(2);
		pay(3_000);
		assert_eq!(seat_stake(Sortition::epoch()), Some(3_000));
		assert_earned(BEN, 2_000);
	});
}

#[test]
fn backing_counts_against_displacement_and_is_not_trapped_by_it() {
	MaxCandidates::set(2);
	with_backers(&[(ANN, 1_000)], || {
		let status = |who| Ledgers::<Test>::get(who).unwrap().status;
		assert_ok!(Sortition::join(signed(3), 1_500));
		pass_epochs(1);
		assert_eq!(status(RIVAL), Status::Paused(PauseReason::Displaced));
		assert_ok!(Sortition::add_stake(signed(3), 1_500));
		assert_ok!(Sortition::join(signed(4), 3_000));
		pass_epochs(1);
		assert_eq!(status(CANDIDATE), Status::Paused(PauseReason::Displaced));
		leave(ANN);
		pass_epochs(5);
		assert_ok!(withdraw(ANN));
		assert_eq!(Balances::free_balance(ANN), FUNDS);
	});
}

#[test]
fn terms_go_with_a_candidate_that_nobody_backs() {
	with_backers(&[], || {
		assert_ok!(Delegation::set_open(signed(CANDIDATE), false));
		assert_ok!(Sortition::leave(signed(CANDIDATE)));
		run_to_epoch(5);
		assert_ok!(Sortition::withdraw(signed(CANDIDATE)));
		assert_nothing_is_stored();
	});
}

#[test]
fn no_number_of_unbondings_fills_the_queue_or_puts_one_off() {
	with_backers(&[(ANN, 1_000)], || {
		for block in 0..60 * EPOCH {
			// For the second half, a kept committee holds all that it was drawn with.
			HasEntropy::set(block < 30 * EPOCH);
			if block % 2 == 0 {
				delegate(ANN, 1);
			} else {
				assert_ok!(Delegation::undelegate(signed(ANN), CANDIDATE, 2));
			}
			next_block();
		}
		let now = Sortition::epoch();
		assert!(view(ANN).unbonding.iter().all(|part| part.unlock_epoch <= now + Delay::get()));
		assert!(view(ANN).withdrawable > 100);
	});
}

#[test]
fn a_delegation_that_cancels_until_it_is_refused_can_still_leave() {
	Delay::set(8);
	with_backers(&[(ANN, 1_000)], || {
		let cancel = || Delegation::cancel_undelegate(signed(ANN), CANDIDATE, 1_000);
		for round in 0..3 {
			leave(ANN);
			pass_epochs(2);
			if round < 2 {
				assert_ok!(cancel());
				pass_epochs(1);
			}
		}
		assert_noop!(cancel(), Error::TooManyCancellations);
		pass_epochs(10);
		assert_ok!(withdraw(ANN));
		assert_eq!(Balances::free_balance(ANN), FUNDS);
	});
}

#[test]
fn funds_under_a_vesting_lock_are_delegated_slashed_and_released() {
	with_backers(&[], || {
		Balances::set_lock(*b"vesting ", &ANN, FUNDS, WithdrawReasons::TRANSFER);
		delegate(ANN, FUNDS - 1);
		run_to_epoch(3);
		slash(3, 10);
		leave(ANN);
		pass_epochs(6);
		assert_ok!(withdraw(ANN));
		assert_eq!(held(ANN), 0);
		assert!(Balances::free_balance(ANN).abs_diff(FUNDS / 10 * 9) <= 1);
	});
}

#[test]
fn a_raised_existential_deposit_destroys_nothing_in_the_last_withdrawal() {
	with_backers(&[(ANN, 300), (BEN, 300)], || {
		for (who, free) in [(ANN, 400), (BEN, 100)] {
			assert_ok!(Balances::force_set_balance(RuntimeOrigin::root(), who, free));
			leave(who);
		}
		pass_epochs(7);
		ExistentialDeposit::set(500);
		assert_ok!(withdraw(ANN));
		assert_eq!((Balances::free_balance(ANN), held(ANN)), (700, 0));
		assert_noop!(withdraw(BEN), pallet_sortition::Error::<Test>::BelowExistentialDeposit);
		assert_ok!(Balances::transfer_keep_alive(signed(CAT), BEN, 500));
		assert_ok!(withdraw(BEN));
		assert_eq!(Balances::free_balance(BEN), 900);
	});
}

#[test]
fn a_delegator_cannot_send_its_candidate_to_the_back_of_the_backlog() {
	with_backers(&[(ANN, 1_000)], || {
		run_to_epoch(1);
		leave(ANN);
		assert_ok!(Sortition::add_stake(signed(RIVAL), 9_000));
		// The change grows to the size of the later one, and then nets out to one unit.
		delegate(BEN, 10_000);
		leave(BEN);
		delegate(CAT, 999);
		let is_queued = |who| Ledgers::<Test>::get(who).unwrap().queued;
		// The least budget that follows any change follows the earlier of the two.
		for millis in 1.. {
			if !is_queued(CANDIDATE) || !is_queued(RIVAL) {
				break;
			}
			frame_support::storage::with_storage_layer(|| {
				HookBudget::set(frame_support::weights::Weight::from_parts(
					millis * 1_000_000_000,
					u64::MAX,
				));
				next_block();
				let has_followed = !is_queued(CANDIDATE) || !is_queued(RIVAL);
				has_followed.then_some(()).ok_or(sp_runtime::DispatchError::Exhausted)
			})
			.ok();
		}
		assert_eq!([CANDIDATE, RIVAL].map(is_queued), [false, true]);
	});
}
