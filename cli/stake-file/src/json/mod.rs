//! JSON: a list of numbers, objects or pairs, an object keyed by name, or one value a line.

mod lists;
mod pages;
mod row;
mod search;
mod value;

use crate::{
	collector::Collector,
	columns::{self, Column, SAMPLE_ROWS},
	header::{is_called, last_key, Words},
	DecimalMark, Error, Fault, Filter, Options, StakeList, MAX_CELL_BYTES, MAX_ROWS,
};
use row::{fields, list_in_the_way, text_of, Reach};
use search::List;
use serde_json::value::RawValue;
use std::{borrow::Cow, collections::BTreeSet};
use value::{Child, Value};

/// How many of the rows' keys are considered.
const MAX_KEYS: usize = 256;
/// How many rows are searched for a state or a filter's key that the first rows lack.
const SEARCHED_ROWS: usize = 50_000;

/// The JSON in `text`, without leading comments and code fences, if that is what it holds.
pub(crate) fn document(text: &str) -> Option<&str> {
	let mut rest = text.trim();
	while rest.starts_with("//") || rest.starts_with("```") {
		rest = rest.split_once('\n')?.1.trim_start();
	}
	let next = rest.get(1..)?.trim_start();
	let is_json = match rest.chars().next()? {
		'{' => next.is_empty() || next.starts_with(['"', '}', '\'']),
		'[' => !is_tag(next),
		_ => false,
	};
	is_json.then(|| rest.trim_end_matches('`'))
}

/// Whether a `[` before `text` begins a table's first name, such as `[POOL] One` or `[1] Pool`.
fn is_tag(text: &str) -> bool {
	let is_word = |text: &str| text.trim_start_matches(' ').starts_with(char::is_alphabetic);
	let is_followed = |(tag, rest): (&str, &str)| !tag.contains(['"', '\n', ',']) && is_word(rest);
	(is_word(text) && !text.starts_with("null")) || text.split_once(']').is_some_and(is_followed)
}

pub(crate) fn read(
	document: &str,
	mut collector: Collector,
	options: &Options,
) -> Result<StakeList, Error> {
	let values = top_values(document, &collector)?;
	let List { path, rows, .. } = lists::find(values, options, &mut collector)?;
	let reach = Reach::to_stakes(&rows).unwrap_or(Reach::Near);
	let (keys, columns) = sample_columns(&rows, reach, options)?;
	let mut choice = columns::choose(&columns, options)?;
	let stake_key = &keys[choice.stake];
	if reach == Reach::Far && options.column.is_none() && choice.warnings.is_empty() {
		choice.warnings.push(columns::guess_warning(&columns, choice.stake));
	}
	for warning in choice.warnings.into_iter().chain(columns::backers_warning(&columns, &path)) {
		collector.warn(warning);
	}
	collector.screen_by(&columns, choice.stake, options)?;

	for row in rows {
		let fields = fields(row.value, reach)?;
		let cells = |column: usize| text_of(&fields, &keys[column]);
		let stake = stake_in(row.value, &fields, stake_key);
		let is_kept = collector.keeps(&cells);
		let stake = match stake {
			Err((value, fault)) if is_kept => {
				return Err(collector.fault(collector.offset_of(value.0), value.0, fault));
			}
			stake => stake.unwrap_or(None),
		};
		let offset = collector.offset_of(stake.unwrap_or(row.value).0);
		let text = stake.map(Value::text).unwrap_or_default();
		if stake.is_some_and(Value::is_number) && text.contains('.') {
			collector.note_mark(DecimalMark::Point, offset, &text)?;
		}
		if !is_kept {
			collector.leave_out(offset, &text)?;
			continue;
		}
		let (name, name_offset) = match choice.name {
			Some(name) if row.key.is_empty() || options.name_column.is_some() => {
				let field = fields.iter().find(|field| field.key == keys[name]);
				(cells(name), field.map_or(offset, |field| collector.offset_of(field.value.0)))
			}
			_ => (row.key.into(), collector.offset_of(row.value.0)),
		};
		for (cell, offset) in [(&name, name_offset), (&text, offset)] {
			if cell.len() > MAX_CELL_BYTES {
				return Err(collector.fault(offset, cell, Fault::LongCell));
			}
		}
		collector.push(offset, &name, "", &text, &cells)?;
	}
	collector.finish(true)
}

/// The keys of the first rows, and a column for each. Many writers leave `"jailed": false` out, so
/// later rows add the keys that tell rows apart.
fn sample_columns(
	rows: &[Child],
	reach: Reach,
	options: &Options,
) -> Result<(Vec<String>, Vec<Column>), Error> {
	let sample = rows.iter().take(SAMPLE_ROWS).map(|row| fields(row.value, reach));
	let sample = sample.collect::<Result<Vec<Vec<Child>>, Error>>()?;
	let mut seen = BTreeSet::new();
	let keys = sample.iter().flatten().map(|field| field.key.clone());
	let mut keys: Vec<String> = keys.filter(|key| seen.insert(key.clone())).collect();
	let tells_apart = |key: &str| {
		let is_wanted = |field: &str| is_called(key, field) || is_called(last_key(key), field);
		Words::of(key).name_a_state() || options.filters.iter().map(Filter::field).any(is_wanted)
	};
	for row in rows.iter().take(SEARCHED_ROWS).skip(SAMPLE_ROWS) {
		for Child { key, .. } in fields(row.value, reach)? {
			if !seen.contains(&key) && tells_apart(&key) {
				keys.push(key.clone());
			}
			seen.insert(key);
		}
	}
	keys.truncate(MAX_KEYS);
	let column = |key: &String| {
		let cells: Vec<Cow<str>> = sample.iter().map(|row| text_of(row, key)).collect();
		// An item of an array is keyed by its position, which is no header.
		let header = if key.starts_with('[') { "" } else { key };
		Column::new(header, cells.iter().map(|cell| cell.as_ref()))
	};
	let columns = keys.iter().map(column).collect();
	Ok((keys, columns))
}

/// The value under `key` among the `fields` of `row`, or the value that leaves it in doubt.
fn stake_in<'a>(
	row: Value<'a>,
	fields: &[Child<'a>],
	key: &str,
) -> Result<Option<Value<'a>>, (Value<'a>, Fault)> {
	let mut stakes = fields.iter().filter(|field| field.key == key).map(|field| field.value);
	match (stakes.next(), stakes.next()) {
		(_, Some(second)) => Err((second, Fault::RepeatedKey)),
		(Some(stake), None) => Ok(Some(stake)),
		(None, None) => match list_in_the_way(fields, key) {
			Some(list) => Err((list, Fault::SeveralStakes)),
			// A row of another shape than the rest is reported as not being a number.
			None => Ok((key.is_empty() != row.is_scalar()).then_some(row)),
		},
	}
}

/// One value for a document, and many for JSON lines.
fn top_values<'a>(document: &'a str, collector: &Collector) -> Result<Vec<Child<'a>>, Error> {
	let mut values = Vec::new();
	for value in serde_json::Deserializer::from_str(document).into_iter::<&RawValue>() {
		let value = value.map_err(|error| Error::Json {
			line: collector.line(collector.offset_of(document)) + error.line().saturating_sub(1),
			cause: error.to_string().split(" at line").next().unwrap_or_default().into(),
		})?;
		if values.len() == MAX_ROWS {
			return Err(Error::TooLarge);
		}
		values.push(Child { key: String::new(), value: Value(value.get()) });
	}
	Ok(values)
}
