//! What must be true of one committee, and of all the outcomes of a draw together.

use crate::{exact, fraction, walk::Outcomes, Fraction};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use sortition_algorithms::{Guarantee, Seat, Share, TOTAL_WEIGHT};

#[derive(Debug, PartialEq)]
pub enum Fault {
	Members,
	Weights,
	Rounding,
	Lambda,
	TopSeat,
	Capture,
	Probabilities,
	Unfair,
}

fn require(holds: bool, fault: Fault) -> Result<(), Fault> {
	holds.then_some(()).ok_or(fault)
}

pub fn ranks_and_weights(seats: &[Seat]) -> Vec<(u32, u64)> {
	seats.iter().map(|seat| (seat.rank, seat.weight)).collect()
}

/// The committee has `seats` distinct members, whole weights, and keeps `guarantee`.
pub fn committee(
	stakes: &[u128],
	seats: u32,
	members: &[(u32, u64)],
	guarantee: &Guarantee,
) -> Result<(), Fault> {
	let ascending = members.is_sorted_by(|(a, _), (b, _)| a < b);
	require(members.len() == seats as usize && ascending, Fault::Members)?;
	let weights = || members.iter().map(|(_, weight)| *weight);
	require(weights().sum::<u64>() == TOTAL_WEIGHT && weights().all(|w| w > 0), Fault::Weights)?;

	let total: u128 = stakes.iter().sum();
	// Whether `stake` is at least `share` of the total, times `weight` out of the whole vote.
	let covers = |stake: u128, share: Share, weight: u64| {
		BigInt::from(stake) * Share::ONE.parts() * TOTAL_WEIGHT
			>= BigInt::from(share.parts()) * total * weight
	};
	let mut members: Vec<(u128, u64)> =
		members.iter().map(|(rank, weight)| (stakes[*rank as usize], *weight)).collect();
	let within_lambda = |(stake, weight): &(u128, u64)| covers(*stake, guarantee.lambda, *weight);
	require(members.iter().all(within_lambda), Fault::Lambda)?;
	let heaviest = weights().max().unwrap_or(0);
	require(fraction(heaviest, TOTAL_WEIGHT) <= exact(guarantee.top_seat), Fault::TopSeat)?;

	members.sort_by_cached_key(|(stake, weight)| BigInt::from(*stake) * u128::MAX / *weight);
	let capture = guarantee.capture;
	for (stake, weight) in coalitions(&members) {
		for (sixths, bound) in [(2, capture.third), (3, capture.half), (4, capture.two_thirds)] {
			let falls_short = weight * 6 < TOTAL_WEIGHT * sixths;
			require(falls_short || covers(stake, bound, TOTAL_WEIGHT), Fault::Capture)?;
		}
	}
	Ok(())
}

/// The stake and weight of every coalition of a small committee. Of a large one, those of its
/// `cheapest_first` members.
fn coalitions(cheapest_first: &[(u128, u64)]) -> Vec<(u128, u64)> {
	let mut coalitions = vec![(0, 0)];
	for (stake, weight) in cheapest_first {
		let first_joined = if cheapest_first.len() <= 8 { 0 } else { coalitions.len() - 1 };
		let joined = coalitions[first_joined..].iter().map(|(s, w)| (s + stake, w + weight));
		coalitions.extend(joined.collect::<Vec<(u128, u64)>>());
	}
	coalitions
}

/// Every outcome is a sound committee whose weights are the votes that `heights` give, to within
/// `slack` and the stated rounding. Those votes are exactly fair, to within `slack` of a share.
pub fn outcomes(
	stakes: &[u128],
	seats: u32,
	outcomes: &Outcomes,
	guarantee: &Guarantee,
	heights: &[Fraction],
	slack: &Fraction,
) -> Result<(), Fault> {
	require(outcomes.values().sum::<Fraction>().is_one(), Fault::Probabilities)?;
	let whole = fraction(TOTAL_WEIGHT, 1);
	let mut expected = vec![Fraction::zero(); stakes.len()];
	for (members, probability) in outcomes {
		committee(stakes, seats, members, guarantee)?;
		let total: Fraction = members.iter().map(|(rank, _)| &heights[*rank as usize]).sum();
		let raised = members.iter().filter(|(_, weight)| *weight == 1).count();
		for (rank, weight) in members {
			let vote = &heights[*rank as usize] / &total;
			let excess = fraction(*weight, 1) - &vote * &whole;
			let unit = Fraction::one() + slack * &whole;
			let lent = fraction(raised, 1);
			require(excess < unit && -excess < unit + lent, Fault::Rounding)?;
			expected[*rank as usize] += vote * probability;
		}
	}
	let total: u128 = stakes.iter().sum();
	let is_fair = stakes.iter().zip(expected).all(|(stake, expected)| {
		let share = fraction(*stake, total);
		(expected - &share).abs() <= share * slack
	});
	require(is_fair, Fault::Unfair)
}
