//! From `pallet-collator-selection` to a first drawn committee.

use crate::{
	before::{self, account, chain_with, Old, FUNDS},
	chain::{Built, Chain, Event},
	pay::{fees, remark},
};
use frame_support::{
	assert_ok,
	storage::{storage_prefix, unhashed},
	traits::{fungible::InspectHold, OnRuntimeUpgrade, ReservableCurrency},
};
use pallet_sortition::{HoldReason, MinTotalStake};
use sortition_collators::{Error, Migrating};
use sortition_parachain::{
	AccountId, Balance, Balances, Collators, Runtime, RuntimeEvent, RuntimeOrigin, Sortition,
	System, UNIT,
};
use sp_runtime::Perbill;
use std::collections::BTreeSet;

type Refusal = pallet_sortition::Error<Runtime>;

fn has(blocks: &[Built], event: Event) -> bool {
	blocks.iter().any(|block| block.has(event.clone()))
}

/// What is at stake, and all that is reserved or on hold.
fn funds(chain: &mut Chain, who: &AccountId) -> (Balance, Balance) {
	let staked = || Balances::balance_on_hold(&HoldReason::Stake.into(), who);
	chain.with(|| (staked(), Balances::reserved_balance(who)))
}

fn has_old_storage(chain: &mut Chain) -> bool {
	chain.with(|| unhashed::contains_prefixed_key(&sp_io::hashing::twox_128(b"CollatorSelection")))
}

#[test]
fn from_collator_selection_to_a_first_drawn_committee() {
	// Two invulnerables, and six candidates of which the three highest bonds sit.
	let bonds = [100, 200, 300, 400, 500, 600].map(|tokens| tokens * UNIT);
	let mut chain = chain_with(2, 3, &bonds, || {});
	let old_collators: BTreeSet<AccountId> = chain.entries().into_keys().collect();

	// The upgrade comes in session 2. The old collators stay while the first draw is made.
	chain.run_to_session(4);
	assert!(chain.entries().keys().eq(&old_collators));
	for (candidate, bond) in (2..).map(account).zip(bonds) {
		assert_eq!(funds(&mut chain, &candidate), (bond, bond));
	}

	// Each invulnerable keeps its fifth of the slots, and a drawn committee has the rest.
	chain.run_to_session(5);
	let (committee, entries) = (chain.committee(), chain.entries());
	assert_eq!(committee.record.draw.unwrap().freeze.candidates, 6);
	assert_eq!((entries[&account(0)], entries[&account(1)]), (80, 80));
	assert_eq!(committee.members.iter().map(|member| entries[&member.account]).sum::<u32>(), 240);
	assert!(!has_old_storage(&mut chain));
}

#[test]
fn a_long_list_moves_ten_a_block_and_nothing_is_drawn_until_all_of_it_has() {
	let bonds: Vec<Balance> = (0..205).map(|number| (100 + number) * UNIT).collect();
	let mut chain = chain_with(1, 9, &bonds, || {
		// Accounts that authored long ago.
		(1_000..1_120)
			.map(account)
			.for_each(|who| pallet_collator_selection::LastAuthoredBlock::<Old>::insert(who, 1));
	});
	let old_collators: BTreeSet<AccountId> = chain.entries().into_keys().collect();
	chain.checks_state = false;
	let mut joined = 0;
	while joined == 0 || chain.with(Migrating::<Runtime>::exists) {
		assert_eq!(chain.gathered(), None);
		// Another upgrade in the middle must not start it again.
		chain.with(<Collators as OnRuntimeUpgrade>::on_runtime_upgrade);
		let block = chain.block();
		let is_join = |event: &&RuntimeEvent| {
			matches!(event, RuntimeEvent::Sortition(pallet_sortition::Event::Joined { .. }))
		};
		let joins = block.events.iter().filter(is_join).count();
		assert!(joins <= 10);
		joined += joins;
		let charged = chain.with(System::block_weight).total();
		assert!(codec::Encode::encoded_size(&block.proof) as u64 <= charged.proof_size());
		assert!(chain.entries().keys().eq(&old_collators));
	}
	assert_eq!(joined, 205);
	assert_eq!(chain.with(MinTotalStake::<Runtime>::get), bonds.iter().sum::<Balance>() / 2);
	assert!(!has_old_storage(&mut chain));

	chain.run_to_session(7);
	chain.check_state();
	let first = chain.with(|| pallet_sortition::Records::<Runtime>::get(1)).unwrap().draw.unwrap();
	assert_eq!((first.freeze.candidates, first.freeze.total_stake), (205, bonds.iter().sum()));
}

#[test]
fn a_bond_that_cannot_be_a_stake_is_returned_and_none_is_lost() {
	let [small, keyless, slashed, all_in, usual] = [1, 2, 3, 4, 5].map(account);
	let bonds = [99, 200, 300, 400, 500].map(|tokens| tokens * UNIT);
	let mut chain = chain_with(1, 5, &bonds, || {
		assert_ok!(before::Session::purge_keys(before::RuntimeOrigin::signed(keyless.clone())));
		drop(before::Balances::slash_reserved(&slashed, 50 * UNIT));
		// Another pallet's provider lets an account live without a free existential deposit.
		frame_system::Account::<Old>::mutate(&all_in, |info| {
			(info.data.free, info.providers) = (0, 1);
		});
		assert_ok!(before::Balances::reserve(&usual, 7));
	});
	let blocks = chain.blocks(2);
	for (who, amount, cause) in
		[(&small, 99 * UNIT, Refusal::BelowMinimum), (&keyless, 200 * UNIT, Refusal::NotEligible)]
	{
		assert!(has(
			&blocks,
			Event::BondReturned { who: who.clone(), amount, cause: cause.into() }
		));
		assert_eq!((funds(&mut chain, who), chain.balance(who)), ((0, 0), FUNDS));
	}
	assert_eq!(funds(&mut chain, &slashed), (250 * UNIT, 250 * UNIT));
	assert_eq!(funds(&mut chain, &all_in).0, 400 * UNIT);
	assert_eq!(chain.balance(&all_in), 400 * UNIT);
	assert_eq!(funds(&mut chain, &usual), (500 * UNIT, 500 * UNIT + 7));
	assert!(has(&blocks, Event::MigrationFinished));
}

#[test]
fn while_too_few_stand_the_old_collators_keep_their_slots_and_earn_the_fees() {
	let mut chain = chain_with(1, 3, &[10 * UNIT; 3], || {});
	chain.run_to_session(6);
	assert_eq!(chain.entries(), (0..4).map(|number| (account(number), 100)).collect());
	assert!(chain.with(|| Sortition::committee(None)).is_err());

	chain.submit(sp_keyring::Sr25519Keyring::Alice, remark());
	let block = chain.block();
	assert_eq!(chain.balance(&block.author), FUNDS + fees(&block) * 4 / 5);
}

#[test]
fn invulnerables_alone_keep_every_slot_and_those_past_the_limit_stay_until_a_committee_sits() {
	let mut chain = chain_with(3, 0, &[], || {});
	chain.run_to_session(5);
	assert!(chain
		.with(Collators::reserved)
		.iter()
		.all(|(_, share)| *share == Perbill::from_percent(30)));
	assert!(chain.entries().values().all(|entries| (133..=134).contains(entries)));

	let mut chain = chain_with(25, 0, &[], || {});
	let upgrade = chain.block();
	let is_left_out =
		|number: &u64| upgrade.has(Event::InvulnerableLeftOut { who: account(*number) });
	assert_eq!(
		((0..25).filter(is_left_out).count(), chain.with(Collators::reserved).len()),
		(5, 20)
	);
	chain.run_to_session(5);
	assert_eq!(chain.entries(), (0..25).map(|number| (account(number), 16)).collect());
}

#[test]
fn storage_that_it_cannot_read_is_left_as_it_is_and_the_chain_goes_on() {
	let item = |name: &str| storage_prefix(b"CollatorSelection", name.as_bytes());
	let damages: [&dyn Fn(); 2] =
		[&|| unhashed::put_raw(&item("CandidateList"), &[8, 1, 2, 3]), &|| {
			unhashed::put(&item("Candidates"), &vec![(account(1), 200 * UNIT)])
		}];
	for damage in damages {
		let mut chain = chain_with(1, 2, &[200 * UNIT; 2], damage);
		let cause = Error::<Runtime>::UnreadableOldStorage.into();
		assert!(chain.block().has(Event::MigrationRefused { cause }));
		chain.run_to_session(5);
		assert_eq!(chain.entries().len(), 3);
		assert_eq!(funds(&mut chain, &account(1)), (0, 200 * UNIT));
		assert!(chain.with(|| unhashed::exists(&item("Invulnerables"))));
	}
}

#[test]
fn what_governance_and_candidates_do_in_the_middle_of_it_stands() {
	let mut chain = chain_with(1, 2, &[200 * UNIT; 15], || {});
	chain.block();
	let mut waiting = (1..=15).map(account).filter(|who| funds(&mut chain, who).0 == 0);
	let eager = waiting.next().unwrap();
	chain.with(|| {
		assert_ok!(Sortition::join(RuntimeOrigin::signed(eager.clone()), 150 * UNIT));
		assert_ok!(Sortition::set_min_total_stake(RuntimeOrigin::root(), 77));
	});
	let blocks = chain.blocks(2);
	let (amount, cause) = (200 * UNIT, Refusal::AlreadyJoined.into());
	assert!(has(&blocks, Event::BondReturned { who: eager.clone(), amount, cause }));
	assert_eq!(funds(&mut chain, &eager), (150 * UNIT, 150 * UNIT));
	assert!(has(&blocks, Event::MigrationFinished));
	assert_eq!(chain.with(MinTotalStake::<Runtime>::get), 77);
}

#[test]
fn an_upgrade_of_a_chain_that_never_had_the_old_pallet_changes_nothing() {
	let mut chain = Chain::new(crate::chain::development());
	chain.with(|| {
		let before = sp_io::storage::root(sp_runtime::StateVersion::V1);
		<Collators as OnRuntimeUpgrade>::on_runtime_upgrade();
		assert_eq!(sp_io::storage::root(sp_runtime::StateVersion::V1), before);
	});
}

#[test]
fn an_invulnerable_s_share_counts_only_the_seats_that_were_filled() {
	let mut chain = chain_with(2, 50, &[200 * UNIT], || {});
	chain.run_to_session(5);
	assert_eq!(chain.entries().len(), 3);
	assert!(chain.entries().values().all(|entries| (133..=134).contains(entries)));
}

#[test]
fn two_minimum_stakes_do_not_take_a_chain_whose_bonds_were_returned() {
	let mut chain = chain_with(0, 10, &[99 * UNIT; 10], || {});
	chain.blocks(2);
	for who in [0, 1].map(account) {
		assert_ok!(chain.with(|| Sortition::join(RuntimeOrigin::signed(who), 100 * UNIT)));
	}
	chain.run_to_session(6);
	assert_eq!(chain.entries().len(), 10);
}

#[test]
fn removing_the_only_collator_with_a_node_does_not_halt_the_chain() {
	let mut chain = chain_with(1, 1, &[10 * UNIT], || {});
	chain.offline.insert(account(1));
	chain.sudo(sortition_collators::Call::set_reserved { reserved: vec![] });
	chain.run_to_session(3);
	chain.run_to_session(7);
	assert!(chain.entries().contains_key(&account(0)));
}
