//! Bare lists and separated values.

mod layout;
mod rows;
mod separator;

use crate::{
	collector::Collector,
	columns,
	text::{counted, line_ends},
	Error, Fault, Options, StakeList, MAX_ROWS,
};
use layout::Layout;
use rows::{Row, Rows};

pub(crate) fn read(text: &str, options: &Options) -> Result<StakeList, Error> {
	// One more line is allowed, for the header.
	if text.len() > MAX_ROWS && line_ends(text.as_bytes()) > MAX_ROWS + 1 {
		return Err(Error::TooLarge);
	}
	let separator = separator::detect(text, options);
	let text = separator::close_up_quotes(text, separator);
	let sample = Rows::new(&text, separator).sample();
	let layout = Layout::new(&sample, options);
	let choice = columns::choose(&layout.columns, options)?;
	let start = sample.get(layout.first_data).ok_or(Error::NoStakes)?.offset();
	let header = layout.header.map(|header| &sample[header]);

	let mut collector = Collector::new(&text, options);
	let above = layout.first_data - usize::from(header.is_some());
	if above > 0 {
		let line = collector.line(start);
		collector.warn(format!("skipped {} above the data on line {line}", counted(above, "line")));
	}
	if let Some(warning) = choice.warning {
		collector.warn(warning);
	}

	let (mut rows, mut row) = (Rows::new(&text, separator), Row::default());
	let mut passed_over = 0;
	while rows.advance(&mut row) {
		if row.offset() < start {
			continue;
		}
		if row.is_comment() || header.is_some_and(|header| header.cells().eq(row.cells())) {
			passed_over += 1;
			continue;
		}
		check_shape(&row, layout.columns.len(), choice.stake, separator)
			.map_err(|(cell, fault)| collector.fault(row.offset(), cell, fault))?;
		let name = choice.name.map_or("", |column| row.cell(column));
		collector.push(row.offset(), name, row.cell(0), row.cell(choice.stake))?;
	}
	if passed_over > 0 {
		collector.warn(format!("skipped {} of comment or header", counted(passed_over, "line")));
	}
	collector.finish(separator == b',')
}

/// Finds the cell that shows a row to be cut in the wrong places.
fn check_shape(row: &Row, width: usize, stake: usize, separator: u8) -> Result<(), (&str, Fault)> {
	// A name may span lines, but not lines that would make whole rows.
	let swallows_rows = |cell: &&str| {
		let is_row =
			|line: &str| line.bytes().filter(|byte| *byte == separator).count() + 1 >= width;
		cell.contains(['\n', '\r']) && (row.width() < width || cell.lines().take(1).all(is_row))
	};
	let is_cut_short = |cell: &&str| {
		row.width() < width
			&& cell.as_bytes().contains(&separator)
			&& cell.ends_with(char::is_numeric)
	};
	if let Some(cell) = row.cells().find(|cell| swallows_rows(cell) || is_cut_short(cell)) {
		return Err((cell, Fault::OpenQuote));
	}
	let last = row.cell(row.width() - 1);
	if row.width() <= stake && last.contains(char::is_numeric) {
		return Err((last, Fault::MissingField));
	}
	match row.cells().skip(width).find(|cell| !cell.is_empty()) {
		Some(cell) => Err((cell, Fault::ExtraField)),
		None => Ok(()),
	}
}
