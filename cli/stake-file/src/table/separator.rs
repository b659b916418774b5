//! What separates a table's cells.

use super::rows::{Row, Rows, NO_SEPARATOR};
use crate::{
	header::{is_stake_word, mentions_stake},
	Options,
};
use std::borrow::Cow;

/// The comma comes first and so loses ties, since numbers and names hold commas too.
const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];
const SAMPLE_BYTES: usize = 1 << 20;

/// The separator that sets a number apart in the most rows.
pub(super) fn detect(text: &str, options: &Options) -> u8 {
	let text = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
	let sample = |separator: u8| {
		let mut rows = Rows::new(&close_up_quotes(text, separator), separator).sample();
		rows.retain(|row| !row.is_comment());
		rows
	};
	let split_rows = |separator: u8| {
		sample(separator).iter().filter(|row| row.width() > 1 && row.has_number()).count()
	};
	let whole_rows = sample(NO_SEPARATOR).iter().filter(|row| row.has_number()).count();
	let scores = SEPARATORS.map(|separator| (separator, split_rows(separator)));
	let rank = |(separator, rows): &(u8, usize)| (*rows, has_stake_header(&sample(*separator)));
	let (best, best_rows) = scores.into_iter().max_by_key(rank).unwrap_or_default();

	// Lines such as `1,500` are numbers, unless a header or a running count shows two columns.
	let is_numbered =
		|separator: u8| options.decimal_mark.is_none() && counts_up(&sample(separator));
	let is_headed = |separator: u8| {
		let rows = sample(separator);
		has_wide_header(&rows) && !(separator == b',' && has_title(&rows))
	};
	let is_table = best_rows >= whole_rows * 2
		|| (best_rows >= whole_rows && (is_headed(best) || is_numbered(best)));
	if split_rows(b' ') > 2 * best_rows.max(whole_rows) || (best_rows == 0 && is_numbered(b' ')) {
		b' '
	} else if best_rows > 0 && is_table {
		best
	} else if whole_rows == 0 {
		let is_used = |separator: &u8| {
			let rows = sample(*separator);
			has_wide_header(&rows) || has_stake_header(&rows)
		};
		SEPARATORS.into_iter().rfind(is_used).unwrap_or(NO_SEPARATOR)
	} else {
		NO_SEPARATOR
	}
}

fn has_wide_header(sample: &[Row]) -> bool {
	sample.iter().take_while(|row| !row.has_number()).last().is_some_and(|row| row.width() > 1)
}

/// Whether the first row is like `name,stake`.
fn has_stake_header(sample: &[Row]) -> bool {
	let is_header =
		|row: &Row| row.width() > 1 && !row.is_spaced() && row.cells().any(is_stake_word);
	sample.first().is_some_and(is_header)
}

/// Whether a line like `Stakes, March` stands above lines like `12,5`, with no space after a comma.
fn has_title(sample: &[Row]) -> bool {
	let (above, data) = sample.split_at(sample.iter().take_while(|row| !row.has_number()).count());
	let is_title = |row: &Row| row.is_spaced() && !row.cells().skip(1).any(mentions_stake);
	above.last().is_some_and(is_title) && !data.iter().any(Row::is_spaced)
}

/// Whether the rows are pairs of numbers, the first of which goes up by one.
fn counts_up(sample: &[Row]) -> bool {
	let count = |row: &Row| {
		row.cell(1).parse::<u128>().ok()?;
		row.cell(0).parse::<u32>().ok().map(u64::from)
	};
	let follows = |pair: &[Row]| count(&pair[0]).is_some_and(|n| count(&pair[1]) == Some(n + 1));
	sample.len() >= 3 && sample.windows(2).all(follows)
}

/// Removes the spaces between a separator and a quote, which would keep the quote from counting.
pub(super) fn close_up_quotes(text: &str, separator: u8) -> Cow<'_, str> {
	let separator = char::from(separator);
	if separator == ' ' || !text.contains(" \"") {
		return text.into();
	}
	let mut closed = String::with_capacity(text.len());
	for (number, piece) in text.split_inclusive('"').enumerate() {
		let is_outside_quotes = number % 2 == 0;
		match piece.strip_suffix('"').map(|before| before.trim_end_matches(' ')) {
			Some(before) if is_outside_quotes && before.ends_with(separator) => {
				closed.extend([before, "\""])
			}
			_ => closed.push_str(piece),
		}
	}
	closed.into()
}
