//! The list that Aura gets, and what keeps it from being empty or too long.

use crate::chain::{development, numbered, Chain, Event};
use frame_support::assert_ok;
use pallet_sortition::{KeptBecause, TOTAL_WEIGHT};
use sortition_parachain::{
	AccountId, Collators, Runtime, RuntimeOrigin, Session, SessionKeys, Sortition, LIST_LENGTH,
};
use sp_keyring::Sr25519Keyring;
use std::collections::BTreeSet;

pub fn purge_keys(chain: &mut Chain, accounts: impl IntoIterator<Item = AccountId>) {
	for who in accounts {
		assert_ok!(chain.with(|| Session::purge_keys(RuntimeOrigin::signed(who))));
	}
}

fn stakers() -> Vec<AccountId> {
	development().sortition.stakers.into_iter().map(|(who, _)| who).collect()
}

#[test]
fn aura_has_each_committee_s_votes_rounded_and_the_views_say_so() {
	let mut chain = Chain::new(numbered((1..=30).map(|n| n * n * 1_000), 7));
	let mut seeds = BTreeSet::new();
	for session in 0..5 {
		let announced = chain.with(Collators::next_list);
		chain.run_to_session(session);
		let (committee, entries) = (chain.committee(), chain.entries());
		assert_eq!(entries.values().sum::<u32>(), LIST_LENGTH);
		for member in &committee.members {
			let due = u128::from(member.weight) * u128::from(LIST_LENGTH);
			let got = u128::from(entries.get(&member.account).copied().unwrap_or(0));
			assert!((got * u128::from(TOTAL_WEIGHT)).abs_diff(due) < TOTAL_WEIGHT.into());
		}

		let list = chain.with(Collators::list);
		assert_eq!(list, announced);
		assert!(list.collators.iter().map(|one| (&one.account, &one.entries)).eq(&entries));
		for slot in [0, 1, 2, 399] {
			assert_eq!(
				list.collators[list.entries[slot] as usize].account,
				chain.author_of(slot as u32)
			);
		}
		let record = list.record.unwrap();
		assert_eq!(record.draw, Some(session.saturating_sub(1)));
		assert_eq!(record.guarantee.is_some(), session >= 2);
		if let Some(guarantee) = record.guarantee {
			assert_eq!(guarantee.rounding, "1%".parse().unwrap());
			assert!(guarantee.slots.top_seat >= committee.record.guarantee.top_seat);
			assert!(seeds.insert(record.seed));
		}
	}
}

#[test]
fn a_member_that_purges_its_keys_leaves_its_slots_to_the_others() {
	let mut chain = Chain::new(development());
	assert_ok!(chain.with(|| Sortition::set_min_total_stake(RuntimeOrigin::root(), u128::MAX)));
	let leaver = Sr25519Keyring::Alice.to_account_id();
	purge_keys(&mut chain, [leaver.clone()]);
	chain.run_to_session(1);
	assert!(chain.entries().contains_key(&leaver));
	chain.run_to_session(2);
	let entries = chain.entries();
	assert_eq!((entries.len(), entries.values().sum::<u32>()), (3, LIST_LENGTH));
	assert!(!entries.contains_key(&leaver));
}

#[test]
fn if_every_collator_purges_its_keys_the_list_stays_until_one_sets_some() {
	let mut chain = Chain::new(development());
	chain.run_to_session(2);
	purge_keys(&mut chain, stakers());
	let turn = chain.run_to_session(3).pop().unwrap();
	assert!(turn.has(Event::ListKept { session: 4 }));
	let reason = KeptBecause::TooFewEligible;
	assert!(turn.has(pallet_sortition::Event::CommitteeKept { epoch: 4, reason }));

	let list = chain.with(pallet_aura::Authorities::<Runtime>::get);
	chain.run_to_session(6);
	assert_eq!(chain.with(pallet_aura::Authorities::<Runtime>::get), list);

	let member = chain.committee().members[0].account.clone();
	let keys =
		SessionKeys { aura: Sr25519Keyring::from_account_id(&member).unwrap().public().into() };
	chain.with(|| pallet_session::NextKeys::<Runtime>::insert(&member, keys));
	chain.run_to_session(8);
	assert_eq!(chain.entries(), [(member, LIST_LENGTH)].into());
}

#[test]
fn a_new_key_reaches_all_of_its_owner_s_entries_and_the_owner_is_still_the_author() {
	let mut chain = Chain::new(numbered([1_000], 1));
	let owner = chain.author_of(0);
	let keys = SessionKeys { aura: Sr25519Keyring::One.public().into() };
	chain.with(|| pallet_session::NextKeys::<Runtime>::insert(&owner, keys));
	chain.run_to_session(2);
	assert_eq!(chain.entries(), [(Sr25519Keyring::One.to_account_id(), LIST_LENGTH)].into());
	let before = chain.balance(&owner);
	chain.block();
	assert!(chain.balance(&owner) > before);
}

/// The harness checks each header against the limit.
#[test]
fn the_list_is_shortened_to_fit_the_relay_chain_s_limit_on_headers() {
	let mut chain = Chain::new(development());
	chain.relay.max_head_data_size = 8_192;
	chain.run_to_session(3);
	assert_eq!(chain.entries().values().sum::<u32>(), (8_192 - 2_048) / 32);
	assert_eq!(chain.entries().len(), 4);
}

#[test]
fn a_place_in_pallet_session_is_the_same_place_in_aura() {
	let mut chain = Chain::new(development());
	chain.run_to_session(2);
	let validators = chain.with(Session::validators);
	assert!(chain.with(|| Session::disable_index(LIST_LENGTH - 1)));
	assert_eq!(validators.last(), Some(&chain.author_of(LIST_LENGTH - 1)));
	chain.run_to_session(3);
	assert!(chain.with(Session::disabled_validators).is_empty());
}
