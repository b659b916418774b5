//! Who is paid for a block.

use crate::{
	chain::{development, numbered, Built, Chain},
	reserved::{outsider, with_reserved},
};
use sortition_collators::FeesDue;
use sortition_parachain::{
	AccountId, Balance, Balances, Delegation, Runtime, RuntimeEvent, Sortition, SESSION_BLOCKS,
	UNIT,
};
use sp_keyring::Sr25519Keyring::{Alice, Ferdie};

fn rewards(block: &Built) -> Vec<(AccountId, Balance)> {
	let reward = |event: &RuntimeEvent| match event {
		RuntimeEvent::Sortition(pallet_sortition::Event::Rewarded { who, amount, .. }) => {
			Some((who.clone(), *amount))
		}
		_ => None,
	};
	block.events.iter().filter_map(reward).collect()
}

pub fn fees(block: &Built) -> Balance {
	use pallet_transaction_payment::Event::TransactionFeePaid;
	let fee = |event: &RuntimeEvent| match event {
		RuntimeEvent::TransactionPayment(TransactionFeePaid { actual_fee, .. }) => *actual_fee,
		_ => 0,
	};
	block.events.iter().map(fee).sum()
}

pub fn remark() -> frame_system::Call<Runtime> {
	frame_system::Call::remark { remark: vec![0; 1_000] }
}

#[test]
fn each_block_pays_the_key_that_must_seal_it_even_if_that_block_ends_its_term() {
	let mut chain = Chain::new(numbered([1_000; 40], 3));
	let mut turns_by_leavers = 0;
	for _ in 0..5 * SESSION_BLOCKS {
		let block = chain.block();
		assert_eq!(rewards(&block), [(block.author.clone(), UNIT)]);
		turns_by_leavers += u32::from(!chain.entries().contains_key(&block.author));
	}
	assert!(turns_by_leavers > 0);
}

#[test]
fn a_second_block_in_a_slot_earns_its_fees_and_no_reward() {
	let mut chain = Chain::new(development());
	chain.block();
	chain.submit(Ferdie, remark());
	let second = chain.block_on(chain.relay);
	assert_eq!(rewards(&second), [(second.author.clone(), fees(&second) * 4 / 5)]);

	chain.blocks(SESSION_BLOCKS - 3);
	let turn = chain.block_on(chain.relay);
	assert_eq!((turn.block.header.number, rewards(&turn)), (SESSION_BLOCKS, vec![]));
}

#[test]
fn a_reserved_collator_without_a_stake_is_paid_too() {
	let mut chain = Chain::new(with_reserved(&[50]));
	let before = chain.balance(&outsider(0));
	let blocks = chain.run_to_session(3);
	let authored = blocks.iter().filter(|block| block.author == outsider(0)).count() as Balance;
	assert!(authored >= 15);
	assert_eq!(chain.balance(&outsider(0)), before + authored * UNIT);
}

#[test]
fn an_author_gets_four_fifths_of_its_own_block_s_fees_and_the_rest_is_burnt() {
	let mut chain = Chain::new(development());
	let issuance = chain.with(Balances::total_issuance);
	chain.submit(Ferdie, remark());
	chain.submit(Ferdie, remark());
	let block = chain.block();
	let share = fees(&block) / 2 * 4 / 5 * 2;
	assert!(share > 0);
	assert_eq!(rewards(&block), [(block.author.clone(), UNIT), (block.author.clone(), share)]);
	assert_eq!(chain.with(Balances::total_issuance), issuance + UNIT + share - fees(&block));
	assert_eq!(chain.with(FeesDue::<Runtime>::get), 0);
}

#[test]
fn delegators_share_the_reward_and_the_fees_of_their_candidate_s_blocks() {
	let mut genesis = numbered([1_000 * UNIT], 1);
	let (candidate, alice) = (genesis.sortition.stakers[0].0.clone(), Alice.to_account_id());
	genesis.delegation.delegations = vec![(alice.clone(), candidate.clone(), 3_000 * UNIT)];
	let mut chain = Chain::new(genesis);
	let before = chain.balance(&candidate);
	chain.submit(Alice, remark());
	let blocks = chain.run_to_session(3);
	assert_eq!(chain.committee().members[0].stake, 4_000 * UNIT);

	let pay = blocks.len() as Balance * UNIT + fees(&blocks[0]) * 4 / 5;
	let hers = chain.with(|| Delegation::delegations(alice.clone()))[0].rewards;
	assert!(hers.abs_diff(pay * 3 / 4) <= 1, "{hers} of {pay}");
	assert!((chain.balance(&candidate) - before).abs_diff(pay / 4) <= 1);

	let before = chain.balance(&alice);
	chain.submit(Alice, sortition_delegation::Call::claim { candidate });
	let fee = fees(&chain.block());
	assert!(chain.balance(&alice) + fee >= before + hers);
}

#[test]
fn a_slashed_member_is_paid_neither_reward_nor_fees() {
	let mut chain = Chain::new(numbered([1_000 * UNIT], 1));
	let member = chain.author_of(0);
	assert_eq!(chain.with(|| Sortition::slash(&member, UNIT)), Ok(UNIT));
	chain.submit(Alice, remark());
	assert_eq!(rewards(&chain.block()), []);
}
