//! The one thing to do, for a reader who reads no further.

use super::advice::{no_seats_suffice, outcome};
use crate::{
	model::{analysis::Analysis, tail_bound::Attack},
	output::format::{counted, percent, Round},
};

pub struct Verdict {
	/// One plain sentence.
	pub advice: String,
	pub reason: String,
}

impl Verdict {
	/// The choice that meets the target. With no target, it is the algorithm that makes a third of
	/// the vote dearest, and of equals the one with the highest λ.
	pub fn of(analysis: &Analysis, attack: Attack) -> Self {
		if analysis.split.is_some() && attack.share >= attack.threshold.share() {
			let advice = "No committee can stop this adversary.".into();
			return Self { advice, reason: no_seats_suffice(attack) };
		}
		if let Some(recommendation) = &analysis.recommendation {
			let best = recommendation.best;
			let advice = format!(
				"Use {} with {} and a spread of {}.",
				best.algorithm,
				counted(best.seats, "seat"),
				best.spread
			);
			return Self { advice, reason: outcome(recommendation) };
		}
		let rows = analysis.algorithms.iter();
		// Plateau comes after Graded, and must not win where it draws as Graded.
		let served = rows.rev().filter_map(|row| Some((row, row.result.as_ref()?.guarantee)));
		let best = served.max_by(|(_, a), (_, b)| {
			a.capture.third.total_cmp(&b.capture.third).then(a.lambda.total_cmp(&b.lambda))
		});
		let Some((row, guarantee)) = best else {
			return Self {
				advice: "Use graded or plateau, which take any stakes.".into(),
				reason: "None of the algorithms that were compared can serve these.".into(),
			};
		};
		let seats = counted(analysis.seats, "seat");
		let spread = row.spread.map(|spread| format!(" with a spread of {spread}"));
		Self {
			advice: format!("For {seats}, use {}{}.", row.name, spread.unwrap_or_default()),
			reason: format!(
				"A coalition then needs at least {} of the stake to get a third of the vote, \
				 whatever the seed. None of the other algorithms below guarantees more. A larger \
				 coalition may get a third by chance: run again with --adversary to find the seats \
				 that make this rare.",
				percent(guarantee.capture.third, Round::Down)
			),
		}
	}
}
