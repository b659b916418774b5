//! What the absent, offenders and holders of many accounts cannot gain.

use crate::chain::*;
use pallet_sortition::Members;

/// More changes than the hook can follow in the open blocks of two epochs.
const FLOOD: u64 = 2_500;

/// Accounts up to `FLOOD` hold dust, and are followed by accounts with `stakes`.
fn with_flood(parameters: Parameters, stakes: &[u128], test: impl FnOnce()) {
	let stakes = [&vec![10; FLOOD as usize], stakes].concat();
	start(parameters, &stakes).execute_with(|| {
		next_block_unchecked();
		(1..=FLOOD).for_each(|who| done(Sortition::add_stake(signed(who), 1)));
		test();
		assert_ok!(Sortition::check_state());
	});
}

fn run_to_next_freeze() {
	let last = pallet_sortition::LastDraw::<Test>::get();
	let frozen = |_| {
		next_block_unchecked();
		pallet_sortition::LastDraw::<Test>::get() > last
	};
	assert!((0..EPOCH).any(frozen), "no freeze within an epoch");
}

#[test]
fn a_flood_of_small_changes_does_not_delay_a_large_one() {
	let (leaver, waiting_already) = (FLOOD + 1, FLOOD + 2);
	with_flood(Parameters::new(4, 1, 10), &[350_000, 300_000, 325_000], || {
		assert_ok!(Sortition::add_stake(signed(waiting_already), 1));
		assert_ok!(Sortition::leave(signed(leaver)));
		assert_ok!(Sortition::leave(signed(waiting_already)));
		run_to_next_freeze();
		assert_eq!((ledger(leaver).indexed, ledger(waiting_already).indexed), (0, 0));
		assert!(ledger(FLOOD).queued, "the flood is too small to test anything");
	});
}

#[test]
fn a_flood_does_not_keep_a_committee_by_holding_up_the_candidate_that_the_floor_needs() {
	let short = FLOOD + 1;
	with_flood(Parameters::new(2, 2, 10), &[50, 1_000], || {
		assert_ok!(Sortition::set_min_stake(root(), 100));
		assert_ok!(Sortition::add_stake(signed(short), 50));
		run_to_next_freeze();
	});
}

#[test]
fn a_change_that_is_undone_holds_no_place_in_the_backlog() {
	with_chain(Parameters::new(1, 1, 1), &[100, 200], || {
		assert_ok!(Sortition::pause(signed(2)));
		assert_ok!(Sortition::resume(signed(2)));
		assert!(!ledger(2).queued);
	});
}

#[test]
fn the_fallback_of_an_algorithm_with_equal_votes_gives_dust_no_seats() {
	let stakes = [vec![1; 200], vec![30_000; 30], vec![100_000]].concat();
	for algorithm in [Algorithm::Crs, Algorithm::Stitch] {
		with_chain(Parameters { algorithm, ..Parameters::new(20, 1, 1) }, &stakes, || {
			run_to_epoch(2);
			let Committee { members, record, .. } = committee();
			assert_eq!(members.iter().filter(|member| member.stake == 1).count(), 0);
			let spread = record.draw.unwrap().freeze.parameters.spread;
			assert_eq!((record.algorithm, spread.hundredths()), (Algorithm::Graded, 100));
		});
	}
}

#[test]
fn an_offender_that_makes_its_stake_whole_still_loses_its_drawn_seat() {
	let ways_back: [fn(); 3] = [
		|| {
			assert_eq!(Sortition::slash(&1, 10), Ok(10));
			assert_ok!(Sortition::add_stake(signed(1), 10));
		},
		|| {
			assert_ok!(Sortition::add_stake(signed(1), 10));
			assert_eq!(Sortition::slash(&1, 10), Ok(10));
		},
		|| {
			assert_eq!(Sortition::slash(&1, 100), Ok(100));
			run_to_thaw();
			assert!(!Ledgers::<Test>::contains_key(1));
			assert_ok!(Sortition::join(signed(1), 100));
		},
	];
	for way_back in ways_back {
		with_chain(Parameters::new(3, 1, 1), &[100, 200, 300], || {
			way_back();
			run_to_epoch(2);
			assert_eq!((accounts(&committee()), committee().dropped), (vec![2, 3], vec![1]));
			assert_eq!(Members::<Test>::get(2).unwrap().len(), 3, "a later draw counts");
		});
	}
}

#[test]
fn forfeits_are_forgotten_once_their_committees_are_over() {
	let forfeits = || {
		let prefix = frame_support::storage::storage_prefix(b"Sortition", b"Forfeits");
		frame_support::storage::unhashed::contains_prefixed_key(&prefix)
	};
	with_chain(Parameters::new(1, 1, 1), &[[10; 40].as_slice(), &[1_000]].concat(), || {
		(1..=40).for_each(|who| done(Sortition::slash(&who, 10)));
		run_to_epoch(2);
		assert!(forfeits());
		run_to_epoch(5);
		assert!(!forfeits());
	});
}

/// Finds account 1 silent, and returns the epochs that pass before it can resume.
fn epochs_of_wait() -> u32 {
	let start = Sortition::epoch();
	assert_ok!(Sortition::suspend(&1, PauseReason::Silent));
	while Sortition::resume(signed(1)).is_err() {
		run_to_epoch(Sortition::epoch() + 1);
	}
	assert_event(Event::WaitImposed { who: 1, until: Sortition::epoch() });
	run_to_thaw();
	Sortition::epoch() - start
}

#[test]
fn the_wait_after_a_silence_doubles_up_to_a_limit_and_is_forgiven_in_time() {
	with_chain(Parameters::new(1, 1, 1), &[100, 200], || {
		assert_eq!([(); 7].map(|()| epochs_of_wait()), [2, 4, 8, 16, 32, 64, 64]);
		(0..64).for_each(|_| run_to_epoch(Sortition::epoch() + 1));
		assert_eq!(epochs_of_wait(), 2);
	});
}

#[test]
fn no_call_cuts_a_wait_short() {
	with_chain(Parameters::new(1, 1, 1), &[100, 200], || {
		let send = |call: pallet_sortition::Call<Test>| {
			sp_runtime::traits::Dispatchable::dispatch(RuntimeCall::from(call), signed(1))
		};
		assert_ok!(Sortition::suspend(&1, PauseReason::Silent));
		assert_noop!(send(pallet_sortition::Call::resume {}), Error::StillWaiting);
		assert_ok!(Sortition::leave(signed(1)));
		assert_noop!(send(pallet_sortition::Call::join { stake: 100 }), Error::StillWaiting);
		let cancel = pallet_sortition::Call::cancel_unstake { amount: 100 };
		assert_noop!(send(cancel), Error::StillWaiting);
	});
}

#[test]
fn a_wait_is_waived_when_no_draw_can_be_made_without_it() {
	with_chain(Parameters::new(1, 1, 1), &[100, 200], || {
		assert_ok!(Sortition::suspend(&1, PauseReason::Silent));
		assert_ok!(Sortition::unstake(signed(2), 150));
		assert_ok!(Sortition::set_min_stake(root(), 100));
		run_to_thaw();
		assert_ok!(Sortition::resume(signed(1)));
	});
}

#[test]
fn the_first_to_join_a_running_chain_gets_nothing_until_enough_stake_is_in() {
	let mut config = genesis(Parameters::new(1, 1, 1), &[]);
	config.sortition = Default::default();
	let storage = sp_runtime::BuildStorage::build_storage(&config).unwrap();
	sp_io::TestExternalities::from(storage).execute_with(|| {
		next_block();
		let refused = sp_runtime::DispatchError::BadOrigin;
		assert_noop!(Sortition::set_min_total_stake(signed(NEWCOMER), 0), refused);
		assert_ok!(Sortition::set_min_total_stake(root(), 1_000));
		assert_event(Event::MinTotalStakeSet { min_total_stake: 1_000 });
		assert_ok!(Sortition::set_parameters(root(), Parameters::new(2, 1, 10)));
		assert_ok!(Sortition::join(signed(NEWCOMER), 10));
		run_to_epoch(3);
		assert_event(Event::CommitteeKept { epoch: 4, reason: KeptBecause::TooLittleStake });
		assert_eq!(
			Sortition::candidate(NEWCOMER).unwrap().chance,
			Some(pallet_sortition::Share::ZERO)
		);

		assert_ok!(Sortition::join(signed(NEWCOMER + 1), 990));
		run_to_epoch(5);
		assert_eq!(committee().members[0].weight, TOTAL_WEIGHT / 100);
	});
}

#[test]
fn large_changes_in_every_block_do_not_shut_a_small_one_out() {
	const BUSY: u64 = 600;
	start(Parameters::new(1, 1, 1), &[vec![1_000; BUSY as usize], vec![1]].concat()).execute_with(
		|| {
			run_to_draw();
			assert_ok!(Sortition::leave(signed(BUSY + 1)));
			(1..=BUSY).for_each(|who| done(Sortition::pause(signed(who))));
			next_block();
			assert!(ledger(BUSY).queued, "the large changes are too few to test anything");
			assert_eq!(ledger(BUSY + 1).indexed, 0);
		},
	);
}

#[test]
fn the_chain_pauses_nobody_that_the_least_total_stake_needs() {
	with_chain(Parameters::new(1, 1, 1), &[100, 200, 700], || {
		assert_ok!(Sortition::set_min_total_stake(root(), 500));
		assert_noop!(Sortition::suspend(&3, PauseReason::Silent), Error::NeededForTotalStake);
		assert_ok!(Sortition::suspend(&1, PauseReason::Silent));
	});
}
