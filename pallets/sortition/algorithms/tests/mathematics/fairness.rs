//! Fairness and the guarantees, proven on small inputs by walking every outcome of the real draw.

use crate::{
	audit::{self, Fault},
	exact, fraction, graded, index_of, limit,
	plain::{self, Clamp},
	seeded_runner, share, unshuffled_stitch,
	walk::{mix, walk, Outcomes, Pace},
	wrs, Fraction,
};
use num_traits::{One, Signed, Zero};
use proptest::{collection::vec, prelude::*};
use sortition_algorithms::{
	wrs::{max_tries, Table},
	Algorithm, Error, Guarantee, Lottery, Rules, Share, SliceIndex, U256,
};

/// Every ascending list of up to `longest` of these stakes, with every number of seats.
pub fn small_inputs(values: &[u128], longest: usize) -> Vec<(Vec<u128>, u32)> {
	let mut lists: Vec<Vec<u128>> = vec![Vec::new()];
	let mut inputs = Vec::new();
	for len in 1..=longest {
		let extend = |list: &Vec<u128>| -> Vec<Vec<u128>> {
			let next = values.iter().filter(|value| Some(*value) >= list.last());
			next.map(|value| [list.as_slice(), &[*value]].concat()).collect()
		};
		lists = lists.iter().flat_map(extend).collect();
		for seats in 1..=len as u32 {
			inputs.extend(lists.iter().map(|list| (list.clone(), seats)));
		}
	}
	inputs
}

/// Audits every outcome, and returns whether `rules` serve `stakes` at all.
pub fn prove(stakes: &[u128], rules: &Rules, pace: Pace) -> bool {
	let index = index_of(stakes);
	let lottery = match Lottery::new(&index, rules) {
		Err(Error::StakeTooLargeForStitch { .. } | Error::StakeTooSmallForCrs { .. }) => {
			return false
		}
		lottery => lottery.unwrap(),
	};
	let outcomes = walk(pace, &[], |source| lottery.draw_from(source));
	let (guarantee, heights) =
		(lottery.guarantee().unwrap(), plain::heights(stakes, rules, lottery.edge()));
	let verdict =
		audit::outcomes(stakes, rules.seats, &outcomes, &guarantee, &heights, &Fraction::zero());
	assert_eq!(verdict, Ok(()), "{stakes:?} {rules:?}");
	limit::assert_holds(stakes, rules, &outcomes);

	for rank in 0..stakes.len() as u32 {
		let seated = outcomes.iter().filter(|(members, _)| members.iter().any(|(r, _)| *r == rank));
		let probability: Fraction = seated.map(|(_, probability)| probability).sum();
		let chance = exact(lottery.chance(rank).unwrap().unwrap());
		let last_place = fraction(1, Share::ONE.parts());
		let cap = fraction(rules.spread.hundredths(), 100 * rules.seats);
		let allowed = match rules.algorithm {
			Algorithm::Graded => (&chance + &last_place) * cap,
			Algorithm::Plateau => (&chance + &last_place) * cap * fraction(2, 1),
			_ => Fraction::zero(),
		};
		assert!((probability - chance).abs() < allowed + last_place, "{stakes:?} {rules:?}");
	}
	true
}

fn audit_exactly(
	stakes: &[u128],
	rules: &Rules,
	outcomes: &Outcomes,
	guarantee: &Guarantee,
) -> Result<(), Fault> {
	let heights = plain::heights(stakes, rules, 0);
	audit::outcomes(stakes, rules.seats, outcomes, guarantee, &heights, &Fraction::zero())
}

/// How many of the small inputs were served, and so proven.
fn prove_all(values: &[u128], longest: usize, pace: Pace, rules: impl Fn(u32) -> Rules) -> usize {
	let inputs = small_inputs(values, longest);
	inputs.iter().filter(|(stakes, seats)| prove(stakes, &rules(*seats), pace)).count()
}

#[test]
fn stitch_is_exactly_fair() {
	let shuffled = |seats| Rules::new(Algorithm::Stitch, seats);
	assert_eq!(prove_all(&[1, 2, 3, 5], 5, Pace::EveryValue, shuffled), 317);
	assert_eq!(prove_all(&[1, 2, 3, 5, 8], 6, Pace::EveryValue, unshuffled_stitch), 1_264);
}

#[test]
fn crs_is_exactly_fair() {
	let crs = |seats| Rules::new(Algorithm::Crs, seats);
	assert_eq!(prove_all(&[6, 7, 8, 11], 6, Pace::EveryValue, crs), 541);
}

#[test]
fn rec_is_exactly_fair() {
	let rec = |seats| Rules::new(Algorithm::Rec, seats);
	assert_eq!(prove_all(&[1, 2, 3, 7], 5, Pace::EveryValue, rec), 504);
}

#[test]
fn graded_is_exactly_fair() {
	assert_eq!(prove_all(&[1, 2, 3, 5], 4, Pace::EveryValue, |m| graded(m, "1")), 224);
	// A spread lengthens the rows, and each further row multiplies the outcomes by that length.
	for (stakes, seats) in small_inputs(&[1, 2, 5], 4).into_iter().filter(|(_, seats)| *seats <= 3)
	{
		assert!(prove(&stakes, &graded(seats, "2"), Pace::EveryValue));
	}
}

#[test]
fn graded_is_exactly_fair_with_more_rows() {
	for spread in ["1", "1.5", "2"] {
		assert_eq!(prove_all(&[1, 3, 4, 13], 6, Pace::ByRanges, |m| graded(m, spread)), 1_008);
	}
}

#[test]
fn stakes_of_any_size_are_treated_exactly_fairly() {
	let stake = (any::<u128>(), 3_u32..128).prop_map(|(bits, shift)| (bits >> shift).max(1));
	let close = (1_u128 << 124)..(5 << 122);
	let stakes = prop_oneof![3 => vec(stake, 4..=6), 1 => vec(close, 4..=6)];
	let spread = prop::sample::select(vec!["1", "1.37", "2", "100"]);
	let inputs = (stakes, 2_u32..=4, spread);
	let proof = seeded_runner(40).run(&inputs, |(mut stakes, seats, spread)| {
		stakes.sort_unstable();
		assert!(prove(&stakes, &graded(seats, spread), Pace::ByRanges));
		assert!(prove(&stakes, &Rules::new(Algorithm::Rec, seats), Pace::ByRanges));
		prove(&stakes, &unshuffled_stitch(seats), Pace::ByRanges);
		Ok(())
	});
	proof.unwrap();
}

#[test]
fn walking_by_ranges_finds_what_walking_every_value_does() {
	let index = index_of(&[1, 2, 3, 5, 8]);
	for rules in [graded(3, "2"), Rules::new(Algorithm::Rec, 2), unshuffled_stitch(2)] {
		let lottery = Lottery::new(&index, &rules).unwrap();
		let at = |pace| walk(pace, &[], |source| lottery.draw_from(source));
		assert_eq!(at(Pace::ByRanges), at(Pace::EveryValue));
	}
}

/// Tries are independent, so given that one of them is accepted, the committee has the law of a
/// single try given that it is accepted. Returns that law and the chance of acceptance.
fn accepted_tries(lottery: &Lottery<SliceIndex<usize>>) -> (Outcomes, Fraction) {
	let mut one_try = walk(Pace::EveryValue, &[], |source| lottery.draw_from(source));
	let acceptance = Fraction::one() - one_try.remove(&Vec::new()).unwrap_or_else(Fraction::zero);
	let mut accepted = Outcomes::new();
	mix(&mut accepted, one_try, &acceptance.recip());
	(accepted, acceptance)
}

/// A factor is rounded to 64 bits, in a member's height and in the committee's total.
fn wrs_slack() -> Fraction {
	fraction(1, 1_u128 << 62)
}

/// The rest of the probability is Graded's, which is fair by its own proof.
#[test]
fn wrs_is_fair_to_62_bits() {
	let quantised = [vec![3, 40, 41, 170, 390], vec![9, 10, 95, 140, 141, 333]];
	let mut inputs = small_inputs(&[1, 2, 5, 11], 5);
	inputs.extend(quantised.iter().flat_map(|stakes| [2, 3, 4].map(|m| (stakes.clone(), m))));
	let mut with_rejections = 0;
	for (stakes, seats) in inputs {
		let index = index_of(&stakes);
		for alpha in [None, Some(share("0.3")), Some(share("0.5")), Some(share("0.7"))] {
			let table = match Table::build(&index, seats, alpha) {
				Err(Error::AlphaTooHigh { .. }) => continue,
				table => table.unwrap(),
			};
			let rules = wrs(seats, Some(table.alpha()));
			let lottery = Lottery::wrs_with_table(&index, &rules, &table).unwrap();
			let (accepted, acceptance) = accepted_tries(&lottery);
			let (own, heights) =
				(table.guarantee(&index).unwrap(), plain::heights(&stakes, &rules, 0));
			let verdict = audit::outcomes(&stakes, seats, &accepted, &own, &heights, &wrs_slack());
			assert_eq!(verdict, Ok(()), "{stakes:?} {rules:?}");

			assert!(acceptance >= fraction(45, max_tries(seats).unwrap()));
			let fallback = Lottery::new(&index, &graded(seats, "2")).unwrap().guarantee().unwrap();
			assert_eq!(lottery.guarantee(), Ok(own.weaker(fallback)));
			with_rejections += usize::from(!acceptance.is_one());
		}
	}
	assert!(with_rejections > 300, "only {with_rejections} inputs could reject a try");
}

const STAKES: [u128; 5] = [1, 2, 3, 5, 8];

/// An anchor picked by its chance, not by its stake, leaves Deville's sample as it is. That is
/// Graded without favouring committees by their total height.
#[test]
fn the_audit_catches_graded_without_its_size_bias() {
	let (index, rules) = (index_of(&STAKES), graded(3, "2"));
	let lottery = Lottery::new(&index, &rules).unwrap();
	let chances = Clamp::new(&STAKES, &rules).chances(&STAKES);
	let mut biased = Outcomes::new();
	for (rank, chance) in chances.iter().enumerate() {
		let ticket = U256::from(STAKES[..rank].iter().sum::<u128>());
		let given_anchor = walk(Pace::EveryValue, &[ticket], |source| lottery.draw_from(source));
		mix(&mut biased, given_anchor, &(chance / fraction(3, 1)));
	}
	for (rank, chance) in (0..).zip(chances) {
		let seated = biased.iter().filter(|(members, _)| members.iter().any(|(r, _)| *r == rank));
		assert_eq!(seated.map(|(_, probability)| probability).sum::<Fraction>(), chance);
	}
	let guarantee = lottery.guarantee().unwrap();
	assert_eq!(audit_exactly(&STAKES, &rules, &biased, &guarantee), Err(Fault::Unfair));
}

#[test]
fn the_audit_catches_wrs_without_its_counts() {
	let (index, alpha) = (index_of(&STAKES), share("0.55"));
	let uncounted = Table::from_parts(3, 19, alpha, vec![1 << 64; 5]);
	let lottery = Lottery::wrs_with_table(&index, &wrs(3, Some(alpha)), &uncounted).unwrap();
	let (accepted, _) = accepted_tries(&lottery);
	let (guarantee, heights) = (lottery.guarantee().unwrap(), STAKES.map(|s| fraction(s, 1)));
	let verdict = audit::outcomes(&STAKES, 3, &accepted, &guarantee, &heights, &wrs_slack());
	assert_eq!(verdict, Err(Fault::Unfair));
}

#[test]
fn the_audit_catches_each_overstated_figure() {
	let (index, rules) = (index_of(&STAKES), Rules::new(Algorithm::Rec, 3));
	let lottery = Lottery::new(&index, &rules).unwrap();
	let outcomes = walk(Pace::EveryValue, &[], |source| lottery.draw_from(source));
	let audit_with = |overstate: fn(&mut Guarantee)| {
		let mut guarantee = lottery.guarantee().unwrap();
		overstate(&mut guarantee);
		audit_exactly(&STAKES, &rules, &outcomes, &guarantee)
	};
	// The groups hold 3, 8 and 8 of 19, and their smallest members 1, 3 and 8.
	assert_eq!(audit_with(|_| ()), Ok(()));
	assert_eq!(audit_with(|g| g.lambda = share("0.33334")), Err(Fault::Lambda));
	assert_eq!(audit_with(|g| g.top_seat = share("0.42105")), Err(Fault::TopSeat));
	assert_eq!(audit_with(|g| g.capture.half = share("0.21053")), Err(Fault::Capture));
}
