//! Every outcome of a real draw, with its exact probability.
//!
//! The draw is replayed with scripted answers. Where the script ends, the draw's next question is
//! noted and each possible answer is followed in turn.

use crate::{fraction, Fraction};
use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};
use sortition_algorithms::{Error, RandomSource, Seat, U256};
use std::collections::BTreeMap;

/// Ranks and weights.
pub type Committee = Vec<(u32, u64)>;
/// A rejected try is the empty committee.
pub type Outcomes = BTreeMap<Committee, Fraction>;

/// How the answers to `below` are followed.
#[derive(Clone, Copy, PartialEq)]
pub enum Pace {
	/// One by one, which assumes nothing.
	EveryValue,
	/// As one, if two answers lead to the same questions and committees, with all between them. This
	/// assumes that a large value only locates a candidate on a line, and copes with any stakes.
	ByRanges,
}

/// Shuffles and Floyd's method ask for ranks, which are always followed one by one.
const LARGEST_RANK: u64 = 8;

#[derive(Clone, PartialEq)]
enum Question {
	Below(U256),
	/// The odds of each answer.
	OneOf(Vec<U256>),
}

#[derive(Clone, Copy)]
enum Unscripted {
	Stop,
	Lowest,
	Highest,
}

/// A random source that gives prepared answers.
pub struct Script<'a> {
	answers: std::slice::Iter<'a, U256>,
	then: Unscripted,
	asked: Vec<Question>,
	tries: u32,
}

impl Script<'_> {
	fn answer(&mut self, question: impl FnOnce() -> Question) -> Result<U256, Error> {
		if let Some(answer) = self.answers.next() {
			return Ok(*answer);
		}
		let question = question();
		let possible = |odds: &U256| !odds.is_zero();
		let answer = match (self.then, &question) {
			(Unscripted::Stop, _) => None,
			(Unscripted::Lowest, Question::Below(_)) => Some(U256::ZERO),
			(Unscripted::Highest, Question::Below(bound)) => Some(*bound - U256::ONE),
			(Unscripted::Lowest, Question::OneOf(odds)) => {
				odds.iter().position(possible).map(U256::from)
			}
			(Unscripted::Highest, Question::OneOf(odds)) => {
				odds.iter().rposition(possible).map(U256::from)
			}
		};
		self.asked.push(question);
		answer.ok_or(Error::StreamExhausted)
	}
}

impl RandomSource for Script<'_> {
	fn below(&mut self, bound: U256) -> Result<U256, Error> {
		assert!(!bound.is_zero(), "a draw asked for a value below zero");
		self.answer(|| Question::Below(bound))
	}

	fn chance(&mut self, favourable: U256, all: U256) -> Result<bool, Error> {
		assert!(favourable <= all, "a draw asked for a chance above 1");
		Ok(self.answer(|| Question::OneOf(vec![favourable, all - favourable]))?.is_zero())
	}

	/// Each try of WRS starts here, so a second call means that the first try was rejected.
	fn weighted(&mut self, running_totals: &[U256]) -> Result<usize, Error> {
		self.tries += 1;
		if self.tries > 1 {
			return Err(Error::StreamExhausted);
		}
		let before = std::iter::once(&U256::ZERO).chain(running_totals);
		let odds = running_totals.iter().zip(before).map(|(total, before)| *total - *before);
		Ok(self.answer(|| Question::OneOf(odds.collect()))?.to())
	}
}

/// The outcomes of `draw` once its first questions have been given `answers`.
pub fn walk(
	pace: Pace,
	answers: &[U256],
	draw: impl Fn(&mut Script) -> Result<Vec<Seat>, Error>,
) -> Outcomes {
	Walk { pace, draw }.outcomes(&mut answers.to_vec())
}

/// Adds `part` to `whole`, as something that happens with `probability`.
pub fn mix(whole: &mut Outcomes, part: Outcomes, probability: &Fraction) {
	for (committee, given) in part {
		*whole.entry(committee).or_insert_with(Fraction::zero) += given * probability;
	}
}

struct Walk<Draw> {
	pace: Pace,
	draw: Draw,
}

type Trace = (Vec<Question>, Committee);

impl<Draw: Fn(&mut Script) -> Result<Vec<Seat>, Error>> Walk<Draw> {
	fn replay(&self, answers: &[U256], then: Unscripted) -> Trace {
		let mut script = Script { answers: answers.iter(), then, asked: Vec::new(), tries: 0 };
		let seats = (self.draw)(&mut script).unwrap_or_else(|error| {
			assert_eq!(error, Error::StreamExhausted);
			Vec::new()
		});
		(script.asked, seats.iter().map(|seat| (seat.rank, seat.weight)).collect())
	}

	fn outcomes(&self, answers: &mut Vec<U256>) -> Outcomes {
		let (mut asked, committee) = self.replay(answers, Unscripted::Stop);
		let branches: Vec<(U256, U256)> = match asked.pop() {
			None => return Outcomes::from([(committee, Fraction::one())]),
			Some(Question::OneOf(odds)) => (0_u64..).map(U256::from).zip(odds).collect(),
			Some(Question::Below(bound))
				if self.pace == Pace::ByRanges && bound > U256::from(LARGEST_RANK) =>
			{
				self.ranges(answers, bound)
			}
			Some(Question::Below(bound)) => {
				(0..bound.to::<u64>()).map(|value| (U256::from(value), U256::ONE)).collect()
			}
		};
		let all: U256 = branches.iter().map(|(_, odds)| *odds).sum();

		// Fractions are slow, so the odds of neighbours with equal outcomes are added up first.
		let mut runs: Vec<(Outcomes, U256)> = Vec::new();
		for (answer, odds) in branches.into_iter().filter(|(_, odds)| !odds.is_zero()) {
			answers.push(answer);
			let outcomes = self.outcomes(answers);
			answers.pop();
			match runs.last_mut() {
				Some((previous, sum)) if *previous == outcomes => *sum += odds,
				_ => runs.push((outcomes, odds)),
			}
		}
		let mut whole = Outcomes::new();
		for (outcomes, odds) in runs {
			mix(&mut whole, outcomes, &fraction(big(odds), big(all)));
		}
		whole
	}

	/// The first value and the length of each range of answers that lead the same way.
	fn ranges(&self, answers: &[U256], bound: U256) -> Vec<(U256, U256)> {
		let traces = |value: U256| {
			let answers = [answers, &[value]].concat();
			[Unscripted::Lowest, Unscripted::Highest].map(|then| self.replay(&answers, then))
		};
		let (mut ranges, mut start) = (Vec::new(), U256::ZERO);
		while start < bound {
			let (first, mut same, mut end) = (traces(start), start, bound);
			while end - same > U256::ONE {
				let middle = (same + end) >> 1;
				if traces(middle) == first {
					same = middle;
				} else {
					end = middle;
				}
			}
			ranges.push((start, end - start));
			start = end;
		}
		ranges
	}
}

fn big(value: U256) -> BigInt {
	BigInt::from_bytes_le(Sign::Plus, &value.to_le_bytes::<32>())
}
