//! What each algorithm guarantees, beside the limits.

use crate::{
	model::{
		analysis::{Analysis, Figures, SIZE_TRIALS},
		simulation::Size,
		Named,
	},
	output::{
		format::{counted, grouped_amount, number, percent, Round},
		Table,
	},
};
use sortition_rpc_types::{Capture, Guarantee};

pub const LEGEND: &str = "Each figure holds for every seed. No member's vote exceeds its share of \
	the stake divided by λ, or the top seat. A coalition with less than the capture stake cannot \
	reach that part of the vote. No fair algorithm passes the limit.";

pub fn heading(analysis: &Analysis) -> String {
	format!(
		"A stake of {} is held by {}, and the largest has {}. With {}, no fair \
		 algorithm has a λ above {}, or makes a third of the vote cost more than {} of the \
		 stake.",
		grouped_amount(analysis.total_stake.0, analysis.decimals),
		counted(analysis.candidates, "candidate"),
		percent(analysis.largest_share, Round::Nearest),
		counted(analysis.seats, "seat"),
		number(analysis.lambda_limit, Round::Up),
		percent(analysis.capture_limit.third, Round::Up),
	)
}

/// The algorithms, above the limits.
pub fn comparison(analysis: &Analysis) -> Table {
	let header = ["", "λ", "of limit", "top seat", "capture 1/3", "of limit", "1/2", "2/3"];
	let mut table = tabulate(&header, &analysis.algorithms, |figures| {
		let [lambda, top_seat, third, half, two_thirds] = bounds(&figures.guarantee);
		let of_lambda = percent(figures.guarantee.lambda / analysis.lambda_limit, Round::Nearest);
		let of_capture = percent(figures.of_capture_limit.third, Round::Nearest);
		vec![lambda, of_lambda, top_seat, third, of_capture, half, two_thirds]
	});
	let Capture { third, half, two_thirds } = analysis.capture_limit;
	let [third, half, two_thirds] = [third, half, two_thirds].map(|one| percent(one, Round::Up));
	let (lambda, blank) = (number(analysis.lambda_limit, Round::Up), String::new);
	table.push(["limit".into(), lambda, blank(), blank(), third, blank(), half, two_thirds]);
	table
}

/// Other systems' rules, if they were asked for.
pub fn baselines(analysis: &Analysis) -> Option<Table> {
	let header = ["", "λ", "top seat", "capture 1/3", "1/2", "2/3", "members", "unfairness"];
	let cells = |Figures { guarantee, members, unfairness, .. }: &Figures| {
		bounds(guarantee)
			.into_iter()
			.chain([size(members), percent(*unfairness, Round::Nearest)])
			.collect()
	};
	(!analysis.baselines.is_empty()).then(|| tabulate(&header, &analysis.baselines, cells))
}

fn tabulate(
	header: &[&str],
	rows: &[Named<Figures>],
	cells: impl Fn(&Figures) -> Vec<String>,
) -> Table {
	let mut table = Table::new(header, 1);
	for Named { name, result, .. } in rows {
		table.push([name.to_string()].into_iter().chain(result.iter().flat_map(&cells)));
	}
	table
}

fn bounds(Guarantee { lambda, top_seat, capture }: &Guarantee) -> [String; 5] {
	[
		number(*lambda, Round::Down),
		percent(*top_seat, Round::Up),
		percent(capture.third, Round::Down),
		percent(capture.half, Round::Down),
		percent(capture.two_thirds, Round::Down),
	]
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
	analysis.algorithms.iter().filter_map(note).collect()
}

/// What the baselines are, and why rows are empty.
pub fn baseline_notes(analysis: &Analysis) -> Vec<String> {
	let legend = format!(
		"These baselines are other systems' rules, which a chain cannot choose. Members are distinct \
		 candidates: the mean and the range over {SIZE_TRIALS} draws. Unfairness is the share of \
		 the expected vote that does not follow the stake. Only an unfair rule passes the limit."
	);
	[legend].into_iter().chain(analysis.baselines.iter().filter_map(Named::excuse)).collect()
}
