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

pub fn advice(Recommendation { target, best, .. }: &Recommendation) -> String {
	let outcome = match best.risk_bound {
		0.0 => "for no seed".into(),
		bound => format!("with a chance of at most {} in an epoch", number(bound, Round::Up)),
	};
	format!(
		"Recommended: {} with {} and a spread of {}. A coalition of these candidates with {} of \
		 the stake then reaches {} of the vote {outcome}. The target is {}. A higher spread raises \
		 graded's λ and plateau's capture stake, and often costs seats. An adversary that splits \
		 its stake changes the list: the last column allows for that.",
		best.algorithm,
		counted(best.seats, "seat"),
		best.spread,
		percent(target.adversary, Round::Nearest),
		target.threshold.in_words(),
		number(target.risk, Round::Nearest),
	)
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
