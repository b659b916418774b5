//! The committee as the authorities of pallet-session, BABE and GRANDPA.
//!
//! The chain itself checks in every block that they all agree on members and weights.

use crate::chain::*;
use pallet_sortition::{KeptBecause, NoCommittee};
use sp_consensus_grandpa::{ConsensusLog, GRANDPA_ENGINE_ID};
use sp_runtime::{BuildStorage, DispatchError};

const TOKENS: [Balance; 6] = [100, 200, 300, 400, 500, 1_500];

fn four_seats() -> Parameters {
	Parameters::new(4, 2, UNIT)
}

fn purge(validator: u8) {
	assert_ok!(Session::purge_keys(signed(validator)));
}

fn grandpa_digest() -> Option<ConsensusLog<BlockNumber>> {
	let header = BLOCKS.with_borrow(|blocks| blocks.last().unwrap().header.clone());
	header.digest.convert_first(|log| log.consensus_try_to(&GRANDPA_ENGINE_ID))
}

#[test]
fn nodes_are_told_the_drawn_weights() {
	with_chain(four_seats(), &TOKENS, || {
		for epoch in 2..6 {
			run_to_epoch(epoch);
			assert_eq!(committee().first_epoch, epoch);
			let voter = |seat: &pallet_sortition::Member<_>| {
				(keys(number(&seat.account)).grandpa, seat.weight)
			};
			let voters: Vec<_> = committee().members.iter().map(voter).collect();
			assert_eq!(
				grandpa_digest().unwrap().try_into_change().unwrap().next_authorities,
				voters
			);
			assert_eq!(Grandpa::current_set_id(), u64::from(epoch));
		}
	});
}

#[test]
fn an_account_stands_only_once_it_has_keys() {
	with_chain(four_seats(), &TOKENS, || {
		let join = pallet_sortition::Call::join { stake: 100_000 * UNIT };
		assert_eq!(
			send(7, join.clone()),
			Err(pallet_sortition::Error::<Runtime>::NotEligible.into())
		);
		assert_ok!(send(7, set_keys(7, 7)));
		assert_ok!(send(7, join));
		run_to_epoch(3);
		assert!(numbers(&committee().members).contains(&7));
	});
}

#[test]
fn purging_keys_after_the_freeze_reshuffles_nobody() {
	let first_members = |prepare: &dyn Fn()| {
		with_chain(four_seats(), &TOKENS, || {
			prepare();
			run_to_epoch(2);
			numbers(&committee().members)
		})
	};
	let whole = first_members(&|| {});
	assert_eq!(first_members(&|| purge(whole[0])), whole[1..]);
}

#[test]
fn when_everybody_purges_the_committee_stays_with_its_old_keys() {
	with_chain(four_seats(), &TOKENS, || {
		run_to_epoch(2);
		let last = Sortition::next_committee().unwrap().members;
		(1..=6).for_each(purge);
		next_epoch();
		let kept = pallet_sortition::Event::CommitteeKept {
			epoch: 4,
			reason: KeptBecause::TooFewEligible,
		};
		System::assert_has_event(kept.into());
		run_to_epoch(7);
		assert_eq!(committee().members, last);

		for validator in [7, 8] {
			assert_ok!(send(validator, set_keys(validator, validator)));
			assert_ok!(send(validator, pallet_sortition::Call::join { stake: 50 * UNIT }));
		}
		run_to_epoch(10);
		assert_eq!(numbers(&committee().members).len(), 2);
	});
}

#[test]
fn a_member_can_rotate_its_keys() {
	with_chain(Parameters::new(2, 2, UNIT), &[100, 300], || {
		assert_ok!(send(1, set_keys(1, 9)));
		run_to_epoch(2);
		assert_eq!(Grandpa::grandpa_authorities()[0], (keys(9).grandpa, TOTAL_WEIGHT / 4));
	});
}

#[test]
fn three_epochs_without_a_block_are_one_rotation_and_release_nothing() {
	with_chain(four_seats(), &TOKENS, || {
		assert_ok!(send(6, pallet_sortition::Call::leave {}));
		author(*Babe::current_slot() + 4 * EPOCH_SLOTS, vec![]);
		assert_eq!((Babe::epoch_index(), Sortition::epoch()), (4, 1));
		let nothing_unlocked = pallet_sortition::Error::<Runtime>::NothingUnlocked;
		assert_eq!(send(6, pallet_sortition::Call::withdraw {}), Err(nothing_unlocked.into()));
		assert_eq!(held(6), 1_500 * UNIT);

		run_to_epoch(3);
		assert_eq!(committee().record.draw.unwrap().freeze.frozen_at, 1);
		// The delay is over now, and only the seat holds the stake.
		let still_seated = pallet_sortition::Error::<Runtime>::StillSeated;
		assert_eq!(send(6, pallet_sortition::Call::withdraw {}), Err(still_seated.into()));
	});
}

#[test]
fn recovery_forces_the_weighted_committee_and_follows_the_nodes_set_id() {
	with_chain(four_seats(), &TOKENS, || {
		run_to_epoch(2);
		let (finalized, set_id) = (System::block_number(), Grandpa::current_set_id());
		run_to_epoch(5);
		let recover = |origin, block, set_id| Seats::recover_finality(origin, 2, block, set_id);
		type Error = sortition_consensus::Error<Runtime>;
		assert_noop!(recover(signed(1), finalized, set_id), DispatchError::BadOrigin);
		assert_noop!(recover(RuntimeOrigin::root(), finalized, 99), Error::UnknownSet);
		assert_noop!(recover(RuntimeOrigin::root(), 9_999, set_id), Error::UnknownBlock);
		let too_long = Seats::recover_finality(RuntimeOrigin::root(), 31, finalized, set_id);
		assert_eq!(too_long, Err(Error::DelayTooLong.into()));
		assert_ok!(recover(RuntimeOrigin::root(), finalized, set_id));

		next_epoch();
		let (median, change) = grandpa_digest().unwrap().try_into_forced_change().unwrap();
		let weights: Vec<u64> = committee().members.iter().map(|member| member.weight).collect();
		assert!(change.next_authorities.iter().map(|(_, weight)| *weight).eq(weights));
		assert_eq!((median, Grandpa::current_set_id()), (finalized, set_id + 1));
		next_epoch();
		assert_eq!(Grandpa::current_set_id(), set_id + 2);

		// Finality is still stuck, so the same figures are given again. The nodes are one set on.
		assert_ok!(recover(RuntimeOrigin::root(), finalized, set_id));
		run_to_epoch(9);
		assert_eq!(Grandpa::current_set_id(), set_id + 3);
	});
}

#[test]
fn a_running_chain_keeps_its_validators_until_the_first_committee() {
	let mut config = genesis(four_seats(), &TOKENS);
	config.sortition = Default::default();
	with_storage(config.build_storage().unwrap(), || {
		next_block();
		run_to_epoch(3);
		// As if the pallet had arrived only now.
		pallet_sortition::CurrentEpoch::<Runtime>::kill();
		assert_eq!(Sortition::committee(None), Err(NoCommittee::NotStarted));
		author(*Babe::current_epoch_start() + EPOCH_SLOTS, vec![]);

		assert_ok!(Sortition::set_parameters(RuntimeOrigin::root(), four_seats()));
		assert_ok!(Sortition::join(signed(1), UNIT));
		assert_ok!(Sortition::join(signed(2), 3 * UNIT));
		next_epoch();
		assert_eq!(Grandpa::grandpa_authorities().len(), 6);
		next_epoch();
		let expected =
			[(keys(1).grandpa, TOTAL_WEIGHT / 4), (keys(2).grandpa, TOTAL_WEIGHT / 4 * 3)];
		assert_eq!((Sortition::epoch(), Grandpa::grandpa_authorities()), (6, expected.to_vec()));
	});
}
