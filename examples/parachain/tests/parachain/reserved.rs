//! Reserved slots, and what a careless governance can do with them.

use crate::{
	chain::{development, key, Chain},
	lists::purge_keys,
};
use frame_support::{assert_noop, assert_ok};
use sortition_collators::Error;
use sortition_parachain::{
	genesis::ALLOWANCE, AccountId, Collators, Runtime, RuntimeGenesisConfig, RuntimeOrigin,
	SessionKeys, LIST_LENGTH, SESSION_BLOCKS,
};
use sp_core::Pair;
use sp_keyring::Sr25519Keyring::Alice;
use sp_runtime::{DispatchError, DispatchResult, Perbill};

/// It has keys and no stake.
pub fn outsider(number: u64) -> AccountId {
	key(number).public().into()
}

/// The development chain, with 30 outsiders of which the first have these percentages reserved.
pub fn with_reserved(percents: &[u32]) -> RuntimeGenesisConfig {
	let mut genesis = development();
	for number in 0..30 {
		let (who, keys) = (outsider(number), SessionKeys { aura: key(number).public().into() });
		genesis.balances.balances.push((who.clone(), ALLOWANCE));
		genesis.session.non_authority_keys.push((who.clone(), who, keys));
	}
	genesis.collators.reserved = shares(0, percents);
	genesis
}

fn shares(first: u64, percents: &[u32]) -> Vec<(AccountId, Perbill)> {
	(first..).map(outsider).zip(percents.iter().copied().map(Perbill::from_percent)).collect()
}

fn reserve(reserved: Vec<(AccountId, Perbill)>) -> DispatchResult {
	Collators::set_reserved(RuntimeOrigin::root(), reserved)
}

fn without_stakers(mut genesis: RuntimeGenesisConfig) -> RuntimeGenesisConfig {
	genesis.sortition = Default::default();
	genesis
}

#[test]
fn reserved_collators_hold_their_share_of_every_list_and_the_committee_has_the_rest() {
	let mut chain = Chain::new(with_reserved(&[25, 5]));
	for session in 0..4 {
		chain.run_to_session(session);
		let mut entries = chain.entries();
		assert_eq!([0, 1].map(|number| entries.remove(&outsider(number))), [Some(100), Some(20)]);
		let members = chain.committee().members.into_iter().map(|member| member.account);
		assert_eq!(members.filter_map(|who| entries.get(&who)).sum::<u32>(), 280);
	}
	let (list, drawn) = (chain.with(Collators::list), chain.committee().record.guarantee);
	let slots = list.record.unwrap().guarantee.unwrap().slots;
	assert!(slots.top_seat < drawn.top_seat && slots.capture.half >= drawn.capture.two_thirds);
}

#[test]
fn a_member_that_is_also_reserved_has_both() {
	let mut chain = Chain::new(development());
	let alice = Alice.to_account_id();
	chain.with(|| pallet_sortition::MinTotalStake::<Runtime>::put(u128::MAX));
	let reserved = vec![(alice.clone(), Perbill::from_percent(16))];
	chain.sudo(sortition_collators::Call::set_reserved { reserved: reserved.clone() });
	chain.run_to_session(2);
	assert_eq!(chain.with(Collators::reserved), reserved);
	// Her vote is 3,000 of 8,400, and 336 entries are left.
	let list = chain.with(Collators::list);
	let hers = list.collators.iter().find(|one| one.account == alice).unwrap();
	assert_eq!((hers.entries, hers.reserved), (64 + 120, 64));
}

#[test]
fn more_than_the_list_holds_and_other_slips_are_refused() {
	Chain::new(with_reserved(&[10])).with(|| {
		type Refusal = Error<Runtime>;
		let one_entry = Perbill::from_rational(1, LIST_LENGTH);
		let under_one_entry = Perbill::from_parts(one_entry.deconstruct() - 1);
		assert_noop!(reserve(shares(0, &[60, 60])), Refusal::SharesTooLarge);
		assert_noop!(reserve(shares(0, &[100; 20])), Refusal::SharesTooLarge);
		assert_noop!(reserve(shares(0, &[90, 1])), Refusal::SharesTooLarge);
		assert_noop!(reserve(shares(0, &[1; 21])), Refusal::TooManyReserved);
		assert_noop!(reserve(vec![(outsider(0), one_entry); 401]), Refusal::TooManyReserved);
		assert_noop!(reserve(vec![(outsider(0), one_entry); 2]), Refusal::ReservedTwice);
		assert_noop!(reserve(vec![(outsider(0), under_one_entry)]), Refusal::ShareTooSmall);
		assert_noop!(reserve(shares(30, &[5])), Refusal::NoSessionKeys);
		let signed = RuntimeOrigin::signed(Alice.to_account_id());
		assert_noop!(Collators::set_reserved(signed, vec![]), DispatchError::BadOrigin);
		assert_ok!(reserve(vec![(outsider(0), one_entry)]));
		assert_ok!(reserve(vec![]));
	});
}

#[test]
fn reserved_collators_that_outnumber_a_shortened_list_take_turns_in_it() {
	let mut chain = Chain::new(with_reserved(&[4; 20]));
	chain.relay.max_head_data_size = 1_024;
	chain.run_to_session(3);
	let entries = chain.entries();
	let reserved: u32 = (0..20).filter_map(|number| entries.get(&outsider(number))).sum();
	assert_eq!(entries.values().sum::<u32>(), 16);
	assert!((12..=13).contains(&reserved));
	assert!(chain.committee().record.draw.is_some());
}

#[test]
#[should_panic(expected = "`collators.reserved` is refused: SharesTooLarge")]
fn a_genesis_that_reserves_too_much_is_refused() {
	Chain::new(with_reserved(&[50, 50]));
}

#[test]
#[should_panic(expected = "a reserved collator has no session keys")]
fn a_genesis_with_a_keyless_reserved_collator_is_refused() {
	let mut genesis = development();
	genesis.collators.reserved = shares(0, &[10]);
	Chain::new(genesis);
}

#[test]
fn the_share_of_one_that_purges_its_keys_goes_to_the_committee() {
	let mut chain = Chain::new(with_reserved(&[25, 5]));
	purge_keys(&mut chain, [outsider(0)]);
	chain.run_to_session(2);
	let entries = chain.entries();
	assert_eq!([0, 1].map(|number| entries.get(&outsider(number))), [None, Some(&20)]);
	assert_eq!(entries.values().sum::<u32>(), LIST_LENGTH);
}

#[test]
fn reserving_the_most_for_a_collator_without_a_node_does_not_stop_the_draws() {
	let mut chain = Chain::new(with_reserved(&[90]));
	chain.offline.insert(outsider(0));
	chain.run_to_session(3);
	assert_eq!(chain.committee().record.draw.unwrap().freeze.number, 2);
	assert_eq!(chain.entries()[&outsider(0)], 360);
}

#[test]
fn without_a_committee_the_reserved_have_every_slot_and_can_be_replaced() {
	let mut chain = Chain::new(without_stakers(with_reserved(&[30, 10])));
	chain.run_to_session(2);
	assert_eq!(chain.entries(), [(outsider(0), 300), (outsider(1), 100)].into());

	assert_ok!(chain.with(|| reserve(shares(2, &[90]))));
	chain.run_to_session(8);
	assert_eq!(chain.entries(), [(outsider(2), 400)].into());
}

#[test]
fn replacing_all_of_them_by_one_without_a_node_does_not_halt_the_chain() {
	let mut chain = Chain::new(without_stakers(with_reserved(&[30])));
	chain.offline.insert(outsider(1));
	assert_ok!(chain.with(|| reserve(shares(1, &[90]))));
	chain.run_to_session(5);
	assert_eq!(chain.entries(), [(outsider(0), 40), (outsider(1), 360)].into());

	// Nor does removing them all.
	assert_ok!(chain.with(|| reserve(vec![])));
	chain.run_to_session(8);
	assert!(chain.entries().contains_key(&outsider(0)));
}

#[test]
fn one_that_is_removed_carries_a_dead_committee_until_a_member_authors() {
	let mut chain = Chain::new(with_reserved(&[50]));
	chain.offline.extend(development().sortition.stakers.into_iter().map(|(who, _)| who));
	assert_ok!(chain.with(|| reserve(vec![])));
	chain.run_to_session(1);
	assert_eq!(chain.with(Collators::reserved), []);
	chain.run_to_session(4);
	assert_eq!(chain.entries()[&outsider(0)], 20);

	chain.offline.clear();
	chain.run_to_session(6);
	assert!(!chain.entries().contains_key(&outsider(0)));
}

#[test]
fn one_that_is_removed_while_members_author_is_gone_in_the_session_after_next() {
	let mut chain = Chain::new(with_reserved(&[50]));
	assert_ok!(chain.with(|| reserve(vec![])));
	chain.blocks(SESSION_BLOCKS - 1);
	// It steers the turn into a slot of its own.
	chain.offline.extend(development().sortition.stakers.into_iter().map(|(who, _)| who));
	assert_eq!(chain.block().author, outsider(0));
	chain.offline.clear();
	chain.run_to_session(2);
	assert!(!chain.entries().contains_key(&outsider(0)));
}
