//! Who is slashed, and how much.

use crate::chain::*;
use frame_support::traits::fungible::Inspect;

#[test]
fn a_slash_falls_on_the_candidate_and_its_delegators_alike() {
	with_backers(&[(ANN, 1_000), (BEN, 3_000)], || {
		slash(0, 10);
		assert_eq!((own_stake(), backing()), (900, 3_600));
		assert_eq!((view(ANN).stake, held(ANN)), (900, 1_000));
		settle(ANN);
		assert_eq!((held(ANN), Balances::total_balance(&ANN)), (900, FUNDS - 100));
		System::assert_has_event(
			Event::Slashed { who: ANN, candidate: CANDIDATE, amount: 100 }.into(),
		);
		assert_eq!(stored("Slashes"), 1);
		settle(BEN);
		assert_eq!((held(BEN), stored("Slashes")), (2_700, 0));
	});
}

#[test]
fn leaving_between_an_offence_and_its_report_does_not_help() {
	with_backers(&[(ANN, 1_000), (BEN, 1_000)], || {
		run_to_epoch(2);
		leave(ANN);
		run_to_epoch(4);
		assert_noop!(withdraw(ANN), Error::StillSeated);
		slash(2, 30);
		run_to_epoch(6);
		assert_ok!(withdraw(ANN));
		assert_eq!((Balances::free_balance(ANN), view(BEN).stake), (FUNDS - 300, 700));
	});
}

#[test]
fn slashes_for_one_seat_add_up_and_share_an_entry() {
	with_backers(&[(ANN, 1_000)], || {
		(0..30).for_each(|_| slash(0, 2));
		assert_eq!((own_stake(), view(ANN).stake, stored("Slashes")), (400, 400, 1));
		slash(0, 100);
		slash(0, 1);
		assert_eq!((own_stake(), view(ANN).stake, backing()), (0, 0, 0));
	});
}

#[test]
fn cancelled_funds_have_no_part_in_the_seats_that_they_missed() {
	with_backers(&[(ANN, 1_000), (BEN, 1_000)], || {
		leave(ANN);
		run_to_epoch(2);
		assert_ok!(Delegation::cancel_undelegate(signed(ANN), CANDIDATE, 1_000));
		run_to_epoch(3);
		assert_eq!([2, 3, 4].map(seat_stake), [3_000, 2_000, 3_000].map(Some));
		pay(2_000);
		slash(3, 50);
		assert_eq!((view(ANN).stake, view(ANN).rewards, view(BEN).stake), (1_000, 0, 500));
		slash(2, 10);
		assert_eq!((view(ANN).stake, view(BEN).stake, backing()), (900, 450, 1_350));
	});
}

#[test]
fn a_newcomer_is_whole_after_a_slash_to_nothing_or_to_one_unit() {
	let vast = 10_u128.pow(30);
	for left in [0, 1, 2] {
		with_backers(&[(ANN, vast)], || {
			assert_ok!(Sortition::slash_seat(&CANDIDATE, 0, vast + OWN - left));
			assert_eq!(own_stake(), 0);
			assert_noop!(Delegation::delegate(signed(BEN), CANDIDATE, vast), Error::NotCandidate);
			assert_ok!(Sortition::join(signed(CANDIDATE), OWN));
			delegate(BEN, vast);
			run_to_epoch(4);
			pay(2 * (vast + OWN + left));
			assert_eq!(view(BEN).stake, vast);
			assert_earned(BEN, 2 * vast);
			assert!(view(ANN).stake <= left);
		});
	}
}

#[test]
fn a_seat_that_was_frozen_before_the_index_followed_a_slash_is_void() {
	with_backers(&[(ANN, 200)], || {
		run_to_epoch(1);
		slash(0, 50);
		next_block_without_following();
		run_to_epoch(3);
		assert_eq!([3, 4].map(seat_stake), [None, Some(600)]);
	});
}

#[test]
fn many_slashes_are_settled_in_rounds_and_nothing_is_released_before() {
	with_backers(&[(ANN, 1 << 20), (BEN, 1 << 20)], || {
		leave(ANN);
		for _ in 0..9 {
			slash(0, 5);
			// This keeps the slashes from sharing an entry.
			settle(BEN);
		}
		run_to_epoch(6);
		let due = view(ANN).withdrawable;
		for _ in 0..2 {
			assert_noop!(withdraw(ANN), Error::SettleFirst);
			settle(ANN);
		}
		assert_ok!(withdraw(ANN));
		assert_eq!((due, FUNDS - Balances::free_balance(ANN)), (held(BEN), (1 << 20) - due));
		assert_eq!(stored("Slashes"), 0);
	});
}

#[test]
fn a_seat_that_binds_nothing_any_more_cannot_be_slashed() {
	with_backers(&[(ANN, 1_000)], || {
		run_to_epoch(7);
		let no_seat = || pallet_sortition::Error::<Test>::NoSeat;
		assert!(seat_stake(2).is_some());
		assert_noop!(Sortition::slash_seat(&CANDIDATE, 2, 100), no_seat());
		assert_noop!(Sortition::slash_seat(&ANN, 7, 100), no_seat());
	});
}
