//! Freezes, seeds and the turn of epochs.

use crate::chain::*;
use sortition_algorithms::seed_from_entropy;
use sp_core::H256;

const STAKES: [u128; 8] = [100, 200, 300, 400, 500, 600, 700, 800];

fn three_seats() -> Parameters {
	Parameters::new(3, 1, 10)
}

fn first_draw() -> Committee {
	run_to_epoch(2);
	committee()
}

#[test]
fn a_committee_is_drawn_queued_and_seated_and_the_hooks_hear_of_it() {
	with_chain(three_seats(), &STAKES, || {
		assert_event(Event::Frozen { draw: 1, candidates: 8, total_stake: 3_600 });
		assert_eq!((accounts(&committee()), committee().record.draw), (vec![6, 7, 8], None));
		run_to_draw();
		assert_eq!(Sortition::next_committee(), None);

		run_to_epoch(1);
		assert_event(Event::CommitteeQueued { epoch: 2, draw: 1 });
		let queued = Sortition::next_committee().unwrap();
		assert_eq!(first_draw(), queued);
		assert_event(Event::CommitteeSeated { epoch: 2, draw: 1 });
		assert_eq!(
			Heard::get(),
			[
				("ended", 0, 3),
				("queued", 2, 3),
				("ended", 1, 3),
				("seated", 2, 3),
				("queued", 3, 3)
			]
		);
	});
}

#[test]
fn the_seed_is_made_only_of_outputs_from_after_the_freeze() {
	with_chain(three_seats(), &STAKES, || {
		let draw = first_draw().record.draw.unwrap();
		assert_eq!((draw.freeze.frozen_at, draw.drawn_at), (1, 4));
		// Block 2 sees block 1's output, which was revealed with the freeze.
		let hashed = |now| sp_io::hashing::blake2_256(fresh_source(now).0.unwrap().as_ref());
		assert_eq!(draw.entropy.to_vec(), [hashed(3), hashed(4)]);
		assert_eq!(draw.seed, seed_from_entropy(1, &draw.entropy));
	});
}

#[test]
fn nothing_done_after_the_freeze_changes_the_draw() {
	let interferences: [fn(); 8] = [
		|| done(Sortition::add_stake(signed(1), 100_000)),
		|| done(Sortition::unstake(signed(8), 700)),
		|| done(Sortition::join(signed(NEWCOMER), 100_000)),
		|| (1..=8).for_each(|who| done(Sortition::leave(signed(who)))),
		|| (1..=8).for_each(|who| done(Sortition::pause(signed(who)))),
		|| done(Sortition::set_seats(root(), 5, 5)),
		|| done(Sortition::set_min_stake(root(), 750)),
		|| done(Sortition::set_algorithm(root(), Algorithm::Rec)),
	];
	let undisturbed = with_chain(three_seats(), &STAKES, first_draw);
	for interfere in interferences {
		let disturbed = with_chain(three_seats(), &STAKES, || {
			interfere();
			first_draw()
		});
		assert_eq!(disturbed, undisturbed);
	}
	Salt::set(1);
	assert_ne!(with_chain(three_seats(), &STAKES, first_draw).members, undisturbed.members);
}

#[test]
fn below_the_floor_the_sitting_committee_stays_until_candidates_return() {
	type Step = fn();
	let scenarios: [(Step, Step); 3] = [
		(
			|| (1..=2).for_each(|who| done(Sortition::leave(signed(who)))),
			|| done(Sortition::join(signed(NEWCOMER), 100)),
		),
		(
			|| (1..=4).for_each(|who| done(Sortition::leave(signed(who)))),
			|| (1..=3).for_each(|who| done(Sortition::join(signed(who), 100))),
		),
		(
			|| done(Sortition::set_min_stake(root(), 401)),
			|| done(Sortition::set_min_stake(root(), 200)),
		),
	];
	for (shrink, restore) in scenarios {
		with_chain(Parameters::new(4, 3, 10), &STAKES[..4], || {
			shrink();
			run_to_epoch(6);
			assert_event(Event::CommitteeKept { epoch: 7, reason: KeptBecause::TooFewCandidates });
			assert_eq!((committee().first_epoch, accounts(&committee())), (2, vec![1, 2, 3, 4]));

			restore();
			run_to_epoch(8);
			assert_eq!((committee().first_epoch, committee().members.len()), (8, 3));
		});
	}
}

#[test]
fn stale_entropy_draws_nothing() {
	let sources: [Source; 5] = [
		|now| (None, now),
		|now| (Some(H256::repeat_byte(7)), now),
		|now| (fresh_source(now).0, 0),
		|now| (fresh_source(now).0, 1),
		|now| (fresh_source(now).0, now + 1),
	];
	for source in sources {
		RandomnessSource::set(source);
		with_chain(three_seats(), &STAKES, || {
			run_to_epoch(5);
			assert_event(Event::CommitteeKept { epoch: 2, reason: KeptBecause::AwaitingEntropy });
			assert_event(Event::DrawAbandoned { draw: 1 });
			assert_eq!((committee().record.draw, Sortition::next_committee()), (None, None));

			RandomnessSource::set(fresh_source);
			run_to_epoch(7);
			assert_eq!(committee().record.draw.unwrap().freeze.number, 2);
		});
	}
}

#[test]
fn an_output_repeated_under_a_later_block_number_counts_once() {
	// As after BABE's secondary-plain blocks: the freeze's own output is served up to block 5.
	RandomnessSource::set(|now| (fresh_source(if now <= 5 { 2 } else { now }).0, now - 1));
	with_chain(three_seats(), &STAKES, || {
		assert_eq!(first_draw().record.draw.unwrap().drawn_at, 7);
	});
}

#[test]
fn a_slow_seed_carries_over_and_is_not_rolled_again() {
	RandomnessSource::set(|now| fresh_source(now / 19 * 19));
	with_chain(three_seats(), &STAKES, || {
		run_to_epoch(5);
		assert_event(Event::CommitteeKept { epoch: 4, reason: KeptBecause::AwaitingEntropy });
		let draw = committee().record.draw.unwrap();
		assert_eq!((draw.freeze.number, draw.freeze.frozen_at, draw.drawn_at), (1, 1, 38));
	});
}

#[test]
fn a_seed_completed_as_the_epoch_turns_is_drawn_in_the_next_block() {
	RandomnessSource::set(|now| if now < 9 { (None, 0) } else { fresh_source(now) });
	with_chain(three_seats(), &STAKES, || {
		run_to_epoch(3);
		let draw = committee().record.draw.unwrap();
		let last = sp_io::hashing::blake2_256(fresh_source(10).0.unwrap().as_ref());
		assert_eq!((draw.drawn_at, draw.entropy.len(), draw.entropy[1]), (11, 2, last));
	});
}

#[test]
fn a_member_that_becomes_ineligible_is_dropped_and_the_others_keep_their_proportions() {
	let whole = with_chain(three_seats(), &STAKES, first_draw);
	let gone = whole.members[0].account;
	with_chain(three_seats(), &STAKES, || {
		Keyless::set(vec![gone]);
		let rest = first_draw();
		assert_eq!((accounts(&rest), &rest.dropped), (accounts(&whole)[1..].to_vec(), &vec![gone]));
		let remaining = u128::from(TOTAL_WEIGHT - whole.members[0].weight);
		for (before, after) in whole.members[1..].iter().zip(&rest.members) {
			let scaled = u128::from(before.weight) * u128::from(TOTAL_WEIGHT) / remaining;
			assert!(scaled.abs_diff(after.weight.into()) <= 2);
		}
		assert!(rest.record.guarantee.lambda < whole.record.guarantee.lambda);
		assert_eq!(ledger(gone).status, Status::Paused(PauseReason::Ineligible));
	});
}

#[test]
fn only_two_thirds_of_the_drawn_vote_can_void_a_draw() {
	let after_purging = |keyless: Vec<u64>| {
		with_chain(Parameters::new(4, 4, 10), &[10, 20, 30, 40], || {
			run_to_draw();
			Keyless::set(keyless);
			run_to_epoch(2);
			(committee().first_epoch, accounts(&committee()))
		})
	};
	assert_eq!(after_purging(vec![1, 2, 3]), (2, vec![4]));
	assert_eq!(after_purging(vec![3, 4]), (0, vec![1, 2, 3, 4]));
}

#[test]
fn a_slashed_member_is_neither_queued_nor_paid() {
	with_chain(Parameters::new(3, 1, 10), &[100, 300, 600], || {
		assert_ok!(Sortition::slash(&2, 1));
		run_to_epoch(2);
		assert_eq!((accounts(&committee()), committee().dropped), (vec![1, 3], vec![2]));
		assert_eq!(Balances::free_balance(2), FREE);
	});
}

#[test]
fn each_epoch_s_reward_is_paid_by_weight() {
	with_chain(Parameters::new(3, 1, 10), &[100, 300, 600], || {
		run_to_epoch(2);
		let earned = [1, 2, 3].map(|who| Balances::free_balance(who) - FREE);
		assert_eq!(earned, [1, 3, 6].map(|tenths| 2 * REWARD * tenths / 10));
	});
}
