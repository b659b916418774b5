//! Each call's effect, events and errors. Session n begins at block 10n, with set n.

use crate::mock::*;
use frame_support::{assert_noop, assert_ok};
use sortition_consensus::{FinalityView, Recovery};
use sp_runtime::DispatchError::BadOrigin;

type Error = sortition_consensus::Error<Test>;
type Event = sortition_consensus::Event<Test>;

fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

fn in_session(session: u32, test: impl FnOnce()) {
	with_committee(&[100, 300], || {
		run_to_session(session);
		test();
	});
}

#[test]
fn only_root_may_call() {
	in_session(2, || {
		let anyone = || RuntimeOrigin::signed(1);
		assert_noop!(Seats::recover_finality(anyone(), 0, 1, 0), BadOrigin);
		assert_noop!(Seats::restart_finality(anyone(), 1), BadOrigin);
		assert_noop!(Seats::cancel_recovery(anyone()), BadOrigin);
		assert_noop!(Seats::realign_set_id(anyone(), 1, 1), BadOrigin);
	});
}

#[test]
fn wrong_arguments_name_their_cause_and_change_nothing() {
	in_session(4, || {
		assert_noop!(Seats::recover_finality(root(), 0, 25, 5), Error::UnknownSet);
		assert_noop!(Seats::recover_finality(root(), 0, 40, 4), Error::UnknownBlock);
		assert_noop!(Seats::recover_finality(root(), 11, 25, 2), Error::DelayTooLong);
		assert_noop!(Seats::recover_finality(root(), 0, 30, 2), Error::BlockNotInSet);
		assert_noop!(Seats::recover_finality(root(), 0, 19, 2), Error::BlockNotInSet);
		assert_noop!(Seats::restart_finality(root(), u64::MAX), Error::UnknownBlock);
		assert_noop!(Seats::cancel_recovery(root()), Error::NoRecoveryPlanned);
		assert_noop!(Seats::realign_set_id(root(), 40, 3), Error::UnknownBlock);
		assert_noop!(Seats::realign_set_id(root(), 25, u64::MAX), Error::SetIdTooHigh);
		assert_noop!(Seats::realign_set_id(root(), 25, 2), Error::AlreadyAligned);
	});
}

#[test]
fn the_finalised_block_is_all_that_a_restart_needs() {
	in_session(4, || {
		let view = |set_id, recovery| FinalityView { set_id: Some(set_id), recovery, delay: 1 };
		assert_eq!(Seats::finality(25), view(2, Recovery::None));
		assert_ok!(Seats::restart_finality(root(), 25));
		System::assert_last_event(Event::RecoveryPlanned { best_finalized: 25 }.into());
		assert_eq!(Seats::finality(25), view(2, Recovery::Planned));

		run_to_session(5);
		System::assert_has_event(Event::RecoveryStarted { set_id: 4, first_block: 59 }.into());
		assert_eq!(Seats::finality(25), view(4, Recovery::Forcing));
		assert_noop!(Seats::cancel_recovery(root()), Error::NoRecoveryPlanned);
		run_to_session(6);
		assert_eq!(Seats::finality(60), view(5, Recovery::None));
	});
}

#[test]
fn a_cancelled_recovery_forces_nothing() {
	in_session(4, || {
		assert_ok!(Seats::restart_finality(root(), 25));
		assert_ok!(Seats::cancel_recovery(root()));
		System::assert_last_event(Event::RecoveryCancelled.into());
		run_to_session(5);
		assert_eq!((Grandpa::current_set_id(), Seats::finality(50).recovery), (5, Recovery::None));
	});
}

#[test]
fn set_ids_move_either_way_and_a_planned_recovery_moves_with_them() {
	for (set_id, current) in [(0, 2), (7, 9)] {
		in_session(4, || {
			assert_ok!(Seats::restart_finality(root(), 25));
			assert_ok!(Seats::realign_set_id(root(), 25, set_id));
			System::assert_last_event(Event::SetIdRealigned { from: 4, to: current }.into());
			assert_eq!(Grandpa::session_for_set(current), Some(4));
			run_to_session(5);
			assert_eq!(Grandpa::current_set_id(), set_id + 2);
		});
	}
}

#[test]
fn a_stall_that_is_older_than_the_history_needs_its_set_id() {
	in_session(260, || {
		assert_eq!(Seats::finality(25).set_id, None);
		assert_noop!(Seats::restart_finality(root(), 25), Error::BlockTooOld);
		assert_noop!(Seats::realign_set_id(root(), 25, 1), Error::BlockTooOld);
		assert_noop!(Seats::recover_finality(root(), 0, 25, 200), Error::BlockNotInSet);
		assert_ok!(Seats::recover_finality(root(), 0, 25, 2));
		run_to_session(261);
		assert_eq!(Grandpa::current_set_id(), 4);
		assert_eq!(pallet_grandpa::SetIdSession::<Test>::iter().count(), 2);
	});
}

#[test]
fn a_jump_of_the_session_index_either_way_is_announced() {
	for index in [0, 50] {
		in_session(4, || {
			pallet_session::CurrentIndex::<Test>::put(index);
			System::set_block_number(49);
			run_to_session(index + 2);
			let jumped = Event::SessionJumped { previous: 4, session: index + 1, epoch: 5 };
			System::assert_has_event(jumped.into());
			assert_eq!(Sortition::committee(None).unwrap().epoch, 6);
		});
	}
}

#[test]
fn a_block_of_a_set_that_the_nodes_skipped_cannot_put_the_id_under_zero() {
	in_session(4, || {
		assert_ok!(Seats::restart_finality(root(), 25));
		run_to_session(8);
		assert_ok!(Seats::realign_set_id(root(), 75, 0));
		assert_noop!(Seats::realign_set_id(root(), 45, 0), Error::SetIdTooLow);
	});
}
