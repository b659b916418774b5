//! Which relay blocks a seed is made of, whatever collators and the relay chain do.

use crate::{
	chain::{development, Built, Chain, Event},
	relay::{output, Randomness, Relay},
};
use codec::Encode;
use pallet_sortition::{KeptBecause, PauseReason, Status};
use sortition_collators::FeesDue;
use sortition_parachain::{Runtime, Sortition, SESSION_BLOCKS};
use sp_io::hashing::blake2_256;
use sp_keyring::Sr25519Keyring;

const MARGIN: u32 = 5;

/// A chain whose first draw has just been frozen, and the relay parent of the block that did it.
fn frozen() -> (Chain, u32) {
	let mut chain = Chain::new(development());
	chain.block();
	assert_eq!(chain.gathered(), Some(0));
	let relay_parent = chain.relay.number;
	(chain, relay_parent)
}

/// Builds until a block draws. Returns the relay blocks whose outputs made the seed.
fn sources_of_the_next_seed(chain: &mut Chain) -> Vec<u32> {
	assert!((0..3 * SESSION_BLOCKS).any(|_| chain.block().draws()), "nothing was drawn");
	let draw = chain.with(|| {
		let number = pallet_sortition::LastDraw::<Runtime>::get();
		pallet_sortition::Records::<Runtime>::get(number).unwrap().draw.unwrap()
	});
	let contribution = |number: &u32| {
		blake2_256(&(&b"sortition/entropy/v1"[..], output(*number)).using_encoded(blake2_256))
	};
	let source = |wanted| (0..=chain.relay.number).find(|number| contribution(number) == wanted);
	draw.entropy.into_iter().map(|wanted| source(wanted).unwrap()).collect()
}

fn has_omission(block: &Built) -> bool {
	let omission = |draw| Event::RandomnessOmitted { draw, author: block.author.clone() };
	(1..10).any(|draw| block.has(omission(draw)))
}

#[test]
fn a_seed_is_made_of_the_first_relay_blocks_after_the_margin() {
	let (mut chain, at_freeze) = frozen();
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| at_freeze + MARGIN + n));

	chain.run_to_session(1);
	let at_freeze = chain.block().validation_data.relay_parent_number;
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| at_freeze + MARGIN + n));
}

#[test]
fn a_relay_parent_that_two_blocks_share_counts_once() {
	let (mut chain, at_freeze) = frozen();
	for number in [0, 0, 1, 1, 2, 2].map(|n| at_freeze + MARGIN + n) {
		chain.block_on(Relay { number, ..chain.relay });
	}
	assert_eq!(chain.gathered(), Some(2));
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| at_freeze + MARGIN + n));
}

#[test]
fn a_rival_relay_block_of_the_same_height_adds_nothing() {
	let (mut chain, at_freeze) = frozen();
	chain.blocks(MARGIN + 1);
	chain.block_on(Relay { randomness: Randomness::Of(7), ..chain.relay });
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| at_freeze + MARGIN + n));
}

#[test]
fn relay_parents_that_the_freeze_s_author_could_see_count_for_nothing() {
	let (mut chain, at_freeze) = frozen();
	// The freeze's own relay parent again, and then each up to the margin's end.
	for number in at_freeze..=at_freeze + MARGIN {
		chain.block_on(Relay { number, ..chain.relay });
	}
	chain.block_on(chain.relay);
	assert_eq!(chain.gathered(), Some(0));
}

#[test]
#[should_panic(expected = "Slot must not decrease")]
fn a_block_on_a_relay_parent_from_before_the_freeze_is_invalid() {
	let (mut chain, at_freeze) = frozen();
	chain.block_on(Relay { number: at_freeze - 1, ..chain.relay });
}

/// Cumulus refuses such a block in this runtime, and `AnyRelayNumber` would not.
#[test]
fn a_proof_from_before_the_freeze_adds_nothing_even_if_it_gets_through() {
	use cumulus_pallet_parachain_system::{OnSystemEvent, RelayChainStateProof, ValidationData};
	let (mut chain, at_freeze) = frozen();
	chain.blocks(MARGIN + 1);
	let old = Relay { number: at_freeze - 1, ..chain.relay }.inherent(&chain.head);
	chain.with(|| {
		let root = old.validation_data.relay_parent_storage_root;
		let proof = RelayChainStateProof::new(0.into(), root, old.relay_chain_state).unwrap();
		ValidationData::<Runtime>::put(old.validation_data);
		sortition_parachain::Collators::on_relay_state_proof(&proof);
	});
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| at_freeze + MARGIN + n));
}

#[test]
fn an_old_output_that_later_relay_blocks_repeat_counts_for_nothing() {
	let (mut chain, at_freeze) = frozen();
	chain.relay.randomness = Randomness::Of(at_freeze + 1);
	chain.run_to_session(1);
	assert_eq!(chain.gathered(), Some(0));

	chain.relay.randomness = Randomness::Own;
	let last_repeat = chain.relay.number;
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| last_repeat + n));
}

#[test]
fn after_relay_blocks_are_skipped_for_sessions_the_seed_is_of_later_ones() {
	let (mut chain, at_freeze) = frozen();
	let resumed = at_freeze + 3 * SESSION_BLOCKS;
	chain.block_on(Relay { number: resumed, ..chain.relay });
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| resumed + n));
	// An outage of the whole chain counts against nobody.
	chain.run_to_session(2);
	for who in Sr25519Keyring::well_known().map(Sr25519Keyring::to_account_id) {
		let paused = chain.with(|| Sortition::candidate(who)).map(|view| view.ledger.status);
		assert!(matches!(paused, None | Some(Status::Candidate)));
	}
}

#[test]
fn a_relay_chain_without_randomness_keeps_the_committee_and_blames_nobody() {
	for randomness in [Randomness::Absent, Randomness::Null, Randomness::Garbled] {
		let (mut chain, _) = frozen();
		chain.relay.randomness = randomness;
		let blocks = chain.run_to_session(3);
		assert!(!blocks.iter().any(|block| block.draws() || has_omission(block)));
		let kept = pallet_sortition::Event::CommitteeKept {
			epoch: 4,
			reason: KeptBecause::AwaitingEntropy,
		};
		assert!(blocks.last().unwrap().has(kept));
		assert!(blocks.last().unwrap().has(pallet_sortition::Event::DrawAbandoned { draw: 1 }));

		// The next freeze has a margin of its own.
		chain.relay.randomness = Randomness::Own;
		let at_freeze = chain.block().validation_data.relay_parent_number;
		assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| at_freeze + MARGIN + n));
	}
}

#[test]
fn leaving_out_the_last_contribution_costs_the_block_s_pay_and_a_pause() {
	let (mut chain, at_freeze) = frozen();
	chain.blocks(MARGIN + 2);
	let number = chain.relay.number + 1;
	let author = chain.author_of(number);
	let before = chain.balance(&author);
	chain.submit(Sr25519Keyring::Ferdie, frame_system::Call::remark { remark: vec![0; 100] });
	let block = chain.block_on(Relay { number, randomness: Randomness::Omitted, ..chain.relay });

	assert!(has_omission(&block));
	assert_eq!(chain.balance(&author), before);
	assert_eq!(chain.with(FeesDue::<Runtime>::get), 0, "the next author might be its friend");
	assert_eq!(chain.status(&author), Status::Paused(PauseReason::Silent));
	assert!(chain.with(|| pallet_sortition::Waits::<Runtime>::contains_key(&author)));
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 4].map(|n| at_freeze + MARGIN + n));
}

#[test]
fn the_block_that_turns_a_session_contributes_nothing_since_it_is_paid_first() {
	let (mut chain, _) = frozen();
	chain.relay.randomness = Randomness::Absent;
	chain.blocks(SESSION_BLOCKS - 3);
	chain.relay.randomness = Randomness::Own;
	let at_turn = chain.run_to_session(1).pop().unwrap().validation_data.relay_parent_number;
	assert_eq!(sources_of_the_next_seed(&mut chain), [1, 2, 3].map(|n| at_turn + n));
}

#[test]
fn if_every_collator_always_leaves_the_key_out_the_chain_goes_on_and_draws_nothing() {
	let (mut chain, _) = frozen();
	chain.relay.randomness = Randomness::Omitted;
	let blocks = chain.run_to_session(5);
	assert!(!blocks.iter().any(Built::draws));
	// Inside the margin, no seed wants the key.
	assert_eq!(blocks.iter().position(has_omission), Some(MARGIN as usize - 1));
	assert!(chain.committee().record.draw.is_none());

	chain.relay.randomness = Randomness::Own;
	let last_omission = chain.relay.number;
	assert!(sources_of_the_next_seed(&mut chain).iter().all(|source| *source > last_omission));
}
