//! A table of text, for the terminal or a page.

use comfy_table::{CellAlignment, TableComponent};
use sortition_stake_file::printable;
use std::{fmt, ops::Range};

pub struct Table {
	pub header: Vec<String>,
	pub rows: Vec<Vec<String>>,
	/// How many columns on the left hold words. The rest hold figures.
	pub word_columns: usize,
}

impl Table {
	pub fn new(header: &[&str], word_columns: usize) -> Self {
		let header = header.iter().map(|title| title.to_string()).collect();
		Self { header, rows: Vec::new(), word_columns }
	}

	pub fn without_columns(mut self, columns: Range<usize>) -> Self {
		for cells in self.rows.iter_mut().chain([&mut self.header]) {
			cells.drain(columns.clone());
		}
		self
	}

	/// Adds a row. Cells that it lacks show as dashes.
	pub fn push(&mut self, cells: impl IntoIterator<Item = String>) {
		let padded = cells.into_iter().chain(std::iter::repeat("-".into()));
		self.rows.push(padded.take(self.header.len()).collect());
	}
}

impl fmt::Display for Table {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		let mut table = comfy_table::Table::new();
		table.load_preset(comfy_table::presets::NOTHING).set_header(&self.header);
		table.set_style(TableComponent::HeaderLines, '─');
		table.set_style(TableComponent::MiddleHeaderIntersections, '─');
		for row in &self.rows {
			table.add_row(row.iter().map(|cell| printable(cell)));
		}
		for (position, column) in table.column_iter_mut().enumerate() {
			column.set_padding((u16::from(position > 0), 0));
			if position >= self.word_columns {
				column.set_cell_alignment(CellAlignment::Right);
			}
		}
		f.write_str(&table.trim_fmt())
	}
}
