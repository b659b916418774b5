//! Plateau: fair wherever its edge falls, and never cheaper to capture than Graded.

use crate::{
	exact,
	fairness::{prove, small_inputs},
	fraction, graded, index_of,
	plain::{self, Clamp},
	plateau,
	properties::inputs,
	seeded_runner,
	walk::Pace,
	zipf, Fraction,
};
use proptest::{collection::vec, prelude::*};
use sortition_algorithms::{capture_limit, Guarantee, Lottery, Rules, Seed, Share};

fn guarantee(stakes: &[u128], rules: &Rules) -> Guarantee {
	Lottery::new(&index_of(stakes), rules).unwrap().guarantee().unwrap()
}

/// How many proven draws had an edge of each kind.
#[derive(Debug, Default)]
struct Edges {
	inside_a_row: usize,
	on_a_rows_end: usize,
	past_the_first_row: usize,
	straddling_two_rows: usize,
	among_equal_stakes: usize,
}

impl Edges {
	/// Proves the draw if it has an edge. Without one it is Graded's, which has its own proof.
	fn prove(&mut self, stakes: &[u128], rules: &Rules, pace: Pace) {
		let edge = Lottery::new(&index_of(stakes), rules).unwrap().edge() as usize;
		if edge == 0 {
			return;
		}
		assert!(prove(stakes, rules, pace));
		let clamp = Clamp::new(stakes, rules).with_edge(stakes, rules, edge).unwrap();
		let chances = clamp.chances(stakes);
		let (start, one): (Fraction, _) = (chances[..edge].iter().sum(), fraction(1, 1));
		self.inside_a_row += usize::from(!start.is_integer());
		self.on_a_rows_end += usize::from(start.is_integer());
		self.past_the_first_row += usize::from(start > one);
		self.straddling_two_rows += usize::from(start.fract() + &chances[edge] > one);
		self.among_equal_stakes += usize::from(stakes[edge - 1] == stakes[edge]);
	}
}

#[test]
fn plateau_is_exactly_fair_for_every_value_of_the_stream() {
	let mut edges = Edges::default();
	for (stakes, seats) in small_inputs(&[1, 2, 5, 9], 5).into_iter().filter(|(_, m)| *m <= 2) {
		edges.prove(&stakes, &plateau(seats, "2"), Pace::EveryValue);
	}
	assert!(edges.inside_a_row >= 20, "{edges:?}");
}

#[test]
fn plateau_is_exactly_fair_with_more_rows() {
	let mut edges = Edges::default();
	for (stakes, seats) in small_inputs(&[1, 2, 3, 60], 7).into_iter().filter(|(_, m)| *m <= 5) {
		for spread in ["1.25", "2", "4"] {
			edges.prove(&stakes, &plateau(seats, spread), Pace::ByRanges);
		}
	}
	assert!(edges.inside_a_row >= 500 && edges.straddling_two_rows >= 20, "{edges:?}");
}

/// Beside a whale, the tail can fill whole rows and still hold under a third of the stake.
#[test]
fn plateau_is_exactly_fair_wherever_its_edge_falls() {
	let mut edges = Edges::default();
	for (dust, middling, whale) in (3..=10).flat_map(|dust| {
		(1..=3).flat_map(move |middling| [30, 100].map(|whale| (dust, middling, whale)))
	}) {
		for (stake, seats, spread) in [(2, 4, "1.25"), (2, 4, "1.5"), (3, 5, "1.25"), (2, 5, "2")] {
			let stakes = [vec![1; dust], vec![stake; middling], vec![whale]].concat();
			edges.prove(&stakes, &plateau(seats, spread), Pace::ByRanges);
		}
	}
	let kinds = [edges.on_a_rows_end, edges.past_the_first_row, edges.among_equal_stakes];
	assert!(kinds.iter().all(|count| *count >= 15), "{edges:?}");
}

#[test]
fn plateau_is_exactly_fair_to_stakes_of_any_size() {
	let stake = (any::<u128>(), 13_u32..128).prop_map(|(bits, shift)| (bits >> shift).max(1));
	let large = (1_u128 << 121)..(1 << 122);
	let spread = prop::sample::select(vec!["1.37", "2", "100"]);
	let inputs = (vec(stake, 1..=2), vec(large, 3..=4), spread);
	let edges = std::cell::RefCell::new(Edges::default());
	let proof = seeded_runner(50).run(&inputs, |(small, large, spread)| {
		let mut stakes = [small, large, vec![1 << 127]].concat();
		stakes.sort_unstable();
		edges.borrow_mut().prove(&stakes, &plateau(4, spread), Pace::ByRanges);
		Ok(())
	});
	proof.unwrap();
	assert!(edges.borrow().inside_a_row >= 15, "{edges:?}");
}

#[test]
fn plateau_takes_the_favoured_edge_if_it_beats_graded_and_is_graded_otherwise() {
	let spread = prop::sample::select(vec!["1", "1.1", "2", "7"]);
	let with_an_edge = std::cell::Cell::new(0);
	let cases = (inputs(60, 30), spread, any::<Seed>());
	let check = seeded_runner(300).run(&cases, |((stakes, seats), spread, seed)| {
		let (index, rules) = (index_of(&stakes), plateau(seats, spread));
		let ours = Lottery::new(&index, &rules).unwrap();
		let theirs = Lottery::new(&index, &graded(seats, spread)).unwrap();
		if ours.edge() == 0 {
			prop_assert_eq!(ours.draw(&seed), theirs.draw(&seed));
			prop_assert_eq!(ours.guarantee(), theirs.guarantee());
		} else {
			let [ours_third, theirs_third] =
				[&ours, &theirs].map(|lottery| lottery.guarantee().unwrap().capture.third);
			prop_assert!(ours_third > theirs_third);
			prop_assert_eq!(ours.edge() as usize, plain::most_promising_edge(&stakes, &rules));
			with_an_edge.set(with_an_edge.get() + 1);
		}
		Ok(())
	});
	check.unwrap();
	assert!(with_an_edge.get() >= 40, "only {with_an_edge:?} inputs had an edge");
}

/// The bound is on exact votes, so stakes are kept well above a unit of weight.
#[test]
fn the_capture_stake_is_at_least_the_base_times_what_the_tail_lacks() {
	let inputs = (vec(1_u128..300, 40..70), 15_u32..30);
	let with_a_bound = std::cell::Cell::new(0);
	let check = seeded_runner(40).run(&inputs, |(roots, seats)| {
		let mut stakes: Vec<u128> = roots.iter().map(|root| root.pow(4)).collect();
		stakes.sort_unstable();
		let (rules, total) = (plateau(seats, "2"), stakes.iter().sum::<u128>());
		let edge = Lottery::new(&index_of(&stakes), &rules).unwrap().edge() as usize;
		let Clamp { base, cap, .. } =
			Clamp::new(&stakes, &rules).with_edge(&stakes, &rules, edge).unwrap();
		let tail = fraction(stakes[..edge].iter().sum::<u128>(), total);
		let lacking = fraction(1, 3) - tail - fraction(5, 3 * total) * &cap;
		let bound = base / cap * lacking * fraction(999, 1_000);
		with_a_bound.set(with_a_bound.get() + usize::from(edge > 0 && bound > fraction(0, 1)));
		prop_assert!(exact(guarantee(&stakes, &rules).capture.third) >= bound);
		Ok(())
	});
	check.unwrap();
	assert!(with_a_bound.get() >= 20, "only {with_a_bound:?} inputs had an edge and a bound");
}

/// Each row is an exponent and seats, then the capture stake of Graded and Plateau, and its limit.
#[test]
fn the_capture_stakes_of_zipf_stakes_hold() {
	let rows = [
		(0.5, 100, ["3.11%", "3.11%", "3.33%"]),
		(1.0, 100, ["2.54%", "4.52%", "5.97%"]),
		(1.0, 300, ["9.18%", "15.5%", "17.3%"]),
		(1.5, 20, ["5.04%", "12.9%", "18.5%"]),
	];
	for (exponent, seats, expected) in rows {
		let stakes = zipf(1_000, exponent);
		let [graded, plateau] = [graded(seats, "2"), plateau(seats, "2")]
			.map(|rules| guarantee(&stakes, &rules).capture.third);
		let limit = capture_limit(&index_of(&stakes), seats).unwrap().third;
		assert_eq!([graded, plateau, limit].map(|share| share.to_string()), expected);
	}
}

#[test]
fn splitting_into_dust_wins_seats_under_graded_and_none_under_plateau() {
	const PIECES: usize = 10_000;
	let others = zipf(200, 1.0);
	let piece = others.iter().sum::<u128>() / 99 / PIECES as u128;
	let mut whole = [vec![piece * PIECES as u128], others.clone()].concat();
	whole.sort_unstable();
	let split = [vec![piece; PIECES], others].concat();

	let seats_of_pieces = |rules: &Rules| {
		let index = index_of(&split);
		let chance = Lottery::new(&index, rules).unwrap().chance(PIECES as u32 - 1).unwrap();
		exact(chance.unwrap()) * fraction(PIECES, 1)
	};
	let capture_kept = |rules: &Rules| {
		let third = |stakes| -> Share { guarantee(stakes, rules).capture.third };
		exact(third(&split)) / exact(third(&whole))
	};
	let (graded, plateau) = (graded(50, "2"), plateau(50, "2"));
	assert!(seats_of_pieces(&graded) > fraction(20, 1) && capture_kept(&graded) < fraction(1, 2));
	// A hundredth of the stake is owed half a seat.
	assert!(seats_of_pieces(&plateau) < fraction(1, 2) && capture_kept(&plateau) > fraction(9, 10));
}
