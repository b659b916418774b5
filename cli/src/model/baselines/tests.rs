use super::*;
use crate::model::{index_of, simulation::Selection, zipf_index};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use sortition_rpc_types::Guarantee;

const EPOCHS: u32 = 10_000;

fn index(stakes: [u128; 4]) -> Index {
	index_of(stakes).unwrap()
}

/// The votes of each rank, in each of many committees.
fn committees(baseline: &Baseline, epochs: u32) -> Vec<Vec<f64>> {
	let mut committees = Vec::new();
	let mut keep = |votes: Vec<(u32, f64)>| {
		let mut by_rank = vec![0.0; baseline.stakes.len()];
		votes.into_iter().for_each(|(rank, vote)| by_rank[rank as usize] += vote);
		committees.push(by_rank);
	};
	baseline.run(epochs, &mut ChaCha8Rng::seed_from_u64(3), &mut keep).unwrap();
	committees
}

#[test]
fn the_largest_candidates_votes_follow_each_published_law() {
	let index = index([1, 1, 2, 6]);
	let leads = 1.0 - 0.95_f64.powf(0.6);
	for (system, mean, variance) in [
		(System::Algorand, 2.4, 6.0 * 0.4 * 0.6),
		(System::Filecoin, 2.4, 2.4),
		(System::Praos, 78.0 * leads, 78.0 * leads * (1.0 - leads)),
		(System::Ethereum, 2.4, 4.0 * 0.6 * 0.4 * 6.0 / 9.0),
		(System::Replacement, 2.4, 4.0 * 0.6 * 0.4),
		(System::TopStake, 0.6, 0.0),
	] {
		let committees = committees(&Baseline::new(system, &index, 4).unwrap(), EPOCHS);
		let average = |of: &dyn Fn(f64) -> f64| {
			committees.iter().map(|votes| of(votes[3])).sum::<f64>() / f64::from(EPOCHS)
		};
		let measured = (average(&|votes| votes), average(&|votes| (votes - mean).powi(2)));
		assert!((measured.0 - mean).abs() < 0.05, "{system:?}: {measured:?}");
		assert!((measured.1 - variance).abs() < 0.1, "{system:?}: {measured:?}");
	}
}

#[test]
fn a_whole_rotation_gives_each_candidate_its_stake_in_turns() {
	let index = index([1, 1, 2, 6]);
	let committees = committees(&Baseline::new(System::RoundRobin, &index, 2).unwrap(), 5);
	let turns = |rank: usize| committees.iter().map(|votes| votes[rank]).sum::<f64>();
	assert_eq!([0, 1, 2, 3].map(turns), [1.0, 1.0, 2.0, 6.0]);
}

#[test]
fn round_robin_reaches_the_limit_on_equal_stakes() {
	let index = zipf_index(100, 0.0);
	let baseline = Baseline::new(System::RoundRobin, &index, 20).unwrap();
	let Guarantee { lambda, top_seat, .. } = baseline.guarantee().unwrap().into();
	assert_eq!((lambda, top_seat), (0.2, 0.05));
}

#[test]
fn no_run_of_turns_exceeds_a_candidates_most() {
	for stakes in [[5, 5, 5, 5], [1, 1, 2, 6], [3, 3, 9, 21], [101, 257, 619, 1_013]] {
		let index = index(stakes);
		let single_turns =
			committees(&Baseline::new(System::RoundRobin, &index, 1).unwrap(), 4_000);
		for seats in 1..=9 {
			let most = |rank: usize| {
				let count = |run: &[Vec<f64>]| run.iter().filter(|turn| turn[rank] > 0.0).count();
				single_turns.windows(seats as usize).map(count).max().unwrap()
			};
			let bound = turns::most_in_a_run(&stakes, seats);
			assert!((0..4).all(|rank| most(rank) <= bound[rank]), "{stakes:?}, {seats}");
			let huge = stakes.map(|stake| stake * (u128::MAX / 2_000));
			assert_eq!(turns::most_in_a_run(&huge, seats), bound, "{stakes:?}, {seats}");
		}
	}
}

/// Stakes in a simple ratio keep their phases, so one rotation does not meet every case.
#[test]
fn the_most_turns_are_exact_over_all_phases() {
	let (stakes, gaps) = ([1, 1, 2, 6], [12, 12, 6, 2]);
	let rotation = |case: usize| -> Vec<usize> {
		let phases = [case % 12, case / 12 % 12, case / 144, 0];
		let at = |time: usize| (0..4).filter(move |rank| time % gaps[*rank] == phases[*rank]);
		(0..36).flat_map(at).collect()
	};
	let rotations: Vec<Vec<usize>> = (0..12 * 12 * 6).map(rotation).collect();
	for seats in 1..=12 {
		let most = |rank: usize| {
			let runs = rotations.iter().flat_map(|turns| turns.windows(seats as usize));
			runs.map(|run| run.iter().filter(|turn| **turn == rank).count()).max().unwrap()
		};
		assert_eq!(turns::most_in_a_run(&stakes, seats), [0, 1, 2, 3].map(most), "{seats}");
	}
}

#[test]
fn unfairness_is_the_vote_that_goes_astray() {
	let index = index([2, 3, 5, 10]);
	let unfairness = |system| Baseline::new(system, &index, 2).unwrap().unfairness();
	assert!((unfairness(System::TopStake) - 0.25).abs() < 1e-12);
	assert_eq!(unfairness(System::Ethereum), 0.0);
	assert!((0.001..0.01).contains(&unfairness(System::Praos)));
	assert_eq!(unfairness(System::Algorand), 0.0);
}

#[test]
fn a_stake_below_one_deposit_has_no_vote() {
	let index = index([1, 1, 2, 4 * VALIDATORS - 4]);
	let unfairness = Baseline::new(System::Ethereum, &index, 2).unwrap().unfairness();
	assert!((unfairness * VALIDATORS as f64 - 1.0).abs() < 1e-6, "{unfairness}");
}

#[test]
fn no_committee_breaks_its_baselines_worst_case() {
	for exponent in [0.0, 0.6, 1.5] {
		let index = zipf_index(30, exponent);
		for system in System::ALL {
			let baseline = Baseline::new(system, &index, 7).unwrap();
			let Guarantee { lambda, top_seat, .. } = baseline.guarantee().unwrap().into();
			for votes in committees(&baseline, 300) {
				let total = votes.iter().sum::<f64>().max(f64::MIN_POSITIVE);
				for (rank, vote) in votes.iter().map(|votes| votes / total - 1e-12).enumerate() {
					assert!(
						vote <= top_seat && vote * lambda <= baseline.share(rank),
						"{system:?}"
					);
				}
			}
		}
	}
}
