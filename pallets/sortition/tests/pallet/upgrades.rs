//! Adding the pallet to a running chain, and lowering its limits.

use crate::chain::*;
use frame_support::weights::Weight;
use pallet_sortition::{NoCommittee, Share};
use sp_runtime::BuildStorage;

#[test]
fn a_pallet_with_empty_storage_waits_for_parameters_and_candidates() {
	let mut config = genesis(Parameters::new(1, 1, 1), &[]);
	config.sortition = Default::default();
	sp_io::TestExternalities::from(config.build_storage().unwrap()).execute_with(|| {
		run_to_epoch(2);
		assert_event(Event::CommitteeKept { epoch: 3, reason: KeptBecause::NotConfigured });
		assert_noop!(Sortition::join(signed(NEWCOMER), 10), Error::NotConfigured);
		assert_noop!(Sortition::set_seats(root(), 2, 2), Error::NotConfigured);

		assert_ok!(Sortition::set_parameters(root(), Parameters::new(2, 2, 10)));
		assert_ok!(Sortition::join(signed(NEWCOMER), 10));
		assert_ok!(Sortition::join(signed(NEWCOMER + 1), 30));
		run_to_epoch(3);
		assert_eq!(Sortition::committee(None), Err(NoCommittee::NotStarted));
		run_to_epoch(4);
		assert_eq!(accounts(&committee()), [NEWCOMER, NEWCOMER + 1]);
	});
}

#[test]
fn lowered_limits_leave_all_state_readable() {
	let stakes: Vec<u128> = (1..=40).collect();
	with_chain(Parameters::new(10, 8, 1), &stakes, || {
		run_to_epoch(6);
		MaxSeats::set(4);
		MaxCandidates::set(5);
		HistoryDepth::set(DELAY);
		assert_eq!(Sortition::check_state(), Err(Error::SeatsOutOfRange.into()));

		// Even if the upgrade goes ahead against that check, committees keep coming.
		assert_eq!(committee().members.len(), 10);
		for _ in 0..2 * EPOCH {
			next_block_unchecked();
		}
		assert_eq!((committee().first_epoch, committee().members.len()), (8, 4));
		assert_eq!(indexed(), (36..=40).map(|who| (who, who.into())).collect::<Vec<_>>());
		assert_eq!((ledger(1).status, held(1)), (Status::Paused(PauseReason::Displaced), 1));

		assert_ok!(Sortition::set_seats(root(), 4, 4));
		assert_eq!(Sortition::committee(Some(5)), Err(NoCommittee::Pruned { oldest: 8 - DELAY }));
	});
}

#[test]
fn answers_follow_a_lowered_seat_limit_as_draws_do() {
	let parameters = Parameters { algorithm: Algorithm::Rec, ..Parameters::new(4, 4, 1) };
	OpenBlocks::set(2 * EPOCH);
	start(parameters, &[10, 10, 10, 10]).execute_with(|| {
		MaxSeats::set(2);
		assert_eq!(Sortition::candidate(1).unwrap().chance, Share::floor(1, 2).ok());
		let in_force = Sortition::candidates(None, 0, 0).unwrap().parameters;
		assert_eq!(in_force, Some(Parameters { seats: 2, floor: 2, ..parameters }));

		// Three candidates are under the stored floor, but not under the one in force.
		assert_ok!(Sortition::pause(signed(1)));
		for _ in 0..EPOCH {
			next_block_unchecked();
		}
		assert_eq!(indexed().len(), 3);
		assert_event(Event::CommitteeKept { epoch: 2, reason: KeptBecause::NotFrozen });

		assert_ok!(Sortition::set_min_stake(root(), 2));
		assert_ok!(Sortition::check_state());
	});
}

#[test]
fn constants_that_cannot_work_together_are_refused() {
	sp_io::TestExternalities::default().execute_with(|| {
		assert_eq!(Sortition::check_config(), Ok(()));
		HookBudget::set(Weight::from_parts(1_000_000_000, u64::MAX));
		assert_eq!(Sortition::check_config(), Err("HookBudget is too small for a draw"));
		HistoryDepth::set(DELAY - 1);
		assert!(Sortition::check_config().unwrap_err().starts_with("HistoryDepth"));
	});
}

#[test]
fn a_plain_queue_of_changes_is_served_whatever_happens_to_its_accounts_meanwhile() {
	use frame_support::{
		storage::{storage_prefix, unhashed},
		StorageHasher, Twox64Concat,
	};
	let key = |item: &str| storage_prefix(b"Sortition", item.as_bytes());
	with_chain(Parameters::new(1, 1, 1), &[100, 200, 300, 400], || {
		for (place, who) in (5_u64..).zip([1_u64, 2, 3]) {
			assert_ok!(Sortition::add_stake(signed(who), 1));
			let place = Twox64Concat::hash(&place.to_le_bytes());
			unhashed::put(&[&key("Backlog")[..], &place].concat(), &who);
		}
		unhashed::put(&key("BacklogSpan"), &(5_u64, 8_u64, 0_u32));
		for item in ["SortedBacklog", "BacklogPlaces"] {
			_ = unhashed::clear_prefix(&key(item), None, None);
		}
		assert_ok!(Sortition::check_state());

		assert_ok!(Sortition::unstake(signed(2), 1));
		assert_ok!(Sortition::leave(signed(3)));
		assert_ok!(Sortition::add_stake(signed(4), 1));
		run_to_thaw();
		assert_eq!(indexed(), [(1, 101), (2, 200), (4, 401)]);
		assert!(!unhashed::contains_prefixed_key(&key("Backlog")));
	});
}
