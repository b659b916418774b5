//! Committees of many pages.

use crate::chain::*;
use frame_support::storage::{storage_prefix, unhashed};
use pallet_sortition::{Members, Seat, MAX_PAUSES_PER_TURN};

/// 300 of 400 sit. The stakes are in no order of account.
fn with_300_seats(test: impl FnOnce()) {
	MaxSeats::set(300);
	let stakes: Vec<u128> = (0..400).map(|n| 1_000 + n * 37 % 400).collect();
	start(Parameters::new(300, 1, 1), &stakes).execute_with(|| {
		next_block_unchecked();
		test();
		assert_ok!(Sortition::check_state());
	});
}

fn run_unchecked_to_epoch(epoch: u32) {
	while Sortition::epoch() < epoch {
		next_block_unchecked();
	}
}

fn assert_seats_are_found() {
	let members = committee().members;
	for who in 0..=401 {
		let seat = (0..).zip(&members).find(|(_, member)| member.account == who);
		let seat = seat.map(|(place, it)| Seat { place, stake: it.stake, weight: it.weight });
		assert_eq!(Sortition::seat_in(Sortition::epoch(), &who), seat);
	}
}

#[test]
fn a_seat_is_found_in_its_page_or_in_the_list_of_an_older_runtime() {
	with_300_seats(|| {
		run_unchecked_to_epoch(2);
		assert_seats_are_found();
		for item in [&b"SeatDirectories"[..], b"SeatPages"] {
			_ = unhashed::clear_prefix(&storage_prefix(b"Sortition", item), None, None);
		}
		assert_seats_are_found();
	});
}

#[test]
fn a_withdrawal_reads_no_list_of_members() {
	with_300_seats(|| {
		let member = committee().members[150].account;
		assert_ok!(Sortition::leave(signed(member)));
		run_unchecked_to_epoch(DELAY + 1);
		let lists: Vec<_> = Members::<Test>::drain().collect();
		assert_noop!(Sortition::withdraw(signed(member)), Error::StillSeated);
		lists.into_iter().for_each(|(draw, members)| Members::<Test>::insert(draw, members));
	});
}

#[test]
fn a_turn_drops_all_that_lost_their_keys_and_pauses_only_the_heaviest() {
	with_300_seats(|| {
		Keyless::set((1..=200).collect());
		run_unchecked_to_epoch(1);
		let dropped = Sortition::next_committee().unwrap().dropped;
		let is_paused = |who: &u64| ledger(*who).status == Status::Paused(PauseReason::Ineligible);
		let (others, heaviest) = dropped.split_at(dropped.len() - MAX_PAUSES_PER_TURN as usize);
		assert!(
			others.len() > 50 && !others.iter().any(is_paused) && heaviest.iter().all(is_paused)
		);
	});
}
