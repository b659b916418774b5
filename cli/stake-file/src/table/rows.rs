//! Text cut into rows of cells.

use crate::{
	columns::SAMPLE_ROWS, number::is_numeric, text::trimmed, Fault, MAX_CELL_BYTES, MAX_COLUMNS,
};
use csv::StringRecord;

/// Stands for the separator of a list with one column.
pub(super) const NO_SEPARATOR: u8 = 0x1f;

#[derive(Default)]
pub(super) struct Row(StringRecord);

impl Row {
	pub fn offset(&self) -> usize {
		self.0.position().map_or(0, |position| position.byte() as usize)
	}

	pub fn width(&self) -> usize {
		self.0.len()
	}

	/// A short row ends in empty cells.
	pub fn cell(&self, column: usize) -> &str {
		trimmed(self.0.get(column).unwrap_or_default())
	}

	pub fn cells(&self) -> impl Iterator<Item = &str> {
		self.0.iter().map(trimmed)
	}

	pub fn filled(&self) -> impl Iterator<Item = &str> {
		self.cells().filter(|cell| !cell.is_empty())
	}

	pub fn has_number(&self) -> bool {
		self.filled().any(is_numeric)
	}

	/// Finds the cell that shows the row to pass a limit.
	pub fn check_size(&self) -> Result<(), (&str, Fault)> {
		match self.0.iter().find(|cell| cell.len() > MAX_CELL_BYTES) {
			Some(cell) if cell.contains(['\n', '\r']) => Err((cell, Fault::OpenQuote)),
			Some(cell) => Err((cell, Fault::LongCell)),
			None if self.width() > MAX_COLUMNS => Err((self.cell(0), Fault::WideRow)),
			None => Ok(()),
		}
	}

	/// Whether a space follows a separator, as it follows a comma in a sentence.
	pub fn is_spaced(&self) -> bool {
		self.0.iter().skip(1).any(|cell| cell.starts_with(' '))
	}

	/// `#1 Pool` and `//Alice` are names, `#REF!` is a spreadsheet's error and a lone `#` a header.
	pub fn is_comment(&self) -> bool {
		let first = self.cell(0);
		first.starts_with("# ") || first.starts_with("// ") || (first == "#" && self.width() == 1)
	}

	/// Blank rows, rules and code fences.
	fn is_decoration(&self) -> bool {
		let is_rule = |cell: &str| cell.len() >= 3 && cell.bytes().all(|b| b"-=:+".contains(&b));
		self.filled().all(|cell| is_rule(cell) || cell.starts_with("```"))
	}
}

pub(super) struct Rows<'a> {
	reader: csv::Reader<&'a [u8]>,
	separator: u8,
}

impl<'a> Rows<'a> {
	pub fn new(text: &'a str, separator: u8) -> Self {
		let mut builder = csv::ReaderBuilder::new();
		builder.has_headers(false).flexible(true).delimiter(separator);
		Self { reader: builder.from_reader(text.as_bytes()), separator }
	}

	/// Reads the next row that holds anything into `row`, and says whether there was one.
	pub fn advance(&mut self, row: &mut Row) -> bool {
		while self
			.reader
			.read_record(&mut row.0)
			.expect("rows of any width, cut from a string at ASCII bytes, are valid; qed")
		{
			if self.separator == b' ' {
				let mut packed: StringRecord = row.filled().collect();
				packed.set_position(row.0.position().cloned());
				row.0 = packed;
			}
			if !row.is_decoration() {
				return true;
			}
		}
		false
	}

	/// The first rows.
	pub fn sample(mut self) -> Vec<Row> {
		let mut row = Row::default();
		std::iter::from_fn(|| self.advance(&mut row).then(|| std::mem::take(&mut row)))
			.take(SAMPLE_ROWS)
			.collect()
	}
}
