//! Each algorithm on the index in storage.

use crate::chain::*;
use sortition_algorithms::{Error as Refusal, Lottery, Rules, SliceIndex};

/// Repeats the sitting committee's draw off the chain, as a verifier would.
pub fn assert_repeatable(stakes: &[u128]) {
	let Committee { members, record, .. } = committee();
	let draw = record.draw.unwrap();
	let index = SliceIndex::new((1_u64..).zip(stakes.iter().copied()).collect()).unwrap();
	let mut rules = Rules::new(record.algorithm, draw.freeze.seats());
	rules.spread = draw.freeze.parameters.spread;
	let lottery = Lottery::new(&index, &rules).unwrap();
	let seats = lottery.draw(&draw.seed).unwrap();
	let expected =
		seats.iter().map(|seat| (index.id_at(seat.rank).unwrap(), seat.stake, seat.weight));
	assert!(members
		.iter()
		.map(|member| (member.account, member.stake, member.weight))
		.eq(expected));
	assert_eq!(record.guarantee, lottery.guarantee().unwrap());
}

fn using(algorithm: Algorithm, seats: u32) -> Parameters {
	Parameters { algorithm, ..Parameters::new(seats, 1, 1) }
}

fn fallback() -> Option<Fallback> {
	committee().record.draw.unwrap().freeze.fallback
}

#[test]
fn the_chain_draws_what_the_library_draws() {
	let stakes: Vec<u128> = (0..90).map(|n| 10_000 + n * 7 % 50).collect();
	for algorithm in Algorithm::ALL.iter().copied().filter(|it| *it != Algorithm::Wrs) {
		with_chain(using(algorithm, 5), &stakes, || {
			run_to_epoch(2);
			assert_eq!((committee().record.algorithm, fallback()), (algorithm, None));
			assert_repeatable(&stakes);
		});
	}
}

#[test]
fn graded_draws_when_the_chosen_algorithm_refuses_the_stakes() {
	let stakes = [1, 10, 100, 1_000, 10_000];
	for algorithm in [Algorithm::Stitch, Algorithm::Crs] {
		with_chain(using(algorithm, 3), &stakes, || {
			run_to_epoch(2);
			let cause = fallback().unwrap();
			assert!(matches!(
				(algorithm, cause),
				(
					Algorithm::Stitch,
					Fallback::Refused(Refusal::StakeTooLargeForStitch { max_seats: 1, .. })
				) | (
					Algorithm::Crs,
					Fallback::Refused(Refusal::StakeTooSmallForCrs { max_seats: 1, .. })
				)
			));
			assert_event(Event::FellBack { draw: 1, cause });
			assert_eq!(committee().record.algorithm, Algorithm::Graded);
			assert_repeatable(&stakes);
		});
	}
}

#[test]
fn stitch_shuffles_only_up_to_its_limit() {
	MaxShuffled::set(9);
	for (shuffle, cause) in [(true, Some(Fallback::TooManyCandidates { limit: 9 })), (false, None)]
	{
		with_chain(Parameters { shuffle, ..using(Algorithm::Stitch, 2) }, &[5; 10], || {
			run_to_epoch(2);
			assert_eq!(fallback(), cause);
		});
	}
}

#[test]
fn with_fewer_candidates_than_seats_all_sit_at_their_stake() {
	for &algorithm in Algorithm::ALL {
		with_chain(using(algorithm, 10), &[100, 300, 600], || {
			run_to_epoch(2);
			let weights: Vec<u64> =
				committee().members.iter().map(|member| member.weight).collect();
			assert_eq!(weights, [1, 3, 6].map(|tenths| TOTAL_WEIGHT / 10 * tenths), "{algorithm}");
		});
	}
}

#[test]
fn huge_stakes_keep_their_ratio_and_the_minimum_keeps_a_vote() {
	with_chain(using(Algorithm::Graded, 3), &[1, 1 << 64, 1 << 65], || {
		run_to_epoch(2);
		let members = committee().members;
		assert_eq!(members[0].weight, 1);
		assert!((2 * members[1].weight).abs_diff(members[2].weight) <= 2);
	});
}

#[test]
fn a_draw_reads_a_small_part_of_a_large_index() {
	let stakes: Vec<u128> = (0..6_000).map(|n| 1_000_000 + n).collect();
	let weight_of_draw = |parameters| {
		start(parameters, &stakes).execute_with(|| {
			let weight = [(); 4].map(|()| next_block_unchecked())[3];
			assert!(phase().drawn().is_some());
			weight.proof_size()
		})
	};
	let reading_all = weight_of_draw(using(Algorithm::Stitch, 3));
	for algorithm in [Algorithm::Crs, Algorithm::Rec, Algorithm::Graded] {
		assert!(weight_of_draw(using(algorithm, 3)) < reading_all / 5, "{algorithm}");
	}
}

#[test]
fn under_plateau_the_chain_gives_dust_no_seats_and_says_so_beforehand() {
	let stakes = [vec![1; 300], (0..60).map(|n| 30_000 + 500 * n).collect()].concat();
	let dust_in = |algorithm| {
		with_chain(using(algorithm, 20), &stakes, || {
			run_to_epoch(2);
			assert_repeatable(&stakes);
			let seats = committee().members.iter().filter(|member| member.stake == 1).count();
			(seats, Sortition::candidate(1).unwrap().chance.unwrap())
		})
	};
	let (graded, plateau) = (dust_in(Algorithm::Graded), dust_in(Algorithm::Plateau));
	assert!(graded.0 >= 5 && plateau.0 == 0 && plateau.1 < graded.1, "{graded:?} {plateau:?}");
}
