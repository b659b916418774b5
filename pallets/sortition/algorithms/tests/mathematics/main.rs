//! The algorithms, checked as mathematics through the public interface alone.

mod audit;
mod extremes;
mod fairness;
mod limit;
mod look_ups;
mod messages;
mod paper;
mod plain;
mod plateau;
mod properties;
mod vectors;
mod walk;
mod wrs;

use num_bigint::BigInt;
use num_rational::BigRational as Fraction;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use sortition_algorithms::{Algorithm, Rules, Share, SliceIndex};

/// Each candidate is named by its position in `stakes`.
fn index_of(stakes: &[u128]) -> SliceIndex<usize> {
	SliceIndex::new(stakes.iter().copied().enumerate().collect()).expect("the stakes are valid")
}

fn fraction(part: impl Into<BigInt>, whole: impl Into<BigInt>) -> Fraction {
	Fraction::new(part.into(), whole.into())
}

fn exact(share: Share) -> Fraction {
	fraction(share.parts(), Share::ONE.parts())
}

fn share(text: &str) -> Share {
	text.parse().expect("the text is a share")
}

fn graded(seats: u32, spread: &str) -> Rules {
	let mut rules = Rules::new(Algorithm::Graded, seats);
	rules.spread = spread.parse().expect("the text is a spread");
	rules
}

fn plateau(seats: u32, spread: &str) -> Rules {
	let mut rules = graded(seats, spread);
	rules.algorithm = Algorithm::Plateau;
	rules
}

/// Stakes of 10^15 / rank^exponent, rounded and at least 1, in ascending order.
fn zipf(candidates: u32, exponent: f64) -> Vec<u128> {
	let stake = |rank: u32| (1e15 / f64::from(rank).powf(exponent)).round().max(1.0) as u128;
	(1..=candidates).rev().map(stake).collect()
}

fn wrs(seats: u32, alpha: Option<Share>) -> Rules {
	let mut rules = Rules::new(Algorithm::Wrs, seats);
	rules.alpha = alpha;
	rules
}

fn unshuffled_stitch(seats: u32) -> Rules {
	let mut rules = Rules::new(Algorithm::Stitch, seats);
	rules.shuffle = false;
	rules
}

/// Runs the same `cases` every time.
fn seeded_runner(cases: u32) -> TestRunner {
	let config = Config { cases, failure_persistence: None, ..Config::default() };
	TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}
