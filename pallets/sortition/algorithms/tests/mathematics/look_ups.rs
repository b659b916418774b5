//! What Plateau asks of the index, which is most of what a chain pays for a draw.

use crate::{graded, index_of, plateau, properties::inputs, seeded_runner, zipf};
use proptest::prelude::*;
use sortition_algorithms::{
	max_plateau_look_ups, Error, Located, Lottery, Rules, SliceIndex, StakeIndex,
};
use std::{cell::RefCell, collections::BTreeSet};

/// An index that notes the rank at which each look-up ends.
struct Counting<'a> {
	inner: &'a SliceIndex<usize>,
	ranks: RefCell<Vec<u32>>,
}

impl Counting<'_> {
	fn noted(&self, rank: u32) -> u32 {
		self.ranks.borrow_mut().push(rank);
		rank
	}
}

impl StakeIndex for Counting<'_> {
	type Id = usize;

	fn len(&self) -> u32 {
		self.inner.len()
	}

	fn total(&self) -> u128 {
		self.inner.total()
	}

	fn at_rank(&self, rank: u32) -> Result<Located, Error> {
		self.inner.at_rank(self.noted(rank))
	}

	fn at_ticket(&self, ticket: u128) -> Result<Located, Error> {
		self.at_rank(self.inner.at_ticket(ticket)?.rank)
	}

	fn id_at(&self, rank: u32) -> Result<usize, Error> {
		self.inner.id_at(self.noted(rank))
	}

	fn first_at_least(&self, stake: u128) -> Result<u32, Error> {
		Ok(self.noted(self.inner.first_at_least(stake)?))
	}
}

/// The ranks that a chain looks up for one committee and its guarantee.
fn looked_up(inner: &SliceIndex<usize>, rules: &Rules) -> Vec<u32> {
	let index = Counting { inner, ranks: RefCell::default() };
	let lottery = Lottery::new(&index, rules).unwrap();
	lottery.guarantee().unwrap();
	for seat in lottery.draw(&[3; 32]).unwrap() {
		index.id_at(seat.rank).unwrap();
	}
	index.ranks.take()
}

/// The distinct pages on the way to `ranks`, with 32 candidates a leaf and 64 children a branch.
fn pages(ranks: &[u32]) -> usize {
	let distinct = |span: u32| ranks.iter().map(|rank| rank / span).collect::<BTreeSet<_>>().len();
	[32, 32 * 64, 32 * 64 * 64].map(distinct).iter().sum()
}

#[test]
fn no_stakes_take_more_look_ups_than_the_bound() {
	let spread = prop::sample::select(vec!["1", "1.01", "2", "100"]);
	let cases = (prop_oneof![inputs(12, 12), inputs(300, 300), inputs(5_000, 20)], spread);
	let check = seeded_runner(500).run(&cases, |((stakes, seats), spread)| {
		let index = index_of(&stakes);
		let made = looked_up(&index, &plateau(seats, spread)).len();
		prop_assert!(made <= max_plateau_look_ups(seats, index.len()).unwrap() as usize);
		Ok(())
	});
	check.unwrap();
}

#[test]
fn with_a_million_candidates_plateau_reads_under_three_times_gradeds_pages() {
	const LEN: usize = 1_000_000;
	let nearly_equal = |len: usize| (0..len as u128).map(|rank| 1_000_000 + rank);
	let shapes = [
		("nearly equal", nearly_equal(LEN).collect()),
		// The whole ladder is read, and the edge that it yields leaves the rows far apart.
		(
			"a tenth dust",
			[1].repeat(LEN / 10).into_iter().chain(nearly_equal(LEN / 10 * 9)).collect(),
		),
		("Zipf 0.5", zipf(LEN as u32, 0.5)),
		("Zipf 1", zipf(LEN as u32, 1.0)),
		("Zipf 1.5", zipf(LEN as u32, 1.5)),
		("Zipf 2", zipf(LEN as u32, 2.0)),
		("99 whales", [vec![1; LEN - 99], vec![1 << 40; 99]].concat()),
		("whales with two thirds", [vec![1; LEN - 10], vec![LEN as u128 / 5; 10]].concat()),
	];
	for (name, stakes) in shapes {
		let index = index_of(&stakes);
		for (seats, spread) in [(100, "2"), (100, "1.01"), (100, "10"), (1_000, "2")] {
			let [theirs, ours] = [graded(seats, spread), plateau(seats, spread)]
				.map(|rules| looked_up(&index, &rules));
			let (their_pages, our_pages) = (pages(&theirs), pages(&ours));
			println!(
				"{name}, {seats} seats, spread {spread}: {} look-ups and {our_pages} pages, \
				 against Graded's {} and {their_pages}",
				ours.len(),
				theirs.len(),
			);
			assert!(ours.len() <= max_plateau_look_ups(seats, index.len()).unwrap() as usize);
			assert!(our_pages < 3 * their_pages, "{name}, {seats} seats, spread {spread}");
		}
	}
}
