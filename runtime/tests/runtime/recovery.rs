//! Stalled finality, and what Root can do about it, rightly or wrongly.
//!
//! The chain itself checks in every block that a node would accept it.

use crate::{
	authorities::grandpa_digest,
	chain::*,
	equivocation::{two_votes, two_votes_in, with_five_members},
};
use sortition_consensus::SeatProof;

/// What member 2, with a tenth of the vote, keeps of its 10 tokens after one offence.
const SLASHED_ONCE: Balance = 91 * UNIT / 10;

/// Stalls finality in epoch `from`, runs to epoch `to`, and returns what the nodes have then.
fn stall(from: u32, to: u32) -> (BlockNumber, u64) {
	run_to_epoch(from);
	set_stalled(true);
	run_to_epoch(to);
	(nodes().finalized, nodes().set_id)
}

/// Runs until a planned recovery is over, and its voters have finalised a block.
fn finish_recovery() {
	while Seats::finality(0).recovery != sortition_consensus::Recovery::None {
		next_block();
	}
	next_block();
}

#[track_caller]
fn assert_finality_is_sound() {
	let nodes = nodes();
	assert_eq!(nodes.finalized, System::block_number());
	assert_eq!(nodes.set_id, Grandpa::current_set_id());
	assert_eq!(nodes.voters, Grandpa::grandpa_authorities());
}

/// Reports one equivocation of member 2 under every session, and returns those that were accepted.
fn sessions_charged(set_id: u64) -> Vec<u32> {
	let is_accepted = |session: &u32| {
		let proof = SeatProof { session: *session, validator_count: 5 };
		let report = RuntimeCall::from(two_votes_in(2, set_id, 1, proof));
		sp_runtime::traits::Dispatchable::dispatch(report, signed(9)).is_ok()
	};
	(0..=Session::current_index()).rev().filter(is_accepted).collect()
}

#[test]
fn a_recovery_forces_the_weighted_committee_and_follows_the_nodes_set_id() {
	with_five_members(|| {
		let (finalized, set_id) = stall(2, 5);
		assert_ok!(Seats::recover_finality(root(), 5, finalized, set_id));
		let planned = sortition_consensus::Event::RecoveryPlanned { best_finalized: finalized };
		System::assert_last_event(planned.into());

		next_epoch();
		let (_, change) = grandpa_digest().unwrap().try_into_forced_change().unwrap();
		let weights: Vec<u64> = committee().members.iter().map(|member| member.weight).collect();
		assert!(change.next_authorities.iter().map(|(_, weight)| *weight).eq(weights));
		assert_eq!((change.delay, Grandpa::current_set_id()), (5, set_id + 2));
		finish_recovery();
		assert_eq!(nodes().restarted_from, finalized);
		assert_finality_is_sound();
		next_epoch();
		assert_eq!(Grandpa::current_set_id(), set_id + 3);
		assert_finality_is_sound();
	});
}

#[test]
fn a_recovery_that_finalised_nothing_can_be_repeated_with_the_same_figures() {
	with_five_members(|| {
		let (finalized, set_id) = stall(2, 5);
		assert_ok!(Seats::recover_finality(root(), 0, finalized, set_id));
		finish_recovery();
		NODES.with_borrow_mut(|nodes| (nodes.finalized, nodes.is_stalled) = (finalized, true));
		run_to_epoch(8);
		assert_ok!(Seats::recover_finality(root(), 0, finalized, set_id));
		finish_recovery();
		assert_eq!(Grandpa::current_set_id(), set_id + 4);
		assert_finality_is_sound();
	});
}

#[test]
fn a_recovery_can_be_cancelled_when_finality_resumes_by_itself() {
	with_five_members(|| {
		let (finalized, _) = stall(1, 3);
		assert_ok!(Seats::restart_finality(root(), finalized));
		set_stalled(false);
		assert_ok!(Seats::cancel_recovery(root()));
		next_epoch();
		assert_finality_is_sound();
	});
}

#[test]
fn ids_that_a_recovery_put_too_low_or_too_high_can_be_realigned() {
	for is_stalled in [false, true] {
		with_five_members(|| {
			let (finalized, _) = stall(1, 3);
			next_block();
			// Either finality resumes after the call, or the call names the best block.
			let named = if is_stalled { System::block_number() - 1 } else { finalized };
			assert_ok!(Seats::restart_finality(root(), named));
			set_stalled(is_stalled);
			(0..2).for_each(|_| run_whole_epoch());
			assert_eq!(Grandpa::current_set_id() > nodes().set_id, is_stalled);
			assert!(sessions_charged(nodes().set_id).iter().all(|session| *session != 5));

			let (finalized, set_id) = (nodes().finalized, nodes().set_id);
			run_whole_epoch();
			assert_ok!(Seats::realign_set_id(root(), finalized, set_id));
			assert_finality_is_sound();
			let before = held(1);
			assert_ok!(send(9, two_votes(1)));
			assert!(held(1) < before);
		});
	}
}

#[test]
fn no_block_and_set_that_root_names_halts_the_chain() {
	for (set_id, delay) in [(0, 0), (2, 0), (2, 30), (1, 3)] {
		with_five_members(|| {
			stall(0, 2);
			next_block();
			let best = System::block_number() - 1;
			let is_planned = Seats::recover_finality(root(), delay, best, set_id).is_ok();
			finish_recovery();
			run_whole_epoch();
			assert_eq!(nodes().is_stalled, !is_planned);
		});
	}
}

#[test]
fn grandpa_s_own_call_cannot_halt_the_chain_or_stop_its_sets_either() {
	for (delay, block) in [(0, u32::MAX), (u32::MAX / 4, 0)] {
		with_five_members(|| {
			stall(0, 2);
			assert_ok!(Grandpa::note_stalled(root(), delay, block));
			(0..4).for_each(|_| run_whole_epoch());
			assert_eq!(nodes().voters, Grandpa::grandpa_authorities());
			assert_eq!(nodes().finalized, System::block_number());
		});
	}
}

#[test]
fn an_offence_in_a_set_that_spans_sessions_is_charged_once() {
	with_five_members(|| {
		let (finalized, set_id) = stall(1, 2);
		assert_ok!(Seats::recover_finality(root(), 30, finalized, set_id));
		run_to_epoch(5);
		assert_eq!((sessions_charged(set_id + 2), held(2)), (vec![3], SLASHED_ONCE));
	});
}

#[test]
fn an_offence_in_a_stalled_set_is_charged_once_even_after_the_recovery() {
	for stalled in [0, 2] {
		with_five_members(|| {
			let (finalized, set_id) = stall(stalled, stalled + 2);
			assert_ok!(Seats::recover_finality(root(), 0, finalized, set_id));
			next_epoch();
			assert_eq!(
				sessions_charged(set_id + 1),
				[0; 0],
				"the nodes never reach that committee"
			);
			assert_eq!((sessions_charged(set_id), held(2)), (vec![stalled], SLASHED_ONCE));
		});
	}
}

#[test]
fn an_offence_is_not_charged_again_when_its_set_id_is_used_again() {
	with_five_members(|| {
		// The floor keeps the offender in every committee.
		assert_ok!(Sortition::set_seats(root(), 5, 5));
		let (finalized, set_id) = stall(1, 3);
		assert_eq!(sessions_charged(set_id + 2), [3]);
		run_to_epoch(7);
		assert_ok!(Seats::recover_finality(root(), 0, finalized, set_id));
		next_epoch();
		assert_eq!((sessions_charged(set_id + 2), held(2)), (vec![], SLASHED_ONCE));
	});
}

#[test]
fn the_set_that_ends_a_long_stall_can_be_punished() {
	with_five_members(|| {
		let (finalized, set_id) = stall(0, 7);
		assert_ok!(Seats::recover_finality(root(), 0, finalized, set_id));
		finish_recovery();
		assert_eq!((Grandpa::current_set_id(), nodes().set_id), (2, 2));
		assert_ok!(send(9, two_votes(5)));
		assert_eq!(held(5), 0);
	});
}
