//! Where a table's header and data begin.

use super::rows::Row;
use crate::{
	columns::Column,
	header::{is_called, is_stake_word, mentions_stake},
	number::is_numeric,
	Options,
};

/// How far down a header is looked for.
const MAX_TITLE_ROWS: usize = 30;
/// How many of a row's cells that speak of stakes are held against the rows below.
const MAX_TRIED_CELLS: usize = 16;
/// What stands where a stake is unknown. A row that has one is data, not a header.
const PLACEHOLDERS: [&str; 11] =
	["n/a", "na", "nan", "null", "none", "inf", "infinity", "unknown", "tbd", "?", "-"];

/// Positions in a table's sample.
pub(super) struct Layout {
	pub header: Option<usize>,
	pub first_data: usize,
	pub columns: Vec<Column>,
}

impl Layout {
	pub fn new(sample: &[Row], options: &Options) -> Self {
		let header = telling_header(sample, options).or_else(|| plain_header(sample));
		let first_data = match header {
			Some(header) => {
				header + 1 + usize::from(sample.get(header + 1).is_some_and(gives_units))
			}
			None => first_value(sample).unwrap_or(0),
		};
		let titles = header.map(|header| &sample[header]);
		let width = titles.or(sample.get(first_data)).map_or(1, Row::width);
		let column = |position: usize| {
			column(titles.map_or("", |row| row.cell(position)), position, &sample[first_data..])
		};
		Self { header, first_data, columns: (0..width).map(column).collect() }
	}
}

fn column(header: &str, position: usize, rows: &[Row]) -> Column {
	Column::new(header, rows.iter().filter(|row| !row.is_comment()).map(|row| row.cell(position)))
}

/// The row that calls a column of numbers the stakes. A title just above it may do so too.
fn telling_header(sample: &[Row], options: &Options) -> Option<usize> {
	let is_header = |index: &usize| {
		let (row, below) = (&sample[*index], &sample[*index + 1..]);
		let is_wanted =
			|cell: &str| options.column.as_ref().is_some_and(|wanted| is_called(cell, wanted));
		let heads = |(at, cell): (usize, &str)| heads_stakes(row, at, below, is_wanted(cell));
		let names_stakes = || {
			let telling = row.cells().enumerate().filter(|(_, cell)| mentions_stake(cell));
			(row.cells().any(is_wanted) && !row.has_number())
				|| (row.cells().any(is_stake_word) && is_text(row, row.width()))
				|| telling.take(MAX_TRIED_CELLS).any(heads)
		};
		let is_title = row.filled().count() == 1
			&& below.first().is_some_and(|next| next.width() > row.width() || is_text(next, 2));
		!row.is_comment() && !is_title && names_stakes()
	};
	let first = (0..sample.len().min(MAX_TITLE_ROWS)).find(is_header)?;
	let text_below = (first + 1..sample.len()).take_while(|index| !sample[*index].has_number());
	text_below.take(MAX_TITLE_ROWS).filter(is_header).last().or(Some(first))
}

/// A row with a number may be that of a candidate such as `P2P Stake`, above a name such as
/// `01node`. It is a header only if its cell leaves no doubt, or no such name is below.
fn heads_stakes(row: &Row, position: usize, below: &[Row], is_wanted: bool) -> bool {
	let title = row.cell(position);
	let may_be_name = |row: &Row| {
		let cell = row.cell(position);
		!row.is_comment() && cell.ends_with(char::is_alphabetic) && !cell.contains(' ')
	};
	column(title, position, below).holds_stakes()
		&& (!row.has_number()
			|| is_wanted
			|| is_stake_word(title)
			|| !below.iter().any(may_be_name))
}

/// The last row of text above the first value, if it spans the table.
fn plain_header(sample: &[Row]) -> Option<usize> {
	let first = first_value(sample)?;
	let spans = |row: &Row| row.width() >= sample[first].width() && !row.is_comment();
	sample[..first].iter().rposition(spans)
}

fn is_text(row: &Row, least_cells: usize) -> bool {
	!row.has_number() && row.filled().count() >= least_cells
}

/// The first row with a stake, or with a gap or a slip where the rows below have theirs.
fn first_value(sample: &[Row]) -> Option<usize> {
	let numbered = sample.iter().find(|row| !row.is_comment() && row.has_number())?;
	let filled = numbered.filled().count();
	let is_value = |row: &Row| {
		let mut places = numbered.cells().zip(row.cells());
		let has_gap = row.width() == numbered.width()
			&& row.filled().count() + 1 >= filled
			&& places.all(|(below, own)| own.is_empty() == is_numeric(below));
		row.has_number() || has_gap || row.filled().any(is_failed_number)
	};
	sample.iter().position(|row| !row.is_comment() && is_value(row))
}

fn is_failed_number(cell: &str) -> bool {
	let digits = cell.chars().filter(char::is_ascii_digit).count();
	PLACEHOLDERS.iter().any(|word| word.eq_ignore_ascii_case(cell))
		|| (cell.starts_with('#') && (cell.ends_with(['!', '?']) || cell == "#N/A"))
		|| (digits * 2 > cell.len() && !cell.contains(['-', '/', ':']))
}

/// Whether `row` is like `,DOT`, `-,DOT,-` or `(text),(DOT)`.
fn gives_units(row: &Row) -> bool {
	let is_blank = |cell: &str| cell.is_empty() || cell == "-";
	let is_bracketed = |cell: &str| cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
	let is_symbol = |cell: &str| cell.chars().all(|c| c.is_alphabetic() || c == '%');
	let lacks_name = row.width() > 1 && is_blank(row.cell(0));
	let is_unit = |cell: &str| {
		is_bracketed(cell) || (lacks_name && is_symbol(cell) && !is_failed_number(cell))
	};
	let has_only_units = row.cells().all(|cell| is_blank(cell) || is_unit(cell));
	has_only_units && !row.has_number() && (lacks_name || !row.cells().all(is_blank))
}
