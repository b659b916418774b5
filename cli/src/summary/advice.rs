//! The algorithm, spread and seats that meet a target.

use crate::{
	model::{
		recommendation::{Choice, Recommendation},
		tail_bound::Attack,
	},
	output::{
		format::{counted, grouped, number, percent, Round},
		Table,
	},
};

pub const CHOICES_LEGEND: &str = "Each row gives the fewest seats that meet the target. A higher \
	spread raises graded's λ and plateau's capture stake, and often costs seats. An adversary that \
	splits its stake changes the list: the last column allows for that.";

pub fn advice(recommendation: &Recommendation) -> String {
	let Choice { algorithm, seats, spread, .. } = recommendation.best;
	let (seats, outcome) = (counted(seats, "seat"), outcome(recommendation));
	format!("Recommended: {algorithm} with {seats} and a spread of {spread}. {outcome}")
}

/// What the best choice does to the adversary.
pub(super) fn outcome(Recommendation { target, best, .. }: &Recommendation) -> String {
	let part = target.threshold.in_words();
	let fate = match best.risk_bound {
		0.0 => format!("never reaches {part} of the vote, whatever the seed"),
		bound => format!("reaches {part} of the vote in at most {}", how_often(bound, Round::Up)),
	};
	format!(
		"A coalition of these candidates with {} of the stake then {fate}. The target was {}.",
		percent(target.adversary, Round::Nearest),
		how_often(target.risk, Round::Nearest),
	)
}

/// A chance for each epoch. `round` is the way that the chance goes.
fn how_often(chance: f64, round: Round) -> String {
	if !(1e-12..=0.01).contains(&chance) {
		return format!("{} of epochs", percent(chance, round));
	}
	let epochs = 1.0 / chance;
	let epochs = if matches!(round, Round::Up) { epochs.floor() } else { epochs.round() };
	format!("one epoch in {}", grouped(epochs as u64))
}

pub fn choices(Recommendation { target, choices, .. }: &Recommendation) -> Table {
	let header =
		["", "spread", "seats", "risk at most", "λ", "top seat", "capture", "seats for any stakes"];
	let mut table = Table::new(&header, 1);
	for choice in choices {
		let Choice { algorithm, spread, seats, risk_bound, guarantee, seats_for_any_stakes } =
			*choice;
		let cells = [
			algorithm.to_string(),
			spread.to_string(),
			grouped(seats),
			number(risk_bound, Round::Up),
			number(guarantee.lambda, Round::Down),
			percent(guarantee.top_seat, Round::Up),
			percent(target.threshold.capture_in(&guarantee), Round::Down),
		];
		table.push(cells.into_iter().chain(seats_for_any_stakes.map(grouped)));
	}
	table
}

pub fn no_seats_suffice(Attack { share, threshold }: Attack) -> String {
	format!(
		"No seats are recommended: any fair draw gives {} of the stake {} of the vote or more on \
		 average.",
		percent(share, Round::Nearest),
		threshold.in_words(),
	)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_bound_on_a_chance_is_never_understated() {
		assert_eq!(how_often(0.000_400_1, Round::Up), "one epoch in 2,499");
		assert_eq!(how_often(1e-6, Round::Nearest), "one epoch in 1,000,000");
		assert_eq!(how_often(0.4001, Round::Up), "40.1% of epochs");
	}
}
