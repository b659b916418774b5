//! What an indexer sees of a staker's life and of a draw.

use crate::chain::*;

/// The pallet's events of `action`.
fn events_of(action: impl FnOnce()) -> Vec<Event> {
	System::reset_events();
	action();
	System::read_events_for_pallet()
}

#[test]
fn each_call_says_what_it_changed() {
	with_chain(Parameters::new(1, 1, 100), &[500, 600], || {
		let (who, me) = (NEWCOMER, || signed(NEWCOMER));
		assert_eq!(
			events_of(|| done(Sortition::join(me(), 100))),
			[Event::Joined { who, stake: 100 }]
		);
		assert_eq!(
			events_of(|| done(Sortition::add_stake(me(), 50))),
			[Event::StakeAdded { who, amount: 50 }]
		);
		assert_eq!(
			events_of(|| done(Sortition::pause(me()))),
			[Event::Paused { who, reason: PauseReason::Requested }]
		);
		assert_eq!(events_of(|| done(Sortition::resume(me()))), [Event::Resumed { who }]);
		assert_eq!(
			events_of(|| done(Sortition::slash(&who, 10))),
			[Event::Slashed { who, amount: 10 }]
		);
		assert_eq!(
			events_of(|| done(Sortition::leave(me()))),
			[Event::Unstaked { who, amount: 140, unlock_epoch: DELAY }, Event::Left { who }]
		);
		assert_eq!(
			events_of(|| done(Sortition::cancel_unstake(me(), 100))),
			[Event::Joined { who, stake: 100 }, Event::UnstakeCancelled { who, amount: 100 }]
		);
		run_to_epoch(DELAY);
		assert_eq!(
			events_of(|| done(Sortition::withdraw(me()))),
			[Event::Withdrawn { who, amount: 40 }]
		);
		let parameters = Parameters::new(1, 1, 7);
		assert_eq!(
			events_of(|| done(Sortition::set_min_stake(root(), 7))),
			[Event::ParametersSet { parameters }]
		);
	});
}

#[test]
fn a_draw_says_how_far_it_has_come_and_who_was_dropped_or_paid() {
	start(Parameters::new(2, 1, 1), &[100, 300]).execute_with(|| {
		Keyless::set(vec![1]);
		let events = events_of(|| run_to_epoch(1));
		let seed = Sortition::next_committee().unwrap().record.draw.unwrap().seed;
		let expected = [
			Event::Frozen { draw: 1, candidates: 2, total_stake: 400 },
			Event::Drawn { draw: 1, algorithm: Algorithm::Graded, seed },
			Event::Rewarded { who: 1, amount: REWARD / 4, epoch: 0 },
			Event::Rewarded { who: 2, amount: REWARD / 4 * 3, epoch: 0 },
			Event::MemberDropped { draw: 1, who: 1 },
			Event::Paused { who: 1, reason: PauseReason::Ineligible },
			Event::CommitteeQueued { epoch: 2, draw: 1 },
		];
		assert_eq!(events, expected);
		assert!(
			events_of(|| run_to_epoch(2)).contains(&Event::CommitteeSeated { epoch: 2, draw: 1 })
		);
	});
}
