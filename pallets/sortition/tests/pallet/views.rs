//! What clients and other pallets can ask.

use crate::chain::*;
use pallet_sortition::{NoCommittee, Quorum, Share};

#[test]
fn past_future_and_pruned_epochs_get_distinct_answers() {
	with_chain(Parameters::new(2, 1, 1), &[10, 20, 30], || {
		run_to_epoch(9);
		let oldest = 9 - HistoryDepth::get();
		assert_eq!(Sortition::committee(Some(oldest - 1)), Err(NoCommittee::Pruned { oldest }));
		assert_eq!(Sortition::committee(Some(oldest)).unwrap().first_epoch, oldest);
		assert_eq!(Sortition::committee(Some(10)).ok(), Sortition::next_committee());
		assert_eq!(Sortition::committee(Some(11)), Err(NoCommittee::Future { latest: 10 }));
	});
}

#[test]
fn a_candidate_sees_its_chance_and_its_seats() {
	let parameters = Parameters { algorithm: Algorithm::Rec, ..Parameters::new(2, 1, 10) };
	with_chain(parameters, &[10, 30, 100, 300], || {
		let view = Sortition::candidate(3).unwrap();
		assert_eq!(view.chance, Share::floor(1, 4).ok());
		assert_eq!(
			(view.seat_now, view.seat_next),
			(Some(TOTAL_WEIGHT / 4), Some(TOTAL_WEIGHT / 4))
		);
		assert_eq!(Sortition::candidate(1).unwrap().seat_now, None);
		assert_eq!(Sortition::candidate(NEWCOMER), None);

		assert_ok!(Sortition::pause(signed(3)));
		run_to_thaw();
		assert_eq!(Sortition::candidate(3).unwrap().chance, Some(Share::ZERO));
	});
}

#[test]
fn pages_list_the_candidates_that_hold_a_minimum() {
	with_chain(Parameters::new(2, 1, 10), &[40, 10, 30, 20], || {
		let page = |min_stake, start, limit| {
			let page = Sortition::candidates(min_stake, start, limit).unwrap();
			let accounts: Vec<u64> = page.candidates.iter().map(|entry| entry.account).collect();
			(page.count, page.total_stake, accounts)
		};
		assert_eq!(page(None, 1, 2), (4, 100, vec![4, 3]));
		assert_eq!(page(Some(25), 0, u32::MAX), (2, 70, vec![3, 1]));
		assert_eq!(page(None, u32::MAX, 5), (4, 100, vec![]));
	});
}

#[test]
fn quorums_count_weight_once_and_thresholds_are_exact() {
	with_chain(Parameters::new(3, 1, 1), &[25, 25, 50], || {
		assert_eq!(
			(Sortition::weight_of(&3), Sortition::weight_of(&9)),
			(Some(TOTAL_WEIGHT / 2), None)
		);
		assert!(Sortition::holds(&[3], Quorum::AtLeast(1, 2)));
		assert!(!Sortition::holds(&[3, 3, 9], Quorum::MoreThan(1, 2)));
		assert!(!Sortition::holds(&[1, 2], Quorum::SUPERMAJORITY));
		assert!(Sortition::holds(&[1, 3], Quorum::SUPERMAJORITY));
	});
}
