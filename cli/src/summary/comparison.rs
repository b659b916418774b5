//! An analysis in words and tables, which the terminal and the report share.

use crate::{
	model::{
		analysis::{Analysis, Figures, SIZE_TRIALS},
		recommendation::{Choice, Recommendation},
		simulation::Size,
		Named,
	},
	output::{
		format::{amount, counted, grouped, number, percent, Round},
		Table,
	},
};
use sortition_algorithms::Algorithm;

pub const LEGEND: &str = "Each figure holds for every seed. No member's vote exceeds its share of \
	the stake divided by λ, or the top seat. A coalition with less than the capture stake cannot \
	reach that part of the vote.";

pub fn heading(analysis: &Analysis) -> String {
	format!(
		"A stake of {} is held by {}, and the largest has {}. With {}, no fair \
		 algorithm has a λ above {}.",
		amount(analysis.total_stake.0, analysis.decimals),
		counted(analysis.candidates, "candidate"),
		percent(analysis.largest_share, Round::Nearest),
		counted(analysis.seats, "seat"),
		number(analysis.lambda_limit, Round::Up),
	)
}

/// The algorithms and, with two more columns, any baselines.
pub fn comparison(analysis: &Analysis) -> Table {
	let mut header = vec!["", "λ", "of limit", "top seat", "capture 1/3", "1/2", "2/3"];
	if !analysis.baselines.is_empty() {
		header.extend(["members", "unfairness"]);
	}
	let cells = |Figures { guarantee, members, unfairness, .. }: &Figures| {
		[
			number(guarantee.lambda, Round::Down),
			percent(guarantee.lambda / analysis.lambda_limit, Round::Nearest),
			percent(guarantee.top_seat, Round::Up),
			percent(guarantee.capture.third, Round::Down),
			percent(guarantee.capture.half, Round::Down),
			percent(guarantee.capture.two_thirds, Round::Down),
			size(members),
			percent(*unfairness, Round::Nearest),
		]
	};
	let mut table = Table::new(&header, 1);
	for Named { name, result, .. } in analysis.algorithms.iter().chain(&analysis.baselines) {
		table.push([name.to_string()].into_iter().chain(result.iter().flat_map(cells)));
	}
	table
}

pub fn size(Size { least, mean, most }: &Size) -> String {
	if least == most {
		least.to_string()
	} else {
		format!("{mean:.1} ({least}-{most})")
	}
}

/// Why rows are empty, and the parameters behind the others.
pub fn notes(analysis: &Analysis) -> Vec<String> {
	let note = |row: &Named<Figures>| match &row.result {
		Some(Figures { alpha: Some(alpha), .. }) => Some(format!(
			"wrs uses an α of {:.11}. Its figures also cover graded, its rare fallback.",
			// λ is jagged in α, so this has all nine decimals that a chain takes. Cutting the text
			// rounds down exactly, which arithmetic on floats does not.
			alpha.to_string()
		)),
		Some(Figures { algorithm: Some(Algorithm::Graded), .. }) => {
			Some(format!("graded uses a spread of {}.", analysis.spread))
		}
		_ => row.excuse(),
	};
	let mut notes: Vec<String> =
		analysis.algorithms.iter().chain(&analysis.baselines).filter_map(note).collect();
	if !analysis.baselines.is_empty() {
		notes.push(format!(
			"Members are distinct candidates, over {SIZE_TRIALS} draws. Unfairness is the share of \
			 the expected vote that does not follow the stake: only an unfair rule passes the limit."
		));
	}
	notes
}

pub fn advice(Recommendation { target, best, .. }: &Recommendation) -> String {
	let outcome = match best.risk_bound {
		0.0 => "for no seed".into(),
		bound => format!("with a chance of at most {} in an epoch", number(bound, Round::Up)),
	};
	format!(
		"Recommended: graded with {} and a spread of {}. A coalition of these candidates \
		 with {} of the stake then reaches {} of the vote {outcome}. The target is {}. A \
		 higher spread costs seats and raises λ. An adversary that splits its stake changes the \
		 list: the last column allows for that.",
		counted(best.seats, "seat"),
		best.spread,
		percent(target.adversary, Round::Nearest),
		target.threshold.in_words(),
		number(target.risk, Round::Nearest),
	)
}

pub fn choices(recommendation: &Recommendation) -> Table {
	let header = ["spread", "seats", "risk at most", "λ", "top seat", "seats for any stakes"];
	let mut table = Table::new(&header, 0);
	for choice in &recommendation.by_spread {
		let Choice { spread, seats, risk_bound, guarantee, seats_for_any_stakes } = *choice;
		let cells = [
			spread.to_string(),
			grouped(seats),
			number(risk_bound, Round::Up),
			number(guarantee.lambda, Round::Down),
			percent(guarantee.top_seat, Round::Up),
		];
		table.push(cells.into_iter().chain(seats_for_any_stakes.map(grouped)));
	}
	table
}
