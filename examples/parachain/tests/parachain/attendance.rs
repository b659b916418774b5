//! Pausing members whose slots stay empty.

use crate::{
	chain::{development, numbered, Built, Chain},
	reserved::{outsider, with_reserved},
};
use pallet_sortition::{PauseReason, Status};
use sortition_parachain::{AccountId, RuntimeEvent};
use sp_keyring::Sr25519Keyring::Alice;

fn paused(blocks: &[Built]) -> Vec<AccountId> {
	let paused = |event: &RuntimeEvent| match event {
		RuntimeEvent::Sortition(pallet_sortition::Event::Paused { who, .. }) => Some(who.clone()),
		_ => None,
	};
	blocks.iter().flat_map(|block| &block.events).filter_map(paused).collect()
}

#[test]
fn a_member_is_paused_once_it_has_missed_twelve_blocks_and_then_leaves_the_list() {
	// With a seat for each, her vote is always 30%, which is 3.6 blocks a session.
	let mut genesis = development();
	genesis.sortition.parameters.as_mut().unwrap().seats = 6;
	let (mut chain, alice) = (Chain::new(genesis), Alice.to_account_id());
	chain.offline.insert(alice.clone());
	assert_eq!(paused(&chain.run_to_session(3)), []);
	assert_eq!(paused(&chain.run_to_session(4)), std::slice::from_ref(&alice));
	assert_eq!(chain.status(&alice), Status::Paused(PauseReason::Silent));
	assert_eq!(paused(&chain.run_to_session(6)), []);
	assert!(!chain.entries().contains_key(&alice));
}

#[test]
fn members_with_few_entries_or_none_are_not_paused_while_they_are_online() {
	let stakes = [1_000_000, 100_000, 30_000, 10_000, 3_000, 1_000, 1, 1];
	let mut chain = Chain::new(numbered(stakes, 8));
	assert_eq!(paused(&chain.run_to_session(8)), []);
	assert!(chain.entries().len() < chain.committee().members.len());
}

#[test]
fn a_member_is_due_blocks_by_its_entries_and_not_by_its_vote() {
	// Her vote of 36% would be overdue in three sessions. She has a tenth of that share of the slots.
	let (mut chain, alice) = (Chain::new(with_reserved(&[90])), Alice.to_account_id());
	chain.relay.randomness = crate::relay::Randomness::Absent;
	chain.offline.insert(alice.clone());
	assert_eq!(paused(&chain.run_to_session(8)), []);
	assert_eq!(chain.status(&alice), Status::Candidate);
}

#[test]
fn a_silent_reserved_collator_keeps_its_share() {
	let mut chain = Chain::new(with_reserved(&[50]));
	chain.offline.insert(outsider(0));
	assert_eq!(paused(&chain.run_to_session(5)), []);
	assert_eq!(chain.entries()[&outsider(0)], 200);
}
