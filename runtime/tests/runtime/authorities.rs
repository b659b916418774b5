//! The committee as the authorities of pallet-session, BABE and GRANDPA.
//!
//! The chain itself checks in every block that they all agree on members and weights.

use crate::chain::*;
use pallet_sortition::{KeptBecause, NoCommittee};
use sp_consensus_babe::{digests::NextConfigDescriptor, AllowedSlots};
use sp_consensus_grandpa::{ConsensusLog, GRANDPA_ENGINE_ID};
use sp_runtime::BuildStorage;

const TOKENS: [Balance; 6] = [100, 200, 300, 400, 500, 1_500];

fn four_seats() -> Parameters {
	Parameters::new(4, 2, UNIT)
}

fn purge(validator: u8) {
	assert_ok!(Session::purge_keys(signed(validator)));
}

pub fn grandpa_digest() -> Option<ConsensusLog<BlockNumber>> {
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

/// Three members that all sit, and stay, since the floor wants a fourth.
fn with_kept_committee(test: impl FnOnce()) {
	with_chain(Parameters::new(3, 3, UNIT), &[100, 200, 700], || {
		assert_ok!(Sortition::set_seats(root(), 4, 4));
		run_to_epoch(3);
		test();
	});
}

fn voting_keys() -> Vec<u8> {
	let owner = |(key, _)| (1..=VALIDATORS).find(|n| keys(*n).grandpa == key).unwrap();
	nodes().voters.into_iter().map(owner).collect()
}

#[test]
fn in_a_kept_committee_only_a_member_that_purged_keeps_its_old_keys() {
	with_kept_committee(|| {
		purge(1);
		assert_ok!(send(2, set_keys(2, 9)));
		run_to_epoch(5);
		assert_eq!(voting_keys(), [1, 9, 3]);
	});
}

#[test]
fn a_heavy_member_cannot_hide_behind_the_purged_keys_of_a_light_one() {
	with_kept_committee(|| {
		purge(1);
		assert_ok!(send(3, set_keys(3, 1)));
		run_to_epoch(5);
		assert_eq!(voting_keys(), [1, 2, 3]);
	});
}

#[test]
fn try_state_notices_a_wrong_weight_in_babe_or_grandpa() {
	fn flatten<Key: Clone, Bound: frame_support::traits::Get<u32>>(
		list: &mut frame_support::WeakBoundedVec<(Key, u64), Bound>,
	) {
		let equal = list.iter().map(|(key, _)| (key.clone(), 1)).collect();
		*list = frame_support::WeakBoundedVec::force_from(equal, None);
	}
	let faults: [fn(); 3] = [
		|| pallet_babe::Authorities::<Runtime>::mutate(flatten),
		|| pallet_babe::NextAuthorities::<Runtime>::mutate(flatten),
		|| pallet_grandpa::Authorities::<Runtime>::mutate(flatten),
	];
	for fault in faults {
		with_chain(four_seats(), &TOKENS, || {
			fault();
			assert!(<&str>::from(Seats::check_state().unwrap_err()).contains("weights"));
		});
	}
}

#[test]
fn a_running_chain_can_turn_secondary_slots_off() {
	let mut config = genesis(four_seats(), &TOKENS);
	config.babe.epoch_config.allowed_slots = AllowedSlots::PrimaryAndSecondaryPlainSlots;
	with_storage(config.build_storage().unwrap(), || {
		next_block();
		let plan =
			NextConfigDescriptor::V1 { c: (1, 2), allowed_slots: AllowedSlots::PrimarySlots };
		assert_ok!(Babe::plan_config_change(root(), plan));
		run_to_epoch(1);
		assert_ne!(Babe::current_epoch().config, BABE_GENESIS_EPOCH_CONFIG);
		run_to_epoch(2);
		assert_eq!(Babe::current_epoch().config, BABE_GENESIS_EPOCH_CONFIG);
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
