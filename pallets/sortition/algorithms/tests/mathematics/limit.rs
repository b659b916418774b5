//! The limit on capture stake: it is what its formula says, and no fair draw passes it.

use crate::{
	exact, fraction, index_of, properties::inputs, seeded_runner, walk::Outcomes, Fraction,
};
use proptest::prelude::*;
use sortition_algorithms::{capture_limit, Capture, Error, Rules, Share, TOTAL_WEIGHT};

fn by_part(capture: Capture) -> [(Fraction, Share); 3] {
	let Capture { third, half, two_thirds } = capture;
	[(fraction(1, 3), third), (fraction(1, 2), half), (fraction(2, 3), two_thirds)]
}

/// The least stake that buys `part` of one committee's vote, if seats can be bought in part.
///
/// The limit is on exact votes, so each member is credited with the units that rounding may take.
fn cheapest_capture(stakes: &[u128], members: &[(u32, u64)], part: &Fraction) -> Fraction {
	let offer = |(rank, weight): &(u32, u64)| {
		let vote = fraction(*weight + members.len() as u64, TOTAL_WEIGHT);
		(fraction(stakes[*rank as usize], 1) / &vote, vote)
	};
	let mut offers: Vec<(Fraction, Fraction)> = members.iter().map(offer).collect();
	offers.sort();
	let mut missing = part.clone();
	let buy = |(price, vote): (Fraction, Fraction)| {
		let bought = vote.min(missing.clone());
		missing -= &bought;
		price * bought
	};
	offers.into_iter().map(buy).sum()
}

/// Among `outcomes`, which are all those of a fair draw, some committee falls at the limit.
pub fn assert_holds(stakes: &[u128], rules: &Rules, outcomes: &Outcomes) {
	let total = fraction(stakes.iter().sum::<u128>(), 1);
	for (part, limit) in by_part(capture_limit(&index_of(stakes), rules.seats).unwrap()) {
		let limit = exact(limit) * &total;
		let falls = |members: &Vec<_>| cheapest_capture(stakes, members, &part) <= limit;
		assert!(outcomes.keys().any(falls), "{stakes:?} {rules:?} passes the limit at {part}");
	}
}

#[test]
fn the_limit_is_the_greatest_term_rounded_up() {
	let check = seeded_runner(200).run(&inputs(40, 40), |(stakes, seats)| {
		let (len, total) = (stakes.len(), stakes.iter().sum::<u128>());
		for (part, limit) in by_part(capture_limit(&index_of(&stakes), seats).unwrap()) {
			let term = |largest: usize| {
				let tail = fraction(stakes[..len - largest].iter().sum::<u128>(), total);
				fraction(seats, largest) * (&part - tail)
			};
			let greatest = (seats as usize..=len).map(term).max().unwrap();
			let parts = (greatest * fraction(Share::ONE.parts(), 1)).ceil();
			prop_assert_eq!(fraction(limit.parts(), 1), parts);
		}
		Ok(())
	});
	check.unwrap();
}

/// Always seating the largest stakes is not fair, and so is free to pass the limit.
#[test]
#[should_panic(expected = "passes the limit")]
fn the_check_catches_a_draw_that_passes_the_limit() {
	let largest = vec![(2, TOTAL_WEIGHT / 2), (3, TOTAL_WEIGHT / 2)];
	let outcomes = Outcomes::from([(largest, fraction(1, 1))]);
	assert_holds(&[1, 1, 4, 4], &crate::graded(2, "2"), &outcomes);
}

#[test]
fn impossible_sizes_have_no_limit() {
	let error = |stakes, seats| capture_limit(&index_of(stakes), seats).err();
	assert_eq!(error(&[], 1), Some(Error::NoCandidates));
	assert_eq!(error(&[1, 1], 0), Some(Error::SeatsOutOfRange));
	assert_eq!(error(&[1, 1], 3), Some(Error::MoreSeatsThanCandidates { candidates: 2 }));
}
