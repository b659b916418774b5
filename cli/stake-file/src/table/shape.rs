//! Rows that are cut in the wrong places, so that another cell stands where the stake should.

use super::{layout::Layout, rows::Row};
use crate::{number::is_numeric, Fault};

/// What a table's rows are expected to look like.
pub(super) struct Shape {
	separator: u8,
	/// The number of columns.
	width: usize,
	stake: usize,
	/// The fewest cells in a sampled row that has a stake.
	narrowest: usize,
	numbers_follow_stake: bool,
}

impl Shape {
	pub fn new(sample: &[Row], layout: &Layout, stake: usize, separator: u8) -> Self {
		let width = layout.columns.len();
		let data = sample[layout.first_data..].iter();
		let staked = data.filter(|row| !row.is_comment() && is_numeric(row.cell(stake)));
		let narrowest = staked.map(Row::width).min().unwrap_or(width);
		let numbers_follow_stake =
			layout.columns.get(stake + 1).is_some_and(|column| column.holds_numbers());
		Self { separator, width, stake, narrowest, numbers_follow_stake }
	}

	/// Finds the cell that shows `row` to be cut wrongly.
	pub fn check<'a>(&self, row: &'a Row) -> Result<(), (&'a str, Fault)> {
		row.check_size()?;
		let Self { separator, width, stake, .. } = *self;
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
				&& !is_numeric(cell)
		};
		if let Some(cell) = row.cells().find(|cell| swallows_rows(cell) || is_cut_short(cell)) {
			return Err((cell, Fault::OpenQuote));
		}
		let last = row.cell(row.width() - 1);
		if row.width() <= stake && last.contains(char::is_numeric) {
			return Err((last, Fault::MissingField));
		}
		if let Some(cell) = row.cells().skip(width).find(|cell| !cell.is_empty()) {
			return Err((cell, Fault::ExtraField));
		}
		if self.may_be_shifted(row) {
			return Err((row.cell(stake), Fault::Shifted));
		}
		Ok(())
	}

	/// Whether a cell too many or too few leaves a neighbour that could as well be the stake.
	fn may_be_shifted(&self, row: &Row) -> bool {
		if row.width() > self.width.max(self.narrowest) {
			return is_numeric(row.cell(self.stake + 1));
		}
		let missing = self.width.saturating_sub(row.width());
		let mut before = self.stake.saturating_sub(missing)..self.stake.min(row.width());
		self.numbers_follow_stake && before.any(|column| is_numeric(row.cell(column)))
	}

	/// The stake and the next cell, if `row` has a cell to spare and they read as `1,500`.
	pub fn split_number(&self, row: &Row) -> Option<String> {
		if self.separator != b',' || row.width() <= self.width.min(self.narrowest) {
			return None;
		}
		let (stake, next) = (row.cell(self.stake), row.cell(self.stake + 1));
		let digits = |cell: &str| cell.bytes().take_while(u8::is_ascii_digit).count();
		let could_lead = (1..=3).contains(&stake.len()) && digits(stake) == stake.len();
		(could_lead && digits(next) == 3).then(|| format!("{stake},{next}"))
	}
}
