//! The checkable results of the paper (arXiv 2409.10727), for 1,000 candidates with Zipf stakes.

use crate::index_of;
use sortition_algorithms::{wrs::Table, Algorithm, Lottery, Rules, Share, Spread};

const CANDIDATES: u32 = 1_000;

/// Fine enough to stand for the paper's real-valued stakes.
fn zipf(tenths: u32) -> Vec<u128> {
	crate::zipf(CANDIDATES, f64::from(tenths) / 10.0)
}

/// The coarse stakes that the paper gives to WRS, whose smallest is 1.
pub fn integer_zipf(exponent: f64) -> Vec<u128> {
	let largest = f64::from(CANDIDATES).powf(exponent);
	let stake = |rank: u32| (largest / f64::from(rank).powf(exponent)).round() as u128;
	(1..=CANDIDATES).rev().map(stake).collect()
}

/// The exponents from 0 to 2, in tenths, whose stakes have a property.
fn tenths_where(holds: impl Fn(&[u128]) -> bool) -> Vec<u32> {
	(0..=20).filter(|tenths| holds(&zipf(*tenths))).collect()
}

fn lambda(stakes: &[u128], algorithm: Algorithm, seats: u32) -> Option<Share> {
	let index = index_of(stakes);
	if algorithm == Algorithm::Wrs {
		return Some(Table::build(&index, seats, None).unwrap().guarantee(&index).unwrap().lambda);
	}
	Some(Lottery::new(&index, &Rules::new(algorithm, seats)).ok()?.guarantee().unwrap().lambda)
}

/// The paper also bounds the largest share, which our CRS does not need.
fn in_papers_crs_range(stakes: &[u128], seats: u32) -> bool {
	let (n, m, total) = (u128::from(CANDIDATES), u128::from(seats), stakes.iter().sum::<u128>());
	let largest = stakes[stakes.len() - 1];
	lambda(stakes, Algorithm::Crs, seats).is_some()
		&& largest * m * m * (n - 1) <= (n + m * m - 2 * m) * total
}

#[test]
fn stitch_allows_twenty_seats_up_to_an_exponent_of_seven_tenths() {
	let allowed = tenths_where(|stakes| lambda(stakes, Algorithm::Stitch, 20).is_some());
	assert_eq!(allowed, Vec::from_iter(0..=7));
}

#[test]
fn crs_allows_twenty_seats_only_for_equal_stakes() {
	assert_eq!(tenths_where(|stakes| in_papers_crs_range(stakes, 20)), [0]);
	assert_eq!(tenths_where(|stakes| lambda(stakes, Algorithm::Crs, 20).is_some()), [0]);
}

#[test]
fn crs_allows_only_one_seat_from_an_exponent_of_six_tenths() {
	assert_eq!(tenths_where(|stakes| in_papers_crs_range(stakes, 2)), Vec::from_iter(0..=5));
	let ours = tenths_where(|stakes| lambda(stakes, Algorithm::Crs, 2).is_some());
	assert_eq!(ours, Vec::from_iter(0..=5));
}

/// The paper also finds REC the best for small exponents. That does not reproduce: with λ taken
/// over accepted committees and the best α, WRS is ahead wherever the stakes differ.
#[test]
fn wrs_has_the_best_lambda_of_the_four_at_every_exponent_above_zero() {
	let wrs_is_best = |stakes: &[u128]| {
		let others = [Algorithm::Stitch, Algorithm::Crs, Algorithm::Rec];
		let best_other = others.map(|other| lambda(stakes, other, 20)).into_iter().max();
		Some(lambda(stakes, Algorithm::Wrs, 20)) > best_other
	};
	assert_eq!(tenths_where(wrs_is_best), Vec::from_iter(1..=20));
}

#[test]
fn rec_has_the_best_lambda_of_the_other_three() {
	let rec_is_best = |stakes: &[u128]| {
		let rec = lambda(stakes, Algorithm::Rec, 20);
		rec >= lambda(stakes, Algorithm::Stitch, 20) && rec >= lambda(stakes, Algorithm::Crs, 20)
	};
	assert_eq!(tenths_where(rec_is_best), Vec::from_iter(0..=20));
}

#[test]
fn graded_has_a_better_lambda_than_wrs_up_to_an_exponent_of_fourteen_tenths() {
	let graded_is_better = |stakes: &[u128]| {
		lambda(stakes, Algorithm::Graded, 20) > lambda(stakes, Algorithm::Wrs, 20)
	};
	assert_eq!(tenths_where(graded_is_better), Vec::from_iter(1..=14));
}

/// Each row is an exponent in tenths, then λ for Stitch, REC, WRS and Graded.
#[test]
fn the_documented_lambdas_hold() {
	let rows = [
		(0, ["2.00%", "2.00%", "2.00%", "2.00%"]),
		(1, ["1.80%", "1.81%", "1.89%", "1.97%"]),
		(5, ["1.02%", "1.11%", "1.46%", "1.81%"]),
		(10, ["none", "0.445%", "0.862%", "1.35%"]),
		(15, ["none", "0.121%", "1.06%", "0.956%"]),
		(20, ["none", "0.0246%", "1.38%", "0.711%"]),
	];
	for (tenths, expected) in rows {
		let shown = [Algorithm::Stitch, Algorithm::Rec, Algorithm::Wrs, Algorithm::Graded]
			.map(|algorithm| lambda(&zipf(tenths), algorithm, 20))
			.map(|lambda| lambda.map_or("none".into(), |lambda| lambda.to_string()));
		assert_eq!(shown, expected);
	}
}

#[test]
fn at_its_best_spread_graded_has_the_documented_lambdas_and_wrs_has_none_higher() {
	let shown = [0, 1, 5, 15, 20].map(|tenths| {
		let index = index_of(&zipf(tenths));
		let at_spread = |spread: Spread| {
			let mut rules = Rules::new(Algorithm::Graded, 20);
			rules.spread = spread;
			Lottery::new(&index, &rules).unwrap().guarantee().unwrap().lambda
		};
		let best = Spread::all().map(at_spread).max().unwrap();
		assert!(Some(best) >= lambda(&zipf(tenths), Algorithm::Wrs, 20));
		best.to_string()
	});
	assert_eq!(shown, ["2.00%", "1.98%", "1.85%", "1.66%", "1.74%"]);
}
