//! What splitting gains an adversary, and what its attack forfeits.

use crate::{
	model::{
		split::{Exposure, Split},
		Named,
	},
	output::{
		format::{counted, grouped_amount, number, percent, Round},
		Table,
	},
};

pub fn splitting(split: &Split, decimals: u32) -> String {
	let left_out = match split.left_out {
		0 => String::new(),
		count => format!(" The minimum leaves out {}.", counted(count, "candidate")),
	};
	format!(
		"An adversary that holds {}, which is {} of the stake, splits it into {} of {}.{left_out} \
		 The capture stake is for {} of the vote.",
		grouped_amount(split.holding.0, decimals),
		percent(split.adversary, Round::Nearest),
		counted(split.pieces, "stake"),
		grouped_amount(split.min_stake.0, decimals),
		split.threshold.in_words(),
	)
}

pub fn exposures(split: &Split, decimals: u32) -> Table {
	let header =
		["", "capture before", "after", "λ after", "top seat after", "forfeits", "of its holding"];
	let cells = |Exposure { before, after, forfeit }: &Exposure| {
		let guarantee = [
			percent(split.threshold.capture_in(before), Round::Down),
			percent(split.threshold.capture_in(after), Round::Down),
			number(after.lambda, Round::Down),
			percent(after.top_seat, Round::Up),
		];
		let forfeit = forfeit.map(|lost| {
			[grouped_amount(lost.stake.0, decimals), percent(lost.of_holding, Round::Down)]
		});
		guarantee.into_iter().chain(forfeit.into_iter().flatten())
	};
	let mut table = Table::new(&header, 1);
	for Named { name, result, .. } in &split.algorithms {
		table.push([name.to_string()].into_iter().chain(result.iter().flat_map(cells)));
	}
	table
}

pub fn forfeits(split: &Split) -> Vec<String> {
	let part = split.threshold.in_words();
	let rule = format!(
		"An attack forfeits the capture stake, not the holding. Only stakes that won seats can be \
		 slashed, and {part} of the vote may rest on as little as the table shows. \
		 The adversary keeps the rest even if they are slashed in full. A higher minimum or more \
		 seats put more at risk."
	);
	let note = |row: &Named<Exposure>| match &row.result {
		Some(Exposure { forfeit: None, .. }) => {
			Some(format!("With {}, no seed gives it {part} of the vote.", row.name))
		}
		_ => row.excuse(),
	};
	[rule].into_iter().chain(split.algorithms.iter().filter_map(note)).collect()
}
