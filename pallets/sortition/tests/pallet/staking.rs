//! Funds and candidacy.

use crate::chain::*;
use frame_support::traits::fungible::{Inspect, Unbalanced};
use pallet_sortition::MAX_UNBONDING;
use sp_runtime::traits::Dispatchable;

fn two_seats(min_stake: u128) -> Parameters {
	Parameters::new(2, 1, min_stake)
}

#[test]
fn an_account_joins_adds_and_gets_everything_back() {
	with_chain(two_seats(100), &[500, 600], || {
		assert_ok!(Sortition::join(signed(NEWCOMER), 100));
		assert_ok!(Sortition::add_stake(signed(NEWCOMER), 50));
		assert_eq!((held(NEWCOMER), Balances::balance(&NEWCOMER)), (150, FREE - 150));
		run_to_thaw();
		assert_eq!(indexed(), [(NEWCOMER, 150), (1, 500), (2, 600)]);

		assert_ok!(Sortition::leave(signed(NEWCOMER)));
		assert_event(Event::Unstaked { who: NEWCOMER, amount: 150, unlock_epoch: DELAY });
		run_to_epoch(DELAY - 1);
		assert_noop!(Sortition::withdraw(signed(NEWCOMER)), Error::NothingUnlocked);
		run_to_epoch(DELAY);
		assert_ok!(Sortition::withdraw(signed(NEWCOMER)));
		assert_eq!((held(NEWCOMER), Balances::balance(&NEWCOMER)), (0, FREE));
		assert!(!Ledgers::<Test>::contains_key(NEWCOMER));
	});
}

#[test]
fn bad_calls_name_their_cause_and_change_nothing() {
	with_chain(two_seats(100), &[500, 600], || {
		let join = |who, stake| {
			RuntimeCall::from(pallet_sortition::Call::join { stake }).dispatch(signed(who))
		};
		assert_noop!(join(1, 100), Error::AlreadyJoined);
		assert_noop!(join(NEWCOMER, 99), Error::BelowMinimum);
		assert_noop!(join(NEWCOMER, FREE), Error::InsufficientFunds);
		Keyless::set(vec![NEWCOMER]);
		assert_noop!(join(NEWCOMER, 100), Error::NotEligible);
		assert_noop!(Sortition::add_stake(signed(NEWCOMER), 1), Error::NotJoined);
		assert_noop!(Sortition::add_stake(signed(1), 0), Error::ZeroAmount);
		assert_noop!(Sortition::unstake(signed(1), 0), Error::ZeroAmount);
		assert_noop!(Sortition::unstake(signed(1), 501), Error::MoreThanStaked);
		assert_noop!(Sortition::cancel_unstake(signed(1), 1), Error::MoreThanUnbonding);
		assert_noop!(Sortition::withdraw(signed(NEWCOMER)), Error::NotJoined);
		assert_noop!(Sortition::resume(signed(1)), Error::NotPaused);
		assert_ok!(Sortition::pause(signed(1)));
		assert_noop!(Sortition::pause(signed(1)), Error::AlreadyPaused);
	});
}

#[test]
fn bad_parameters_name_their_cause_and_change_nothing() {
	with_chain(two_seats(100), &[500, 600], || {
		assert_noop!(Sortition::set_seats(signed(1), 2, 1), sp_runtime::DispatchError::BadOrigin);
		assert_noop!(Sortition::set_seats(root(), 0, 0), Error::SeatsOutOfRange);
		assert_noop!(Sortition::set_seats(root(), 101, 1), Error::SeatsOutOfRange);
		assert_noop!(Sortition::set_seats(root(), 2, 3), Error::FloorOutOfRange);
		assert_noop!(Sortition::set_seats(root(), 2, 0), Error::FloorOutOfRange);
		assert_noop!(Sortition::set_min_stake(root(), 0), Error::ZeroMinimum);
		let spread = codec::Decode::decode(&mut &[99, 0][..]).unwrap();
		let parameters = Parameters { spread, ..two_seats(1) };
		assert_noop!(Sortition::set_parameters(root(), parameters), Error::SpreadOutOfRange);
		// Only a genesis file can hold such a value.
		let parts = serde::de::value::SeqDeserializer::<_, serde::de::value::Error>::new(
			[u32::MAX].into_iter(),
		);
		let alpha = Some(serde::Deserialize::deserialize(parts).unwrap());
		let parameters = Parameters { alpha, ..two_seats(1) };
		assert_noop!(Sortition::set_parameters(root(), parameters), Error::AlphaOutOfRange);
		MaxSeats::set(101);
		assert_ok!(Sortition::set_seats(root(), 101, 1));
		assert_noop!(Sortition::set_algorithm(root(), Algorithm::Wrs), Error::TooManySeatsForWrs);
	});
}

#[test]
fn cancelling_takes_the_latest_part_and_brings_a_leaver_back() {
	with_chain(two_seats(100), &[500, 600], || {
		assert_ok!(Sortition::unstake(signed(1), 200));
		run_to_epoch(1);
		assert_ok!(Sortition::leave(signed(1)));
		assert_noop!(Sortition::cancel_unstake(signed(1), 99), Error::BelowMinimum);
		assert_ok!(Sortition::cancel_unstake(signed(1), 350));
		let Ledger { status, active, unbonding, .. } = ledger(1);
		assert_eq!((status, active), (Status::Candidate, 350));
		assert_eq!(
			(unbonding.len(), unbonding[0].amount, unbonding[0].unlock_epoch),
			(1, 150, DELAY)
		);
	});
}

#[test]
fn a_full_list_of_unbonding_parts_never_stops_an_exit() {
	with_chain(two_seats(100), &[500, 600], || {
		// As under a delay that is longer than the list, no part is mature.
		for epoch in 0..=MAX_UNBONDING {
			pallet_sortition::CurrentEpoch::<Test>::put(epoch * u32::from(epoch < MAX_UNBONDING));
			assert_ok!(Sortition::unstake(signed(1), 1));
		}
		assert_ok!(Sortition::leave(signed(1)));
		assert_eq!((ledger(1).unbonding.len(), held(1)), (MAX_UNBONDING as usize, 500));
	});
}

#[test]
fn a_pause_keeps_the_stake_and_leaves_the_index() {
	with_chain(two_seats(100), &[500, 600], || {
		assert_ok!(Sortition::pause(signed(1)));
		run_to_thaw();
		assert_eq!((indexed(), held(1)), (vec![(2, 600)], 500));
		assert_ok!(Sortition::resume(signed(1)));
		next_block();
		assert_eq!(indexed(), [(1, 500), (2, 600)]);
	});
}

/// Tries to withdraw in every block, and returns the epoch in which anything first comes out.
fn epoch_of_first_release(who: u64) -> u32 {
	run_until(|| Sortition::withdraw(signed(who)).is_ok());
	Sortition::epoch()
}

fn last_epoch_served(who: u64) -> u32 {
	let sits =
		|epoch: &u32| Sortition::committee(Some(*epoch)).is_ok_and(|c| accounts(&c).contains(&who));
	(0..=Sortition::epoch()).rfind(sits).unwrap()
}

#[test]
fn a_queued_member_s_stake_stays_held_through_its_last_term_and_the_delay() {
	with_chain(Parameters::new(3, 1, 100), &[1_000, 600, 700], || {
		run_to_epoch(1);
		assert!(accounts(&Sortition::next_committee().unwrap()).contains(&1));
		assert_ok!(Sortition::unstake(signed(1), 600));
		run_to_thaw();
		assert_ok!(Sortition::unstake(signed(1), 400));

		// It sits with 1,000 in epoch 2, and with 400 in epoch 3.
		assert_eq!(epoch_of_first_release(1), 2 + 1 + DELAY);
		assert_eq!(held(1), 400);
		assert_eq!(epoch_of_first_release(1), 3 + 1 + DELAY);
		assert_eq!((held(1), last_epoch_served(1)), (0, 3));
	});
}

#[test]
fn an_extended_term_keeps_holding_the_stake() {
	with_chain(Parameters::new(3, 3, 100), &[1_000, 600, 700], || {
		run_to_epoch(1);
		assert_ok!(Sortition::unstake(signed(1), 600));
		assert_ok!(Sortition::unstake(signed(1), 400));
		run_until(|| {
			assert!(Sortition::withdraw(signed(1)).is_err());
			Sortition::epoch() == 9
		});
		assert_noop!(Sortition::withdraw(signed(1)), Error::StillSeated);

		assert_ok!(Sortition::join(signed(NEWCOMER), 100));
		assert_eq!(epoch_of_first_release(1), 10 + 1 + DELAY);
		assert_eq!((held(1), last_epoch_served(1)), (0, 10));
	});
}

#[test]
fn stake_in_a_frozen_index_stays_held() {
	RandomnessSource::set(|_| (None, 0));
	with_chain(Parameters::new(1, 1, 100), &[500, 600], || {
		assert_ok!(Sortition::leave(signed(1)));
		run_to_epoch(DELAY);
		assert_noop!(Sortition::withdraw(signed(1)), Error::StillSeated);
		// The dry draw is given up, so the funds are not stuck with it.
		assert_eq!(epoch_of_first_release(1), 3);
	});
}

#[test]
fn nobody_stands_with_less_than_the_minimum() {
	with_chain(Parameters::new(4, 1, 100), &[100, 150, 300, 400], || {
		assert_noop!(Sortition::unstake(signed(1), 99), Error::BelowMinimum);
		assert_ok!(Sortition::set_min_stake(root(), 200));
		run_to_epoch(3);
		assert_eq!(accounts(&committee()), [3, 4]);
		assert!(Sortition::candidate(2).unwrap().below_minimum);

		assert_ok!(Sortition::leave(signed(2)));
		epoch_of_first_release(2);
		assert_eq!(held(2), 0);
	});
}

#[test]
fn on_a_full_list_only_a_larger_stake_gets_in_and_the_displaced_keeps_its_funds() {
	MaxCandidates::set(3);
	with_chain(Parameters::new(1, 1, 10), &[100, 200, 300], || {
		assert_noop!(Sortition::join(signed(NEWCOMER), 100), Error::ListFull);
		assert_ok!(Sortition::join(signed(NEWCOMER), 1_000));
		run_to_thaw();
		assert_eq!(indexed(), [(2, 200), (3, 300), (NEWCOMER, 1_000)]);
		assert_event(Event::Paused { who: 1, reason: PauseReason::Displaced });
		assert_noop!(Sortition::resume(signed(1)), Error::ListFull);

		assert_ok!(Sortition::leave(signed(1)));
		epoch_of_first_release(1);
		assert_eq!(held(1), 0);
	});
}

#[test]
fn a_candidate_that_has_just_raised_its_stake_is_not_displaced_for_the_old_one() {
	MaxCandidates::set(3);
	with_chain(Parameters::new(1, 1, 10), &[100, 200, 300], || {
		assert_ok!(Sortition::join(signed(NEWCOMER), 150));
		assert_ok!(Sortition::add_stake(signed(1), 900));
		run_to_thaw();
		assert_eq!(indexed(), [(2, 200), (3, 300), (1, 1_000)]);
		assert_eq!(ledger(NEWCOMER).status, Status::Paused(PauseReason::Displaced));
	});
}

#[test]
fn tickets_follow_a_slash_a_removal_and_an_emptying() {
	let assert_tickets = |runs: &[(u64, usize)]| {
		let index = Sortition::stake_index().unwrap();
		let owner = |ticket| index.at_ticket(ticket).and_then(|found| index.id_at(found.rank)).ok();
		let expected = runs.iter().flat_map(|(who, count)| vec![*who; *count]);
		assert!((0..100).map_while(owner).eq(expected));
	};
	with_chain(Parameters::new(1, 1, 1), &[10, 15, 20], || {
		run_to_thaw();
		assert_tickets(&[(1, 10), (2, 15), (3, 20)]);
		assert_eq!(Sortition::slash(&3, 15), Ok(15));
		next_block();
		assert_tickets(&[(3, 5), (1, 10), (2, 15)]);
		assert_ok!(Sortition::leave(signed(2)));
		next_block();
		assert_tickets(&[(3, 5), (1, 10)]);
		assert_ok!(Sortition::leave(signed(1)));
		assert_ok!(Sortition::leave(signed(3)));
		next_block();
		assert_tickets(&[]);
		assert!(Sortition::stake_index().unwrap().id_at(0).is_err());
	});
}

#[test]
fn a_slash_reaches_unbonding_funds_and_stops_at_what_is_held() {
	with_chain(two_seats(100), &[500, 600], || {
		let issuance = Balances::total_issuance();
		assert_ok!(Sortition::unstake(signed(1), 300));
		assert_eq!(Sortition::slash(&1, 250), Ok(250));
		assert_eq!((ledger(1).status, held(1)), (Status::Left, 250));
		assert_eq!(Sortition::slash(&1, u128::MAX), Ok(250));
		assert_eq!(Sortition::slash(&NEWCOMER, 5), Ok(0));
		assert_eq!((Balances::balance(&1), Balances::total_issuance()), (FREE, issuance - 500));
	});
}

#[test]
fn suspension_stops_at_the_floor_even_before_the_index_follows() {
	with_chain(Parameters::new(3, 2, 1), &[10, 20, 30], || {
		// Changes that take nobody out of the index do not shield the silent.
		assert_ok!(Sortition::add_stake(signed(3), 1));
		assert_ok!(Sortition::join(signed(NEWCOMER), 1));
		assert_ok!(Sortition::pause(signed(NEWCOMER)));
		assert_ok!(Sortition::suspend(&1, PauseReason::Silent));
		assert_noop!(Sortition::suspend(&2, PauseReason::Silent), Error::NeededForFloor);
	});
}

#[test]
fn a_total_past_the_largest_integer_is_a_named_error() {
	with_chain(two_seats(1), &[1], || {
		for who in [NEWCOMER, NEWCOMER + 1] {
			assert_ok!(Balances::write_balance(&who, u128::MAX));
		}
		assert_ok!(Sortition::join(signed(NEWCOMER), u128::MAX - 1));
		assert_noop!(
			Sortition::join(signed(NEWCOMER + 1), u128::MAX - 1),
			Error::TotalStakeOverflow
		);
		run_to_epoch(3);
		let weights: Vec<u64> = committee().members.iter().map(|member| member.weight).collect();
		assert_eq!(weights, [1, TOTAL_WEIGHT - 1]);
	});
}

#[test]
fn a_long_backlog_is_spread_over_blocks_in_order() {
	let stakes: Vec<u128> = (1..=600).collect();
	with_chain(two_seats(1), &stakes, || {
		(1..=600).for_each(|who| done(Sortition::add_stake(signed(who), 1_000)));
		run_to_thaw();
		let followed = (1..=600).take_while(|who| !ledger(*who).queued).count();
		assert!((100..600).contains(&followed), "{followed} were followed in one block");
		assert!((followed as u64 + 1..=600).all(|who| ledger(who).queued));
		run_until(|| !ledger(600).queued);
		assert!(indexed().iter().all(|(who, stake)| *stake == u128::from(*who) + 1_000));
	});
}

#[test]
fn a_full_queue_merges_its_mature_parts_and_puts_none_off() {
	with_chain(Parameters::new(1, 1, 1), &[1_000], || {
		for epoch in 1..=pallet_sortition::MAX_UNBONDING + 1 {
			run_to_epoch(epoch);
			assert_ok!(Sortition::unstake(signed(1), 1));
		}
		let parts: Vec<_> =
			ledger(1).unbonding.iter().map(|part| (part.amount, part.unlock_epoch)).collect();
		assert_eq!(parts, [(31, 33), (1, 34), (1, 35)]);
	});
}

#[test]
fn a_release_names_the_epoch_in_which_a_member_is_really_free() {
	with_chain(Parameters::new(2, 1, 1), &[1_000, 1_000], || {
		run_to_epoch(3);
		run_to_draw();
		assert_ok!(Sortition::leave(signed(1)));
		let [release] = Sortition::releases(1)[..] else { panic!("there is one part") };
		assert_eq!((release.unlock_epoch, release.free_epoch), (3 + DELAY, 6 + DELAY));
		run_until(|| Sortition::withdraw(signed(1)).is_ok());
		assert_eq!(Sortition::epoch(), release.free_epoch);
	});
}

#[test]
fn without_a_listener_that_backs_candidates_backing_is_refused_and_weighs_nothing() {
	with_chain(Parameters::new(2, 1, 1), &[1_000, 1_000], || {
		assert_noop!(Sortition::set_backing(&1, 5), Error::NoBackers);
		assert_eq!(Sortition::backed_slash_weight(), frame_support::weights::Weight::zero());
		let measured = <() as pallet_sortition::WeightInfo>::pay_author();
		assert_eq!(Sortition::pay_author_weight(), measured);
		assert_eq!(Sortition::slash_seat(&1, 0, 300), Ok(300));
		assert_eq!(held(1), 700);
	});
}

#[test]
fn a_raised_existential_deposit_destroys_nothing_in_the_last_withdrawal() {
	with_chain(Parameters::new(1, 1, 1), &[1_000, 1_000], || {
		assert_ok!(Sortition::leave(signed(1)));
		run_to_epoch(4 + DELAY);
		for short_of_deposit in [1_001, 1_000] {
			ExistentialDeposit::set(FREE + short_of_deposit);
			assert_noop!(Sortition::withdraw(signed(1)), Error::BelowExistentialDeposit);
		}
		ExistentialDeposit::set(FREE + 999);
		assert_ok!(Sortition::withdraw(signed(1)));
		assert_eq!((Balances::free_balance(1), held(1)), (FREE + 1_000, 0));
	});
}
