//! The rounding of shares to a list.

use sortition_algorithms::{seed_from_text, Error, RandomSource, Stream, U256};
use sortition_collators::slots::arrange;

/// Counts through every sequence of answers. `arrange` always asks for the same number of them, but
/// a later bound can depend on an earlier answer.
#[derive(Default)]
struct Odometer {
	/// Each answer with its bound.
	wheels: Vec<(u64, u64)>,
	asked: usize,
}

impl RandomSource for Odometer {
	fn below(&mut self, bound: U256) -> Result<U256, Error> {
		if self.asked == self.wheels.len() {
			self.wheels.push((0, bound.to()));
		}
		self.asked += 1;
		Ok(U256::from(self.wheels[self.asked - 1].0))
	}
}

/// Every list that can come out, each with the number that its chance is one in.
fn every_list(weights: &[u128], length: u32) -> Vec<(Vec<usize>, u128)> {
	let (mut source, mut lists) = (Odometer::default(), Vec::new());
	loop {
		let list = arrange(weights, length, &mut source).unwrap();
		lists.push((list, source.wheels.iter().map(|(_, bound)| u128::from(*bound)).product()));
		while source.wheels.pop_if(|(answer, bound)| *answer + 1 == *bound).is_some() {}
		let Some((answer, _)) = source.wheels.last_mut() else { return lists };
		*answer += 1;
		source.asked = 0;
	}
}

/// Every list of up to four weights from 0 to 4, other than all zeros.
fn small_weights() -> impl Iterator<Item = Vec<u128>> {
	let digits = |count: u32, code: u128| (0..count).map(|n| code / 5_u128.pow(n) % 5).collect();
	(1..=4).flat_map(move |count| (1..5_u128.pow(count)).map(move |code| digits(count, code)))
}

/// Larger weights and lengths, the same in every run.
fn large_cases() -> impl Iterator<Item = (Vec<u128>, Vec<usize>)> {
	(0..60).map(|case| {
		let mut stream = Stream::new(&seed_from_text(&format!("case {case}")));
		let mut below = |bound: u128| stream.below(U256::from(bound)).unwrap().to::<u128>();
		let length = 1 + below(200) as u32;
		let weight = |_| {
			let bits = below(if case % 2 == 0 { 6 } else { 90 });
			1 + below(1 << bits)
		};
		let weights: Vec<u128> = (0..1 + case).map(weight).collect();
		let list = arrange(&weights, length, &mut stream).unwrap();
		assert_eq!(list.len(), length as usize);
		(weights, list)
	})
}

#[test]
fn every_entry_is_each_holder_s_with_a_chance_of_exactly_its_share() {
	for weights in small_weights() {
		let total: u128 = weights.iter().sum();
		for length in [1, 2, 3, 5] {
			// Chances are counted in parts of this. 24 is the number of orders of four holders.
			let certainty = total * 24 * u128::from(length);
			let mut chances = vec![vec![0; weights.len()]; length as usize];
			for (list, one_in) in every_list(&weights, length) {
				assert_eq!(certainty % one_in, 0);
				for (place, holder) in list.into_iter().enumerate() {
					chances[place][holder] += certainty / one_in;
				}
			}
			let shares: Vec<u128> =
				weights.iter().map(|weight| weight * certainty / total).collect();
			assert_eq!(chances, vec![shares; length as usize], "{weights:?}");
		}
	}
}

#[test]
fn each_holder_and_each_run_of_neighbours_gets_its_share_rounded_down_or_up() {
	for (weights, list) in large_cases() {
		let total: u128 = weights.iter().sum();
		let mut entries = vec![0_u128; weights.len()];
		list.iter().for_each(|holder| entries[*holder] += 1);
		for run in (0..weights.len()).flat_map(|last| (0..=last).map(move |first| first..=last)) {
			let due = weights[run.clone()].iter().sum::<u128>() * list.len() as u128;
			let got: u128 = entries[run].iter().sum();
			assert!((due / total..=due.div_ceil(total)).contains(&got));
		}
	}
}

#[test]
fn no_holder_is_two_entries_ahead_or_behind_in_any_stretch() {
	for (weights, list) in large_cases() {
		let length = list.len() as i64;
		for holder in 0..weights.len() {
			let entries = list.iter().filter(|entry| **entry == holder).count() as i64;
			// How far it is ahead after each place, in units of 1/length. The list repeats.
			let leads = list.iter().scan(0, |lead, entry| {
				*lead += i64::from(*entry == holder) * length - entries;
				Some(*lead)
			});
			let leads: Vec<i64> = leads.collect();
			assert!(leads.iter().max().unwrap() - leads.iter().min().unwrap() < 2 * length);
		}
	}
}

#[test]
fn neighbours_follow_each_other_no_more_often_than_others_do() {
	let lists = every_list(&[1; 4], 4);
	let following = |second: usize| {
		let follows = |list: &[usize]| (0..4).any(|n| (list[n], list[(n + 1) % 4]) == (0, second));
		lists.iter().filter(|(list, _)| follows(list)).count()
	};
	assert_eq!([1, 2, 3].map(following), [lists.len() / 3; 3]);
}

#[test]
fn the_largest_weights_do_not_overflow_and_nothing_to_share_is_an_error() {
	let stream = &mut Stream::new(&[0; 32]);
	let mut list = arrange(&[u128::MAX, 0, u128::MAX], 4, stream).unwrap();
	list.sort_unstable();
	assert_eq!(list, [0, 0, 2, 2]);
	for (weights, length) in [(&[][..], 4), (&[0, 0], 4), (&[1], 0)] {
		assert_eq!(arrange(weights, length, stream), Err(Error::NoCandidates));
	}
}

/// Nodes of different releases must agree on who authors.
#[test]
fn the_same_seed_gives_the_same_list_in_every_release() {
	let list = arrange(&[50, 25, 15, 7, 3], 12, &mut Stream::new(&[7; 32])).unwrap();
	assert_eq!(list, [0, 0, 1, 0, 2, 0, 1, 0, 4, 0, 1, 2]);
}
