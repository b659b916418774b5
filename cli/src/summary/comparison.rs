//! What each algorithm guarantees, beside the limits.

use crate::{
	model::{
		analysis::{Analysis, Figures, SIZE_TRIALS},
		simulation::Size,
		Named,
	},
	output::{
		format::{amount, counted, number, percent, Round},
		Table,
	},
};
use sortition_rpc_types::Capture;

pub const LEGEND: &str = "Each figure holds for every seed. No member's vote exceeds its share of \
	the stake divided by λ, or the top seat. A coalition with less than the capture stake cannot \
	reach that part of the vote. No fair algorithm passes the limit.";

pub fn heading(analysis: &Analysis) -> String {
	format!(
		"A stake of {} is held by {}, and the largest has {}. With {}, no fair \
		 algorithm has a λ above {}, or makes a third of the vote cost more than {} of the \
		 stake.",
		amount(analysis.total_stake.0, analysis.decimals),
		counted(analysis.candidates, "candidate"),
		percent(analysis.largest_share, Round::Nearest),
		counted(analysis.seats, "seat"),
		number(analysis.lambda_limit, Round::Up),
		percent(analysis.capture_limit.third, Round::Up),
	)
}

/// The algorithms and, with two more columns, any baselines.
pub fn comparison(analysis: &Analysis) -> Table {
	let mut header = vec!["", "λ", "of limit", "top seat", "capture 1/3", "of limit", "1/2", "2/3"];
	if !analysis.baselines.is_empty() {
		header.extend(["members", "unfairness"]);
	}
	let cells = |Figures { guarantee, of_capture_limit, members, unfairness, .. }: &Figures| {
		[
			number(guarantee.lambda, Round::Down),
			percent(guarantee.lambda / analysis.lambda_limit, Round::Nearest),
			percent(guarantee.top_seat, Round::Up),
			percent(guarantee.capture.third, Round::Down),
			percent(of_capture_limit.third, Round::Nearest),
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
	let Capture { third, half, two_thirds } = analysis.capture_limit;
	let [third, half, two_thirds] = [third, half, two_thirds].map(|one| percent(one, Round::Up));
	let (lambda, blank) = (number(analysis.lambda_limit, Round::Up), String::new);
	table.push(["limit".into(), lambda, blank(), blank(), third, blank(), half, two_thirds]);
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
	let note =
		|row: &Named<Figures>| match &row.result {
			Some(Figures { alpha: Some(alpha), .. }) => Some(format!(
				"wrs uses an α of {:.11}. Its figures also cover graded, its rare fallback.",
				// λ is jagged in α, so this has all nine decimals that a chain takes. Cutting the text
				// rounds down exactly, which arithmetic on floats does not.
				alpha.to_string()
			)),
			Some(Figures { edge: Some(0), .. }) => row.spread.map(|spread| {
				format!("plateau uses a spread of {spread}. No edge does better, so it draws as graded.")
			}),
			Some(Figures { edge: Some(edge), .. }) => row.spread.map(|spread| {
				let tail = counted(*edge, "candidate");
				format!("plateau uses a spread of {spread}, and no base under the smallest {tail}.")
			}),
			Some(_) => row.spread.map(|spread| format!("{} uses a spread of {spread}.", row.name)),
			None => row.excuse(),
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
