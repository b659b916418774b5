//! What members earn.

use crate::{chain::*, equivocation::two_votes, liveness::with_silent};

#[test]
fn each_block_pays_its_author_and_the_turn_of_the_epoch_pays_nothing_more() {
	with_silent(Parameters::new(2, 1, UNIT), &[100, 300], &[2], || {
		let (before, issuance) = (free(1), Balances::total_issuance());
		let blocks = System::block_number();
		next_epoch();
		let (who, amount) = (account(1), BLOCK_REWARD);
		System::assert_has_event(
			pallet_sortition::Event::Rewarded { who, amount, epoch: 1 }.into(),
		);
		let earned = Balance::from(System::block_number() - blocks) * BLOCK_REWARD;
		assert_eq!((free(1), Balances::total_issuance()), (before + earned, issuance + earned));
	});
}

#[test]
fn a_member_whose_node_is_off_earns_nothing_however_it_resumes_or_splits() {
	for tokens in [&[400, 400, 200][..], &[400, 400, 25, 25, 25, 25, 25, 25, 25, 25]] {
		let absent: Vec<u8> = (3..=tokens.len() as u8).collect();
		with_silent(Parameters::new(10, 1, UNIT), tokens, &absent, || {
			let funds = || absent.iter().copied().map(free).sum::<Balance>();
			let before = funds();
			for _ in 0..4 {
				run_whole_epoch();
				absent.iter().for_each(|n| _ = Sortition::resume(signed(*n)));
			}
			assert_eq!(funds(), before);
		});
	}
}

#[test]
fn an_offender_that_makes_its_stake_whole_earns_nothing_more_from_its_seat() {
	with_silent(Parameters::new(2, 2, UNIT), &[100, 900], &[2], || {
		assert_ok!(send(9, two_votes(1)));
		assert_ok!(Sortition::add_stake(signed(1), 9 * UNIT));
		let before = free(1);
		next_epoch();
		assert_eq!((free(1), held(1)), (before, 100 * UNIT));
	});
}

#[test]
fn a_block_s_reward_follows_babe_s_configuration_so_that_the_emission_stays() {
	use sp_consensus_babe::{AllowedSlots::*, BabeEpochConfiguration};
	for (c, allowed_slots, blocks) in
		[((1, 3), PrimarySlots, 10), ((1, 4), PrimaryAndSecondaryVRFSlots, 30)]
	{
		with_silent(Parameters::new(1, 1, UNIT), &[100], &[], || {
			pallet_babe::EpochConfig::<Runtime>::put(BabeEpochConfiguration { c, allowed_slots });
			let before = free(1);
			next_block();
			assert_eq!(free(1) - before, 100 * UNIT / blocks);
		});
	}
}
