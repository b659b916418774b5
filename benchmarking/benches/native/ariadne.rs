//! A model of Ariadne's method, written from its description and not from its code.
//!
//! A stake s out of S is due s · M / S of M seats. It is guaranteed the whole part, and the seats
//! that stay open are drawn with replacement, in proportion to the fractions that are left over.
//! Leftovers are counted in units of 1 / S, so S · M must fit 128 bits.

use crate::{index_of, Candidates};
use sortition_algorithms::{RandomSource, Seed, SliceIndex, StakeIndex, Stream, U256};

/// The holder of each seat. One candidate may hold several.
type Committee = Vec<u32>;

/// All that does not depend on the seed.
pub struct Table {
	seats: u32,
	total: u128,
	guaranteed: Committee,
	/// Each candidate with the sum of the leftovers up to and including its own.
	leftovers: Candidates,
}

impl Table {
	/// The method needs no order, so the list is not sorted.
	pub fn new(candidates: Candidates, seats: u32) -> Self {
		let total = candidates.iter().map(|(_, stake)| stake).sum();
		Self::of_part(candidates, total, seats)
	}

	fn of_part(mut candidates: Candidates, total: u128, seats: u32) -> Self {
		let mut guaranteed = Vec::with_capacity(seats as usize);
		let mut sum = 0;
		for (id, stake) in &mut candidates {
			let mut due = *stake * u128::from(seats);
			// At most M subtractions in all, where a wide division would cost every candidate.
			while due >= total {
				guaranteed.push(*id);
				due -= total;
			}
			sum += due;
			*stake = sum;
		}
		Self { seats, total, guaranteed, leftovers: candidates }
	}

	/// A committee of identifiers.
	pub fn draw(&self, seed: &Seed) -> Committee {
		self.fill(seed, |ticket| self.holder(ticket))
	}

	fn holder(&self, ticket: u128) -> u32 {
		self.leftovers[self.leftovers.partition_point(|(_, through)| *through <= ticket)].0
	}

	/// Takes the same random stream as our draws, so that only the methods differ.
	fn fill(&self, seed: &Seed, holder: impl Fn(u128) -> u32) -> Committee {
		let open = self.seats as usize - self.guaranteed.len();
		let tickets = U256::from(self.total * open as u128);
		let mut stream = Stream::new(seed);
		let drawn = (0..open).map(|_| holder(stream.below(tickets).expect("a seat is open").to()));
		self.guaranteed.iter().copied().chain(drawn).collect()
	}
}

/// A committee of ranks, from the index that our algorithms get and without a pass over it.
///
/// At most M candidates are guaranteed a seat. The others' leftovers are in proportion to their
/// stakes, which the index has already summed.
pub fn draw_from_index(index: &SliceIndex<u32>, seats: u32, seed: &Seed) -> Committee {
	const IN_RANGE: &str = "the look-up is within the index";
	let (total, scale) = (index.total(), u128::from(seats));
	let first_large = index.first_at_least(total.div_ceil(scale)).expect(IN_RANGE);
	let small_tickets = index.sum_below(first_large).expect(IN_RANGE) * scale;
	let large = (first_large..).zip(index.stakes_from(first_large).expect(IN_RANGE)).collect();
	let large = Table::of_part(large, total, seats);
	large.fill(seed, |ticket| match ticket.checked_sub(small_tickets) {
		Some(ticket) => large.holder(ticket),
		None => index.at_ticket(ticket / scale).expect(IN_RANGE).rank,
	})
}

/// Panics unless both forms fill every seat and give each stake its guaranteed seats.
pub fn check(candidates: &Candidates, seats: u32, seed: &Seed) {
	let index = index_of(candidates.clone());
	let stakes = index.stakes_from(0).expect("the index is not empty");
	let by_rank: Candidates = (0..).zip(stakes).collect();
	let from_index = draw_from_index(&index, seats, seed);
	// In the same order, the short cut must give every ticket to the same holder.
	assert_eq!(from_index, Table::new(by_rank.clone(), seats).draw(seed));

	let from_list = Table::new(candidates.clone(), seats).draw(seed);
	for (list, committee) in [(candidates, from_list), (&by_rank, from_index)] {
		assert_eq!(committee.len(), seats as usize);
		let mut held = vec![0; list.len()];
		committee.iter().for_each(|holder| held[*holder as usize] += 1);
		for &(id, stake) in list {
			let guaranteed = stake * u128::from(seats) / index.total();
			assert!(held[id as usize] >= guaranteed, "{id} lacks its {guaranteed} seats");
		}
	}
}

/// Panics unless the open seats go by what is left over.
pub fn check_leftovers() {
	// With 4 seats these are due 1.2, 2, 0.2 and 0.6, so one seat is open, with 20 tickets.
	let table = Table::new(vec![(0, 6), (1, 10), (2, 1), (3, 3)], 4);
	let mut tickets = [0; 4];
	(0..20).for_each(|ticket| tickets[table.holder(ticket) as usize] += 1);
	assert_eq!((table.guaranteed, tickets), (vec![0, 1, 1], [4, 0, 4, 12]));
	// Nothing is left over, so nothing is drawn.
	assert_eq!(Table::new(vec![(0, 3), (1, 1)], 4).draw(&[0; 32]), [0, 0, 0, 1]);
}
