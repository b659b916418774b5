//! The most turns that round-robin gives one candidate within a committee.
//!
//! Turns of a stake s come 1/s apart. While a candidate waits k times for its next turn, every stake
//! s' has at least ⌊k·s'/s⌋ turns, and no more if its phase is right. So k + 1 turns fit in a run of
//! M only if fewer than M of all the fractions k'/s' are at most k/s.

use sortition_algorithms::U256;
use std::{
	cmp::{Ordering, Reverse},
	collections::BinaryHeap,
};

/// The time `gaps / stake`, compared exactly, because ties decide the result.
#[derive(Clone, Copy)]
struct Wait {
	gaps: u32,
	stake: u128,
	rank: usize,
}

impl Ord for Wait {
	fn cmp(&self, other: &Self) -> Ordering {
		product(other.stake, self.gaps).cmp(&product(self.stake, other.gaps))
	}
}

impl PartialOrd for Wait {
	fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
		Some(self.cmp(other))
	}
}

impl PartialEq for Wait {
	fn eq(&self, other: &Self) -> bool {
		self.cmp(other).is_eq()
	}
}

impl Eq for Wait {}

fn product(stake: u128, gaps: u32) -> U256 {
	U256::from(stake) * U256::from(gaps)
}

/// For each of the ascending `stakes`, the most turns that it has among `seats` successive ones.
pub fn most_in_a_run(stakes: &[u128], seats: u32) -> Vec<usize> {
	let largest = stakes.iter().enumerate().rev().take(seats as usize);
	let mut queue: BinaryHeap<Reverse<Wait>> =
		largest.map(|(rank, stake)| Reverse(Wait { gaps: 1, stake: *stake, rank })).collect();
	let next = || {
		let Reverse(wait) = queue.pop()?;
		queue.push(Reverse(Wait { gaps: wait.gaps + 1, ..wait }));
		Some(wait)
	};
	let shortest: Vec<Wait> = std::iter::from_fn(next).take(seats as usize).collect();
	let mut turns = vec![1; stakes.len()];
	for wait in shortest.iter().filter(|wait| Some(*wait) < shortest.last()) {
		turns[wait.rank] += 1;
	}
	turns
}
