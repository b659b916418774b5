//! Members that author nothing.

use crate::chain::*;

const SILENCED: Status = Status::Paused(PauseReason::Silent);

fn paused() -> usize {
	(1..=VALIDATORS).filter(|validator| status(*validator) == SILENCED).count()
}

#[test]
fn two_silent_terms_bring_a_pause_and_one_call_ends_it() {
	with_one_of_four_silent(|| {
		run_whole_epoch();
		assert_eq!(status(1), Status::Candidate);
		run_whole_epoch();
		assert_eq!((status(1), held(1), paused()), (SILENCED, 100 * UNIT, 1));
		let event =
			pallet_sortition::Event::Paused { who: account(1), reason: PauseReason::Silent };
		System::assert_has_event(event.into());
		run_to_epoch(4);
		assert!(!numbers(&committee().members).contains(&1));

		SILENT.take();
		assert_ok!(send(1, pallet_sortition::Call::resume {}));
		run_to_epoch(7);
		assert!(numbers(&committee().members).contains(&1));
	});
}

#[test]
fn one_block_clears_an_absence() {
	with_one_of_four_silent(|| {
		run_whole_epoch();
		SILENT.take();
		run_whole_epoch();
		SILENT.set(vec![1]);
		run_whole_epoch();
		assert_eq!(paused(), 0);
	});
}

/// Four equal members, of which the first is silent from genesis.
fn with_one_of_four_silent(test: impl FnOnce()) {
	with_silent(Parameters::new(4, 2, UNIT), &[100; 4], &[1], test);
}

pub fn with_silent(parameters: Parameters, tokens: &[Balance], silent: &[u8], test: impl FnOnce()) {
	let storage = sp_runtime::BuildStorage::build_storage(&genesis(parameters, tokens)).unwrap();
	with_storage(storage, || {
		SILENT.set(silent.to_vec());
		next_block();
		test();
	});
}

#[test]
fn a_member_too_light_to_be_due_a_block_is_left_alone() {
	with_silent(Parameters::new(3, 1, UNIT), &[1, 500, 500], &[1], || {
		(0..4).for_each(|_| run_whole_epoch());
		assert_eq!(paused(), 0);
	});
}

#[test]
fn when_nine_of_ten_fall_silent_removal_is_capped_and_stops_at_the_floor() {
	with_silent(Parameters::new(10, 3, UNIT), &[100; 10], &[1, 2, 3, 4, 5, 6, 7, 8, 9], || {
		let mut counts = vec![];
		for _ in 0..8 {
			run_whole_epoch();
			counts.push(paused());
		}
		assert_eq!(counts, [0, 0, 0, 3, 6, 7, 7, 7]);
		assert_eq!(committee().members.len(), 3);

		SILENT.take();
		for validator in (1..=9).filter(|validator| status(*validator) == SILENCED) {
			assert_ok!(Sortition::resume(signed(validator)));
		}
		run_to_epoch(10);
		assert_eq!(committee().members.len(), 10);
	});
}

fn absent_accounts() -> Vec<u8> {
	let key = frame_support::storage::storage_prefix(b"Seats", b"Absences");
	let absences: Vec<(AccountId, u128)> = frame_support::storage::unhashed::get(&key).unwrap();
	absences.iter().map(|(who, _)| number(who)).collect()
}

#[test]
fn a_member_that_leaves_is_forgotten_with_its_absence() {
	with_silent(Parameters::new(3, 1, UNIT), &[10, 500, 500], &[1], || {
		run_to_epoch(1);
		assert_ok!(Sortition::set_min_stake(root(), 20 * UNIT));
		run_to_epoch(5);
		assert_eq!((numbers(&committee().members), absent_accounts()), (vec![2, 3], vec![1]));
		assert_ok!(Sortition::leave(signed(1)));
		next_epoch();
		assert_eq!(absent_accounts(), Vec::<u8>::new());
	});
}

#[test]
fn pausing_over_each_turn_of_the_epoch_hides_no_absence() {
	with_one_of_four_silent(|| {
		let mut resumed = vec![];
		for _ in 0..2 {
			while next_slot() < *Babe::current_epoch_start() + EPOCH_SLOTS {
				next_block();
			}
			assert_ok!(Sortition::pause(signed(1)));
			next_block();
			resumed.push(Sortition::resume(signed(1)).is_ok());
		}
		assert_eq!((resumed, status(1)), (vec![true, false], SILENCED));
	});
}
