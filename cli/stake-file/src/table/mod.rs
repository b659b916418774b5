//! Bare lists and separated values.

mod layout;
mod rows;
mod separator;
mod shape;

use crate::{
	collector::Collector,
	columns,
	number::is_numeric,
	text::{counted, line_ends, quoted},
	Error, Options, StakeList, MAX_ROWS,
};
use layout::Layout;
use rows::{Row, Rows, NO_SEPARATOR};
use shape::Shape;

pub(crate) fn read(text: &str, options: &Options) -> Result<StakeList, Error> {
	// One more line is allowed, for the header.
	if text.len() > MAX_ROWS && line_ends(text.as_bytes()) > MAX_ROWS + 1 {
		return Err(Error::TooLarge);
	}
	let separator = separator::detect(text, options);
	let text = separator::close_up_quotes(text, separator);
	let sample = Rows::new(&text, separator).sample();
	let mut collector = Collector::new(&text, options);
	for row in &sample {
		row.check_size().map_err(|(cell, fault)| collector.fault(row.offset(), cell, fault))?;
	}
	let layout = Layout::new(&sample, options);
	let is_one_row = matches!(sample.as_slice(), [only] if only.filled().all(is_numeric));
	let choice = columns::choose(&layout.columns, options).map_err(|error| match error {
		Error::SeveralColumns(_) if is_one_row => Error::OneRow,
		error => error,
	})?;
	let start = sample.get(layout.first_data).ok_or(Error::NoStakes)?.offset();
	let header = layout.header.map(|header| &sample[header]);
	collector.screen_by(&layout.columns, choice.stake, options)?;

	let above = layout.first_data - usize::from(header.is_some());
	if above > 0 {
		let line = collector.line(start);
		collector.warn(format!("skipped {} above the data on line {line}", counted(above, "line")));
	}
	if let Some(header) = header.filter(|header| header.has_number()) {
		let line = collector.line(header.offset());
		collector.warn(format!(
			"took line {line} as the header, though it has a number: if it is a candidate, put a \
			 header above it"
		));
	}
	let doubt = other_reading(header, &sample[layout.first_data..], separator, choice.stake);
	let backers = columns::backers_warning(&layout.columns, "");
	for warning in choice.warnings.into_iter().chain(doubt).chain(backers) {
		collector.warn(warning);
	}
	let shape = Shape::new(&sample, &layout, choice.stake, separator);

	let (mut rows, mut row) = (Rows::new(&text, separator), Row::default());
	let titles: Vec<&str> = header.iter().flat_map(|header| header.cells()).collect();
	let mut passed_over = 0;
	let mut first_split = None;
	while rows.advance(&mut row) {
		if row.offset() < start {
			continue;
		}
		if row.is_comment() || row.cells().eq(titles.iter().copied()) {
			passed_over += 1;
			continue;
		}
		shape.check(&row).map_err(|(cell, fault)| collector.fault(row.offset(), cell, fault))?;
		first_split = first_split.or_else(|| Some((row.offset(), shape.split_number(&row)?)));
		let cells = |column: usize| row.cell(column).into();
		if !collector.keeps(&cells) {
			collector.leave_out(row.offset(), row.cell(choice.stake))?;
			continue;
		}
		let name = choice.name.map_or("", |column| row.cell(column));
		collector.push(row.offset(), name, row.cell(0), row.cell(choice.stake), &cells)?;
	}
	if let Some((offset, cells)) = first_split {
		collector.warn(format!(
			"read {} on line {} as two cells: if it is one stake, remove its comma",
			quoted(&cells),
			collector.line(offset)
		));
	}
	if passed_over > 0 {
		collector.warn(format!("skipped {} of comment or header", counted(passed_over, "line")));
	}
	collector.finish(separator == b',')
}

/// A warning if the commas or spaces in the lines of `data` could be taken in the other way.
fn other_reading(
	header: Option<&Row>,
	data: &[Row],
	separator: u8,
	stake: usize,
) -> Option<String> {
	let line = |row: &Row| row.cells().collect::<Vec<&str>>().join(",");
	let first = line(data.first()?);
	let is_split =
		|cut: char| first.split(cut).skip(1).any(|rest| rest.starts_with(char::is_numeric));
	let shown = quoted(&first);
	if separator == NO_SEPARATOR && data.len() == 1 && (is_split(',') || is_split(' ')) {
		return Some(format!(
			"read {shown} as one stake: if it is several, put each on its own line"
		));
	}
	let header = header?;
	if separator == NO_SEPARATOR && header.cell(0).contains(',') && is_split(',') {
		return Some(format!(
			"took {} as a title and {shown} as one stake: if they are columns, remove the spaces \
			 after the header's commas",
			quoted(header.cell(0))
		));
	}
	let could_be_list = separator == b','
		&& header.width() > 1
		&& (stake == 0 || header.is_spaced())
		&& data.iter().all(|row| row.width() > 1 && !row.is_spaced() && is_numeric(&line(row)));
	could_be_list.then(|| {
		format!("read {shown} as separate cells: if it is one stake, remove the line above it")
	})
}
